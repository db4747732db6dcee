package org.batten.geometry.internal.region.graph;

import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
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

    /** The number of steps in one parallel task, and the number of tasks between two reports of progress. */
    private static final int BATCH = 512;

    private static final int BATCHES_PER_REPORT = 128;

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
        IntConsumer batch = number -> {
            for (int i = number * BATCH; i < Math.min(total, (number + 1) * BATCH); i++) {
                cancellation.check();
                step.accept(i);
            }
        };
        if (total <= BATCH) {
            batch.accept(0);
            return;
        }
        int batches = (total - 1) / BATCH + 1;
        for (int first = 0; first < batches; first += BATCHES_PER_REPORT) {
            progress.accept((double) first / batches);
            IntStream.range(first, Math.min(batches, first + BATCHES_PER_REPORT))
                    .parallel()
                    .forEach(batch);
        }
    }
}
