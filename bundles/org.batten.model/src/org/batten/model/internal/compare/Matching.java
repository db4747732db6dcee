package org.batten.model.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.batten.geometry.AllCores;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.Deviation;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.check.Comparison.Item;
import org.batten.model.check.Comparison.Kind;
import org.batten.model.internal.index.PointTree;
import org.batten.model.internal.index.ShapeIndex;
import org.batten.model.internal.index.SpatialOrder;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Accounts for the curves of two documents, in three steps: those of equal shape, those that make the same shape but
 * are divided otherwise, and those that have a changed counterpart. What is left was added or removed.
 */
final class Matching {
    /** A curve whose box moved by more than this part of its size is a counterpart only by name. */
    private static final double NEAR = 0.25;

    /** The positions of a curve of each document, and how far apart their boxes are. */
    private record Pair(int before, int after, double shift) {}

    private final CurveAnalysis analysis;
    private final double tolerance;
    private final Progress progress;
    private final CurveDocument first;
    private final CurveDocument second;
    private final List<CurveEntry> before;
    private final List<CurveEntry> after;

    /** The curves that are not accounted for yet. */
    private final BitSet freeBefore = new BitSet();

    private final BitSet freeAfter = new BitSet();

    /**
     * For each earlier curve: the position of the later one of its name or −1, and their deviation once it is known.
     */
    private final int[] namesakes;

    private final @Nullable Deviation[] measured;
    private final List<Item> items = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Matching(CurveAnalysis analysis, CurveDocument first, CurveDocument second, double tolerance, Progress progress) {
        this.analysis = analysis;
        this.tolerance = tolerance;
        this.progress = progress;
        this.first = first;
        this.second = second;
        this.before = first.entries();
        this.after = second.entries();
        freeBefore.set(0, before.size());
        freeAfter.set(0, after.size());
        Map<String, Integer> byName = new HashMap<>(2 * after.size());
        for (int i = 0; i < after.size(); i++) {
            byName.putIfAbsent(after.get(i).name(), i);
        }
        namesakes = new int[before.size()];
        AllCores.forEach(
                namesakes.length,
                i -> namesakes[i] = byName.getOrDefault(before.get(i).name(), -1));
        measured = new Deviation[before.size()];
    }

    List<Item> items() {
        pairEqualNamesakes();
        pairEqual();
        progress.report(0.4);
        setAsideRedivided();
        progress.report(0.6);
        pairChanged();
        freeBefore.stream().forEach(i -> add(Kind.REMOVED, i, -1));
        freeAfter.stream().forEach(i -> add(Kind.ADDED, -1, i));
        return items;
    }

    /** Returns what {@link #items} had to leave undecided. */
    List<String> warnings() {
        return warnings;
    }

    /** Adds an item without a deviation. A position of −1 stands for no curve. */
    private void add(Kind kind, int earlier, int later) {
        items.add(new Item(
                kind,
                earlier < 0 ? Optional.empty() : Optional.of(before.get(earlier)),
                later < 0 ? Optional.empty() : Optional.of(after.get(later)),
                Optional.empty()));
    }

    /** Takes two curves if both are free, and tells whether they were. */
    private boolean take(int earlier, int later) {
        boolean free = freeBefore.get(earlier) && freeAfter.get(later);
        if (free) {
            freeBefore.clear(earlier);
            freeAfter.clear(later);
        }
        return free;
    }

    private void pairEqualNamesakes() {
        int[] equal = IntStream.range(0, before.size())
                .parallel()
                .filter(i -> namesakes[i] >= 0
                        && ShapeIndex.couldBeEqual(
                                before.get(i).curve(), after.get(namesakes[i]).curve(), tolerance)
                        && deviation(i, namesakes[i]).distance() <= tolerance)
                .toArray();
        for (int i : equal) {
            if (take(i, namesakes[i])) {
                add(Kind.SAME, i, namesakes[i]);
            }
        }
    }

    /** Searches on all cores first. Only a curve whose match has gone to an earlier one is searched for again. */
    private void pairEqual() {
        int[] earlier = freeBefore.stream().toArray();
        ShapeIndex shapes = new ShapeIndex(after, freeAfter.stream().toArray(), analysis, tolerance);
        IntUnaryOperator search = i -> shapes.first(before.get(i), after.size(), progress)
                .map(ShapeIndex.Match::position)
                .orElse(-1);
        int[] matches = Arrays.stream(earlier)
                .parallel()
                .map(i -> differsFromOnlyCandidate(i) ? -1 : search.applyAsInt(i))
                .toArray();
        for (int k = 0; k < earlier.length; k++) {
            int match = matches[k] < 0 || freeAfter.get(matches[k]) ? matches[k] : search.applyAsInt(earlier[k]);
            if (match >= 0 && take(earlier[k], match)) {
                shapes.remove(match);
                add(Kind.SAME, earlier[k], match);
            }
        }
    }

    /** Spares a second measuring where one long curve was edited. */
    private boolean differsFromOnlyCandidate(int earlier) {
        int namesake = namesakes[earlier];
        return measured[earlier] != null && freeAfter.nextSetBit(0) == namesake && freeAfter.length() == namesake + 1;
    }

    private void setAsideRedivided() {
        if (freeBefore.isEmpty() || freeAfter.isEmpty() || freeBefore.cardinality() + freeAfter.cardinality() == 2) {
            return;
        }
        int[] earlier = SpatialOrder.of(first, freeBefore.stream().toArray());
        int[] later = SpatialOrder.of(second, freeAfter.stream().toArray());
        Optional<BitSet> covered =
                MutualCover.of(curves(before, earlier), curves(after, later), analysis, tolerance, progress);
        if (covered.isEmpty()) {
            warnings.add(
                    "too many curves cross close together to tell which were only divided anew; any such are listed as differences");
            return;
        }
        BitSet sameBefore = new BitSet();
        BitSet sameAfter = new BitSet();
        covered.get().stream().forEach(k -> {
            if (k < earlier.length) {
                sameBefore.set(earlier[k]);
            } else {
                sameAfter.set(later[k - earlier.length]);
            }
        });
        freeBefore.andNot(sameBefore);
        freeAfter.andNot(sameAfter);
        sameBefore.stream().forEach(i -> add(Kind.SAME, i, -1));
        sameAfter.stream().forEach(i -> add(Kind.SAME, -1, i));
    }

    private static List<Curve> curves(List<CurveEntry> entries, int[] positions) {
        return AllCores.map(positions.length, i -> entries.get(positions[i]).curve());
    }

    /** Names can be mere positions in a file, so a curve nearby outranks a namesake far away. */
    private void pairChanged() {
        List<Pair> pairs = new ArrayList<>();
        pairNamesakes(pair -> pair.shift <= reach(pair.before), pairs);
        pairNearest(pairs);
        pairNamesakes(pair -> true, pairs);
        items.addAll(AllCores.map(pairs.size(), i -> {
            Pair pair = pairs.get(i);
            return new Item(
                    Kind.CHANGED,
                    Optional.of(before.get(pair.before)),
                    Optional.of(after.get(pair.after)),
                    Optional.of(deviation(pair.before, pair.after)));
        }));
    }

    private double reach(int earlier) {
        return NEAR * before.get(earlier).curve().bounds().size();
    }

    private void pairNamesakes(Predicate<Pair> counts, List<Pair> pairs) {
        for (int i : freeBefore.stream().filter(i -> namesakes[i] >= 0).toArray()) {
            Pair pair = pair(i, namesakes[i]);
            if (counts.test(pair) && take(i, pair.after)) {
                pairs.add(pair);
            }
        }
    }

    /** Gives each curve its nearest, the nearest pairs first. Those that lose theirs then get the nearest free one. */
    private void pairNearest(List<Pair> pairs) {
        PointTree all = freeBoxes();
        int[] earlier = freeBefore.stream().toArray();
        List<Pair> wanted = new ArrayList<>(AllCores.map(earlier.length, k -> {
            int later = nearest(earlier[k], all);
            return later == PointTree.NONE ? new Pair(earlier[k], later, 0) : pair(earlier[k], later);
        }));
        wanted.removeIf(pair -> pair.after == PointTree.NONE);
        wanted.sort((one, other) -> Double.compare(one.shift, other.shift));
        List<Pair> found = new ArrayList<>();
        for (Pair pair : wanted) {
            if (take(pair.before, pair.after)) {
                found.add(pair);
            }
        }
        PointTree left = freeBoxes();
        for (Pair pair : wanted) {
            int later = freeBefore.get(pair.before) ? nearest(pair.before, left) : PointTree.NONE;
            if (later != PointTree.NONE && take(pair.before, later)) {
                left.remove(later);
                found.add(pair(pair.before, later));
            }
        }
        found.sort((one, other) -> Integer.compare(one.before, other.before));
        pairs.addAll(found);
    }

    private PointTree freeBoxes() {
        return new PointTree(
                freeAfter.stream().toArray(),
                2,
                i -> PointTree.key(after.get(i).curve().bounds()));
    }

    private int nearest(int earlier, PointTree boxes) {
        progress.check();
        return boxes.nearest(PointTree.key(before.get(earlier).curve().bounds()), reach(earlier), other -> true);
    }

    private Pair pair(int earlier, int later) {
        return new Pair(
                earlier,
                later,
                ShapeIndex.shift(before.get(earlier).curve(), after.get(later).curve()));
    }

    private Deviation deviation(int earlier, int later) {
        progress.check();
        Deviation known = later == namesakes[earlier] ? measured[earlier] : null;
        if (known == null) {
            known = ShapeIndex.deviation(
                    before.get(earlier).curve(), after.get(later).curve(), analysis, tolerance, progress);
            measured[earlier] = later == namesakes[earlier] ? known : null;
        }
        return known;
    }
}
