package org.batten.geometry.internal.spline;

import java.util.Arrays;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Binomials;
import org.batten.geometry.internal.math.Coordinates;

/** De Boor's algorithm. On the knots of a single Bézier span it is de Casteljau's. */
public final class DeBoor {
    private DeBoor() {}

    /** Returns the homogeneous point and its derivatives, one row for each order. */
    public static double[] derivatives(Spline spline, int span, double t, int order) {
        int degree = spline.degree();
        int width = spline.width();
        double[] knots = spline.knots();
        double[] result = new double[(order + 1) * width];
        double[] local = Arrays.copyOfRange(spline.rows(), (span - degree) * width, (span + 1) * width);
        for (int m = 0; m <= Math.min(order, degree); m++) {
            int p = degree - m;
            double[] triangle = m == order ? local : Coordinates.copy(local);
            insertFromLeft(knots, p, span, t, triangle, width);
            System.arraycopy(triangle, 0, result, m * width, width);
            // Differencing the control points first keeps the derivatives accurate far from the origin.
            for (int j = 0; j < p && m < order; j++) {
                double factor = p / (knots[span + 1 + j] - knots[span - p + 1 + j]);
                for (int i = j * width; i < (j + 1) * width; i++) {
                    local[i] = (local[i + width] - local[i]) * factor;
                }
            }
        }
        return result;
    }

    /** Returns the Bézier rows of the part of a span from one parameter to a greater one. */
    public static double[] bezierRows(Spline spline, int span, double from, double to) {
        int p = spline.degree();
        int width = spline.width();
        double[] knots = spline.knots();
        double[] local = Arrays.copyOfRange(spline.rows(), (span - p) * width, (span + 1) * width);
        insertFromLeft(knots, p, span, from, local, width);
        for (int round = 1; round <= p; round++) {
            for (int j = p; j >= round; j--) {
                double fraction = (to - from) / (knots[span + 1 + j - round] - from);
                for (int i = j * width; i < (j + 1) * width; i++) {
                    local[i] = Coordinates.lerp(local[i - width], local[i], fraction);
                }
            }
        }
        return local;
    }

    /** Returns the same as {@link #bezierRows} for a whole span, with one array for each value of a row. */
    static double[][] bezierAxes(Spline spline, int span) {
        int p = spline.degree();
        int width = spline.width();
        double[] knots = spline.knots();
        double from = knots[span];
        double to = knots[span + 1];
        if (knots[span - p + 1] == from && knots[span + p] == to) {
            return columns(spline.rows(), span - p, p + 1, width);
        }
        if (p != 3) {
            return columns(bezierRows(spline, span, from, to), 0, p + 1, width);
        }
        // On a whole cubic span, only six of the twelve interpolations move a point.
        double outerLeft = (from - knots[span - 2]) / (to - knots[span - 2]);
        double middleLeft = (from - knots[span - 1]) / (knots[span + 2] - knots[span - 1]);
        double innerLeft = (from - knots[span - 1]) / (to - knots[span - 1]);
        double outerRight = (to - from) / (knots[span + 3] - from);
        double innerRight = (to - from) / (knots[span + 2] - from);
        double[] rows = spline.rows();
        double[][] axes = new double[width][];
        for (int axis = 0, at = (span - 3) * width; axis < width; axis++, at++) {
            double before = Coordinates.lerp(rows[at], rows[at + width], outerLeft);
            double second = Coordinates.lerp(rows[at + width], rows[at + 2 * width], middleLeft);
            double third = Coordinates.lerp(second, rows[at + 2 * width], innerRight);
            double after = Coordinates.lerp(rows[at + 2 * width], rows[at + 3 * width], outerRight);
            axes[axis] = new double[] {
                Coordinates.lerp(before, second, innerLeft), second, third, Coordinates.lerp(third, after, innerRight)
            };
        }
        return axes;
    }

    /** Returns the columns of some consecutive rows. */
    static double[][] columns(double[] rows, int firstRow, int count, int width) {
        double[][] axes = new double[width][];
        for (int axis = 0; axis < width; axis++) {
            double[] values = new double[count];
            for (int i = 0; i < count; i++) {
                values[i] = rows[(firstRow + i) * width + axis];
            }
            axes[axis] = values;
        }
        return axes;
    }

    /** Inserts t until it has multiplicity p, keeping the rows to its right. The first row becomes the point at t. */
    private static void insertFromLeft(double[] knots, int p, int span, double t, double[] local, int width) {
        for (int round = 1; round <= p; round++) {
            for (int j = 0; j <= p - round; j++) {
                double left = knots[span - p + j + round];
                double fraction = (t - left) / (knots[span + 1 + j] - left);
                for (int i = j * width; i < (j + 1) * width; i++) {
                    local[i] = Coordinates.lerp(local[i], local[i + width], fraction);
                }
            }
        }
    }

    /** Turns homogeneous derivatives into Cartesian ones, by Leibniz's rule for the product of weight and point. */
    public static Vector3[] cartesian(double[] homogeneous, int width) {
        Vector3[] result = new Vector3[homogeneous.length / width];
        for (int k = 0; k < result.length; k++) {
            Vector3 value = Coordinates.at(homogeneous, k * width);
            if (width == 4) {
                double[] binomial = Binomials.row(k);
                for (int j = 1; j <= k; j++) {
                    value = value.plus(-binomial[j] * homogeneous[4 * j + 3], result[k - j]);
                }
                double weight = homogeneous[3];
                value = new Vector3(value.x() / weight, value.y() / weight, value.z() / weight);
            }
            result[k] = value;
        }
        return result;
    }
}
