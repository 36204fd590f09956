package org.osnowa.app.intake;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Place;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Notation;

/** One row on its way into a layer: its values by column, and the line that it came from. */
public record Entry(Features.Origin origin, long line, Map<String, Object> values) {
    /** Marks a sighting from a book, whose height difference may or may not have had the heights applied. */
    public static final String AS_TYPED = "as_typed";

    public static Entry at(String file, long line) {
        return new Entry(new Features.Origin(file, Place.Kind.LINE), line, new LinkedHashMap<>());
    }

    /** Empty text and NaN are no value. */
    public Entry with(String column, @Nullable Object value) {
        if (value != null && !value.equals("") && !value.equals(Double.NaN)) {
            values.put(column, value);
        }
        return this;
    }

    public String text(String column) {
        return Spelling.text(values.get(column));
    }

    /** NaN for none. */
    public double number(String column) {
        return values.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Another row from the same line. */
    public Entry blank() {
        return new Entry(origin, line, new LinkedHashMap<>());
    }

    /** The points that an observation names. */
    public List<String> ends() {
        return Stream.of("backsight", "station", "target")
                .map(this::text)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    public Position position() {
        return new Position(number("east"), number("north"), number("height"));
    }

    public Entry with(Position at) {
        Axis.ALL.forEach(axis -> with(Notation.word(axis), at.get(axis)));
        return this;
    }

    public Place place() {
        return Place.line(origin.name(), line);
    }
}
