package org.batten.geometry.internal.region.graph;

import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.batten.geometry.AllCores;
import org.batten.geometry.Cancellation;

/**
 * The tolerances of one run, and its share of the caller's progress.
 *
 * @param tolerance the distance within which points coincide
 * @param precision the much smaller distance within which they are equal
 * @param cancellation the caller's means to stop the run
 * @param progress hears the fraction of this share that is done
 */
public record Work(double tolerance, double precision, Cancellation cancellation, DoubleConsumer progress) {
    /** The precision, as a part of the tolerance. */
    static final double PRECISION = 1e-3;

    /** Progress is reported once in so many steps. */
    private static final int STEPS_PER_REPORT = 4096;

    /** A shorter loop stays on one core. */
    private static final int MIN_PARALLEL = 512;

    /** A loop on all cores reports its progress once in so many steps. */
    private static final int PARALLEL_STEPS_PER_REPORT = 65_536;

    /** Returns the work that makes up a stretch of this one's progress. */
    public Work share(double from, double to) {
        return new Work(tolerance, precision, cancellation, done -> progress.accept(from + done * (to - from)));
    }

    /** Notes one step of a loop, and stops the run if it was cancelled. */
    public void step(int done, int total) {
        cancellation.check();
        if (done % STEPS_PER_REPORT == 0) {
            progress.accept((double) done / total);
        }
    }

    /** Takes the steps of a loop on all cores, if they are many. They must be independent of each other. */
    public void inParallel(int total, IntConsumer step) {
        if (total < MIN_PARALLEL) {
            for (int i = 0; i < total; i++) {
                cancellation.check();
                step.accept(i);
            }
            return;
        }
        for (int done = 0; done < total; done += PARALLEL_STEPS_PER_REPORT) {
            int first = done;
            progress.accept((double) first / total);
            AllCores.forEach(Math.min(PARALLEL_STEPS_PER_REPORT, total - first), i -> {
                cancellation.check();
                step.accept(first + i);
            });
        }
    }
}
