package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.core.adjustment.AdjustmentCodes.AmbiguousPoint;
import org.osnowa.core.adjustment.AdjustmentCodes.Coordinates;
import org.osnowa.core.adjustment.AdjustmentCodes.FoundByTrial;
import org.osnowa.core.adjustment.AdjustmentCodes.StartReplaced;
import org.osnowa.core.approximation.Approximation;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.progress.Progress;

/** Finds the least-squares solution itself, and not a false one that a poor start would lead to. */
final class BestFit {
    private static final int MOST_GUESSES = 40;
    private static final int OBSERVATIONS_FOR_ALL_GUESSES = 100_000;

    /** Solutions whose sums of squares differ by fewer variances than this are equally good. */
    private static final double AS_GOOD = 12;

    private final Network network;
    private final Instrument instrument;
    private final Progress progress;

    BestFit(Network network, Instrument instrument, Progress progress) {
        this.network = network;
        this.instrument = instrument;
        this.progress = progress;
    }

    Fit find(Consumer<Finding> findings) {
        Approximation first = Approximation.completing(network, 0);
        Fit fit = from(first.coordinates());
        if (!first.guessed().isEmpty()) {
            fit = bestOfGuesses(fit, first.guessed(), findings);
        }
        if (!fit.isPlausible() && hasApproximateCoordinates()) {
            Fit afresh = from(Approximation.fromControl(network, 0).coordinates());
            if (afresh.isBetterThan(fit) && afresh.isSolved()) {
                findings.accept(Finding.of(new StartReplaced(network.named(farthestFromGiven(afresh)))));
                fit = afresh;
            }
        }
        // Sigmas that depend on the sights' lengths are worked out again from the adjusted ones.
        return fit.isSolved() && instrument.dependsOnCoordinates(network) ? from(fit.coordinates()) : fit;
    }

    private Fit from(double[] start) {
        Model model = Model.of(instrument.weigh(network, start), start);
        return new GaussNewton(model, model.weights(), progress).solve(model.stateAt(start));
    }

    private boolean hasApproximateCoordinates() {
        double[] given = network.givenCoordinates();
        return IntStream.range(0, given.length)
                .anyMatch(i -> network.isObserved(i) && !network.isControl(i) && !Double.isNaN(given[i]));
    }

    private int farthestFromGiven(Fit fit) {
        double[] given = network.givenCoordinates();
        return IntStream.range(0, given.length)
                        .filter(i -> !Double.isNaN(given[i]))
                        .boxed()
                        .max(Comparator.comparingDouble(i -> Math.abs(fit.state()[i] - given[i])))
                        .orElseThrow()
                / 3;
    }

    private Fit bestOfGuesses(Fit first, List<Integer> guessed, Consumer<Finding> findings) {
        if (first.singularAtStart() && !first.isRegular() && first.converged()) {
            return first;
        }
        record Trial(double[] coordinates, double sumOfSquares) {}
        List<Trial> trials = new ArrayList<>();
        Fit best = first;
        int guesses = Math.min(
                MOST_GUESSES,
                4 + OBSERVATIONS_FOR_ALL_GUESSES / network.observations().size());
        for (int seed = 0; seed < guesses; seed++) {
            Fit fit = seed == 0
                    ? first
                    : from(Approximation.completing(network, seed).coordinates());
            if (fit.isSolved()) {
                trials.add(new Trial(fit.coordinates(), fit.sumOfSquares()));
            }
            best = fit.isBetterThan(best) ? fit : best;
        }
        double limit =
                best.sumOfSquares() + AS_GOOD * Math.max(1, best.sumOfSquares() / Math.max(1, best.degreesOfFreedom()));
        for (Trial trial : trials) {
            if (best.isPlausible() && trial.sumOfSquares < limit) {
                requireSame(best, trial.coordinates, guessed);
            }
        }
        if (best.isSolved() && (guessed.size() > 3 || guesses < MOST_GUESSES)) {
            findings.accept(Finding.of(new FoundByTrial(
                    PointIds.of(guessed.stream().map(network::id).toList()))));
        }
        return best;
    }

    /** Compares distances to the guessed points, which no choice of datum changes. */
    private void requireSame(Fit best, double[] other, List<Integer> guessed) {
        double[] own = best.coordinates();
        boolean placed = best.model().datum().defect == 0;
        for (int point : guessed) {
            boolean differs = placed
                    ? separation(own, point, other, point) > 0.01
                    : IntStream.range(0, network.points().size())
                            .anyMatch(to ->
                                    Math.abs(separation(own, point, own, to) - separation(other, point, other, to))
                                            > 0.01);
            if (differs) {
                throw new UnsolvableException(new AmbiguousPoint(
                        network.named(point),
                        placed ? List.of(describe(own, point), describe(other, point)) : List.of()));
            }
        }
    }

    private double separation(double[] first, int firstPoint, double[] second, int secondPoint) {
        return Math.sqrt(Axis.ALL.stream()
                .filter(axis -> network.isObserved(axis.of(firstPoint)) && network.isObserved(axis.of(secondPoint)))
                .mapToDouble(axis -> Math.pow(first[axis.of(firstPoint)] - second[axis.of(secondPoint)], 2))
                .sum());
    }

    private Coordinates describe(double[] coordinates, int point) {
        ToDoubleFunction<Axis> observed =
                axis -> network.isObserved(axis.of(point)) ? coordinates[axis.of(point)] : Double.NaN;
        return new Coordinates(
                observed.applyAsDouble(Axis.EAST),
                observed.applyAsDouble(Axis.NORTH),
                observed.applyAsDouble(Axis.HEIGHT));
    }
}
