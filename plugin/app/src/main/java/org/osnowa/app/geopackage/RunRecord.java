package org.osnowa.app.geopackage;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.app.files.Json;
import org.osnowa.app.geopackage.GeoPackageCodes.NewerFormat;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FindingLayers;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;

/**
 * The row of the osnowa_run layer. It says how to repeat a run, and lists the layers that Osnowa may replace.
 *
 * @param options as JSON
 */
public record RunRecord(String command, String options, String input, String digest, Instant time) {
    public static final String LAYER = FindingLayers.RUN.name();

    /** The description of a result layer. A layer that someone else made under the same name lacks it. */
    public static final String MARK = "Written by Osnowa, and replaced by its next run";

    private static final int FORMAT_VERSION = 1;

    SimpleFeatureCollection features(Set<String> layers) {
        Object[] inTheOrderOfTheColumns = {
            OsnowaProcessFactory.version(),
            FORMAT_VERSION,
            time.truncatedTo(ChronoUnit.SECONDS).toString(),
            command,
            options,
            input,
            digest,
            String.join(",", layers)
        };
        return FindingLayers.RUN.emptyRows().add(1, inTheOrderOfTheColumns).features("");
    }

    /** An option of the run that wrote a file; empty if it had none, or the record is no longer readable. */
    public static String option(GeoPackageReader file, String key) {
        var options = new StringBuilder();
        file.read(LAYER)
                .ifPresent(layer ->
                        new Table(LAYER, layer.features()).forEach(row -> options.append(row.text(Column.OPTIONS))));
        try {
            return Spelling.text(Json.member(Json.parse(options.toString(), IllegalArgumentException::new), key));
        } catch (IllegalArgumentException edited) {
            return "";
        }
    }

    /** The layers that the last run listed and that still bear its mark. */
    static Set<String> resultLayers(Database database, Path file) throws SQLException {
        Set<String> listed = new LinkedHashSet<>();
        if (database.hasColumn(LAYER, Column.FORMAT_VERSION) && database.hasColumn(LAYER, Column.LAYERS)) {
            if (database.query("SELECT format_version FROM " + LAYER, row -> row.getInt(1)).stream()
                    .anyMatch(version -> version > FORMAT_VERSION)) {
                throw new BadInputException(new NewerFormat(file, OsnowaProcessFactory.version()));
            }
            database.query("SELECT layers FROM " + LAYER, row -> Spelling.text(row.getString(1)))
                    .forEach(list -> listed.addAll(List.of(list.split(",", -1))));
            listed.retainAll(database.texts(
                    "SELECT table_name FROM gpkg_contents JOIN sqlite_master ON name = table_name WHERE description = ?",
                    MARK));
        }
        return listed;
    }
}
