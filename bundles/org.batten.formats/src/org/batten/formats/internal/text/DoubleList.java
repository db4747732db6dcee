package org.batten.formats.internal.text;

import java.util.Arrays;
import java.util.Objects;
import org.batten.geometry.Vector3;

/** A growing list of doubles, with no more of them than the limits allow. */
public final class DoubleList {
    private double[] values = new double[8];
    private int size;

    public void add(double value) {
        if (size == values.length) {
            grow();
        }
        values[size++] = value;
    }

    public void add(Vector3 point) {
        add(point.x());
        add(point.y());
        add(point.z());
    }

    private void grow() {
        if (size >= Limits.NUMBERS) {
            throw Limits.exceeded(0, "numbers in one list", Limits.NUMBERS);
        }
        values = Arrays.copyOf(values, Math.min(Limits.NUMBERS, 2 * size));
    }

    public double get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, double value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    /** Returns the three values from an index on. */
    public Vector3 vector(int index) {
        return Vector3.of(get(index), get(index + 1), get(index + 2));
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public DoubleList copy() {
        DoubleList copy = new DoubleList();
        copy.values = Arrays.copyOf(values, Math.max(size, 2));
        copy.size = size;
        return copy;
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public double[] range(int from, int count) {
        Objects.checkFromIndexSize(from, count, size);
        return Arrays.copyOfRange(values, from, from + count);
    }
}
