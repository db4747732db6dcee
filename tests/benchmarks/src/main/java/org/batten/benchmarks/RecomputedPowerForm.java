package org.batten.benchmarks;

import java.util.BitSet;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.PowerCurve;

/** The baselines of Ryu et al.: each span that a move touched is expanded again, by knot refinement or by Taylor. */
final class RecomputedPowerForm {
    private final NurbsCurve original;
    private final boolean byRefinement;
    private final int degree;
    private final double[] knots;
    private final double[] points;
    private final double[] coefficients;
    private final double[] triangle;
    private final BitSet stale = new BitSet();

    /** Takes a clamped polynomial curve in space with simple inner knots. */
    RecomputedPowerForm(NurbsCurve curve, boolean byRefinement) {
        this.original = curve;
        this.byRefinement = byRefinement;
        this.degree = curve.degree();
        this.knots = curve.knots();
        this.points = curve.coordinates();
        this.triangle = new double[3 * (degree + 1)];
        this.coefficients = new double[(curve.controlPointCount() - degree) * triangle.length];
        stale.set(0, curve.controlPointCount() - degree);
        update();
    }

    void move(int index, Vector3 position) {
        points[3 * index] = position.x();
        points[3 * index + 1] = position.y();
        points[3 * index + 2] = position.z();
        stale.set(Math.max(0, index - degree), Math.min(index + 1, points.length / 3 - degree));
    }

    void update() {
        for (int span = stale.nextSetBit(0); span >= 0; span = stale.nextSetBit(span + 1)) {
            System.arraycopy(points, 3 * span, coefficients, span * triangle.length, triangle.length);
            if (byRefinement) {
                refine(span + degree, span * triangle.length);
            } else {
                differentiate(span + degree, span * triangle.length);
            }
        }
        stale.clear();
    }

    PowerCurve toPower() {
        return PowerCurve.of(original.breaks(), degree, 3, coefficients, null);
    }

    /** Inserts both of the span's knots fully, and takes differences of the Bézier points. */
    private void refine(int span, int at) {
        double length = knots[span + 1] - knots[span];
        deBoor(coefficients, at, degree, span);
        for (int round = 1; round < degree; round++) {
            for (int j = degree; j > round; j--) {
                double fraction = length / (knots[span + 1 + j - round] - knots[span]);
                for (int i = at + 3 * j; i < at + 3 * j + 3; i++) {
                    coefficients[i] = coefficients[i - 3] + fraction * (coefficients[i] - coefficients[i - 3]);
                }
            }
        }
        for (int k = 1; k <= degree; k++) {
            double factor = (degree - k + 1) / (k * length);
            for (int i = at + 3 * degree + 2; i >= at + 3 * k; i--) {
                coefficients[i] = (coefficients[i] - coefficients[i - 3]) * factor;
            }
        }
    }

    /** Evaluates each derivative's spline at the span's start. */
    private void differentiate(int span, int at) {
        for (int k = 0; k < degree; k++) {
            int p = degree - k;
            System.arraycopy(coefficients, at + 3 * k, triangle, 0, 3 * (p + 1));
            for (int j = p; j >= 1; j--) {
                double factor = p / ((k + 1) * (knots[span + j] - knots[span - p + j]));
                for (int i = at + 3 * (k + j); i < at + 3 * (k + j) + 3; i++) {
                    coefficients[i] = (coefficients[i] - coefficients[i - 3]) * factor;
                }
            }
            deBoor(triangle, 0, p, span);
            System.arraycopy(triangle, 0, coefficients, at + 3 * k, 3);
        }
    }

    private void deBoor(double[] rows, int at, int p, int span) {
        for (int round = 1; round < p; round++) {
            for (int j = 0; j < p - round; j++) {
                double left = knots[span - p + j + round];
                double fraction = (knots[span] - left) / (knots[span + 1 + j] - left);
                for (int i = at + 3 * j; i < at + 3 * j + 3; i++) {
                    rows[i] += fraction * (rows[i + 3] - rows[i]);
                }
            }
        }
    }
}
