package org.batten.model.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.batten.geometry.AllCores;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.CurveLocator;
import org.batten.model.Progress;

/**
 * Finds the greatest parts of two lists of curves that cover each other, and so are one shape divided in two ways. A
 * curve that is not covered drops out, and those that it helped to cover are tested again. Curves are numbered through
 * both lists.
 */
final class MutualCover {
    /** Curves are tested again in their order along this direction, which no drawing favours. */
    private static final Vector3 SWEEP = Vector3.of(0.83, 0.47, 0.29);

    /**
     * The {@linkplain CurveLocator#effort effort} at which the search is given up. Where thousands of long curves cross
     * within a few tolerances of each other, no index tells them apart, and it would take hours.
     */
    private static final long MAX_EFFORT = 2_000_000;

    private final List<Curve> curves;
    private final int firstCount;
    private final CurveLocator first;
    private final CurveLocator second;
    private final Progress progress;
    private final BitSet covered = new BitSet();

    private MutualCover(
            List<Curve> curves, int firstCount, CurveLocator first, CurveLocator second, Progress progress) {
        this.curves = curves;
        this.firstCount = firstCount;
        this.first = first;
        this.second = second;
        this.progress = progress;
    }

    /** Returns the numbers of the curves that cover each other, or nothing if the search would take too long. */
    static Optional<BitSet> of(
            List<Curve> first, List<Curve> second, CurveAnalysis analysis, double tolerance, Progress progress) {
        CurveLocator inFirst = analysis.locator(first, tolerance, progress);
        // Only the later curves that the earlier ones cover can help to cover those, and often there are none.
        List<Optional<int[]>> covers = covers(second, inFirst, progress);
        if (inFirst.effort() > MAX_EFFORT) {
            return Optional.empty();
        }
        int[] likely = IntStream.range(0, second.size())
                .filter(i -> covers.get(i).isPresent())
                .toArray();
        BitSet result = new BitSet();
        if (likely.length > 0) {
            List<Curve> later = Arrays.stream(likely).mapToObj(second::get).toList();
            CurveLocator inLater = analysis.locator(later, tolerance, progress);
            List<Curve> all = new ArrayList<>(first);
            all.addAll(later);
            List<Optional<int[]>> allCovers = new ArrayList<>(covers(first, inLater, progress));
            if (inLater.effort() > MAX_EFFORT) {
                return Optional.empty();
            }
            Arrays.stream(likely).forEach(i -> allCovers.add(covers.get(i)));
            new MutualCover(all, first.size(), inFirst, inLater, progress)
                    .narrow(allCovers).stream()
                            .forEach(i -> result.set(i < first.size() ? i : first.size() + likely[i - first.size()]));
        }
        return Optional.of(result);
    }

    /** Returns the curves' covers. They are incomplete if the locator's effort ends above the limit. */
    private static List<Optional<int[]>> covers(List<Curve> curves, CurveLocator others, Progress progress) {
        return AllCores.map(
                curves.size(),
                i -> others.effort() > MAX_EFFORT ? Optional.empty() : others.cover(curves.get(i), progress));
    }

    private BitSet narrow(List<Optional<int[]>> covers) {
        for (int i = 0; i < covers.size(); i++) {
            covered.set(i, covers.get(i).isPresent());
        }
        if (covered.cardinality() == curves.size()) {
            return covered;
        }
        Map<Integer, List<Integer>> dependants = new HashMap<>();
        covered.stream().forEach(i -> note(i, covers.get(i).orElseThrow(), dependants));
        double[] places = curves.stream()
                .mapToDouble(curve -> curve.bounds().center().dot(SWEEP))
                .toArray();
        NavigableSet<Integer> doubtful = new TreeSet<>(
                Comparator.<Integer>comparingDouble(i -> places[i]).thenComparingInt(i -> i));
        for (int i = covered.nextClearBit(0); i < curves.size(); i = covered.nextClearBit(i + 1)) {
            drop(i, dependants, doubtful);
        }
        // A row of staggered curves drops out from its end, which a sweep follows with one test for each curve.
        for (; !doubtful.isEmpty(); doubtful = doubtful.descendingSet()) {
            for (Integer i = doubtful.first(); i != null; i = doubtful.higher(i)) {
                doubtful.remove(i);
                Optional<int[]> cover = cover(i);
                if (cover.isPresent()) {
                    note(i, cover.get(), dependants);
                } else {
                    drop(i, dependants, doubtful);
                }
            }
        }
        return covered;
    }

    /** An end that lies on no other curve settles most cases cheaply. */
    private Optional<int[]> cover(int number) {
        Curve curve = curves.get(number);
        CurveLocator others = number < firstCount ? second : first;
        return others.passes(curve.startPoint(), any -> true) && others.passes(curve.endPoint(), any -> true)
                ? others.cover(curve, progress)
                : Optional.empty();
    }

    private void note(int curve, int[] cover, Map<Integer, List<Integer>> dependants) {
        for (int other : cover) {
            dependants
                    .computeIfAbsent(curve < firstCount ? firstCount + other : other, key -> new ArrayList<>(2))
                    .add(curve);
        }
    }

    private void drop(int curve, Map<Integer, List<Integer>> dependants, Set<Integer> doubtful) {
        progress.check();
        covered.clear(curve);
        (curve < firstCount ? first : second).remove(curve < firstCount ? curve : curve - firstCount);
        for (int dependant : dependants.getOrDefault(curve, List.of())) {
            if (covered.get(dependant)) {
                doubtful.add(dependant);
            }
        }
    }
}
