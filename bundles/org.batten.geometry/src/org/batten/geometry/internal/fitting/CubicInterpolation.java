package org.batten.geometry.internal.fitting;

import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.Sites;
import org.eclipse.jdt.annotation.Nullable;

/** The open C2 cubic spline through points, from one tridiagonal system for its control points. */
final class CubicInterpolation {
    private CubicInterpolation() {}

    /** Returns the spline. An end without a derivative is natural. */
    static Spline of(Sites sites, @Nullable Vector3 atStart, @Nullable Vector3 atEnd) {
        int n = sites.size() - 1;
        double[] knots = new double[n + 7];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = sites.parameter(Math.max(0, Math.min(n, i - 3)));
        }
        Vector3 first = sites.point(0);
        Vector3 last = sites.point(n);
        double[] rows = new double[3 * (n + 3)];
        Coordinates.put(rows, 0, first);
        Coordinates.put(rows, 3 * (n + 2), last);

        double[] upper = new double[n + 2];
        double opening = knots[4] - knots[3];
        upper[1] = atStart != null ? 0 : -naturalShare(opening, knots[5] - knots[3]);
        Coordinates.put(rows, 3, atStart != null ? first.plus(opening / 3, atStart) : first.times(1 + upper[1]));
        eliminate(sites, knots, upper, rows);
        double closing = knots[n + 3] - knots[n + 2];
        double share = naturalShare(closing, knots[n + 3] - knots[n + 1]);
        Vector3 natural =
                last.times(1 - share).plus(share, Coordinates.at(rows, 3 * n)).times(1 / (1 + share * upper[n]));
        Coordinates.put(rows, 3 * (n + 1), atEnd != null ? last.plus(-closing / 3, atEnd) : natural);
        substitute(upper, rows);
        return new Spline(3, 3, knots, rows, false);
    }

    /**
     * Leaves each row equal to its stored value minus {@code upper[row]} times the next row. The matrix is totally
     * positive, so it needs no pivoting.
     */
    private static void eliminate(Sites sites, double[] knots, double[] upper, double[] rows) {
        double above = upper[1];
        double x = rows[3];
        double y = rows[4];
        double z = rows[5];
        for (int i = 1; i < upper.length - 2; i++) {
            double t = knots[i + 3];
            double before = t - knots[i + 2];
            double after = knots[i + 4] - t;
            double share = after / (before + after);
            double left = share / (knots[i + 4] - knots[i + 1]);
            double right = before / (before + after) / (knots[i + 5] - knots[i + 2]);
            double lower = left * after;
            double pivot = 1 / (left * (t - knots[i + 1]) + right * (knots[i + 5] - t) - lower * above);
            Vector3 point = sites.point(i);
            above = right * before * pivot;
            x = (point.x() - lower * x) * pivot;
            y = (point.y() - lower * y) * pivot;
            z = (point.z() - lower * z) * pivot;
            upper[i + 1] = above;
            rows[3 * i + 3] = x;
            rows[3 * i + 4] = y;
            rows[3 * i + 5] = z;
        }
    }

    private static void substitute(double[] upper, double[] rows) {
        int last = upper.length - 1;
        double x = rows[3 * last];
        double y = rows[3 * last + 1];
        double z = rows[3 * last + 2];
        for (int row = last - 1; row >= 1; row--) {
            x = rows[3 * row] - upper[row] * x;
            y = rows[3 * row + 1] - upper[row] * y;
            z = rows[3 * row + 2] - upper[row] * z;
            rows[3 * row] = x;
            rows[3 * row + 1] = y;
            rows[3 * row + 2] = z;
        }
    }

    /** At a natural end, the second control point lies this far from the first towards the third. */
    private static double naturalShare(double oneSpan, double twoSpans) {
        return oneSpan / (oneSpan + twoSpans);
    }
}
