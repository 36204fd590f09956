package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnowa.core.adjustment.AdjustmentCodes.GrossErrors;
import org.osnowa.core.adjustment.AdjustmentCodes.NoConvergence;
import org.osnowa.core.adjustment.AdjustmentCodes.NoHeightReaches;
import org.osnowa.core.adjustment.AdjustmentCodes.NoObservations;
import org.osnowa.core.approximation.Approximation;
import org.osnowa.core.datum.DatumCodes.HeightsRelative;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.fieldbook.FieldBook;
import org.osnowa.core.fieldbook.Review;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.statistics.VarianceFactor;

/** The least-squares adjustment of a levelling, plane or spatial network. */
public final class Adjustment {
    /** When more than this share of the observations is grossly off, the fault lies in something they share. */
    private static final double MOST_BLUNDERS = 0.25;

    private final AdjustmentSettings settings;
    private final Progress progress;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Finding> placement = new ArrayList<>();
    private final BitSet withoutHeight = new BitSet();

    private final boolean measured;

    private Adjustment(AdjustmentSettings settings, Progress progress, boolean measured, List<Finding> earlier) {
        this.settings = settings;
        this.progress = progress;
        this.measured = measured;
        findings.addAll(earlier);
    }

    /**
     * Adjusts a network on its control, or as a free network where that leaves a defect. Whatever cannot be computed is
     * left out, with a finding.
     *
     * @throws UnsolvableException if nothing can be computed
     */
    public static AdjustedNetwork of(Network network, AdjustmentSettings settings, Progress progress) {
        List<Finding> findings = new ArrayList<>();
        Network rest = FieldBook.reduce(
                Review.of(network, settings.variance() == AdjustmentSettings.Variance.AUTO, findings::add),
                findings::add);
        UnsolvableException first = null;
        while (true) {
            try {
                return new Adjustment(settings, progress, true, findings).run(rest);
            } catch (Gap gap) {
                first = first == null ? gap.refusal() : first;
                Optional<Network> remainder = gap.remainder(rest, findings::add);
                if (remainder.isEmpty()) {
                    throw first;
                }
                rest = remainder.get();
            }
        }
    }

    /**
     * The accuracy that a network would have, from its geometry and sigmas alone. Any values are ignored.
     *
     * @throws BadInputException if a point has no planned position
     * @throws UnsolvableException if the plan leaves any point undetermined
     */
    public static AdjustedNetwork predict(Network plan, AdjustmentSettings settings, Progress progress) {
        List<Finding> findings = new ArrayList<>();
        Network network = FieldBook.reduce(plan.asIfMeasured(), findings::add);
        try {
            return new Adjustment(settings.withAPriori().flagging(), progress, false, findings).run(network);
        } catch (Gap gap) {
            throw gap.refusal();
        }
    }

    private AdjustedNetwork run(Network given) throws Gap {
        Network network = prepare(given);
        Fit fit = new BestFit(network, settings.instrument(), progress.span(0, 0.5)).find(findings::add);
        if (!fit.isPlausible()) {
            BlindSpots.requireNoPlumbSight(network);
        }
        Determinacy.require(fit);
        fit.model().datum().report(fit.state(), placement::add);
        if (!fit.isPlausible()) {
            fit = faceGrossErrors(fit);
        }
        fit = treatOutliers(fit);
        if (settings.varianceComponents()) {
            fit = VarianceComponents.estimate(fit, progress.span(0.75, 0.8));
        }
        progress.reached(0.8);
        return judge(fit);
    }

    private Network prepare(Network network) throws Gap {
        if (network.observations().isEmpty()) {
            throw new BadInputException(new NoObservations());
        }

        settings.instrument().describeFor(network).ifPresent(findings::add);
        BlindSpots.requireHeights(network);
        Connectivity.requirePlane(network);
        BlindSpots.requireOffTheDangerCircle(network, settings.instrument());
        Set<String> held = new HashSet<>();
        for (int[] group : Connectivity.heightsAdrift(network)) {
            held.add(network.id(group[0]));
            Arrays.stream(group).forEach(withoutHeight::set);
        }
        if (held.isEmpty()) {
            return network;
        }
        findings.add(Finding.of(
                new NoHeightReaches(network.named(withoutHeight.stream().toArray()))));
        if (IntStream.range(0, network.points().size()).noneMatch(point -> network.isControl(Axis.HEIGHT.of(point)))) {
            // Holding any height ends the free datum, so the remaining group needs a held point too.
            int main = IntStream.range(0, network.points().size())
                    .filter(point -> network.isObserved(Axis.HEIGHT.of(point)) && !withoutHeight.get(point))
                    .boxed()
                    .max(Comparator.comparing(
                            point -> network.points().get(point).position().hasHeight()))
                    .orElseThrow();
            held.add(network.id(main));
            placement.add(Finding.of(new HeightsRelative(network.named(main))));
        }
        return network.withPoints(point -> held.contains(point.id())
                ? withHeightHeld(point, network.reductions().usualHeight())
                : point);
    }

    private static Point withHeightHeld(Point point, double usualHeight) {
        Position at = point.position();
        return point.at(new Position(at.east(), at.north(), at.hasHeight() ? at.height() : usualHeight))
                .withRoles(point.planeRole(), Role.FIXED);
    }

    /** Names the likely mistakes; and where outliers may be left out, begins with the gross ones. */
    private Fit faceGrossErrors(Fit fit) {
        Progress step = progress.span(0.5, 0.6);
        Fit robust = RobustFit.ignoringGrossErrors(
                fit.model(), Approximation.fromControl(fit.network(), 0).coordinates(), step);
        BitSet gross = robust.grossErrors();
        Optional<Statement> mistake = Blunders.explain(fit, robust, step);
        GrossErrors worst = new Slips(robust).list(mistake.isEmpty());
        if (!fit.isSolved()
                && settings.outliers() != AdjustmentSettings.Outliers.FLAG
                && mistake.isEmpty()
                && gross.cardinality() < MOST_BLUNDERS * fit.weights().used()) {
            fit = robust.reweighted(fit.weights().with(0, gross), step);
        }
        if (!fit.isSolved()) {
            throw new UnsolvableException(new NoConvergence(mistake.stream().toList(), worst.worst()));
        }
        findings.add(Finding.of(mistake.orElse(worst)));
        return fit;
    }

    private Fit treatOutliers(Fit fit) {
        Progress step = progress.span(0.6, 0.75);
        return switch (settings.outliers()) {
            case FLAG -> fit;
            case SNOOP -> Snooping.run(fit, settings, step);
            case ROBUST ->
                RobustFit.estimate(
                        fit.grossErrors().isEmpty() ? fit : Snooping.run(fit, settings, step), settings, step);
        };
    }

    private AdjustedNetwork judge(Fit fit) throws Gap {
        var reliability = new Reliability(fit);
        PointField cofactors = reliability.cofactors();
        Determinacy.requireMeaningful(fit.network(), cofactors);
        if (!withoutHeight.isEmpty()) {
            cofactors = cofactors.select(
                    IntStream.range(0, cofactors.size()).toArray(),
                    i -> Axis.at(i) != Axis.HEIGHT || !withoutHeight.get(i / 3));
        }
        var test = new OutlierTest(reliability, settings);
        var search = new OutlierSearch(fit, reliability, test);
        var statistics = new FitStatistics(
                fit.weights().used(),
                fit.model().unknowns().size(),
                fit.model().datum().defect,
                fit.sumOfSquares(),
                settings.confidence());
        List<VarianceComponent> components =
                settings.varianceComponents() ? VarianceComponents.of(fit, reliability) : List.of();

        VarianceFactor variance =
                settings.scaling(VarianceFactor.estimated(statistics.sumOfSquares(), statistics.degreesOfFreedom()));
        if (measured) {
            findings.add(Verdicts.fit(statistics, variance, settings));
            Verdicts.reductions(fit.network(), fit.coordinates()).ifPresent(findings::add);
        }
        ScaleCheck.of(fit).ifPresent(findings::add);
        findings.addAll(Verdicts.outliers(fit, search, settings));
        findings.addAll(Verdicts.excluded(fit));
        Verdicts.downweighted(fit).ifPresent(findings::add);
        if (!components.isEmpty()) {
            findings.add(Verdicts.components(components));
        }
        progress.reached(1);
        return new AdjustedNetwork(
                fit.network(),
                cofactors,
                variance,
                settings,
                statistics,
                fit.model().datum().motions,
                fit.model().datum().points(fit.state()),
                residuals(fit, reliability, test, search.flagged),
                components,
                List.copyOf(placement),
                List.copyOf(findings));
    }

    private static List<Residual> residuals(Fit fit, Reliability reliability, OutlierTest test, BitSet flagged) {
        double detectableSigmas = test.detectableSigmas();
        return IntStream.range(0, fit.network().observations().size())
                .mapToObj(i -> {
                    double detectable = reliability.checkWeight[i] > 0
                            ? detectableSigmas / Math.sqrt(reliability.checkWeight[i])
                            : Double.NaN;
                    double factor = fit.weights().factors[i];
                    return new Residual(
                            i,
                            fit.network().observations().get(i),
                            fit.weights().sigmas[i],
                            -fit.equations().misclosures[i],
                            reliability.redundancy[i],
                            reliability.normalised[i],
                            detectable,
                            reliability.leverage[i],
                            flagged.get(i)
                                    || factor == 0
                                    || (factor < 1 && Math.abs(reliability.normalised[i]) > test.critical),
                            factor);
                })
                .toList();
    }
}
