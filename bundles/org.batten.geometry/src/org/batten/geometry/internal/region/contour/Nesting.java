package org.batten.geometry.internal.region.contour;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.batten.geometry.Box;
import org.batten.geometry.BoxIndex;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.region.edge.Plane;
import org.batten.geometry.internal.region.edge.Strand;
import org.batten.geometry.internal.region.graph.Work;
import org.batten.geometry.service.Contour;
import org.batten.geometry.service.Part;

/** Nests loops into parts and holes. A loop's parent is the smallest loop of its plane that contains it. */
public final class Nesting {
    /** A loop that touches another at this many spread places is taken to lie on it, and so not inside it. */
    private static final int PROBES = 32;

    /** Steps by the golden ratio spread any number of probes evenly. */
    private static final double GOLDEN = 0.6180339887498949;

    /** The first limit in the search for a parent, which is enough unless loops are deeply nested. */
    private static final int FEW_BOXES = 16;

    private final Work work;

    /** By falling area, so that a loop comes after all that can contain it. */
    private final List<Loop> loops = new ArrayList<>();

    private final List<Box> boxes = new ArrayList<>();
    private final NavigableMap<Double, Plane> levels = new TreeMap<>();
    private final List<Plane> slanted = new ArrayList<>();
    private final Map<Integer, Enclosure> enclosures = new HashMap<>();

    private Nesting(List<Loop> given, Work work) {
        this.work = work;
        for (Loop loop : given.stream()
                .sorted(Comparator.comparingDouble(loop -> -Math.abs(loop.area())))
                .toList()) {
            work.cancellation().check();
            Plane plane = commonPlane(loop);
            double area = plane.normal().dot(loop.plane().normal()) < 0 ? -loop.area() : loop.area();
            loops.add(new Loop(loop.strand(), plane, area));
            boxes.add(loop.strand().bounds());
        }
    }

    /** Returns the parts, with outlines anticlockwise and holes clockwise, in the order of their first curves. */
    public static List<Part> parts(List<Loop> loops, Work work) {
        return new Nesting(loops, work).parts();
    }

    /** Returns the plane of a larger loop if that holds this one, and otherwise the loop's own. */
    private Plane commonPlane(Loop loop) {
        Plane own = loop.plane();
        double z = own.origin().z();
        Collection<Plane> known = own.isLevel()
                ? levels.subMap(z - work.tolerance(), true, z + work.tolerance(), true)
                        .values()
                : slanted;
        for (Plane plane : known) {
            if (plane.equals(own) || plane.holds(loop.strand().edges(), work.tolerance())) {
                return plane;
            }
        }
        if (own.isLevel()) {
            levels.put(z, own);
        } else {
            slanted.add(own);
        }
        return own;
    }

    private List<Part> parts() {
        BoxIndex index = BoxIndex.of(boxes);
        boolean[] hole = new boolean[loops.size()];
        int[] parents = new int[loops.size()];
        for (int i = 0; i < parents.length; i++) {
            work.step(i, parents.length);
            parents[i] = parent(i, index);
            hole[i] = parents[i] >= 0 && !hole[parents[i]];
        }
        int[] order =
                loops.stream().mapToInt(loop -> loop.strand().leastSource()).toArray();
        List<Integer> sorted = IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> order[i]))
                .toList();
        Map<Integer, List<Contour>> holes = new HashMap<>();
        for (int i : sorted) {
            if (hole[i]) {
                holes.computeIfAbsent(parents[i], parent -> new ArrayList<>()).add(contour(i, false));
            }
        }
        return sorted.stream()
                .filter(i -> !hole[i])
                .map(i -> new Part(contour(i, true), holes.getOrDefault(i, List.of())))
                .toList();
    }

    private Contour contour(int i, boolean anticlockwise) {
        work.cancellation().check();
        Loop loop = loops.get(i);
        return new LoopContour(
                loop.area() > 0 == anticlockwise
                        ? loop
                        : new Loop(loop.strand().reversed(), loop.plane(), -loop.area()));
    }

    /**
     * Returns the last earlier loop that contains one, or −1. Where few boxes hold the loop's start, those are tried. Among
     * many nested loops it is quicker to go back through the list, so the two ways take turns with a growing limit.
     */
    private int parent(int inner, BoxIndex index) {
        int next = inner - 1;
        for (int limit = FEW_BOXES; ; limit *= 4) {
            NavigableSet<Integer> around = boxesAround(loops.get(inner).strand().start(), limit, index);
            if (around.size() < limit) {
                return around.headSet(next, true).descendingSet().stream()
                        .filter(outer -> contains(outer, inner))
                        .findFirst()
                        .orElse(-1);
            }
            for (; next >= Math.max(0, inner - limit); next--) {
                if (contains(next, inner)) {
                    return next;
                }
            }
        }
    }

    /** Returns the loops whose boxes come near a point, up to a limit. The first that the search meets may be further away. */
    private NavigableSet<Integer> boxesAround(Vector3 point, int limit, BoxIndex index) {
        NavigableSet<Integer> found = new TreeSet<>();
        double reach = 4 * work.tolerance();
        index.nearest(
                point,
                loop -> found.add(loop) && found.size() < limit ? Math.max(reach * reach, Double.MIN_NORMAL) : -1);
        return found;
    }

    /** The loops may touch, so the first point of the inner one that is clear of the outer one decides. */
    private boolean contains(int outer, int inner) {
        Box room = boxes.get(outer).grown(2 * work.tolerance());
        Plane plane = loops.get(outer).plane();
        if (plane != loops.get(inner).plane() || !room.union(boxes.get(inner)).equals(room)) {
            return false;
        }
        Enclosure enclosure = enclosures.computeIfAbsent(
                outer, i -> new Enclosure(loops.get(i).strand(), plane));
        Strand strand = loops.get(inner).strand();
        for (int probe = 1; probe <= PROBES; probe++) {
            double place = probe * GOLDEN % 1 * strand.size();
            Vector3 point = strand.edge((int) place).point(place % 1);
            if (!enclosure.passes(point, work.tolerance())) {
                return enclosure.windingNumber(point) != 0;
            }
        }
        return false;
    }
}
