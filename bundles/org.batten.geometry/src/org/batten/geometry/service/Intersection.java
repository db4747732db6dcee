package org.batten.geometry.service;

import org.batten.geometry.Vector3;

/**
 * A place where two curves, or two parts of one, meet. For an overlap the parameters are its ends; for the other kinds
 * each pair is equal.
 *
 * @param kind how they meet
 * @param point the place on the first curve; for an overlap, where it starts
 * @param first the parameter on the first curve
 * @param firstEnd the parameter on the first curve at which an overlap ends
 * @param second the parameter on the second curve that matches {@code first}
 * @param secondEnd the parameter on the second curve that matches {@code firstEnd}
 * @param distance the distance between the curves at {@code point}
 */
public record Intersection(
        Kind kind, Vector3 point, double first, double firstEnd, double second, double secondEnd, double distance) {
    /** The ways to meet. */
    public enum Kind {
        /** At an angle. */
        CROSSING,
        /** With parallel tangents, as far as the tolerance can tell. */
        TANGENT,
        /** Along a stretch. */
        OVERLAP
    }
}
