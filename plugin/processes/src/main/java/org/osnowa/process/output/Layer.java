package org.osnowa.process.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.ejml.data.DMatrixRMaj;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.table.Features;
import org.osnowa.process.words.Notation;

/**
 * The definition of an output layer: how each of its columns follows from a row of type T.
 *
 * @param <T> what one row is made from
 */
public final class Layer<T> {
    /** The column that tells a style how to draw a row. */
    public static final String SYMBOL = "symbol";

    public static final String VERDICT = "verdict";

    private final String name;
    private final String description;
    private final Map<String, Class<?>> types = new LinkedHashMap<>();
    private final List<BiFunction<T, Drawing, @Nullable Object>> values = new ArrayList<>();

    public Layer(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** The style's rule for a row: one that is within its tolerance is drawn by its verdict. */
    public static String ruleOf(String symbol, @Nullable Object verdict) {
        return symbol.equals("passed") && verdict instanceof String judged ? judged : symbol;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    Layer<T> column(String column, Class<?> type, BiFunction<T, Drawing, @Nullable Object> value) {
        types.put(column, type);
        values.add(value);
        return this;
    }

    Layer<T> geometry(Class<? extends Geometry> type, BiFunction<T, Drawing, @Nullable Object> shape) {
        return column(Features.GEOMETRY, type, shape);
    }

    /** A point, with its coordinates as attributes too. */
    Layer<T> point(Function<T, Position> position) {
        return geometry(
                org.locationtech.jts.geom.Point.class,
                (row, drawing) -> drawing.grid().point(position.apply(row)));
    }

    /** Empty text is stored as no value. */
    Layer<T> text(String column, Function<T, @Nullable String> value) {
        return column(column, String.class, (row, drawing) -> {
            String text = value.apply(row);
            return text == null || text.isEmpty() ? null : text;
        });
    }

    /** NaN is stored as no value. */
    Layer<T> real(String column, ToDoubleFunction<T> value) {
        return column(column, Double.class, (row, drawing) -> {
            double number = value.applyAsDouble(row);
            return Double.isFinite(number) ? number + 0.0 : null;
        });
    }

    /** From metres. */
    Layer<T> millimetres(String column, ToDoubleFunction<T> value) {
        return real(column, row -> 1e3 * value.applyAsDouble(row));
    }

    /** From radians. */
    Layer<T> degrees(String column, ToDoubleFunction<T> value) {
        return real(column, row -> Math.toDegrees(value.applyAsDouble(row)));
    }

    Layer<T> integer(String column, ToLongFunction<T> value) {
        return column(column, Long.class, (row, drawing) -> value.applyAsLong(row));
    }

    Layer<T> flag(String column, Function<T, @Nullable Boolean> value) {
        return column(column, Boolean.class, (row, drawing) -> value.apply(row));
    }

    Layer<T> plane(Function<T, Position> position) {
        return real("east", row -> position.apply(row).east())
                .real("north", row -> position.apply(row).north());
    }

    /** One column for each axis, named by the pattern, in millimetres. */
    Layer<T> perAxis(String pattern, Function<T, Position> metres) {
        Axis.ALL.forEach(axis -> millimetres(
                pattern.replace("*", Notation.word(axis)),
                row -> metres.apply(row).get(axis)));
        return this;
    }

    Layer<T> verdict(Function<T, @Nullable Verdict> value) {
        return text(VERDICT, row -> {
            Verdict verdict = value.apply(row);
            return verdict == null ? null : Notation.word(verdict);
        });
    }

    Layer<T> exaggeration() {
        return column("exaggeration", Double.class, (row, drawing) -> drawing.exaggeration());
    }

    /** The rows as features. Their values are worked out as they are read, so a large layer is never held twice. */
    public SimpleFeatureCollection of(List<T> rows, Drawing drawing) {
        return Features.of(drawing.grid().type(name, types), rows.size(), index -> {
            T row = rows.get(index);
            @Nullable Object[] made = new Object[values.size()];
            for (int i = 0; i < made.length; i++) {
                made[i] = values.get(i).apply(row, drawing);
            }
            return made;
        });
    }

    /** The sigmas of the coordinates that a position has. */
    static Position sigmas(Position has, DMatrixRMaj covariance) {
        double[] sigmas = new double[3];
        Arrays.setAll(
                sigmas, i -> Double.isNaN(has.get(Axis.at(i))) ? Double.NaN : Matrices.root(covariance.get(i, i)));
        return Position.of(sigmas, 0);
    }

    public Map<String, Class<?>> columns() {
        return Collections.unmodifiableMap(types);
    }
}
