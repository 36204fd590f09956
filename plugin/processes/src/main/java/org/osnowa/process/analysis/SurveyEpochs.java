package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.AdjustmentCodes.FitPassed;
import org.osnowa.core.adjustment.AdjustmentCodes.FitTooGood;
import org.osnowa.core.adjustment.AdjustmentCodes.SigmasKept;
import org.osnowa.core.adjustment.ChanceMisfits;
import org.osnowa.core.congruence.DisplacementCodes.NoReferencePoints;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.datum.DatumParameters;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Book;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.reference.SeriesSettings;
import org.osnowa.core.reference.SeriesSettings.Sigmas;
import org.osnowa.core.series.FreeEpochs;
import org.osnowa.core.series.Movement;
import org.osnowa.core.series.SeriesAnalysis;
import org.osnowa.core.statistics.Samples;
import org.osnowa.core.statistics.VarianceFactor;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.AnalysisCodes.CoordinatesAsGiven;
import org.osnowa.process.analysis.AnalysisCodes.EpochOrder;
import org.osnowa.process.analysis.AnalysisCodes.EpochsReadAs;
import org.osnowa.process.analysis.AnalysisCodes.EpochsReordered;
import org.osnowa.process.analysis.AnalysisCodes.HeldFixed;
import org.osnowa.process.analysis.AnalysisCodes.ObservationsLackEpoch;
import org.osnowa.process.analysis.AnalysisCodes.OneEpoch;
import org.osnowa.process.analysis.AnalysisCodes.OutlierMimicsMovement;
import org.osnowa.process.analysis.AnalysisCodes.ShiftRemoved;
import org.osnowa.process.input.EventsLayer;
import org.osnowa.process.input.GivenCoordinates;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;
import org.osnowa.process.table.Timeline;

/** The epochs of a call to Displace, each adjusted by itself or taken as coordinates. */
final class SurveyEpochs {
    static final Option<String> EPOCHS = Option.text(
            "epochs", "LIST", "Epochs", "The epochs to compare, in order, separated by commas. By default all.");

    private static final Option<Double> COORDINATE_SIGMA = Option.millimetres(
                    "coordinate_sigma",
                    1e5,
                    "Coordinate sigma (mm)",
                    "For epochs of coordinates that carry no sigma. By default a series of "
                            + SeriesSettings.EPOCHS_TO_SHOW_SCATTER + " or more shows it by its scatter.")
            .inShortHelp();

    static final List<Option<?>> OPTIONS = List.of(EPOCHS, EarlierSummary.PARAMETERS, COORDINATE_SIGMA, Options.EVENTS);

    /** The epochs that gave a result, in their order. */
    final List<Epoch> all;

    /** These three maps are by the epoch's label. Only observed epochs have an adjustment and an assessment. */
    final Map<String, List<Point>> points = new HashMap<>();

    final Map<String, AdjustedNetwork> adjusted = new HashMap<>();
    final Map<String, Assessment> assessments = new HashMap<>();

    final SeriesSettings seriesSettings;

    private final Request request;
    private final Survey survey;
    private final Timeline timeline;
    private final boolean sigmasMissing;
    private boolean sigmaOptionUsed;
    private boolean parametersUsed;

    SurveyEpochs(Request request, Survey survey, DisplacementSettings settings, Progress progress) {
        this.request = request;
        this.survey = survey;
        Set<String> available = available();
        List<String> labels = survey.choose(available, request.list(EPOCHS));
        if (labels.size() < 2) {
            throw new BadInputException(new OneEpoch());
        }
        if (labels.contains("")) {
            throw new BadInputException(new ObservationsLackEpoch());
        }
        timeline = survey.timeline(Set.copyOf(labels));
        reportOrder(labels);
        sigmasMissing = request.find(COORDINATE_SIGMA).isEmpty()
                && survey.observedEpochs().isEmpty()
                && survey.covariance.isEmpty()
                && labels.size() >= SeriesSettings.EPOCHS_TO_SHOW_SCATTER
                && labels.stream().noneMatch(label -> GivenCoordinates.haveSigmas(survey, label));
        var events =
                new EventsLayer(request.table(Options.EVENTS), survey, survey.timeline(available), labels, request);
        Reductions reductions = request.reductions(survey);
        var free = new FreeEpochs(request.adjustmentSettings(), settings);
        Map<String, Epoch> computed = request.inEachEpoch(labels, 2, progress, (label, share) -> {
            if (!survey.observedEpochs().contains(label)) {
                return given(label, listed(label));
            }
            Network network = events.corrected(survey.bareNetwork(label, reductions), label);
            return network.has(type -> !type.isCoordinate())
                    ? observed(label, free.adjust(network, share), labels)
                    : given(label, GivenCoordinates.of(network, request.adjustmentSettings()));
        });
        all = List.copyOf(computed.values());
        Sigmas stated = request.is(Options.VARIANCE, "apriori") ? Sigmas.TRUSTED : Sigmas.CHECKED;
        seriesSettings = new SeriesSettings(
                events.within(List.copyOf(computed.keySet()), this::isDistanceTarget),
                request.find(EarlierSummary.PARAMETERS).isPresent(),
                sigmasMissing ? Sigmas.MISSING : stated);
        if (!sigmaOptionUsed) {
            request.reportUnused(Idle.OWN_SIGMAS, COORDINATE_SIGMA);
        }
        if (!parametersUsed) {
            request.reportUnused(Idle.MOTIONS_FREE, EarlierSummary.PARAMETERS);
        }
    }

    /** The observed epochs, and those that come as coordinates with an accuracy. */
    private Set<String> available() {
        Set<String> available = new HashSet<>(survey.observedEpochs());
        survey.points.epochs().stream()
                .filter(label -> !label.isEmpty()
                        && (survey.observedEpochs().isEmpty()
                                || request.find(COORDINATE_SIGMA).isPresent()
                                || GivenCoordinates.exist(survey, label)))
                .forEach(available::add);
        if (available.isEmpty()) {
            throw request.noObservations();
        }
        return available;
    }

    /**
     * Says how the epochs were ordered where that is in doubt, because the wrong order turns settlement into uplift.
     */
    private void reportOrder(List<String> labels) {
        Timeline.Basis basis = timeline.basis();
        if (request.isChosen(EPOCHS)) {
            if (basis != Timeline.Basis.ROWS && !labels.equals(timeline.labels())) {
                request.say(new EpochsReordered(labels));
            }
        } else if (request.find(EPOCHS).isPresent()) {
            // The files were given in this order, though perhaps by a pattern such as *.gkf.

            List<String> sorted =
                    labels.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
            boolean alphabetical = labels.size() > 2 && labels.equals(sorted);
            boolean doubtful = basis == Timeline.Basis.ROWS ? alphabetical : !labels.equals(timeline.labels());
            request.as(doubtful ? Finding.Level.WARNING : Finding.Level.NOTE).say(new EpochOrder(labels, true));
        } else if (basis == Timeline.Basis.ROWS) {
            request.say(new EpochOrder(labels, false));
        }
        if (basis == Timeline.Basis.DECIMAL_YEARS || basis == Timeline.Basis.YEARS_AND_MONTHS) {
            request.say(new EpochsReadAs(basis == Timeline.Basis.DECIMAL_YEARS));
        }
    }

    private boolean isDistanceTarget(String id) {
        return adjusted.values().stream()
                .flatMap(epoch -> epoch.network().observations().stream())
                .anyMatch(reading ->
                        reading.type().isDistance() && reading.sight().target().equals(id));
    }

    /** A bad fit may be put down to chance, but not in the first or the latest epoch, on which every total rests. */
    private Epoch observed(String label, AdjustedNetwork measured, List<String> labels) {
        boolean between = !label.equals(labels.get(0)) && !label.equals(labels.get(labels.size() - 1));
        AdjustedNetwork judged = between ? ChanceMisfits.excused(measured, labels.size()) : measured;
        adjusted.put(label, judged);
        points.put(label, judged.network().points());
        List<Finding> said =
                new ArrayList<>(judged.findings().stream().map(Finding::asStep).toList());
        // A series rests on the fit of all its epochs.
        said.removeIf(finding -> labels.size() > 2
                && (finding.statement() instanceof SigmasKept
                        || finding.statement() instanceof FitPassed
                        || finding.statement() instanceof FitTooGood));
        if (points.size() == 1) {
            said.addAll(judged.placement());
        }
        judged.pointsInDoubt().ifPresent(touched -> said.add(Finding.of(new OutlierMimicsMovement(touched))));
        assessments.put(label, request.assessment.addAdjusted(label, judged, said, List.of(), point -> false));
        said.forEach(request.workingOn(label)::add);
        Epoch epoch = Epoch.of(label, timeline.yearsOf(label), judged);
        if (request.find(EarlierSummary.PARAMETERS).isEmpty()) {
            return epoch;
        }
        DatumParameters parameters = request.get(EarlierSummary.PARAMETERS, DatumParameters.class);
        Epoch freed = epoch.freeing(parameters);
        // Rigid also answers the question whether a change of scale is real.
        parametersUsed |= !freed.motions().equals(epoch.motions())
                || (parameters == DatumParameters.RIGID
                        && epoch.motions().contains(Motion.SHIFT_EAST)
                        && !epoch.hasFreeScale());
        return freed;
    }

    private GivenCoordinates listed(String label) {
        double sigma = sigmasMissing ? SeriesSettings.NOMINAL : request.metres(COORDINATE_SIGMA);
        GivenCoordinates given = GivenCoordinates.of(survey, label, Book.HELD, sigma);
        sigmaOptionUsed |= given.borrowsSigma();
        return given;
    }

    private Epoch given(String label, GivenCoordinates given) {
        EarlierSummary summary = EarlierSummary.of(request, survey, label);
        Set<Motion> motions = summary.motionsOf(request, given.field());
        parametersUsed |= motions.contains(Motion.SHIFT_EAST) || !motions.equals(summary.usualMotions(given.field()));
        points.put(label, given.points());
        request.workingOn(label).say(new CoordinatesAsGiven(motions.size()));
        if (2 * given.withoutVariance().size() > motions.size() + 1) {
            request.in(label).say(new HeldFixed(PointIds.of(given.withoutVariance())));
        }
        request.assessment.addEpoch(label, summary.verdict());
        VarianceFactor variance = summary.variance();
        PointField cofactors = given.field().scaled(1 / variance.value(), 1 / variance.value());
        List<Monitoring> marked = given.points().stream().map(Point::monitoring).toList();
        double years = timeline.yearsOf(label);
        return new Epoch(
                label,
                years,
                cofactors,
                motions,
                given.isSpatial(),
                variance,
                variance,
                marked,
                OptionalDouble.empty());
    }

    /**
     * Warns if coordinates that may be absolute were clearly shifted, to fit points that were not marked as reference
     * points.
     */
    void checkShift(SeriesAnalysis analysis) {
        Epoch placed = analysis.latest();
        if (!adjusted.isEmpty()
                || seriesSettings.scaleDecided()
                || request.table(EarlierSummary.LAYER).isPresent()
                || analysis.findings().stream()
                        .noneMatch(finding -> finding.statement() instanceof NoReferencePoints)) {
            return;
        }
        PointField given = all.stream()
                .filter(epoch -> epoch.label().equals(placed.label()))
                .findFirst()
                .orElseThrow()
                .cofactors();
        PointField shifts = given.shifted(i -> -placed.cofactors().coordinates()[i]);
        double largest = IntStream.range(0, given.size())
                .mapToDouble(point -> shifts.position(point).length())
                .max()
                .orElse(0);
        double[] detectable = analysis.movements().stream()
                .mapToDouble(Movement::detectable)
                .filter(Double::isFinite)
                .toArray();
        if (largest > Samples.median(detectable)) {
            request.say(new ShiftRemoved(largest));
        }
    }

    /** The worse verdict of a movement's first and last epoch. Null for given coordinates, which come with no check. */
    @Nullable
    Verdict verdictOn(Movement movement) {
        return Stream.of(movement.firstEpoch(), movement.lastEpoch())
                .flatMap(label -> Stream.ofNullable(assessments.get(label)))
                .map(assessment -> assessment.verdict(movement.id()))
                .reduce(Verdict::or)
                .orElse(null);
    }
}
