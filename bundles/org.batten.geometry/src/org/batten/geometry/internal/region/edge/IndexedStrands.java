package org.batten.geometry.internal.region.edge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.batten.geometry.Cancellation;

/** The edges of some strands, numbered in order and held in an {@link EdgeTree}. */
public final class IndexedStrands {
    private final List<Strand> strands;
    private final List<Edge> edges = new ArrayList<>();
    private final int[] firsts;
    private final int[] owners;
    private final EdgeTree tree;

    public IndexedStrands(List<Strand> strands, Cancellation cancellation) {
        this.strands = strands;
        this.firsts = new int[strands.size() + 1];
        for (int i = 0; i < strands.size(); i++) {
            edges.addAll(strands.get(i).edges());
            firsts[i + 1] = edges.size();
        }
        this.owners = new int[edges.size()];
        for (int i = 0; i < strands.size(); i++) {
            Arrays.fill(owners, firsts[i], firsts[i + 1], i);
        }
        this.tree = new EdgeTree(edges, cancellation);
    }

    public EdgeTree tree() {
        return tree;
    }

    public List<Strand> strands() {
        return strands;
    }

    /** Returns the number of edges. */
    public int size() {
        return edges.size();
    }

    public Edge edge(int item) {
        return edges.get(item);
    }

    /** Returns the position in the list of an edge's strand. */
    public int owner(int item) {
        return owners[item];
    }

    public Strand strand(int item) {
        return strands.get(owners[item]);
    }

    /** Returns an edge's index within its strand. */
    public int index(int item) {
        return item - firsts[owners[item]];
    }

    /** Returns the number of a strand's first edge. */
    public int first(int owner) {
        return firsts[owner];
    }

    /** Tells whether two edges are neighbours in one strand that meet only at their joint. */
    public boolean meetOnlyAtJoint(int item, int other) {
        Strand strand = strand(item);
        if (owners[item] != owners[other] || strand.isClosed() && strand.size() < 3) {
            return false;
        }
        Edge earlier = edges.get(Math.min(item, other));
        Edge later = edges.get(Math.max(item, other));
        int apart = Math.abs(item - other);
        return apart == 1
                ? earlier.runsOnInto(later)
                : strand.isClosed() && apart == strand.size() - 1 && later.runsOnInto(earlier);
    }
}
