package org.batten.model.internal.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.Deviation;
import org.batten.geometry.service.Projector;
import org.batten.model.CurveEntry;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds curves of the same shape as another. Equal shapes have equal tight boxes, so few need measuring. Where many
 * different shapes share a box, their distances from some points in it tell them apart. Any number of threads may
 * search while none removes a curve.
 */
public final class ShapeIndex {
    /** Distances are measured to this part of the tolerance. */
    public static final double ACCURACY = 0.1;

    /** The corners of the boxes of equal shapes are at most this many tolerances apart: √3, and the accuracy. */
    private static final double CORNERS = 2;

    /** After this many curves with the same box have differed, a search goes on among those with the same distances. */
    private static final int CROWD = 3;

    /** The points from which distances are taken, in parts of a box. */
    private static final double[][] PROBES = {{0.21, 0.73, 0.4}, {0.77, 0.31, 0.6}, {0.47, 0.56, 0.15}};

    /** A distance from a probe differs by at most three tolerances, so three such, divided by this, are within two. */
    private static final double PROBE_SPREAD = 3;

    /**
     * A curve of the same shape.
     *
     * @param position its position in the list
     * @param distance the Hausdorff distance
     */
    public record Match(int position, double distance) {}

    private final List<CurveEntry> entries;
    private final int[] positions;
    private final CurveAnalysis analysis;
    private final double tolerance;
    private final PointTree boxes;
    private volatile @Nullable PointTree signatures;

    /** For curves in a crowd: the point at which each last differed from another, and what measures to each. */
    private final Map<CurveEntry, Vector3> witnesses = new ConcurrentHashMap<>();

    private final Map<CurveEntry, Projector> projectors = new ConcurrentHashMap<>();
    private final BitSet removed = new BitSet();

    /** Indexes the entries at some positions of a list, which must rise. */
    public ShapeIndex(List<CurveEntry> entries, int[] positions, CurveAnalysis analysis, double tolerance) {
        this.entries = entries;
        this.positions = positions;
        this.analysis = analysis;
        this.tolerance = tolerance;
        this.boxes = new PointTree(positions, 2, i -> boxKey(entries.get(i)));
    }

    private static double[] boxKey(CurveEntry entry) {
        return PointTree.key(entry.curve().bounds());
    }

    /** Returns how far the corners of two curves' boxes are apart, at most. */
    public static double shift(Curve first, Curve second) {
        Box a = first.bounds();
        Box b = second.bounds();
        return Math.max(a.min().distance(b.min()), a.max().distance(b.max()));
    }

    /** Tells whether two curves' boxes allow them to be the same shape. */
    public static boolean couldBeEqual(Curve first, Curve second, double tolerance) {
        return shift(first, second) <= CORNERS * tolerance;
    }

    /** Returns the Hausdorff distance between two curves, accurately enough to compare it with a tolerance. */
    public static Deviation deviation(
            Curve first, Curve second, CurveAnalysis analysis, double tolerance, Cancellation cancellation) {
        return shift(first, second) == 0 && first.equals(second)
                ? new Deviation(0, 0, first.startPoint(), second.startPoint())
                : analysis.deviation(List.of(first), List.of(second), ACCURACY * tolerance, cancellation);
    }

    /** Returns the first curve before a position that has the same shape as an entry. */
    public Optional<Match> first(CurveEntry entry, int before, Cancellation cancellation) {
        PointTree tree = boxes;
        double[] key = boxKey(entry);
        for (int tried = 0, i = -1; ; tried++) {
            cancellation.check();
            if (tried == CROWD) {
                tree = signatures();
                key = signature(entry);
            }
            i = tree.next(key, CORNERS * tolerance, i, before);
            if (i == PointTree.NONE) {
                return Optional.empty();
            }
            CurveEntry other = entries.get(i);
            if (tried < CROWD || !differsAtWitness(entry, other) && !differsAtWitness(other, entry)) {
                Deviation deviation = deviation(other.curve(), entry.curve(), analysis, tolerance, cancellation);
                if (deviation.distance() <= tolerance) {
                    return Optional.of(new Match(i, deviation.distance()));
                }
                if (tried >= CROWD) {
                    witnesses.put(other, deviation.onFirst());
                    witnesses.put(entry, deviation.onSecond());
                }
            }
        }
    }

    /** Tells whether a curve's witness is so far from another curve that measuring could not find them equal. */
    private boolean differsAtWitness(CurveEntry entry, CurveEntry other) {
        Vector3 witness = witnesses.get(entry);
        return witness != null
                && projectors
                                .computeIfAbsent(other, key -> analysis.projector(key.curve()))
                                .closest(witness)
                                .distance()
                        > (1 + ACCURACY) * tolerance + other.curve().bounds().tolerance(Curve.PRECISION);
    }

    private PointTree signatures() {
        PointTree known = signatures;
        return known == null ? indexCrowds() : known;
    }

    /** Indexes each curve that a search in a crowd could still meet, since the crowd is then near that curve too. */
    private synchronized PointTree indexCrowds() {
        PointTree known = signatures;
        if (known == null) {
            int[] crowded = Arrays.stream(positions)
                    .filter(i -> !removed.get(i)
                            && boxes.within(boxKey(entries.get(i)), 2 * CORNERS * tolerance, CROWD).length == CROWD)
                    .toArray();
            known = new PointTree(crowded, 3, i -> signature(entries.get(i)));
            signatures = known;
        }
        return known;
    }

    private double[] signature(CurveEntry entry) {
        double[] box = boxKey(entry);
        double[] key = Arrays.copyOf(box, box.length + PROBES.length);
        Projector projector = analysis.projector(entry.curve());
        for (int i = 0; i < PROBES.length; i++) {
            double[] at = PROBES[i].clone();
            Arrays.setAll(at, k -> box[k] + at[k] * (box[3 + k] - box[k]));
            key[box.length + i] =
                    projector.closest(Vector3.of(at[0], at[1], at[2])).distance() / PROBE_SPREAD;
        }
        return key;
    }

    /** Leaves the curve at a position out of all later searches. */
    public void remove(int position) {
        removed.set(position);
        boxes.remove(position);
        PointTree known = signatures;
        if (known != null) {
            known.remove(position);
        }
    }
}
