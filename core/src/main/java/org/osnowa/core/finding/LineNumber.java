package org.osnowa.core.finding;

/** One of several lines of a file that a statement names just once. */
public record LineNumber(String file, long number) implements Statement.Phrase {
    @Override
    public Subject subject() {
        return Place.line(file, number).subject();
    }
}
