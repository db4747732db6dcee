package org.batten.benchmarks;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.ArcPolyline;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.service.CurveRegions;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.contour.Contours;
import org.batten.model.internal.mend.MendOperation;
import org.batten.model.operation.Operation;

/**
 * Contours and mending on large sheets. Each line has the workload, the segments, the best seconds of some runs, and a
 * checksum: the area, or the curves after mending. {@code peers/shapely_bench.py} draws the same sound sheets.
 */
final class Cutting {
    static final String NAME = "cutting";

    private static final int RUNS = 3;
    private static final double QUARTER = Math.tan(Math.PI / 8);

    /** A plate with round corners, and its hole: x, y and the bulge to the next row, whose last row is its first. */
    private static final double[][][] PLATE = {
        {
            {10, -8, 0},
            {10, 8, QUARTER},
            {8, 10, 0},
            {-8, 10, QUARTER},
            {-10, 8, 0},
            {-10, -8, QUARTER},
            {-8, -10, 0},
            {8, -10, QUARTER}
        },
        {{3, 0, 1}, {-3, 0, 1}}
    };

    private static final CurveRegions REGIONS = CurveRegions.standard();

    private Cutting() {}

    static void run() {
        Operation mend = new MendOperation(REGIONS);
        Arguments tolerance = Arguments.of(mend.parameters(), Map.of("tolerance", "0.05"));
        for (int count : new int[] {50_000, 500_000}) {
            time(
                    "contours",
                    count,
                    i -> plate(i, count, false),
                    drawing -> Contours.of(REGIONS, drawing, drawing.entries(), OptionalDouble.of(0.001), Progress.NONE)
                            .area());
            time(
                    "mend",
                    count,
                    i -> plate(i, count, true),
                    drawing -> mend.apply(drawing, drawing.entries(), tolerance, Progress.NONE)
                            .applyTo(drawing)
                            .entries()
                            .size());
        }
    }

    private static void time(String name, int count, IntFunction<Curve> curve, ToDoubleFunction<CurveDocument> work) {
        long best = Long.MAX_VALUE;
        double checksum = 0;
        for (int run = 0; run < RUNS; run++) {
            // Curves keep their boxes, so each run gets a new drawing.
            CurveDocument drawing = CurveDocument.of(IntStream.range(0, count)
                    .mapToObj(i -> CurveEntry.of("curve " + i, curve.apply(i)))
                    .toList());
            System.gc();
            long before = System.nanoTime();
            checksum = work.applyAsDouble(drawing);
            best = Math.min(best, System.nanoTime() - before);
        }
        System.out.printf(Locale.ROOT, "%s\t%d\t%.2f\t%.10g%n", name, count, best / 1e9, checksum);
    }

    /**
     * Returns a segment of a grid of plates, in a scrambled order and direction. With faults, each plate has a gap and
     * a partial overlap.
     */
    private static Curve plate(int position, int count, boolean faults) {
        int index = (int) (position * 7919L % count);
        int plate = index / 10;
        double[][] contour = PLATE[index % 10 / 8];
        int row = index % 10 % 8;
        Vector3 centre = Vector3.of(plate % 200 * 30.1, plate / 200 * 30.1);
        Vector3 from = centre.plus(Vector3.of(contour[row][0], contour[row][1]));
        double[] next = contour[(row + 1) % contour.length];
        Vector3 to = centre.plus(Vector3.of(next[0], next[1]));
        double bulge = contour[row][2];
        if (faults && index % 10 == 0) {
            to = to.minus(Vector3.of(0, 0.03));
        } else if (faults && index % 10 == 8) {
            return EllipticArc.circular(centre, 3, 0, 4).toNurbs();
        }
        if (bulge != 0) {
            return ArcPolyline.arc(from, to, bulge);
        }
        return plate % 2 == 0 ? Curves.segment(from, to) : Curves.segment(to, from);
    }
}
