package org.osnowa.core.finding;

import java.util.Set;

/** A place on the grid, in metres. */
public record Location(double east, double north) implements Statement.Phrase {
    @Override
    public Subject subject() {
        return new Subject(Set.of(), Set.of(), Set.of(this), Set.of());
    }
}
