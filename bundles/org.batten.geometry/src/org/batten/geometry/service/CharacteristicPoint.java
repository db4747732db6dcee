package org.batten.geometry.service;

import org.batten.geometry.Vector3;

/**
 * A place where a curve's bending does something of note.
 *
 * @param kind what happens there
 * @param parameter the curve's parameter
 * @param point the place
 * @param curvature the curvature there: 0 at an inflection, infinite at a cusp
 */
public record CharacteristicPoint(Kind kind, double parameter, Vector3 point, double curvature) {
    /** The kinds of characteristic point. */
    public enum Kind {
        /** The curve starts to bend the opposite way. */
        INFLECTION,
        /** The curve stops and turns back. */
        CUSP,
        /** The curvature has a peak. */
        CURVATURE_MAXIMUM,
        /** The curvature has a trough, and the curve goes on bending the same way. */
        CURVATURE_MINIMUM
    }
}
