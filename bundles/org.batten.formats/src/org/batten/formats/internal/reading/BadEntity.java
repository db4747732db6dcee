package org.batten.formats.internal.reading;

/** A fault that costs one entity of a file and a warning, not the file. The reader adds the place. */
public final class BadEntity extends RuntimeException {
    public BadEntity(String cause) {
        super(cause, null, false, false);
    }
}
