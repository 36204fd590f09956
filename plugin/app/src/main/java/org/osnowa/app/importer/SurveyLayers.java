package org.osnowa.app.importer;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.LineString;
import org.osnowa.app.files.Destination;
import org.osnowa.app.geopackage.GeoPackageWriter;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.FileExists;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Rows;
import org.osnowa.process.words.Wording;

/** The input layers' columns, and the way from entries to their features. */
public final class SurveyLayers {
    private static final Map<String, String> COLUMNS = Map.of(
            "points",
                    "id role height_role monitoring east:n north:n height:n sigma_east_mm:n sigma_north_mm:n sigma_height_mm:n accuracy_group",
            "observations",
                    "epoch type station target backsight setup value:n unit sigma:n instrument_height:n target_height:n length_km:n stations:n enabled:b");

    private SurveyLayers() {}

    /** Writes a survey with no rows. Its value column is text, so that it takes 12-34-56.7 too. */
    public static void createEmpty(Path file, Srs srs, Wording wording) {
        if (Destination.hasContent(file)) {
            throw new BadInputException(new FileExists(file));
        }
        GeoPackageWriter.write(file, wording, writer -> {
            for (String layer : List.of("points", "observations")) {
                writer.append(
                        layer,
                        declared(layer, requireNonNull(COLUMNS.get(layer)).replace("value:n", "value"))
                                .features(""),
                        srs);
            }
        });
    }

    private static Rows declared(String layer, String columns) {
        var rows = new Rows(layer);
        if (COLUMNS.containsKey(layer)) {
            rows.column(
                    Features.GEOMETRY,
                    layer.equals("points") ? org.locationtech.jts.geom.Point.class : LineString.class);
        }
        Pattern.compile(" ")
                .splitAsStream(columns)
                .filter(column -> !column.isEmpty())
                .forEach(column -> rows.column(
                        column.replaceFirst(":.", ""),
                        column.endsWith(":n") ? Double.class : column.endsWith(":b") ? Boolean.class : String.class));
        return rows;
    }

    /** The entries as a layer, each numbered by its line. */
    static SimpleFeatureCollection features(String layer, List<Entry> entries) {
        return features(layer, entries, false, Srs.LOCAL);
    }

    static SimpleFeatureCollection features(String layer, List<Entry> entries, boolean withOrigins, Srs srs) {
        Rows rows = declared(layer, COLUMNS.getOrDefault(layer, ""));
        for (Entry entry : entries) {
            rows.add(entry.line())
                    .set(Features.ORIGIN, withOrigins ? new Features.Origin(entry.file(), Place.Kind.LINE) : null);
            entry.forEach(rows::set);
        }
        return rows.features(srs.text());
    }
}
