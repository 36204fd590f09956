package org.osnowa.process.analysis;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.congruence.Displacement;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.series.SeriesAnalysis;
import org.osnowa.process.analysis.AnalysisCodes.AuxiliaryAndStable;
import org.osnowa.process.analysis.AnalysisCodes.FreeStations;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.AdjustedRows;
import org.osnowa.process.rows.DisplacementRows;
import org.osnowa.process.rows.Results;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.MovementLayers;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.schema.SeriesLayers;

/** The process osnowa:Displace. */
final class Displace {
    private static final Option<String> METHOD = Option.choice(
                    "method", Method.values(), "Method", "How the stable points are found among the reference points.")
            .worded("Congruence test", "Czaja's pairs", "Czaja's triangles", "Least total movement");
    private static final Option<String> REFERENCE = Options.ids(
            "reference",
            "Reference points",
            "The points that are expected to be stable, instead of the monitoring column.");
    private static final Option<String> STABLE =
            Options.ids("stable", "Stable points", "The points that are known to be stable; nothing is searched for.");
    private static final Option<String> AUXILIARY = Options.ids(
                    "auxiliary", "Auxiliary points", "Points that are never compared, such as free stations.")
            .inShortHelp();
    private static final Option<String> AGAINST = Option.choice(
                    "against",
                    DisplacementSettings.Against.values(),
                    "Compare against",
                    "Whether each epoch is compared with the first or with the previous one.")
            .worded("The first epoch", "The previous epoch");

    /** A station that nobody sights and that moved farther than this was probably just set up elsewhere. */
    private static final double SET_UP_ELSEWHERE = 0.05;

    static final Analysis ANALYSIS = new Analysis(
            "Displace",
            "Find displacements",
            "Displacement analysis",
            "Compares two or more epochs: finds the reference points that held, which points move and since when, and whether any is over its limit.",
            Options.all(
                    Options.SURVEY_LAYERS,
                    List.of(EarlierSummary.LAYER, METHOD, REFERENCE, STABLE, AUXILIARY, AGAINST),
                    SurveyEpochs.OPTIONS,
                    AlarmLimits.OPTIONS,
                    List.of(Options.OUTLIERS, Options.VARIANCE, Options.VARIANCE_COMPONENTS, Options.WRITE_COVARIANCE),
                    Options.PRESENTATION,
                    Options.REDUCTIONS,
                    Options.INSTRUMENT),
            Set.of("points", "observations", "reference", "alarm_mm"),
            Analysis.writing(
                    MovementLayers.DISPLACEMENT_VECTORS,
                    MovementLayers.DISPLACEMENT_ELLIPSES,
                    MovementLayers.VERTICAL_DISPLACEMENTS,
                    SeriesLayers.MOVEMENT,
                    MovementLayers.VELOCITIES,
                    MovementLayers.STRAIN,
                    MovementLayers.STABLE_GROUPS,
                    PointLayers.ADJUSTED_POINTS,
                    PointLayers.ERROR_ELLIPSES,
                    FitLayers.RESIDUALS,
                    PointLayers.COVARIANCE,
                    FitLayers.VARIANCE_COMPONENTS),
            FileUse.reading(Displace::layerFor).withFilePerEpoch().neverReplacing(PointLayers.ADJUSTED_POINTS),
            true,
            request -> new Displace(request).run());

    private final Request request;
    private final Survey survey;
    private final DisplacementSettings settings;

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
        var limits = new AlarmLimits(request, survey);
        var epochs = new SurveyEpochs(request, survey, settings, request.progress.span(0.1, 0.8));
        SeriesAnalysis analysis =
                SeriesAnalysis.of(epochs.all, settings, epochs.seriesSettings, request.progress.span(0.8, 0.95));
        request.findings.addAll(analysis.findings());
        warnOfFreeStations(analysis, epochs.adjusted.values());
        epochs.checkShift(analysis);
        reportUnusedOptions(analysis, epochs.all);

        var results = new Results(request, survey.grid);
        var rows = new DisplacementRows(
                results, analysis, epochs.points, request.givenPositions(), epochs.assessments, settings.confidence());
        rows.add();
        List<SeriesLayers.StateRow> states = analysis.movements().stream()
                .map(movement -> limits.row(
                        movement, rows.place(movement.id(), movement.position()), epochs.verdictOn(movement)))
                .toList();
        results.rows(SeriesLayers.MOVEMENT).addAll(states);
        limits.review(states, Double.isFinite(epochs.all.get(0).years()));
        var summary = new SeriesSummary(analysis, states);
        request.assessment.headline(summary.headline());
        request.findings.add(
                0, Finding.of(summary.details()).in(summary.headline().epoch()));
        addFits(results, epochs, analysis);
        return results;
    }

    /** An epoch that was set aside keeps its residuals, by which its mistake is found. */
    private void addFits(Results results, SurveyEpochs epochs, SeriesAnalysis analysis) {
        Map<String, Epoch> placed = analysis.epochs().stream().collect(Collectors.toMap(Epoch::label, epoch -> epoch));

        for (Epoch given : epochs.all) {
            Epoch epoch = placed.getOrDefault(given.label(), given);
            AdjustedNetwork adjusted = epochs.adjusted.get(epoch.label());
            if (adjusted != null) {
                boolean latest = epoch.label().equals(analysis.latest().label());
                AdjustedRows.addFit(results, epoch.label(), adjusted, epoch.cofactors(), false, latest);
            } else {
                results.rows(FitLayers.SUMMARY)
                        .add(EarlierSummary.of(request, survey, epoch.label())
                                .row()
                                .with(Column.POINTS, epoch.cofactors().index().size())
                                .with(Column.DEFECT, epoch.motions().size()));
            }
        }
    }

    private void reportUnusedOptions(SeriesAnalysis analysis, List<Epoch> epochs) {
        if (epochs.stream().allMatch(epoch -> epoch.motions().isEmpty())) {
            request.reportUnused(Idle.NO_DATUM, METHOD, REFERENCE, STABLE);
        } else if (!settings.stable().isEmpty() && analysis.held().stream().allMatch(group -> group.method() == null)) {
            request.reportUnused(Idle.NO_SEARCH, METHOD);
        }
        if (epochs.size() == 2) {
            request.reportUnused(Idle.TWO_EPOCHS, AGAINST);
        }
    }

    private void warnOfFreeStations(SeriesAnalysis analysis, Collection<AdjustedNetwork> adjusted) {
        Set<String> far = analysis.comparisons().stream()
                .flatMap(comparison -> comparison.displacements().stream())
                .filter(moved -> moved.change().length() > SET_UP_ELSEWHERE)
                .map(Displacement::id)
                .collect(Collectors.toCollection(HashSet::new));
        adjusted.forEach(epoch -> epoch.network().observations().forEach(observation -> {
            far.remove(observation.sight().target());
            far.remove(observation.sight().backsight());
        }));
        if (!adjusted.isEmpty()) {
            request.sayOfPoints(far, FreeStations::new);
        }
    }
}
