package org.osnowa.app.geopackage;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.app.styles.Legend;
import org.osnowa.app.styles.Style;
import org.osnowa.process.table.Features;
import org.osnowa.process.words.Wording;

/** Creates one layer and streams features into it. */
final class LayerWriter {
    private static final int BATCH = 2048;

    private final Database database;
    private final String name;
    private final SimpleFeatureCollection features;
    private final int srsId;
    private @Nullable SpatialIndex index;

    /** Creates the empty layer. */
    LayerWriter(Database database, String name, SimpleFeatureCollection features, Srs srs, String description)
            throws SQLException {
        this.database = database;
        this.name = name;
        this.features = features;
        GeometryDescriptor geometry = features.getSchema().getGeometryDescriptor();
        srsId = geometry == null ? 0 : srs.idIn(database);
        var definition = new StringJoiner(", ", "(fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, ", ")");
        Features.columns(features.getSchema())
                .forEach((column, type) -> definition.add(Database.quote(column) + " " + sqlType(type)));
        database.execute("CREATE TABLE " + Database.quote(name) + definition);
        boolean identifierTaken = database.hasRow("SELECT 1 FROM gpkg_contents WHERE identifier = ?", name);
        database.update(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) VALUES (?, ?, ?, ?, ?)",
                name,
                geometry == null ? "attributes" : "features",
                identifierTaken ? null : name,
                description,
                srsId);
        if (geometry != null) {
            String column = geometry.getLocalName();
            String type = sqlType(geometry.getType().getBinding());
            database.update("INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)", name, column, type, srsId);
            index = new SpatialIndex(database, name, column);
        }
    }

    static String sqlType(Class<?> type) {
        if (Geometry.class.isAssignableFrom(type)) {
            return type.getSimpleName().toUpperCase(Locale.ROOT);
        }
        return Map.of(Double.class, "REAL", Long.class, "INTEGER", Integer.class, "INTEGER", Boolean.class, "BOOLEAN")
                .getOrDefault(type, "TEXT");
    }

    /** Returns a column's declared type. SQLite does not enforce it, so readers must still check each value. */
    static Class<?> javaType(String sqlType, boolean isGeometry) {
        Stream<Class<?>> candidates = isGeometry
                ? Stream.of(Point.class, LineString.class, Polygon.class)
                : Stream.of(Double.class, Long.class, Boolean.class);
        return candidates
                .filter(type -> sqlType(type).equalsIgnoreCase(sqlType))
                .findFirst()
                .orElse(isGeometry ? Geometry.class : String.class);
    }

    /** Writes the rows, their spatial index and their style. */
    void fill(WriteBehind behind, Wording wording, IntConsumer written) throws SQLException {
        var legend = new Legend();
        try (SimpleFeatureIterator iterator = features.features()) {
            for (int first = 1; iterator.hasNext(); first += BATCH) {
                List<@Nullable Object[]> rows = nextRows(iterator, first, legend);
                behind.add(new Insertion(database, name, rows));
                written.accept(rows.size());
            }
        }
        if (index != null) {
            index.write(behind);
        }
        behind.add(() -> StyleTable.store(database, name, Style.of(name, legend, wording)));
    }

    private List<@Nullable Object[]> nextRows(SimpleFeatureIterator iterator, int first, Legend legend) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        while (rows.size() < BATCH && iterator.hasNext()) {
            SimpleFeature feature = iterator.next();
            legend.see(feature);
            @Nullable Object[] values = new Object[feature.getAttributeCount()];
            for (int i = 0; i < values.length; i++) {
                values[i] = feature.getAttribute(i);
                if (values[i] instanceof Geometry geometry) {
                    requireNonNull(index).add(first + rows.size(), geometry.getEnvelopeInternal());
                    values[i] = GeometryBlobs.write(geometry, srsId, GeometryBlobs.Ordinates.FLAT);
                }
            }
            rows.add(values);
        }
        return rows;
    }
}
