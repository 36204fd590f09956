package org.osnowa.core.finding;

/** The input or an option is wrong. */
public final class BadInputException extends RefusalException {
    private static final long serialVersionUID = 1L;

    public BadInputException(Statement.BadInput statement) {
        super(Finding.of(statement), null);
    }

    public BadInputException(Statement.BadInput statement, Throwable cause) {
        super(Finding.of(statement), cause);
    }

    public BadInputException(Place place, Statement.BadInput statement) {
        super(Finding.of(statement).at(place), null);
    }

    public BadInputException(Place place, Statement.BadInput statement, Throwable cause) {
        super(Finding.of(statement).at(place), cause);
    }
}
