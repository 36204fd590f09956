package org.osnowa.core.mistake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osnowa.core.approximation.Approximation;
import org.osnowa.core.finding.RefusalException;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.GaussNewton;
import org.osnowa.core.fit.Model;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Point;
import org.osnowa.core.progress.Progress;

/**
 * A network with some mistakes undone. Its points and observations keep their indices.
 *
 * @param factors by observation; 0 for one that is left out
 */
public record Amendment(Network network, double[] factors) {
    private static final int STEPS = 12;

    public static Amendment of(Fit fit) {
        return new Amendment(fit.network(), fit.weights().factors);
    }

    public Amendment without(int... rows) {
        double[] others = factors.clone();
        Arrays.stream(rows).forEach(row -> others[row] = 0);
        return new Amendment(network, others);
    }

    Amendment changing(int[] rows, UnaryOperator<Observation> change) {
        List<Observation> observations = new ArrayList<>(network.observations());
        Arrays.stream(rows).forEach(row -> observations.set(row, change.apply(observations.get(row))));
        return new Amendment(network.withObservations(observations), factors);
    }

    Amendment changing(int point, UnaryOperator<Point> change) {
        return new Amendment(
                network.withPoints(each -> each.id().equals(network.id(point)) ? change.apply(each) : each), factors);
    }

    /** Starting coordinates: those of a start, but the given ones where a point is fixed or the start has none. */
    double[] startingAt(double[] start) {
        double[] given = network.givenCoordinates();
        Arrays.setAll(given, i -> network.isFixed(i) || Double.isNaN(start[i]) ? given[i] : start[i]);
        return given;
    }

    /** The equations at some coordinates, without a step from there. */
    public Fit linearisedAt(double[] coordinates) {
        return iterate(coordinates, 0, Progress.NONE);
    }

    /**
     * Takes a few steps of the iteration from a start, and returns that fit even if it has not converged. It is empty if
     * the network has lost its datum.
     */
    public Optional<Fit> solveFrom(double[] start, Progress progress) {
        try {
            return Optional.of(iterate(start, STEPS, progress)).filter(fit -> Double.isFinite(fit.sumOfSquares()));
        } catch (RefusalException refuted) {
            return Optional.empty();
        }
    }

    /** Solves from a start that is worked out anew, from the control and the readings that remain. */
    public Optional<Fit> solveAfresh(double[] fallback, Progress progress) {
        double[] start = Approximation.fromControl(network.keeping(i -> factors[i] > 0), 0)
                .coordinates();
        Arrays.setAll(start, i -> Double.isNaN(start[i]) ? fallback[i] : start[i]);
        return solveFrom(start, progress);
    }

    private Fit iterate(double[] coordinates, int steps, Progress progress) {
        double[] start = startingAt(coordinates);
        Model model = Model.of(network, start);
        return new GaussNewton(model, model.weights().withFactors(factors), progress)
                .iterate(model.stateAt(start, factors), steps, true);
    }
}
