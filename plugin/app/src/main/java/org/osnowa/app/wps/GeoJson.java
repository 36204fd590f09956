package org.osnowa.app.wps;

import static org.osnowa.app.files.Json.member;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.app.files.Json;
import org.osnowa.app.files.Node;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.wps.WpsCodes.InlineNotCollection;
import org.osnowa.app.wps.WpsCodes.InlineNotJson;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Spelling;

/** GeoJSON in the layer's own CRS, which the crs member names, and with every digit. */
final class GeoJson {
    private GeoJson() {}

    static InlineLayer read(String name, String text) {
        var layer = new InlineLayer(name);
        Object document =
                Json.parse(text, where -> OwsException.invalid(name, new InlineNotJson(name, Node.DEEPEST, where)));
        if (!(member(document, "features") instanceof List<?> features)) {
            throw OwsException.invalid(name, new InlineNotCollection(name));
        }
        layer.crs = Spelling.text(member(member(member(document, "crs"), "properties"), "name"));
        for (Object feature : features) {
            layer.begin(Spelling.text(member(feature, "id")));
            // Some writers lift an id column out of the properties.
            if (member(feature, "id") instanceof String id && !id.matches(".*\\.\\d+")) {
                layer.set("id", id);
            }
            if (member(feature, "properties") instanceof Map<?, ?> properties) {
                properties.forEach((key, value) -> layer.set(key.toString(), value == null ? null : value.toString()));
            }
            layer.set(() -> geometry(member(feature, "geometry")));
        }
        return layer;
    }

    private static @Nullable Geometry geometry(@Nullable Object object) {
        return object == null
                ? null
                : geometry(Spelling.text(member(object, "type")), items(member(object, "coordinates")));
    }

    private static Geometry geometry(String type, List<?> coordinates) {
        return switch (type) {
            case "Point" -> InlineLayer.GEOMETRIES.createPoint(coordinates.isEmpty() ? null : vertex(coordinates));
            case "LineString" -> InlineLayer.GEOMETRIES.createLineString(vertices(coordinates));
            case "Polygon" ->
                InlineLayer.polygon(
                        coordinates.stream().map(ring -> vertices(items(ring))).toList());
            case "MultiPoint", "MultiLineString", "MultiPolygon" ->
                InlineLayer.GEOMETRIES.buildGeometry(coordinates.stream()
                        .map(part -> geometry(type.substring("Multi".length()), items(part)))
                        .toList());
            default -> throw new IllegalArgumentException(type);
        };
    }

    private static List<?> items(@Nullable Object array) {
        if (array instanceof List<?> items) {
            return items;
        }
        throw new IllegalArgumentException("not an array");
    }

    private static Coordinate[] vertices(List<?> positions) {
        return positions.stream().map(position -> vertex(items(position))).toArray(Coordinate[]::new);
    }

    private static Coordinate vertex(List<?> numbers) {
        return InlineLayer.coordinate(numbers.stream()
                .mapToDouble(number -> Double.parseDouble(String.valueOf(number)))
                .toArray());
    }

    static void write(SimpleFeatureCollection features, Srs srs, Writer out) throws IOException {
        var json = new JsonWriter(out);
        json.beginObject().name("type").value("FeatureCollection");
        if (srs.isEpsg()) {
            Json.write(
                    json.name("crs"),
                    Map.of("type", "name", "properties", Map.of("name", "urn:ogc:def:crs:EPSG::" + srs.code())));
        }
        json.name("features").beginArray();
        try (SimpleFeatureIterator iterator = features.features()) {
            while (iterator.hasNext()) {
                SimpleFeature feature = iterator.next();
                json.beginObject().name("type").value("Feature").name("id").value(feature.getID());
                Json.write(
                        json.name("geometry"),
                        feature.getDefaultGeometry() instanceof Geometry shape
                                ? Map.of("type", shape.getGeometryType(), "coordinates", coordinates(shape))
                                : null);
                Json.write(json.name("properties"), Json.attributes(feature));
                json.endObject();
            }
        }
        json.endArray().endObject().flush();
    }

    private static List<?> coordinates(Geometry shape) {
        if (shape instanceof GeometryCollection) {
            return IntStream.range(0, shape.getNumGeometries())
                    .mapToObj(i -> coordinates(shape.getGeometryN(i)))
                    .toList();
        }
        if (shape instanceof Polygon polygon) {
            return Features.rings(polygon).stream().map(GeoJson::coordinates).toList();
        }
        List<List<Double>> vertices = Arrays.stream(shape.getCoordinates())
                .map(vertex -> List.of(vertex.x, vertex.y))
                .toList();
        return shape.getDimension() == 0 ? vertices.get(0) : vertices;
    }
}
