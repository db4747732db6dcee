package org.batten.geometry.service;

import org.batten.geometry.Vector3;

/**
 * The measured continuity where two spans or two curves meet. What is no more than rounding is given as 0.
 *
 * @param parameter the parameter on the first curve
 * @param point the place on the first curve
 * @param gap the distance between the two sides (G0)
 * @param angle the angle between their tangents, in radians (G1)
 * @param curvatureJump the length of the difference of their curvature vectors (G2); NaN if a side stands still
 * @param curvature the greater of the two curvatures, for judging the jump; NaN if a side stands still
 */
public record Joint(
        double parameter, Vector3 point, double gap, double angle, double curvatureJump, double curvature) {}
