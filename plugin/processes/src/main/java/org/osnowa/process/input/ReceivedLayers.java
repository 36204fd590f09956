package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.input.InputCodes.LayerReceived;
import org.osnowa.process.table.Table;

/**
 * Says what arrived of layers that came through someone's parser. GeoServer's drop a column that is empty in the
 * first feature, and only the sender can tell that one is missing.
 */
public final class ReceivedLayers {
    private static final String ENABLED = "enabled";

    private static final Map<String, String> OPTIONAL_COLUMNS = new TreeMap<>(Map.of(
            "points",
                    "role height_role monitoring east north height sigma_east_mm sigma_north_mm sigma_height_mm code accuracy_group epoch warning_mm alarm_mm alarm_mm_per_year",
            "observations",
                    "enabled sigma unit epoch backsight setup face instrument_height target_height length_km stations label",
            "vectors",
                    "enabled epoch instrument_height target_height d_height cov_xy_mm2 cov_xz_mm2 cov_yz_mm2 cov_east_north_mm2 cov_east_height_mm2 cov_north_height_mm2",
            "correlations", "epoch",
            "covariance", "epoch",
            "events", "enabled d_east_mm d_north_mm d_height_mm d_distance_mm",
            "parcels", "recorded_area_ha recorded_area_m2 poleewidencyjne"));

    private ReceivedLayers() {}

    /** A note for each layer among a process's inputs that may have optional columns. */
    public static List<Finding> described(Map<String, ?> inputs) {
        List<Finding> notes = new ArrayList<>();
        OPTIONAL_COLUMNS.forEach((layer, columns) -> {
            if (inputs.get(layer) instanceof SimpleFeatureCollection features) {
                notes.add(Finding.of(describe(new Table(layer, features), List.of(columns.split(" ", -1)))));
            }
        });
        return notes;
    }

    /** A column counts only if some row has a value in it, since a parser may also keep the name and lose the values. */
    private static LayerReceived describe(Table table, List<String> optional) {
        Set<String> unseen = new HashSet<>(optional);
        boolean switchable = optional.contains(ENABLED);
        var rows = new AtomicInteger();
        var disabled = new AtomicInteger();
        table.forEach(row -> {
            rows.incrementAndGet();
            unseen.removeIf(column -> !row.text(column).isEmpty());
            if (switchable && !row.isEnabled()) {
                disabled.incrementAndGet();
            }
        });
        return new LayerReceived(
                table.name(),
                rows.get(),
                optional.stream().filter(column -> !unseen.contains(column)).toList(),
                switchable,
                disabled.get());
    }
}
