package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Verdict;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Location;
import org.osnowa.core.network.Point;
import org.osnowa.core.polar.Areas;
import org.osnowa.core.polar.Parcel;
import org.osnowa.core.polar.ParcelArea;
import org.osnowa.core.polar.Strays;
import org.osnowa.process.analysis.AnalysisCodes.AreaOverLimit;
import org.osnowa.process.analysis.AnalysisCodes.AreasJudged;
import org.osnowa.process.analysis.AnalysisCodes.OpenParcel;
import org.osnowa.process.analysis.AnalysisCodes.VerticesUnmatched;
import org.osnowa.process.input.ParcelsLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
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
                        table, survey, request.find(Options.CRS).orElse("")))
                .orElse(List.of());
        if (parcels.isEmpty()) {
            List.of(TOLERANCE, Options.SNAP).forEach(option -> request.idle(option, Idle.NO_PARCELS));
        }
    }

    /** The areas in one epoch. Any point that seems to have missed its vertex is added to what is said. */
    List<ParcelArea> measure(AdjustedNetwork adjusted, List<Finding> said) {
        if (parcels.isEmpty()) {
            return List.of();
        }
        var areas = new Areas(
                adjusted.field(),
                adjusted.network().points().stream().map(Point::position).toList(),
                request.get(Options.SNAP));
        List<ParcelArea> measured = parcels.stream().map(areas::of).toList();
        said.addAll(Strays.fromVertices(adjusted, measured, request.get(Options.SNAP)));
        return measured;
    }

    /**
     * Adds the rows of one epoch, and returns what there is to say of them.
     *
     * @param corners the verdict on each point, short of its tolerance
     */
    List<Finding> add(
            Results results, String epoch, List<ParcelArea> areas, IntFunction<Verdict> corners, boolean latest) {
        if (areas.isEmpty()) {
            return List.of();
        }
        double percent = request.get(TOLERANCE);
        List<CadastreLayers.AreaRow> rows = areas.stream()
                .map(area -> new CadastreLayers.AreaRow(
                        epoch,
                        area,
                        percent / 100,
                        area.points().stream().map(corners::apply).reduce(Verdict.PASSED, Verdict::or),
                        latest))
                .toList();
        results.rows(CadastreLayers.PARCEL_AREAS).addAll(rows);
        rows.forEach(row ->
                request.judgement.addParcel(epoch, row.parcel().surveyed().id(), row.verdict()));
        int doubtful = (int)
                rows.stream().filter(row -> row.verdict() == Verdict.DOUBTFUL).count();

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
                new AreasJudged(rows.size() - failed.size() - doubtful, rows.size(), percent / 100, doubtful, failed)));
        if (!open.isEmpty()) {
            findings.add(Finding.of(new VerticesUnmatched(request.get(Options.SNAP), open)));
        }
        return findings;
    }
}
