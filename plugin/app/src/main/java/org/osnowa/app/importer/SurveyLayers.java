package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.nio.file.Path;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.app.files.Destination;
import org.osnowa.app.geopackage.GeoPackageWriter;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.FileExists;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Rows;
import org.osnowa.process.words.Wording;

/** Makes the features of a survey's layers. */
public final class SurveyLayers {
    /** These layers always get their usual columns. The others get only the columns that have a value. */
    private static final List<Layer<?>> MAIN = List.of(InputLayers.POINTS, InputLayers.OBSERVATIONS);

    private SurveyLayers() {}

    /** Writes a survey with no rows. Its value column is text, so that it takes 12-34-56.7 too. */
    public static void createEmpty(Path file, Srs srs, Wording wording) {
        if (Destination.hasContent(file)) {
            throw new BadInputException(new FileExists(file));
        }
        GeoPackageWriter.write(file, wording, writer -> {
            for (Layer<?> layer : MAIN) {
                var rows = new Rows(layer.name());
                Features.columns(layer.emptyRows().features("").getSchema())
                        .forEach((column, type) -> rows.column(column, column.equals(VALUE) ? String.class : type));
                writer.append(layer.name(), rows.features(""), srs);
            }
        });
    }

    /** Returns the entries as features, each numbered by its line. */
    static SimpleFeatureCollection features(Layer<?> layer, List<Entry> entries) {
        return features(layer, entries, false, Srs.LOCAL);
    }

    static SimpleFeatureCollection features(Layer<?> layer, List<Entry> entries, boolean withOrigins, Srs srs) {
        Rows rows = MAIN.contains(layer) ? layer.emptyRows() : new Rows(layer.name());
        for (Entry entry : entries) {
            rows.add(entry.line())
                    .set(Features.ORIGIN, withOrigins ? new Features.Origin(entry.file(), Place.Kind.LINE) : null);
            entry.forEach(rows::set);
        }
        return rows.features(srs.text());
    }
}
