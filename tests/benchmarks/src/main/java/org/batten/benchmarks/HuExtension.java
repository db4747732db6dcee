package org.batten.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.Target;

/** The baseline of Lu et al.: Hu, Tai and Zhang's extension, which unclamps and then inverts de Boor for each target. */
final class HuExtension {
    private HuExtension() {}

    /** Extends a clamped polynomial curve in space through positions, on the same knots as the uniform method. */
    static NurbsCurve extend(NurbsCurve curve, List<Target> targets) {
        int p = curve.degree();
        int count = curve.controlPointCount();
        int total = count + targets.size();
        double[] knots = Arrays.copyOf(curve.knots(), total + p + 1);
        double step = knots[count] - knots[count - 1];
        for (int i = count + 1; i < knots.length; i++) {
            knots[i] = knots[count] + Math.min(i - count, targets.size()) * step;
        }
        double[] points = Arrays.copyOf(curve.coordinates(), 3 * total);
        for (int round = 1; round < p; round++) {
            for (int row = count - 1; row >= count - p + round; row--) {
                double fraction = (knots[count + round] - knots[row]) / (knots[count] - knots[row]);
                for (int i = 3 * row; i < 3 * row + 3; i++) {
                    points[i] = points[i - 3] + fraction * (points[i] - points[i - 3]);
                }
            }
        }
        double[] triangle = new double[3 * (p + 1)];
        for (int row = count; row < total; row++) {
            // De Boor's triangle with the new point at zero, while following the share that it would have.
            System.arraycopy(points, 3 * (row - p), triangle, 0, triangle.length);
            double share = 1;
            for (int round = 1; round <= p; round++) {
                for (int j = p; j >= round; j--) {
                    double left = knots[row - p + j];
                    double fraction = (knots[row + 1] - left) / (knots[row + 1 + j - round] - left);
                    share *= j == p ? fraction : 1;
                    for (int i = 3 * j; i < 3 * j + 3; i++) {
                        triangle[i] = triangle[i - 3] + fraction * (triangle[i] - triangle[i - 3]);
                    }
                }
            }
            for (int axis = 0; axis < 3; axis++) {
                points[3 * row + axis] = (targets.get(row - count).point().get(axis) - triangle[3 * p + axis]) / share;
            }
        }
        return NurbsCurve.of(p, knots, 3, points, null);
    }
}
