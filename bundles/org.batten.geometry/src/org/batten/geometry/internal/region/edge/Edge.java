package org.batten.geometry.internal.region.edge;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Segment;

/**
 * A line, a circular arc or a Bézier piece of one of a sheet's curves. Its parameter t runs from 0 to 1, and it never
 * crosses itself. Immutable.
 */
public abstract sealed class Edge permits LineEdge, ArcEdge, SplineEdge {
    /** The intervals between the samples of a curved edge. */
    static final int SAMPLE_STEPS = 8;

    private final int source;
    private final Vector3 start;
    private final Vector3 end;

    Edge(int source, Vector3 start, Vector3 end) {
        this.source = source;
        this.start = start;
        this.end = end;
    }

    /** Returns the position of the edge's curve in the sheet. */
    public final int source() {
        return source;
    }

    public final Vector3 start() {
        return start;
    }

    public final Vector3 end() {
        return end;
    }

    public final Segment chord() {
        return new Segment(start, end);
    }

    /** Returns the point at t. It is exactly the start at 0, and exactly the end at 1. */
    public final Vector3 point(double t) {
        return t == 0 ? start : t == 1 ? end : innerPoint(t);
    }

    abstract Vector3 innerPoint(double t);

    /** Returns the unit tangent, or zero where the edge stands still. */
    public abstract Vector3 tangent(double t);

    public abstract double length();

    /** Returns a bound on the distance from any point of the edge to its chord. */
    public abstract double sagitta();

    /** Returns the smallest box around the edge. */
    public abstract Box bounds();

    /** Returns the t of the point that is closest to another. */
    public abstract double closest(Vector3 point);

    public final double distance(Vector3 point) {
        return point(closest(point)).distance(point);
    }

    /** Returns a lower bound on {@link #distance} that is quick to compute. */
    public abstract double distanceAtLeast(Vector3 point);

    /** Tells whether the edge passes within a distance of a point. */
    public final boolean isNear(Vector3 point, double distance) {
        return distanceAtLeast(point) <= distance && (this instanceof LineEdge || distance(point) <= distance);
    }

    /**
     * Returns a bound on the distance to another edge that is a copy of this one, or nearly so, whichever way it runs. For
     * any other edge the bound may be infinite.
     */
    public abstract double distanceAsTwin(Edge other);

    /** Tells whether a twin runs the other way. */
    public final boolean runsAgainst(Edge twin) {
        return start.distance(twin.end) < start.distance(twin.start);
    }

    /** Returns the greater distance between the corresponding ends of two twins. */
    final double distanceOfEnds(Edge twin) {
        int side = runsAgainst(twin) ? 1 : 0;
        return Math.max(start.distance(twin.point(side)), end.distance(twin.point(1 - side)));
    }

    /** Returns the part between two values of t, which runs backwards if the second is the smaller. */
    public abstract Edge part(double from, double to);

    public final Edge reversed() {
        return part(1, 0);
    }

    /** Returns a like edge between two points that are near this one's ends. */
    public abstract Edge withEnds(Vector3 newStart, Vector3 newEnd);

    /** Tells whether every tangent has a positive component along a direction. A false answer may be cautious. */
    public abstract boolean advancesAlong(Vector3 direction);

    /** Tells whether this edge and one that starts at its end run on in one direction, and so meet nowhere else. */
    public final boolean runsOnInto(Edge next) {
        Vector3 between = unitOrZero(end.minus(start)).plus(unitOrZero(next.end.minus(next.start)));
        // A fold is left to the caller, because its two sides may lie within the tolerance of each other.
        return between.dot(between) > 1 && advancesAlong(between) && next.advancesAlong(between);
    }

    /**
     * Returns the area between the edge and its chord. It is positive if edge and chord run anticlockwise about the
     * normal.
     */
    public abstract double capArea(Vector3 normal);

    /** Returns the first moment of {@link #capArea} about the start. */
    public abstract Vector3 capMoment(Vector3 normal);

    /** Returns points from the start to the end, in equal steps of t: only those two for a line. */
    public final List<Vector3> samples() {
        if (this instanceof LineEdge) {
            return List.of(start, end);
        }
        List<Vector3> samples = new ArrayList<>(SAMPLE_STEPS + 1);
        for (int i = 0; i <= SAMPLE_STEPS; i++) {
            samples.add(point((double) i / SAMPLE_STEPS));
        }
        return samples;
    }

    static Vector3 unitOrZero(Vector3 vector) {
        return vector.x() != 0 || vector.y() != 0 || vector.z() != 0 ? vector.unit() : Vector3.ZERO;
    }
}
