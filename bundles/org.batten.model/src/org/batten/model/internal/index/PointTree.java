package org.batten.model.internal.index;

import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A k-d tree of keys, each of which is one or more points in space. The distance between two keys is the greatest
 * distance between their corresponding points. Searches stay quick however many keys are equal. Any number of threads
 * may search while none removes a key.
 */
public final class PointTree {
    /** The answer of a search that finds nothing. It is greater than every item. */
    public static final int NONE = Integer.MAX_VALUE;

    private static final int LEAF_SIZE = 12;

    /** The number of keys from which a split is chosen. */
    private static final int SAMPLE = 12;

    /** Below this depth nodes are split in half by count, which bounds the recursion on very uneven input. */
    private static final int SPATIAL_DEPTH = 64;

    /** A node of more items than this has its branches built at the same time. */
    private static final int MANY = 20_000;

    private static final class Node {
        private final int from;
        private final int to;

        /** The least value of each coordinate, and then the greatest. */
        private final double[] range;

        private int leastItem;

        /** The coordinate that divides the branches, its greatest value on the left and its least on the right. */
        private int split;

        private double leftEnd;
        private double rightStart;

        private @Nullable Node left;
        private @Nullable Node right;

        Node(int from, int to, double[] range) {
            this.from = from;
            this.to = to;
            this.range = range;
        }
    }

    private final int width;

    /** The keys and their items in the order of the leaves. A removed key's item is {@link #NONE}. */
    private final double[] keys;

    private final int[] items;
    private final int[] slots;

    /** A power of two that brings the coordinates near 1, so that squared distances neither overflow nor vanish. */
    private final double scale;

    private final Node root;

    /**
     * Indexes items by their keys.
     *
     * @param items numbers from 0, in rising order
     * @param points the number of points in a key
     * @param keyOf gives an item's coordinates, three for each point
     */
    public PointTree(int[] items, int points, IntFunction<double[]> keyOf) {
        this.width = 3 * points;
        this.items = items.clone();
        this.keys = new double[width * items.length];
        for (int i = 0; i < items.length; i++) {
            System.arraycopy(keyOf.apply(items[i]), 0, keys, width * i, width);
        }
        this.root = build(0, items.length, 0);
        double magnitude = 0;
        for (double value : root.range) {
            magnitude = Math.max(magnitude, Math.abs(value));
        }
        this.scale = magnitude == 0 || items.length == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(magnitude));
        this.slots = new int[items.length == 0 ? 0 : items[items.length - 1] + 1];
        Arrays.fill(slots, -1);
        for (int slot = 0; slot < items.length; slot++) {
            slots[this.items[slot]] = slot;
        }
    }

    /** Returns the key of a point. */
    public static double[] key(Vector3 point) {
        return new double[] {point.x(), point.y(), point.z()};
    }

    /** Returns the key of a box, which is its least and its greatest corner. */
    public static double[] key(Box box) {
        return new double[] {
            box.min().x(),
            box.min().y(),
            box.min().z(),
            box.max().x(),
            box.max().y(),
            box.max().z()
        };
    }

    private Node build(int from, int to, int depth) {
        if (to - from <= LEAF_SIZE) {
            Node leaf = new Node(from, to, range(from, to, 1));
            updateLeastItem(leaf);
            return leaf;
        }
        double[] range = range(from, to, 1 + (to - from - 1) / SAMPLE);
        int widest = 0;
        for (int k = 1; k < width; k++) {
            widest = range[width + k] - range[k] > range[width + widest] - range[widest] ? k : widest;
        }
        int middle = depth < SPATIAL_DEPTH
                ? partition(from, to, widest, range[widest] / 2 + range[width + widest] / 2)
                : from;
        int cut = middle == from || middle == to ? (from + to) >>> 1 : middle;
        ForkJoinTask<Node> aside = to - from > MANY
                ? ForkJoinTask.adapt(() -> build(cut, to, depth + 1)).fork()
                : null;
        Node left = build(from, cut, depth + 1);
        Node right = aside == null ? build(cut, to, depth + 1) : aside.join();
        for (int low = 0, high = width; low < width; low++, high++) {
            range[low] = left.range[low] < right.range[low] ? left.range[low] : right.range[low];
            range[high] = left.range[high] > right.range[high] ? left.range[high] : right.range[high];
        }
        Node node = new Node(from, to, range);
        node.left = left;
        node.right = right;
        node.split = widest;
        node.leftEnd = left.range[width + widest];
        node.rightStart = right.range[widest];
        updateLeastItem(node);
        return node;
    }

    /** Returns the least value of each coordinate and then the greatest, sampling every {@code step}-th slot. */
    private double[] range(int from, int to, int step) {
        double[] range = new double[2 * width];
        for (int k = 0; k < width; k++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = width * from + k; at < width * to; at += width * step) {
                double value = keys[at];
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            range[k] = low;
            range[width + k] = high;
        }
        return range;
    }

    /** Moves the keys that are below a limit in one coordinate to the front, and returns the first other slot. */
    private int partition(int from, int to, int coordinate, double limit) {
        int low = from;
        for (int high = to - 1; low <= high; ) {
            if (keys[width * low + coordinate] < limit) {
                low++;
            } else if (keys[width * high + coordinate] >= limit) {
                high--;
            } else {
                swap(low++, high--);
            }
        }
        return low;
    }

    private void swap(int slot, int other) {
        int item = items[slot];
        items[slot] = items[other];
        items[other] = item;
        for (int at = width * slot, otherAt = width * other; at < width * (slot + 1); at++, otherAt++) {
            double value = keys[at];
            keys[at] = keys[otherAt];
            keys[otherAt] = value;
        }
    }

    private void updateLeastItem(Node node) {
        Node left = node.left;
        Node right = node.right;
        if (left != null && right != null) {
            node.leastItem = Math.min(left.leastItem, right.leastItem);
            return;
        }
        node.leastItem = NONE;
        for (int slot = node.from; slot < node.to; slot++) {
            node.leastItem = Math.min(node.leastItem, items[slot]);
        }
    }

    /** Returns the number of items that were indexed. */
    public int size() {
        return items.length;
    }

    /** Returns the item at a place in the order of the leaves, or {@link #NONE} if that was removed. */
    public int itemAt(int place) {
        return items[place];
    }

    /** Leaves an item out of all later searches, if the tree has it. */
    public void remove(int item) {
        if (item < slots.length && slots[item] >= 0) {
            items[slots[item]] = NONE;
            refresh(root, slots[item]);
        }
    }

    private void refresh(@Nullable Node node, int slot) {
        if (node != null && slot >= node.from && slot < node.to) {
            refresh(node.left, slot);
            refresh(node.right, slot);
            updateLeastItem(node);
        }
    }

    /** Returns the scaled square of the distance from a key to a node's range. */
    private double square(double[] key, Node node) {
        double[] range = node.range;
        double greatest = 0;
        for (int k = 0, high = width; k < width; k += 3, high += 3) {
            double x = scale * outside(key[k], range[k], range[high]);
            double y = scale * outside(key[k + 1], range[k + 1], range[high + 1]);
            double z = scale * outside(key[k + 2], range[k + 2], range[high + 2]);
            double sum = x * x + y * y + z * z;
            greatest = sum > greatest ? sum : greatest;
        }
        return greatest;
    }

    private static double outside(double value, double low, double high) {
        return value < low ? low - value : value > high ? value - high : 0;
    }

    /** Returns the scaled square of the distance from a key to that in a slot. It may stop once past a limit. */
    private double square(double[] key, int slot, double limit) {
        double greatest = 0;
        for (int k = 0, at = width * slot; k < width && greatest <= limit; k += 3, at += 3) {
            double x = scale * (keys[at] - key[k]);
            double y = scale * (keys[at + 1] - key[k + 1]);
            double z = scale * (keys[at + 2] - key[k + 2]);
            double sum = x * x + y * y + z * z;
            greatest = sum > greatest ? sum : greatest;
        }
        return greatest;
    }

    private double square(double distance) {
        return scale * distance * (scale * distance);
    }

    /** Goes down from a node for as long as one coordinate rules out a branch, which is cheaper than measuring. */
    private Node narrowest(Node top, double[] key, double limit) {
        Node node = top;
        for (Node left = node.left, right = node.right;
                left != null && right != null;
                left = node.left, right = node.right) {
            double pastLeft = key[node.split] - node.leftEnd;
            double beforeRight = node.rightStart - key[node.split];
            if (pastLeft > 0 && square(pastLeft) > limit) {
                node = right;
            } else if (beforeRight > 0 && square(beforeRight) > limit) {
                node = left;
            } else {
                break;
            }
        }
        return node;
    }

    /** Returns any items within a distance of a key: all of them, or a given number if there are more. */
    public int[] within(double[] key, double distance, int most) {
        int[] found = new int[most];
        int count = collect(root, key, square(distance), found, 0);
        return count == most ? found : Arrays.copyOf(found, count);
    }

    private int collect(Node top, double[] key, double limit, int[] found, int before) {
        Node node = narrowest(top, key, limit);
        if (before == found.length || node.leastItem == NONE || square(key, node) > limit) {
            return before;
        }
        Node left = node.left;
        Node right = node.right;
        if (left != null && right != null) {
            return collect(right, key, limit, found, collect(left, key, limit, found, before));
        }
        int count = before;
        for (int slot = node.from; slot < node.to && count < found.length; slot++) {
            if (items[slot] != NONE && square(key, slot, limit) <= limit) {
                found[count++] = items[slot];
            }
        }
        return count;
    }

    /**
     * Returns the least item between two others, both excluded, that is within a distance of a key, or {@link #NONE}.
     */
    public int next(double[] key, double distance, int above, int below) {
        int found = next(root, key, square(distance), above, below);
        return found == below ? NONE : found;
    }

    private int next(Node top, double[] key, double limit, int above, int below) {
        Node node = narrowest(top, key, limit);
        if (node.leastItem >= below || square(key, node) > limit) {
            return below;
        }
        Node left = node.left;
        Node right = node.right;
        if (left != null && right != null) {
            boolean leftFirst = left.leastItem < right.leastItem;
            return next(
                    leftFirst ? right : left,
                    key,
                    limit,
                    above,
                    next(leftFirst ? left : right, key, limit, above, below));
        }
        int least = below;
        for (int slot = node.from; slot < node.to; slot++) {
            if (items[slot] > above && items[slot] < least && square(key, slot, limit) <= limit) {
                least = items[slot];
            }
        }
        return least;
    }

    /**
     * Returns the nearest item that counts within a distance of a key, the least of equally near ones, or {@link
     * #NONE}.
     */
    public int nearest(double[] key, double distance, IntPredicate counts) {
        Nearest search = new Nearest(key, square(distance), counts);
        search.visit(root);
        return search.item;
    }

    private final class Nearest {
        private final double[] key;
        private final IntPredicate counts;
        private double least;
        private int item = NONE;

        Nearest(double[] key, double limit, IntPredicate counts) {
            this.key = key;
            this.least = limit;
            this.counts = counts;
        }

        private boolean beats(double square, int candidate) {
            return candidate != NONE && (square < least || square == least && candidate < item);
        }

        /** Goes to the nearer branch first. Until an item is found, that is not worth measuring. */
        void visit(Node node) {
            Node left = node.left;
            Node right = node.right;
            if (left != null && right != null) {
                double pastLeft = key[node.split] - node.leftEnd;
                double beforeRight = node.rightStart - key[node.split];
                boolean leftFirst =
                        node.leftEnd < node.rightStart ? pastLeft <= beforeRight : left.leastItem < right.leastItem;
                Node near = leftFirst ? left : right;
                Node far = leftFirst ? right : left;
                if (item == NONE ? near.leastItem != NONE : beats(square(key, near), near.leastItem)) {
                    visit(near);
                }
                double toFar = leftFirst ? beforeRight : pastLeft;
                if (!(toFar > 0 && square(toFar) > least) && beats(square(key, far), far.leastItem)) {
                    visit(far);
                }
                return;
            }
            for (int slot = node.from; slot < node.to; slot++) {
                double square = square(key, slot, least);
                if (beats(square, items[slot]) && counts.test(items[slot])) {
                    least = square;
                    item = items[slot];
                }
            }
        }
    }
}
