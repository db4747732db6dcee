package org.batten.geometry.internal.proximity;

import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Segment;
import org.batten.geometry.internal.spline.Bezier;

/**
 * A piece, with the capsule round its chord that holds it.
 *
 * @param piece the piece
 * @param chord the segment between its ends
 * @param radius the greatest distance of the piece from the chord
 */
record Capsule(Bezier piece, Segment chord, double radius) {
    static Capsule of(Bezier piece) {
        return new Capsule(piece, piece.chord(), piece.flatness());
    }

    /** Tells whether the piece could pass within a distance of a point. */
    boolean reaches(Vector3 point, double distance) {
        return !(chord.distance(point) > radius + distance);
    }

    /** Tells whether the piece could come within a distance of another. */
    boolean reaches(Capsule other, double distance) {
        double reach = radius + other.radius + distance;
        Vector3 a = chord.start();
        Vector3 b = chord.end();
        Vector3 c = other.chord.start();
        Vector3 d = other.chord.end();
        return !areApart(a.x(), b.x(), c.x(), d.x(), reach)
                && !areApart(a.y(), b.y(), c.y(), d.y(), reach)
                && !(other.chord.distance(chord.point(chord.fraction(other.chord))) > reach);
    }

    /** Tells whether the range between a and b is further than a distance from that between c and d. */
    private static boolean areApart(double a, double b, double c, double d, double distance) {
        return (a < b ? a : b) - (c > d ? c : d) > distance || (c < d ? c : d) - (a > b ? a : b) > distance;
    }
}
