package org.osnowa.core.polar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.determinacy.DeterminacyCodes.LeftOut;
import org.osnowa.core.fieldbook.FieldBook;
import org.osnowa.core.fieldbook.Review;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Role;
import org.osnowa.core.polar.PolarCodes.ControlAccuracyUnknown;
import org.osnowa.core.polar.PolarCodes.ControlModelUnsupported;
import org.osnowa.core.polar.PolarCodes.NoDetailPoint;
import org.osnowa.core.progress.Progress;

/**
 * The accuracy of a polar survey. It is computed as an adjustment with weighted control: for a point shot once that
 * equals propagation through the station, the backsight and the readings, and redundant shots need no other path.
 *
 * @param measurement the same points as they would be with errorless control
 * @param detail the indices of the detail points
 */
public record PolarSurvey(
        ControlModel model, AdjustedNetwork adjusted, PointField measurement, BitSet detail, List<Finding> findings) {

    /**
     * Computes a survey.
     *
     * @param wanted the control model; null for the richest that the data supports
     */
    public static PolarSurvey of(
            Network given,
            ControlAccuracy stated,
            @Nullable ControlModel wanted,
            AdjustmentSettings chosen,
            Progress progress) {
        List<Finding> findings = new ArrayList<>();
        boolean auto = chosen.variance() == AdjustmentSettings.Variance.AUTO;
        // A check or two says little about the sigmas, so they are trusted unless the user says otherwise.
        AdjustmentSettings settings = auto ? chosen.withAPriori() : chosen;
        Network network = FieldBook.reduce(Review.of(given, auto, findings::add), findings::add);
        var layout = new PolarLayout(network);
        if (layout.detail.isEmpty()) {
            throw new BadInputException(new NoDetailPoint());
        }
        boolean observedControl = layout.hasControlNetwork();
        // If the covariance covers points that the file itself determines, it is an earlier result of those readings,
        // and must not count twice.
        boolean earlierResult = layout.newControl.stream().map(Axis.EAST::of).anyMatch(stated.listed()::get);
        ControlAccuracy accuracy =
                observedControl && earlierResult ? stated.with(stated.covariance(), new BitSet()) : stated;
        ControlModel model = choose(wanted, richest(network, layout, accuracy, observedControl));
        IntPredicate control = i -> !layout.detail.get(i / 3);
        var weights = new WeightedControl(accuracy, observedControl ? ControlModel.FULL : model);
        IntPredicate givenControl = i -> network.point(i / 3).role(Axis.at(i)).compareTo(Role.WEIGHTED) <= 0;
        Network weighted = observedControl
                ? weights.apply(network, givenControl)
                : weights.apply(network.keeping(layout.polar::get), control);
        boolean suspect = !observedControl
                && ControlChecks.anyFails(network.keeping(i -> !layout.polar.get(i)), accuracy, settings.instrument());
        if (observedControl && model != ControlModel.FULL) {
            AdjustedNetwork first = Adjustment.ofReduced(
                    weighted.keeping(i -> i >= network.observations().size() || !layout.isShot(i)),
                    settings,
                    progress.span(0, 0.2));
            suspect = ControlChecks.hasMistake(first);
            first.findings().stream()
                    .filter(finding ->
                            finding.level() == Finding.Level.WARNING && finding.statement() instanceof LeftOut)
                    .forEach(findings::add);
            var determined = new BitSet();
            IntStream.range(0, 3 * network.points().size())
                    .filter(first.cofactors()::has)
                    .forEach(determined::set);
            weighted = new WeightedControl(accuracy.with(first.field().covariance(), determined), model)
                    .apply(at(network.keeping(layout.polar::get), first.cofactors()), control);
        }
        AdjustedNetwork adjusted = Adjustment.ofReduced(weighted, settings, progress.span(0.2, 0.6));
        if (layout.detail.stream().noneMatch(adjusted.network()::isObservedPoint)) {
            throw nothingLeft(adjusted);
        }
        PointField measurement = model == ControlModel.ERRORLESS
                ? adjusted.cofactors()
                : withErrorlessControl(adjusted, layout, accuracy, settings, progress.span(0.6, 1));

        if (model == ControlModel.ERRORLESS && wanted == null) {
            findings.add(Finding.of(new ControlAccuracyUnknown()));
        } else if (model != ControlModel.ERRORLESS) {
            weights.errorless()
                    .map(Finding::of)
                    .ifPresent(finding -> findings.add(observedControl ? finding.as(Finding.Level.NOTE) : finding));
        }
        boolean apart = layout.polar.cardinality() < network.observations().size()
                && !(observedControl && model == ControlModel.FULL);
        if (apart && (suspect || ControlChecks.hasMistake(adjusted))) {
            Network whole = new WeightedControl(accuracy, ControlModel.FULL)
                    .apply(network, observedControl ? givenControl : control);
            adjusted = ControlChecks.diagnosed(adjusted, whole, settings);
        }
        layout.reportTapes(findings::add);
        double variance = adjusted.variance().value();
        return new PolarSurvey(model, adjusted, measurement.scaled(variance, variance), layout.detail, findings);
    }

    /** The reason why the detail points were left out. */
    private static UnsolvableException nothingLeft(AdjustedNetwork adjusted) {
        return adjusted.findings().stream()
                .map(Finding::statement)
                .filter(LeftOut.class::isInstance)
                .map(said -> new UnsolvableException((Statement.Unsolvable) ((LeftOut) said).reason()))
                .findFirst()
                .orElseThrow();
    }

    private static ControlModel richest(
            Network network, PolarLayout layout, ControlAccuracy accuracy, boolean observedControl) {
        int[] control = network.indices()
                .filter(point -> network.isObserved(Axis.EAST.of(point)) && !layout.detail.get(point))
                .map(Axis.EAST::of)
                .toArray();
        if (observedControl || Arrays.stream(control).anyMatch(accuracy.listed()::get)) {
            return ControlModel.FULL;
        }
        if (Arrays.stream(control).anyMatch(i -> accuracy.sigmas()[i] > 0)) {
            return ControlModel.DIAGONAL;
        }
        return Double.isNaN(accuracy.usualSigma()) ? ControlModel.ERRORLESS : ControlModel.UNIFORM;
    }

    private static ControlModel choose(@Nullable ControlModel wanted, ControlModel richest) {
        if ((wanted == ControlModel.FULL || wanted == ControlModel.DIAGONAL) && richest.compareTo(wanted) < 0) {
            throw new BadInputException(new ControlModelUnsupported(wanted.number()));
        }
        return wanted == null ? richest : wanted;
    }

    /** The network with its points where a field has them. */
    private static Network at(Network network, PointField field) {
        return network.withPoints(
                point -> point.at(field.position(network.indexOf(point.id())).or(point.position())));
    }

    private static PointField withErrorlessControl(
            AdjustedNetwork adjusted,
            PolarLayout layout,
            ControlAccuracy accuracy,
            AdjustmentSettings settings,
            Progress progress) {
        Network used = adjusted.network();
        var usedLayout = new PolarLayout(used);
        Network shots = at(
                used.keeping(i ->
                        usedLayout.polar.get(i) && adjusted.residuals().get(i).weightFactor() > 0),
                adjusted.cofactors());
        Network held =
                new WeightedControl(accuracy, ControlModel.ERRORLESS).apply(shots, i -> !layout.detail.get(i / 3));
        return Adjustment.predict(held, settings, progress).cofactors();
    }
}
