package org.batten.model;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.batten.geometry.GeometryException;

/** Calls a contribution so that one which throws or hangs is reported by name and takes nothing else down. */
public final class Guard {
    /** How long a contribution may go without polling its {@link Progress} before it counts as hung. */
    private static final String SILENCE_PROPERTY = "org.batten.silenceSeconds";

    private static final long DEFAULT_SILENCE_SECONDS = 60;
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long POLL_MILLIS = 50;

    private Guard() {}

    /**
     * Runs work on a thread of its own and waits for it. Work that polls its progress can take any time; work that is
     * silent for a minute (system property {@code org.batten.silenceSeconds}), or for two seconds after a cancel, is
     * abandoned.
     *
     * @throws BattenException if the work refuses, fails or hangs; a {@link GeometryException} arrives as one too
     * @throws CancellationException if the work was cancelled
     */
    public static <T> T call(Contribution contribution, Progress progress, Function<Progress, T> work) {
        Heartbeat heartbeat = new Heartbeat(progress);
        FutureTask<T> task = new FutureTask<>(() -> Objects.requireNonNull(work.apply(heartbeat), "it returned null"));
        Thread thread = new Thread(task, "Batten: " + contribution.name());
        thread.setDaemon(true);
        thread.start();
        long patience = TimeUnit.SECONDS.toNanos(Long.getLong(SILENCE_PROPERTY, DEFAULT_SILENCE_SECONDS));
        long lastBeat = System.nanoTime();
        while (true) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (ExecutionException failure) {
                throw explained(contribution, Objects.requireNonNullElse(failure.getCause(), failure));
            } catch (InterruptedException interruption) {
                heartbeat.abandoned = true;
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            } catch (TimeoutException stillRunning) {
                boolean cancelled = progress.isCancelled();
                lastBeat = heartbeat.takeBeat() && !cancelled ? System.nanoTime() : lastBeat;
                if (System.nanoTime() - lastBeat > (cancelled ? GRACE_NANOS : patience)) {
                    heartbeat.abandoned = true;
                    task.cancel(true);
                    throw new BattenException("'" + contribution.name() + "' stopped responding and was abandoned");
                }
            }
        }
    }

    private static RuntimeException explained(Contribution contribution, Throwable cause) {
        if (cause instanceof BattenException || cause instanceof CancellationException) {
            return (RuntimeException) cause;
        }
        if (cause instanceof GeometryException) {
            return new BattenException(String.valueOf(cause.getMessage()), cause);
        }
        String what = cause instanceof OutOfMemoryError ? "ran out of memory" : "failed: " + cause;
        return new BattenException("'" + contribution.name() + "' " + what, cause);
    }

    /** Passes calls on, and notes that they came. */
    private static final class Heartbeat implements Progress {
        private final Progress progress;
        private volatile boolean beaten;
        private volatile boolean abandoned;

        Heartbeat(Progress progress) {
            this.progress = progress;
        }

        boolean takeBeat() {
            boolean result = beaten;
            beaten = false;
            return result;
        }

        @Override
        public boolean isCancelled() {
            if (!beaten) {
                beaten = true;
            }
            return abandoned || progress.isCancelled();
        }

        @Override
        public void report(double fraction) {
            if (!isCancelled()) {
                progress.report(fraction);
            }
        }
    }
}
