package org.batten.geometry.internal.region.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.Strand;

/** Neighbouring pieces of a strand that are all covered by other edges, or all uncovered. */
final class Run {
    /**
     * A part of an edge.
     *
     * @param index the edge's index in its strand
     * @param edge the part itself
     * @param keeper the number of the edge that covers it, or −1
     */
    record Piece(int index, Edge edge, int keeper) {}

    private final List<Piece> pieces = new ArrayList<>();
    private double distance;

    private Run() {}

    /** Cuts a strand into runs that are covered and uncovered in turn, given each edge's covers by rising start. */
    static List<Run> of(Strand strand, List<List<Cover>> covers, Predicate<Cover> counts, double precision) {
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < strand.size(); i++) {
            Edge edge = strand.edge(i);
            double slack = precision / edge.length();
            double reached = 0;
            for (Cover cover : covers.get(i)) {
                if (counts.test(cover) && cover.to() > reached && reached < 1) {
                    double from = cover.from() > reached + slack ? cover.from() : reached;
                    double to = cover.to() < 1 - slack ? cover.to() : 1;
                    add(runs, i, edge, reached, from, -1, 0);
                    add(runs, i, edge, from, to, cover.keeper(), cover.distance());
                    reached = to;
                }
            }
            add(runs, i, edge, reached, 1, -1, 0);
        }
        return runs;
    }

    private static void add(List<Run> runs, int index, Edge edge, double from, double to, int keeper, double distance) {
        if (from >= to) {
            return;
        }
        if (runs.isEmpty() || runs.get(runs.size() - 1).isCovered() != keeper >= 0) {
            runs.add(new Run());
        }
        Run run = runs.get(runs.size() - 1);
        run.pieces.add(new Piece(index, from == 0 && to == 1 ? edge : edge.part(from, to), keeper));
        run.distance = Math.max(run.distance, distance);
    }

    List<Piece> pieces() {
        return pieces;
    }

    boolean isCovered() {
        return pieces.get(0).keeper >= 0;
    }

    double length() {
        double length = 0;
        for (Piece piece : pieces) {
            length += piece.edge.length();
        }
        return length;
    }

    /** Tells whether the run is covered for longer than an overshoot that closing a gap would take care of. */
    boolean isOverlap(double tolerance) {
        return isCovered() && Math.hypot(length(), distance) > tolerance;
    }

    boolean isWithin(double size) {
        Edge first = pieces.get(0).edge;
        return first.start().distance(first.end()) <= size
                && new Strand(pieces.stream().map(Piece::edge).toList(), false).isWithin(size);
    }
}
