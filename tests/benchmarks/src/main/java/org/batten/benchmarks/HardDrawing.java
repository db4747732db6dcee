package org.batten.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.batten.geometry.Vector3;

/**
 * Drawings that are hard to check and to compare. At its full count, each is a DXF file of 20 MB or a little more.
 */
enum HardDrawing {
    /** Square plates with round corners and a hole, in loose lines and arcs. */
    PLATES(234_000, (out, count) -> repeat(count, i -> plate(out, i / 9, i % 9))),
    /** Random cubics of ten control points, which cross each other and often themselves. */
    SPLINES(26_000, HardDrawing::scribbles),
    HATCHING(
            234_000,
            (out, count) -> repeat(count, i -> out.line(Vector3.of(0.02 * i, 0), Vector3.of(0.02 * i + 3000, 3000)))),
    CROSSHATCHING(
            234_000,
            (out, count) -> repeat(
                    count,
                    i -> out.line(
                            Vector3.of(0.02 * i, i % 2 * 3000), Vector3.of(0.02 * i + 3000, (1 - i % 2) * 3000)))),
    /** Lines through one point. */
    STAR(234_000, (out, count) -> repeat(count, i -> out.line(spoke(i, count).times(-1), spoke(i, count)))),
    /** Lines from one point. */
    SPOKES(234_000, (out, count) -> repeat(count, i -> out.line(Vector3.ZERO, spoke(i, count)))),
    /** Circles about one point. */
    RINGS(234_000, (out, count) -> repeat(count, i -> out.circle(Vector3.ZERO, 1 + 0.01 * i))),
    /** Long lines that lie on each other, each a little further on. */
    STAGGERED(
            234_000,
            (out, count) -> repeat(
                    count,
                    i -> out.line(Vector3.of(0.012 * i, 0.016 * i), Vector3.of(0.012 * i + 1800, 0.016 * i + 2400)))),
    /** Splines of 2,000 control points that lie on each other, but for one bump each. */
    STRANDS(200, (out, count) -> repeat(count, i -> out.spline(strand(i)))),
    /** Exact copies of one plate. */
    DUPLICATES(234_000, (out, count) -> repeat(count, i -> plate(out, 0, i % 9))),
    /** Rectangles that share their edges, each a polyline. */
    TILES(100_000, (out, count) -> repeat(count, i -> out.polyline(tile(i, (int) Math.sqrt(count))))),

    /** One polyline that winds 100 times. The count is that of its vertices. */
    POLYLINE(
            500_000,
            (out, count) -> out.polyline(IntStream.range(0, count)
                    .mapToObj(i -> spiral((double) i / count))
                    .toList()));

    private static final long FULL_BYTES = 20_000_000;

    private final int fullCount;
    private final ObjIntConsumer<DxfDrawing> content;

    HardDrawing(int fullCount, ObjIntConsumer<DxfDrawing> content) {
        this.fullCount = fullCount;
        this.content = content;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    int fullCount() {
        return fullCount;
    }

    byte[] dxf(int count, DxfDrawing.Version version) {
        return DxfDrawing.of(version, FULL_BYTES * count / fullCount, out -> content.accept(out, count));
    }

    private static void repeat(int count, IntConsumer curve) {
        IntStream.range(0, count).forEach(curve);
    }

    private static void plate(DxfDrawing out, int plate, int part) {
        Vector3 centre = Vector3.of(plate % 100 * 30.1, plate / 100 * 30.1);
        Vector3 outward = Vector3.fromAngle(part / 2 * Math.PI / 2);
        Vector3 along = Vector3.Z.cross(outward);
        if (part == 8) {
            out.circle(centre, 3);
        } else if (part % 2 == 0) {
            out.line(
                    centre.plus(10, outward).plus(-8, along),
                    centre.plus(10, outward).plus(8, along));
        } else {
            out.arc(centre.plus(8, outward).plus(8, along), 2, part / 2 * 90, part / 2 * 90 + 90);
        }
    }

    private static void scribbles(DxfDrawing out, int count) {
        Random random = new Random(1);
        UnaryOperator<Vector3> step =
                point -> point.plus(Vector3.of(random.nextDouble(-20, 20), random.nextDouble(-20, 20)));
        repeat(
                count,
                i -> out.spline(Stream.iterate(Vector3.of(random.nextDouble(1600), random.nextDouble(1000)), step)
                        .limit(10)
                        .toList()));
    }

    private static Vector3 spoke(int index, int count) {
        return Vector3.fromAngle(Math.PI * index / count).times(500);
    }

    private static List<Vector3> strand(int index) {
        return IntStream.range(0, 2000)
                .mapToObj(i -> Vector3.of(
                        i, 50 * Math.sin(0.1 * i) + (i == 5 + 9 * index ? 0.1 * Math.signum(-Math.sin(0.1 * i)) : 0)))
                .toList();
    }

    private static List<Vector3> tile(int index, int columns) {
        return IntStream.of(0, 1, 3, 2, 0)
                .mapToObj(corner ->
                        Vector3.of(10.1 * (index % columns + corner % 2), 7.3 * (index / columns + corner / 2)))
                .toList();
    }

    private static Vector3 spiral(double part) {
        double angle = 200 * Math.PI * part;
        return Vector3.fromAngle(angle).times(500 + 2000 * part + 3 * Math.sin(40 * angle));
    }
}
