package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Location;
import org.osnowa.core.network.Point;
import org.osnowa.core.polar.Areas;
import org.osnowa.core.polar.Parcel;
import org.osnowa.process.analysis.AnalysisCodes.AreaOverLimit;
import org.osnowa.process.analysis.AnalysisCodes.AreasJudged;
import org.osnowa.process.analysis.AnalysisCodes.OpenParcel;
import org.osnowa.process.analysis.AnalysisCodes.VerticesUnmatched;
import org.osnowa.process.input.ParcelsLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.Options;
import org.osnowa.process.output.CadastreLayers;
import org.osnowa.process.rows.Results;

/** The parcels of a call, if it has any, judged against a survey. */
final class Parcels {
    static final Option<SimpleFeatureCollection> LAYER = Option.layer(
                    "parcels", "Parcels", "Polygons with an id, whose vertices are surveyed points.")
            .columns("id");

    private static final Option<Double> TOLERANCE = Option.number(
                    "area_tolerance",
                    "PERCENT",
                    1e-6,
                    100,
                    "Area tolerance (%)",
                    "The largest sigma of an area, in per cent of it.")
            .usually(0.5)
            .advanced();

    static final List<Option<?>> OPTIONS = List.of(LAYER, TOLERANCE, Options.SNAP);

    private final Request request;
    private final List<Parcel> parcels;

    Parcels(Request request, Survey survey) {
        this.request = request;
        parcels = request.table(LAYER)
                .map(table -> ParcelsLayer.read(
                        table, survey.grid, request.find(Options.CRS).orElse("")))
                .orElse(List.of());
    }

    /** Adds the rows of one epoch, and returns what there is to say of them. */
    List<Finding> add(Results results, String epoch, AdjustedNetwork adjusted, boolean latest) {
        if (parcels.isEmpty()) {
            return List.of();
        }
        double percent = request.get(TOLERANCE);
        var areas = new Areas(
                adjusted.field(),
                adjusted.network().points().stream().map(Point::position).toList(),
                request.get(Options.SNAP));
        List<CadastreLayers.AreaRow> rows = parcels.stream()
                .map(parcel -> new CadastreLayers.AreaRow(epoch, areas.of(parcel), percent / 100, latest))
                .toList();
        results.rows(CadastreLayers.PARCEL_AREAS).addAll(rows);

        List<AreaOverLimit> failed = rows.stream()
                .filter(row -> Objects.equals(row.passes(), false))
                .map(row -> new AreaOverLimit(row.parcel().surveyed().id(), row.share()))
                .toList();
        List<OpenParcel> open = rows.stream()
                .filter(row -> row.passes() == null)
                .map(row -> new OpenParcel(
                        row.parcel().surveyed().id(),
                        row.parcel().unmatched().stream()
                                .map(at -> new Location(at.east(), at.north()))
                                .toList()))
                .toList();
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.of(
                new AreasJudged(rows.size() - failed.size() - open.size(), rows.size(), percent / 100, failed)));
        if (!open.isEmpty()) {
            findings.add(Finding.of(new VerticesUnmatched(request.get(Options.SNAP), open)));
        }
        return findings;
    }
}
