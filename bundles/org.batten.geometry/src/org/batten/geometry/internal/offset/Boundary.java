package org.batten.geometry.internal.offset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.batten.geometry.Box;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.region.edge.ArcEdge;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.EdgeTree;
import org.batten.geometry.internal.region.edge.LineEdge;
import org.eclipse.jdt.annotation.Nullable;

/** The lines and arcs to be offset, in one plane and with a spatial index. The offset lies to their right. */
final class Boundary {
    /** Arcs of more than half a turn are halved. Semicircles with a rounded bulge are not. */
    private static final double LONGEST_BULGE = 1 + 1e-9;

    /**
     * A line or an arc of the input.
     *
     * @param path the position of its path among the boundary's
     * @param previous the position of the segment before it, or −1
     * @param next the position of the segment after it, or −1
     */
    record Segment(
            RationalArc arc,
            Vector3 start,
            Vector3 end,
            double bulge,
            Vector3 startTangent,
            Vector3 endTangent,
            int path,
            int previous,
            int next) {
        Edge toEdge() {
            return bulge == 0 ? new LineEdge(0, start, end) : ArcEdge.through(0, start, arc.point(0), end);
        }

        double distance(Vector3 point) {
            boolean beside = point.minus(start).dot(startTangent) >= 0
                    && point.minus(end).dot(endTangent) <= 0;
            return beside ? Math.abs(arc.signedDistance(point)) : Math.min(point.distance(start), point.distance(end));
        }

        /**
         * Returns what this segment adds to the winding number: its chord's crossing of a ray along +x, and its cap.
         */
        int winding(Vector3 point) {
            Vector3 chord = end.minus(start);
            double side = chord.cross(point.minus(start)).z();
            // A point on the chord counts as a little higher, as it does when it is level with a vertex.
            boolean left = (side != 0 ? side : chord.x() != 0 ? chord.x() : -chord.y()) > 0;
            boolean up = start.y() <= point.y() && point.y() < end.y();
            boolean down = end.y() <= point.y() && point.y() < start.y();
            boolean inCap = left == arc.k() < 0 && arc.k() * arc.signedDistance(point) < 0;
            return (up && left ? 1 : down && !left ? -1 : 0) + (inCap ? (int) Math.signum(arc.k()) : 0);
        }
    }

    private final List<Segment> segments = new ArrayList<>();
    private final SegmentIndex index;

    /** Made when it is first needed, which in most drawings is never. */
    private @Nullable EdgeTree edges;

    /** Takes the paths, without their segments that are shorter than a given length. */
    Boundary(List<Path> paths, double shortest) {
        for (int i = 0; i < paths.size(); i++) {
            add(cleaned(paths.get(i), shortest), i);
        }
        index = new SegmentIndex(segments, shortest);
    }

    private static Path cleaned(Path path, double shortest) {
        Path.Builder result = new Path.Builder();
        Vector3 from = path.vertex(0);
        for (int i = 0; i < path.segmentCount(); i++) {
            Vector3 to = path.vertex(i + 1);
            double bulge = path.bulge(i);
            if (from.distance(to) * Math.max(1, Math.abs(bulge)) <= shortest) {
                continue;
            }
            if (Math.abs(bulge) > LONGEST_BULGE) {
                double halved = bulge / (1 + Math.sqrt(1 + bulge * bulge));
                result.add(from, halved);
                result.add(RationalArc.of(from, to, bulge).point(0), halved);
            } else {
                result.add(from, bulge);
            }
            from = to;
        }
        return path.closed() ? result.closed() : result.endingAt(from);
    }

    private void add(Path path, int number) {
        int first = segments.size();
        int count = path.closed() && path.segmentCount() < 2 ? 0 : path.segmentCount();
        for (int i = 0; i < count; i++) {
            RationalArc arc = RationalArc.of(path.vertex(i), path.vertex(i + 1), path.bulge(i));
            Vector3 tangent = arc.tangent(-arc.half());
            segments.add(new Segment(
                    arc,
                    path.vertex(i),
                    path.vertex(i + 1),
                    path.bulge(i),
                    tangent,
                    arc.k() == 0 ? tangent : arc.tangent(arc.half()),
                    number,
                    i > 0 || path.closed() ? first + (i + count - 1) % count : -1,
                    i + 1 < count || path.closed() ? first + (i + 1) % count : -1));
        }
    }

    int size() {
        return segments.size();
    }

    Segment segment(int position) {
        return segments.get(position);
    }

    SegmentIndex index() {
        return index;
    }

    /** Visits the segments that could come within a distance of a long edge, whose box may hold many others. */
    void near(Edge edge, double distance, Cancellation cancellation, IntConsumer visitor) {
        EdgeTree tree = edges;
        if (tree == null) {
            tree = new EdgeTree(segments.stream().map(Segment::toEdge).toList(), cancellation);
            edges = tree;
        }
        tree.touching(edge, distance, EdgeTree.ALL, position -> {
            visitor.accept(position);
            return true;
        });
    }

    /** Returns the distance from a point to the nearest segment. */
    double distance(Vector3 point) {
        double[] least = {Double.POSITIVE_INFINITY};
        index.nearest(point, item -> {
            least[0] = Math.min(least[0], segments.get(item).distance(point));
            return least[0] * least[0];
        });
        return least[0];
    }

    /** Returns how often some of the paths, which must be closed, wind anticlockwise around a point. */
    int winding(Vector3 point, IntPredicate paths) {
        int[] sum = {0};
        index.intersecting(new Box(point, Vector3.of(Double.POSITIVE_INFINITY, point.y())), item -> {
            Segment segment = segments.get(item);
            sum[0] += paths.test(segment.path) ? segment.winding(point) : 0;
        });
        return sum[0];
    }
}
