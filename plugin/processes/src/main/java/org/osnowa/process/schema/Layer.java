package org.osnowa.process.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;
import org.osnowa.process.schema.Column.Presence;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Rows;
import org.osnowa.process.words.Notation;

/**
 * The declaration of a layer: its columns in their order and, for a result, how each value follows from a row. Only
 * this package can add to one.
 *
 * @param <T> what one row is made from; {@code Void} for a layer whose values come from elsewhere
 */
public final class Layer<T> {
    /** What the front ends must know of a layer. The QGIS plugin gets these names in lower case. */
    public enum Trait {
        /** Its file tells which survey a run is of. */
        IDENTIFIES_SURVEY,
        /** It holds readings, for which adjusted coordinates can stand in. */
        MEASUREMENTS,
        /** A finding can offer to disable its rows. */
        SWITCHABLE,
        /** It has the mark of each point on the map. */
        MARKS,
        ARROWS,
        ELLIPSES,
        /** The largest factor in its rows is the exaggeration of the whole run. */
        GIVES_EXAGGERATION,
        /** It gets the points' codes as its last column, if they have any. */
        CODED,
        /** It is a template's copy of an input layer. QGIS loads it hidden, under its own name. */
        TEMPLATE
    }

    /** The table that a report makes of a layer. */
    public record ReportTable(String title, List<Column> columns) {}

    private final String name;
    private final String title;
    private final String description;
    private final List<Column> columns = new ArrayList<>();
    private final List<BiFunction<T, Drawing, @Nullable Object>> values = new ArrayList<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private String rowMeaning = "";
    private String hiddenBy = "";
    private ReportTable reportTable = new ReportTable("", List.of());

    /**
     * @param title what QGIS calls the layer, in English
     * @param description of a process's output
     */
    public Layer(String name, String title, String description) {
        this.name = name;
        this.title = title;
        this.description = description;
    }

    /** Starts a group of columns that several layers include. */
    static <T> Layer<T> sharedColumns() {
        return new Layer<>("", "", "");
    }

    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** What one row stands for, for the manual. */
    public String rowMeaning() {
        return rowMeaning;
    }

    /** The layer beside which QGIS loads this one hidden; empty if there is none. */
    public String hiddenBy() {
        return hiddenBy;
    }

    public ReportTable reportTable() {
        return reportTable;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** All columns but the geometry. */
    public List<Column> columns() {
        return columns.stream()
                .filter(column -> !column.name().equals(Features.GEOMETRY))
                .toList();
    }

    /** The columns with some names, which are separated by spaces. Each must exist. */
    public List<Column> columns(String names) {
        return Arrays.stream(names.split(" ", -1))
                .map(wanted -> columns.stream()
                        .filter(column -> column.name().equals(wanted))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(name + "." + wanted)))
                .toList();
    }

    /** The names of the columns that an input layer must have. */
    public String[] required() {
        return columns.stream()
                .filter(column -> column.presence() == Presence.REQUIRED)
                .map(Column::name)
                .toArray(String[]::new);
    }

    /** A table to fill in, with the geometry and all columns but the rare ones. */
    public Rows emptyRows() {
        var rows = new Rows(name);
        columns.stream()
                .filter(column -> column.presence() != Presence.RARE)
                .forEach(column -> rows.column(column.name(), column.type()));
        return rows;
    }

    /** The rows as features. Their values are worked out as they are read, so a large layer is never held twice. */
    public SimpleFeatureCollection of(List<T> rows, Drawing drawing) {
        Map<String, Class<?>> types = new LinkedHashMap<>();
        columns.forEach(column -> types.put(column.name(), column.type()));
        return Features.of(drawing.grid().type(name, types), rows.size(), index -> {
            T row = rows.get(index);
            @Nullable Object[] made = new Object[values.size()];
            for (int i = 0; i < made.length; i++) {
                made[i] = values.get(i).apply(row, drawing);
            }
            return made;
        });
    }

    Layer<T> oneRowFor(String text) {
        rowMeaning = text;
        return this;
    }

    Layer<T> with(Trait... more) {
        Collections.addAll(traits, more);
        return this;
    }

    Layer<T> hiddenBeside(Layer<?> other) {
        hiddenBy = other.name;
        return this;
    }

    /** Has the report list some columns, under the layer's title. */
    Layer<T> reported(String names) {
        return reported(title, names);
    }

    Layer<T> reported(String heading, String names) {
        reportTable = new ReportTable(heading, columns(names));
        return this;
    }

    Layer<T> including(Layer<T> other) {
        return including(other, row -> row);
    }

    /** Adds the columns and the traits of another layer, whose row is a part of this layer's row. */
    <P> Layer<T> including(Layer<P> other, Function<T, P> part) {
        traits.addAll(other.traits);
        columns.addAll(other.columns);
        other.values.forEach(value -> values.add((row, drawing) -> value.apply(part.apply(row), drawing)));
        return this;
    }

    /** Declares columns whose values come from elsewhere. */
    Layer<T> given(Presence presence, Class<?> type, String... names) {
        Arrays.stream(names).forEach(column -> columns.add(Column.of(column, type, presence)));
        return this;
    }

    Layer<T> column(String column, Class<?> type, BiFunction<T, Drawing, @Nullable Object> value) {
        values.add(value);
        return given(Presence.USUAL, type, column);
    }

    Layer<T> geometry(Class<? extends Geometry> type, BiFunction<T, Drawing, @Nullable Object> shape) {
        return column(Features.GEOMETRY, type, shape);
    }

    Layer<T> point(Function<T, Position> position) {
        return geometry(Point.class, (row, drawing) -> drawing.grid().point(position.apply(row)));
    }

    /** Empty text is stored as no value. */
    Layer<T> text(String column, Function<T, @Nullable String> value) {
        return column(column, String.class, (row, drawing) -> {
            String text = value.apply(row);
            return text == null || text.isEmpty() ? null : text;
        });
    }

    /** A constant is stored as its name in lower case. */
    Layer<T> word(String column, Function<T, @Nullable Enum<?>> value) {
        return text(column, row -> {
            Enum<?> constant = value.apply(row);
            return constant == null ? null : Notation.word(constant);
        });
    }

    /** The value is converted to the unit that ends the column's name. NaN is stored as no value. */
    Layer<T> real(String column, ToDoubleFunction<T> value) {
        DoubleUnaryOperator convert = Column.Suffix.of(column).convert;
        return column(column, Double.class, (row, drawing) -> {
            double number = convert.applyAsDouble(value.applyAsDouble(row));
            // Adding zero turns -0.0 into 0.0.
            return Double.isFinite(number) ? number + 0.0 : null;
        });
    }

    Layer<T> integer(String column, ToLongFunction<T> value) {
        return column(column, Long.class, (row, drawing) -> value.applyAsLong(row));
    }

    Layer<T> flag(String column, Function<T, @Nullable Boolean> value) {
        return column(column, Boolean.class, (row, drawing) -> value.apply(row));
    }

    /** Adds east and north. */
    Layer<T> plane(Function<T, Position> position) {
        return real(Column.EAST, row -> position.apply(row).east())
                .decimals(4)
                .real(Column.NORTH, row -> position.apply(row).north())
                .decimals(4);
    }

    /** Adds a column for each axis, named by a pattern such as {@code sigma_*_mm}. */
    Layer<T> perAxis(String pattern, Function<T, Position> metres) {
        Axis.ALL.forEach(axis ->
                real(Column.along(pattern, axis), row -> metres.apply(row).get(axis)));
        return this;
    }

    /** Explains the last column in the manual, together with those just before it that have no meaning. */
    Layer<T> means(String text) {
        return changeLast(column -> column.withMeaning(text));
    }

    Layer<T> titled(String heading) {
        return changeLast(column -> column.titled(heading));
    }

    Layer<T> decimals(int count) {
        return changeLast(column -> column.withDecimals(count));
    }

    private Layer<T> changeLast(UnaryOperator<Column> change) {
        columns.add(change.apply(columns.remove(columns.size() - 1)));
        return this;
    }
}
