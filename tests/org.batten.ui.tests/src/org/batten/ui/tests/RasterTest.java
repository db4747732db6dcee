package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.Consumer;
import org.batten.geometry.Vector3;
import org.batten.ui.internal.render.Mark;
import org.batten.ui.internal.render.Raster;
import org.eclipse.swt.graphics.ImageData;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final int SIZE = 64;

    @Test
    void coversEachPixelByItsDistanceFromTheLine() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double angle = random.nextDouble(Math.PI);
            Vector3 along = Vector3.of(Math.cos(angle), Math.sin(angle));
            Vector3 through = Vector3.of(random.nextDouble(-20, SIZE + 20), random.nextDouble(-20, SIZE + 20));
            double reach = Math.pow(10, random.nextDouble(3, 10));
            Vector3 from = through.plus(-reach, along);
            Vector3 to = through.plus(reach, along);
            ImageData image = draw(raster -> raster.line(from.x(), from.y(), to.x(), to.y()));
            for (int i = 0; i < SIZE * SIZE; i++) {
                Vector3 pixel = Vector3.of(i % SIZE + 0.5, i / SIZE + 0.5);
                double expected = Math.max(
                        0, Math.min(1, 1.5 - pixel.minus(through).cross(along).norm()));
                // The edge is a pixel wide along an axis, which on a diagonal is 0.71 pixels across the line.
                assertEquals(expected, coverage(image, i % SIZE, i / SIZE), 0.16, "trial " + trial);
            }
        }
    }

    @Test
    void drawsTheJointOfTwoLinesNoDarker() {
        ImageData whole = draw(raster -> raster.line(4, 10.3, 60, 10.3));
        ImageData parts = draw(raster -> {
            raster.line(4, 10.3, 30.5, 10.3);
            raster.line(30.5, 10.3, 60, 10.3);
        });
        assertArrayEquals(whole.data, parts.data);
    }

    @Test
    void drawsNothingOfWhatLiesOutside() {
        double[] far = {-1e300, -1e9, -30, Double.NaN, Double.NEGATIVE_INFINITY};
        ImageData image = draw(raster -> {
            for (double first : far) {
                for (double second : far) {
                    raster.line(first, 10, second, 50);
                    raster.line(10, SIZE - first, 50, SIZE - second);
                    raster.mark(Mark.DISC, first, second, 4);
                }
            }
        });
        assertArrayEquals(draw(raster -> {}).data, image.data);
    }

    private static ImageData draw(Consumer<Raster> drawing) {
        Raster raster = new Raster(SIZE, SIZE, 1);
        raster.clear(0);
        raster.pen(0xFFFFFF, 2);
        drawing.accept(raster);
        raster.blend();
        return raster.imageData();
    }

    private static double coverage(ImageData image, int x, int y) {
        return image.palette.getRGB(image.getPixel(x, y)).red / 255.0;
    }
}
