package org.batten.geometry.curve;

import java.util.Arrays;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Require;
import org.batten.geometry.internal.spline.Knots;
import org.eclipse.jdt.annotation.Nullable;

/** Exact NURBS curves for simple shapes. Circles and ellipses come from {@link EllipticArc}. */
public final class Curves {
    private Curves() {}

    /** Returns a straight segment, on the domain 0 to 1. */
    public static NurbsCurve segment(Vector3 start, Vector3 end) {
        return polyline(List.of(start, end));
    }

    /** Returns an open polyline. Vertex i is at parameter i. */
    public static NurbsCurve polyline(List<Vector3> vertices) {
        double[] knots = new double[vertices.size() + 2];
        Arrays.setAll(knots, i -> Math.max(0, Math.min(i - 1, vertices.size() - 1)));
        return NurbsCurve.of(1, knots, vertices, null);
    }

    /** Returns a closed, periodic polyline on distinct vertices. Vertex i is at parameter i. */
    public static NurbsCurve polygon(List<Vector3> vertices) {
        double[] knots = new double[vertices.size() + 3];
        Arrays.setAll(knots, i -> i - 1);
        return NurbsCurve.periodic(1, knots, vertices, null);
    }

    /** Returns a Bézier curve on the domain 0 to 1. The weights are null for a polynomial one. */
    public static NurbsCurve bezier(List<Vector3> points, double @Nullable [] weights) {
        int degree = Require.between("the number of control points", points.size(), 2, NurbsCurve.MAX_DEGREE + 1) - 1;
        return NurbsCurve.of(degree, Knots.clamped(degree, 0, new double[0], 1), points, weights);
    }

    /**
     * Returns the conic arc between two points whose tangents meet at an apex. A weight below 1 gives an ellipse, 1 a
     * parabola and above 1 a hyperbola. A weight between −1 and 0 gives the long way round the ellipse.
     */
    public static NurbsCurve conic(Vector3 start, Vector3 apex, Vector3 end, double weight) {
        return bezier(List.of(start, apex, end), new double[] {1, weight, 1});
    }

    /** Returns the arc of the parabola vertex + s²·axis + s·across, for s from one value to another. */
    public static NurbsCurve parabola(Vector3 vertex, Vector3 axis, Vector3 across, double from, double to) {
        return conic(
                vertex.plus(from * from, axis).plus(from, across),
                vertex.plus(from * to, axis).plus((from + to) / 2, across),
                vertex.plus(to * to, axis).plus(to, across),
                1);
    }

    /** Returns the arc of the hyperbola center + cosh s·axis + sinh s·across, for s from one value to another. */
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
