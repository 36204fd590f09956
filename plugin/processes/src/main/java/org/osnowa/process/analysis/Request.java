package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustmentCodes.NoObservations;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.adjustment.AdjustmentSettings.Outliers;
import org.osnowa.core.adjustment.AdjustmentSettings.Variance;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Unit;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.analysis.AnalysisCodes.EpochLeftOut;
import org.osnowa.process.input.ObservationsLayer;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Inputs;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.OptionCodes.LayerMissing;
import org.osnowa.process.option.OptionCodes.OptionIdle;
import org.osnowa.process.option.Options;
import org.osnowa.process.rules.Rules;
import org.osnowa.process.table.Table;

/** One call of a process: its inputs read as a survey, and what it has to say. */
public final class Request extends Inputs implements Findings {
    final List<Finding> findings = new ArrayList<>();

    /** The epochs that were worked on. */
    final Set<String> epochs = new LinkedHashSet<>();

    final RunAssessment assessment = new RunAssessment(findings);
    final Progress progress;
    private final Set<String> unusedOptions = new HashSet<>();
    private @Nullable Survey survey;

    /** The rules of the call; the usual ones if the analysis takes none. */
    final Rules rules;

    /** The epochs whose check distances were compared. */
    final Set<String> checked = new HashSet<>();

    /** The observations that were worked on, if they are not the survey's own. */
    @Nullable
    List<Observation> planned;

    Request(List<Option<?>> options, Map<String, Object> inputs, Set<String> implied, Progress progress) {
        super(options, inputs, implied);
        this.progress = progress;
        rules = Rules.of(find(Options.RULES).orElse(""));
        rules.described().ifPresent(this::say);
    }

    /** Reads the points and the covariance, but no observations. */
    Survey points(Table points) {
        List<Table> dated = Stream.of(
                        table(Options.OBSERVATIONS),
                        table(Options.VECTORS),
                        Optional.of(points),
                        table(Options.COVARIANCE),
                        table(Options.EVENTS))
                .flatMap(Optional::stream)
                .toList();
        var levelling = new ObservationsLayer.Levelling(
                metres(Options.LEVELLING_SIGMA), metres(Options.LEVELLING_STATION_SIGMA));
        survey = new Survey(points, crs(), table(Options.COVARIANCE), dated, levelling, this);
        return survey;
    }

    /** The CRS that the user stated; empty if none. */
    String crs() {
        return find(Options.CRS).orElse("");
    }

    Optional<Survey> surveyRead() {
        return Optional.ofNullable(survey);
    }

    @Override
    public void add(Finding finding) {
        findings.add(finding);
    }

    /** Returns the receiver of what one epoch has to say, and counts that epoch among those that were worked on. */
    Findings workingOn(String epoch) {
        epochs.add(epoch);
        return in(epoch);
    }

    /** Says, once for each, that the user chose options which have no effect. */
    void reportUnused(Idle reason, Option<?>... options) {
        for (Option<?> option : options) {
            if (isChosen(option) && unusedOptions.add(option.key)) {
                say(new OptionIdle(option.named(), reason));
            }
        }
    }

    /** Where the points layer has its points. */
    Map<String, Position> givenPositions() {
        return survey == null
                ? Map.of()
                : survey.points.in("").stream()
                        .map(PointsLayer.Entry::point)
                        .collect(Collectors.toMap(Point::id, Point::position));
    }

    /** Reads all the survey's layers. */
    Survey survey() {
        Survey survey = points(table(Options.POINTS).orElseThrow());
        table(Options.OBSERVATIONS).ifPresent(survey.observations::readObservations);
        table(Options.VECTORS).ifPresent(survey.observations::readVectors);
        table(Options.CORRELATIONS).ifPresent(survey.observations::readCorrelations);
        progress.reached(0.05);
        return survey;
    }

    /** The epochs to work on, of which there must be one at least. */
    List<String> observedEpochs(Survey survey) {
        if (survey.observedEpochs().isEmpty()) {
            throw noObservations();
        }
        return survey.choose(
                survey.observedEpochs(), find(Options.EPOCH).stream().toList());
    }

    BadInputException noObservations() {
        return new BadInputException(
                find(Options.OBSERVATIONS).isEmpty()
                        ? new LayerMissing(Options.OBSERVATIONS.key)
                        : new NoObservations());
    }

    Reductions reductions(Survey survey) {
        boolean ground = is(Options.DISTANCES, "ground");
        boolean measured = is(Options.ZENITH_ANGLES, "measured");
        double geoid = find(Options.GEOID_HEIGHT).orElse(Double.NaN);
        return survey.ground().measured(ground, measured, get(Options.REFRACTION), geoid);
    }

    AdjustmentSettings adjustmentSettings() {
        double arcSecond = Unit.DEG.fineSize();
        var instrument = new Instrument(
                get(Options.ANGLE_SIGMA) * arcSecond,
                find(Options.ZENITH_SIGMA).orElse(get(Options.ANGLE_SIGMA)) * arcSecond,
                metres(Options.DISTANCE_SIGMA),
                get(Options.DISTANCE_PPM) / 1e6,
                metres(Options.CENTRING),
                metres(Options.LEVELLING_SIGMA));
        Variance variance = get(Options.VARIANCE, Variance.APRIORI);
        Outliers outliers = get(Options.OUTLIERS, Outliers.FLAG);
        boolean components = find(Options.VARIANCE_COMPONENTS).orElse(false);
        return new AdjustmentSettings(get(Options.CONFIDENCE), variance, instrument, outliers, components);
    }

    /**
     * Computes each epoch, with its share of the progress, and leaves out those that give nothing.
     *
     * @param fewest how many must remain
     */
    <T> Map<String, T> inEachEpoch(
            List<String> labels, int fewest, Progress whole, BiFunction<String, Progress, T> computation) {
        Map<String, T> computed = new LinkedHashMap<>();
        List<UnsolvableException> refusals = new ArrayList<>();
        for (String epoch : labels) {
            try {
                Progress share = whole.step(computed.size() + refusals.size(), labels.size());
                computed.put(epoch, computation.apply(epoch, share));
            } catch (UnsolvableException unsolvable) {
                refusals.add(unsolvable.in(epoch));
                workingOn(epoch).say(new EpochLeftOut(unsolvable.finding().statement()));
            }
        }
        if (computed.size() < fewest) {
            throw refusals.get(0);
        }
        return computed;
    }

    List<Observation> observations() {
        return planned != null
                ? planned
                : surveyRead().map(read -> read.observationsIn(epochs)).orElse(List.of());
    }
}
