package org.osnowa.process.rows;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The rows of a layer. Those that are many can be worked out as they are read, and so are never held. */
final class GatheredRows<T> extends AbstractList<T> {
    /** The parts of the list, by the index of their first row. */
    private final NavigableMap<Integer, IntFunction<T>> parts = new TreeMap<>();

    /** The last part, if its rows are kept in memory. */
    private @Nullable List<T> held;

    private int size;

    @Override
    public boolean add(T row) {
        if (held == null) {
            held = new ArrayList<>();
            parts.put(size, held::get);
        }
        size++;
        return held.add(row);
    }

    /** Adds rows that are made each time they are read. */
    void addLazily(int count, IntFunction<T> row) {
        parts.put(size, row);
        held = null;
        size += count;
    }

    @Override
    public T get(int index) {
        Map.Entry<Integer, IntFunction<T>> part = requireNonNull(parts.floorEntry(Objects.checkIndex(index, size)));
        return part.getValue().apply(index - part.getKey());
    }

    @Override
    public int size() {
        return size;
    }
}
