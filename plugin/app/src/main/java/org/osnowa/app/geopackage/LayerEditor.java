package org.osnowa.app.geopackage;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.osnowa.app.geopackage.GeoPackageCodes.ColumnCannotHold;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Spelling;

/** Changes a layer that already exists, whoever made it, and keeps its index and its extent right. */
final class LayerEditor {
    /** Its z and m are 0 where such values are forbidden, 1 where they are required, and 2 where they are allowed. */
    private record GeometryColumn(String name, int srsId, String type, int z, int m) {}

    private final Database database;
    private final String table;
    private final Optional<GeometryColumn> geometry;
    private final Envelope extent = new Envelope();

    /** The SQL types of the columns written so far. */
    private final Map<String, String> declared = new HashMap<>();

    LayerEditor(Database database, String table) throws SQLException {
        this.database = database;
        this.table = table;
        geometry = database.first(
                "SELECT column_name, srs_id, upper(geometry_type_name), z, m FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
                row -> new GeometryColumn(
                        row.getString(1), row.getInt(2), row.getString(3), row.getInt(4), row.getInt(5)),
                table);
        // SQLite will not define a function anew once an index has used it.
        if (!database.hasRow("SELECT 1 FROM pragma_function_list WHERE name = 'st_minx'")) {
            define("ST_IsEmpty", box -> box.isNull() ? 1 : 0);
            define("ST_MinX", Envelope::getMinX);
            define("ST_MaxX", Envelope::getMaxX);
            define("ST_MinY", Envelope::getMinY);
            define("ST_MaxY", Envelope::getMaxY);
        }
    }

    /** Defines one of the SQL functions that the spatial index's triggers call. */
    private void define(String name, ToDoubleFunction<Envelope> function) throws SQLException {
        var blobs = new GeometryBlobs();
        org.sqlite.Function.create(database.connection, name, new org.sqlite.Function() {
            @Override
            protected void xFunc() throws SQLException {
                try {
                    byte[] blob = value_blob(0);
                    Geometry shape = blob == null ? null : blobs.read(blob);
                    result(function.applyAsDouble(shape == null ? new Envelope() : shape.getEnvelopeInternal()));
                } catch (ParseException damaged) {
                    throw new SQLException(damaged);
                }
            }
        });
    }

    void append(SimpleFeatureCollection features) throws SQLException {
        write(
                features,
                (columns, id) -> "INSERT INTO " + Database.quote(table) + " (" + String.join(", ", columns)
                        + ") VALUES (" + "?, ".repeat(columns.size() - 1) + "?)");
    }

    void update(SimpleFeatureCollection features) throws SQLException {
        write(
                features,
                (columns, id) -> "UPDATE " + Database.quote(table) + " SET " + String.join(" = ?, ", columns)
                        + " = ? WHERE rowid = " + Long.parseLong(id.substring(id.lastIndexOf('.') + 1)));
    }

    /** @param statement makes the SQL for a feature from its quoted columns and its id */
    private void write(SimpleFeatureCollection features, BiFunction<Set<String>, String, String> statement)
            throws SQLException {
        Map<String, Class<?>> columns = Features.columns(features.getSchema());
        try (SimpleFeatureIterator iterator = features.features()) {
            while (iterator.hasNext()) {
                SimpleFeature feature = iterator.next();
                Map<String, Object> values = new LinkedHashMap<>();
                for (Map.Entry<String, Class<?>> column : columns.entrySet()) {
                    Object value = feature.getAttribute(column.getKey());
                    if (value instanceof Geometry shape) {
                        putGeometry(values, shape);
                    } else if (value != null) {
                        requireKept(column.getKey(), declaredType(column.getKey(), column.getValue()), value);
                        values.put(Database.quote(column.getKey()), value);
                    }
                }
                database.update(
                        statement.apply(values.keySet(), feature.getID()),
                        values.values().toArray());
            }
        }
        database.update(
                "UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now') WHERE table_name = ?",
                table);
        if (!extent.isNull()) {
            database.update(
                    "UPDATE gpkg_contents SET min_x = min(min_x, ?), max_x = max(max_x, ?), min_y = min(min_y, ?), max_y = max(max_y, ?) WHERE table_name = ?",
                    extent.getMinX(),
                    extent.getMaxX(),
                    extent.getMinY(),
                    extent.getMaxY(),
                    table);
        }
    }

    /** Fits a point or a line to the layer's geometry type. A shape of the wrong kind is left out. */
    private void putGeometry(Map<String, Object> values, Geometry shape) {
        geometry.ifPresent(column -> {
            boolean line = shape instanceof LineString;
            if (!column.type.matches(line ? "GEOMETRY.*|.*(LINESTRING|CURVE)" : "GEOMETRY.*|.*POINT")) {
                return;
            }
            Geometry fitted = !column.type.matches("MULTI.*|.*COLLECTION")
                    ? shape
                    : line
                            ? shape.getFactory().createMultiLineString(new LineString[] {(LineString) shape})
                            : shape.getFactory().createMultiPointFromCoords(shape.getCoordinates());
            boolean z = column.z == 1
                    || (column.z == 2 && !Double.isNaN(shape.getCoordinate().getZ()));
            values.put(
                    Database.quote(column.name),
                    GeometryBlobs.write(fitted, column.srsId, new GeometryBlobs.Ordinates(z, column.m == 1)));
            extent.expandToInclude(shape.getEnvelopeInternal());
        });
    }

    /** Returns the SQL type of a column, which is added if it is missing. */
    private String declaredType(String column, Class<?> type) throws SQLException {
        if (!declared.containsKey(column)) {
            if (!database.hasColumn(table, column)) {
                database.execute("ALTER TABLE " + Database.quote(table) + " ADD COLUMN " + Database.quote(column) + " "
                        + LayerWriter.sqlType(type));
            }
            String sql = "SELECT upper(type) FROM pragma_table_info(?) WHERE name = ? COLLATE NOCASE";
            declared.put(column, database.texts(sql, table, column).get(0));
        }
        return declared.get(column);
    }

    /** A column of whole numbers would turn 007 into 7, and cannot hold P7 or 1.5. */
    private void requireKept(String column, String type, Object value) {
        String text = Spelling.text(value);
        boolean numeric = type.matches(".*(REAL|DOUBLE|FLOAT).*");
        if ((type.contains("INT") && !(value instanceof Boolean) && !text.matches("0|-?[1-9]\\d*"))
                || (numeric && value instanceof String && !text.matches("0|-?[1-9]\\d*"))
                || (type.equals("DATE") && !text.matches("\\d{4}-\\d\\d-\\d\\d"))) {
            throw new BadInputException(new ColumnCannotHold(table, column, type, text));
        }
    }
}
