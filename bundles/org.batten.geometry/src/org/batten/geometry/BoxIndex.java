package org.batten.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A spatial index over a list of boxes, for range and nearest-neighbour queries. Items are identified by their index in
 * the list. The index is a balanced bounding-volume hierarchy, so a query among well-spread boxes takes logarithmic
 * time plus the time to report its results. It is immutable and safe to share between threads.
 */
public final class BoxIndex {
    /** Computes the true distance to the items that {@link BoxIndex#nearest} proposes, and remembers the best. */
    @FunctionalInterface
    public interface Visitor {
        /**
         * Measures one item.
         *
         * @param item the item's index in the list
         * @return the smallest squared distance among all items measured so far in this query
         */
        double visit(int item);
    }

    /** The number of items from which a split is chosen. */
    private static final int SAMPLE = 16;

    /** A node of more items than this has its branches built at the same time. */
    private static final int MANY = 20_000;

    private final int[] items;

    /** Six bounds for each node, in preorder. Each node splits its items in half, so no links need to be stored. */
    private final double[] nodes;

    private BoxIndex(double[] boxes) {
        int count = boxes.length / 6;
        this.items = IntStream.range(0, count).toArray();
        this.nodes = new double[Math.max(0, 6 * (2 * count - 1))];
        if (count > 0) {
            build(boxes, 0, 0, count, new long[count]);
        }
    }

    /** Indexes a list of boxes, none of which may be empty. */
    public static BoxIndex of(List<Box> boxes) {
        return of(boxes, box -> box);
    }

    /**
     * Indexes items by their bounding boxes.
     *
     * @param <T> the type of the items
     * @param items the items, which the index does not keep
     * @param boxOf gives an item's box, which must not be empty
     */
    public static <T> BoxIndex of(List<T> items, Function<T, Box> boxOf) {
        double[] flat = new double[6 * items.size()];
        int at = 0;
        for (T item : items) {
            Box box = boxOf.apply(item);
            for (int axis = 0; axis < 3; axis++) {
                flat[at + axis] = box.min().get(axis);
                flat[at + 3 + axis] = box.max().get(axis);
            }
            at += 6;
        }
        return new BoxIndex(flat);
    }

    private void build(double[] boxes, int node, int from, int to, long[] keys) {
        int at = 6 * node;
        if (to - from == 1) {
            for (int k = 0; k < 6; k++) {
                nodes[at + k] = boxes[6 * items[from] + k];
            }
            return;
        }
        int middle = (from + to) >>> 1;
        int right = node + 2 * (middle - from);
        split(boxes, from, middle, to, keys);
        if (to - from > MANY) {
            ForkJoinTask<?> aside = ForkJoinTask.adapt(() -> build(boxes, right, middle, to, keys))
                    .fork();
            build(boxes, node + 1, from, middle, keys);
            aside.join();
        } else {
            build(boxes, node + 1, from, middle, keys);
            build(boxes, right, middle, to, keys);
        }
        unite(nodes, at, at + 6, 6 * right);
    }

    /** Sets the box at one offset to the union of those at two others. */
    private static void unite(double[] boxes, int at, int one, int other) {
        for (int k = 0; k < 3; k++) {
            boxes[at + k] = boxes[one + k] < boxes[other + k] ? boxes[one + k] : boxes[other + k];
            boxes[at + 3 + k] = boxes[one + 3 + k] > boxes[other + 3 + k] ? boxes[one + 3 + k] : boxes[other + 3 + k];
        }
    }

    /** Orders some items about an index, along the axis on which a sample of their centres is spread most widely. */
    private void split(double[] boxes, int from, int middle, int to, long[] keys) {
        int step = 1 + (to - from - 1) / SAMPLE;
        int widest = 0;
        double origin = 0;
        double spread = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i += step) {
                double twice = boxes[6 * items[i] + axis] + boxes[6 * items[i] + 3 + axis];
                low = twice < low ? twice : low;
                high = twice > high ? twice : high;
            }
            if (axis == 0 || high - low > spread) {
                widest = axis;
                origin = low;
                spread = high - low;
            }
        }
        // The sort key is the position in the high 32 bits, and the item in the low 32.
        double scale = Integer.MAX_VALUE / spread;
        for (int i = from; i < to; i++) {
            double twice = boxes[6 * items[i] + widest] + boxes[6 * items[i] + 3 + widest];
            keys[i] = (long) (int) ((twice - origin) * scale) << 32 | items[i];
        }
        partition(keys, from, to, middle);
        for (int i = from; i < to; i++) {
            items[i] = (int) keys[i];
        }
    }

    /** Moves the smaller keys before an index, by quickselect. After many bad pivots it sorts instead. */
    private static void partition(long[] keys, int from, int to, int index) {
        int low = from;
        int high = to - 1;
        for (int round = 0; low < high; round++) {
            if (round == Long.SIZE) {
                Arrays.sort(keys, low, high + 1);
                return;
            }
            long pivot = keys[(low + high) >>> 1];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    long kept = keys[i];
                    keys[i++] = keys[j];
                    keys[j--] = kept;
                }
            }
            low = j < index ? i : low;
            high = index < i ? j : high;
        }
    }

    /** Returns the indices of the items whose boxes overlap or touch a box, in ascending order. */
    public int[] intersecting(Box box) {
        IntStream.Builder found = IntStream.builder();
        if (items.length > 0) {
            visit(box.min(), box.max(), 0, 0, items.length, item -> {
                found.add(item);
                return true;
            });
        }
        int[] result = found.build().toArray();
        Arrays.sort(result);
        return result;
    }

    /**
     * Returns the same as {@link #intersecting}.
     *
     * @deprecated use {@link #intersecting}
     */
    @Deprecated(since = "1.1")
    public int[] meeting(Box box) {
        return intersecting(box);
    }

    /** Tells whether any item's box overlaps or touches a box. It stops at the first, however many there are. */
    public boolean anyIntersecting(Box box) {
        return items.length > 0 && !visit(box.min(), box.max(), 0, 0, items.length, item -> false);
    }

    /** Visits the items whose boxes meet a box, and returns false as soon as the visitor does. */
    private boolean visit(Vector3 min, Vector3 max, int node, int from, int to, IntPredicate visitor) {
        int at = 6 * node;
        if (nodes[at] > max.x()
                || nodes[at + 1] > max.y()
                || nodes[at + 2] > max.z()
                || nodes[at + 3] < min.x()
                || nodes[at + 4] < min.y()
                || nodes[at + 5] < min.z()) {
            return true;
        }
        if (to - from == 1) {
            return visitor.test(items[from]);
        }
        int middle = (from + to) >>> 1;
        return visit(min, max, node + 1, from, middle, visitor)
                && visit(min, max, node + 2 * (middle - from), middle, to, visitor);
    }

    /**
     * Groups the items whose boxes overlap or touch, directly or by way of others. It takes about <i>n</i> log <i>n</i>
     * time, even if every box overlaps every other.
     *
     * @return for each item, the index of one item of its group, which is the same for the whole group
     */
    public int[] components() {
        Flood flood = new Flood();
        while (flood.hasUnlabelled(0)) {
            flood.labelGroup();
        }
        return flood.labels;
    }

    /** Labels one group after the other. Each branch's box shrinks to the items in it that have no label yet. */
    private final class Flood {
        private final int[] labels = new int[items.length];
        private final double[] rest = nodes.clone();
        private final boolean[] labelled = new boolean[nodes.length / 6];

        /** The leaves whose neighbours are still to be found. */
        private final int[] waiting = new int[items.length];

        private int waitingCount;

        boolean hasUnlabelled(int node) {
            return node < labelled.length && !labelled[node];
        }

        /** Labels the group of the first item that has no label. */
        void labelGroup() {
            int node = 0;
            int from = 0;
            for (int to = items.length; to - from > 1; ) {
                int middle = (from + to) >>> 1;
                boolean left = hasUnlabelled(node + 1);
                node += left ? 1 : 2 * (middle - from);
                from = left ? from : middle;
                to = left ? middle : to;
            }
            label(6 * node, items[from], 0, 0, items.length);
            while (waitingCount > 0) {
                label(6 * waiting[--waitingCount], items[from], 0, 0, items.length);
            }
        }

        /** Labels the items of a branch whose boxes meet the box at an offset in the nodes. */
        private void label(int box, int label, int node, int from, int to) {
            if (labelled[node]) {
                return;
            }
            // A leaf always meets itself, so that the labelling ends even if a box is unsound.
            boolean holdsIt = 6 * node <= box && box < 6 * (node + 2 * (to - from) - 1);
            for (int axis = 0; axis < 3 && !holdsIt; axis++) {
                if (rest[6 * node + axis] > nodes[box + 3 + axis] || rest[6 * node + 3 + axis] < nodes[box + axis]) {
                    return;
                }
            }
            if (to - from == 1) {
                labelled[node] = true;
                labels[items[from]] = label;
                waiting[waitingCount++] = node;
                return;
            }
            int before = waitingCount;
            int middle = (from + to) >>> 1;
            int right = node + 2 * (middle - from);
            label(box, label, node + 1, from, middle);
            label(box, label, right, middle, to);
            if (waitingCount > before) {
                labelled[node] = labelled[node + 1] && labelled[right];
                unite(
                        rest,
                        6 * node,
                        6 * (labelled[node + 1] ? right : node + 1),
                        6 * (labelled[right] ? node + 1 : right));
            }
        }
    }

    /**
     * Searches for the item nearest to a point. The visitor is called for every item whose box is closer than the best
     * distance that it has returned so far, with nearer branches of the tree first. An empty index visits nothing.
     */
    public void nearest(Vector3 point, Visitor visitor) {
        if (items.length > 0) {
            descend(point, 0, 0, items.length, Double.POSITIVE_INFINITY, visitor);
        }
    }

    private double descend(Vector3 point, int node, int from, int to, double best, Visitor visitor) {
        if (to - from == 1) {
            return visitor.visit(items[from]);
        }
        int middle = (from + to) >>> 1;
        int right = node + 2 * (middle - from);
        double toLeft = squaredDistance(point, node + 1);
        double toRight = squaredDistance(point, right);
        double known = best;
        if (toLeft <= toRight) {
            known = toLeft <= known ? descend(point, node + 1, from, middle, known, visitor) : known;
            return toRight < known ? descend(point, right, middle, to, known, visitor) : known;
        }
        known = toRight <= known ? descend(point, right, middle, to, known, visitor) : known;
        return toLeft < known ? descend(point, node + 1, from, middle, known, visitor) : known;
    }

    private double squaredDistance(Vector3 point, int node) {
        int at = 6 * node;
        double x = outside(nodes[at] - point.x(), point.x() - nodes[at + 3]);
        double y = outside(nodes[at + 1] - point.y(), point.y() - nodes[at + 4]);
        double z = outside(nodes[at + 2] - point.z(), point.z() - nodes[at + 5]);
        return x * x + y * y + z * z;
    }

    /** Returns the distance to an interval, given start − value and value − end. It has no branch to mispredict. */
    private static double outside(double below, double above) {
        return 0.5 * ((below + Math.abs(below)) + (above + Math.abs(above)));
    }
}
