package org.osnowa.core.finding;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a finding is about, so that it can be looked up and drawn.
 *
 * @param marked the points that are named directly, and not just as the ends of a sight
 * @param sights each as the ids that its line runs through
 * @param locations places on the grid that are not survey points
 */
public record Subject(Set<String> marked, Set<List<String>> sights, Set<Location> locations, Set<Place> rows) {
    public static final Subject NONE = new Subject(Set.of(), Set.of(), Set.of(), Set.of());

    /** Everything that some arguments refer to, including the arguments inside lists. */
    public static Subject of(Collection<? extends @Nullable Object> arguments) {
        var all =
                new Subject(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
        for (Object argument : arguments) {
            Subject part = argument instanceof Concerning concerning
                    ? concerning.subject()
                    : argument instanceof Collection<?> items ? of(items) : NONE;
            all.marked.addAll(part.marked);
            all.sights.addAll(part.sights);
            all.locations.addAll(part.locations);
            all.rows.addAll(part.rows);
        }
        return all;
    }

    /** The marked points, and the ends of the sights. */
    public Set<String> points() {
        Set<String> points = new LinkedHashSet<>(marked);
        sights.forEach(points::addAll);
        return points;
    }
}
