package org.osnowa.core.finding;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Receives what a computation has to say. To keep the findings in a list, pass the list's {@code add}. */
@FunctionalInterface
public interface Findings {
    Findings IGNORED = finding -> {};

    void add(Finding finding);

    default void say(Statement statement) {
        add(Finding.of(statement));
    }

    /** Says something about some items, unless there are none. */
    default <T> void sayIfAny(Collection<T> items, Function<List<T>, Statement> statement) {
        if (!items.isEmpty()) {
            say(statement.apply(List.copyOf(items)));
        }
    }

    /** Says something about some points, unless there are none. */
    default void sayOfPoints(Collection<String> ids, Function<PointIds, Statement> statement) {
        sayIfAny(ids, points -> statement.apply(PointIds.of(points)));
    }

    /** Returns a receiver that gives each finding an epoch, and passes it on to this one. */
    default Findings in(String epoch) {
        return finding -> add(finding.in(epoch));
    }

    /** Returns a receiver that gives each finding a row or a line, and passes it on to this one. */
    default Findings at(Place place) {
        return finding -> add(finding.at(place));
    }

    /** Returns a receiver that changes each finding's level, and passes it on to this one. */
    default Findings as(Finding.Level level) {
        return finding -> add(finding.as(level));
    }
}
