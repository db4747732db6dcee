package org.batten.geometry;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Loops whose steps run on all cores. The calling thread works too, and takes the steps in order and in small batches, so
 * uneven steps still keep the cores busy. Unlike parallel streams on Java 17, loops that run at the same time on different
 * threads never spin while they wait for each other.
 *
 * <pre>{@code
 * List<Box> boxes = AllCores.map(curves.size(), i -> curves.get(i).bounds());
 * }</pre>
 */
public final class AllCores {
    /** The most steps in a batch. Shorter loops get smaller batches, since their steps may be long. */
    private static final int BATCH = 256;

    private final int count;
    private final int batch;
    private final int batches;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);

    /** It is replaced at the end, so that a helper which has yet to start keeps nothing alive. */
    private volatile IntConsumer step;

    private @Nullable Throwable failure;
    private int failedBatch = Integer.MAX_VALUE;

    private AllCores(int count, IntConsumer step) {
        this.count = count;
        this.batch = Math.min(BATCH, 1 + count / BATCH);
        this.batches = (count - 1) / batch + 1;
        this.step = step;
    }

    /**
     * Takes a step for each number from 0 up to a count, and returns when all are done. The steps must be independent of
     * each other. If any throws, later ones may be left out, and the exception of the earliest is thrown.
     */
    public static void forEach(int count, IntConsumer step) {
        if (count == 1) {
            step.accept(0);
        } else if (count > 1) {
            new AllCores(count, step).run();
        }
    }

    /**
     * Does as {@link #forEach}, and returns the results in order.
     *
     * @param <T> the type of the results, none of which may be null
     * @return a list that cannot be changed
     */
    @SuppressWarnings("unchecked") // The array holds only results, and the list copies it.
    public static <T> List<T> map(int count, IntFunction<T> step) {
        Object[] results = new Object[Math.max(0, count)];
        forEach(count, i -> results[i] = step.apply(i));
        return (List<T>) List.of(results);
    }

    private void run() {
        for (int i = Math.min(batches - 1, ForkJoinPool.getCommonPoolParallelism()); i > 0; i--) {
            ForkJoinPool.commonPool().execute(this::work);
        }
        work();
        finished.acquireUninterruptibly(batches);
        step = i -> {};
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void work() {
        for (int number = next.getAndIncrement(); number < batches; number = next.getAndIncrement()) {
            try {
                IntConsumer own = step;
                for (int i = number * batch, end = i + Math.min(batch, count - i); i < end; i++) {
                    own.accept(i);
                }
            } catch (RuntimeException | Error thrown) {
                fail(number, thrown);
            } finally {
                finished.release();
            }
        }
    }

    private synchronized void fail(int number, Throwable thrown) {
        if (number < failedBatch) {
            failedBatch = number;
            failure = thrown;
        }
        finished.release(Math.max(0, batches - next.getAndSet(batches)));
    }
}
