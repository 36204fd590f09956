package org.osnowa.process.analysis;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Source;
import org.osnowa.core.polar.ControlAccuracy;
import org.osnowa.core.polar.ControlModel;
import org.osnowa.core.polar.PolarSurvey;
import org.osnowa.process.analysis.AnalysisCodes.PairDistance;
import org.osnowa.process.analysis.AnalysisCodes.PairUnknown;
import org.osnowa.process.analysis.AnalysisCodes.PairWithoutError;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.AdjustedRows;
import org.osnowa.process.rows.Results;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.schema.CadastreLayers;
import org.osnowa.process.schema.CheckLayers;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.PointLayers;

/** The process osnowa:Polar. */
final class Polar {
    private static final Option<String> CONTROL_MODEL = Option.choice(
                    "control_model",
                    List.of("1", "2", "3", "4"),
                    "Control model",
                    "The control's errors: 1 none, 2 one sigma for all, 3 each point's own sigmas, 4 the full covariance. By default that of the rules, or the richest that the data supports.")
            .worded(
                    "1: errorless control",
                    "2: one sigma for all",
                    "3: each point's own sigmas",
                    "4: the full covariance");
    private static final Option<Double> CONTROL_SIGMA = Option.millimetres(
            "control_sigma",
            1e5,
            "Control sigma (mm)",
            "The sigma of each control coordinate, for model 2, and for points without their own.");
    private static final Option<String> PAIRS = Option.text(
            "pairs",
            "A:B,...",
            "Pairs of points",
            "The pairs whose relative accuracy is wanted, as in 101:102,102:103.");

    static final Analysis ANALYSIS = new Analysis(
            "Polar",
            "Judge a polar survey",
            "Polar survey",
            "Gives the accuracy of points surveyed by angle and distance, with the control's own errors, and tests the points and the parcels' areas against their tolerances.",
            Options.all(
                    Options.SURVEY_LAYERS,
                    Parcels.OPTIONS,
                    List.of(
                            Options.RULES,
                            Options.EPOCH,
                            CONTROL_MODEL,
                            CONTROL_SIGMA,
                            Tolerances.DETAIL,
                            Tolerances.CONTROL,
                            PAIRS,
                            Options.OUTLIERS,
                            Options.VARIANCE),
                    Options.PRESENTATION,
                    Options.REDUCTIONS,
                    Options.INSTRUMENT),
            Set.of("points", "observations", "parcels", "rules"),
            Analysis.writing(
                    CadastreLayers.POLAR_POINTS,
                    CadastreLayers.CONTROL_POINTS,
                    PointLayers.ERROR_ELLIPSES,
                    PointLayers.RELATIVE_ELLIPSES,
                    CadastreLayers.PARCEL_AREAS,
                    CheckLayers.COORDINATE_CHECKS,
                    CheckLayers.DISTANCE_CHECKS,
                    FitLayers.RESIDUALS),
            // Results are read too, because the analysis can tell whether a covariance came from its own control.
            FileUse.reading(FileUse.RESULTS_TOO),
            true,
            request -> new Polar(request).run());

    private final Request request;
    private final Survey survey;
    private final Results results;
    private final Tolerances tolerances;

    private Polar(Request request) {
        this.request = request;
        survey = request.survey();
        survey.withholdRecorded();
        results = new Results(request, survey.grid);
        tolerances = new Tolerances(request, survey);
    }

    private Results run() {
        List<String> epochs = request.observedEpochs(survey);
        List<List<String>> pairs = request.list(PAIRS).stream().map(this::pair).toList();
        var parcels = new Parcels(request, survey);
        Reductions reductions = request.reductions(survey);
        String number = request.find(CONTROL_MODEL).orElse(request.rules.word(Rule.CONTROL_MODEL));
        // Under such rules the richest model still finds the mistakes, and gives the rigorous errors.
        boolean errorlessTies = tolerances.holdsTies() && number.equals("1");
        ControlModel model =
                errorlessTies || number.isEmpty() ? null : ControlModel.values()[Integer.parseInt(number) - 1];
        tolerances.reportUnusedGroups();
        survey.reportUnobserved();
        AdjustmentSettings settings = request.adjustmentSettings();
        Map<String, PolarSurvey> computed =
                request.inEachEpoch(epochs, 1, request.progress.span(0.1, 0.9), (epoch, progress) -> {
                    Network network = survey.unweightedNetwork(epoch, reductions);
                    return PolarSurvey.of(network, accuracy(epoch), model, settings, progress);
                });
        List<String> labels = List.copyOf(computed.keySet());
        if (labels.stream()
                .noneMatch(epoch -> takesControlSigma(requireNonNull(computed.get(epoch)), accuracy(epoch)))) {
            request.reportUnused(Idle.CONTROL_MODEL, CONTROL_SIGMA);
        }
        var assessor = new SurveyAssessor(tolerances, parcels, results);
        String last = labels.get(labels.size() - 1);
        computed.forEach((epoch, polar) -> addEpoch(
                assessor, epoch, new PolarPoints(tolerances, polar, errorlessTies), pairs, epoch.equals(last)));
        if (results.rows(CadastreLayers.CONTROL_POINTS).stream().noneMatch(row -> row.passes() != null)) {
            request.reportUnused(Idle.CONTROL_EXACT, Tolerances.CONTROL);
        }
        return results;
    }

    private void addEpoch(
            SurveyAssessor assessor, String epoch, PolarPoints points, List<List<String>> pairs, boolean latest) {
        SurveyAssessor.Assessed assessed = assessor.assess(
                epoch, points.adjusted, points.rigorous, points.computationFindings(), points::isOverTolerance, latest);
        Findings findings = request.workingOn(epoch);
        points.add(results, epoch, assessed.points(), latest, findings);
        pairs.forEach(pair -> findings.say(relative(epoch, pair, points, latest)));
        assessed.results().forEach(findings::add);
        assessed.findings().forEach(findings::add);
    }

    /** Ids may hold the separators themselves, so a pair is split wherever both halves are points. */
    private List<String> pair(String text) {
        return IntStream.range(0, text.length())
                .filter(at -> ":-".indexOf(text.charAt(at)) >= 0)
                .mapToObj(at -> List.of(
                        text.substring(0, at).strip(), text.substring(at + 1).strip()))
                .filter(survey.points.ids()::containsAll)
                .findFirst()
                .orElseThrow(() -> new BadInputException(new PairUnknown(text)));
    }

    private static boolean takesControlSigma(PolarSurvey polar, ControlAccuracy accuracy) {
        Network network = polar.adjusted().network();
        return polar.model() == ControlModel.UNIFORM
                || (polar.model() != ControlModel.ERRORLESS
                        && IntStream.range(0, accuracy.sigmas().length)
                                .anyMatch(i -> network.isControl(i) && Double.isNaN(accuracy.sigmaOf(i))));
    }

    private ControlAccuracy accuracy(String epoch) {
        List<PointsLayer.Entry> entries = survey.points.in(epoch);
        var listed = new BitSet();
        Covariance covariance = survey.covariance.of(
                epoch, true, entries.stream().map(entry -> entry.point().id()).toList(), listed);
        double[] sigmas = IntStream.range(0, 3 * entries.size())
                .mapToDouble(i -> entries.get(i / 3).sigmas().get(Axis.at(i)))
                .toArray();
        List<Source> sources = entries.stream().map(PointsLayer.Entry::source).toList();
        return new ControlAccuracy(sigmas, covariance, listed, request.metres(CONTROL_SIGMA), sources);
    }

    private Statement relative(String epoch, List<String> pair, PolarPoints points, boolean latest) {
        int[] ends = pair.stream().mapToInt(points.adjusted.network()::indexOf).toArray();
        Optional<PointLayers.EllipseRow> row =
                AdjustedRows.relative(epoch, points.rigorous, ends[0], ends[1], points.regions, "chosen", latest);
        row.ifPresent(results.rows(PointLayers.RELATIVE_ELLIPSES)::add);
        PointIds from = PointIds.of(pair.get(0));
        PointIds to = PointIds.of(pair.get(1));
        return row.<Statement>map(ellipse -> new PairDistance(from, to, ellipse.distance(), ellipse.distanceSigma()))
                .orElse(new PairWithoutError(from, to));
    }
}
