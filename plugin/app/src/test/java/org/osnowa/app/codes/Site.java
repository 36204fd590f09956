package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.osnowa.app.cli.Run;
import org.sqlite.Function;

/**
 * A small simulated survey on a local grid, which a test changes with SQL before it is measured.
 *
 * <p>The table {@code truth} says where each point really is in each epoch. An observation without a value gets the true
 * one, plus its {@code error}, plus {@code noise} times its sigma of seeded random error. It is measured to the point
 * {@code sighted}, if that is not the target. The SQL may call {@code gauss()} and {@code wkt(text)}.
 */
final class Site {
    private static final String TABLES = """
            DROP TABLE points; DROP TABLE observations; DELETE FROM gpkg_extensions;
            CREATE TABLE points (fid INTEGER PRIMARY KEY, geom, id, role, east, north, height, height_role, monitoring,
                epoch, sigma_east_mm, sigma_north_mm, sigma_height_mm);
            CREATE TABLE observations (fid INTEGER PRIMARY KEY, geom, epoch, type, station, target, value, unit, sigma,
                label, enabled, sighted, error DEFAULT 0, noise DEFAULT 1);
            INSERT OR REPLACE INTO gpkg_geometry_columns SELECT column1, 'geom', 'GEOMETRY', srs_id, 0, 0
                FROM (VALUES ('points'), ('observations'), ('parcels'), ('axes')), gpkg_geometry_columns WHERE table_name = 'points';
            CREATE TABLE types AS SELECT column1 AS type, column2 AS unit, column3 AS sigma
                FROM (VALUES ('direction', 'gon', 5), ('distance', 'm', 1), ('height_difference', 'm', 0.5));
            """;

    private static final String MEASURE = """
            UPDATE observations AS o SET value = error + CASE type
                WHEN 'direction' THEN mod(atan2(t.east - s.east, t.north - s.north) * 200 / pi() + 417, 400)
                WHEN 'height_difference' THEN t.height - s.height
                ELSE sqrt(pow(t.east - s.east, 2) + pow(t.north - s.north, 2)) END
                + noise * gauss() * coalesce(sigma, 1) / iif(type = 'direction', 1e4, 1e3)
            FROM truth s, truth t
            WHERE value IS NULL AND s.id = station AND t.id = coalesce(sighted, target) AND s.epoch = t.epoch AND s.epoch = coalesce(o.epoch, 1)
            """;

    private final String layout;
    private final Map<String, List<String>> codesWhenUnchanged = new HashMap<>();
    private byte @Nullable [] empty;

    private Site(String layout) {
        this.layout = layout;
    }

    /**
     * The control points A to D around the new points P and Q. In each epoch, each point observes all the others.
     *
     * @param types a condition on the type of the observations
     */
    static Site network(int epochs, String types) {
        return new Site("""
                INSERT INTO points (id, role, east, north, height) VALUES
                    ('A', 'fixed', 1000, 2000, 100), ('B', 'fixed', 1200, 2010, 101), ('C', 'fixed', 1210, 2200, 103),
                    ('D', 'fixed', 990, 2190, 102), ('P', 'new', 1060, 2080, 104), ('Q', 'new', 1150, 2120, 105);
                CREATE TABLE truth AS WITH RECURSIVE n(epoch) AS (SELECT 1 UNION SELECT epoch + 1 FROM n WHERE epoch < EPOCHS)
                    SELECT n.epoch, id, east, north, height FROM n, points;
                INSERT INTO observations (epoch, type, station, target, unit, sigma)
                    SELECT iif(EPOCHS > 1, s.epoch, NULL), type, s.id, t.id, unit, sigma FROM truth s JOIN truth t USING (epoch), types
                    WHERE s.id <> t.id AND (TYPES) ORDER BY s.epoch, type, s.id, t.id;
                """.replace("EPOCHS", String.valueOf(epochs)).replace("TYPES", types));
    }

    /** The corners 1 to 4 of a parcel of 20 m by 30 m, shot once from S, which is oriented on B. */
    static Site polar() {
        return new Site("""
                INSERT INTO points (id, role, east, north, sigma_east_mm, sigma_north_mm)
                    VALUES ('S', 'weighted', 1000, 2000, 10, 10), ('B', 'weighted', 1000, 2200, 10, 10);
                INSERT INTO points (id, role) VALUES ('1', 'new'), ('2', 'new'), ('3', 'new'), ('4', 'new');
                CREATE TABLE truth (epoch DEFAULT 1, id, east, north, height);
                INSERT INTO truth (id, east, north) VALUES ('S', 1000, 2000), ('B', 1000, 2200),
                    ('1', 1020, 2010), ('2', 1040, 2010), ('3', 1040, 2040), ('4', 1020, 2040);
                INSERT INTO observations (type, station, target, unit, sigma) SELECT type, 'S', id, unit, sigma FROM types, truth
                    WHERE id <> 'S' AND type <> 'height_difference' ORDER BY type, truth.rowid;
                CREATE TABLE parcels AS SELECT '7/1' AS id, NULL AS recorded_area_m2,
                    wkt('POLYGON ((1020 2010, 1040 2010, 1040 2040, 1020 2040, 1020 2010))') AS geom;
                """);
    }

    /** Writes the survey with a change, if there is one. */
    Path survey(Path folder, @Nullable String change) throws IOException, SQLException {
        Path file = Files.createTempFile(folder, "site", ".gpkg");
        if (empty == null) {
            Run.ok("new", "-o", file);
            empty = Files.readAllBytes(file);
        }
        Files.write(file, empty);
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            addFunctions(connection);
            statement.executeUpdate(
                    String.join(";", "BEGIN", TABLES, layout, Objects.toString(change, ""), MEASURE, "COMMIT"));
        }
        return file;
    }

    Outcome run(Path folder, @Nullable String change, String command) throws IOException, SQLException {
        return Outcome.of(command, survey(folder, change));
    }

    /** Asserts a finding as {@link Outcome#says} does, and that a warning or an error is due to the change alone. */
    Outcome check(
            Path folder,
            @Nullable String change,
            String command,
            String code,
            @Nullable String points,
            @Nullable String details)
            throws IOException, SQLException {
        Outcome outcome = run(folder, change, command);
        if (outcome.says(code, points, details).level().matches("warning|error") && change != null) {
            if (!codesWhenUnchanged.containsKey(command)) {
                codesWhenUnchanged.put(command, run(folder, null, command).codes());
            }
            assertThat(codesWhenUnchanged.get(command)).as("without the change").doesNotContain(code);
        }
        return outcome;
    }

    private static void addFunctions(Connection connection) throws SQLException {
        var random = new Random(2);
        Function.create(connection, "gauss", new Function() {
            @Override
            protected void xFunc() throws SQLException {
                result(random.nextGaussian());
            }
        });
        Function.create(connection, "wkt", new Function() {
            @Override
            protected void xFunc() throws SQLException {
                try {
                    byte[] shape = new WKBWriter().write(new WKTReader().read(value_text(0)));
                    // A GeoPackage's header has two letters, a version, flags and the id of the CRS.
                    result(ByteBuffer.allocate(8 + shape.length)
                            .put(new byte[] {'G', 'P', 0, 0})
                            .putInt(-1)
                            .put(shape)
                            .array());
                } catch (ParseException malformed) {
                    throw new SQLException(malformed);
                }
            }
        });
    }
}
