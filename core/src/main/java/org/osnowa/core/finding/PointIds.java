package org.osnowa.core.finding;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The points that a statement names. */
public record PointIds(Set<String> ids) implements Concerning {
    public static PointIds of(Collection<String> ids) {
        return new PointIds(Collections.unmodifiableSet(new LinkedHashSet<>(ids)));
    }

    public static PointIds of(String... ids) {
        return of(List.of(ids));
    }

    @Override
    public Subject subject() {
        return new Subject(ids, Set.of(), Set.of(), Set.of());
    }
}
