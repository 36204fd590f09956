package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.app.files.Destination;
import org.osnowa.app.geopackage.GeoPackageReader;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.job.Input;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;

/**
 * What the GeoPackage that an import goes into holds already.
 *
 * @param points by id
 * @param observations of all layers that hold measurements
 */
record ExistingSurvey(
        Optional<Srs> srs, Map<String, Row> points, Map<Layer<?>, List<Row>> observations, Set<String> settings) {
    static final ExistingSurvey NOTHING = new ExistingSurvey(Optional.empty(), Map.of(), Map.of(), Set.of());

    static ExistingSurvey in(Path file) {
        Map<String, Row> points = new HashMap<>();
        Map<Layer<?>, List<Row>> observations = new LinkedHashMap<>();
        if (!Destination.hasContent(file)) {
            return NOTHING;
        }
        try (var reader = new GeoPackageReader(file)) {
            Optional<GeoPackageReader.Layer> stored = reader.begin().read(InputLayers.POINTS.name());
            stored.ifPresent(layer -> new Table(InputLayers.POINTS.name(), layer.features())
                    .requiring(ID)
                    .forEach(row -> points.putIfAbsent(row.text(ID), row)));
            for (Layer<?> layer : List.of(InputLayers.OBSERVATIONS, InputLayers.VECTORS)) {
                List<Row> rows = observations.computeIfAbsent(layer, key -> new ArrayList<>());
                reader.read(layer.name())
                        .ifPresent(found -> new Table(layer.name(), found.features()).forEach(rows::add));
            }
            return new ExistingSurvey(
                    stored.map(GeoPackageReader.Layer::srs),
                    points,
                    observations,
                    Input.settingsIn(reader).keySet());
        }
    }

    boolean fromGama() {
        return settings.contains(Options.DISTANCES.key);
    }

    Stream<Row> allObservations() {
        return observations.values().stream().flatMap(List::stream);
    }

    /** Returns the highest number in use for a set-up or a turning point. */
    int setups() {
        return allObservations()
                .flatMap(row -> Stream.of(
                        row.text(SETUP),
                        row.text(TARGET).startsWith("turn-") ? row.text(TARGET).substring("turn-".length()) : ""))
                .filter(setup -> setup.matches("\\d{1,8}"))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    Position position(String id, Grid grid) {
        Row row = points.get(id);
        if (row == null) {
            return Position.UNKNOWN;
        }
        Geometry geometry = row.geometry();
        Position at = geometry != null
                ? grid.position(geometry.getCoordinate())
                : new Position(row.number(EAST), row.number(NORTH), Double.NaN);
        return at.hasHeight() ? at : at.withHeight(row.number(HEIGHT));
    }
}
