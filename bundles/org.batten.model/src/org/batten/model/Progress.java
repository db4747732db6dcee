package org.batten.model;

import org.batten.geometry.Cancellation;

/** Hears how far long work has come, and can cancel it. It may be called from any thread. */
@FunctionalInterface
public interface Progress extends Cancellation {
    /** Hears nothing and never cancels. */
    Progress NONE = () -> false;

    /** Takes the fraction of the work that is done, from 0 to 1. */
    default void report(double fraction) {}
}
