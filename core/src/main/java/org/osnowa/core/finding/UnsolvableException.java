package org.osnowa.core.finding;

/** The input is well formed, but does not determine a result. */
public final class UnsolvableException extends RefusalException {
    private static final long serialVersionUID = 1L;

    public UnsolvableException(Statement.Unsolvable statement) {
        super(Finding.of(statement), null);
    }

    private UnsolvableException(Finding finding, Throwable cause) {
        super(finding, cause);
    }

    /** The same refusal, naming its epoch. */
    public UnsolvableException in(String epoch) {
        return new UnsolvableException(finding().in(epoch), this);
    }
}
