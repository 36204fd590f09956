package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.input.InputCodes.LayerReceived;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.table.Table;

/**
 * Reports the rows and columns that arrived in each layer. GeoServer's parsers drop a column that is empty in the
 * first feature, and only the sender can tell that one is missing.
 */
public final class ReceivedLayers {
    /** The message names these columns first, since their loss changes a result the most. */
    private static final List<String> FIRST = List.of(Column.ENABLED, Column.SIGMA, Column.UNIT);

    private ReceivedLayers() {}

    /** A note for each layer among a process's inputs that may have optional columns. */
    public static List<Finding> described(Map<String, ?> inputs) {
        List<Finding> notes = new ArrayList<>();
        InputLayers.ALL.stream().sorted(Comparator.comparing(Layer::name)).forEach(layer -> {
            List<String> optional = optionalColumns(layer);
            if (!optional.isEmpty() && inputs.get(layer.name()) instanceof SimpleFeatureCollection features) {
                notes.add(Finding.of(describe(new Table(layer.name(), features), optional)));
            }
        });
        return notes;
    }

    private static List<String> optionalColumns(Layer<?> layer) {
        List<String> optional = layer.columns().stream()
                .filter(column -> column.presence() != Column.Presence.REQUIRED)
                .map(Column::name)
                .toList();
        return Stream.concat(FIRST.stream().filter(optional::contains), optional.stream())
                .distinct()
                .toList();
    }

    /**
     * A column counts only if some row has a value in it, since a parser may also keep the name and lose the values.
     */
    private static LayerReceived describe(Table table, List<String> optional) {
        Set<String> unseen = new HashSet<>(optional);
        boolean switchable = optional.contains(Column.ENABLED);
        var rows = new AtomicInteger();
        var disabled = new AtomicInteger();
        table.forEach(row -> {
            rows.incrementAndGet();
            unseen.removeIf(column -> !row.text(column).isEmpty());
            if (switchable && !row.isEnabled()) {
                disabled.incrementAndGet();
            }
        });
        List<String> seen =
                optional.stream().filter(column -> !unseen.contains(column)).toList();
        return new LayerReceived(table.name(), rows.get(), seen, switchable, disabled.get());
    }
}
