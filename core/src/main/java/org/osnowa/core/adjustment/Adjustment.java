package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osnowa.core.adjustment.AdjustmentCodes.NoHeightReaches;
import org.osnowa.core.adjustment.AdjustmentCodes.NoObservations;
import org.osnowa.core.datum.DatumCodes.HeightsRelative;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.determinacy.Connectivity;
import org.osnowa.core.determinacy.DegenerateFigures;
import org.osnowa.core.determinacy.Determinacy;
import org.osnowa.core.determinacy.UndeterminedPartException;
import org.osnowa.core.diagnosis.OutlierTest;
import org.osnowa.core.fieldbook.FieldBook;
import org.osnowa.core.fieldbook.Review;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.FitStatistics;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.fit.VarianceComponent;
import org.osnowa.core.fit.VarianceComponents;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.statistics.VarianceFactor;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.FaceProof;

/** The least-squares adjustment of a levelling, plane or spatial network. */
public final class Adjustment {
    /** At most this many points that do not converge are left out. Beyond that, the fault lies in the whole survey. */
    private static final int MOST_GUESSES = 3;

    private final AdjustmentSettings settings;
    private final Progress progress;
    private final List<Finding> said = new ArrayList<>();
    private final Findings findings = said::add;
    private final List<Finding> placement = new ArrayList<>();
    private final BitSet withoutHeight = new BitSet();
    private final Purpose purpose;

    private enum Purpose {
        RESULT,
        DIAGNOSIS,
        PREDICTION
    }

    private Adjustment(AdjustmentSettings settings, Progress progress, Purpose purpose, List<Finding> earlier) {
        this.settings = settings;
        this.progress = progress;
        this.purpose = purpose;
        said.addAll(earlier);
    }

    /**
     * Adjusts a network on its control, or as a free network where that leaves a defect. Whatever cannot be computed is
     * left out, with a finding.
     *
     * @throws UnsolvableException if nothing can be computed
     */
    public static AdjustedNetwork of(Network network, AdjustmentSettings settings, Progress progress) {
        List<Finding> findings = new ArrayList<>();
        boolean auto = settings.variance() == AdjustmentSettings.Variance.AUTO;
        Network reduced = FieldBook.reduce(Review.of(network, auto, findings::add), findings::add);
        return of(reduced, settings, progress, Purpose.RESULT, findings);
    }

    /** Adjusts a book that is already reviewed and in face one. A second reduction would turn face two again. */
    public static AdjustedNetwork ofReduced(Network network, AdjustmentSettings settings, Progress progress) {
        return of(network, settings, progress, Purpose.RESULT, new ArrayList<>());
    }

    /** Adjusts a reduced network only to diagnose it. Its findings report every mistake as still in the result. */
    public static AdjustedNetwork diagnose(Network network, AdjustmentSettings settings, Progress progress) {
        return of(network, settings.flagging(), progress, Purpose.DIAGNOSIS, new ArrayList<>());
    }

    private static AdjustedNetwork of(
            Network network, AdjustmentSettings settings, Progress progress, Purpose purpose, List<Finding> findings) {
        Network rest = network;
        UnsolvableException first = null;
        int guesses = 0;
        while (true) {
            try {
                return new Adjustment(settings, progress, purpose, findings).run(rest);
            } catch (UndeterminedPartException undetermined) {
                first = first == null || (undetermined.isGuess() && guesses == 0) ? undetermined.refusal() : first;
                guesses += undetermined.isGuess() ? 1 : 0;
                Optional<Network> remainder = undetermined.remainder(rest, findings::add);
                if (remainder.isEmpty() || guesses > MOST_GUESSES) {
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
            return new Adjustment(settings.withAPriori().flagging(), progress, Purpose.PREDICTION, findings)
                    .run(network);
        } catch (UndeterminedPartException undetermined) {
            throw undetermined.refusal();
        }
    }

    private AdjustedNetwork run(Network given) throws UndeterminedPartException {
        Network network = prepare(given);
        Fit fit = new BestFit(network, settings.instrument(), progress.span(0, 0.5)).find(findings);
        if (!fit.isPlausible()) {
            DegenerateFigures.requireNoPlumbSight(network);
        }
        Determinacy.require(fit);
        var removal = new MistakeRemoval(fit, settings, purpose == Purpose.RESULT, progress.span(0.5, 0.8));
        // The datum points are checked with the mistakes undone. Otherwise a blunder would look like wrong coordinates.
        removal.diagnosis.fit.datum().report(removal.diagnosis.coordinates(), placement::add);
        progress.reached(0.8);
        return judge(removal);
    }

    private Network prepare(Network network) throws UndeterminedPartException {
        if (network.observations().isEmpty()) {
            throw new BadInputException(new NoObservations());
        }

        settings.instrument().reportAssumed(network, findings);
        DegenerateFigures.requireHeights(network);
        Connectivity.requirePlane(network);
        DegenerateFigures.requireOffTheDangerCircle(network, settings.instrument());
        Set<String> held = new HashSet<>();
        for (int[] group : Connectivity.untiedHeights(network)) {
            held.add(network.id(group[0]));
            Arrays.stream(group).forEach(withoutHeight::set);
        }
        if (held.isEmpty()) {
            return network;
        }
        findings.say(new NoHeightReaches(network.named(withoutHeight.stream().toArray())));
        if (network.indices().noneMatch(point -> network.isControl(Axis.HEIGHT.of(point)))) {
            // Holding any height ends the free datum, so the remaining group needs a held point too.
            int main = network.indices()
                    .filter(point -> network.isObserved(Axis.HEIGHT.of(point)) && !withoutHeight.get(point))
                    .boxed()
                    .max(Comparator.comparing(
                            point -> network.point(point).position().hasHeight()))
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
        return point.at(at.hasHeight() ? at : at.withHeight(usualHeight)).withRoles(point.planeRole(), Role.FIXED);
    }

    private AdjustedNetwork judge(MistakeRemoval removal) throws UndeterminedPartException {
        Fit fit = removal.diagnosis.fit;
        Reliability reliability = removal.diagnosis.reliability();
        PointField cofactors = reliability.cofactors();
        Determinacy.requireMeaningful(fit.network(), cofactors);
        if (!withoutHeight.isEmpty()) {
            cofactors = cofactors.keeping(i -> Axis.at(i) != Axis.HEIGHT || !withoutHeight.get(i / 3));
        }
        var test = new OutlierTest(reliability, settings.confidence(), settings.aPriori());

        var statistics = new FitStatistics(
                fit.weights().used(),
                fit.unknowns().size(),
                fit.datum().defect,
                fit.sumOfSquares(),
                settings.confidence());
        List<VarianceComponent> components =
                settings.varianceComponents() ? VarianceComponents.of(fit, reliability) : List.of();

        VarianceFactor variance = settings.scaling(statistics.variance());
        boolean measured = purpose != Purpose.PREDICTION;
        if (measured) {
            findings.say(FitFindings.fit(statistics, variance, settings));
        }
        if (measured && fit.network().has(ObservationType::isDistance)) {
            findings.say(FitFindings.reductions(fit.network(), fit.coordinates()));
        }
        said.addAll(removal.findings);
        double detectable = test.detectableSigmas();
        Assessment assessment = measured
                ? Assessment.of(removal.diagnosis, removal.unresolved, cofactors, detectable, variance.isEstimated())
                : Assessment.NONE;
        FaceProof.report(fit.network(), reliability.redundancy, findings);
        FitFindings.reportDownweighted(fit, findings);
        findings.sayIfAny(components, FitFindings::components);
        progress.reached(1);
        return new AdjustedNetwork(
                fit.network(),
                cofactors,
                variance,
                settings,
                statistics,
                fit.datum().motions,
                fit.datum().points(fit.state()),
                Residuals.of(fit, reliability, test, removal.outliers()),
                assessment,
                components,
                List.copyOf(placement),
                List.copyOf(said));
    }
}
