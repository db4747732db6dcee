package org.batten.geometry.internal.region.graph;

import java.util.Arrays;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.LineEdge;

/**
 * A stretch of an edge that runs along another edge.
 *
 * @param from the edge's t where the stretch starts
 * @param to the edge's t where it stops
 * @param keeper the number of the other edge
 * @param distance how far the two are apart at most
 * @param sameWay whether they run in the same direction
 */
record Cover(double from, double to, int keeper, double distance, boolean sameWay) {
    /** Edges run along each other if their directions differ by less than the angle with this cosine, 20°. */
    private static final double PARALLEL = 0.94;

    /**
     * Adds the stretches of an edge that another covers. Such a stretch starts and stops at ends of the two edges, so
     * edges that only touch, cross or meet at a sharp corner have none.
     */
    static void find(Edge edge, Edge other, int keeper, Work work, List<Cover> found) {
        double tolerance = work.tolerance();
        double apart = edge.distanceAsTwin(other);
        if (apart <= work.precision() && edge.start().distance(edge.end()) > tolerance) {
            found.add(new Cover(0, 1, keeper, apart, !edge.runsAgainst(other)));
            return;
        }
        // Bits 0 and 1 stand for the ends of the other edge, and 2 and 3 for the edge's own.
        int near = 0;
        for (int end = 0; end < 3 || end == 3 && near != 0; end++) {
            near |= (end < 2 ? edge : other).distanceAtLeast((end < 2 ? other : edge).point(end % 2)) <= tolerance
                    ? 1 << end
                    : 0;
        }
        double[] limits = new double[4];
        int count = 0;
        for (; near != 0 && count + Integer.bitCount(near) >= 2; near &= near - 1) {
            int end = Integer.numberOfTrailingZeros(near);
            Edge along = end < 2 ? edge : other;
            Vector3 point = (end < 2 ? other : edge).point(end % 2);
            double t = along.closest(point);
            if (along.point(t).distance(point) <= tolerance) {
                limits[count++] = end < 2 ? t : end % 2;
            }
        }
        Arrays.sort(limits, 0, count);
        for (int i = 1; i < count; i++) {
            if ((limits[i] - limits[i - 1]) * edge.length() > work.precision()) {
                measure(edge, limits[i - 1], limits[i], other, keeper, tolerance, found);
            }
        }
    }

    private static void measure(
            Edge edge, double from, double to, Edge other, int keeper, double tolerance, List<Cover> found) {
        int steps = edge instanceof LineEdge && other instanceof LineEdge ? 1 : 8;
        double distance = 0;
        double length = 0;
        double alongside = 0;
        Vector3 previous = Vector3.ZERO;
        Vector3 previousFoot = Vector3.ZERO;
        double previousT = 0;
        for (int i = 0; i <= steps; i++) {
            Vector3 point = edge.point(Coordinates.lerp(from, to, (double) i / steps));
            double t = other.closest(point);
            Vector3 foot = other.point(t);
            distance = Math.max(distance, foot.distance(point));
            if (distance > tolerance) {
                return;
            }
            if (i > 0) {
                length += point.distance(previous);
                alongside += Math.copySign(foot.distance(previousFoot), t - previousT);
            }
            previous = point;
            previousFoot = foot;
            previousT = t;
        }
        if (Math.abs(alongside) >= PARALLEL * length) {
            found.add(new Cover(from, to, keeper, distance, alongside > 0));
        }
    }
}
