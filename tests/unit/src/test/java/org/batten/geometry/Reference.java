package org.batten.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;

/** Slow and obvious versions of what the kernel does, which share no code with it. */
public final class Reference {
    private Reference() {}

    /** Returns a derivative of basis function i by the recursive definition. The domain's end is not included. */
    public static double basis(double[] knots, int i, int degree, double t, int order) {
        if (t < knots[i] || t >= knots[i + degree + 1]) {
            return 0;
        }
        if (degree == 0) {
            return order == 0 ? 1 : 0;
        }
        double left = knots[i + degree] - knots[i];
        double right = knots[i + degree + 1] - knots[i + 1];
        double first = left == 0 ? 0 : basis(knots, i, degree - 1, t, Math.max(0, order - 1)) / left;
        double second = right == 0 ? 0 : basis(knots, i + 1, degree - 1, t, Math.max(0, order - 1)) / right;
        return order > 0 ? degree * (first - second) : (t - knots[i]) * first + (knots[i + degree + 1] - t) * second;
    }

    /** Returns a point as the weighted sum that defines it. */
    public static Vector3 point(NurbsCurve curve, double t) {
        double[] knots = curve.knots();
        Vector3 sum = Vector3.ZERO;
        double denominator = 0;
        for (int i = 0; i + curve.degree() + 1 < knots.length; i++) {
            int index = i % curve.controlPointCount();
            double share = basis(knots, i, curve.degree(), t, 0) * curve.weight(index);
            sum = sum.plus(share, curve.controlPoint(index));
            denominator += share;
        }
        return sum.times(1 / denominator);
    }

    /** Returns evenly spaced parameters, both ends included. */
    public static double[] parameters(Curve curve, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? curve.end() : curve.start() + (curve.end() - curve.start()) * i / steps)
                .toArray();
    }

    /** Returns the points at evenly spaced parameters. */
    public static List<Vector3> samples(Curve curve, int steps) {
        return Arrays.stream(parameters(curve, steps)).mapToObj(curve::point).toList();
    }

    /** Returns the distance from a point to a polyline. */
    public static double distance(Vector3 point, List<Vector3> polyline) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < polyline.size(); i++) {
            Vector3 step = polyline.get(i).minus(polyline.get(i - 1));
            Vector3 offset = point.minus(polyline.get(i - 1));
            double along = step.norm() == 0 ? 0 : Math.max(0, Math.min(1, offset.dot(step) / step.dot(step)));
            least = Math.min(least, offset.plus(-along, step).norm());
        }
        return least;
    }

    /** Returns the greatest distance between two curves at equal parameters of the first. */
    public static double separation(Curve first, Curve second) {
        return Arrays.stream(parameters(first, 499))
                .map(t -> first.point(t).distance(second.point(t)))
                .max()
                .orElseThrow();
    }

    /** Returns a central difference of the derivative one order lower. */
    public static Vector3 difference(Curve curve, double t, int order) {
        double step = 1e-6 * (curve.end() - curve.start());
        return curve.derivatives(t + step, order)
                .get(order - 1)
                .minus(curve.derivatives(t - step, order).get(order - 1))
                .times(0.5 / step);
    }
}
