package org.osnowa.app.geopackage;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.OutputFormat;
import org.osnowa.app.geopackage.GeoPackageCodes.LayerIsResult;
import org.osnowa.app.geopackage.GeoPackageCodes.LayerNotOurs;
import org.osnowa.app.geopackage.GeoPackageCodes.OutputNotGeopackage;
import org.osnowa.app.geopackage.GeoPackageCodes.PlanEdited;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.words.Resources;
import org.osnowa.process.words.Wording;

/**
 * Changes a GeoPackage whole or not at all. An existing file is changed in one transaction and never replaced, since
 * QGIS may have it open; a new one is built under a temporary name and then moved into place.
 */
public final class GeoPackageWriter {
    private static final int APPLICATION_ID = 0x47504B47;
    private static final int VERSION_1_2 = 10200;

    /**
     * A change runs while no other program can write to the file. It runs again if another program creates the file
     * first.
     */
    public interface Change {
        void apply(GeoPackageWriter writer) throws SQLException;
    }

    private final Path file;
    private final Database database;
    private final Wording wording;

    private GeoPackageWriter(Path file, Database database, Wording wording) {
        this.wording = wording;
        this.file = file;
        this.database = database;
    }

    /** Refuses a file that cannot be written, so that the user learns of it before a long computation. */
    public static void requireWritable(Path file) {
        Destination.requireWritable(file);
        if (!Destination.hasContent(file)) {
            OutputFormat.GEOPACKAGE.requireFitting(file);
        } else if (!Destination.isSqlite(file)) {
            throw new BadInputException(new OutputNotGeopackage(file));
        }
    }

    /** Makes a change, with legends and forms in the language of a wording. */
    public static void write(Path file, Wording wording, Change change) {
        requireWritable(file);
        if (!Destination.createDatabase(file, draft -> apply(file, draft, wording, change))) {
            apply(file, file, wording, change);
        }
    }

    private static void apply(Path file, Path written, Wording wording, Change change) {
        try (var database = new Database(written)) {
            // Nothing reaches the file itself before the commit, so a kill leaves it untouched.
            database.execute(
                    written.equals(file)
                            ? "PRAGMA cache_spill = OFF"
                            : "PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF");
            database.execute("BEGIN IMMEDIATE");
            if (!database.hasRow("SELECT 1 FROM sqlite_master LIMIT 1")) {
                database.execute(
                        "PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + VERSION_1_2);
            } else if (database.find("gpkg_contents").isEmpty()) {
                throw new BadInputException(new OutputNotGeopackage(file));
            }
            database.execute(Resources.text("app/geopackage/schema.sql"));
            change.apply(new GeoPackageWriter(file, database, wording));
            database.execute("COMMIT");
        } catch (SQLException failure) {
            throw Database.explain(file, failure);
        }
    }

    /**
     * Replaces Osnowa's earlier results with these.
     *
     * @param kept earlier results that stay if they are not written anew
     * @return the earlier results that are gone for good
     */
    public List<String> replaceResults(
            Map<String, SimpleFeatureCollection> layers, Srs srs, RunRecord run, Set<String> kept, Progress progress)
            throws SQLException {
        Set<String> earlier = RunRecord.resultLayers(database, file);
        Set<String> names = new LinkedHashSet<>(layers.keySet());
        names.add(RunRecord.LAYER);
        for (String name : names) {
            if (!earlier.contains(name) && database.find(name).isPresent()) {
                throw new BadInputException(new LayerNotOurs(file, name));
            }
        }
        List<String> removed = new ArrayList<>();
        for (String name : earlier) {
            if (names.contains(name)) {
                drop(name);
            } else if (kept.contains(name)) {
                names.add(name);
            } else {
                drop(name);
                removed.add(name);
            }
        }
        create(layers, srs, RunRecord.MARK, progress);
        create(RunRecord.LAYER, run.features(names), Srs.LOCAL, RunRecord.MARK);
        return removed;
    }

    /** Replaces some of Osnowa's result layers, and leaves the others. */
    public void replaceSomeResults(Map<String, GeoPackageReader.Layer> layers) throws SQLException {
        for (var layer : layers.entrySet()) {
            drop(layer.getKey());
            create(layer.getKey(), layer.getValue().features(), layer.getValue().srs(), RunRecord.MARK);
        }
    }

    /** Writes a layer for the user to edit. It replaces an earlier such layer only if nobody has edited that one. */
    public void handOver(String name, SimpleFeatureCollection features, Srs srs) throws SQLException {
        if (database.find(name).isPresent()) {
            if (!database.texts("SELECT description FROM gpkg_contents WHERE table_name = ?", name)
                    .contains(planChecksum(name))) {
                throw new BadInputException(new PlanEdited(file, name));
            }
            drop(name);
        }
        create(name, features, srs, "");
        database.update("UPDATE gpkg_contents SET description = ? WHERE table_name = ?", planChecksum(name), name);
    }

    private String planChecksum(String table) throws SQLException {
        List<Integer> rows = database.query("SELECT * FROM " + Database.quote(table), row -> {
            @Nullable Object[] values = new Object[row.getMetaData().getColumnCount()];
            for (int i = 0; i < values.length; i++) {
                values[i] = row.getObject(i + 1);
            }
            return Arrays.deepHashCode(values);
        });
        return "A plan from one of Osnowa's templates, " + Integer.toHexString(rows.hashCode());
    }

    /** Adds rows to a layer of the user's, which is created if need be. */
    public void append(String name, SimpleFeatureCollection features, Srs srs) throws SQLException {
        Optional<String> table = database.find(name);
        if (table.isEmpty()) {
            create(name, features, srs, "");
        } else if (RunRecord.resultLayers(database, file).contains(table.get())) {
            throw new BadInputException(new LayerIsResult(file, name));
        } else {
            new LayerEditor(database, table.get()).append(features);
        }
    }

    /** Changes rows of a layer of the user's: each feature's values replace those of the row with its number. */
    public void update(String name, SimpleFeatureCollection features) throws SQLException {
        if (!features.isEmpty()) {
            new LayerEditor(database, database.find(name).orElseThrow()).update(features);
        }
    }

    private void create(String name, SimpleFeatureCollection features, Srs srs, String description)
            throws SQLException {
        create(Map.of(name, features), srs, description, Progress.NONE);
    }

    private void create(Map<String, SimpleFeatureCollection> layers, Srs srs, String description, Progress progress)
            throws SQLException {
        List<LayerWriter> writers = new ArrayList<>();
        for (Map.Entry<String, SimpleFeatureCollection> layer : layers.entrySet()) {
            writers.add(new LayerWriter(database, layer.getKey(), layer.getValue(), srs, description));
        }
        double rows =
                layers.values().stream().mapToInt(SimpleFeatureCollection::size).sum();
        var written = new AtomicInteger();
        try (var behind = new WriteBehind()) {
            for (LayerWriter writer : writers) {
                writer.fill(behind, wording, more -> progress.reached(written.addAndGet(more) / rows));
            }
            behind.finish();
        }
    }

    private void drop(String name) throws SQLException {
        for (String column :
                database.texts("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", name)) {
            database.execute("DROP TABLE IF EXISTS " + Database.quote("rtree_" + name + "_" + column));
        }
        database.execute("DROP TABLE " + Database.quote(name));
        for (String registry : List.of(
                "gpkg_extensions",
                "gpkg_geometry_columns",
                "gpkg_ogr_contents",
                "gpkg_data_columns",
                "gpkg_metadata_reference",
                "gpkg_contents")) {
            if (database.find(registry).isPresent()) {
                database.update("DELETE FROM " + registry + " WHERE table_name = ?", name);
            }
        }
        StyleTable.remove(database, name);
    }
}
