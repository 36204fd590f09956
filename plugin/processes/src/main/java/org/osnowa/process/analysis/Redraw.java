package org.osnowa.process.analysis;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.Results;
import org.osnowa.process.schema.Drawing;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;

/** The process osnowa:Redraw, which draws vectors and ellipses anew from their attributes. */
final class Redraw {
    private static final Option<SimpleFeatureCollection> DATA = Option.layer(
                    "data", "Vectors or ellipses", "A layer of displacement vectors or of ellipses that Osnowa wrote.")
            .required();
    private static final Option<Double> FACTOR = Option.number(
                    "exaggeration",
                    "Exaggeration",
                    "How many times their true size vectors and ellipses are drawn. By default as they were stored.")
            .within(1e-3, 1e9, "FACTOR");
    private static final Layer<Object> RESULT = new Layer<>("result", "", "The same rows, drawn anew");

    static final Analysis ANALYSIS = new Analysis(
            "Redraw",
            "Change the exaggeration",
            "",
            "Draws displacement vectors or ellipses at another exaggeration, without computing anything again.",
            List.of(DATA, FACTOR, Options.CRS),
            Set.of(DATA.key, FACTOR.key),
            List.of(RESULT),
            FileUse.reading(FileUse.RESULTS_TOO),
            false,
            Redraw::run);

    private Redraw() {}

    private static Results run(Request request) {
        SimpleFeatureCollection data = request.get(DATA);
        Table table = new Table(DATA.key, data).requiring(EAST, NORTH, EXAGGERATION);
        boolean arrows = table.has(D_EAST_MM);
        table.requiring(
                arrows
                        ? new String[] {D_NORTH_MM}
                        : new String[] {SEMI_MAJOR_MM, SEMI_MINOR_MM, AZIMUTH_DEG, CONFIDENCE_FACTOR});
        Optional<Double> wanted = request.find(FACTOR);
        Grid stated = Grid.of(data.getSchema(), request.find(Options.CRS).orElse(""));
        Optional<Grid> reprojected = StoredShapes.reprojectedInto(table, stated, arrows);
        Grid grid = reprojected.orElseGet(() -> stated.requireSurveyable(DATA.key, Findings.IGNORED));

        // The geometry keeps the name that the styles use, whatever it was called.
        Map<String, Class<?>> columns =
                new LinkedHashMap<>(Map.of(Features.GEOMETRY, arrows ? LineString.class : Polygon.class));
        Features.columns(data.getSchema()).forEach((column, type) -> {
            if (!Geometry.class.isAssignableFrom(type) && !column.equals("fid")) {
                columns.put(column, column.equalsIgnoreCase(EXAGGERATION) ? Double.class : type);
            }
        });
        List<String> names = columns.keySet().stream()
                .map(column -> column.strip().toLowerCase(Locale.ROOT))
                .toList();
        List<@Nullable Object[]> rows = new ArrayList<>();
        int size = data.size();
        table.forEach(row -> {
            @Nullable Object[] values = names.stream().map(row::value).toArray();
            Drawing drawing = Drawing.at(grid, wanted.orElseGet(() -> StoredShapes.exaggeration(row)), size);
            values[0] =
                    reprojected.isPresent() ? StoredShapes.rescale(row, drawing, arrows) : draw(row, drawing, arrows);
            values[names.indexOf(EXAGGERATION)] = drawing.exaggeration();
            rows.add(values);
        });
        return new Results(request, grid)
                .with(RESULT, Features.of(grid.type(data.getSchema().getTypeName(), columns), rows.size(), rows::get));
    }

    private static @Nullable Geometry draw(Row row, Drawing drawing, boolean arrow) {
        if (arrow) {
            return drawing.arrow(
                    new Position(row.number(EAST), row.number(NORTH), 0),
                    new Position(row.number(D_EAST_MM) / 1e3, row.number(D_NORTH_MM) / 1e3, 0));
        }
        var ellipse = new Ellipse(
                row.requiredNumber(SEMI_MAJOR_MM) / 1e3,
                row.requiredNumber(SEMI_MINOR_MM) / 1e3,
                Math.toRadians(row.requiredNumber(AZIMUTH_DEG)));
        return drawing.ellipse(
                new Position(row.requiredNumber(EAST), row.requiredNumber(NORTH), 0),
                ellipse,
                row.requiredNumber(CONFIDENCE_FACTOR));
    }
}
