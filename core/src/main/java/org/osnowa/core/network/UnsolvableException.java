package org.osnowa.core.network;

/** The input is well formed, but does not determine a result. The message says what is missing. */
public final class UnsolvableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnsolvableException(String message) {
        super(message);
    }

    public UnsolvableException(String message, Throwable cause) {
        super(message, cause);
    }
}
