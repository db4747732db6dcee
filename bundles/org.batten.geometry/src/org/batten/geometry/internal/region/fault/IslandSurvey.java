package org.batten.geometry.internal.region.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.BoxIndex;
import org.batten.geometry.Cancellation;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.internal.math.Require;
import org.batten.geometry.service.Sheet;
import org.batten.geometry.service.SheetFault;
import org.batten.geometry.service.SheetSurvey;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Searches each of a sheet's {@link Islands} on its own, on all cores. An edit leaves most islands as they were, and
 * only the pairing of loose ends is done again for the whole sheet.
 */
public final class IslandSurvey implements SheetSurvey {
    /** An island of this many curves reports its own progress, and smaller ones report once for so many curves. */
    private static final int CURVES_PER_REPORT = 4096;

    private final double tolerance;
    private final double shortest;

    /** The islands in the order of their first curves, and the number of each curve's island. */
    private final Island[] islands;

    private final int[] islandOf;
    private final List<SheetFault> faults;

    private IslandSurvey(double tolerance, double shortest, Island[] islands, int[] islandOf, List<SheetFault> faults) {
        this.tolerance = tolerance;
        this.shortest = shortest;
        this.islands = islands;
        this.islandOf = islandOf;
        this.faults = faults;
    }

    /** Surveys a sheet. With a {@code shortest} of 0, no segment is short. */
    public static IslandSurvey of(Sheet sheet, double shortest, Cancellation cancellation, DoubleConsumer progress) {
        int[] origins = new int[sheet.curves().size()];
        Arrays.fill(origins, -1);
        return new IslandSurvey(sheet.tolerance(), shortest, new Island[0], new int[0], List.of())
                .after(sheet, origins, cancellation, progress);
    }

    @Override
    public List<SheetFault> faults() {
        return faults;
    }

    @Override
    public IslandSurvey after(Sheet edited, int[] origins, Cancellation cancellation, DoubleConsumer progress) {
        Require.count(
                "origins",
                origins.length,
                edited.curves().size(),
                edited.curves().size() + " curves");
        boolean[] intact = intactIslands(edited, origins);
        int[] loose = IntStream.range(0, origins.length)
                .filter(i -> origins[i] < 0 || !intact[islandOf[origins[i]]])
                .toArray();
        int[] groups = Islands.among(edited, loose, cancellation);

        // The old islands and then the new groups get their numbers in the order of their first curves.
        int[] numbers = new int[islands.length + loose.length];
        Arrays.fill(numbers, -1);
        int[] nextIslandOf = new int[origins.length];
        List<@Nullable Island> known = new ArrayList<>();
        for (int curve = 0, at = 0; curve < origins.length; curve++) {
            int key =
                    at < loose.length && loose[at] == curve ? islands.length + groups[at++] : islandOf[origins[curve]];
            if (numbers[key] < 0) {
                numbers[key] = known.size();
                known.add(key < islands.length ? islands[key] : null);
            }
            nextIslandOf[curve] = numbers[key];
        }
        Search search = new Search(edited, nextIslandOf, known.size(), cancellation);
        Island[] found = search.complete(known, loose.length, progress);
        return new IslandSurvey(edited.tolerance(), shortest, found, nextIslandOf, search.faults(found));
    }

    /** Tells for each island whether it has kept all its curves, and no new curve is near it. */
    private boolean[] intactIslands(Sheet edited, int[] origins) {
        int[] kept = new int[islands.length];
        List<Box> zones = new ArrayList<>();
        for (int curve = 0, previous = -1; curve < origins.length; curve++) {
            if (origins[curve] != -1) {
                previous = Require.between("the origin of a curve", origins[curve], previous + 1, islandOf.length - 1);
                kept[islandOf[previous]]++;
            } else if (islands.length > 0) {
                zones.addAll(Islands.zones(edited.curves().get(curve), tolerance));
            }
        }
        BoxIndex added = BoxIndex.of(zones);
        boolean[] intact = new boolean[islands.length];
        for (int i = 0; i < intact.length; i++) {
            intact[i] = edited.tolerance() == tolerance
                    && kept[i] == islands[i].size()
                    && !added.anyIntersecting(islands[i].box());
        }
        return intact;
    }

    private final class Search {
        private final Sheet sheet;
        private final Cancellation cancellation;

        /** The curves of island i are those in {@code members} from {@code offsets[i]} up to {@code offsets[i + 1]}. */
        private final int[] members;

        private final int[] offsets;

        Search(Sheet sheet, int[] islandOfCurve, int count, Cancellation cancellation) {
            this.sheet = sheet;
            this.cancellation = cancellation;
            members = new int[islandOfCurve.length];
            offsets = new int[count + 1];
            for (int island : islandOfCurve) {
                offsets[island + 1]++;
            }
            for (int i = 0; i < count; i++) {
                offsets[i + 1] += offsets[i];
            }
            int[] filled = offsets.clone();
            for (int curve = 0; curve < members.length; curve++) {
                members[filled[islandOfCurve[curve]]++] = curve;
            }
        }

        /**
         * Searches the islands that are not known. They are handed out in order, so the first ones get their crossings.
         */
        Island[] complete(List<@Nullable Island> known, int curves, DoubleConsumer progress) {
            Island[] found = known.toArray(new Island[0]);
            int[] missing = IntStream.range(0, found.length)
                    .filter(i -> known.get(i) == null)
                    .toArray();
            AtomicInteger done = new AtomicInteger();
            AtomicInteger crossings = new AtomicInteger();
            DoubleConsumer rising = rising(progress);
            AllCores.forEach(missing.length, turn -> {
                int i = missing[turn];
                int size = offsets[i + 1] - offsets[i];
                boolean reports = size >= CURVES_PER_REPORT || missing.length == 1;
                found[i] = search(i, crossings.get() < Crossings.MAX_PLACES, part -> {
                    if (reports) {
                        rising.accept((done.get() + part * size) / curves);
                    }
                });
                found[i].crossings()
                        .filter(list -> !list.isEmpty())
                        .ifPresent(list -> crossings.addAndGet(list.size()));
                int total = done.addAndGet(size);
                if (total % CURVES_PER_REPORT < size) {
                    rising.accept((double) total / curves);
                }
            });
            return found;
        }

        /** Passes on the reports of several threads one at a time, and never a smaller one after a greater. */
        private static DoubleConsumer rising(DoubleConsumer progress) {
            double[] reached = {0};
            return fraction -> {
                synchronized (reached) {
                    reached[0] = Math.max(reached[0], Math.min(fraction, 1));
                    progress.accept(reached[0]);
                }
            };
        }

        private Island search(int island, boolean forCrossings, DoubleConsumer progress) {
            List<Curve> curves = new ArrayList<>();
            List<String> layers = new ArrayList<>();
            for (int at = offsets[island]; at < offsets[island + 1]; at++) {
                curves.add(sheet.curves().get(members[at]));
                layers.add(sheet.layers().get(members[at]));
            }
            return Island.search(
                    new Sheet(curves, layers, sheet.tolerance()), shortest, forCrossings, cancellation, progress);
        }

        /**
         * Lists the faults by the sheet's positions. An island whose crossings are needed after all is searched again.
         */
        List<SheetFault> faults(Island[] found) {
            List<SheetFault> all = new ArrayList<>();
            List<SheetFault> crossings = new ArrayList<>();
            Map<String, List<LooseEnd>> ends = new LinkedHashMap<>();
            for (int i = 0; i < found.length; i++) {
                cancellation.check();
                for (SheetFault fault : found[i].faults()) {
                    all.add(inSheet(fault, i));
                }
                for (LooseEnd end : found[i].ends()) {
                    int curve = members[offsets[i] + end.curve()];
                    ends.computeIfAbsent(sheet.layers().get(curve), layer -> new ArrayList<>())
                            .add(end.withCurve(curve));
                }
                if (crossings.size() < Crossings.MAX_PLACES) {
                    found[i] = found[i].crossings().isPresent() ? found[i] : search(i, true, part -> {});
                    for (SheetFault fault : found[i].crossings().orElseThrow()) {
                        crossings.add(inSheet(fault, i));
                    }
                }
            }
            ends.values().forEach(layer -> OpenEnds.pair(layer, cancellation, all));
            all.addAll(crossings.subList(0, Math.min(crossings.size(), Crossings.MAX_PLACES)));
            return List.copyOf(all);
        }

        private SheetFault inSheet(SheetFault fault, int island) {
            Integer[] curves = new Integer[fault.curves().size()];
            Arrays.setAll(curves, i -> members[offsets[island] + fault.curves().get(i)]);
            return new SheetFault(fault.kind(), List.of(curves), fault.place(), fault.size(), fault.mendTolerance());
        }
    }
}
