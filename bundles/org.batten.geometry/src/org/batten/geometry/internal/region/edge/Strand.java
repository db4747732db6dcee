package org.batten.geometry.internal.region.edge;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.eclipse.jdt.annotation.Nullable;

/** Edges that follow each other end to end, with gaps of at most the tolerance. Its edges never change. */
public final class Strand {
    private final List<Edge> edges;
    private final boolean closed;
    private volatile double @Nullable [] lengths;

    /** Takes the list over. A closed strand's last edge leads back to its first. */
    public Strand(List<Edge> edges, boolean closed) {
        this.edges = edges;
        this.closed = closed;
    }

    /** Returns the edges, which must not be changed. */
    public List<Edge> edges() {
        return edges;
    }

    public boolean isClosed() {
        return closed;
    }

    public int size() {
        return edges.size();
    }

    /** Returns an edge. Indices wrap round. */
    public Edge edge(int index) {
        int size = edges.size();
        return edges.get(index >= 0 && index < size ? index : index == -1 ? size - 1 : Math.floorMod(index, size));
    }

    /** Tells whether there is an edge at an index, which may lie beyond the ends of a closed strand. */
    public boolean has(int index) {
        return closed || index >= 0 && index < edges.size();
    }

    public Vector3 start() {
        return edges.get(0).start();
    }

    public Vector3 end() {
        return edge(-1).end();
    }

    public double length() {
        return lengthBefore(edges.size());
    }

    /** Returns the length from the start to a point of an edge. Inside a spline edge it is an estimate. */
    public double position(int index, double t) {
        return lengthBefore(index) + t * edges.get(index).length();
    }

    /** Returns the length along the strand between two positions, the shorter way round if it is closed. */
    public double separation(double position, double other) {
        double direct = Math.abs(position - other);
        return closed ? Math.min(direct, length() - direct) : direct;
    }

    private double lengthBefore(int index) {
        double[] known = lengths;
        if (known == null) {
            known = new double[edges.size() + 1];
            for (int i = 0; i < edges.size(); i++) {
                known[i + 1] = known[i] + edges.get(i).length();
            }
            lengths = known;
        }
        return known[index];
    }

    public Box bounds() {
        Box box = Box.EMPTY;
        for (Edge edge : edges) {
            box = box.union(edge.bounds());
        }
        return box;
    }

    /** Tells whether the diagonal of the strand's box is at most a size. */
    public boolean isWithin(double size) {
        for (Edge edge : edges) {
            if (edge.end().distance(start()) > size) {
                return false;
            }
        }
        return bounds().size() <= size;
    }

    /** Returns the positions in the sheet of the strand's curves, each once, in the order of travel. */
    public int[] sources() {
        return edges.stream().mapToInt(Edge::source).distinct().toArray();
    }

    /** Returns the least position in the sheet of any of the strand's curves. */
    public int leastSource() {
        int least = Integer.MAX_VALUE;
        for (Edge edge : edges) {
            least = Math.min(least, edge.source());
        }
        return least;
    }

    public Strand reversed() {
        List<Edge> backwards = new ArrayList<>(edges.size());
        appendTo(backwards, false);
        return new Strand(backwards, closed);
    }

    /** Adds the edges to a list, forwards or backwards. */
    public void appendTo(List<Edge> list, boolean forwards) {
        if (forwards) {
            list.addAll(edges);
            return;
        }
        for (int i = edges.size() - 1; i >= 0; i--) {
            list.add(edges.get(i).reversed());
        }
    }
}
