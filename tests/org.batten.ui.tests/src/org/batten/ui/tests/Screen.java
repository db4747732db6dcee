package org.batten.ui.tests;

import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.ui.internal.canvas.CurveCanvas;
import org.batten.ui.internal.render.Camera;
import org.batten.ui.internal.render.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;

/** What a canvas shows, copied from the screen. */
public final class Screen {
    private final ImageData pixels;
    private final Camera camera;

    public Screen(CurveCanvas canvas) {
        Ui.waitForPicture(canvas);
        camera = canvas.camera();
        Image image = new Image(canvas.getDisplay(), camera.width(), camera.height());
        GC gc = new GC(canvas);
        gc.copyArea(image, 0, 0);
        gc.dispose();
        pixels = image.getImageData();
        image.dispose();
    }

    public boolean shows(Ink ink, double x, double y) {
        return shows(ink, Vector3.of(x, y));
    }

    /** Tells whether a colour, or nearly it, is within two pixels of a model point. */
    public boolean shows(Ink ink, Vector3 point) {
        int column = (int) camera.x(point);
        int row = (int) camera.y(point);
        double limit =
                0.35 * difference(ink.color().getRGB(), Ink.BACKGROUND.color().getRGB());
        return IntStream.range(0, 25)
                .anyMatch(i -> difference(
                                at(column - 2 + i % 5, row - 2 + i / 5),
                                ink.color().getRGB())
                        <= limit);
    }

    public RGB at(int column, int row) {
        return pixels.palette.getRGB(pixels.getPixel(column, row));
    }

    private static int difference(RGB first, RGB second) {
        return Math.abs(first.red - second.red)
                + Math.abs(first.green - second.green)
                + Math.abs(first.blue - second.blue);
    }
}
