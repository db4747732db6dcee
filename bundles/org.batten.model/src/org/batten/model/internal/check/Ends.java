package org.batten.model.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.batten.geometry.AllCores;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.service.CurveEnd;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.internal.index.PointTree;

/** The ends of a document's open curves, in a spatial index. */
final class Ends {
    /**
     * One end.
     *
     * @param index twice the position of its curve, plus 1 for the curve's end
     * @param entry its curve
     * @param which which end it is
     * @param point where it is
     */
    record End(int index, CurveEntry entry, CurveEnd which, Vector3 point) {}

    /** A curve whose ends are further apart than this part of its size is open, which spares the exact test. */
    private static final double CLEARLY_OPEN = 1e-3;

    private final List<CurveEntry> entries;
    private final boolean[] open;

    /** The coordinates of the ends, by their indices. */
    private final double[] points;

    private final PointTree tree;

    Ends(CurveDocument document) {
        entries = document.entries();
        open = new boolean[entries.size()];
        points = new double[6 * open.length];
        AllCores.forEach(open.length, this::measure);
        int[] indices = new int[2 * open.length];
        int count = 0;
        for (int index = 0; index < indices.length; index++) {
            if (open[index / 2]) {
                indices[count++] = index;
            }
        }
        tree = new PointTree(Arrays.copyOf(indices, count), 1, this::key);
    }

    private void measure(int position) {
        Curve curve = entries.get(position).curve();
        if (!curve.isPeriodic()) {
            Vector3 start = curve.startPoint();
            Vector3 end = curve.endPoint();
            open[position] = start.distance(end) > curve.bounds().tolerance(CLEARLY_OPEN) || !curve.isClosed();
            System.arraycopy(PointTree.key(start), 0, points, 6 * position, 3);
            System.arraycopy(PointTree.key(end), 0, points, 6 * position + 3, 3);
        }
    }

    private double[] key(int index) {
        return new double[] {points[3 * index], points[3 * index + 1], points[3 * index + 2]};
    }

    boolean isOpen(int position) {
        return open[position];
    }

    /** Returns the ends of the curve at a position, which are none if it is closed. */
    List<End> of(int position) {
        return open[position] ? List.of(get(2 * position), get(2 * position + 1)) : List.of();
    }

    End get(int index) {
        Vector3 point = Vector3.of(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
        return new End(index, entries.get(index / 2), index % 2 == 0 ? CurveEnd.START : CurveEnd.END, point);
    }

    /** Returns the number of ends. */
    int count() {
        return tree.size();
    }

    /** Returns the end at a place in an order that keeps neighbours together, in which searches are quickest. */
    End at(int place) {
        return get(tree.itemAt(place));
    }

    /** Tells whether another end is within a distance of one. */
    boolean meetsAnother(End end, double distance) {
        return tree.within(PointTree.key(end.point), distance, 2).length == 2;
    }

    /** Returns the other end within a distance of one, if there is exactly one. */
    Optional<End> onlyNeighbour(End end, double distance) {
        int[] found = tree.within(PointTree.key(end.point), distance, 3);
        return found.length == 2 ? Optional.of(get(found[0] == end.index ? found[1] : found[0])) : Optional.empty();
    }

    /** Returns the index of the nearest other end that counts within a distance of one, or −1. */
    int nearest(End end, double distance, Predicate<End> counts) {
        int found = tree.nearest(
                PointTree.key(end.point), distance, index -> index != end.index && counts.test(get(index)));
        return found == PointTree.NONE ? -1 : found;
    }
}
