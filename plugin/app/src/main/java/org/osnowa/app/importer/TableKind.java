package org.osnowa.app.importer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a table holds, told by its columns. */
enum TableKind {
    POINTS,
    OBSERVATIONS,
    /** One row for each sighting. */
    FIELD_BOOK,
    VECTORS,
    COVARIANCE;

    static Optional<TableKind> of(List<Heading> headings) {
        Set<String> columns = headings.stream().map(Heading::column).collect(Collectors.toSet());
        Predicate<String> any =
                names -> Pattern.compile(" ").splitAsStream(names).anyMatch(columns::contains);
        if (columns.containsAll(List.of("id_a", "axis_a", "id_b", "axis_b", "value_mm2"))) {
            return Optional.of(COVARIANCE);
        }
        if (any.test("station") && any.test("target id")) {
            if (any.test("d_east")) {
                return Optional.of(VECTORS);
            }
            if (any.test("value")) {
                return Optional.of(OBSERVATIONS);
            }
            if (any.test("hz v slope horizontal distance dh")) {
                return Optional.of(FIELD_BOOK);
            }
        }
        return any.test("id") && any.test("east north x y height role") ? Optional.of(POINTS) : Optional.empty();
    }
}
