package org.osnowa.app.geopackage;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.app.files.Background;
import org.osnowa.app.styles.Legend;
import org.osnowa.process.table.Features;

/** Creates one layer and streams features into it. */
final class LayerWriter {
    private static final int BATCH = 4096;
    private static final int VALUES_PER_STATEMENT = 1000;

    private final Database database;
    private final String name;
    private final Map<String, Class<?>> columns;
    private final @Nullable String geometryColumn;
    private int srsId;

    LayerWriter(Database database, String name, SimpleFeatureType type) {
        this.database = database;
        this.name = name;
        columns = Features.columns(type);
        geometryColumn = type.getGeometryDescriptor() == null
                ? null
                : type.getGeometryDescriptor().getLocalName();
    }

    void create(Srs srs, String description) throws SQLException {
        srsId = geometryColumn == null ? 0 : srs.idIn(database);
        var definition = new StringJoiner(", ", "(fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, ", ")");
        columns.forEach((column, type) -> definition.add(Database.quote(column) + " " + sqlType(type)));
        database.execute("CREATE TABLE " + Database.quote(name) + definition);
        boolean identifierTaken = !database.query("SELECT 1 FROM gpkg_contents WHERE identifier = ?", row -> true, name)
                .isEmpty();
        database.update(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) VALUES (?, ?, ?, ?, ?)",
                name,
                geometryColumn == null ? "attributes" : "features",
                identifierTaken ? null : name,
                description,
                srsId);
        if (geometryColumn != null) {
            database.update(
                    "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)",
                    name,
                    geometryColumn,
                    sqlType(requireNonNull(columns.get(geometryColumn))),
                    srsId);
        }
    }

    static String sqlType(Class<?> type) {
        if (Geometry.class.isAssignableFrom(type)) {
            return type.getSimpleName().toUpperCase(Locale.ROOT);
        }
        return Map.of(Double.class, "REAL", Long.class, "INTEGER", Integer.class, "INTEGER", Boolean.class, "BOOLEAN")
                .getOrDefault(type, "TEXT");
    }

    /** What a column is declared as. SQLite does not hold its values to that, so readers still check each. */
    static Class<?> javaType(String sqlType, boolean isGeometry) {
        Stream<Class<?>> candidates = isGeometry
                ? Stream.of(org.locationtech.jts.geom.Point.class, LineString.class, Polygon.class)
                : Stream.of(Double.class, Long.class, Boolean.class);
        return candidates
                .filter(type -> sqlType(type).equalsIgnoreCase(sqlType))
                .findFirst()
                .orElse(isGeometry ? Geometry.class : String.class);
    }

    /** Writes the rows and their spatial index, and returns what a legend needs to know of them. */
    Legend fill(SimpleFeatureCollection features) throws SQLException {
        var legend = new Legend(features.getSchema());
        var index = new SpatialIndex();
        try (SimpleFeatureIterator iterator = features.features()) {
            List<@Nullable Object[]> rows = nextRows(iterator, 1, legend, index);
            for (int row = 1; !rows.isEmpty(); row += BATCH) {
                int following = row + BATCH;
                try (var next = new Background<>(() -> nextRows(iterator, following, legend, index))) {
                    insert(rows);
                    rows = next.get();
                }
            }
        }
        if (geometryColumn != null) {
            index.write(database, name, geometryColumn);
        }
        return legend;
    }

    private List<@Nullable Object[]> nextRows(
            SimpleFeatureIterator iterator, int first, Legend legend, SpatialIndex index) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        while (rows.size() < BATCH && iterator.hasNext()) {
            SimpleFeature feature = iterator.next();
            legend.see(feature);
            @Nullable Object[] values = new Object[columns.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = feature.getAttribute(i);
                if (values[i] instanceof Geometry geometry) {
                    index.add(first + rows.size(), geometry.getEnvelopeInternal());
                    values[i] = GeometryBlobs.write(geometry, srsId);
                }
            }
            rows.add(values);
        }
        return rows;
    }

    /** Each statement and each value costs a call into SQLite, so a statement takes many rows and no empty column. */
    private void insert(List<@Nullable Object[]> rows) throws SQLException {
        var row = new StringJoiner(", ", "(NULL, ", ")");
        List<Integer> filled = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            boolean any = rows.stream().anyMatch(values -> values[column] != null);
            row.add(any ? "?" : "NULL");
            if (any) {
                filled.add(column);
            }
        }
        int[] bound = filled.stream().mapToInt(Integer::intValue).toArray();
        int together = Math.max(1, VALUES_PER_STATEMENT / columns.size());
        int whole = rows.size() - rows.size() % together;
        insert(rows.subList(0, whole), together, row.toString(), bound);
        insert(rows.subList(whole, rows.size()), rows.size() - whole, row.toString(), bound);
    }

    private void insert(List<@Nullable Object[]> rows, int together, String row, int[] bound) throws SQLException {
        if (rows.isEmpty()) {
            return;
        }
        try (PreparedStatement insert = database.connection.prepareStatement("INSERT INTO " + Database.quote(name)
                + " VALUES " + String.join(", ", Collections.nCopies(together, row)))) {
            for (int i = 0; i < rows.size(); i++) {
                @Nullable Object[] values = rows.get(i);
                for (int k = 0; k < bound.length; k++) {
                    insert.setObject(i % together * bound.length + k + 1, values[bound[k]]);
                }
                if ((i + 1) % together == 0) {
                    insert.executeUpdate();
                }
            }
        }
    }
}
