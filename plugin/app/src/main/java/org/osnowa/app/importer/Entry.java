package org.osnowa.app.importer;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Place;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Notation;

/** One row on its way into a layer: its values by column, and the line that it came from. */
record Entry(Features.Origin origin, long line, Map<String, Object> values) {
    static Entry at(String file, long line) {
        return new Entry(new Features.Origin(file, Place.Kind.LINE), line, new LinkedHashMap<>());
    }

    /** Empty text and NaN are no value. */
    Entry with(String column, @Nullable Object value) {
        if (value != null && !value.equals("") && !value.equals(Double.NaN)) {
            values.put(column, value);
        }
        return this;
    }

    String text(String column) {
        return Spelling.text(values.get(column));
    }

    Position position() {
        return Position.of(
                Axis.ALL.stream()
                        .mapToDouble(
                                axis -> values.get(Notation.word(axis)) instanceof Double number ? number : Double.NaN)
                        .toArray(),
                0);
    }

    Entry with(Position at) {
        Axis.ALL.forEach(axis -> with(Notation.word(axis), at.get(axis)));
        return this;
    }

    Place place() {
        return Place.line(origin.name(), line);
    }
}
