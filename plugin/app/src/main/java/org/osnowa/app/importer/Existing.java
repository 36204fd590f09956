package org.osnowa.app.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;

/**
 * What the GeoPackage that an import goes into holds already.
 *
 * @param points by id
 * @param observations of all layers that hold measurements
 */
record Existing(Optional<Srs> srs, Map<String, Row> points, Map<String, List<Row>> observations, Set<String> settings) {
    static final Existing NOTHING = new Existing(Optional.empty(), Map.of(), Map.of(), Set.of());

    static Existing in(Path file) {
        Map<String, Row> points = new HashMap<>();
        Map<String, List<Row>> observations = new HashMap<>();
        if (!Destination.hasContent(file)) {
            return NOTHING;
        }
        try (var reader = new GeoPackageReader(file)) {
            Optional<GeoPackageReader.Layer> layer = reader.begin().read("points");
            layer.ifPresent(own -> new Table("points", own.features())
                    .requiring("id")
                    .forEach(row -> points.putIfAbsent(row.text("id"), row)));
            for (String name : List.of("observations", "vectors")) {
                reader.read(name)
                        .ifPresent(own -> new Table(name, own.features())
                                .forEach(row -> observations
                                        .computeIfAbsent(name, key -> new ArrayList<>())
                                        .add(row)));
            }
            Set<String> settings = new HashSet<>();
            reader.read(Input.SETTINGS)
                    .ifPresent(own ->
                            new Table(Input.SETTINGS, own.features()).forEach(row -> settings.add(row.text("option"))));
            return new Existing(layer.map(GeoPackageReader.Layer::srs), points, observations, settings);
        }
    }

    boolean fromGama() {
        return settings.contains("distances");
    }

    Stream<Row> allObservations() {
        return observations.values().stream().flatMap(List::stream);
    }

    /** The highest number in use for a set-up or a turning point. */
    int setups() {
        return allObservations()
                .flatMap(row -> Stream.of(
                        row.text("setup"),
                        row.text("target").startsWith("turn-")
                                ? row.text("target").substring("turn-".length())
                                : ""))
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
                : new Position(row.number("east"), row.number("north"), Double.NaN);
        return at.hasHeight() ? at : new Position(at.east(), at.north(), row.number("height"));
    }
}
