package org.batten.geometry.internal.region.edge;

import java.util.List;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;

/**
 * A circular arc. Everything is computed from its start and not from its centre, so a slight arc of a huge radius keeps
 * its digits.
 */
public final class ArcEdge extends Edge {
    /** A longer arc has so short a chord that it is held as two. */
    public static final double LONGEST_SWEEP = Math.toRadians(350);

    /** An arc that turns by less is a line, to rounding. */
    private static final double MIN_SWEEP = 1e-12;

    private final Vector3 axis;
    private final Vector3 forward;
    private final double sweep;
    private final double radius;
    private final double sagitta;

    /** The arc turns anticlockwise about the unit axis, by a positive sweep. */
    private ArcEdge(int source, Vector3 start, Vector3 end, Vector3 axis, double sweep) {
        super(source, start, end);
        Vector3 chord = end.minus(start);
        Vector3 along = chord.unit();
        double sine = Math.sin(sweep / 2);
        double cosine = Math.cos(sweep / 2);
        this.axis = axis;
        this.sweep = sweep;
        this.radius = chord.norm() / (2 * sine);
        this.forward = along.times(cosine).plus(-sine, axis.cross(along));
        this.sagitta = radius * (cosine > 0 ? sine * sine / (1 + cosine) : 1 - cosine);
    }

    /** Returns the arc that turns anticlockwise about an axis, or the line if it does not turn. */
    static Edge of(int source, Vector3 start, Vector3 end, Vector3 axis, double sweep) {
        Vector3 along = unitOrZero(end.minus(start));
        Vector3 square = unitOrZero(axis.plus(-axis.dot(along), along));
        return sweep < MIN_SWEEP || along.norm() == 0 || square.norm() == 0
                ? new LineEdge(source, start, end)
                : new ArcEdge(source, start, end, square, sweep);
    }

    /** Returns the arc from a start through a point to an end, or the line if the three are collinear. */
    public static Edge through(int source, Vector3 start, Vector3 between, Vector3 end) {
        Vector3 first = between.minus(start);
        Vector3 second = end.minus(between);
        return of(source, start, end, first.cross(second), 2 * first.angle(second));
    }

    /** Returns the whole of this arc's circle as two halves, from the same start and in the same direction. */
    public List<Edge> circle() {
        return halves(source(), start(), start().plus(2 * radius, inward()), axis);
    }

    /** Returns the two halves of the circle that has a diameter from a start to the opposite point. */
    static List<Edge> halves(int source, Vector3 start, Vector3 opposite, Vector3 axis) {
        return List.of(of(source, start, opposite, axis, Math.PI), of(source, opposite, start, axis, Math.PI));
    }

    /** Returns the unit vector about which the arc turns anticlockwise. */
    public Vector3 axis() {
        return axis;
    }

    /** Returns the angle turned, in radians. It is positive. */
    public double sweep() {
        return sweep;
    }

    public double radius() {
        return radius;
    }

    public Vector3 centre() {
        return start().plus(radius, inward());
    }

    /** Returns the unit vector from the start towards the centre. */
    Vector3 inward() {
        return axis.cross(forward);
    }

    /** Returns the point of the circle at an angle from the start. */
    Vector3 at(double angle) {
        double sine = Math.sin(angle / 2);
        return start().plus(forward.times(radius * Math.sin(angle)).plus(2 * radius * sine * sine, inward()));
    }

    @Override
    Vector3 innerPoint(double t) {
        return at(t * sweep);
    }

    @Override
    public Vector3 tangent(double t) {
        return t == 0 ? forward : forward.times(Math.cos(t * sweep)).plus(Math.sin(t * sweep), inward());
    }

    @Override
    public double length() {
        return radius * sweep;
    }

    @Override
    public double sagitta() {
        return sagitta;
    }

    @Override
    public Box bounds() {
        Box box = new Box(start(), start()).including(end());
        Vector3 inward = inward();
        for (int k = 0; k < 3; k++) {
            if (forward.get(k) != 0 || inward.get(k) != 0) {
                double extreme = Math.atan2(-forward.get(k), inward.get(k));
                for (double angle = extreme < 0 ? extreme + Math.PI : extreme; angle < sweep; angle += Math.PI) {
                    box = box.including(at(angle));
                }
            }
        }
        return box;
    }

    @Override
    public double closest(Vector3 point) {
        Vector3 offset = point.minus(start());
        double angle = Math.atan2(offset.dot(forward), radius - offset.dot(inward()));
        double turned = angle < 0 ? angle + 2 * Math.PI : angle;
        return turned <= sweep ? turned / sweep : offset.norm() <= point.distance(end()) ? 0 : 1;
    }

    /** Returns the distance to the whole circle. */
    @Override
    public double distanceAtLeast(Vector3 point) {
        Vector3 offset = point.minus(start());
        double x = offset.dot(forward);
        double y = offset.dot(inward());
        double z = offset.dot(axis);
        double radial = (x * x + y * (y - 2 * radius)) / (Math.sqrt(x * x + (radius - y) * (radius - y)) + radius);
        return Math.sqrt(radial * radial + z * z);
    }

    @Override
    public double distanceAsTwin(Edge other) {
        boolean equal = other instanceof ArcEdge twin
                && sweep == twin.sweep
                && distanceOfEnds(twin) == 0
                && axis.distance(runsAgainst(twin) ? twin.axis.times(-1) : twin.axis) == 0;
        return equal ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public Edge part(double from, double to) {
        Vector3 turn = from <= to ? axis : Vector3.ZERO.minus(axis);
        return of(source(), point(from), point(to), turn, sweep * Math.abs(to - from));
    }

    /** Keeps the middle point, so that ends which move along the circle leave the circle as it is. */
    @Override
    public Edge withEnds(Vector3 newStart, Vector3 newEnd) {
        boolean tiny = Math.max(newStart.distance(start()), newEnd.distance(end())) > length() / 4;
        return tiny ? of(source(), newStart, newEnd, axis, sweep) : through(source(), newStart, point(0.5), newEnd);
    }

    @Override
    public boolean advancesAlong(Vector3 direction) {
        return sweep < Math.PI && forward.dot(direction) > 0 && tangent(1).dot(direction) > 0;
    }

    @Override
    public double capArea(Vector3 normal) {
        return Math.signum(axis.dot(normal)) * segmentArea();
    }

    /** Returns r²(θ − sin θ)/2, by its series where the difference would cancel. */
    private double segmentArea() {
        double square = sweep * sweep;
        double excess = sweep < 0.1
                ? sweep * square / 6 * (1 - square / 20 * (1 - square / 42 * (1 - square / 72 * (1 - square / 110))))
                : sweep - Math.sin(sweep);
        return radius * radius * excess / 2;
    }

    @Override
    public Vector3 capMoment(Vector3 normal) {
        Vector3 chord = end().minus(start());
        double area = segmentArea();
        // About the centre, a circular segment has the moment chord³/12.
        double aboutChord = Math.pow(chord.norm(), 3) / 12 - area * (radius - sagitta);
        return chord.times(area / 2).plus(aboutChord, chord.unit().cross(axis)).times(Math.signum(axis.dot(normal)));
    }
}
