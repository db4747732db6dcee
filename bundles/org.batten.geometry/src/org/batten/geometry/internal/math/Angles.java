package org.batten.geometry.internal.math;

import org.batten.geometry.Vector3;

/** Sines and cosines that are exact at right angles, so that a circle's quadrant points have no dust in them. */
public final class Angles {
    private Angles() {}

    /** Returns (cos, sin, 0). An angle within rounding of a multiple of π/2 counts as that multiple. */
    public static Vector3 direction(double angle) {
        double quarters = Math.rint(angle / (Math.PI / 2));
        if (Math.abs(angle - quarters * (Math.PI / 2)) > 2 * Math.ulp(angle)) {
            return Vector3.of(Math.cos(angle), Math.sin(angle));
        }
        return switch (Math.floorMod((long) quarters, 4)) {
            case 0 -> Vector3.X;
            case 1 -> Vector3.Y;
            case 2 -> Vector3.of(-1, 0);
            default -> Vector3.of(0, -1);
        };
    }
}
