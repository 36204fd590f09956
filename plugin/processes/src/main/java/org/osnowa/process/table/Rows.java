package org.osnowa.process.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** A table in memory, built row by row, that becomes a feature collection. */
public final class Rows {
    private final String name;
    private final Map<String, Class<?>> columns = new LinkedHashMap<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private long[] numbers = new long[16];

    public Rows(String name) {
        this.name = name;
    }

    /** Declares a column, if it is new, and returns its place. */
    public int column(String column, Class<?> type) {
        columns.putIfAbsent(column, type);
        return places.computeIfAbsent(column, key -> places.size());
    }

    /** Adds a row with values for the columns in the order of their declaration. */
    public Rows add(long number, @Nullable Object[] values) {
        if (rows.size() == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numbers.length);
        }
        numbers[rows.size()] = number;
        rows.add(values);
        return this;
    }

    /** Adds an empty row, to be filled by {@link #set}. */
    public Rows add(long number) {
        return add(number, new Object[columns.size()]);
    }

    /** Sets a value of the last row. A column that is new takes the value's type. */
    public Rows set(String column, @Nullable Object value) {
        return set(rows.size() - 1, column, value);
    }

    public Rows set(int row, String column, @Nullable Object value) {
        if (value != null && !(value instanceof Double number && number.isNaN())) {
            Integer known = places.get(column);
            int place = known != null ? known : column(column, value.getClass());
            if (place >= rows.get(row).length) {
                rows.set(row, Arrays.copyOf(rows.get(row), columns.size()));
            }
            rows.get(row)[place] = value;
        }
        return this;
    }

    public int size() {
        return rows.size();
    }

    /**
     * The rows as features.
     *
     * @param crs as WKT or a code; empty for none
     */
    public SimpleFeatureCollection features(String crs) {
        SimpleFeatureType type = Features.type(name, columns, null);
        if (!crs.isEmpty()) {
            type.getUserData().put(Features.CRS_TEXT, crs);
        }
        int width = columns.size();
        return Features.of(
                type,
                rows.size(),
                row -> rows.get(row).length == width ? rows.get(row) : Arrays.copyOf(rows.get(row), width),
                row -> numbers[row]);
    }
}
