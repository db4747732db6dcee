package org.batten.geometry.internal.conversion;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.spline.Knots;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.SplineConversion;

/**
 * Minkin's conversion of a Hermite spline to a compact B-spline, in one pass.
 *
 * <p>On double knots each point has a control point on either side. Removing one of its knots replaces those two by a
 * single one, which either neighbouring span can supply. No new point is built on another new point, so errors do not
 * grow along the curve, and taking it from the longer span keeps the extrapolation short. If the spans disagree, the
 * shorter one changes, and the change of its Bézier points bounds the deviation.
 */
final class HermiteCompaction {
    private final HermiteCurve curve;
    private final double[] parameters;
    private final int spans;
    private final int nodes;
    private final boolean[] single;

    /** For each node, the control point that stands for it if its knot is single. */
    private final double[] merged;

    /** For each node, the difference between that point and what the shorter span would have supplied. */
    private final double[] mismatch;

    HermiteCompaction(HermiteCurve curve) {
        this.curve = curve;
        this.parameters = curve.parameters();
        this.spans = parameters.length - 1;
        this.nodes = curve.nodeCount();
        this.single = new boolean[nodes];
        this.merged = new double[3 * nodes];
        this.mismatch = new double[3 * nodes];
    }

    SplineConversion.Result within(double tolerance) {
        int first = curve.isPeriodic() ? 0 : 1;
        List<Double> kept = new ArrayList<>();
        // Each decision checks both spans that it changes, so the bound holds whatever is decided later.
        for (int node = first; node < spans; node++) {
            int before = previous(node);
            merge(node, length(before), length(node));
            single[node] = true;
            if (!(error(before) <= tolerance && error(node) <= tolerance)) {
                single[node] = false;
                kept.add(parameters[node]);
            }
        }
        double deviation = 0;
        for (int span = 0; span < spans; span++) {
            deviation = Math.max(deviation, error(span));
        }
        return new SplineConversion.Result(assemble(kept.size()).toCurve(curve.dimension()), deviation, kept);
    }

    private void merge(int node, double before, double after) {
        Vector3 left = inward(previous(node), length(previous(node)));
        Vector3 behind = inward(node, -before);
        Vector3 ahead = inward(node, after);
        Vector3 right = inward(next(node), -after);
        Vector3 fromBefore = behind.plus(after / before, behind.minus(left));
        Vector3 fromAfter = ahead.plus(before / after, ahead.minus(right));
        if (before >= after) {
            Coordinates.put(merged, 3 * node, fromBefore);
            Coordinates.put(mismatch, 3 * node, fromBefore.minus(fromAfter));
        } else {
            Coordinates.put(merged, 3 * node, fromAfter);
            Coordinates.put(mismatch, 3 * node, fromAfter.minus(fromBefore));
        }
    }

    /** Returns the greater change of a span's two inner Bézier points, under the decisions so far. */
    private double error(int span) {
        int end = next(span);
        double length = length(span);
        double before = single[span] ? length(previous(span)) : 0;
        double after = single[end] ? length(end) : 0;
        double atStart = before >= length ? 1 / (before + length + after) : 0;
        double atEnd = after > length ? 1 / (before + length + after) : 0;
        Vector3 first = Coordinates.at(mismatch, 3 * span);
        Vector3 second = Coordinates.at(mismatch, 3 * end);
        double near = first.times(atStart * (length + after))
                .plus(atEnd * before, second)
                .norm();
        double far = first.times(atStart * after)
                .plus(atEnd * (before + length), second)
                .norm();
        return Math.max(near, far);
    }

    private Spline assemble(int keptCount) {
        boolean periodic = curve.isPeriodic();
        int seam = single[0] ? 1 : 2;
        int count = periodic ? spans + keptCount : spans + keptCount + 3;
        double[] inner = new double[periodic ? count - seam : count - 4];
        double[] rows = new double[3 * count];
        int knot = 0;
        // A periodic curve's first row belongs to the knots that end on the seam's last copy.
        int row = periodic ? seam == 1 ? 1 : 0 : 0;
        for (int node = 0; node < nodes; node++) {
            if (single[node]) {
                System.arraycopy(merged, 3 * node, rows, 3 * (row++ % count), 3);
            } else {
                Coordinates.put(
                        rows, 3 * (row++ % count), inward(node, periodic || node > 0 ? -length(previous(node)) : 0));
                Coordinates.put(rows, 3 * (row++ % count), inward(node, node < spans ? length(node) : 0));
            }
            for (int copy = single[node] ? 1 : 2; copy > 0 && node > 0 && node < spans; copy--) {
                inner[knot++] = parameters[node];
            }
        }
        double[] knots = periodic
                ? Knots.periodic(3, curve.start(), seam, inner, curve.end())
                : Knots.clamped(3, curve.start(), inner, curve.end());
        return Spline.ofDistinct(3, 3, knots, rows, periodic);
    }

    /** Returns the Bézier point beside a node, in a span of the given signed length. */
    private Vector3 inward(int node, double length) {
        return curve.node(node).plus(length / 3, curve.tangent(node));
    }

    private double length(int span) {
        return parameters[span + 1] - parameters[span];
    }

    private int previous(int node) {
        return node == 0 ? spans - 1 : node - 1;
    }

    private int next(int node) {
        return node + 1 == nodes ? 0 : node + 1;
    }
}
