package org.batten.geometry.internal.editing;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.batten.geometry.internal.spline.Knots;
import org.batten.geometry.internal.spline.Limit;
import org.batten.geometry.internal.spline.Spline;

/**
 * A spline stored as a doubly linked list, so that a knot can be removed in constant time. Node i holds knot i and the
 * control point whose basis function starts there. A periodic spline is a ring that starts with its seam knots.
 */
final class LinkedSpline {
    private final Spline original;
    private final int degree;
    private final int width;
    private final double[] knots;
    private final double[] rows;
    private final int[] next;
    private final int[] previous;
    private int head;
    private int size;

    LinkedSpline(Spline spline) {
        this.original = spline;
        this.degree = spline.degree();
        this.width = spline.width();
        this.size = spline.periodic() ? spline.distinctCount() : spline.knots().length;
        this.knots = spline.periodic() ? new double[size] : spline.knots();
        this.rows = Arrays.copyOf(spline.rows(), size * width);
        if (spline.periodic()) {
            int seam = spline.seamMultiplicity();
            int first = spline.span(spline.start(), Limit.RIGHT) - seam + 1;
            for (int i = 0; i < size; i++) {
                knots[i] = i < seam ? spline.start() : spline.knots()[first + i];
                System.arraycopy(spline.rows(), Math.floorMod(first + i, size) * width, rows, i * width, width);
            }
        }
        this.next = new int[size];
        this.previous = new int[size];
        Arrays.setAll(next, i -> (i + 1) % size);
        Arrays.setAll(previous, i -> (i + size - 1) % size);
    }

    /** Returns the first node of each distinct knot that lies inside the domain or on the seam. */
    int[] candidates() {
        IntStream.Builder found = IntStream.builder();
        int node = head;
        for (int i = 0; i < size; i++, node = next[node]) {
            boolean inside = original.periodic() || knots[node] > original.start() && knots[node] < original.end();
            if (inside && (node == head || knots[previous[node]] != knots[node])) {
                found.add(node);
            }
        }
        return found.build().toArray();
    }

    double knot(int node) {
        return knots[node];
    }

    /**
     * Removes one copy of a knot, given its first node, if the predicate accepts the changed part of the spline.
     * Otherwise the spline is restored. Returns whether the knot was removed.
     */
    boolean remove(int node, Predicate<Spline> accept) {
        int multiplicity = 1;
        for (int copy = next[node]; copy != head && knots[copy] == knots[node]; copy = next[copy]) {
            multiplicity++;
        }
        if (original.periodic() && (size <= degree + 1 || node == head && multiplicity == 1)) {
            return false;
        }
        int anchor = previous[node];
        int changed = Math.max(1, degree - multiplicity + 1);
        Spline around = window(node, changed + 1, degree + 1);
        int first = Knots.firstAbove(around.knots(), 0, around.knots().length, Math.nextDown(knots[node]));
        double[] after = KnotRemoval.rows(around, first, multiplicity);
        int oldHead = head;
        store(anchor, after, changed, 0);
        link(anchor, next[node]);
        head = node == head ? next[node] : head;
        size--;
        if (accept.test(window(anchor, 2 * degree, 2 * degree + 1))) {
            return true;
        }
        link(anchor, node);
        link(node, next[node]);
        head = oldHead;
        size++;
        store(anchor, around.rows(), changed, first - changed);
        return false;
    }

    /** Visits the nodes whose own removal could have another result, now that a node has been removed. */
    void forEachAffectedBy(int removed, IntConsumer visitor) {
        int back = previous[removed];
        int ahead = next[removed];
        for (int i = 0; i < 3 * (degree + 1); i++, back = previous[back], ahead = next[ahead]) {
            visitor.accept(back);
            visitor.accept(ahead);
        }
    }

    private void link(int from, int to) {
        next[from] = to;
        previous[to] = from;
    }

    /** Writes {@code count} rows, from row {@code first} of the values on, to the nodes that end with {@code last}. */
    private void store(int last, double[] values, int count, int first) {
        int node = last;
        for (int i = count - 1; i >= 0; i--, node = previous[node]) {
            System.arraycopy(values, (first + i) * width, rows, node * width, width);
        }
    }

    /**
     * Returns the nodes around one node as a non-periodic spline. The window is cut short at the ends of an open curve.
     */
    private Spline window(int center, int back, int ahead) {
        int node = center;
        int period = 0;
        int count = ahead + 1;
        for (int i = 0; i < back && (node != head || original.periodic()); i++, count++) {
            period -= node == head ? 1 : 0;
            node = previous[node];
        }
        double[] localKnots = new double[count];
        double[] localRows = new double[count * width];
        int filled = 0;
        while (filled < count && (period == 0 || original.periodic())) {
            localKnots[filled] =
                    period == 0 ? knots[node] : Knots.shifted(knots[node], period, original.start(), original.end());
            System.arraycopy(rows, node * width, localRows, filled++ * width, width);
            node = next[node];
            period += node == head ? 1 : 0;
        }
        return new Spline(
                degree, width, filled == count ? localKnots : Arrays.copyOf(localKnots, filled), localRows, false);
    }

    Spline toSpline() {
        Spline all = window(head, 0, size - 1);
        if (!original.periodic()) {
            return all.withRows(Arrays.copyOf(all.rows(), all.count() * width));
        }
        int seam = Knots.multiplicity(all.knots(), original.start());
        double[] inner = Arrays.copyOfRange(all.knots(), seam, size);
        double[] rotated = new double[size * width];
        for (int i = 0; i < size; i++) {
            System.arraycopy(all.rows(), Math.floorMod(seam - 1 + i - degree, size) * width, rotated, i * width, width);
        }
        return Spline.ofDistinct(
                degree, width, Knots.periodic(degree, original.start(), seam, inner, original.end()), rotated, true);
    }
}
