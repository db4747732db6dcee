package org.batten.model;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.batten.geometry.GeometryException;

/** Calls a contribution so that one which throws or hangs is reported by name and takes nothing else down. */
public final class Guard {
    /** How long a contribution may go without polling its {@link Progress} before it counts as hung. */
    private static final String SILENCE_PROPERTY = "org.batten.silenceSeconds";

    private static final long DEFAULT_SILENCE_SECONDS = 60;
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long POLL_MILLIS = 50;
    private static final long ANSWER_SECONDS = 5;

    /** The questions that were given up on, by whom they were put to. */
    private static final Map<String, Future<?>> UNANSWERED = new ConcurrentHashMap<>();

    private Guard() {}

    /**
     * Asks a contribution something that it should know at once, such as its name, on a thread of its own. The wait
     * ends after five seconds. For as long as that answer is still out, further questions under the name fail without a
     * wait, so one contribution cannot hold up a user interface again and again.
     *
     * @param name whom a failure is blamed on
     * @param question the calls to the contribution
     * @throws BattenException if the question fails or hangs
     */
    public static <T> T ask(String name, Supplier<T> question) {
        Future<?> earlier = UNANSWERED.get(name);
        if (earlier != null && !earlier.isDone()) {
            throw hung(name);
        }
        FutureTask<T> task = start(name, question);
        try {
            return task.get(Math.min(ANSWER_SECONDS, silenceSeconds()), TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            throw explained(name, failure);
        } catch (InterruptedException interruption) {
            throw interrupted();
        } catch (TimeoutException stillRunning) {
            UNANSWERED.put(name, task);
            throw hung(name);
        }
    }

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
        String name = contribution.name();
        FutureTask<T> task = start(name, () -> work.apply(heartbeat));
        long patience = TimeUnit.SECONDS.toNanos(silenceSeconds());
        long lastBeat = System.nanoTime();
        while (true) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (ExecutionException failure) {
                throw explained(name, failure);
            } catch (InterruptedException interruption) {
                heartbeat.abandoned = true;
                throw interrupted();
            } catch (TimeoutException stillRunning) {
                boolean cancelled = progress.isCancelled();
                lastBeat = heartbeat.takeBeat() && !cancelled ? System.nanoTime() : lastBeat;
                if (System.nanoTime() - lastBeat > (cancelled ? GRACE_NANOS : patience)) {
                    heartbeat.abandoned = true;
                    task.cancel(true);
                    throw hung(name);
                }
            }
        }
    }

    private static long silenceSeconds() {
        return Long.getLong(SILENCE_PROPERTY, DEFAULT_SILENCE_SECONDS);
    }

    private static <T> FutureTask<T> start(String name, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(() -> Objects.requireNonNull(work.get(), "it returned null"));
        Thread thread = new Thread(task, "Batten: " + name);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static BattenException hung(String name) {
        return new BattenException("'" + name + "' stopped responding and was abandoned");
    }

    private static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("interrupted");
    }

    private static RuntimeException explained(String name, ExecutionException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        if (cause instanceof BattenException || cause instanceof CancellationException) {
            return (RuntimeException) cause;
        }
        if (cause instanceof GeometryException) {
            return new BattenException(String.valueOf(cause.getMessage()), cause);
        }
        String what = cause instanceof OutOfMemoryError ? "ran out of memory" : "failed: " + cause;
        return new BattenException("'" + name + "' " + what, cause);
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
