package org.osnowa.core.finding;

import java.util.Set;

/** A row of a layer, or a line of a file. */
public record Place(String name, Kind kind, long number) implements Statement.Phrase {
    /** What the number counts. */
    public enum Kind {
        ROW,
        LINE
    }

    public static Place line(String file, long number) {
        return new Place(file, Kind.LINE, number);
    }

    @Override
    public Subject subject() {
        return new Subject(Set.of(), Set.of(), Set.of(), Set.of(this));
    }
}
