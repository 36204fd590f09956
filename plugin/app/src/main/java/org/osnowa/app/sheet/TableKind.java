package org.osnowa.app.sheet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The kinds of table, which are recognised by their columns. */
enum TableKind {
    POINTS,
    OBSERVATIONS,
    /** The table has one row for each sighting. */
    FIELD_BOOK,
    /** The table has staff readings. */
    LEVEL_BOOK,
    /** The table has heights, with a column for each date or for each point. */
    SETTLEMENTS,
    VECTORS,
    COVARIANCE,
    /** The table lists marks that were replaced. */
    EVENTS;

    static Optional<TableKind> of(List<Heading> headings) {
        Set<String> columns = headings.stream()
                .filter(heading -> !heading.written().isEmpty())
                .map(Heading::column)
                .collect(Collectors.toSet());
        Predicate<String> any = names -> columns.stream().anyMatch(column -> column.matches(names));
        if (columns.containsAll(List.of("id_a", "axis_a", "id_b", "axis_b", "value_mm2"))) {
            return Optional.of(COVARIANCE);
        }
        if (any.test("back") && any.test("fore") && any.test("id|station")) {
            return Optional.of(LEVEL_BOOK);
        }
        long dates = headings.stream().filter(Heading::isDated).count();
        if (columns.stream().anyMatch(column -> column.startsWith(Heading.NAMED))
                || (any.test("id") && !any.test("epoch") && dates > (any.test("height") ? 1 : 0))) {
            return Optional.of(SETTLEMENTS);
        }
        if (any.test("station") && any.test("target|id")) {
            if (any.test("d_east") || columns.containsAll(List.of("d_x", "d_y", "d_z"))) {
                return Optional.of(VECTORS);
            }
            if (any.test("value")) {
                return Optional.of(OBSERVATIONS);
            }
            if (any.test("hz|v|slope|horizontal|distance|dh")) {
                return Optional.of(FIELD_BOOK);
            }
        }
        if (any.test("id")
                && (any.test("east|north|x|y|height|role") || (any.test("latitude") && any.test("longitude")))) {
            return Optional.of(POINTS);
        }
        boolean events = columns.containsAll(List.of("id", "epoch"))
                && Set.of("id", "epoch", "d_east", "d_north", "d_height", "d_distance", "note", "code", "enabled")
                        .containsAll(columns);
        return events ? Optional.of(EVENTS) : Optional.empty();
    }
}
