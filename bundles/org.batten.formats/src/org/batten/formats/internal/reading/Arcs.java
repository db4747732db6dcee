package org.batten.formats.internal.reading;

import org.batten.formats.internal.text.DoubleList;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;

/** Arcs as files give them: by two angles, or by two ends. */
public final class Arcs {
    public static final double TURN = 2 * Math.PI;

    /** How far below and above a full turn its value can lie when it is printed with few digits. */
    private static final double SHORT_OF_TURN = 1e-5;

    private static final double PAST_TURN = 1e-4;

    /** The bulge of a quarter circle, tan(π/8), and a little more for files that round it. */
    private static final double QUARTER = 0.4143;

    private Arcs() {}

    /** Returns the anticlockwise sweep from one angle to another. Angles that are the same give a full turn. */
    public static double sweep(double from, double to) {
        double difference = to - from;
        double sweep = difference - TURN * Math.floor(difference / TURN);
        boolean full = difference - TURN > -SHORT_OF_TURN && difference - TURN < PAST_TURN;
        return full || sweep <= Curve.PRECISION ? TURN : sweep;
    }

    /** Returns the parameter on a hyperbola at which sinh has a value. */
    public static double asinh(double value) {
        double size = Math.abs(value);
        return Math.copySign(Math.log1p(size + size * size / (1 + Math.hypot(1, size))), value);
    }

    /**
     * Returns the circular arc between two points, parallel to the xy plane. It is built from the chord, not the centre,
     * so that the ends are exact and a slight arc keeps its digits.
     *
     * @param bulge the tangent of a quarter of the sweep; positive for anticlockwise
     */
    public static NurbsCurve bulged(Vector3 from, Vector3 to, double bulge) {
        DoubleList points = new DoubleList();
        DoubleList weights = new DoubleList();
        points.add(from);
        weights.add(1);
        addSpans(from, to, bulge, points, weights);
        return Splines.of(2, Splines.clampedKnots(2, weights.size(), 2), points.toArray(), weights.toArray());
    }

    private static void addSpans(Vector3 from, Vector3 to, double bulge, DoubleList points, DoubleList weights) {
        Vector3 half = to.minus(from).times(0.5);
        Vector3 right = Vector3.of(half.y(), -half.x());
        double halfAngle = 2 * Math.atan(bulge);
        if (Math.abs(bulge) > QUARTER) {
            Vector3 crown = from.plus(half).plus(bulge, right);
            addSpans(from, crown, Math.tan(halfAngle / 4), points, weights);
            addSpans(crown, to, Math.tan(halfAngle / 4), points, weights);
        } else {
            points.add(from.plus(half).plus(Math.tan(halfAngle), right));
            points.add(to);
            weights.add(Math.cos(halfAngle));
            weights.add(1);
        }
    }
}
