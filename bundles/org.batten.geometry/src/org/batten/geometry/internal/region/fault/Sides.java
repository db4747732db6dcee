package org.batten.geometry.internal.region.fault;

import org.batten.geometry.Vector3;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.LineEdge;
import org.batten.geometry.internal.region.edge.Strand;

/**
 * Tells a crossing from a touch. From a point of contact it follows one strand both ways until that is more than the
 * tolerance from the other, and compares the sides on which it comes out. So it makes no difference whether the contact
 * is at a vertex, and an overshoot within the tolerance is no crossing.
 */
final class Sides {
    /** Strands that stay together for more edges than this overlap, which is a fault of its own. */
    private static final int MAX_EDGES = 64;

    /** Each step along an edge is this many times the one before. */
    private static final double GROWTH = 3;

    private final Strand other;
    private final double tolerance;

    /** The edge of the other strand that is nearest to the point reached. */
    private int nearest;

    private Sides(Strand other, int nearest, double tolerance) {
        this.other = other;
        this.nearest = nearest;
        this.tolerance = tolerance;
    }

    /**
     * Tells whether a strand passes from one side of another to the other side, at a contact between two of their
     * edges.
     */
    static boolean passesThrough(Strand strand, int index, double t, Strand other, int otherIndex, double tolerance) {
        // The way to the nearer end comes first, since it settles a contact at a strand's end at once.
        int first = t < 0.5 ? -1 : 1;
        Vector3 side = new Sides(other, otherIndex, tolerance).follow(strand, index, t, first);
        return side.norm() > 0
                && side.dot(new Sides(other, otherIndex, tolerance).follow(strand, index, t, -first)) < 0;
    }

    /** Returns a normal of the two strands whose sense gives the side, or zero if they never part. */
    private Vector3 follow(Strand strand, int index, double from, int direction) {
        double step = 2 * tolerance;
        double t = from;
        for (int i = index;
                strand.has(i) && Math.abs(i - index) <= Math.min(MAX_EDGES, strand.size());
                i += direction) {
            Edge edge = strand.edge(i);
            double limit = direction > 0 ? 1 : 0;
            while (t != limit) {
                t = Math.max(0, Math.min(1, t + direction * Math.max(step / edge.length(), Math.ulp(1.0))));
                step *= t == limit ? 1 : GROWTH;
                Vector3 point = edge.point(t);
                double foot = track(point, edge);
                Vector3 offset = point.minus(other.edge(nearest).point(foot));
                if (offset.norm() > tolerance) {
                    return tangent(foot).cross(offset);
                }
                // A line that is near another at two points is near it all the way between them.
                if (edge instanceof LineEdge
                        && other.edge(nearest) instanceof LineEdge line
                        && line.isNear(edge.point(limit), tolerance)) {
                    t = limit;
                }
            }
            t = 1 - limit;
        }
        return Vector3.ZERO;
    }

    /**
     * Moves on along the other strand while its edges come nearer to a point, and returns the t of the foot. In a
     * strand that meets itself, the point's own edge does not count.
     */
    private double track(Vector3 point, Edge own) {
        double least = other.edge(nearest).distance(point);
        for (int direction = -1; direction <= 1; direction += 2) {
            while (other.has(nearest + direction) && other.edge(nearest + direction) != own) {
                double distance = other.edge(nearest + direction).distance(point);
                if (distance >= least) {
                    break;
                }
                least = distance;
                nearest += direction;
            }
        }
        return other.edge(nearest).closest(point);
    }

    /** At a corner the two tangents are averaged. An open end has no sides, and gives zero. */
    private Vector3 tangent(double foot) {
        Vector3 own = other.edge(nearest).tangent(foot);
        if (foot != 0 && foot != 1) {
            return own;
        }
        int next = nearest + (foot == 0 ? -1 : 1);
        return other.has(next) ? own.plus(other.edge(next).tangent(1 - foot)) : Vector3.ZERO;
    }
}
