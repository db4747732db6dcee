package org.batten.geometry.internal.math;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.batten.geometry.Box;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;

/** Converts between lists of vectors and flat arrays. Inside the kernel, a point always has three coordinates. */
public final class Coordinates {
    private static final int SHORT = 128;

    private Coordinates() {}

    /** Returns a copy. Until Java's optimising compiler has run, cloning a short array takes many times as long. */
    public static double[] copy(double[] values) {
        if (values.length > SHORT) {
            return values.clone();
        }
        double[] copy = new double[values.length];
        System.arraycopy(values, 0, copy, 0, values.length);
        return copy;
    }

    /** Returns the vector that starts at an offset. */
    public static Vector3 at(double[] flat, int offset) {
        return new Vector3(flat[offset], flat[offset + 1], flat[offset + 2]);
    }

    /** Stores a vector at an offset. */
    public static void put(double[] flat, int offset, Vector3 vector) {
        flat[offset] = vector.x();
        flat[offset + 1] = vector.y();
        flat[offset + 2] = vector.z();
    }

    /** Returns x, y and z of each vector in turn. */
    public static double[] flatten(List<Vector3> vectors) {
        double[] flat = new double[3 * vectors.size()];
        int offset = 0;
        for (Vector3 vector : vectors) {
            put(flat, offset, vector);
            offset += 3;
        }
        return flat;
    }

    /** Returns the vectors of a flat array. */
    public static List<Vector3> vectors(double[] flat) {
        List<Vector3> vectors = new ArrayList<>(flat.length / 3);
        for (int offset = 0; offset < flat.length; offset += 3) {
            vectors.add(at(flat, offset));
        }
        return vectors;
    }

    /** Returns 2 if every z is zero, and otherwise 3. */
    public static int dimension(double[] flat) {
        for (int offset = 2; offset < flat.length; offset += 3) {
            if (flat[offset] != 0) {
                return 3;
            }
        }
        return 2;
    }

    /** Validates the length of a flat array of 2D or 3D items, and returns a copy with three coordinates for each. */
    public static double[] spatial(String item, int dimension, double[] flat) {
        Require.between("the dimension", dimension, 2, 3);
        if (flat.length % dimension != 0) {
            throw new GeometryException(
                    flat.length + " coordinates do not make whole " + item + "s of dimension " + dimension);
        }
        return restride(flat, dimension, 3);
    }

    /** Returns a copy with {@code to} values for each item instead of {@code from}, truncated or padded with zeros. */
    public static double[] restride(double[] flat, int from, int to) {
        if (from == to) {
            return copy(flat);
        }
        int count = flat.length / from;
        int shared = Math.min(from, to);
        double[] copy = new double[count * to];
        for (int i = 0; i < count; i++) {
            for (int axis = 0; axis < shared; axis++) {
                copy[i * to + axis] = flat[i * from + axis];
            }
        }
        return copy;
    }

    /** Returns a new array with a function applied to each vector. */
    public static double[] map(double[] flat, UnaryOperator<Vector3> map) {
        double[] image = new double[flat.length];
        for (int offset = 0; offset < flat.length; offset += 3) {
            put(image, offset, map.apply(at(flat, offset)));
        }
        return image;
    }

    /** Returns the box around the points. */
    public static Box box(double[] flat) {
        if (flat.length == 0) {
            return Box.EMPTY;
        }
        return new Box(
                new Vector3(least(flat, 0, 1), least(flat, 1, 1), least(flat, 2, 1)),
                new Vector3(-least(flat, 0, -1), -least(flat, 1, -1), -least(flat, 2, -1)));
    }

    private static double least(double[] flat, int axis, double sign) {
        double least = sign * flat[axis];
        for (int offset = axis + 3; offset < flat.length; offset += 3) {
            double value = sign * flat[offset];
            least = value < least ? value : least;
        }
        return least;
    }

    /** Interpolates linearly. Working from the nearer end makes it exact at 0 and 1, and for equal values. */
    public static double lerp(double from, double to, double fraction) {
        return fraction <= 0.5 ? from + fraction * (to - from) : to - (1 - fraction) * (to - from);
    }
}
