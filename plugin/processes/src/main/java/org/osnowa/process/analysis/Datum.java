package org.osnowa.process.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.datum.DatumChange;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Role;
import org.osnowa.process.analysis.AnalysisCodes.CovarianceEmpty;
import org.osnowa.process.analysis.AnalysisCodes.DatumChanged;
import org.osnowa.process.analysis.AnalysisCodes.ParametersAssumed;
import org.osnowa.process.analysis.AnalysisCodes.RestedOnControl;
import org.osnowa.process.input.GivenCoordinates;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.AdjustedRows;
import org.osnowa.process.rows.Results;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.PointLayers;

/** The process osnowa:Datum. */
final class Datum {
    private static final Option<SimpleFeatureCollection> ADJUSTED_POINTS = Option.layer(
                    PointLayers.ADJUSTED_POINTS.name(),
                    "Adjusted points",
                    "The coordinates that the adjustment wrote: id, east, north and height.")
            .required();
    private static final Option<SimpleFeatureCollection> COVARIANCE = Option.layer(
                    PointLayers.COVARIANCE.name(),
                    "Covariance",
                    "The covariance that the adjustment wrote; missing entries are zero.")
            .required();
    private static final Option<String> DATUM =
            Options.ids("datum", "Datum points", "The points to hold.").required();

    static final Analysis ANALYSIS = new Analysis(
            "Datum",
            "Change the datum",
            "Change of datum",
            "Gives the accuracy of a free network relative to other datum points, from its coordinates and covariance alone (Gaździcki). The coordinates stay as they are.",
            Options.all(
                    List.of(
                            ADJUSTED_POINTS,
                            COVARIANCE,
                            EarlierSummary.LAYER,
                            DATUM,
                            EarlierSummary.PARAMETERS,
                            Options.EPOCH),
                    Options.PRESENTATION),
            Set.of("adjusted_points", "covariance", "datum"),
            Analysis.writing(PointLayers.ADJUSTED_POINTS, PointLayers.ERROR_ELLIPSES, PointLayers.COVARIANCE),
            // No datum changes a residual.
            FileUse.reading(FileUse.RESULTS_TOO).keeping(FitLayers.RESIDUALS, FitLayers.VARIANCE_COMPONENTS),
            false,
            Datum::run);

    private Datum() {}

    private static Results run(Request request) {
        Survey survey = request.points(request.table(ADJUSTED_POINTS).orElseThrow());
        if (survey.covariance.isEmpty()) {
            throw new BadInputException(new CovarianceEmpty());
        }
        Set<String> datum = survey.points.requireKnown(DATUM.named(), request.list(DATUM));
        List<String> epochs = survey.choose(
                survey.points.epochs(), request.find(Options.EPOCH).stream().toList());
        List<GivenCoordinates> given = epochs.stream()
                .map(epoch -> GivenCoordinates.of(survey, epoch, 0, Double.NaN))
                .toList();
        List<PointField> fields = given.stream().map(GivenCoordinates::field).toList();
        var results = new Results(request, survey.grid);

        for (int k = 0; k < epochs.size(); k++) {
            request.progress.reached((double) k / epochs.size());
            String epoch = epochs.get(k);
            EarlierSummary summary = EarlierSummary.of(request, survey, epoch);
            Set<Motion> motions = summary.motionsOf(request, fields.get(k));
            PointField field = DatumChange.onto(fields.get(k), datum, motions);
            List<Point> points = given.get(k).points().stream()
                    .map(point -> datum.contains(point.id())
                            ? point.withRoles(Role.DATUM, Role.DATUM)
                            : point.withRoles(Role.NEW, Role.NEW))
                    .toList();
            var regions = PointLayers.Regions.of(summary.variance(), request.get(Options.CONFIDENCE));
            Predicate<String> latest = AdjustedRows.lackedBy(fields.subList(k + 1, fields.size()));
            List<PointLayers.PointRow> rows =
                    AdjustedRows.points(epoch, field, points, regions, latest, AdjustedRows::roleSymbol, null);
            results.addPoints(epoch, field, rows, "position");
            results.rows(PointLayers.COVARIANCE).addAll(AdjustedRows.covariance(epoch, field));
            results.rows(FitLayers.SUMMARY)
                    .add(summary.row()
                            .with(Column.POINTS, rows.size())
                            .with(Column.DEFECT, motions.size())
                            .with(Column.CONFIDENCE, request.get(Options.CONFIDENCE)));
            Findings findings = request.workingOn(epoch);
            findings.say(new DatumChanged(rows.size(), PointIds.of(datum), motions.size()));
            AdjustedRows.reportWeakest(rows, findings);
            boolean stated = !summary.motions().isEmpty()
                    || request.find(EarlierSummary.PARAMETERS).isPresent();
            if (!stated && motions.contains(Motion.ROTATION)) {
                findings.say(new ParametersAssumed());
            }
            if (summary.constrained()) {
                findings.say(new RestedOnControl());
            }
        }
        return results;
    }
}
