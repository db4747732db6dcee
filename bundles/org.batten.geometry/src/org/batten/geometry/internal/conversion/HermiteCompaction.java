package org.batten.geometry.internal.conversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.geometry.internal.access.CurveAccess;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.spline.Knots;
import org.batten.geometry.internal.spline.SharedArrays;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.SplineConversion;

/**
 * Minkin's conversion of a Hermite spline to a compact B-spline, in linear time.
 *
 * <p>With double knots, each node P has a control point on either side. Removing one of its knots replaces those two by
 * P + (b − a)/3·P′ − ab/6·P″, where a and b are the lengths of the spans before and after. P″ is taken from the longer
 * span, which keeps rounding small. No new point depends on another, so errors do not grow along the curve. If the two
 * spans disagree on P″, the shorter one changes shape, by no more than its Bézier points move.
 */
final class HermiteCompaction {
    private static final double THIRD = 1.0 / 3;

    private final HermiteCurve curve;
    private final double[] parameters;
    private final double[] points;
    private final double[] tangents;
    private final int spans;
    private final int nodes;
    private final boolean[] single;

    /** For each node, the distance between the control points computed from the span before and the span after. */
    private final double[] mismatch;

    /** The control points, from row 1 on, as they would be if every knot were single. */
    private final double[] merged;

    HermiteCompaction(HermiteCurve curve) {
        this.curve = curve;
        SharedArrays.Hermite arrays = CurveAccess.get().hermite(curve);
        this.parameters = arrays.parameters();
        this.points = arrays.points();
        this.tangents = arrays.tangents();
        this.spans = parameters.length - 1;
        this.nodes = curve.nodeCount();
        this.single = new boolean[nodes];
        this.mismatch = new double[nodes];
        this.merged = new double[3 * (nodes + 2)];
    }

    SplineConversion.Result within(double tolerance) {
        int first = curve.isPeriodic() ? 0 : 1;
        if (first == 0) {
            merge(spans - 1, 0, 1, length(spans - 1), length(0));
            merge(spans - 2, spans - 1, 0, length(spans - 2), length(spans - 1));
        }
        for (int node = 1; node < nodes - 1; node++) {
            merge(node - 1, node, node + 1, length(node - 1), length(node));
        }
        List<Double> kept = new ArrayList<>();
        double deviation = 0;
        // Each decision checks both spans that it changes, so the bound holds whatever is decided later.
        for (int node = first; node < spans; node++) {
            single[node] = true;
            // A span's error is at most the greater mismatch at its ends, so most nodes need no closer look.
            if (mismatch[node] <= deviation && mismatch[previous(node)] <= deviation && node < spans - 1) {
                continue;
            }
            double error = Math.max(error(previous(node)), error(node));
            if (error <= tolerance) {
                deviation = error > deviation ? error : deviation;
            } else {
                single[node] = false;
                kept.add(parameters[node]);
            }
        }
        Spline spline = first == 1 && kept.isEmpty() ? withSingleKnots() : assemble(kept.size());
        return new SplineConversion.Result(CurveAccess.curve(spline, curve.dimension()), deviation, kept);
    }

    /** Computes a node's control point and mismatch, given its neighbours and the lengths of the spans to them. */
    private void merge(int previous, int node, int next, double before, double after) {
        // A weight of 0 or 1 picks the longer span without a branch, which uneven spans would mispredict.
        double weight = (int) (Double.doubleToRawLongBits(before - after) >>> 63);
        double x = merge(3 * previous, 3 * node, 3 * next, before, after, weight);
        double y = merge(3 * previous + 1, 3 * node + 1, 3 * next + 1, before, after, weight);
        double z = merge(3 * previous + 2, 3 * node + 2, 3 * next + 2, before, after, weight);
        mismatch[node] = new Vector3(x, y, z).norm();
    }

    /** Computes one coordinate of a control point, and returns that of the mismatch. */
    private double merge(int previous, int node, int next, double before, double after, double weight) {
        double point = points[node];
        double tangent = tangents[node];
        // These are the term −ab/6·P″, with P″ from the span before and from the span after.
        double fromBefore =
                (point - points[previous] - before * THIRD * (tangents[previous] + 2 * tangent)) * (after / before);
        double fromAfter = (point - points[next] + after * THIRD * (tangents[next] + 2 * tangent)) * (before / after);
        merged[node + 3] =
                point + (after - before) * THIRD * tangent + ((1 - weight) * fromBefore + weight * fromAfter);
        return fromBefore - fromAfter;
    }

    /** Bounds the change of a span's two inner Bézier points, under the decisions so far. */
    private double error(int span) {
        int end = next(span);
        double length = length(span);
        double before = single[span] ? length(previous(span)) : 0;
        double after = single[end] ? length(end) : 0;
        double atStart = before >= length ? mismatch[span] : 0;
        double atEnd = after > length ? mismatch[end] : 0;
        return (atStart * after + atEnd * before + length * (atStart > atEnd ? atStart : atEnd))
                / (before + length + after);
    }

    /** Returns the open spline that has lost a knot at every inner node. */
    private Spline withSingleKnots() {
        Coordinates.put(merged, 0, curve.node(0));
        Coordinates.put(merged, 3, bezierPoint(0, length(0)));
        Coordinates.put(merged, 3 * nodes, bezierPoint(spans, -length(spans - 1)));
        Coordinates.put(merged, 3 * (nodes + 1), curve.node(spans));
        double[] knots = new double[nodes + 6];
        Arrays.fill(knots, 0, 3, curve.start());
        System.arraycopy(parameters, 0, knots, 3, nodes);
        Arrays.fill(knots, nodes + 3, knots.length, curve.end());
        return new Spline(3, 3, knots, merged, false);
    }

    private Spline assemble(int keptCount) {
        boolean periodic = curve.isPeriodic();
        int seam = single[0] ? 1 : 2;
        int count = periodic ? spans + keptCount : spans + keptCount + 3;
        double[] inner = new double[periodic ? count - seam : count - 4];
        double[] rows = new double[3 * count];
        int knot = 0;
        // With a single seam knot, row 0 of a periodic curve belongs to the last node, so node 0 writes row 1.
        int row = periodic && seam == 1 ? 1 : 0;
        for (int node = 0; node < nodes; node++) {
            if (!single[node]) {
                Coordinates.put(
                        rows,
                        3 * (row++ % count),
                        bezierPoint(node, periodic || node > 0 ? -length(previous(node)) : 0));
                Coordinates.put(rows, 3 * (row % count), bezierPoint(node, node < spans ? length(node) : 0));
            } else {
                System.arraycopy(merged, 3 * (node + 1), rows, 3 * (row % count), 3);
            }
            row++;
            if (node > 0 && node < spans) {
                inner[knot] = parameters[node];
                knot += single[node] ? 1 : 2;
                inner[knot - 1] = parameters[node];
            }
        }
        double[] knots = periodic
                ? Knots.periodic(3, curve.start(), seam, inner, curve.end())
                : Knots.clamped(3, curve.start(), inner, curve.end());
        return Spline.ofDistinct(3, 3, knots, rows, periodic);
    }

    /** Returns the Bézier point beside a node, in a span of the given signed length. */
    private Vector3 bezierPoint(int node, double length) {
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
