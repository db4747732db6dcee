package org.batten.geometry.internal.spline;

import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;

/**
 * Finds the closest point of a polynomial cubic in the common cases: those in which the signs of the coefficients show
 * that the distance from the query point has at most one stationary point.
 */
public final class CubicProjection {
    /** Halley's method mostly takes three steps. Where it has not converged after this many, bracketing is needed. */
    private static final int MAX_STEPS = 8;

    /** The method stops at a step this small, relative to the nearer end. The error is then about its cube. */
    private static final double CONVERGED = 1e-6;

    /** The first control point and the three legs of the control polygon. One array takes fewer cache lines. */
    private final double[] polygon = new double[12];

    /** The coefficients of u^k·(1 − u)^(5 − k) in (C − origin)·C′/3, from k = 1. The one for k = 0 is zero. */
    private final double c1;

    private final double c2;
    private final double c3;
    private final double c4;
    private final double c5;

    public CubicProjection(Bezier piece) {
        Vector3 leg0 = piece.controlPoint(1).minus(piece.first());
        Vector3 leg1 = piece.controlPoint(2).minus(piece.controlPoint(1));
        Vector3 leg2 = piece.last().minus(piece.controlPoint(2));
        Coordinates.put(polygon, 0, piece.first());
        Coordinates.put(polygon, 3, leg0);
        Coordinates.put(polygon, 6, leg1);
        Coordinates.put(polygon, 9, leg2);
        Vector3 second = leg0.plus(leg1);
        Vector3 third = second.plus(leg2);
        this.c1 = 3 * leg0.dot(leg0);
        this.c2 = 6 * leg0.dot(leg1) + 3 * second.dot(leg0);
        this.c3 = 3 * leg0.dot(leg2) + 6 * second.dot(leg1) + third.dot(leg0);
        this.c4 = 3 * second.dot(leg2) + 2 * third.dot(leg1);
        this.c5 = third.dot(leg2);
    }

    /** Returns the u of the closest point, or NaN if this is not one of the common cases. */
    public double closest(Vector3 query) {
        Vector3 offset = query.minus(Coordinates.at(polygon, 0));
        double along0 = offset.dot(Coordinates.at(polygon, 3));
        double along1 = offset.dot(Coordinates.at(polygon, 6));
        double along2 = offset.dot(Coordinates.at(polygon, 9));
        double s0 = -along0;
        double s1 = c1 - 3 * along0 - 2 * along1;
        double s2 = c2 - 3 * along0 - 6 * along1 - along2;
        double s3 = c3 - along0 - 6 * along1 - 3 * along2;
        double s4 = c4 - 2 * along1 - 3 * along2;
        double s5 = c5 - along2;
        int negative = sign(s0) | sign(s1) << 1 | sign(s2) << 2 | sign(s3) << 3 | sign(s4) << 4 | sign(s5) << 5;
        // The mean of the polynomial has the sign of the last point's distance minus the first point's.
        double mean = s0 + s5 + 0.2 * (s1 + s4) + 0.1 * (s2 + s3);
        if (!Double.isFinite(mean)) {
            return Double.NaN;
        }
        if (areLowestBits(negative ^ 0b111111)) {
            // No negative coefficient precedes a positive one, so the distance has no minimum between the ends.
            return sign(mean);
        }
        if (!areLowestBits(negative)) {
            return Double.NaN;
        }
        // The scale keeps the products in Halley's method from overflowing or underflowing.
        double scale = 1 / (s5 - s0);
        return root(s0 * scale, s1 * scale, s2 * scale, s3 * scale, s4 * scale, s5 * scale);
    }

    private static boolean areLowestBits(int bits) {
        return (bits & bits + 1) == 0;
    }

    /** Returns the sign bit. Testing all six at once saves branches that the processor would mispredict. */
    private static int sign(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /**
     * Returns the only root in (0, 1) by Halley's method on the power form, or NaN if that does not converge. The
     * polynomial must rise by 1 from u = 0 to u = 1.
     */
    private static double root(double s0, double s1, double s2, double s3, double s4, double s5) {
        double p1 = s1 - 5 * s0;
        double p2 = s2 - 4 * s1 + 10 * s0;
        double p3 = s3 - 3 * s2 + 6 * s1 - 10 * s0;
        double p4 = s4 - 2 * s3 + 3 * s2 - 4 * s1 + 5 * s0;
        double p5 = s5 - s4 + s3 - s2 + s1 - s0;
        // A root is ill-conditioned in the power form where the slope is small beside the coefficients.
        double leastSlope = (1 + Math.abs(s1) + Math.abs(s2) + Math.abs(s3) + Math.abs(s4)) / 256;
        double u = -s0;
        for (int step = 0; step < MAX_STEPS; step++) {
            double square = u * u;
            double value = s0 + p1 * u + square * (p2 + p3 * u + square * (p4 + p5 * u));
            double slope = p1 + 2 * p2 * u + square * (3 * p3 + 4 * p4 * u + square * (5 * p5));
            double halfBend = p2 + 3 * p3 * u + square * (6 * p4 + 10 * p5 * u);
            u -= value * slope / (slope * slope - value * halfBend);
            if (Math.abs(value) < CONVERGED * u * (1 - u) * slope) {
                return slope > leastSlope ? u : Double.NaN;
            }
        }
        return Double.NaN;
    }

    /** Returns the point at u. */
    public Vector3 point(double u) {
        return new Vector3(polygon[0] + advance(u, 0), polygon[1] + advance(u, 1), polygon[2] + advance(u, 2));
    }

    /** Returns one coordinate of the point at u, relative to the first control point. */
    private double advance(double u, int axis) {
        double v = 1 - u;
        return u * (1 + v + v * v) * polygon[3 + axis]
                + u * u * (1 + 2 * v) * polygon[6 + axis]
                + u * u * u * polygon[9 + axis];
    }
}
