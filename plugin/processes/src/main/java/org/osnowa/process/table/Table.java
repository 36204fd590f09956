package org.osnowa.process.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.table.TableCodes.ColumnMissing;
import org.osnowa.process.words.Notation;

/** A user's layer, read by column name in any letter case. */
public final class Table {
    final String name;

    final int geometryColumn;

    private final SimpleFeatureCollection features;
    private final Map<String, Integer> columns = new HashMap<>();

    public Table(String layer, SimpleFeatureCollection features) {
        this.features = features;
        SimpleFeatureType type = features.getSchema();
        name = layer;
        geometryColumn = type.getGeometryDescriptor() == null
                ? -1
                : type.indexOf(type.getGeometryDescriptor().getLocalName());
        for (int i = 0; i < type.getAttributeCount(); i++) {
            columns.putIfAbsent(type.getDescriptor(i).getLocalName().strip().toLowerCase(Locale.ROOT), i);
        }
    }

    public String name() {
        return name;
    }

    public SimpleFeatureType type() {
        return features.getSchema();
    }

    public boolean has(String column) {
        return columns.containsKey(column);
    }

    int indexOf(String column) {
        return columns.getOrDefault(column, -1);
    }

    /** Refuses a layer that has rows but lacks one of the columns. */
    public Table requiring(String... needed) {
        for (String column : needed) {
            if (!has(column) && !features.isEmpty()) {
                throw new BadInputException(
                        new ColumnMissing(name, column, List.of(needed), Notation.sorted(columns.keySet())));
            }
        }
        return this;
    }

    public void forEach(Consumer<Row> action) {
        var ordinal = new AtomicLong();
        Features.forEach(features, feature -> action.accept(new Row(this, feature, ordinal.incrementAndGet())));
    }

    /** The names of the columns other than the geometry, in lower case. */
    public List<String> attributeNames() {
        return columns.entrySet().stream()
                .filter(column -> column.getValue() != geometryColumn)
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
