package org.batten.geometry.curve;

import java.util.Arrays;
import java.util.List;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Require;
import org.batten.geometry.internal.spline.Knots;
import org.eclipse.jdt.annotation.Nullable;

/** Factories for exact NURBS forms of simple shapes. For circles and ellipses, see {@link EllipticArc}. */
public final class Curves {
    private static final double[] SEGMENT_KNOTS = {0, 0, 1, 1};

    private Curves() {}

    /** Returns a straight segment, on the domain 0 to 1. */
    public static NurbsCurve segment(Vector3 start, Vector3 end) {
        double[] points = {start.x(), start.y(), start.z(), end.x(), end.y(), end.z()};
        return new NurbsCurve(1, SEGMENT_KNOTS, Coordinates.dimension(points), points, null, false);
    }

    /**
     * Returns an open polyline. Vertex i is at parameter i.
     *
     * @throws GeometryException if there are fewer than 2 vertices, or a coordinate is not finite
     */
    public static NurbsCurve polyline(List<Vector3> vertices) {
        double[] knots = new double[vertices.size() + 2];
        Arrays.setAll(knots, i -> Math.max(0, Math.min(i - 1, vertices.size() - 1)));
        return NurbsCurve.of(1, knots, vertices, null);
    }

    /**
     * Returns a closed, periodic polyline. Vertex i is at parameter i.
     *
     * @param vertices the vertices, without repeating the first at the end
     * @throws GeometryException if there are fewer than 2 vertices, or a coordinate is not finite
     */
    public static NurbsCurve polygon(List<Vector3> vertices) {
        double[] knots = new double[vertices.size() + 3];
        Arrays.setAll(knots, i -> i - 1);
        return NurbsCurve.periodic(1, knots, vertices, null);
    }

    /**
     * Returns a Bézier curve on the domain 0 to 1. Its degree is one less than the number of control points.
     *
     * @param points from 2 to {@link NurbsCurve#MAX_DEGREE} + 1 control points
     * @param weights one for each control point, or null for a polynomial curve
     * @throws GeometryException if a count is wrong, a number is not finite, or the weights make the denominator zero
     */
    public static NurbsCurve bezier(List<Vector3> points, double @Nullable [] weights) {
        int degree = Require.between("the number of control points", points.size(), 2, NurbsCurve.MAX_DEGREE + 1) - 1;
        return NurbsCurve.of(degree, Knots.clamped(degree, 0, new double[0], 1), points, weights);
    }

    /**
     * Returns a conic arc as a rational quadratic Bézier curve.
     *
     * @param start the first point
     * @param apex the point at which the tangents of the two ends intersect
     * @param end the last point
     * @param weight the apex's weight: below 1 for an ellipse, 1 for a parabola, above 1 for a hyperbola; a weight
     *     between −1 and 0 gives the longer arc of the ellipse
     * @throws GeometryException if the weight is −1 or less, or a number is not finite
     */
    public static NurbsCurve conic(Vector3 start, Vector3 apex, Vector3 end, double weight) {
        return bezier(List.of(start, apex, end), new double[] {1, weight, 1});
    }

    /**
     * Returns the arc of the parabola vertex + s²·axis + s·across, for s between {@code from} and {@code to}. The
     * curve's own parameter runs from 0 to 1.
     */
    public static NurbsCurve parabola(Vector3 vertex, Vector3 axis, Vector3 across, double from, double to) {
        return conic(
                vertex.plus(from * from, axis).plus(from, across),
                vertex.plus(from * to, axis).plus((from + to) / 2, across),
                vertex.plus(to * to, axis).plus(to, across),
                1);
    }

    /**
     * Returns the arc of the hyperbola center + cosh s·axis + sinh s·across, for s between {@code from} and {@code to}.
     * The curve's own parameter runs from 0 to 1.
     */
    public static NurbsCurve hyperbola(Vector3 center, Vector3 axis, Vector3 across, double from, double to) {
        double middle = (from + to) / 2;
        double weight = Math.cosh((to - from) / 2);
        return conic(
                center.plus(Math.cosh(from), axis).plus(Math.sinh(from), across),
                center.plus(Math.cosh(middle) / weight, axis).plus(Math.sinh(middle) / weight, across),
                center.plus(Math.cosh(to), axis).plus(Math.sinh(to), across),
                weight);
    }
}
