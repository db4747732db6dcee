package org.batten.formats.internal.text;

import java.util.Locale;
import org.batten.model.format.FormatException;

/** What a file may hold. The limits are far above real use, and keep a bad file from filling the heap. */
public final class Limits {
    public static final int FILE_BYTES = 1 << 30;
    public static final int LINE_BYTES = 32 << 20;
    public static final int CURVES = 500_000;
    public static final int POINTS = 4_000_000;
    public static final int NUMBERS = 5 * POINTS;
    public static final int ENTITIES = 5_000_000;
    public static final int NESTING = 100;

    private Limits() {}

    /** Returns the refusal for a file with too many of something. */
    public static FormatException exceeded(int line, String things, int limit) {
        return new FormatException(
                line, String.format(Locale.ROOT, "there are more than %,d %s, which is the limit", limit, things));
    }

    public static void checkFileSize(long bytes) {
        if (bytes > FILE_BYTES) {
            throw exceeded(0, "bytes in the file", FILE_BYTES);
        }
    }

    public static void checkNesting(int depth, int line) {
        if (depth > NESTING) {
            throw exceeded(line, "levels of nesting", NESTING);
        }
    }
}
