package org.osnowa.app.intake;

import static java.util.Objects.requireNonNull;
import static org.osnowa.process.schema.Column.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Place;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Notation;

/**
 * One row on its way into a layer, with the line that it came from. An observation's type and unit stay constants, and
 * become words only when the row is written.
 */
public final class Entry {
    private final String file;
    private final long line;
    private final Map<String, Object> values = new LinkedHashMap<>();

    private Entry(String file, long line) {
        this.file = file;
        this.line = line;
    }

    public static Entry at(String file, long line) {
        return new Entry(file, line);
    }

    /** Returns another, empty row from the same line. */
    public Entry blank() {
        return new Entry(file, line);
    }

    Entry copy() {
        Entry copy = blank();
        copy.values.putAll(values);
        return copy;
    }

    /** Sets a column. Null, empty text and NaN leave it as it was. */
    public Entry with(String column, @Nullable Object value) {
        if (value != null && !value.equals("") && !value.equals(Double.NaN)) {
            values.put(column, value);
        }
        return this;
    }

    public Entry with(Position at) {
        Axis.ALL.forEach(axis -> with(Notation.word(axis), at.get(axis)));
        return this;
    }

    /** Makes the row an observation. In a plan, the reading does not exist yet. */
    public Entry with(ObservationType type, Reading reading) {
        return with(TYPE, type).with(VALUE, reading.value()).with(UNIT, reading.exists() ? reading.unit() : null);
    }

    /** Sets a column only if it is empty. */
    public Entry withDefault(String column, @Nullable Object value) {
        return has(column) ? this : with(column, value);
    }

    public Entry without(String... columns) {
        List.of(columns).forEach(values::remove);
        return this;
    }

    public String file() {
        return file;
    }

    public long line() {
        return line;
    }

    public Place place() {
        return Place.line(file, line);
    }

    public boolean has(String column) {
        return values.containsKey(column);
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Returns the column's text, which is empty if it has no value. */
    public String text(String column) {
        return values.get(column) instanceof Enum<?> constant
                ? Notation.word(constant)
                : Spelling.text(values.get(column));
    }

    /** Returns NaN if the column has no number. */
    public double number(String column) {
        return values.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    public Position position() {
        return new Position(number(EAST), number(NORTH), number(HEIGHT));
    }

    public boolean hasCoordinates() {
        return position().hasPlane() || position().hasHeight();
    }

    /** Only the rows of the observations layer have a type. */
    public ObservationType type() {
        return (ObservationType) requireNonNull(values.get(TYPE));
    }

    public boolean is(ObservationType type) {
        return type.equals(values.get(TYPE));
    }

    public Reading reading() {
        return values.get(UNIT) instanceof Unit unit ? new Reading(number(VALUE), unit) : Reading.NONE;
    }

    public boolean isEnabled() {
        return !Boolean.FALSE.equals(values.get(ENABLED));
    }

    /** Returns the ids of the points that an observation names. */
    public List<String> ends() {
        return Stream.of(BACKSIGHT, STATION, TARGET)
                .map(this::text)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    /** Tells whether some column has different values in the two rows. */
    boolean contradicts(Entry other) {
        return values.keySet().stream()
                .anyMatch(column -> other.has(column) && !Objects.equals(values.get(column), other.values.get(column)));
    }

    /** Visits the columns and their values as a layer stores them. */
    public void forEach(BiConsumer<String, Object> visitor) {
        values.forEach((column, value) -> visitor.accept(column, value instanceof Enum ? text(column) : value));
    }
}
