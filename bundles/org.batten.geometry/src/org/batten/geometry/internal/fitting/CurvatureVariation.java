package org.batten.geometry.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.spline.RationalBasis;
import org.batten.geometry.internal.spline.Spline;

/**
 * How unevenly a curve bends: the integral of the squared change of curvature along its length, from third differences
 * of samples. It does not depend on the curve's parameters, sees jumps at knots, and is 0 for lines and circles.
 */
final class CurvatureVariation {
    /**
     * A point as a combination of control points.
     *
     * @param firstRow the first of them, counted on past the seam
     * @param shares the share of each
     * @param corner whether differences must not reach across it
     */
    record Sample(int firstRow, double[] shares, boolean corner) {}

    /**
     * One third difference.
     *
     * @param firstRow the first control point in it
     * @param shares the share of each control point
     * @param across the difference's part at right angles to the curve, whose square adds to the variation
     */
    record Term(int firstRow, double[] shares, Vector3 across) {}

    /** Samples nearer than this part of the size would give differences that are mostly rounding. */
    private static final double LEAST_STEP = 1e-7;

    private final List<Sample> samples = new ArrayList<>();
    private final int count;
    private final double size;

    CurvatureVariation(Spline spline, double[] corners) {
        this.count = spline.distinctCount();
        this.size = spline.extent().size();
        int degree = spline.degree();
        int perSpan = degree == 1 ? 1 : degree + 1;
        Vector3 previous = null;
        for (int span : spline.spans()) {
            boolean last = !spline.periodic() && spline.knots()[span + 1] == spline.end();
            for (int i = 0; i < perSpan + (last ? 1 : 0); i++) {
                double t = Coordinates.lerp(spline.knots()[span], spline.knots()[span + 1], (double) i / perSpan);
                boolean corner = Arrays.binarySearch(corners, t) >= 0;
                Vector3 point = spline.point(t);
                if (previous == null || corner || point.distance(previous) > LEAST_STEP * size) {
                    samples.add(new Sample(span - degree, RationalBasis.derivatives(spline, span, t, 0)[0], corner));
                    previous = point;
                }
            }
        }
        for (int i = 0; spline.periodic() && i < 3; i++) {
            samples.add(new Sample(samples.get(i).firstRow + count, samples.get(i).shares, samples.get(i).corner));
        }
    }

    List<Sample> samples() {
        return samples;
    }

    /** Returns a combination of consecutive control points, or of their moves. */
    Vector3 combine(int firstRow, double[] shares, double[] points) {
        Vector3 sum = Vector3.ZERO;
        for (int j = 0; j < shares.length; j++) {
            sum = sum.plus(shares[j], Coordinates.at(points, 3 * ((firstRow + j) % count)));
        }
        return sum;
    }

    /** Returns the variation of the curve with the given control points. */
    double of(double[] points) {
        return terms(points).stream()
                .mapToDouble(term -> term.across.dot(term.across))
                .sum();
    }

    /** Returns the differences for the curve with the given control points. */
    List<Term> terms(double[] points) {
        List<Vector3> places = samples.stream()
                .map(sample -> combine(sample.firstRow, sample.shares, points))
                .toList();
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i + 3 < samples.size(); i++) {
            double[] s = new double[4];
            double shortest = Double.POSITIVE_INFINITY;
            for (int j = 1; j < 4; j++) {
                s[j] = s[j - 1] + places.get(i + j).distance(places.get(i + j - 1)) / size;
                shortest = Math.min(shortest, s[j] - s[j - 1]);
            }
            if (shortest > LEAST_STEP / 2 && !samples.get(i + 1).corner && !samples.get(i + 2).corner) {
                terms.add(term(i, s, places));
            }
        }
        return terms;
    }

    private Term term(int first, double[] s, List<Vector3> places) {
        int firstRow = samples.get(first).firstRow;
        double[] shares = new double[samples.get(first + 3).firstRow - firstRow + samples.get(first).shares.length];
        Vector3 difference = Vector3.ZERO;
        for (int j = 0; j < 4; j++) {
            double factor = Math.sqrt(s[3]);
            for (int other = 0; other < 4; other++) {
                factor /= other == j ? 1 : s[j] - s[other];
            }
            Sample sample = samples.get(first + j);
            for (int k = 0; k < sample.shares.length; k++) {
                shares[sample.firstRow - firstRow + k] += factor * sample.shares[k];
            }
            difference = difference.plus(factor, places.get(first + j).minus(places.get(first)));
        }
        // The third difference of a circle points along the tangent at the mean of the four places.
        Vector3 before = places.get(first + 1).minus(places.get(first)).unit();
        Vector3 after = places.get(first + 3).minus(places.get(first + 2)).unit();
        Vector3 along = before.plus(after)
                .plus(2, places.get(first + 2).minus(places.get(first + 1)).unit());
        Vector3 across = along.norm() == 0 ? difference : difference.plus(-difference.dot(along.unit()), along.unit());
        return new Term(firstRow, shares, across);
    }
}
