package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.ErrorlessTies;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Role;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.analysis.AnalysisCodes.Adjusted;
import org.osnowa.process.analysis.AnalysisCodes.DatumIdle;
import org.osnowa.process.analysis.AnalysisCodes.DatumUnobserved;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.AdjustedRows;
import org.osnowa.process.rows.Results;
import org.osnowa.process.schema.CadastreLayers;
import org.osnowa.process.schema.CheckLayers;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.PointLayers;

/** The process osnowa:Adjust. */
final class Adjust {
    static final Option<String> DATUM = Options.ids(
            "datum", "Datum points", "Adjust as a free network placed on these points, whatever their roles.");
    private static final Option<Boolean> FREE =
            Option.flag("free", "Free network", "Adjust as a free network placed on all points that have coordinates.");

    static final Analysis ANALYSIS = new Analysis(
            "Adjust",
            "Adjust a network",
            "Network adjustment",
            "Adjusts a levelling, plane or 3D network by least squares, and gives each point's coordinates and error ellipse, and each observation's residual.",
            Options.all(
                    Options.SURVEY_LAYERS,
                    Parcels.OPTIONS,
                    List.of(
                            Options.RULES,
                            Options.EPOCH,
                            DATUM,
                            FREE,
                            Options.OUTLIERS,
                            Options.VARIANCE,
                            Options.VARIANCE_COMPONENTS,
                            Options.WRITE_COVARIANCE),
                    Options.PRESENTATION,
                    Options.REDUCTIONS,
                    Options.INSTRUMENT),
            Set.of("points", "observations", "outliers", "rules"),
            Analysis.writing(
                    PointLayers.ADJUSTED_POINTS,
                    PointLayers.ERROR_ELLIPSES,
                    PointLayers.RELATIVE_ELLIPSES,
                    FitLayers.RESIDUALS,
                    CadastreLayers.PARCEL_AREAS,
                    CheckLayers.COORDINATE_CHECKS,
                    CheckLayers.DISTANCE_CHECKS,
                    PointLayers.COVARIANCE,
                    FitLayers.VARIANCE_COMPONENTS),
            FileUse.reading(FileUse.MEASUREMENTS),
            true,
            Adjust::run);

    private Adjust() {}

    private static Results run(Request request) {
        Survey survey = request.survey();
        survey.withholdRecorded();
        var tolerances = new Tolerances(request, survey);
        tolerances.reportUnusedGroups();
        List<String> observed = request.observedEpochs(survey);
        survey.reportUnobserved();
        var parcels = new Parcels(request, survey);
        Reductions reductions = request.reductions(survey);
        BiFunction<String, Progress, AdjustedNetwork> adjust = (epoch, progress) ->
                Adjustment.of(network(request, survey, epoch, reductions), request.adjustmentSettings(), progress);
        Map<String, AdjustedNetwork> computed =
                request.inEachEpoch(observed, 1, request.progress.span(0.1, 0.9), adjust);
        List<String> epochs = List.copyOf(computed.keySet());
        List<PointField> fields =
                computed.values().stream().map(AdjustedNetwork::cofactors).toList();
        var assessor = new SurveyAssessor(tolerances, parcels, new Results(request, survey.grid));
        computed.forEach((epoch, rigorous) ->
                addEpoch(assessor, epoch, rigorous, fields.subList(epochs.indexOf(epoch) + 1, fields.size())));
        return assessor.layers();
    }

    private static void addEpoch(
            SurveyAssessor assessor, String epoch, AdjustedNetwork rigorous, List<PointField> later) {
        Tolerances tolerances = assessor.tolerances();
        AdjustedNetwork adjusted = tolerances.holdsTies() ? ErrorlessTies.of(rigorous, Progress.NONE) : rigorous;
        PointField withControlErrors =
                adjusted.cofactors().with(rigorous.field().covariance());
        var limits = new NetworkLimits(tolerances, adjusted, adjusted.equals(rigorous) ? null : withControlErrors);

        List<Finding> said = new ArrayList<>(List.of(Finding.of(new Adjusted(AdjustedRows.size(adjusted)))));
        said.addAll(adjusted.placement());
        said.addAll(adjusted.findings());
        SurveyAssessor.Assessed assessed =
                assessor.assess(epoch, adjusted, withControlErrors, said, limits::isOverTolerance, later.isEmpty());
        List<PointLayers.PointRow> points =
                AdjustedRows.add(assessor.layers(), epoch, adjusted, later, assessed.points(), limits::applyTo);
        Findings findings = tolerances.request().workingOn(epoch);
        assessed.findings().forEach(findings::add);
        AdjustedRows.reportWeakest(points, findings);
        NetworkLimits.sumUp(points, findings);
        assessed.results().forEach(findings::add);
    }

    /** The network on its control, or freed as the options say. */
    static Network network(Request request, Survey survey, String epoch, Reductions reductions) {
        Set<String> datum = survey.points.requireKnown(DATUM.named(), request.list(DATUM));
        if (datum.isEmpty() && !request.find(FREE).orElse(false)) {
            return survey.network(epoch, reductions);
        }
        if (!datum.isEmpty()) {
            request.reportUnused(Idle.DATUM_NAMED, FREE);
        } else if (survey.points.in(epoch).stream()
                        .map(PointsLayer.Entry::point)
                        .allMatch(point -> point.planeRole() == Role.NEW && point.heightRole() == Role.NEW)
                && survey.observationsIn(List.of(epoch)).stream()
                        .noneMatch(reading -> reading.type().isCoordinate())) {
            request.reportUnused(Idle.FREE_ALREADY, FREE);
        }
        Network network = survey.bareNetwork(epoch, reductions).freedOn(point -> datum.contains(point.id()));
        List<String> unobserved = datum.stream()
                .filter(id -> !network.isObservedPoint(network.indexOf(id)))
                .toList();
        if (!datum.isEmpty() && unobserved.size() == datum.size()) {
            throw new BadInputException(new DatumUnobserved(epoch));
        }
        request.in(epoch).sayOfPoints(unobserved, DatumIdle::new);
        return network;
    }
}
