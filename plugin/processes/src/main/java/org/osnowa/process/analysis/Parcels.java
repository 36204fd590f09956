package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.cadastre.Areas;
import org.osnowa.core.cadastre.ParcelArea;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Location;
import org.osnowa.core.network.Earth;
import org.osnowa.core.network.Position;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.AnalysisCodes.AreaOverLimit;
import org.osnowa.process.analysis.AnalysisCodes.AreasJudged;
import org.osnowa.process.analysis.AnalysisCodes.OpenParcel;
import org.osnowa.process.analysis.AnalysisCodes.VerticesUnmatched;
import org.osnowa.process.analysis.CadastreCodes.AreasCompared;
import org.osnowa.process.analysis.CadastreCodes.AreasCorrected;
import org.osnowa.process.analysis.CadastreCodes.AreasUncorrected;
import org.osnowa.process.analysis.CadastreCodes.RecordedAreaFar;
import org.osnowa.process.input.ParcelsLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.Results;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.schema.CadastreLayers;
import org.osnowa.process.schema.CadastreLayers.AreaRow;
import org.osnowa.process.schema.InputLayers;

/** The parcels of a call, if it has any, judged against a survey. */
final class Parcels {
    static final Option<SimpleFeatureCollection> LAYER = Option.layer(
                    InputLayers.PARCELS.name(),
                    "Parcels",
                    "Polygons with an id, whose vertices are surveyed points; perhaps with recorded_area_ha.")
            .columns("id recorded_area_ha recorded_area_m2");

    private static final Option<Double> TOLERANCE = Option.number(
                    "area_tolerance",
                    "Area tolerance (%)",
                    "The largest sigma of an area, in per cent of it. By default that of the rules, or 0.5.")
            .within(1e-6, 100, "PERCENT");

    static final List<Option<?>> OPTIONS = List.of(LAYER, TOLERANCE, Options.SNAP);

    /** A recorded area that is this many times too large or too small is in another unit. */
    private static final double OTHER_UNIT = 5;

    private final Request request;
    private final Survey survey;
    private final List<ParcelsLayer.Entry> parcels;
    private final @Nullable Earth earth;

    Parcels(Request request, Survey survey) {
        this.request = request;
        this.survey = survey;
        parcels = request.table(LAYER)
                .map(table -> ParcelsLayer.read(table, survey, request.crs()))
                .orElse(List.of());
        earth = parcels.isEmpty() ? null : survey.ground().earth();
        if (parcels.isEmpty()) {
            request.reportUnused(Idle.NO_PARCELS, TOLERANCE, Options.SNAP);
        }
    }

    /**
     * The areas in one epoch, from the coordinates as the rules round them, so that anyone gets the same from the list.
     */
    List<ParcelArea> measure(String epoch, PointField field) {
        if (parcels.isEmpty()) {
            return List.of();
        }
        double[] filed = Arrays.stream(field.coordinates())
                .map(coordinate -> request.rules.rounded(coordinate, Rule.COORDINATE_DECIMALS))
                .toArray();
        List<Position> given = survey.points.in(epoch).stream()
                .map(entry -> entry.point().position())
                .toList();
        var areas = new Areas(new PointField(field.ids(), filed, field.covariance()), given, request.get(Options.SNAP));
        return parcels.stream().map(entry -> areas.of(entry.parcel())).toList();
    }

    /** Adds the rows of one epoch, and says what they show. */
    void add(
            Results results,
            String epoch,
            List<ParcelArea> areas,
            Assessment corners,
            boolean latest,
            Findings findings) {
        if (areas.isEmpty()) {
            return;
        }
        double percent = request.find(TOLERANCE).orElse(request.rules.number(Rule.AREA_PERCENT));
        List<AreaRow> rows = new ArrayList<>();
        List<AreaOverLimit> failed = new ArrayList<>();
        List<OpenParcel> open = new ArrayList<>();
        int doubtful = 0;
        for (int i = 0; i < areas.size(); i++) {
            ParcelArea area = areas.get(i);
            Verdict verdict = corners.ofParcel(area, percent / 100);
            var row = new AreaRow(
                    epoch, area, filed(area, parcels.get(i).recordedArea()), percent / 100, verdict, latest);
            rows.add(row);
            request.assessment.addParcel(epoch, row.id(), verdict);
            doubtful += verdict == Verdict.DOUBTFUL ? 1 : 0;
            if (verdict == Verdict.FAILED) {
                failed.add(new AreaOverLimit(row.id(), area.relativeSigma()));
            } else if (row.passes() == null) {
                List<Location> vertices = area.unmatched().stream()
                        .map(at -> new Location(at.east(), at.north()))
                        .toList();
                open.add(new OpenParcel(row.id(), vertices));
            }
        }
        results.rows(CadastreLayers.PARCEL_AREAS).addAll(rows);
        findings.say(
                new AreasJudged(rows.size() - failed.size() - doubtful, rows.size(), percent / 100, doubtful, failed));
        findings.sayIfAny(open, all -> new VerticesUnmatched(request.get(Options.SNAP), all));
        reportFiled(rows, findings);
    }

    private CadastreLayers.FiledArea filed(ParcelArea area, double recorded) {
        List<List<List<Position>>> polygons = area.surveyed().polygons();
        double onEllipsoid = earth == null || polygons.isEmpty() ? Double.NaN : 0;
        for (List<List<Position>> rings : polygons) {
            for (int i = 0; earth != null && i < rings.size(); i++) {
                onEllipsoid += (i == 0 ? 1 : -1) * earth.area(rings.get(i));
            }
        }
        double filed = earth == null && !polygons.isEmpty() ? area.area() : onEllipsoid;
        return new CadastreLayers.FiledArea(
                onEllipsoid, request.rules.rounded(filed / 1e4, Rule.HECTARE_DECIMALS), recorded, filed - recorded);
    }

    private void reportFiled(List<AreaRow> rows, Findings findings) {
        rows.stream()
                .mapToDouble(row -> row.filed().onEllipsoid() / row.parcel().area() - 1)
                .filter(Double::isFinite)
                .average()
                .ifPresent(ratio ->
                        findings.say(new AreasCorrected(ratio, request.rules.states(Rule.COORDINATE_DECIMALS))));
        if (earth == null) {
            findings.as(request.rules.states(Rule.HECTARE_DECIMALS) ? Finding.Level.WARNING : Finding.Level.NOTE)
                    .say(new AreasUncorrected());
        }
        List<AreaRow> recorded = rows.stream()
                .filter(row -> Double.isFinite(row.filed().difference()))
                .toList();
        recorded.stream()
                .max(Comparator.comparingDouble(row -> Math.abs(row.filed().difference())))
                .ifPresent(worst -> findings.say(
                        new AreasCompared(recorded.size(), worst.filed().difference(), worst.id())));
        List<String> far = recorded.stream()
                .filter(row ->
                        Math.abs(Math.log(row.parcel().area() / row.filed().recorded())) > Math.log(OTHER_UNIT))
                .map(AreaRow::id)
                .toList();
        findings.sayIfAny(far, RecordedAreaFar::new);
    }
}
