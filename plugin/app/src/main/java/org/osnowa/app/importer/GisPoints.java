package org.osnowa.app.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.app.files.Json;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.geopackage.GeoPackageReader;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.intake.Encodings;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.EncodingWrong;
import org.osnowa.app.intake.ImportCodes.JsonDamaged;
import org.osnowa.app.intake.ImportCodes.PartsUnread;
import org.osnowa.app.intake.ImportCodes.PointsAbsent;
import org.osnowa.app.intake.ImportCodes.PointsConverted;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.sheet.Sheet;
import org.osnowa.app.sheet.Sheets;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.schema.CadastreLayers;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;

/** Reads points from GeoJSON and from another GeoPackage. */
final class GisPoints {
    private final String name;
    private final List<String> columns = new ArrayList<>();
    private final List<Sheet.Line> rows = new ArrayList<>();
    private final List<Coordinate> places = new ArrayList<>();
    private final List<Integer> others = new ArrayList<>();

    private GisPoints(String name) {
        this.name = name;
    }

    /** @param place null for a shape that is no point */
    private void add(int number, Map<String, String> attributes, @Nullable Coordinate place) {
        if (place == null) {
            others.add(number);
            return;
        }
        attributes.keySet().stream().filter(column -> !columns.contains(column)).forEachOrdered(columns::add);
        List<String> cells = columns.stream()
                .map(column -> attributes.getOrDefault(column, ""))
                .toList();
        rows.add(new Sheet.Line(number, cells));
        places.add(place);
    }

    private void read(Srs srs, Intake intake) {
        if (rows.isEmpty()) {
            throw new BadInputException(new PointsAbsent(name));
        }
        Function<Coordinate, Position> position = intoGrid(srs, intake);
        Sheets.readLayer(name, columns, rows, places.stream().map(position).toList(), intake);
        others.forEach(number -> intake.leaveOut(Entry.at(name, number)));
    }

    /** A layer without a CRS is taken to be in the import's grid. So is every layer, if the user calls that grid local. */
    private Function<Coordinate, Position> intoGrid(Srs source, Intake intake) {
        if (source.text().isEmpty()
                || source.isSameAs(intake.srs)
                || intake.options.get(ImportOptions.CRS).equalsIgnoreCase("local")) {
            return intake.grid::position;
        }
        intake.requireGrid(name);
        // Only the EPSG register's definitions give the accuracy of a change of datum.
        Function<Srs, Grid> registered = srs -> Grid.ofText(srs.isEpsg() ? "EPSG:" + srs.code() : srs.text());
        Grid from = registered.apply(source);
        Function<Coordinate, Position> position = registered.apply(intake.srs).positionsFrom(from, intake);
        intake.say(new PointsConverted(name, source.name(), intake.srs.name()));
        return vertex -> {
            Position at = Double.isNaN(vertex.x) ? Position.UNKNOWN : position.apply(vertex);
            return at.withHeight(from.position(vertex).height());
        };
    }

    private static Coordinate nowhere() {
        return new Coordinate(Double.NaN, Double.NaN);
    }

    /** Reads a survey's points layer, or else the points of its results, or else every layer of points. */
    static SourceFile fromGeoPackage(Path file, String name) {
        try (var reader = new GeoPackageReader(file)) {
            List<String> all = reader.begin().names().stream()
                    .filter(layer -> !layer.equals("layer_styles"))
                    .toList();
            List<String> chosen = Stream.of(
                            InputLayers.POINTS, PointLayers.ADJUSTED_POINTS, CadastreLayers.POLAR_POINTS)
                    .map(Layer::name)
                    .flatMap(usual -> all.stream().filter(usual::equalsIgnoreCase))
                    .findFirst()
                    .map(List::of)
                    .orElse(all);
            Map<GisPoints, Srs> layers = new LinkedHashMap<>();
            List<String> unread = new ArrayList<>(all);
            unread.removeAll(reader.results());
            for (String title : chosen) {
                reader.read(title).ifPresent(layer -> {
                    GisPoints points = of(name + ", " + title, new Table(title, layer.features()), chosen.size() == 1);
                    if (!points.rows.isEmpty()) {
                        layers.put(points, layer.srs());
                        unread.remove(title);
                    }
                });
            }
            if (layers.isEmpty()) {
                throw new BadInputException(new PointsAbsent(name));
            }
            Srs first = layers.values().stream()
                    .filter(srs -> !srs.text().isEmpty())
                    .findFirst()
                    .orElse(Srs.LOCAL);
            return new SourceFile(first, false, intake -> {
                layers.forEach((points, srs) -> points.read(srs, intake));
                intake.sayIfAny(unread, parts -> new PartsUnread(name, parts));
            });
        }
    }

    private static GisPoints of(String name, Table table, boolean alone) {
        var points = new GisPoints(name);
        List<String> columns = table.attributeNames().stream()
                .filter(column -> !column.equals("fid"))
                .toList();
        boolean takesUnplaced = alone || table.type().getGeometryDescriptor() != null;
        table.forEach(row -> {
            Map<String, String> attributes = new LinkedHashMap<>();
            for (String column : columns) {
                attributes.put(
                        column, row.value(column) instanceof Double number ? Sheets.exactly(number) : row.text(column));
            }
            Geometry shape = row.geometry();
            Coordinate place = shape != null && shape.getNumPoints() == 1 ? shape.getCoordinate() : null;
            points.add((int) row.rowNumber(), attributes, shape == null && takesUnplaced ? nowhere() : place);
        });
        return points;
    }

    /** GeoJSON that names no CRS is in latitude and longitude, unless its numbers are too large for that. */
    static SourceFile fromGeoJson(TextFile file, ImportOptions options) {
        Object document = Json.parse(
                Encodings.known(file, options)
                        .orElseThrow(() -> new BadInputException(new EncodingWrong(file.name(), "UTF-8"))),
                where -> new BadInputException(new JsonDamaged(file.name(), where)));
        var points = new GisPoints(file.name());
        List<?> features = Json.member(document, "features") instanceof List<?> all
                ? all
                : List.of(Objects.requireNonNullElse(document, ""));
        for (int i = 0; i < features.size(); i++) {
            Object feature = features.get(i);
            Map<String, String> attributes = new LinkedHashMap<>();
            if (Json.member(feature, "properties") instanceof Map<?, ?> properties) {
                properties.forEach((key, value) -> attributes.put(key.toString(), Spelling.text(value)));
            }
            if (Json.member(feature, "id") instanceof String id) {
                attributes.putIfAbsent("id", id);
            }
            boolean isFeature = Json.member(feature, "type") != null;
            points.add(i + 1, attributes, isFeature ? vertex(Json.member(feature, "geometry")) : null);
        }
        String named = Spelling.text(Json.member(Json.member(Json.member(document, "crs"), "properties"), "name"));
        boolean degrees = points.places.stream().anyMatch(at -> !Double.isNaN(at.x))
                && points.places.stream().noneMatch(at -> Math.abs(at.x) > 180 || Math.abs(at.y) > 90);
        Srs srs = named.endsWith("CRS84") || (named.isEmpty() && degrees)
                ? Srs.named("EPSG:4326")
                : named.isEmpty() ? Srs.LOCAL : Srs.named(named);
        return new SourceFile(srs, false, intake -> points.read(srs, intake));
    }

    private static @Nullable Coordinate vertex(@Nullable Object geometry) {
        if (geometry == null) {
            return nowhere();
        }
        Object numbers = Json.member(geometry, "coordinates");
        if (Objects.equals(Json.member(geometry, "type"), "MultiPoint")
                && numbers instanceof List<?> parts
                && parts.size() == 1) {
            numbers = parts.get(0);
        }
        List<?> items = numbers instanceof List<?> list ? list : List.of();
        double[] values = items.stream()
                .mapToDouble(item ->
                        item instanceof String text ? Spelling.number(text).orElse(Double.NaN) : Double.NaN)
                .toArray();
        return values.length < 2 || !Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e9)
                ? null
                : new Coordinate(values[0], values[1], values.length > 2 ? values[2] : Double.NaN);
    }
}
