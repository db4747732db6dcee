package org.batten.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.batten.geometry.curve.ArcPolyline;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.internal.region.edge.Contacts;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.EdgeTree;
import org.batten.geometry.internal.region.edge.Edges;
import org.batten.geometry.internal.region.edge.LineEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The index of edges against a loop over all of them, on the drawings for which it has special bounds. */
class EdgeTreeTest {
    private static final double TOLERANCE = 1e-3;
    private static final int COUNT = 120;

    private final Random random = new Random(1);

    enum Drawing {
        SCATTERED,
        HATCHING,
        FAN,
        STAGGERED,
        RINGS,
        SLIGHT_ARCS,
        SPLINES,
        SPATIAL
    }

    /** Returns a value on a coarse grid, give or take the tolerance, so that many edges only just meet or miss. */
    private double near(int steps) {
        return random.nextInt(steps) + random.nextDouble(-TOLERANCE, TOLERANCE) * random.nextInt(2);
    }

    private Curve curve(Drawing drawing) {
        Vector3 way = Vector3.fromAngle(0.1 * random.nextInt(20));
        Vector3 slant = Vector3.of(0.6, 0.8);
        Vector3 start = Vector3.of(near(9), near(9));
        return switch (drawing) {
            case SCATTERED -> Curves.segment(start, start.plus(1 + near(4), way));
            case HATCHING ->
                Curves.segment(Vector3.of(near(40), 0), Vector3.of(near(40), 0).plus(900, slant));
            case FAN -> Curves.segment(way.times(near(3)), way.times(50 + near(9)));
            case STAGGERED ->
                Curves.segment(slant.times(near(30)).plus(near(1), Vector3.X), slant.times(99 + near(30)));
            case RINGS ->
                EllipticArc.circular(Vector3.of(near(1), 0), 1 + near(20), near(6), 1 + near(5))
                        .toNurbs();
            case SLIGHT_ARCS -> ArcPolyline.arc(start, start.plus(20, Vector3.X), 1e-11);
            case SPLINES ->
                RandomCurves.flat(RandomCurves.curve(
                        random, 2 + random.nextInt(4), 6, RandomCurves.Kind.values()[0], random.nextBoolean()));
            case SPATIAL -> Curves.segment(start.plus(near(3), Vector3.Z), Vector3.of(20 + near(3), near(3), near(3)));
        };
    }

    private List<Edge> edges(Drawing drawing) {
        List<Edge> edges = new ArrayList<>();
        while (edges.size() < COUNT) {
            for (Edge edge : Edges.of(curve(drawing), 0, 1e-6)) {
                edges.add(edge);
                edges.add(edge.part(random.nextDouble(0.4), random.nextDouble(0.6, 1)));
            }
        }
        Collections.shuffle(edges, random);
        return edges;
    }

    private static Set<Integer> visited(Consumer<IntPredicate> search) {
        Set<Integer> items = new TreeSet<>();
        search.accept(items::add);
        return items;
    }

    /** Tells whether two ends that are well apart lie on the other edge. */
    private static boolean haveTwoNearEnds(Edge one, Edge other) {
        List<Vector3> ends = new ArrayList<>(List.of(one.start(), one.end(), other.start(), other.end()));
        ends.removeIf(end -> one.distance(end) > TOLERANCE || other.distance(end) > TOLERANCE);
        return Box.around(ends).size() > 9 * TOLERANCE;
    }

    @ParameterizedTest
    @EnumSource
    void searchesMissNoActiveEdgeAndVisitNoOther(Drawing drawing) {
        List<Edge> edges = edges(drawing);
        EdgeTree tree = new EdgeTree(edges, Cancellation.NEVER);
        boolean[] hidden = new boolean[edges.size()];
        int contacts = 0;
        for (int i = 0; i < edges.size(); i++) {
            int toggled = random.nextInt(edges.size());
            hidden[toggled] ^= true;
            tree.setActive(toggled, !hidden[toggled]);
            int below = i;
            Edge edge = edges.get(i);
            Vector3 point = edge.point(random.nextInt(3) / 2.0).plus(0.99 * TOLERANCE, Vector3.fromAngle(i));
            Set<Integer> passing = visited(visitor -> tree.passing(point, TOLERANCE, visitor));
            Set<Integer> touching = visited(visitor -> tree.touching(edge, TOLERANCE, below, visitor));
            Set<Integer> overlapping = visited(visitor -> tree.overlapping(edge, TOLERANCE, below, visitor));
            for (int j = 0; j < edges.size(); j++) {
                Edge other = edges.get(j);
                String pair = i + " and " + j;
                if (hidden[j] || j >= i) {
                    assertFalse(
                            touching.contains(j) || overlapping.contains(j) || hidden[j] && passing.contains(j), pair);
                } else if (haveTwoNearEnds(edge, other)) {
                    assertTrue(overlapping.contains(j) && touching.contains(j), pair);
                    contacts++;
                } else if (!Contacts.between(edge, other, TOLERANCE / 2).isEmpty()
                        || edge.distance(other.end()) <= TOLERANCE) {
                    assertTrue(touching.contains(j), pair);
                }
                assertTrue(hidden[j] || other.distance(point) > TOLERANCE || passing.contains(j), pair);
            }
        }
        assertTrue(contacts > COUNT / 5, contacts + " overlaps");
    }

    @Test
    void oneFarEdgeDoesNotBlurTheOthers() {
        List<Edge> edges = edges(Drawing.SCATTERED);
        edges.add(new LineEdge(0, Vector3.of(1e20, 0), Vector3.of(1e20, 1e20)));
        EdgeTree tree = new EdgeTree(edges, Cancellation.NEVER);
        assertEquals(Set.of(), visited(visitor -> tree.passing(Vector3.of(500, 500), TOLERANCE, visitor)));
    }

    @Test
    void aSplinesBoundsHoldAtDenseSamples() {
        for (Edge edge : edges(Drawing.SPLINES)) {
            List<Vector3> samples = IntStream.rangeClosed(0, 200)
                    .mapToObj(i -> edge.point(i / 200.0))
                    .toList();
            double rounding = edge.bounds().tolerance(0);
            samples.forEach(sample -> assertTrue(edge.chord().distance(sample) <= edge.sagitta() + rounding));
            for (int i = 0; i < 20; i++) {
                Vector3 point = edge.chord()
                        .point(random.nextDouble(-0.2, 1.2))
                        .plus(random.nextDouble(edge.sagitta() + rounding), Vector3.fromAngle(i));
                double sampled =
                        samples.stream().mapToDouble(point::distance).min().orElseThrow();
                assertTrue(edge.distance(point) <= sampled + rounding);
                assertTrue(edge.distanceAtLeast(point) <= edge.distance(point) + rounding);
            }
        }
    }
}
