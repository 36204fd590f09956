package org.osnowa.core.finding;

import org.jspecify.annotations.Nullable;

/** Ends a run with a finding. Its message is only the code; a front end puts the finding into words. */
public abstract sealed class RefusalException extends RuntimeException permits BadInputException, UnsolvableException {
    private static final long serialVersionUID = 1L;

    private final transient Finding finding;

    RefusalException(Finding finding, @Nullable Throwable cause) {
        super(finding.code(), cause);
        this.finding = finding;
    }

    public Finding finding() {
        return finding;
    }
}
