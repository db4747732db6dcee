package org.batten.model;

/** Refuses a request. The message names the cause and the place, and is fit to show to a user as it is. */
public class BattenException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception. */
    public BattenException(String message) {
        super(message);
    }

    /** Creates the exception with the fault behind it, which is for logs. */
    public BattenException(String message, Throwable cause) {
        super(message, cause);
    }
}
