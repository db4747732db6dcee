package org.batten.geometry.internal.region.edge;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntPredicate;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Segment;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A spatial index of edges, which are called items and numbered by their positions in a list. Each node has a box and,
 * where its edges are alike, a {@link Bundle}. A search sees only the active items, and may be limited to those below a
 * number. So a caller can meet each pair once, and never meets the edges that it has discarded. Any number of threads
 * may search while none changes which items are active.
 */
public final class EdgeTree {
    /** The limit of a search that sees all items. */
    public static final int ALL = Integer.MAX_VALUE;

    private static final int LEAF_SIZE = 8;

    /** Below this depth nodes are split in half by count, which bounds the recursion on very uneven input. */
    private static final int SPATIAL_DEPTH = 64;

    /** A node of more items than this has its branches built at the same time. */
    private static final int MANY = 20_000;

    /** A box, in plain numbers. */
    private static class Extent {
        double minX;
        double minY;
        double minZ;
        double maxX;
        double maxY;
        double maxZ;

        final double sumOfSides() {
            return maxX - minX + maxY - minY + maxZ - minZ;
        }
    }

    private static final class Node extends Extent {
        private int from;
        private int to;

        /** The least active item, or {@link #ALL} if there is none. */
        private int leastItem;

        private @Nullable Bundle bundle;
        private @Nullable Node parent;
        private @Nullable Node left;
        private @Nullable Node right;
    }

    /** A node, and what its parent needs to know of its edges. */
    private record Branch(
            Node node, EdgeSlots.Ranges ranges, @Nullable Shell shell) {}

    private final EdgeSlots slots;
    private final boolean[] inactive;
    private final Node root;

    /** The leaf of each item. */
    private final Node[] leaves;

    /** Indexes edges, all of which are active. */
    public EdgeTree(List<Edge> edges, Cancellation cancellation) {
        this.slots = new EdgeSlots(edges);
        this.inactive = new boolean[edges.size()];
        this.leaves = new Node[edges.size()];
        this.root = edges.isEmpty()
                ? new Node()
                : build(0, edges.size(), 0, cancellation).node();
    }

    private Branch build(int from, int to, int depth, Cancellation cancellation) {
        Node node = new Node();
        node.from = from;
        node.to = to;
        if (to - from <= LEAF_SIZE) {
            for (int slot = from; slot < to; slot++) {
                leaves[slots.item(slot)] = node;
            }
            return bounded(node, slots.ranges(from, to, 1), slots.shell(from, to));
        }
        cancellation.check();
        int middle = depth < SPATIAL_DEPTH ? slots.partition(from, to) : from;
        int cut = middle == from || middle == to ? (from + to) >>> 1 : middle;
        ForkJoinTask<Branch> aside = to - from > MANY
                ? ForkJoinTask.adapt(() -> build(cut, to, depth + 1, cancellation))
                        .fork()
                : null;
        Branch left = build(from, cut, depth + 1, cancellation);
        Branch right = aside == null ? build(cut, to, depth + 1, cancellation) : aside.join();
        node.left = left.node;
        node.right = right.node;
        left.node.parent = node;
        right.node.parent = node;
        left.ranges.include(right.ranges);
        return bounded(node, left.ranges, Shell.around(left.shell, right.shell));
    }

    private Branch bounded(Node node, EdgeSlots.Ranges ranges, @Nullable Shell shell) {
        node.minX = ranges.min(0);
        node.minY = ranges.min(1);
        node.minZ = ranges.min(2);
        node.maxX = ranges.max(0);
        node.maxY = ranges.max(1);
        node.maxZ = ranges.max(2);
        node.bundle = ranges.bundle(shell, axis -> widthAbout(node, axis));
        node.leastItem = leastItem(node);
        return new Branch(node, ranges, shell);
    }

    private double widthAbout(Node node, Segment axis) {
        Node left = node.left;
        Node right = node.right;
        if (left == null || right == null) {
            return slots.widthAbout(axis, node.from, node.to);
        }
        Bundle one = left.bundle;
        Bundle other = right.bundle;
        return one == null || other == null
                ? Double.POSITIVE_INFINITY
                : Math.max(one.widthAbout(axis), other.widthAbout(axis));
    }

    private int leastItem(Node node) {
        Node left = node.left;
        Node right = node.right;
        if (left != null && right != null) {
            return Math.min(left.leastItem, right.leastItem);
        }
        int least = ALL;
        for (int slot = node.from; slot < node.to; slot++) {
            int item = slots.item(slot);
            least = item < least && !inactive[item] ? item : least;
        }
        return least;
    }

    /**
     * Returns the item at a place in an order that keeps neighbours together. Searches that are made in this order find
     * most of what they need in the processor's cache.
     */
    public int itemAt(int place) {
        return slots.item(place);
    }

    /** Shows an edge to searches, or hides it from them. */
    public void setActive(int item, boolean value) {
        if (inactive[item] != value) {
            return;
        }
        inactive[item] = !value;
        for (Node node = leaves[item]; node != null; node = node.parent) {
            int least = leastItem(node);
            if (least == node.leastItem) {
                return;
            }
            node.leastItem = least;
        }
    }

    /** Visits the edges that could pass within a distance of a point, until the visitor returns false. */
    public void passing(Vector3 point, double distance, IntPredicate visitor) {
        passing(point, distance, 0, visitor);
    }

    /**
     * Does the same in another order, and returns the number of leaves that it reached. Each bit of {@code order} says
     * which branch comes first at one depth.
     */
    public int passing(Vector3 point, double distance, long order, IntPredicate visitor) {
        return new Passing(point, distance, visitor).start(order);
    }

    /** Visits the items below a limit that could come within a distance of an edge, until the visitor returns false. */
    public void touching(Edge edge, double distance, int below, IntPredicate visitor) {
        new Touching(edge, distance, below, visitor).start(0);
    }

    /** Visits the items below a limit that could run along an edge within a distance, until the visitor returns false. */
    public void overlapping(Edge edge, double distance, int below, IntPredicate visitor) {
        new Overlapping(edge, distance, below, visitor).start(0);
    }

    /** A walk through the nodes that meet the box round a point or an edge. */
    private abstract class Search extends Extent {
        final double distance;
        private final int below;
        private final IntPredicate visitor;
        private int reached;

        Search(Vector3 start, Vector3 end, double sagitta, double distance, int below, IntPredicate visitor) {
            this.distance = distance + EdgeSlots.rounding(start, end);
            this.below = below;
            this.visitor = visitor;
            double margin = sagitta + this.distance;
            minX = (start.x() < end.x() ? start : end).x() - margin;
            minY = (start.y() < end.y() ? start : end).y() - margin;
            minZ = (start.z() < end.z() ? start : end).z() - margin;
            maxX = (start.x() < end.x() ? end : start).x() + margin;
            maxY = (start.y() < end.y() ? end : start).y() + margin;
            maxZ = (start.z() < end.z() ? end : start).z() + margin;
        }

        abstract boolean admits(Node node);

        abstract boolean admits(int slot);

        /** Returns the number of leaves that the walk reached. */
        final int start(long order) {
            if (meets(root)) {
                visit(root, order);
            }
            return reached;
        }

        private boolean meets(Node node) {
            return node.leastItem < below
                    && node.minX <= maxX
                    && node.maxX >= minX
                    && node.minY <= maxY
                    && node.maxY >= minY
                    && node.minZ <= maxZ
                    && node.maxZ >= minZ;
        }

        /** Visits a node whose box meets this one. Returns false once the visitor has. */
        private boolean visit(Node top, long topOrder) {
            Node node = top;
            long order = topOrder;
            for (Node left = node.left, right = node.right;
                    left != null && right != null;
                    left = node.left, right = node.right, order >>>= 1) {
                boolean inLeft = meets(left);
                boolean inRight = meets(right);
                // The closer test is made only where it can save a fork.
                if (inLeft != inRight) {
                    node = inLeft ? left : right;
                } else if (!inLeft || !admits(node)) {
                    return true;
                } else if (visit((order & 1) == 0 ? left : right, order >>> 1)) {
                    node = (order & 1) == 0 ? right : left;
                } else {
                    return false;
                }
            }
            reached++;
            return !admits(node) || visitLeaf(node);
        }

        private boolean visitLeaf(Node leaf) {
            for (int slot = leaf.from; slot < leaf.to; slot++) {
                int item = slots.item(slot);
                if (item < below
                        && slots.spans(slot, 0, minX, maxX)
                        && slots.spans(slot, 1, minY, maxY)
                        && !inactive[item]
                        && admits(slot)
                        && !visitor.test(item)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final class Passing extends Search {
        private final double x;
        private final double y;
        private final double z;

        Passing(Vector3 point, double distance, IntPredicate visitor) {
            super(point, point, 0, distance, ALL, visitor);
            x = point.x();
            y = point.y();
            z = point.z();
        }

        @Override
        boolean admits(Node node) {
            Bundle bundle = node.bundle;
            return bundle == null || bundle.mayPass(x, y, z, distance);
        }

        @Override
        boolean admits(int slot) {
            return slots.mayPass(slot, x, y, z, distance);
        }
    }

    private class Touching extends Search {
        final Bundle own;

        Touching(Edge edge, double distance, int below, IntPredicate visitor) {
            super(edge.start(), edge.end(), edge.sagitta(), distance, below, visitor);
            own = Bundle.of(edge);
        }

        @Override
        boolean admits(Node node) {
            Bundle bundle = node.bundle;
            return (bundle == null || bundle.mayTouch(own, distance)) && !liesAside(node);
        }

        @Override
        boolean admits(int slot) {
            return slots.mayTouch(slot, own, distance);
        }

        /** Tells whether a small node lies inside the box of a long edge, but away from the edge itself. */
        final boolean liesAside(Node node) {
            double sides = node.sumOfSides();
            return 2 * sides < sumOfSides()
                    && !own.mayPass(
                            (node.minX + node.maxX) / 2,
                            (node.minY + node.maxY) / 2,
                            (node.minZ + node.maxZ) / 2,
                            sides / 2 + distance);
        }
    }

    private final class Overlapping extends Touching {
        private final Edge edge;

        Overlapping(Edge edge, double distance, int below, IntPredicate visitor) {
            super(edge, distance, below, visitor);
            this.edge = edge;
        }

        @Override
        boolean admits(Node node) {
            Bundle bundle = node.bundle;
            return (bundle == null || bundle.mayOverlap(own, distance)) && !liesAside(node);
        }

        @Override
        boolean admits(int slot) {
            return slots.mayOverlap(slot, edge, own, 2 * distance);
        }
    }
}
