package org.batten.geometry.internal.region.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.IndexedStrands;
import org.batten.geometry.internal.region.edge.Strand;

/**
 * Linked strands as a graph. Its nodes are the places where strands end, and its links are the strands, cut wherever an
 * end lies on them. Link i has the ends 2i and 2i + 1. A closed strand that no end lies on is a loop at a node of its
 * own.
 */
public final class Network {
    /** Within this many tolerances of its own end, a strand that passes near that end is only leaving it. */
    private static final double LEAVING = 4;

    /** A place on a strand where a node lies. */
    private record Cut(int owner, int index, double t, int node, double distance) {}

    private final List<Strand> strands;
    private final Work work;
    private final PointClusters clusters;
    private final DisjointSets merged;

    /** The cluster of each end of each open strand. */
    private final int[] ends;

    private final List<Strand> links = new ArrayList<>();
    private final int[] parents;
    private final int[] nodes;

    /** The ends at node n are those in {@code incident} from {@code offsets[n]} up to {@code offsets[n + 1]}. */
    private final int[] offsets;

    private final int[] incident;

    public Network(List<Strand> strands, Work work) {
        this(strands, () -> new IndexedStrands(strands, work.cancellation()), work);
    }

    /** Builds the network of strands that are indexed already. */
    public Network(IndexedStrands index, Work work) {
        this(index.strands(), () -> index, work);
    }

    private Network(List<Strand> strands, Supplier<IndexedStrands> index, Work work) {
        this.strands = strands;
        this.work = work;
        this.clusters = new PointClusters(2 * strands.size(), work.tolerance());
        this.ends = new int[2 * strands.size()];
        for (int i = 0; i < strands.size(); i++) {
            boolean closed = strands.get(i).isClosed();
            ends[2 * i] = closed ? -1 : clusters.add(strands.get(i).start());
            ends[2 * i + 1] = closed ? -1 : clusters.add(strands.get(i).end());
        }
        int nodeCount = clusters.size() + strands.size();
        this.merged = new DisjointSets(nodeCount);
        Map<Integer, List<Cut>> cuts = clusters.size() == 0 ? Map.of() : junctions(index.get());
        IntStream.Builder linkNodes = IntStream.builder();
        IntStream.Builder linkParents = IntStream.builder();
        for (int i = 0; i < strands.size(); i++) {
            int before = links.size();
            split(i, cuts.isEmpty() ? List.of() : cuts.getOrDefault(i, List.of()), linkNodes);
            for (int link = before; link < links.size(); link++) {
                linkParents.add(i);
            }
        }
        this.parents = linkParents.build().toArray();
        this.nodes = linkNodes.build().map(merged::find).toArray();
        this.offsets = new int[nodeCount + 1];
        for (int node : nodes) {
            offsets[node + 1]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            offsets[node + 1] += offsets[node];
        }
        this.incident = new int[nodes.length];
        int[] filled = offsets.clone();
        for (int end = 0; end < nodes.length; end++) {
            incident[filled[nodes[end]]++] = end;
        }
    }

    /** Finds the T-junctions: for each strand, the nodes that lie on it. */
    private Map<Integer, List<Cut>> junctions(IndexedStrands index) {
        int[] order = nodesInSpatialOrder(index);
        List<List<Cut>> byNode = new ArrayList<>(Collections.nCopies(order.length, List.of()));
        work.inParallel(order.length, place -> byNode.set(order[place], cutsAt(order[place], index)));
        Map<Integer, List<Cut>> cuts = new HashMap<>();
        for (List<Cut> found : byNode) {
            for (int i = 0; i < found.size(); i++) {
                keepNearer(cuts.computeIfAbsent(found.get(i).owner, owner -> new ArrayList<>()), found.get(i));
            }
        }
        return cuts;
    }

    private int[] nodesInSpatialOrder(IndexedStrands index) {
        int[] order = new int[clusters.size()];
        boolean[] listed = new boolean[order.length];
        for (int place = 0, count = 0; count < order.length; place++) {
            int item = index.tree().itemAt(place);
            int owner = index.owner(item);
            for (int side = 0; side < 2; side++) {
                int node = ends[2 * owner + side];
                if (node >= 0 && !listed[node] && item == index.first(owner + side) - side) {
                    listed[node] = true;
                    order[count++] = node;
                }
            }
        }
        return order;
    }

    private List<Cut> cutsAt(int node, IndexedStrands index) {
        Vector3 point = clusters.centre(node);
        List<Cut> found = new ArrayList<>(0);
        index.tree().passing(point, work.tolerance(), item -> {
            Edge edge = index.edge(item);
            double t = edge.closest(point);
            Cut cut = new Cut(
                    index.owner(item), index.index(item), t, node, edge.point(t).distance(point));
            if (cut.distance <= work.tolerance() && !isLeaving(cut)) {
                found.add(cut);
            }
            return true;
        });
        return found.isEmpty() ? List.of() : found;
    }

    private boolean isLeaving(Cut cut) {
        int owner = cut.owner;
        Strand strand = strands.get(owner);
        double position = strand.position(cut.index, cut.t);
        double reach = LEAVING * work.tolerance();
        return ends[2 * owner] == cut.node && position <= reach
                || ends[2 * owner + 1] == cut.node && strand.length() - position <= reach;
    }

    /**
     * A node cuts a strand once. Nodes are searched in turn, so an earlier cut by the same node is the last in the
     * list.
     */
    private static void keepNearer(List<Cut> cuts, Cut cut) {
        int last = cuts.size() - 1;
        if (last < 0 || cuts.get(last).node != cut.node) {
            cuts.add(cut);
        } else if (cut.distance < cuts.get(last).distance) {
            cuts.set(last, cut);
        }
    }

    /** Adds the links of one strand, and their nodes. */
    private void split(int owner, List<Cut> given, IntConsumer linkNodes) {
        Strand strand = strands.get(owner);
        if (given.isEmpty()) {
            links.add(strand);
            linkNodes.accept(strand.isClosed() ? clusters.size() + owner : ends[2 * owner]);
            linkNodes.accept(strand.isClosed() ? clusters.size() + owner : ends[2 * owner + 1]);
            return;
        }
        List<Cut> cuts = new ArrayList<>(given);
        cuts.sort(Comparator.comparingInt(Cut::index).thenComparingDouble(Cut::t));
        if (strand.isClosed()) {
            cuts.add(new Cut(owner, cuts.get(0).index + strand.size(), cuts.get(0).t, cuts.get(0).node, 0));
        } else {
            cuts.add(0, new Cut(owner, 0, 0, ends[2 * owner], 0));
            cuts.add(new Cut(owner, strand.size() - 1, 1, ends[2 * owner + 1], 0));
        }
        for (int i = 1; i < cuts.size(); i++) {
            Cut from = cuts.get(i - 1);
            Cut to = cuts.get(i);
            List<Edge> edges = between(strand, from, to);
            if (edges.isEmpty()) {
                merged.union(from.node, to.node);
            } else {
                links.add(new Strand(edges, false));
                linkNodes.accept(from.node);
                linkNodes.accept(to.node);
            }
        }
    }

    private List<Edge> between(Strand strand, Cut from, Cut to) {
        List<Edge> edges = new ArrayList<>(to.index - from.index + 1);
        for (int i = from.index; i <= to.index; i++) {
            Edge edge = strand.edge(i);
            double low = i == from.index ? snapped(edge, from.t) : 0;
            double high = i == to.index ? snapped(edge, to.t) : 1;
            if (low == 0 && high == 1) {
                edges.add(edge);
            } else if ((high - low) * edge.length() > work.precision() / 2) {
                edges.add(edge.part(low, high));
            }
        }
        return edges;
    }

    private double snapped(Edge edge, double t) {
        return Math.min(t, 1 - t) * edge.length() <= work.precision() / 2 ? Math.rint(t) : t;
    }

    public int linkCount() {
        return links.size();
    }

    public Strand link(int link) {
        return links.get(link);
    }

    /** Returns the strand that a link is, or was cut from. */
    public Strand parent(int link) {
        return strands.get(parents[link]);
    }

    /** Returns the number of nodes, of which some have no ends. */
    public int nodeCount() {
        return offsets.length - 1;
    }

    /** Returns the node at an end. */
    public int node(int end) {
        return nodes[end];
    }

    /** Returns the number of ends at a node. */
    public int degree(int node) {
        return offsets[node + 1] - offsets[node];
    }

    /** Returns one of the ends at a node. */
    public int end(int node, int which) {
        return incident[offsets[node] + which];
    }

    public Vector3 point(int end) {
        return end % 2 == 0 ? link(end / 2).start() : link(end / 2).end();
    }

    /** Returns the edge at an end. */
    public Edge edge(int end) {
        return link(end / 2).edge(-(end % 2));
    }

    /** Returns the links that start at some ends, in turn, as one strand. */
    public Strand path(int[] entries, boolean closed) {
        if (entries.length == 1 && entries[0] % 2 == 0 && link(entries[0] / 2).isClosed() == closed) {
            return link(entries[0] / 2);
        }
        List<Edge> edges = new ArrayList<>();
        for (int entry : entries) {
            link(entry / 2).appendTo(edges, entry % 2 == 0);
        }
        return new Strand(edges, closed);
    }
}
