package org.batten.geometry.internal.spline;

import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Bernstein;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The circular arc that a rational quadratic spline traces.
 *
 * @param start the first point
 * @param end the last point
 * @param centre the centre
 * @param axis the unit vector about which the arc turns anticlockwise
 * @param radius the radius
 * @param sweep the angle turned, which is exactly 2π for a whole circle
 * @param error a bound on the distance between the arc and the spline
 */
public record CircularArc(
        Vector3 start, Vector3 end, Vector3 centre, Vector3 axis, double radius, double sweep, double error) {
    /** Returns the rounding error of points that are computed from a centre and a radius. */
    public static double rounding(Vector3 centre, double radius) {
        return 8 * Math.ulp(centre.norm() + radius);
    }

    /** Returns the arc of some rational quadratic pieces in a row, or null unless they are within a distance of one. */
    public static @Nullable CircularArc of(List<Bezier> pieces, double allowed) {
        Vector3 start = pieces.get(0).first();
        Vector3 half = pieces.get(0).last().minus(start).times(0.5);
        Vector3 normal = pieces.get(0).controlPoint(1).minus(start).cross(half);
        double area = normal.norm();
        if (!(area > Double.MIN_NORMAL && area < Double.MAX_VALUE)) {
            return null;
        }
        Vector3 axis = normal.unit();
        Vector3 centre = start.plus(half).plus(half.dot(half) / area, axis.cross(half));
        double radius = centre.distance(start);
        double error = rounding(centre, radius);
        Vector3 reached = start;
        Vector3 first = start.minus(centre);
        Vector3 across = axis.cross(first);
        int halfTurns = 0;
        boolean beyondQuarter = false;
        for (Bezier piece : pieces) {
            Vector3 head = piece.first();
            Vector3 tail = piece.last();
            Vector3 from = head.minus(centre);
            Vector3 apex = piece.controlPoint(1).minus(centre);
            Vector3 to = tail.minus(centre);
            double off = distanceFromCircle(from, apex, to, piece.weights(), radius, axis);
            double jump = 2 * reached.distance(head);
            if (!(off <= allowed && from.cross(to).dot(axis) > 0)) {
                return null;
            }
            error = off > error ? off : error;
            error = jump > error ? jump : error;
            // A piece turns by less than π, so it crosses the diameter through the start at most once.
            beyondQuarter |= to.dot(first) < 0;
            halfTurns += beyondQuarter && to.dot(across) < 0 == (halfTurns % 2 == 0) ? 1 : 0;
            reached = tail;
        }
        double gap = reached.distance(start);
        if (gap <= allowed && (halfTurns == 1 || halfTurns == 2)) {
            return error <= allowed
                    ? new CircularArc(start, reached, centre, axis, radius, 2 * Math.PI, Math.max(error, gap))
                    : null;
        }
        double angle = first.angle(reached.minus(centre));
        return error <= allowed && halfTurns < 2
                ? new CircularArc(
                        start, reached, centre, axis, radius, halfTurns == 0 ? angle : 2 * Math.PI - angle, error)
                : null;
    }

    /**
     * Bounds the distance from a piece to a circle about the origin. The squared distance from the origin is a rational
     * quartic, whose Bernstein coefficients bound it. The result is NaN if the squares overflow.
     */
    private static double distanceFromCircle(
            Vector3 p0, Vector3 p1, Vector3 p2, double[] w, double radius, Vector3 axis) {
        double outer = w[0] / w[1] * (w[2] / w[1]);
        double[] squares = {
            p0.dot(p0), p0.dot(p1), (outer * p0.dot(p2) + 2 * p1.dot(p1)) / (outer + 2), p1.dot(p2), p2.dot(p2)
        };
        double[] heights = {p0.dot(axis), p1.dot(axis), p2.dot(axis)};
        double excess = Math.max(Bernstein.max(squares) - radius * radius, radius * radius - Bernstein.min(squares));
        return Double.isNaN(squares[2]) ? Double.NaN : excess / radius + Bernstein.magnitude(heights);
    }
}
