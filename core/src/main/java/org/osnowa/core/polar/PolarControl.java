package org.osnowa.core.polar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.determinacy.DeterminacyCodes.LeftOut;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Role;
import org.osnowa.core.polar.PolarCodes.ControlAccuracyUnknown;
import org.osnowa.core.polar.PolarCodes.ControlModelUnsupported;
import org.osnowa.core.progress.Progress;

/** How the errors of the stations and backsights enter a polar survey, and how the readings between them check it. */
final class PolarControl {
    final ControlModel model;

    private final Network network;
    private final PolarLayout layout;
    private final AdjustmentSettings settings;
    private final @Nullable ControlModel wanted;

    /** Whether the survey's own readings determine some of its control. */
    private final boolean observed;

    private final ControlAccuracy accuracy;
    private final WeightedControl weights;
    private boolean suspect;

    /** @param wanted the control model; null for the richest that the data supports */
    PolarControl(
            Network network,
            PolarLayout layout,
            ControlAccuracy stated,
            @Nullable ControlModel wanted,
            AdjustmentSettings settings) {
        this.network = network;
        this.layout = layout;
        this.settings = settings;
        this.wanted = wanted;
        observed = layout.hasControlNetwork();
        // If the covariance covers points that the file itself determines, it is an earlier result of those readings,
        // and must not count twice.
        boolean earlierResult = layout.newControl.stream().map(Axis.EAST::of).anyMatch(stated.listed()::get);
        accuracy = observed && earlierResult ? stated.with(stated.covariance(), new BitSet()) : stated;
        ControlModel richest = richest();
        if ((wanted == ControlModel.FULL || wanted == ControlModel.DIAGONAL) && richest.compareTo(wanted) < 0) {
            throw new BadInputException(new ControlModelUnsupported(wanted.number()));
        }
        model = wanted == null ? richest : wanted;
        weights = new WeightedControl(accuracy, observed ? ControlModel.FULL : model);
    }

    private ControlModel richest() {
        int[] control = network.indices()
                .map(Axis.EAST::of)
                .filter(east -> network.isObserved(east) && isControl(east))
                .toArray();
        if (observed || Arrays.stream(control).anyMatch(accuracy.listed()::get)) {
            return ControlModel.FULL;
        }
        if (Arrays.stream(control).anyMatch(i -> accuracy.sigmas()[i] > 0)) {
            return ControlModel.DIAGONAL;
        }
        return Double.isNaN(accuracy.usualSigma()) ? ControlModel.ERRORLESS : ControlModel.UNIFORM;
    }

    private boolean isControl(int coordinate) {
        return !layout.detail.get(coordinate / 3);
    }

    private boolean isGiven(int coordinate) {
        return network.point(coordinate / 3).role(Axis.at(coordinate)).compareTo(Role.WEIGHTED) <= 0;
    }

    /** Returns the network to adjust, in which the control has the errors that the model gives it. */
    Network weighted(Findings findings, Progress progress) {
        if (!observed) {
            Network shots = weights.apply(network.keeping(layout.polar::get), this::isControl);
            suspect =
                    ControlChecks.anyFails(network.keeping(i -> !layout.polar.get(i)), accuracy, settings.instrument());
            return shots;
        }
        Network whole = weights.apply(network, this::isGiven);
        if (model == ControlModel.FULL) {
            return whole;
        }
        // The simpler models keep only a part of the control's covariance, so the control is adjusted first, by itself.
        AdjustedNetwork first = Adjustment.ofReduced(
                whole.keeping(i -> i >= network.observations().size() || !layout.isShot(i)), settings, progress);
        suspect = ControlChecks.hasMistake(first);
        first.findings().stream()
                .filter(finding -> finding.level() == Finding.Level.WARNING && finding.statement() instanceof LeftOut)
                .forEach(findings::add);
        var determined = new BitSet();
        IntStream.range(0, 3 * network.points().size())
                .filter(first.cofactors()::has)
                .forEach(determined::set);
        return new WeightedControl(accuracy.with(first.field().covariance(), determined), model)
                .apply(at(network.keeping(layout.polar::get), first.cofactors()), this::isControl);
    }

    /** Returns the cofactors that the adjusted points would have if the control had no errors. */
    PointField takenAsErrorless(AdjustedNetwork adjusted, Progress progress) {
        if (model == ControlModel.ERRORLESS) {
            return adjusted.cofactors();
        }
        BitSet polar = new PolarLayout(adjusted.network()).polar;
        Network shots = adjusted.network()
                .keeping(i -> polar.get(i) && adjusted.residuals().get(i).weightFactor() > 0);
        Network held = new WeightedControl(accuracy, ControlModel.ERRORLESS)
                .apply(at(shots, adjusted.cofactors()), this::isControl);
        return Adjustment.predict(held, settings, progress).cofactors();
    }

    /** Says which control was taken as errorless for lack of sigmas. */
    void reportErrorless(Findings findings) {
        if (model != ControlModel.ERRORLESS) {
            weights.errorless().ifPresent((observed ? findings.as(Finding.Level.NOTE) : findings)::say);
        } else if (wanted == null) {
            findings.say(new ControlAccuracyUnknown());
        }
    }

    /** If anything disagrees, adds the diagnosis of all readings together, with those that the adjustment went without. */
    AdjustedNetwork checked(AdjustedNetwork adjusted) {
        boolean allAdjusted =
                layout.polar.cardinality() >= network.observations().size() || (observed && model == ControlModel.FULL);
        if (allAdjusted || !(suspect || ControlChecks.hasMistake(adjusted))) {
            return adjusted;
        }
        Network whole = new WeightedControl(accuracy, ControlModel.FULL)
                .apply(network, observed ? this::isGiven : this::isControl);
        return ControlChecks.diagnosed(adjusted, whole, settings);
    }

    /** The network with its points where a field has them. */
    private static Network at(Network network, PointField field) {
        return network.withPoints(
                point -> point.at(field.position(network.indexOf(point.id())).or(point.position())));
    }
}
