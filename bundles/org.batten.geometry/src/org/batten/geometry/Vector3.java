package org.batten.geometry;

import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable point or vector in space. Plane geometry has z = 0. Equality is exact; use {@link #distance} to compare
 * within a tolerance.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 * @param z the third coordinate
 */
public record Vector3(double x, double y, double z) {
    /** The origin. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    /** The unit vector along x. */
    public static final Vector3 X = new Vector3(1, 0, 0);
    /** The unit vector along y. */
    public static final Vector3 Y = new Vector3(0, 1, 0);
    /** The unit vector along z. */
    public static final Vector3 Z = new Vector3(0, 0, 1);

    /** Returns the vector (x, y, 0). */
    public static Vector3 of(double x, double y) {
        return new Vector3(x, y, 0);
    }

    /** Returns the vector (x, y, z). */
    public static Vector3 of(double x, double y, double z) {
        return new Vector3(x, y, z);
    }

    /**
     * Returns the unit vector (cos, sin, 0) at an angle in radians. An angle within rounding of a multiple of π/2 gives
     * that axis exactly.
     */
    public static Vector3 fromAngle(double angle) {
        double quarters = Math.rint(angle / (Math.PI / 2));
        if (Math.abs(angle - quarters * (Math.PI / 2)) > 2 * Math.ulp(angle)) {
            return of(Math.cos(angle), Math.sin(angle));
        }
        return switch (Math.floorMod((long) quarters, 4)) {
            case 0 -> X;
            case 1 -> Y;
            case 2 -> of(-1, 0);
            default -> of(0, -1);
        };
    }

    /**
     * Returns x, y or z for axis 0, 1 or 2.
     *
     * @throws IndexOutOfBoundsException if the axis is not 0, 1 or 2
     */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException("axis " + axis + " is not 0, 1 or 2");
        };
    }

    /** Returns {@code this + other}. */
    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns {@code this + factor * other}. */
    public Vector3 plus(double factor, Vector3 other) {
        return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    /** Returns {@code this - other}. */
    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    /** Returns this vector scaled by a factor. */
    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    /** Returns the dot product. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns the right-handed cross product, this × other. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the Euclidean length. It is accurate even where the squares would overflow or underflow. */
    public double norm() {
        return norm(x, y, z);
    }

    private static double norm(double x, double y, double z) {
        double square = x * x + y * y + z * z;
        return square > Double.MIN_NORMAL && square < Double.MAX_VALUE
                ? Math.sqrt(square)
                : square == 0 && x == 0 && y == 0 && z == 0 ? 0 : Math.hypot(Math.hypot(x, y), z);
    }

    /** Returns the distance to another point. */
    public double distance(Vector3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return norm(dx, dy, dz);
    }

    /** Returns the unsigned angle to another vector in radians, from 0 to π. It is accurate for small angles too. */
    public double angle(Vector3 other) {
        return Math.atan2(cross(other).norm(), dot(other));
    }

    /**
     * Returns the vector of length 1 in this direction.
     *
     * @throws GeometryException if this vector is zero or not finite
     */
    public Vector3 unit() {
        double norm = norm();
        if (norm == 0 || !Double.isFinite(norm)) {
            throw new GeometryException("the vector " + this + " has no direction");
        }
        return new Vector3(x / norm, y / norm, z / norm);
    }

    /** Tells whether no coordinate is infinite or NaN. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    /** Returns this vector, or throws an exception that calls it {@code what} if it is not finite. */
    Vector3 requireFinite(String what) {
        if (!isFinite()) {
            throw new GeometryException(what + " is " + this + "; its coordinates must be finite numbers");
        }
        return this;
    }

    // These two do what a record's own would, which is slow until Java's optimising compiler has run.
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Vector3 that
                && Double.compare(x, that.x) == 0
                && Double.compare(y, that.y) == 0
                && Double.compare(z, that.z) == 0;
    }

    @Override
    public final int hashCode() {
        return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}
