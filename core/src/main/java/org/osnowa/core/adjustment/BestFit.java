package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.osnowa.core.adjustment.AdjustmentCodes.FoundByTrial;
import org.osnowa.core.adjustment.AdjustmentCodes.StartReplaced;
import org.osnowa.core.approximation.Approximation;
import org.osnowa.core.determinacy.DeterminacyCodes.AmbiguousPoint;
import org.osnowa.core.determinacy.DeterminacyCodes.Coordinates;
import org.osnowa.core.determinacy.UndeterminedPartException;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.GaussNewton;
import org.osnowa.core.fit.Model;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Position;
import org.osnowa.core.progress.Progress;

/** Finds the least-squares solution itself, and not a false one that a poor start would lead to. */
record BestFit(Network network, Instrument instrument, Progress progress) {
    private static final int MOST_GUESSES = 40;
    private static final int OBSERVATIONS_FOR_ALL_GUESSES = 100_000;

    /** Solutions whose sums of squares differ by fewer variances than this are equally good. */
    private static final double AS_GOOD = 12;

    private static final double SAME_PLACE = 0.01;

    Fit find(Findings findings) throws UndeterminedPartException {
        Approximation first = Approximation.completing(network, 0);
        Fit fit = from(first.coordinates());
        if (!first.guessed().isEmpty()) {
            fit = bestOfGuesses(fit, first.guessed(), findings);
        }
        if (!fit.isPlausible() && hasApproximateCoordinates()) {
            Fit afresh = from(Approximation.fromControl(network, 0).coordinates());
            if (afresh.isBetterThan(fit) && afresh.isSolved()) {
                findings.say(new StartReplaced(network.named(farthestFromGiven(afresh))));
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

    private Fit bestOfGuesses(Fit first, List<Integer> guessed, Findings findings) throws UndeterminedPartException {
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
        Map<Integer, UndeterminedPartException.Part> ambiguous = new TreeMap<>();
        for (Trial trial : trials) {
            if (best.isPlausible() && trial.sumOfSquares < limit) {
                for (int point : differing(best, trial.coordinates, guessed)) {
                    ambiguous.putIfAbsent(point, ambiguity(best, trial.coordinates, point));
                }
            }
        }
        if (!ambiguous.isEmpty()) {
            throw new UndeterminedPartException(List.copyOf(ambiguous.values()));
        }
        if (best.isSolved() && (guessed.size() > 3 || guesses < MOST_GUESSES)) {
            findings.say(new FoundByTrial(
                    PointIds.of(guessed.stream().map(network::id).toList())));
        }
        return best;
    }

    /**
     * The points that two solutions put in different places. A free network is compared by its distances, which no
     * datum changes, and only the point with the most changed distances is named.
     */
    private List<Integer> differing(Fit best, double[] other, List<Integer> guessed) {
        double[] solution = best.coordinates();
        if (best.datum().defect == 0) {
            return guessed.stream()
                    .filter(point -> separation(solution, point, other, point) > SAME_PLACE)
                    .toList();
        }
        ToLongFunction<Integer> changes = point -> network.indices()
                .filter(to -> Math.abs(separation(solution, point, solution, to) - separation(other, point, other, to))
                        > SAME_PLACE)
                .count();
        return guessed.stream()
                .max(Comparator.comparingLong(changes))
                .filter(point -> changes.applyAsLong(point) > 0)
                .stream()
                .toList();
    }

    private UndeterminedPartException.Part ambiguity(Fit best, double[] other, int point) {
        boolean inPlane = Position.of(best.state(), point).planeDistance(Position.of(other, point)) > SAME_PLACE;
        BitSet readings = UndeterminedPartException.readingsOf(
                network, i -> i / 3 == point && inPlane == (Axis.at(i) != Axis.HEIGHT));
        List<Coordinates> places =
                best.datum().defect == 0 ? List.of(describe(best.state(), point), describe(other, point)) : List.of();
        return new UndeterminedPartException.Part(readings, new AmbiguousPoint(network.named(point), places));
    }

    private double separation(double[] first, int firstPoint, double[] second, int secondPoint) {
        return Math.sqrt(Axis.ALL.stream()
                .filter(axis -> network.isObserved(axis.of(firstPoint)) && network.isObserved(axis.of(secondPoint)))
                .mapToDouble(axis -> Math.pow(first[axis.of(firstPoint)] - second[axis.of(secondPoint)], 2))
                .sum());
    }

    private Coordinates describe(double[] coordinates, int point) {
        double[] observed = Axis.ALL.stream()
                .mapToDouble(axis -> network.isObserved(axis.of(point)) ? coordinates[axis.of(point)] : Double.NaN)
                .toArray();
        return new Coordinates(observed[0], observed[1], observed[2]);
    }
}
