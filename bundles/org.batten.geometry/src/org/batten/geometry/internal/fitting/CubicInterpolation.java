package org.batten.geometry.internal.fitting;

import java.util.Arrays;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.spline.Spline;
import org.eclipse.jdt.annotation.Nullable;

/** The open C2 cubic spline through points, from one tridiagonal system for its control points. */
final class CubicInterpolation {
    private CubicInterpolation() {}

    /** Returns the spline. An end without a derivative is natural. */
    static Spline of(double[] t, double[] points, @Nullable Vector3 atStart, @Nullable Vector3 atEnd) {
        int n = t.length - 1;
        double[] knots = new double[n + 7];
        System.arraycopy(t, 0, knots, 3, n + 1);
        Arrays.fill(knots, 0, 3, t[0]);
        Arrays.fill(knots, n + 4, n + 7, t[n]);
        double[] rows = new double[3 * (n + 3)];
        System.arraycopy(points, 0, rows, 0, 3);
        System.arraycopy(points, 3 * n, rows, 3 * (n + 2), 3);

        // After elimination each row is its stored value minus upper[row] times the next row. The matrix is totally
        // positive, so it needs no pivoting.
        double[] upper = new double[n + 2];
        Vector3 first = Coordinates.at(points, 0);
        upper[1] = atStart != null ? 0 : -naturalShare(t[1] - t[0], knots[5] - t[0]);
        Coordinates.put(rows, 3, atStart != null ? first.plus((t[1] - t[0]) / 3, atStart) : first.times(1 + upper[1]));
        for (int i = 1; i < n; i++) {
            double before = t[i] - t[i - 1];
            double after = t[i + 1] - t[i];
            double both = 1 / (before + after);
            double left = after * both / (t[i + 1] - knots[i + 1]);
            double right = before * both / (knots[i + 5] - t[i - 1]);
            double lower = left * after;
            double pivot = 1 / (left * (t[i] - knots[i + 1]) + right * (knots[i + 5] - t[i]) - lower * upper[i]);
            upper[i + 1] = right * before * pivot;
            for (int at = 3 * i; at < 3 * i + 3; at++) {
                rows[at + 3] = (points[at] - lower * rows[at]) * pivot;
            }
        }
        Vector3 last = Coordinates.at(points, 3 * n);
        double share = naturalShare(t[n] - t[n - 1], t[n] - knots[n + 1]);
        Vector3 natural =
                last.times(1 - share).plus(share, Coordinates.at(rows, 3 * n)).times(1 / (1 + share * upper[n]));
        Coordinates.put(rows, 3 * (n + 1), atEnd != null ? last.plus((t[n - 1] - t[n]) / 3, atEnd) : natural);
        for (int row = n; row >= 1; row--) {
            for (int at = 3 * row; at < 3 * row + 3; at++) {
                rows[at] -= upper[row] * rows[at + 3];
            }
        }
        return new Spline(3, 3, knots, rows, false);
    }

    /** At a natural end, the second control point lies this far from the first towards the third. */
    private static double naturalShare(double oneSpan, double twoSpans) {
        return oneSpan / (oneSpan + twoSpans);
    }
}
