package org.batten.model.internal.check;

import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.CurveEnd;

/**
 * A range of angles by which a curve may turn. Where a control point lies on the curve, the legs of the control polygon
 * are the tangents, which shows cheaply that most junctions are outside the range. A true answer may be cautious.
 *
 * @param least the least angle in radians
 * @param greatest the greatest
 */
record Turns(double least, double greatest) {
    /** A leg must be this many times the coordinates' rounding, and its direction is then good to {@link #MARGIN}. */
    private static final double SHORTEST_LEG = 1e6;

    private static final double MARGIN = 1e-5;

    /**
     * Tells whether a curve may turn so at one of its knots, or where it closes. A knot at which the curvature is sure to be
     * continuous does not count.
     */
    boolean mayBeIn(Curve curve, boolean closed) {
        if (!(curve instanceof NurbsCurve spline) || closed && !spline.isPeriodic()) {
            return true;
        }
        double[] breaks = spline.breaks();
        int count = spline.controlPointCount();
        for (int i = closed ? 0 : 1; i + 1 < breaks.length; i++) {
            int multiplicity = spline.multiplicity(breaks[i]);
            int on = spline.firstActiveControlPoint(breaks[i]) % count;
            if (multiplicity <= spline.degree() - 2 && least >= 0 && movesOn(spline, on)) {
                continue;
            }
            if (multiplicity != spline.degree()) {
                return true;
            }
            if (mayBeBetween(leg(spline, on, (on + count - 1) % count), leg(spline, on, (on + 1) % count))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the legs that act at a knot all point one way, so that a polynomial curve cannot stop there. */
    private static boolean movesOn(NurbsCurve spline, int first) {
        int count = spline.controlPointCount();
        Vector3 from = spline.controlPoint(first);
        Vector3 way = spline.controlPoint((first + spline.degree() - 1) % count).minus(from);
        for (int i = 1; i < spline.degree(); i++) {
            Vector3 to = spline.controlPoint((first + i) % count);
            if (!(to.minus(from).dot(way) > 0)) {
                return false;
            }
            from = to;
        }
        return !spline.isRational();
    }

    /** Tells whether one end may run on into another so. */
    boolean mayBeBetween(Ends.End end, Ends.End other) {
        return mayBeBetween(leg(end), leg(other));
    }

    private boolean mayBeBetween(Vector3 leg, Vector3 other) {
        if (leg.norm() == 0 || other.norm() == 0) {
            return true;
        }
        double angle = leg.unit().angle(other.unit().times(-1));
        return angle >= least - MARGIN && angle <= greatest + MARGIN;
    }

    private static Vector3 leg(Ends.End end) {
        if (!(end.entry().curve() instanceof NurbsCurve spline)) {
            return Vector3.ZERO;
        }
        int last = spline.controlPointCount() - 1;
        if (spline.multiplicity(end.which().parameter(spline)) != spline.degree() + 1) {
            return Vector3.ZERO;
        }
        return end.which() == CurveEnd.START ? leg(spline, 0, 1) : leg(spline, last, last - 1);
    }

    /** Returns the step between two control points, or zero if it cannot stand for a tangent. */
    private static Vector3 leg(NurbsCurve spline, int from, int to) {
        Vector3 leg = spline.controlPoint(to).minus(spline.controlPoint(from));
        boolean sound = spline.weight(from) > 0
                && spline.weight(to) > 0
                && leg.isFinite()
                && leg.norm() > SHORTEST_LEG * spline.bounds().tolerance(0);
        return sound ? leg : Vector3.ZERO;
    }
}
