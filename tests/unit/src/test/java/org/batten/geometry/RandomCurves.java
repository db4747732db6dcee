package org.batten.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.NurbsCurve;

/** Seeded curves of every kind, on the domain 0 to 1. */
public final class RandomCurves {
    /** The kinds of knot vector. */
    public enum Kind {
        CLAMPED,
        UNCLAMPED,
        MULTIPLE,
        PERIODIC,
        PERIODIC_MULTIPLE
    }

    private RandomCurves() {}

    /** Returns a curve of each kind, rational and not, for each degree. */
    public static List<NurbsCurve> assorted(long seed, int... degrees) {
        Random random = new Random(seed);
        List<NurbsCurve> curves = new ArrayList<>();
        for (int degree : degrees) {
            for (Kind kind : Kind.values()) {
                curves.add(curve(random, degree, 2 * degree + 4, kind, false));
                curves.add(curve(random, degree, 2 * degree + 4, kind, true));
            }
        }
        return curves;
    }

    /** Returns one curve with control points in the cube from −1 to 1. */
    public static NurbsCurve curve(Random random, int degree, int count, Kind kind, boolean rational) {
        boolean periodic = kind == Kind.PERIODIC || kind == Kind.PERIODIC_MULTIPLE;
        int spans = periodic ? count : count - degree;
        double[] breaks = new double[spans + 1];
        for (int i = 1; i <= spans; i++) {
            boolean repeat = kind == Kind.MULTIPLE && i > 2 && i <= degree + 1
                    || kind == Kind.PERIODIC_MULTIPLE && i > spans - degree + 1;
            breaks[i] = breaks[i - 1] + (repeat ? 0 : random.nextDouble(0.2, 1));
        }
        double total = breaks[spans];
        double[] knots = new double[spans + 2 * degree + 1];
        for (int i = 0; i < knots.length; i++) {
            int index = i - degree;
            int inside = Math.max(0, Math.min(spans, index));
            knots[i] = periodic
                    ? breaks[Math.floorMod(index, spans)] / total + Math.floorDiv(index, spans)
                    : breaks[inside] / total + (kind == Kind.UNCLAMPED ? 0.1 * (index - inside) : 0);
        }
        double[] weights = rational ? random.doubles(count, 0.5, 2).toArray() : null;
        return periodic
                ? NurbsCurve.periodic(degree, knots, points(random, count), weights)
                : NurbsCurve.of(degree, knots, points(random, count), weights);
    }

    /** Returns points in the cube from −1 to 1. */
    public static List<Vector3> points(Random random, int count) {
        return Stream.generate(() -> point(random)).limit(count).toList();
    }

    /** Returns a point in the cube from −1 to 1. */
    public static Vector3 point(Random random) {
        return Vector3.of(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }

    /** Returns a curve's shadow on the xy plane. */
    public static NurbsCurve flat(NurbsCurve curve) {
        return curve.transformed(Affine.scaling(1, 1, 0));
    }

    /** Returns the unit circle. */
    public static NurbsCurve circle() {
        return ellipse(1, 1);
    }

    /** Returns an ellipse about the origin. */
    public static NurbsCurve ellipse(double a, double b) {
        return new EllipticArc(Vector3.ZERO, Vector3.of(a, 0), Vector3.of(0, b), 0, 2 * Math.PI).toNurbs();
    }

    /** Returns plane points from their coordinates in turn. */
    public static List<Vector3> xy(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> Vector3.of(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }
}
