package org.batten.geometry.internal.region.edge;

import org.batten.geometry.Box;
import org.batten.geometry.Vector3;

/** A straight edge. */
public final class LineEdge extends Edge {
    public LineEdge(int source, Vector3 start, Vector3 end) {
        super(source, start, end);
    }

    @Override
    Vector3 innerPoint(double t) {
        return chord().point(t);
    }

    @Override
    public Vector3 tangent(double t) {
        return unitOrZero(end().minus(start()));
    }

    @Override
    public double length() {
        return start().distance(end());
    }

    @Override
    public double sagitta() {
        return 0;
    }

    @Override
    public Box bounds() {
        return new Box(start(), start()).including(end());
    }

    @Override
    public double closest(Vector3 point) {
        return chord().fraction(point);
    }

    @Override
    public double distanceAtLeast(Vector3 point) {
        return chord().distance(point);
    }

    @Override
    public double distanceAsTwin(Edge other) {
        return other instanceof LineEdge ? distanceOfEnds(other) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Edge part(double from, double to) {
        return withEnds(point(from), point(to));
    }

    @Override
    public Edge withEnds(Vector3 newStart, Vector3 newEnd) {
        return new LineEdge(source(), newStart, newEnd);
    }

    @Override
    public boolean advancesAlong(Vector3 direction) {
        return end().minus(start()).dot(direction) > 0;
    }

    @Override
    public double capArea(Vector3 normal) {
        return 0;
    }

    @Override
    public Vector3 capMoment(Vector3 normal) {
        return Vector3.ZERO;
    }
}
