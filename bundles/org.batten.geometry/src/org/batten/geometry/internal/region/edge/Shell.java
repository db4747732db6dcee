package org.batten.geometry.internal.region.edge;

import org.batten.geometry.Vector3;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The space between two concentric spheres, which holds some arcs.
 *
 * @param x the first coordinate of the centre
 * @param y the second
 * @param z the third
 * @param inner the smaller radius
 * @param outer the greater radius
 */
record Shell(double x, double y, double z, double inner, double outer) {
    /** Returns a shell that holds an edge, or null if that is no arc. */
    static @Nullable Shell of(Edge edge) {
        if (!(edge instanceof ArcEdge arc)) {
            return null;
        }
        Vector3 centre = arc.centre();
        // The centre of a slight arc is far away, and has fewer correct digits than the arc itself.
        double rounding = 16 * Math.ulp(centre.norm() + arc.radius());
        return new Shell(centre.x(), centre.y(), centre.z(), arc.radius() - rounding, arc.radius() + rounding);
    }

    /** Returns a shell around two, or null if it would have no hollow. */
    static @Nullable Shell around(@Nullable Shell one, @Nullable Shell other) {
        if (one == null || other == null) {
            return null;
        }
        double shift = Math.sqrt(one.squareFromCentre(other.x, other.y, other.z)) / 2;
        double inner = Math.min(one.inner, other.inner) - shift;
        double outer = Math.max(one.outer, other.outer) + shift;
        return inner > 0
                ? new Shell((one.x + other.x) / 2, (one.y + other.y) / 2, (one.z + other.z) / 2, inner, outer)
                : null;
    }

    double squareFromCentre(double px, double py, double pz) {
        return (px - x) * (px - x) + (py - y) * (py - y) + (pz - z) * (pz - z);
    }

    /** Tells whether the shell comes within a distance of a point. */
    boolean reaches(double px, double py, double pz, double distance) {
        double square = squareFromCentre(px, py, pz);
        double far = outer + distance;
        double near = inner - distance;
        return !(square > far * far || near > 0 && square < near * near);
    }
}
