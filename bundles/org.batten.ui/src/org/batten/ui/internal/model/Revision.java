package org.batten.ui.internal.model;

import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One state of an editor's content.
 *
 * @param identity the same object for as long as the user has changed nothing
 * @param document the curves; while the source is unread or faulty, the last ones that could be read
 * @param source the text of a lossless file as it was read or typed, or null if it is to be written from the curves
 * @param unread true if the curves have yet to catch up with the file or the source
 * @param fault why they cannot
 */
public record Revision(
        Object identity,
        CurveDocument document,
        @Nullable String source,
        boolean unread,
        @Nullable BattenException fault) {
    public static Revision of(CurveDocument document, @Nullable String source) {
        return new Revision(new Object(), document, source, false, null);
    }

    public static Revision unread(CurveDocument lastGood, @Nullable String source) {
        return new Revision(new Object(), lastGood, source, true, null);
    }

    public Revision read(CurveDocument result) {
        return new Revision(identity, result, source, false, null);
    }

    public Revision failed(BattenException reason) {
        return new Revision(identity, document, source, false, reason);
    }

    /** Tells whether the curves are what the file or the source says. */
    public boolean isSound() {
        return !unread && fault == null;
    }
}
