package org.batten.geometry.service;

import org.batten.geometry.Vector3;

/**
 * The differential geometry of a curve at one point.
 *
 * @param point the point
 * @param speed the length of the first derivative
 * @param tangent the unit tangent
 * @param curvatureVector points to the center of curvature, and is as long as the curvature
 * @param torsion the rate at which the curve leaves its plane; 0 where it is straight
 */
public record LocalShape(Vector3 point, double speed, Vector3 tangent, Vector3 curvatureVector, double torsion) {
    /** Returns the curvature, which is 1 over the radius. */
    public double curvature() {
        return curvatureVector.norm();
    }
}
