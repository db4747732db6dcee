package org.batten.geometry.internal.math;

import java.util.Arrays;
import java.util.Objects;
import org.batten.geometry.Vector3;

/** A growing list of doubles, without boxing. */
public final class DoubleList {
    private double[] values = new double[16];
    private int size;

    /** Appends a value. */
    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** Appends a value several times. */
    public void repeat(double value, int times) {
        for (int i = 0; i < times; i++) {
            add(value);
        }
    }

    /** Appends a vector's three coordinates. */
    public void add(Vector3 vector) {
        add(vector.x());
        add(vector.y());
        add(vector.z());
    }

    /** Returns a value. */
    public double get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    /** Replaces a value. */
    public void set(int index, double value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    /** Returns the number of values. */
    public int size() {
        return size;
    }

    /** Returns a copy of the values. */
    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
