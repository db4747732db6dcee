package org.batten.geometry.internal.measure;

import java.util.Arrays;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Bernstein;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.Limit;
import org.batten.geometry.internal.spline.Spline;

/** Guaranteed upper bounds on the greatest distance between two curves at equal parameters. */
public final class ParametricDistance {
    /** Subdivision stops once the bound is within this factor of a distance that is attained. */
    private static final double MAX_OVERESTIMATE = 1.02;

    private static final int MAX_DEPTH = 10;

    private ParametricDistance() {}

    /** Returns a tight bound over the first spline's domain. */
    public static double bound(Spline first, Spline second) {
        return bound(first, second, first.start(), first.end(), 0);
    }

    /** Tells whether the splines are within a tolerance of each other over the first one's domain. */
    public static boolean isWithin(Spline first, Spline second, double tolerance) {
        return bound(first, second, first.start(), first.end(), tolerance, tolerance) <= tolerance;
    }

    /** Returns a bound over a range of parameters. It is tight, unless it is at most {@code goodEnough}. */
    public static double bound(Spline first, Spline second, double from, double to, double goodEnough) {
        return bound(first, second, from, to, goodEnough, Double.MAX_VALUE);
    }

    private static double bound(
            Spline first, Spline second, double from, double to, double goodEnough, double stopAbove) {
        double bound = 0;
        double t = from;
        while (t < to && bound <= stopAbove) {
            int firstSpan = first.span(t, Limit.RIGHT);
            int secondSpan = second.span(t, Limit.RIGHT);
            double next = Math.min(to, Math.min(first.knots()[firstSpan + 1], second.knots()[secondSpan + 1]));
            if (!isSameSpan(first, firstSpan, second, secondSpan)) {
                Bezier a = Bezier.of(first, firstSpan, t, next);
                Bezier b = Bezier.of(second, secondSpan, t, next);
                bound = Math.max(bound, bound(a, b, Math.max(bound, goodEnough), 0));
            }
            t = next;
        }
        return bound;
    }

    /** Tells whether two polynomial spans have the same knots and control points, as most do after a local edit. */
    private static boolean isSameSpan(Spline first, int one, Spline second, int other) {
        int p = first.degree();
        return p == second.degree()
                && !first.rational()
                && !second.rational()
                && Arrays.equals(first.knots(), one - p + 1, one + p + 1, second.knots(), other - p + 1, other + p + 1)
                && Arrays.equals(
                        first.rows(), 3 * (one - p), 3 * (one + 1), second.rows(), 3 * (other - p), 3 * (other + 1));
    }

    /** Returns a bound for two pieces at equal u without subdividing. It is tighter for shorter pieces. */
    public static double coarseBound(Bezier first, Bezier second) {
        return bound(first, second, 0, MAX_DEPTH);
    }

    /** Bounds the distance between two pieces. The bound is infinite if a piece has a pole. */
    private static double bound(Bezier first, Bezier second, double goodEnough, int depth) {
        Vector3 origin = first.first();
        Bezier a = first.relativeTo(origin, 1);
        Bezier b = second.relativeTo(origin, 1);
        double[][] difference = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            difference[axis] = Bernstein.sum(
                    Bernstein.product(a.axes()[axis], b.weights()), -1, Bernstein.product(b.axes()[axis], a.weights()));
        }
        double[] weight = Bernstein.product(a.weights(), b.weights());
        double[] square = Bernstein.dot(difference, difference);
        double[] divisor = Bernstein.elevated(Bernstein.product(weight, weight), square.length - 1);
        double bound = Math.sqrt(greatestRatio(square, divisor, goodEnough * goodEnough, depth));
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    }

    /** Bounds a ratio of polynomials by the greatest ratio of their coefficients, subdividing until that is tight. */
    private static double greatestRatio(double[] numerator, double[] denominator, double goodEnough, int depth) {
        int last = numerator.length - 1;
        double bound = 0;
        for (int i = 0; i <= last; i++) {
            bound = Math.max(bound, denominator[i] > 0 ? numerator[i] / denominator[i] : Double.POSITIVE_INFINITY);
        }
        double attained = Math.max(numerator[0] / denominator[0], numerator[last] / denominator[last]);
        double enough = Math.max(goodEnough, MAX_OVERESTIMATE * MAX_OVERESTIMATE * attained);
        if (!(bound > enough) || depth == MAX_DEPTH) {
            return bound;
        }
        double left =
                greatestRatio(Bernstein.before(numerator, 0.5), Bernstein.before(denominator, 0.5), enough, depth + 1);
        double right = greatestRatio(
                Bernstein.after(numerator, 0.5), Bernstein.after(denominator, 0.5), Math.max(enough, left), depth + 1);
        return Math.max(left, right);
    }
}
