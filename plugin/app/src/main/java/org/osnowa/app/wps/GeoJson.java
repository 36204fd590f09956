package org.osnowa.app.wps;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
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
        Object document;
        try (var json = new JsonReader(new StringReader(text))) {
            json.setStrictness(Strictness.STRICT);
            json.setNestingLimit(Limits.NESTING);
            document = value(json);
            if (json.hasNext()) {
                throw new IOException("more follows the document");
            }
        } catch (IOException | IllegalStateException malformed) {
            throw OwsException.invalid(
                    name,
                    new InlineNotJson(
                            name,
                            Limits.NESTING,
                            String.valueOf(malformed.getMessage())
                                    .replaceFirst("(?s)^.*?(line \\d+ column \\d+).*", "$1")));
        }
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

    private static @Nullable Object member(@Nullable Object object, String name) {
        return object instanceof Map<?, ?> members ? members.get(name) : null;
    }

    /** Numbers stay text, so that no digit is lost and 100 does not make a column whole numbers. */
    private static @Nullable Object value(JsonReader json) throws IOException {
        switch (json.peek()) {
            case BEGIN_OBJECT -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                for (json.beginObject(); json.hasNext(); ) {
                    members.put(json.nextName(), value(json));
                }
                json.endObject();
                return members;
            }
            case BEGIN_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                for (json.beginArray(); json.hasNext(); ) {
                    items.add(value(json));
                }
                json.endArray();
                return items;
            }
            case NULL -> {
                json.nextNull();
                return null;
            }
            case BOOLEAN -> {
                return String.valueOf(json.nextBoolean());
            }
            case NUMBER -> {
                return json.nextString().replaceFirst("\\.0+$", "");
            }
            default -> {
                return json.nextString();
            }
        }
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
