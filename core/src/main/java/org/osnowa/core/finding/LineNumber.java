package org.osnowa.core.finding;

/** A line of a file, for a statement that lists several lines and names their file only once. */
public record LineNumber(String file, long number) implements Statement.Phrase {
    @Override
    public Subject subject() {
        return Place.line(file, number).subject();
    }
}
