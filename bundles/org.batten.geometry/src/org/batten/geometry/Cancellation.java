package org.batten.geometry;

import java.util.concurrent.CancellationException;

/** Lets a caller stop a long computation. It is polled inside loops, possibly from several threads. */
@FunctionalInterface
public interface Cancellation {
    /** Never cancels. */
    Cancellation NEVER = () -> false;

    /** Tells whether the work should stop. */
    boolean isCancelled();

    /**
     * Stops the work if that was asked for.
     *
     * @throws CancellationException if it was
     */
    default void check() {
        if (isCancelled()) {
            throw new CancellationException("cancelled");
        }
    }
}
