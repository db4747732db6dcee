package org.batten.geometry.internal.region.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.IndexedStrands;
import org.batten.geometry.internal.region.edge.Strand;
import org.batten.geometry.service.SheetFault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Removes what is drawn twice on one layer. Strands take turns, closed ones first and then the longer ones, and each
 * loses the stretches that lie within the tolerance of what has been kept so far.
 *
 * <p>A closed strand is not cut open for the sake of another: it goes as a whole if it repeats one, and otherwise keeps
 * the edges that they share. Nor is a thin tip or slot an overlap: the two sides of one strand must be equal for that.
 */
public final class Overlaps {
    /** The covers for each edge, on average, beyond which the strands start again in a shuffled order. */
    private static final int COVERS_PER_EDGE = 16;

    private static final int MIN_BUDGET = 10_000;

    /** The part of the progress that the search for suspects takes. */
    private static final double SCREENING = 0.5;

    /** An edge with this many candidates is a suspect. They may be copies of each other, which are gone by its turn. */
    private static final int MAX_SCREENED = 64;

    private static final Comparator<Cover> BY_START = (one, other) -> Double.compare(one.from(), other.from());

    private final Work work;
    private final List<Strand> strands;
    private final IndexedStrands index;

    /** What stays of each edge, by its number. It is null for an edge that was not trimmed. */
    private final List<@Nullable List<Edge>> remains;

    /** What stays of each strand that was trimmed, by identity. */
    private final Map<Strand, List<Strand>> trimmed = new HashMap<>();

    private final List<SheetFault> removed = new ArrayList<>();
    private final List<SheetFault> shared = new ArrayList<>();
    private final Set<Vector3> cuts = new HashSet<>();
    private final BitSet changed = new BitSet();
    private final List<Strand> kept = new ArrayList<>();
    private long covers;

    private Overlaps(List<Strand> strands, Work work) {
        this.work = work;
        this.strands = strands;
        this.index = new IndexedStrands(strands, work.cancellation());
        this.remains = new ArrayList<>(Collections.nCopies(index.size(), null));
    }

    /** Removes the overlaps among strands whose equal ends have been linked. */
    public static Overlaps remove(List<Strand> strands, Work work) {
        record Ranked(Strand strand, boolean closed, double length) {}
        Ranked[] ranked = new Ranked[strands.size()];
        work.share(0, 0).inParallel(ranked.length, i -> {
            Strand strand = strands.get(i);
            ranked[i] = new Ranked(strand, strand.isClosed(), Math.rint(strand.length() / work.precision()));
        });
        Arrays.sort(ranked, (a, b) -> a.closed == b.closed ? Double.compare(b.length, a.length) : a.closed ? -1 : 1);
        List<Strand> order = new ArrayList<>(ranked.length);
        for (Ranked each : ranked) {
            order.add(each.strand);
        }
        Overlaps overlaps = new Overlaps(order, work);
        if (!overlaps.run(true)) {
            // Of many staggered lines, each adds a little and is covered by all before it. Few are kept in a random
            // order.
            Collections.shuffle(order, new Random(1));
            order.sort(Comparator.comparing(strand -> !strand.isClosed()));
            overlaps = new Overlaps(order, work);
            overlaps.run(false);
        }
        for (Strand strand : strands) {
            List<Strand> left = overlaps.trimmed.isEmpty() ? null : overlaps.trimmed.get(strand);
            if (left == null) {
                overlaps.kept.add(strand);
            } else {
                overlaps.kept.addAll(left);
            }
        }
        return overlaps;
    }

    /** Returns what is left, in the order of the input. */
    public List<Strand> kept() {
        return kept;
    }

    /** Returns the stretches that were removed. */
    public List<SheetFault> removed() {
        return removed;
    }

    /** Returns the stretches that two closed strands share, which both keep. */
    public List<SheetFault> shared() {
        return shared;
    }

    /** Returns the ends that trimming made. */
    public Set<Vector3> cuts() {
        return cuts;
    }

    /** Returns the positions in the sheet of the curves that lost something. */
    public BitSet changedSources() {
        return changed;
    }

    /** Returns false if it may give up and did, because it found too many covers. */
    private boolean run(boolean mayGiveUp) {
        boolean[] suspect = suspects();
        Work turns = work.share(SCREENING, 1);
        for (int owner = 0; owner < strands.size(); owner++) {
            if (mayGiveUp && covers > MIN_BUDGET + (long) COVERS_PER_EDGE * index.first(owner)) {
                return false;
            }
            List<List<Cover>> found = new ArrayList<>(index.first(owner + 1) - index.first(owner));
            long before = covers;
            for (int item = index.first(owner); item < index.first(owner + 1); item++) {
                turns.step(item, index.size());
                List<Cover> own = suspect[item] ? coversOf(item) : List.of();
                found.add(own);
                index.tree().setActive(item, !suspect[item] || !isWhollyCovered(own));
            }
            if (covers > before) {
                resolve(owner, found);
                for (int item = index.first(owner); item < index.first(owner + 1); item++) {
                    List<Edge> left = remains.get(item);
                    index.tree().setActive(item, left == null || !left.isEmpty());
                }
            }
        }
        return true;
    }

    /**
     * Tells for each edge whether any earlier one may run along it. Few do in most drawings, and unlike the trimming, this
     * search need not take turns.
     */
    private boolean[] suspects() {
        boolean[] suspect = new boolean[index.size()];
        work.share(0, SCREENING).inParallel(index.size(), place -> {
            int item = index.tree().itemAt(place);
            Edge edge = index.edge(item);
            List<Cover> found = new ArrayList<>(0);
            int[] tried = {0};
            index.tree().overlapping(edge, work.tolerance(), item, other -> {
                if (!index.meetOnlyAtJoint(item, other)) {
                    Cover.find(edge, index.edge(other), other, work, found);
                }
                suspect[item] = !found.isEmpty() || ++tried[0] == MAX_SCREENED;
                return !suspect[item];
            });
        });
        return suspect;
    }

    private List<Cover> coversOf(int item) {
        Edge edge = index.edge(item);
        List<Cover> found = new ArrayList<>(2);
        index.tree().overlapping(edge, work.tolerance(), item, other -> {
            if (!index.meetOnlyAtJoint(item, other)) {
                List<Edge> pieces = remains.get(other);
                for (int i = 0; i < (pieces == null ? 1 : pieces.size()); i++) {
                    Cover.find(edge, pieces == null ? index.edge(other) : pieces.get(i), other, work, found);
                }
            }
            return true;
        });
        found.removeIf(cover -> cover.distance() > work.precision() && isThinFeature(item, cover));
        found.sort(BY_START);
        covers += found.size();
        return found;
    }

    private static boolean isWhollyCovered(List<Cover> found) {
        double reached = 0;
        for (Cover cover : found) {
            reached = cover.from() <= reached ? Math.max(reached, cover.to()) : reached;
        }
        return reached == 1;
    }

    /** Tells whether a cover joins two sides of one strand. An edge that folds back at a strand's end is a double. */
    private boolean isThinFeature(int item, Cover cover) {
        Strand strand = index.strand(item);
        if (index.strand(cover.keeper()) != strand) {
            return false;
        }
        boolean foldedEnd = item - cover.keeper() == 1
                && (index.index(cover.keeper()) == 0 || index.index(item) == strand.size() - 1);
        return strand.isClosed() ? strand.size() > 2 : !cover.sameWay() && !foldedEnd;
    }

    private void resolve(int owner, List<List<Cover>> found) {
        Strand strand = strands.get(owner);
        Predicate<Cover> counts = cover -> true;
        if (strand.isClosed()) {
            int original = mainKeeper(owner, found);
            List<Run> runs = runs(strand, found, cover -> index.owner(cover.keeper()) == original);
            if (repeats(runs)) {
                trim(owner, runs, i -> true);
                return;
            }
            counts = cover -> index.owner(cover.keeper()) == owner;
            for (Run run : runs(strand, found, counts.negate())) {
                if (run.isOverlap(work.tolerance())) {
                    report(run.pieces(), false, shared);
                }
            }
        }
        List<Run> runs = runs(strand, found, counts);
        BitSet overlaps = new BitSet();
        for (int i = 0; i < runs.size(); i++) {
            overlaps.set(i, runs.get(i).isOverlap(work.tolerance()));
        }
        if (!overlaps.isEmpty()) {
            // A shifted copy of a polyline sticks out a little at each corner.
            trim(
                    owner,
                    runs,
                    i -> overlaps.get(i)
                            || i > 0
                                    && overlaps.get(i - 1)
                                    && overlaps.get(i + 1)
                                    && runs.get(i).isWithin(work.tolerance()));
        }
    }

    /** Tells whether some of a strand's runs are covered, and none sticks out by more than the tolerance. */
    private boolean repeats(List<Run> runs) {
        boolean covered = false;
        for (Run run : runs) {
            if (!run.isCovered() && !run.isWithin(work.tolerance())) {
                return false;
            }
            covered |= run.isCovered();
        }
        return covered;
    }

    private List<Run> runs(Strand strand, List<List<Cover>> found, Predicate<Cover> counts) {
        return Run.of(strand, found, counts, work.precision());
    }

    /** Returns the other strand that covers the greatest length of one, or −1. */
    private int mainKeeper(int owner, List<List<Cover>> found) {
        Map<Integer, Double> lengths = new HashMap<>();
        for (int i = 0; i < found.size(); i++) {
            for (Cover cover : found.get(i)) {
                double length =
                        (cover.to() - cover.from()) * strands.get(owner).edge(i).length();
                lengths.merge(index.owner(cover.keeper()), length, Double::sum);
            }
        }
        lengths.remove(owner);
        return lengths.isEmpty()
                ? -1
                : Collections.max(lengths.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    /** Removes some of a strand's runs. An edge that loses nothing stays the object that it is. */
    private void trim(int owner, List<Run> runs, IntPredicate goes) {
        int first = index.first(owner);
        List<Run.Piece> gone = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            if (goes.test(i)) {
                gone.addAll(runs.get(i).pieces());
            }
        }
        for (Run.Piece piece : gone) {
            remains.set(first + piece.index(), new ArrayList<>(0));
            changed.set(piece.edge().source());
        }
        report(gone, true, removed);
        List<Strand> left = new ArrayList<>(0);
        List<Edge> edges = new ArrayList<>();
        int previous = -1;
        for (int i = 0; i <= runs.size(); i++) {
            if (i == runs.size() || goes.test(i)) {
                if (!edges.isEmpty()) {
                    left.add(new Strand(edges, false));
                    edges = new ArrayList<>();
                }
                continue;
            }
            List<Run.Piece> pieces = runs.get(i).pieces();
            if (i > 0 && goes.test(i - 1)) {
                cuts.add(pieces.get(0).edge().start());
            }
            if (i + 1 < runs.size() && goes.test(i + 1)) {
                cuts.add(pieces.get(pieces.size() - 1).edge().end());
            }
            for (Run.Piece piece : pieces) {
                List<Edge> parts = remains.get(first + piece.index());
                if (parts != null) {
                    parts.add(piece.edge());
                    edges.add(piece.edge());
                } else if (piece.index() != previous) {
                    edges.add(index.edge(first + piece.index()));
                }
                previous = piece.index();
            }
        }
        trimmed.put(strands.get(owner), left);
    }

    /** Adds one fault for the covered pieces of each curve, naming the curve that covers the longest of them. */
    private void report(List<Run.Piece> pieces, boolean mendable, List<SheetFault> faults) {
        Map<Integer, List<Run.Piece>> bySource = new LinkedHashMap<>(2);
        for (Run.Piece piece : pieces) {
            if (piece.keeper() >= 0) {
                bySource.computeIfAbsent(piece.edge().source(), source -> new ArrayList<>())
                        .add(piece);
            }
        }
        bySource.forEach((source, own) -> {
            Run.Piece longest = own.get(0);
            double length = 0;
            for (Run.Piece piece : own) {
                longest = piece.edge().length() > longest.edge().length() ? piece : longest;
                length += piece.edge().length();
            }
            int keeper = index.edge(longest.keeper()).source();
            faults.add(new SheetFault(
                    SheetFault.Kind.OVERLAP,
                    keeper == source ? List.of(source) : List.of(source, keeper),
                    longest.edge().point(0.5),
                    length,
                    mendable ? OptionalDouble.of(work.tolerance()) : OptionalDouble.empty()));
        });
    }
}
