package org.batten.benchmarks;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * One piece of work, with its input already made.
 *
 * @param <T> what a call returns
 * @param operations how many operations one call stands for
 * @param call the work, including everything that is derived from the input
 * @param checksum sums up a call's result
 * @param expected the checksum that the peers get
 */
record Workload<T>(int operations, Supplier<T> call, ToDoubleFunction<T> checksum, double expected) {
    private static final double AGREEMENT = 1e-9;

    /** Runs the work once and returns its checksum, which must be the expected one. */
    double verify() {
        double actual = checksum.applyAsDouble(call.get());
        if (!(Math.abs(actual - expected) <= AGREEMENT * Math.abs(expected))) {
            throw new IllegalStateException("the checksum is " + actual + ", but " + expected + " is expected");
        }
        return actual;
    }
}
