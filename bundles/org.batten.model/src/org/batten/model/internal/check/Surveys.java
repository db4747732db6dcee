package org.batten.model.internal.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.batten.geometry.service.Sheet;
import org.batten.geometry.service.SheetSurvey;
import org.batten.model.CurveDocument;
import org.batten.model.Progress;

/**
 * Lets the cutting checks share one survey of a document, which goes when the document does.
 */
final class Surveys {
    /**
     * What a survey depends on, besides the curves.
     *
     * @param tolerance the distance within which points coincide
     * @param shortest the length below which a segment is short
     */
    record Limits(double tolerance, double shortest) {}

    /**
     * A survey, with what it was made from.
     *
     * @param sheet the document's curves
     * @param survey their faults
     */
    record Result(Sheet sheet, SheetSurvey survey) {}

    private static final long POLL_MILLIS = 20;
    private static final Map<CurveDocument, Surveys> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final Lock lock = new ReentrantLock();
    private final Map<Limits, Result> byLimits = new HashMap<>();

    private Surveys() {}

    /** Returns a document's survey, and makes it unless another check has done so or is at it. */
    static Result of(CurveDocument document, Limits limits, Progress progress, Supplier<Result> make) {
        Surveys surveys = KNOWN.computeIfAbsent(document, key -> new Surveys());
        try {
            while (!surveys.lock.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                progress.check();
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        try {
            return surveys.byLimits.computeIfAbsent(limits, key -> make.get());
        } finally {
            surveys.lock.unlock();
        }
    }

    /** Forgets a document that was edited, since an editor keeps hundreds of those for undoing. */
    static void forget(CurveDocument document) {
        KNOWN.remove(document);
    }
}
