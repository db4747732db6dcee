package org.batten.geometry.internal.proximity;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Segment;
import org.batten.geometry.internal.region.edge.ArcEdge;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.LineEdge;
import org.batten.geometry.internal.spline.Bezier;
import org.batten.geometry.internal.spline.CircularArc;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.Deviation;
import org.eclipse.jdt.annotation.Nullable;

/** A line segment or a circular arc, for distances in closed form. */
public final class LineOrArc {
    /** A form may be off by this part of the accuracy that is asked for, so that the errors of two stay within it. */
    private static final double SHARE = 0.125;

    private final Vector3 start;
    private final Vector3 end;
    private final Vector3 centre;

    /** The unit vector about which an arc turns anticlockwise. */
    private final Vector3 axis;

    /** The radius, which is 0 for a line. */
    private final double radius;

    private final double sweep;

    /** A bound on the distance between this form and the curve that it stands for. */
    private final double error;

    private LineOrArc(
            Vector3 start, Vector3 end, Vector3 centre, Vector3 axis, double radius, double sweep, double error) {
        this.start = start;
        this.end = end;
        this.centre = centre;
        this.axis = axis;
        this.radius = radius;
        this.sweep = sweep;
        this.error = error;
    }

    private static LineOrArc line(Vector3 start, Vector3 end) {
        return new LineOrArc(start, end, start, Vector3.ZERO, 0, 0, 0);
    }

    /** Returns the form of an edge, or null if it is a spline or its centre is too far away to reach an accuracy. */
    static @Nullable LineOrArc of(Edge edge, double accuracy) {
        if (edge instanceof ArcEdge arc) {
            double error = CircularArc.rounding(arc.centre(), arc.radius());
            return error > SHARE * accuracy
                    ? null
                    : new LineOrArc(arc.start(), arc.end(), arc.centre(), arc.axis(), arc.radius(), arc.sweep(), error);
        }
        return edge instanceof LineEdge ? line(edge.start(), edge.end()) : null;
    }

    /** Returns the form of a spline, or null unless it is one line or one arc, well within an accuracy. */
    public static @Nullable LineOrArc of(Spline spline, double accuracy) {
        if (spline.degree() == 1 && spline.count() == 2 && !spline.rational()) {
            return line(spline.controlPoint(0), spline.controlPoint(1));
        }
        CircularArc arc = spline.degree() == 2 && spline.rational() && spline.count() <= 2 * Long.SIZE
                ? CircularArc.of(Bezier.piecesOf(spline), SHARE * accuracy)
                : null;
        return arc == null
                ? null
                : new LineOrArc(
                        arc.start(), arc.end(), arc.centre(), arc.axis(), arc.radius(), arc.sweep(), arc.error());
    }

    /** Returns the Hausdorff distance to another form, or null unless the two lie in parallel planes. */
    public @Nullable Deviation deviation(LineOrArc other, double accuracy) {
        Deviation out = directedHausdorff(other, accuracy);
        Deviation back = other.directedHausdorff(this, accuracy);
        if (out == null || back == null) {
            return null;
        }
        return back.distance() > out.distance()
                ? new Deviation(back.distance(), back.error(), back.onSecond(), back.onFirst())
                : out;
    }

    /**
     * Returns the greatest distance from a point of this form to another form, or null unless the two lie in parallel
     * planes. It is found at an end, where the distance to the other's line, circle or ends is stationary, or where the
     * other's two ends are equally far away.
     */
    public @Nullable Deviation directedHausdorff(LineOrArc other, double accuracy) {
        double tilt = Math.max(tiltAgainst(other), other.tiltAgainst(this));
        if (!(tilt <= SHARE * accuracy)) {
            return null;
        }
        List<Vector3> candidates = new ArrayList<>();
        candidates.add(start);
        candidates.add(end);
        Vector3 chord = other.end.minus(other.start);
        if (radius > 0) {
            Vector3 across = other.radius > 0 ? other.centre.minus(centre) : axis.cross(chord);
            addPointTowards(across, candidates);
            addPointTowards(across.times(-1), candidates);
            addPointTowards(centre.minus(other.start), candidates);
            addPointTowards(centre.minus(other.end), candidates);
        } else if (other.radius > 0) {
            candidates.add(closest(other.centre));
        }
        if (other.radius > 0 && other.sweep < 2 * Math.PI && chord.norm() > 0) {
            addPointsOnPlane(other.start.plus(0.5, chord), chord.unit(), candidates);
        }
        Deviation widest = null;
        for (Vector3 point : candidates) {
            Vector3 foot = other.closest(point);
            if (widest == null || foot.distance(point) > widest.distance()) {
                widest = new Deviation(foot.distance(point), error + other.error + 2 * tilt, point, foot);
            }
        }
        return widest != null && Double.isFinite(widest.distance()) ? widest : null;
    }

    /** Returns how far this form is from being parallel to another's plane, as a distance. A line has no plane. */
    private double tiltAgainst(LineOrArc other) {
        return radius > 0
                ? radius * axis.cross(other.axis).norm()
                : Math.abs(end.minus(start).dot(other.axis));
    }

    private void addPointTowards(Vector3 direction, List<Vector3> points) {
        Vector3 point = pointTowards(direction);
        if (point != null) {
            points.add(point);
        }
    }

    /** Returns the arc's point in a direction from its centre, or null if it has none there. */
    private @Nullable Vector3 pointTowards(Vector3 direction) {
        Vector3 planar = direction.plus(-direction.dot(axis), axis);
        // A direction along the axis leaves only rounding, which a second projection turns into the plane.
        planar = planar.plus(-planar.dot(axis), axis);
        boolean afterStart = start.minus(centre).cross(planar).dot(axis) >= 0;
        boolean beforeEnd = planar.cross(end.minus(centre)).dot(axis) >= 0;
        boolean within = sweep == 2 * Math.PI || (sweep > Math.PI ? afterStart || beforeEnd : afterStart && beforeEnd);
        return within && planar.norm() > 0 ? centre.plus(radius, planar.unit()) : null;
    }

    private void addPointsOnPlane(Vector3 origin, Vector3 normal, List<Vector3> points) {
        if (radius == 0) {
            double t = origin.minus(start).dot(normal) / end.minus(start).dot(normal);
            if (t > 0 && t < 1) {
                points.add(new Segment(start, end).point(t));
            }
            return;
        }
        double cosine = origin.minus(centre).dot(normal) / radius;
        if (Math.abs(cosine) <= 1) {
            double sine = Math.sqrt((1 - cosine) * (1 + cosine));
            addPointTowards(normal.times(cosine).plus(sine, axis.cross(normal)), points);
            addPointTowards(normal.times(cosine).plus(-sine, axis.cross(normal)), points);
        }
    }

    private Vector3 closest(Vector3 point) {
        if (radius == 0) {
            Segment segment = new Segment(start, end);
            double t = segment.fraction(point);
            return t == 1 ? end : segment.point(t);
        }
        Vector3 foot = pointTowards(point.minus(centre));
        Vector3 nearerEnd = point.distance(start) <= point.distance(end) ? start : end;
        return foot != null && foot.distance(point) < nearerEnd.distance(point) ? foot : nearerEnd;
    }
}
