package org.batten.geometry.service;

import org.osgi.annotation.versioning.ProviderType;

/** A curve prepared for converting between parameter and arc length. Safe to share between threads. */
@ProviderType
public interface LengthTable {
    /** Returns the whole length. */
    double total();

    /** Returns the length from the start to a parameter. */
    double lengthAt(double parameter);

    /** Returns the parameter at a length from the start, between 0 and {@link #total()}. */
    double parameterAt(double length);
}
