package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Verdict;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.displacement.Displacement;
import org.osnowa.core.displacement.DisplacementAnalysis;
import org.osnowa.core.displacement.DisplacementCodes.Compared;
import org.osnowa.core.displacement.DisplacementSettings;
import org.osnowa.core.displacement.Epoch;
import org.osnowa.core.displacement.FreeEpochs;
import org.osnowa.core.displacement.Method;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Book;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.statistics.VarianceFactor;
import org.osnowa.process.analysis.AnalysisCodes.AuxiliaryAndStable;
import org.osnowa.process.analysis.AnalysisCodes.CoordinatesAsGiven;
import org.osnowa.process.analysis.AnalysisCodes.FreeStations;
import org.osnowa.process.analysis.AnalysisCodes.HeldFixed;
import org.osnowa.process.analysis.AnalysisCodes.Moved;
import org.osnowa.process.analysis.AnalysisCodes.ObservationsLackEpoch;
import org.osnowa.process.analysis.AnalysisCodes.OneEpoch;
import org.osnowa.process.analysis.AnalysisCodes.OutlierMimicsMovement;
import org.osnowa.process.input.GivenCoordinates;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.Options;
import org.osnowa.process.output.FitLayers;
import org.osnowa.process.output.MessageLayers;
import org.osnowa.process.output.MovementLayers;
import org.osnowa.process.output.PointLayers;
import org.osnowa.process.rows.AdjustedRows;
import org.osnowa.process.rows.DisplacementRows;
import org.osnowa.process.rows.Results;
import org.osnowa.process.table.Dates;

/** The process osnowa:Displace. */
final class Displace {
    private static final Option<String> METHOD = Option.choice(
            "method", Method.values(), "Method", "How the stable points are found among the reference points.");
    private static final Option<String> REFERENCE = Options.ids(
            "reference",
            "Reference points",
            "The points that are expected to be stable, instead of the monitoring column.");
    private static final Option<String> STABLE =
            Options.ids("stable", "Stable points", "The points that are known to be stable; nothing is searched for.");
    private static final Option<String> AUXILIARY =
            Options.ids("auxiliary", "Auxiliary points", "Points that are never compared, such as free stations.");
    private static final Option<String> AGAINST = Option.choice(
            "against",
            DisplacementSettings.Against.values(),
            "Compare against",
            "Whether each epoch is compared with the first or with the previous one.");
    private static final Option<String> EPOCHS = Option.text(
                    "epochs", "LIST", "Epochs", "The epochs to compare, in order, separated by commas. By default all.")
            .advanced();

    /** A station that nobody sights and that moved farther than this was probably just set up elsewhere. */
    private static final double SET_UP_ELSEWHERE = 0.05;

    static final Analysis ANALYSIS = new Analysis(
            "Displace",
            "Find displacements",
            "Displacement analysis",
            "Compares two or more epochs: finds the reference points that held, and gives every point's displacement relative to them, with its significance.",
            Options.all(
                    Options.SURVEY_LAYERS,
                    List.of(
                            EarlierSummary.LAYER,
                            METHOD,
                            REFERENCE,
                            STABLE,
                            AUXILIARY,
                            AGAINST,
                            EPOCHS,
                            EarlierSummary.PARAMETERS),
                    List.of(Options.OUTLIERS, Options.VARIANCE, Options.VARIANCE_COMPONENTS, Options.WRITE_COVARIANCE),
                    Options.PRESENTATION,
                    Options.REDUCTIONS,
                    Options.INSTRUMENT),
            List.of(
                    MovementLayers.DISPLACEMENT_VECTORS,
                    MovementLayers.DISPLACEMENT_ELLIPSES,
                    MovementLayers.VERTICAL_DISPLACEMENTS,
                    MovementLayers.VELOCITIES,
                    MovementLayers.STRAIN,
                    MovementLayers.STABLE_GROUPS,
                    PointLayers.ADJUSTED_POINTS,
                    PointLayers.ERROR_ELLIPSES,
                    FitLayers.RESIDUALS,
                    PointLayers.COVARIANCE,
                    FitLayers.VARIANCE_COMPONENTS,
                    FitLayers.SUMMARY,
                    MessageLayers.MESSAGES,
                    MessageLayers.FINDINGS),
            FileUse.reading(Displace::layerFor).withFilePerEpoch().neverReplacing(PointLayers.ADJUSTED_POINTS),
            true,
            request -> new Displace(request).run());

    private final Request request;
    private final Survey survey;
    private final DisplacementSettings settings;
    private final Map<String, AdjustedNetwork> adjusted = new HashMap<>();
    private final Map<String, List<Point>> points = new HashMap<>();

    private final Map<String, Map<String, Verdict>> verdicts = new HashMap<>();

    private Displace(Request request) {
        this.request = request;
        survey = request.survey();
        Function<Option<String>, Set<String>> ids =
                option -> survey.points.requireKnown(option.named(), request.list(option));
        settings = new DisplacementSettings(
                request.get(METHOD, Method.class),
                request.get(Options.CONFIDENCE),
                request.get(AGAINST, DisplacementSettings.Against.class),
                ids.apply(REFERENCE),
                ids.apply(STABLE),
                ids.apply(AUXILIARY));
        List<String> both = settings.auxiliary().stream()
                .filter(id ->
                        settings.stable().contains(id) || settings.reference().contains(id))
                .toList();
        if (!both.isEmpty()) {
            throw new BadInputException(new AuxiliaryAndStable(PointIds.of(both)));
        }
    }

    /** A file without measurements gives the coordinates that an adjustment left in it. */
    private static Optional<String> layerFor(String input, FileUse.Contents file) {
        String adjusted = PointLayers.ADJUSTED_POINTS.name();
        boolean measured = file.layers().contains(Options.OBSERVATIONS.key)
                || file.layers().contains(Options.VECTORS.key)
                || (file.layers().contains(Options.POINTS.key) && file.results().contains(adjusted));
        return measured || !file.layers().contains(adjusted)
                ? FileUse.MEASUREMENTS.layerFor(input, file)
                : Optional.of(input.equals(Options.POINTS.key) ? adjusted : input);
    }

    private Results run() {
        List<String> labels = epochLabels();
        Reductions reductions = request.reductions(survey);
        var free = new FreeEpochs(request.adjustmentSettings(), settings);
        List<Epoch> epochs = List.copyOf(request.inEachEpoch(
                        labels,
                        2,
                        request.progress.span(0.1, 0.8),
                        (label, progress) -> survey.observedEpochs().contains(label)
                                ? observed(label, free.adjust(survey.bareNetwork(label, reductions), progress))
                                : given(label))
                .values());
        DisplacementAnalysis analysis = DisplacementAnalysis.of(epochs, settings, request.progress.span(0.8, 0.95));
        request.findings.addAll(analysis.findings());

        warnOfFreeStations(analysis);
        analysis.findings().stream()
                .map(Finding::statement)
                .filter(said -> said instanceof Compared compared && compared.main())
                .map(Compared.class::cast)
                .forEach(latest ->
                        request.judgement.headline(new Moved(latest.moved().size(), latest.points(), latest.to())));
        var results = new Results(request, survey.grid);
        new DisplacementRows(results, analysis, points, verdicts, settings.confidence()).add();
        for (Epoch epoch : analysis.epochs()) {
            AdjustedNetwork own = adjusted.get(epoch.label());
            if (own != null) {
                AdjustedRows.addFit(
                        results,
                        epoch.label(),
                        own,
                        epoch.cofactors(),
                        false,
                        epoch.label().equals(epochs.get(epochs.size() - 1).label()));
            } else {
                results.rows(FitLayers.SUMMARY)
                        .add(EarlierSummary.of(request, survey, epoch.label())
                                .row()
                                .with("points", epoch.cofactors().index().size())
                                .with("defect", epoch.motions().size()));
            }
        }
        return results;
    }

    /** The observed epochs, and those that come as coordinates with an accuracy. */
    private List<String> epochLabels() {
        Set<String> available = new HashSet<>(survey.observedEpochs());
        survey.points.epochs().stream()
                .filter(label -> !label.isEmpty()
                        && (survey.observedEpochs().isEmpty() || GivenCoordinates.exist(survey, label)))
                .forEach(available::add);
        if (available.isEmpty()) {
            throw request.noObservations();
        }
        List<String> labels = survey.choose(available, request.list(EPOCHS));
        if (labels.size() < 2) {
            throw new BadInputException(new OneEpoch());
        }
        if (labels.contains("")) {
            throw new BadInputException(new ObservationsLackEpoch());
        }
        return labels;
    }

    private Epoch observed(String label, AdjustedNetwork own) {
        adjusted.put(label, own);
        points.put(label, own.network().points());
        List<Finding> said =
                new ArrayList<>(own.findings().stream().map(Finding::asStep).toList());
        if (points.size() == 1) {
            said.addAll(own.placement());
        }
        Judgement.inDoubt(own).ifPresent(touched -> said.add(Finding.of(new OutlierMimicsMovement(touched))));
        Map<String, Verdict> judged = request.judgement.ofPoints(own, said);
        request.judgement.addPoints(label, own.network(), judged);
        verdicts.put(label, judged);
        request.report(label, said);
        return Epoch.of(label, Dates.years(label), own);
    }

    private Epoch given(String label) {
        GivenCoordinates given = GivenCoordinates.of(survey, label, Book.HELD);
        EarlierSummary summary = EarlierSummary.of(request, survey, label);
        Set<Motion> motions = summary.motionsOf(request, given.field());
        points.put(label, given.points());
        List<Finding> said = new ArrayList<>();
        said.add(Finding.of(new CoordinatesAsGiven(motions.size())));
        if (2 * given.withoutVariance().size() > motions.size() + 1) {
            said.add(Finding.of(new HeldFixed(PointIds.of(given.withoutVariance()))));
        }
        request.report(label, said);
        request.judgement.addEpoch(label, summary.verdict());
        VarianceFactor variance = summary.variance();
        PointField cofactors = given.field().scaled(1 / variance.value(), 1 / variance.value());
        return new Epoch(
                label,
                Dates.years(label),
                cofactors,
                motions,
                given.isSpatial(),
                variance,
                variance,
                given.points().stream().map(Point::monitoring).toList(),
                OptionalDouble.empty());
    }

    private void warnOfFreeStations(DisplacementAnalysis analysis) {
        Set<String> far = analysis.comparisons().stream()
                .flatMap(comparison -> comparison.displacements().stream())
                .filter(moved -> moved.length() > SET_UP_ELSEWHERE)
                .map(Displacement::id)
                .collect(Collectors.toCollection(HashSet::new));
        adjusted.values()
                .forEach(own -> own.network().observations().forEach(observation -> {
                    far.remove(observation.sight().target());
                    far.remove(observation.sight().backsight());
                }));
        if (!far.isEmpty() && !adjusted.isEmpty()) {
            request.findings.add(Finding.of(new FreeStations(PointIds.of(far))));
        }
    }
}
