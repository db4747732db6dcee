package org.batten.geometry.internal.region.edge;

import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Segment;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A bound on edges that start near each other and end near each other, or on a single edge. Boxes say little about long
 * slanted lines, the spokes of a hub or concentric arcs, and this tells them apart.
 *
 * <p>The edges' chords lie in a cone about an axis, which runs from the middle of their first ends to the middle of their
 * other ends. A search makes dozens of these tests, so they work on plain numbers and compare squares.
 */
final class Bundle {
    /** The start of the axis, and the step to its end. */
    private final double x;

    private final double y;
    private final double z;
    private final double dx;
    private final double dy;
    private final double dz;

    /** The reciprocal of the axis's squared length, or 0 if it has no length. */
    private final double inverse;

    /** How far the ends of the edges are from the start and from the end of the axis, at most. */
    private final double firstRadius;

    private final double lastRadius;

    /** How far the ends are from the whole line of the axis, at most. It is far less where lines lie on each other. */
    private final double width;

    /** The greatest distance of an edge from its own chord. */
    private final double sagitta;

    /** Holds the edges, if all are arcs about nearly the same centre. */
    private final @Nullable Shell shell;

    Bundle(Segment axis, double firstRadius, double lastRadius, double width, double sagitta, @Nullable Shell shell) {
        Vector3 first = axis.start();
        Vector3 last = axis.end();
        this.x = first.x();
        this.y = first.y();
        this.z = first.z();
        this.dx = last.x() - x;
        this.dy = last.y() - y;
        this.dz = last.z() - z;
        double square = dx * dx + dy * dy + dz * dz;
        this.inverse = square > Double.MIN_NORMAL ? 1 / square : 0;
        this.firstRadius = firstRadius;
        this.lastRadius = lastRadius;
        this.sagitta = sagitta;
        this.shell = shell;
        this.width = width;
    }

    /** Returns a bound on the distance from the ends of the edges to the whole line through a segment. */
    double widthAbout(Segment axis) {
        Vector3 along = Edge.unitOrZero(axis.direction());
        Vector3 first = new Vector3(x, y, z).minus(axis.start());
        Vector3 step = new Vector3(dx, dy, dz);
        // An end that lies further along this bundle's axis is also further from the other, by the sine between them.
        double sine = inverse > 0 && along.norm() > 0 ? along.cross(step).norm() * Math.sqrt(inverse) : 1;
        return Math.max(
                aside(first, along) + Math.min(firstRadius, width + sine * firstRadius),
                aside(first.plus(step), along) + Math.min(lastRadius, width + sine * lastRadius));
    }

    /** Returns the length of what is left of a vector without its part along a unit vector. */
    static double aside(Vector3 vector, Vector3 along) {
        return vector.plus(-vector.dot(along), along).norm();
    }

    static Bundle of(Edge edge) {
        return new Bundle(edge.chord(), 0, 0, 0, edge.sagitta(), Shell.of(edge));
    }

    /** Tells whether one of the edges could pass within a distance of a point. */
    boolean mayPass(double px, double py, double pz, double distance) {
        Shell known = shell;
        if (known != null && !known.reaches(px, py, pz, distance)) {
            return false;
        }
        double ox = px - x;
        double oy = py - y;
        double oz = pz - z;
        double along = (ox * dx + oy * dy + oz * dz) * inverse;
        ox -= along * dx;
        oy -= along * dy;
        oz -= along * dz;
        double aside = ox * ox + oy * oy + oz * oz;
        if (aside > (width + sagitta + distance) * (width + sagitta + distance)) {
            return false;
        }
        double t = along < 0 ? 0 : along > 1 ? 1 : along;
        aside += t == along ? 0 : (along - t) * (along - t) / inverse;
        double taper = lastRadius - firstRadius;
        double widest = (taper > 0 ? lastRadius : firstRadius) + sagitta + distance;
        // Near a hub, the cone is much narrower than its greater radius.
        double allowed = firstRadius + t * taper + sagitta + distance;
        return !(aside > widest * widest || inverse > 0 && aside * (1 - taper * taper * inverse) > allowed * allowed);
    }

    /** Tells whether one of the edges could come within a distance of an edge of another bundle. */
    boolean mayTouch(Bundle other, double distance) {
        Shell known = shell;
        return (known == null || other.mayTouch(known, distance))
                && !other.isBeside(this, distance)
                && !isBeside(other, distance);
    }

    /** Tells whether one of the edges could come within a distance of a shell. */
    boolean mayTouch(Shell other, double distance) {
        Shell known = shell;
        double farthest;
        if (known != null) {
            farthest = Math.sqrt(other.squareFromCentre(known.x(), known.y(), known.z())) + known.outer();
        } else {
            double first = Math.sqrt(other.squareFromCentre(x, y, z)) + firstRadius;
            double last = Math.sqrt(other.squareFromCentre(x + dx, y + dy, z + dz)) + lastRadius;
            farthest = (first > last ? first : last) + sagitta;
        }
        return !(farthest < other.inner() - distance)
                && mayPass(other.x(), other.y(), other.z(), other.outer() + distance);
    }

    private boolean isBeside(Bundle other, double distance) {
        double reach = other.sagitta + distance;
        return isBeside(
                other.x,
                other.y,
                other.z,
                other.dx,
                other.dy,
                other.dz,
                other.firstRadius + reach,
                other.lastRadius + reach);
    }

    /**
     * Tells whether a plane parallel to the axis separates the edges from two balls, and so from all between those. The
     * first ball is about the point p, and the second a step s further.
     */
    boolean isBeside(
            double px, double py, double pz, double sx, double sy, double sz, double firstBall, double lastBall) {
        double reach = width + sagitta;
        double along = ((px - x) * dx + (py - y) * dy + (pz - z) * dz) * inverse;
        double nx = px - x - along * dx;
        double ny = py - y - along * dy;
        double nz = pz - z - along * dz;
        double square = nx * nx + ny * ny + nz * nz;
        if (!(square > (reach + firstBall) * (reach + firstBall))) {
            return false;
        }
        // The step loses its part along the axis too, which would otherwise magnify the normal's rounding.
        along = (sx * dx + sy * dy + sz * dz) * inverse;
        double height = square + (sx - along * dx) * nx + (sy - along * dy) * ny + (sz - along * dz) * nz;
        return height > (reach + lastBall) * Math.sqrt(square);
    }

    /**
     * Tells whether one of the edges could run along a single edge. A common stretch starts and stops at ends of the two
     * edges, so two ends must be near the other edge. An end that both share counts once.
     */
    boolean mayOverlap(Bundle edge, double distance) {
        int ends = edge.mayPass(x, y, z, firstRadius + distance) ? 1 : 0;
        ends += edge.mayPass(x + dx, y + dy, z + dz, lastRadius + distance) ? 1 : 0;
        ends += ends < 2 && passesBeyondHubs(edge.x, edge.y, edge.z, distance) ? 1 : 0;
        return ends == 2
                || ends == 1 && passesBeyondHubs(edge.x + edge.dx, edge.y + edge.dy, edge.z + edge.dz, distance);
    }

    private boolean passesBeyondHubs(double px, double py, double pz, double distance) {
        return mayPass(px, py, pz, distance)
                && !isShorter(px - x, py - y, pz - z, distance / 4 - firstRadius)
                && !isShorter(px - x - dx, py - y - dy, pz - z - dz, distance / 4 - lastRadius);
    }

    static boolean isShorter(double sx, double sy, double sz, double length) {
        return length >= 0 && sx * sx + sy * sy + sz * sz <= length * length;
    }
}
