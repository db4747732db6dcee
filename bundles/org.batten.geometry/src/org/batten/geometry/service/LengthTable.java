package org.batten.geometry.service;

/** A curve prepared for converting between parameter and arc length. Safe to share between threads. */
public interface LengthTable {
    /** Returns the whole length. */
    double total();

    /** Returns the length from the start to a parameter. */
    double lengthAt(double parameter);

    /** Returns the parameter at a length from the start, between 0 and {@link #total()}. */
    double parameterAt(double length);
}
