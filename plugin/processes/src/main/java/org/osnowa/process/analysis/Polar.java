package org.osnowa.process.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Verdict;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Role;
import org.osnowa.core.polar.ControlAccuracy;
import org.osnowa.core.polar.ControlModel;
import org.osnowa.core.polar.ParcelArea;
import org.osnowa.core.polar.PolarSurvey;
import org.osnowa.core.polar.Strays;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.process.analysis.AnalysisCodes.ControlWeak;
import org.osnowa.process.analysis.AnalysisCodes.LargestPolarError;
import org.osnowa.process.analysis.AnalysisCodes.OverLimit;
import org.osnowa.process.analysis.AnalysisCodes.PairDistance;
import org.osnowa.process.analysis.AnalysisCodes.PairUnknown;
import org.osnowa.process.analysis.AnalysisCodes.PairWithoutError;
import org.osnowa.process.analysis.AnalysisCodes.PointsInDoubt;
import org.osnowa.process.analysis.AnalysisCodes.PointsJudged;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;
import org.osnowa.process.output.CadastreLayers;
import org.osnowa.process.output.FitLayers;
import org.osnowa.process.output.MessageLayers;
import org.osnowa.process.output.PointLayers;
import org.osnowa.process.rows.AdjustedRows;
import org.osnowa.process.rows.Results;

/** The process osnowa:Polar. */
final class Polar {
    private static final Option<String> CONTROL_MODEL = Option.choice(
            "control_model",
            List.of("1", "2", "3", "4"),
            "Control model",
            "The control's errors: 1 none, 2 one sigma for all, 3 each point's own sigmas, 4 the full covariance. By default the richest that the data supports.");
    private static final Option<Double> CONTROL_SIGMA = Option.number(
            "control_sigma",
            "MM",
            1e-3,
            1e5,
            "Control sigma (mm)",
            "The sigma of each control coordinate, for model 2, and for points without their own.");
    private static final Option<Double> TOLERANCE = Option.number(
                    "tolerance", "MM", 1e-3, 1e6, "Tolerance (mm)", "The largest position error of a detail point.")
            .usually(50.0);
    private static final Option<Double> CONTROL_TOLERANCE = Option.number(
                    "control_tolerance",
                    "MM",
                    1e-3,
                    1e6,
                    "Control tolerance (mm)",
                    "The largest position error of a station or backsight.")
            .usually(30.0)
            .advanced();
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
                            Options.EPOCH,
                            CONTROL_MODEL,
                            CONTROL_SIGMA,
                            TOLERANCE,
                            CONTROL_TOLERANCE,
                            PAIRS,
                            Options.OUTLIERS,
                            Options.VARIANCE),
                    Options.PRESENTATION,
                    Options.REDUCTIONS,
                    Options.INSTRUMENT),
            List.of(
                    CadastreLayers.POLAR_POINTS,
                    CadastreLayers.CONTROL_POINTS,
                    PointLayers.ERROR_ELLIPSES,
                    PointLayers.RELATIVE_ELLIPSES,
                    CadastreLayers.PARCEL_AREAS,
                    FitLayers.RESIDUALS,
                    FitLayers.SUMMARY,
                    MessageLayers.MESSAGES,
                    MessageLayers.FINDINGS),
            // It tells for itself whether a covariance is its own control's.
            FileUse.reading(FileUse.RESULTS_TOO),
            true,
            request -> new Polar(request).run());

    private final Request request;
    private final Survey survey;
    private final Results results;

    private Polar(Request request) {
        this.request = request;
        survey = request.survey();
        results = new Results(request, survey.grid);
    }

    private Results run() {
        List<String> epochs = request.observedEpochs(survey);
        List<List<String>> pairs = request.list(PAIRS).stream().map(this::pair).toList();
        var parcels = new Parcels(request, survey);
        Reductions reductions = request.reductions(survey);
        ControlModel model = request.find(CONTROL_MODEL)
                .map(number -> ControlModel.values()[Integer.parseInt(number) - 1])
                .orElse(null);
        survey.reportUnobserved();
        Map<String, PolarSurvey> computed = request.inEachEpoch(
                epochs,
                1,
                request.progress.span(0.1, 0.9),
                (epoch, progress) -> PolarSurvey.of(
                        survey.unweightedNetwork(epoch, reductions),
                        accuracy(epoch),
                        model,
                        request.adjustmentSettings(),
                        progress));
        List<String> labels = List.copyOf(computed.keySet());
        if (labels.stream()
                .noneMatch(epoch -> takesControlSigma(requireNonNull(computed.get(epoch)), accuracy(epoch)))) {
            request.idle(CONTROL_SIGMA, Idle.CONTROL_MODEL);
        }
        for (String epoch : labels) {
            PolarSurvey polar = requireNonNull(computed.get(epoch));
            boolean latest = epoch.equals(labels.get(labels.size() - 1));
            AdjustedNetwork adjusted = polar.adjusted();
            List<Finding> doubts = new ArrayList<>(polar.findings());
            doubts.addAll(adjusted.placement());
            adjusted.findings().stream().map(Finding::asStep).forEach(doubts::add);
            Judgement.inDoubt(adjusted).ifPresent(points -> doubts.add(Finding.of(new PointsInDoubt(points))));
            doubts.addAll(Strays.fromGiven(adjusted));
            List<ParcelArea> areas = parcels.measure(adjusted, doubts);
            Map<String, Verdict> verdicts = request.judgement.ofPoints(adjusted, doubts);
            List<Finding> said = add(epoch, polar, verdicts, pairs, latest);
            said.addAll(parcels.add(
                    results,
                    epoch,
                    areas,
                    point -> requireNonNull(verdicts.get(adjusted.network().id(point))),
                    latest));
            said.addAll(doubts);
            request.report(epoch, said);
        }
        if (results.rows(CadastreLayers.CONTROL_POINTS).stream().noneMatch(row -> row.positionError() > 0)) {
            request.idle(CONTROL_TOLERANCE, Idle.CONTROL_EXACT);
        }
        return results;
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
                                .anyMatch(i -> network.isControl(i) && Double.isNaN(accuracy.own(i))));
    }

    private ControlAccuracy accuracy(String epoch) {
        List<PointsLayer.Entry> entries = survey.points.in(epoch);
        var listed = new BitSet();
        Covariance covariance = survey.covariance.of(
                epoch, true, entries.stream().map(entry -> entry.point().id()).toList(), listed);
        double[] sigmas = IntStream.range(0, 3 * entries.size())
                .mapToDouble(i -> entries.get(i / 3).sigmas().get(Axis.at(i)))
                .toArray();
        return new ControlAccuracy(
                sigmas,
                covariance,
                listed,
                request.find(CONTROL_SIGMA).orElse(Double.NaN) / 1e3,
                entries.stream().map(PointsLayer.Entry::source).toList());
    }

    private List<Finding> add(
            String epoch, PolarSurvey polar, Map<String, Verdict> verdicts, List<List<String>> pairs, boolean latest) {
        AdjustedNetwork adjusted = polar.adjusted();
        Network network = adjusted.network();
        PointField field = adjusted.field();
        var regions = PointLayers.Regions.of(adjusted.variance(), request.get(Options.CONFIDENCE));
        List<Point> points = AdjustedRows.roles(adjusted);
        String[] stations = stations(network);
        double tolerance = request.get(TOLERANCE) / 1e3;
        List<CadastreLayers.PolarRow> detail = new ArrayList<>();
        List<PointLayers.PointRow> control = new ArrayList<>();
        Map<String, Verdict> judged = new HashMap<>(verdicts);
        for (int index : field.index().values()) {
            DMatrixRMaj covariance = field.covariance().block(index);
            boolean isDetail = polar.detail().get(index);
            String symbol = !isDetail
                    ? AdjustedRows.roleSymbol(points.get(index))
                    : Matrices.positionError(covariance) <= tolerance ? "passed" : "failed";
            if (Matrices.positionError(covariance) > (isDetail ? tolerance : request.get(CONTROL_TOLERANCE) / 1e3)) {
                judged.put(network.id(index), Verdict.FAILED);
            }
            var row = PointLayers.PointRow.of(
                    points.get(index),
                    epoch,
                    field.position(index),
                    covariance,
                    regions,
                    symbol,
                    judged.get(network.id(index)),
                    latest);
            row.ellipse(symbol.equals("failed") ? symbol : "position")
                    .ifPresent(results.rows(PointLayers.ERROR_ELLIPSES)::add);
            if (isDetail) {
                detail.add(new CadastreLayers.PolarRow(
                        row,
                        stations[index],
                        Matrices.positionError(polar.measurement().covariance().block(index)),
                        tolerance));
            } else {
                control.add(row);
            }
        }
        request.judgement.addPoints(epoch, network, judged);
        results.rows(CadastreLayers.POLAR_POINTS).addAll(detail);
        results.rows(CadastreLayers.CONTROL_POINTS).addAll(control);
        AdjustedRows.addFit(results, epoch, adjusted, field, false, latest)
                .with("control_model", polar.model().number());
        List<Finding> findings = verdict(polar.model(), detail, control);
        for (List<String> pair : pairs) {
            int from = network.indexOf(pair.get(0));
            int to = network.indexOf(pair.get(1));
            AdjustedRows.relative(epoch, field, from, to, regions, "chosen", latest)
                    .ifPresentOrElse(
                            row -> {
                                results.rows(PointLayers.RELATIVE_ELLIPSES).add(row);
                                findings.add(Finding.of(new PairDistance(
                                        PointIds.of(pair.get(0)),
                                        PointIds.of(pair.get(1)),
                                        row.distance(),
                                        row.distanceSigma())));
                            },
                            () -> findings.add(Finding.of(
                                    new PairWithoutError(PointIds.of(pair.get(0)), PointIds.of(pair.get(1))))));
        }
        return findings;
    }

    /** By point, the stations that it was sighted from. */
    private static String[] stations(Network network) {
        String[] stations = new String[network.points().size()];
        Arrays.fill(stations, "");
        for (int i = 0; i < network.observations().size(); i++) {
            String known = stations[network.target(i)];
            String station = network.id(network.station(i));
            if (network.points().get(network.target(i)).planeRole() == Role.NEW
                    && !("," + known + ",").contains("," + station + ",")) {
                stations[network.target(i)] = known.isEmpty() ? station : known + "," + station;
            }
        }
        return stations;
    }

    private List<Finding> verdict(
            ControlModel model, List<CadastreLayers.PolarRow> detail, List<PointLayers.PointRow> control) {
        List<CadastreLayers.PolarRow> worstFirst = detail.stream()
                .sorted(Comparator.comparingDouble(row -> -row.point().positionError()))
                .toList();
        List<OverLimit> failed = worstFirst.stream()
                .filter(row -> !row.passes())
                .map(row -> new OverLimit(
                        PointIds.of(row.point().point().id()), row.point().positionError()))
                .toList();
        int doubtful = (int) detail.stream()
                .filter(row -> row.point().verdict() == Verdict.DOUBTFUL)
                .count();
        CadastreLayers.PolarRow worst = worstFirst.get(0);
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.of(new PointsJudged(
                detail.size() - failed.size() - doubtful,
                detail.size(),
                request.get(TOLERANCE) / 1e3,
                model.number(),
                doubtful,
                failed)));
        findings.add(Finding.of(new LargestPolarError(
                worst.point().positionError(),
                PointIds.of(worst.point().point().id()),
                worst.controlError(),
                worst.measurementError())));
        List<String> weak = control.stream()
                .filter(row -> 1e3 * row.positionError() > request.get(CONTROL_TOLERANCE))
                .map(row -> row.point().id())
                .toList();
        if (!weak.isEmpty()) {
            findings.add(Finding.of(new ControlWeak(request.get(CONTROL_TOLERANCE) / 1e3, PointIds.of(weak))));
        }
        return findings;
    }
}
