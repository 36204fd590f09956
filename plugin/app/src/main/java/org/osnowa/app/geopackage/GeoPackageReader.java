package org.osnowa.app.geopackage;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.osnowa.app.geopackage.GeoPackageCodes.GeometryDamaged;
import org.osnowa.app.geopackage.GeoPackageCodes.GeopackageUnsound;
import org.osnowa.app.geopackage.GeoPackageCodes.TooManyRows;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.process.table.Rows;
import org.osnowa.process.table.Spelling;

/** Reads layers of a GeoPackage into memory. All are read in one transaction, so they agree with each other. */
public final class GeoPackageReader implements AutoCloseable {
    /** This is ten times as many rows as a county has observations. */
    private static final int MOST_ROWS = 10_000_000;

    /** A layer with its coordinate system. */
    public record Layer(SimpleFeatureCollection features, Srs srs) {}

    private record GeometryColumn(String name, int srsId, String type) {}

    private interface Query<T> {
        T run() throws SQLException;
    }

    private final Path file;
    private final Database database;

    public GeoPackageReader(Path file) {
        this.file = file;
        database = explained(() -> Database.forReading(file));
    }

    /** Opens the transaction. Call this once, before anything is read. */
    public GeoPackageReader begin() {
        return explained(() -> {
            database.execute("PRAGMA query_only = 1; PRAGMA trusted_schema = 0; BEGIN");
            if (database.find("gpkg_contents").isEmpty()) {
                throw new BadInputException(new GeopackageUnsound(file, ""));
            }
            return this;
        });
    }

    /** The names of the file's layers. */
    public List<String> names() {
        return explained(() -> database.query(
                "SELECT table_name FROM gpkg_contents ORDER BY 1", row -> Spelling.text(row.getString(1))));
    }

    /** The name of the user's layer of lines, if there is just one. */
    public Optional<String> onlyLineLayer() {
        List<String> lines = new ArrayList<>(explained(() -> database.texts(
                "SELECT table_name FROM gpkg_geometry_columns WHERE upper(geometry_type_name) LIKE '%LINESTRING'")));
        lines.removeAll(results());
        return lines.size() == 1 ? Optional.of(lines.get(0)) : Optional.empty();
    }

    /** The layers that Osnowa wrote as results. */
    public Set<String> results() {
        return explained(() -> RunRecord.resultLayers(database, file));
    }

    public Optional<Layer> read(String name) {
        return explained(() -> database.find(name)).map(table -> explained(() -> readTable(name, table)));
    }

    /** Turns a failure of SQLite into a refusal in the user's terms. */
    private <T> T explained(Query<T> query) {
        try {
            return query.run();
        } catch (SQLException failure) {
            throw Database.explain(file, failure);
        }
    }

    private Layer readTable(String name, String table) throws SQLException {
        // Skipping rows is quick and needs no memory, unlike reading them.
        if (database.hasRow("SELECT 1 FROM " + Database.quote(table) + " LIMIT 1 OFFSET ?", MOST_ROWS)) {
            throw new BadInputException(new TooManyRows(name, MOST_ROWS));
        }
        List<GeometryColumn> geometries = database.find("gpkg_geometry_columns").isEmpty()
                ? List.of()
                : database.query(
                        "SELECT column_name, srs_id, geometry_type_name FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
                        row -> new GeometryColumn(
                                Spelling.text(row.getString(1)), row.getInt(2), Spelling.text(row.getString(3))),
                        table);
        Srs srs = geometries.isEmpty() ? Srs.LOCAL : Srs.read(database, geometries.get(0).srsId);
        List<String> keys =
                database.texts("SELECT name FROM pragma_table_info(?) WHERE pk = 1 AND upper(type) = 'INTEGER'", table);
        String key = keys.isEmpty() ? "NULL" : Database.quote(keys.get(0));
        var rows = new Rows(name);
        try (Statement statement = database.connection.createStatement();
                ResultSet result = statement.executeQuery("SELECT " + key + ", * FROM " + Database.quote(table)
                        + (keys.isEmpty() ? "" : " ORDER BY 1"))) {
            int[] places = new int[result.getMetaData().getColumnCount() - 1];
            int geometry = -1;
            for (int i = 0; i < places.length; i++) {
                String column = result.getMetaData().getColumnName(i + 2);
                boolean isGeometry = !geometries.isEmpty() && column.equalsIgnoreCase(geometries.get(0).name);
                geometry = isGeometry ? i : geometry;
                String type = isGeometry
                        ? geometries.get(0).type
                        : result.getMetaData().getColumnTypeName(i + 2);
                places[i] = rows.column(column, LayerWriter.javaType(type, isGeometry));
            }
            readRows(name, result, places, geometry, rows);
        }
        return new Layer(rows.features(srs.text()), srs);
    }

    private static void readRows(String name, ResultSet result, int[] places, int geometry, Rows rows)
            throws SQLException {
        var blobs = new GeometryBlobs();
        // Ids, types and units repeat on every row; one copy of each is kept.
        Map<String, String> texts = new HashMap<>();
        while (result.next()) {
            long number = result.getObject(1) instanceof Number key ? key.longValue() : rows.size() + 1;
            @Nullable Object[] values = new Object[places.length];
            for (int i = 0; i < places.length; i++) {
                Object value = result.getObject(i + 2);
                try {
                    values[places[i]] = i == geometry
                            ? value instanceof byte[] blob ? blobs.read(blob) : null
                            : value instanceof String text ? texts.computeIfAbsent(text, same -> same) : value;
                } catch (ParseException unreadable) {
                    throw new BadInputException(
                            new Place(name, Place.Kind.ROW, number), new GeometryDamaged(), unreadable);
                }
            }
            rows.add(number, values);
        }
    }

    @Override
    public void close() {
        try {
            database.close();
        } catch (SQLException failure) {
            throw Database.explain(file, failure);
        }
    }
}
