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
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

    /** The inner point of a curve to be tested, as a part of its domain. Other curves are seldom there by design. */
    private static final double INSIDE = 0.382;

    /** The number of curves that are tried first, to choose how to go on. */
    private static final int SAMPLE = 33;

    /**
     * Where thousands of long curves cross within a few tolerances of each other, no index tells them apart, and the
     * search would take hours. It is left out if it has to look at more edges than this for each curve, and in all.
     */
    private static final int EDGES_PER_CURVE = 200;

    private static final int MAX_EDGES = 10_000_000;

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
        AtomicLong seen = new AtomicLong();
        int tried = second.size() < SAMPLE * SAMPLE ? 0 : SAMPLE;
        long passed = IntStream.range(0, tried)
                .mapToObj(i -> second.get((int) (second.size() * (i * INSIDE % 1))))
                .filter(curve -> passesProbes(inFirst, curve, other -> seen.incrementAndGet() > 0, progress))
                .count();
        if (seen.get() / SAMPLE > Math.max(EDGES_PER_CURVE, MAX_EDGES / second.size())) {
            return Optional.empty();
        }
        // Only the later curves that the earlier ones cover can help to cover those, and often there are none.
        List<Optional<int[]>> covers = second.parallelStream()
                .map(curve -> 2 * passed > tried || passesProbes(inFirst, curve, other -> true, progress)
                        ? inFirst.cover(curve, progress)
                        : Optional.<int[]>empty())
                .toList();
        int[] likely = IntStream.range(0, second.size())
                .filter(i -> covers.get(i).isPresent())
                .toArray();
        BitSet result = new BitSet();
        if (likely.length > 0) {
            List<Curve> later = Arrays.stream(likely).mapToObj(second::get).toList();
            CurveLocator inLater = analysis.locator(later, tolerance, progress);
            List<Curve> all = new ArrayList<>(first);
            all.addAll(later);
            List<Optional<int[]>> allCovers = new ArrayList<>(first.parallelStream()
                    .map(curve -> inLater.cover(curve, progress))
                    .toList());
            Arrays.stream(likely).forEach(i -> allCovers.add(covers.get(i)));
            new MutualCover(all, first.size(), inFirst, inLater, progress)
                    .narrow(allCovers).stream()
                            .forEach(i -> result.set(i < first.size() ? i : first.size() + likely[i - first.size()]));
        }
        return Optional.of(result);
    }

    /** One point that lies on no other curve settles most cases cheaply. */
    private static boolean passesProbes(CurveLocator others, Curve curve, IntPredicate counts, Progress progress) {
        progress.check();
        return others.passes(curve.startPoint(), counts)
                && others.passes(curve.endPoint(), counts)
                && others.passes(curve.point(curve.start() + INSIDE * (curve.end() - curve.start())), counts);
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
                Optional<int[]> cover =
                        passesProbes(othersOf(i), curves.get(i), other -> true, progress) ? cover(i) : Optional.empty();
                if (cover.isPresent()) {
                    note(i, cover.get(), dependants);
                } else {
                    drop(i, dependants, doubtful);
                }
            }
        }
        return covered;
    }

    private Optional<int[]> cover(int curve) {
        return othersOf(curve).cover(curves.get(curve), progress);
    }

    private CurveLocator othersOf(int curve) {
        return curve < firstCount ? second : first;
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
