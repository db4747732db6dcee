package org.batten.model.format;

import org.batten.model.BattenException;

/** Refuses a file's content. The message starts with the line, where there is one. */
public final class FormatException extends BattenException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String setting;

    /** Creates the exception for a fault at a line, counted from 1, or at no line if that is 0. */
    public FormatException(int line, String cause) {
        this(line, cause, "");
    }

    /** Creates the exception for an ambiguous file, with the id of the read parameter that settles it. */
    public FormatException(int line, String cause, String setting) {
        super(line > 0 ? "line " + line + ": " + cause : cause);
        this.line = line;
        this.setting = setting;
    }

    /** Returns the line, counted from 1, or 0 if the fault has none. */
    public int line() {
        return line;
    }

    /** Returns the id of the read parameter that settles an ambiguous file, or the empty string. */
    public String setting() {
        return setting;
    }
}
