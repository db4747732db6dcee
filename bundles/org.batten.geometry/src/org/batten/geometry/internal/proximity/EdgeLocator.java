package org.batten.geometry.internal.proximity;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import org.batten.geometry.AllCores;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.EdgeTree;
import org.batten.geometry.internal.region.edge.Edges;
import org.batten.geometry.internal.region.edge.SplineEdge;
import org.batten.geometry.service.CurveLocator;
import org.batten.geometry.service.Deviation;

/** A {@link CurveLocator} on the lines, arcs and Bézier pieces of the curves. */
public final class EdgeLocator implements CurveLocator {
    /** Distances are measured to this part of the tolerance. */
    private static final double ACCURACY = 0.1;

    /** A span counts as circular within this part of the tolerance. */
    private static final double CIRCULAR = 1e-3;

    /** Where on an edge the search for its cover starts. Hubs and joints are often at the middle, and seldom here. */
    private static final double INSIDE = 0.382;

    /** A line or an arc of more tolerances than this is not covered by others that only cross it, at any angle. */
    private static final double LONG = 100;

    /** After this many edges through a point have led elsewhere, it is worth asking whether the ends are covered. */
    private static final int CROWD = 16;

    /** A search that reaches no more of the tree's leaves than this takes no extra effort. */
    private static final int USUAL_LEAVES = 8;

    private final double tolerance;
    private final List<Edge> edges = new ArrayList<>();

    /** The number of each curve's first edge, and then the number of edges. */
    private final int[] firsts;

    private final EdgeTree tree;
    private final LongAdder effort = new LongAdder();

    public EdgeLocator(List<? extends Curve> curves, double tolerance, Cancellation cancellation) {
        this.tolerance = tolerance;
        List<List<Edge>> all = AllCores.map(curves.size(), i -> {
            cancellation.check();
            return Edges.of(curves.get(i), i, CIRCULAR * tolerance);
        });
        firsts = new int[curves.size() + 1];
        for (int i = 0; i < all.size(); i++) {
            edges.addAll(all.get(i));
            firsts[i + 1] = edges.size();
        }
        tree = new EdgeTree(edges, cancellation);
    }

    @Override
    public boolean passes(Vector3 point, IntPredicate counts) {
        boolean[] found = {false};
        count(tree.passing(point, tolerance, 0, item -> {
            found[0] = counts.test(edges.get(item).source()) && edges.get(item).isNear(point, tolerance);
            return !found[0];
        }));
        return found[0];
    }

    private void count(int leaves) {
        if (leaves > USUAL_LEAVES) {
            effort.add(leaves - USUAL_LEAVES);
        }
    }

    @Override
    public long effort() {
        return effort.sum();
    }

    /** Returns an edge through an edge's inner point that could help to cover it, or −1. */
    private int findAlong(Edge edge) {
        Vector3 inner = edge.point(INSIDE);
        boolean isLong = !(edge instanceof SplineEdge) && edge.length() > LONG * tolerance;
        // Of many staggered curves, the first in a fixed order would always be one that only just reaches the point.
        long order = inner.hashCode() * 0x9E3779B97F4A7C15L >>> 32;
        int[] found = {-1};
        int[] tried = {0};
        count(tree.passing(inner, tolerance, order, item -> {
            Edge other = edges.get(item);
            if (other.isNear(inner, tolerance)
                    && (!isLong
                            || other instanceof SplineEdge
                            || staysAlong(edge, 0, other) && staysAlong(edge, 1, other))) {
                found[0] = item;
                return false;
            }
            return ++tried[0] != CROWD || passes(edge.start(), any -> true) && passes(edge.end(), any -> true);
        }));
        return found[0];
    }

    @Override
    public Optional<int[]> cover(Curve curve, Cancellation cancellation) {
        // One search is cheaper than cutting a curved piece into edges.
        if (curve.toNurbs().degree() > 1 && !passes(curve.toNurbs().startPoint(), any -> true)) {
            return Optional.empty();
        }
        Set<Integer> used = new LinkedHashSet<>(4);
        double least = Math.max(2 * ACCURACY * tolerance, curve.bounds().tolerance(0));
        for (Edge edge : Edges.of(curve, 0, CIRCULAR * tolerance)) {
            if (!covers(edge, least, used, cancellation)) {
                return Optional.empty();
            }
        }
        int[] positions = new int[used.size()];
        int count = 0;
        for (int position : used) {
            positions[count++] = position;
        }
        return Optional.of(positions);
    }

    /**
     * Takes away the stretch that runs along an edge through an inner point, and goes on with what is left on both
     * sides.
     */
    private boolean covers(Edge edge, double least, Set<Integer> used, Cancellation cancellation) {
        cancellation.check();
        int item = findAlong(edge);
        if (item < 0) {
            return false;
        }
        Edge other = edges.get(item);
        used.add(other.source());
        if (size(edge) <= least) {
            return true;
        }
        double from = limit(edge, 0, other);
        double to = limit(edge, 1, other);
        if (from < to && liesOn(from == 0 && to == 1 ? edge : edge.part(from, to), other, cancellation)) {
            return (from == 0 || coversRest(edge.part(0, from), least, used, cancellation))
                    && (to == 1 || coversRest(edge.part(to, 1), least, used, cancellation));
        }
        return covers(edge.part(0, 0.5), least, used, cancellation)
                && covers(edge.part(0.5, 1), least, used, cancellation);
    }

    private boolean coversRest(Edge rest, double least, Set<Integer> used, Cancellation cancellation) {
        return size(rest) <= least / 2 || covers(rest, least, used, cancellation);
    }

    private static double size(Edge edge) {
        return edge.start().distance(edge.end()) + 2 * edge.sagitta();
    }

    /**
     * Returns how far towards one of its ends an edge could run along another from its inner point, as a value of t.
     */
    private double limit(Edge edge, int side, Edge other) {
        if (other.isNear(edge.point(side), tolerance)) {
            return side;
        }
        double limit = INSIDE;
        for (Vector3 end : List.of(other.start(), other.end())) {
            if (edge.isNear(end, tolerance)) {
                limit = side == 0 ? Math.min(limit, edge.closest(end)) : Math.max(limit, edge.closest(end));
            }
        }
        return limit;
    }

    /**
     * Tells whether two edges could stay together from the first one's inner point towards one side, until either ends.
     */
    private boolean staysAlong(Edge edge, int side, Edge other) {
        return other.isNear(edge.point(side), 2 * tolerance)
                || liesTowards(edge, side, other.start())
                || liesTowards(edge, side, other.end());
    }

    private boolean liesTowards(Edge edge, int side, Vector3 point) {
        return edge.isNear(point, 2 * tolerance)
                && (edge.closest(point) - INSIDE) * (2 * side - 1) * edge.length() >= -2 * tolerance;
    }

    private boolean liesOn(Edge edge, Edge other, Cancellation cancellation) {
        double accuracy = ACCURACY * tolerance;
        LineOrArc first = LineOrArc.of(edge, accuracy);
        LineOrArc second = LineOrArc.of(other, accuracy);
        Deviation deviation = first == null || second == null ? null : first.directedHausdorff(second, accuracy);
        if (deviation == null) {
            deviation = Hausdorff.directed(Edges.pieces(edge), Edges.pieces(other), accuracy, cancellation);
        }
        return deviation.distance() <= tolerance;
    }

    @Override
    public void remove(int curve) {
        for (int item = firsts[curve]; item < firsts[curve + 1]; item++) {
            tree.setActive(item, false);
        }
    }
}
