package org.batten.formats.internal.iges;

import java.util.ArrayList;
import java.util.List;
import org.batten.formats.internal.reading.Splines;
import org.batten.formats.internal.text.DoubleList;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;

/** The four curves round an untrimmed B-spline surface, entity 128, which has no entities for them. */
final class SurfaceBorder {
    private SurfaceBorder() {}

    static List<Curve> of(Parameters p) {
        int[] counts = {p.count(1) + 1, p.count(2) + 1};
        int[] degrees = {p.count(3), p.count(4)};
        double[] uKnots = p.range(10, counts[0] + degrees[0] + 1L);
        double[][] knots = {uKnots, p.range(10 + uKnots.length, counts[1] + degrees[1] + 1L)};
        int first = 10 + knots[0].length + knots[1].length;
        double[] weights = p.range(first, (long) counts[0] * counts[1]);
        double[] points = p.range(first + weights.length, 3L * weights.length);
        double[] ranges = p.range(first + 4 * weights.length, 4);
        int[] strides = {1, counts[0]};
        List<Curve> border = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            int fixed = side / 2;
            int free = 1 - fixed;
            // Only this curve's basis functions are used.
            NurbsCurve across = NurbsCurve.of(degrees[fixed], knots[fixed], 2, new double[2 * counts[fixed]], null);
            double at = Math.max(across.start(), Math.min(ranges[side], across.end()));
            double[] basis = across.basis(at, 0)[0];
            int row = across.firstActiveControlPoint(at);
            DoubleList sidePoints = new DoubleList();
            double[] sideWeights = new double[counts[free]];
            for (int i = 0; i < counts[free]; i++) {
                Vector3 sum = Vector3.ZERO;
                for (int j = 0; j < basis.length; j++) {
                    int k = i * strides[free] + (row + j) * strides[fixed];
                    sum = sum.plus(
                            basis[j] * weights[k], Vector3.of(points[3 * k], points[3 * k + 1], points[3 * k + 2]));
                    sideWeights[i] += basis[j] * weights[k];
                }
                sidePoints.add(sum.times(1 / sideWeights[i]));
            }
            border.add(Splines.cut(
                    Splines.of(degrees[free], knots[free], sidePoints.toArray(), sideWeights),
                    ranges[2 * free],
                    ranges[2 * free + 1]));
        }
        // A side that shrinks to a point, as at the pole of a sphere, is no curve.
        border.removeIf(side -> side.bounds().size() <= side.bounds().tolerance(0));
        return border;
    }
}
