package org.batten.ui.tests;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.batten.ui.internal.canvas.CurveCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;

/**
 * Times a canvas's frames: the handling of an input, and then from the first paint until the finished picture of the
 * new state has reached the window system. The idle wait for the screen's next refresh is left out.
 */
final class FrameTimer {
    private final CurveCanvas canvas;
    private long firstPaint;
    private long longestHold;

    FrameTimer(CurveCanvas canvas) {
        this.canvas = canvas;
    }

    /** Returns the frames' times in milliseconds, sorted. */
    double[] frames(int count, IntConsumer input) {
        Listener paintStarts =
                event -> firstPaint = event.widget == canvas && firstPaint == 0 ? System.nanoTime() : firstPaint;
        Ui.display().addFilter(SWT.Paint, paintStarts);
        try {
            return IntStream.range(0, count)
                    .mapToDouble(frame -> time(() -> input.accept(frame)))
                    .sorted()
                    .toArray();
        } finally {
            Ui.display().removeFilter(SWT.Paint, paintStarts);
        }
    }

    /** Runs the event loop until a condition holds, and notes how long each event holds the UI thread. */
    void runUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            long start = System.nanoTime();
            boolean busy = Ui.display().readAndDispatch();
            longestHold = Math.max(longestHold, System.nanoTime() - start);
            if (!busy && !condition.getAsBoolean()) {
                LockSupport.parkNanos(200_000);
            }
        }
    }

    double longestHoldMilliseconds() {
        return longestHold / 1e6;
    }

    private double time(Runnable input) {
        firstPaint = 0;
        long start = System.nanoTime();
        input.run();
        long handling = System.nanoTime() - start;
        runUntil(() -> firstPaint != 0 && canvas.isCurrent());
        // A round trip, so that the X server's share of the painting counts too.
        Ui.display().getCursorLocation();
        return (handling + System.nanoTime() - firstPaint) / 1e6;
    }
}
