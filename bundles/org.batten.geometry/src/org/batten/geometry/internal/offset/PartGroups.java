package org.batten.geometry.internal.offset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.batten.geometry.Box;
import org.batten.geometry.BoxIndex;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.ArcPolyline;
import org.batten.geometry.internal.region.graph.DisjointSets;

/** Sorts parts into groups that can be offset apart from each other. */
final class PartGroups {
    private PartGroups() {}

    /**
     * Returns the positions of the parts, in groups. Parts that share a plane and could meet are in one group.
     *
     * @param outlines the outline of each part
     * @param boxes a box around each part's offset
     * @param tolerance how far a part may lie from a plane that it shares
     */
    static List<List<Integer>> of(
            List<ArcPolyline> outlines, List<Box> boxes, double tolerance, Cancellation cancellation) {
        DisjointSets sets = new DisjointSets(boxes.size());
        BoxIndex index = BoxIndex.of(boxes);
        boolean onePlane = outlines.stream()
                .allMatch(outline -> outline.plane().equals(outlines.get(0).plane()));
        if (onePlane) {
            int[] components = index.components();
            IntStream.range(0, components.length).forEach(i -> sets.union(i, components[i]));
        }
        for (int i = 0; i < boxes.size() && !onePlane; i++) {
            cancellation.check();
            double flat = Math.max(tolerance, boxes.get(i).tolerance(0));
            for (int j : index.intersecting(boxes.get(i))) {
                if (sets.find(i) != sets.find(j) && liesInPlaneOf(outlines.get(j), outlines.get(i), flat)) {
                    sets.union(i, j);
                }
            }
        }
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < boxes.size(); i++) {
            groups.computeIfAbsent(sets.find(i), root -> new ArrayList<>()).add(i);
        }
        return List.copyOf(groups.values());
    }

    /** Tells whether the vertices and the middles of the arcs of one polyline lie in the plane of another. */
    static boolean liesInPlaneOf(ArcPolyline polyline, ArcPolyline other, double tolerance) {
        if (polyline.plane().equals(other.plane())) {
            return true;
        }
        Vector3 normal = Frame.normal(other.plane());
        Vector3 origin = other.plane().apply(other.vertex(0));
        for (int i = 0; i < polyline.segmentCount(); i++) {
            Vector3 from = polyline.vertex(i);
            Vector3 half = polyline.vertex((i + 1) % polyline.vertexCount())
                    .minus(from)
                    .times(0.5);
            for (Vector3 point : List.of(from, from.plus(half).plus(polyline.bulge(i), half.cross(Vector3.Z)))) {
                if (Math.abs(polyline.plane().apply(point).minus(origin).dot(normal)) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }
}
