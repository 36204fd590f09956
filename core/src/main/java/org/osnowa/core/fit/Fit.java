package org.osnowa.core.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.osnowa.core.network.Network;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.sparse.Cholesky;

/**
 * Where an iteration ended.
 *
 * @param equations linearised at {@code state}; their misclosures are the residuals, with the sign reversed
 * @param factor of the normal matrix, under a minimal datum
 * @param singularAtStart whether some unknown was undetermined before the first step
 */
public record Fit(
        Model model,
        Weights weights,
        double[] state,
        Equations equations,
        Cholesky factor,
        boolean converged,
        boolean singularAtStart) {
    /** A residual of this many sigmas is no measuring error. */
    public static final double GROSS = 30;

    public Network network() {
        return model.network();
    }

    public Unknowns unknowns() {
        return model.unknowns();
    }

    public FreeDatum datum() {
        return model.datum();
    }

    public double[] coordinates() {
        return Arrays.copyOf(state, model.unknowns().coordinates);
    }

    public double sumOfSquares() {
        return weights.form(equations.misclosures);
    }

    public int degreesOfFreedom() {
        return weights.used() - model.unknowns().size() + model.datum().defect;
    }

    public boolean isRegular() {
        return factor.pinned().length == 0;
    }

    public boolean isSolved() {
        return converged && isRegular();
    }

    public double sigmasOff(int observation) {
        return Math.abs(equations.misclosures[observation]) / weights.sigmas[observation];
    }

    /** Some observations, those farthest off first. */
    public Stream<Integer> worstFirst(IntPredicate chosen) {
        return network().rows().filter(chosen).boxed().sorted(Comparator.comparingDouble(row -> -sigmasOff(row)));
    }

    /** The observations whose residuals are gross. */
    public BitSet grossErrors() {
        return network().where(i -> weights.factors[i] > 0 && !(sigmasOff(i) <= GROSS));
    }

    public boolean isPlausible() {
        return isSolved() && grossErrors().isEmpty();
    }

    /** Whether this fit is clearly preferable: solved where the other is not, or with smaller residuals. */
    public boolean isBetterThan(Fit other) {
        return isSolved() != other.isSolved() ? isSolved() : sumOfSquares() < 0.99 * other.sumOfSquares() - 1e-6;
    }

    /** The derivative of a reading by one coordinate of its ends, which are numbered as in a gradient. */
    public double derivative(int row, int coordinate) {
        double[] gradient = new double[Network.GRADIENT_LENGTH];
        network().predict(row, state, gradient);
        return gradient[coordinate];
    }

    /** The orientation of the set that a direction belongs to. */
    public double orientation(int row) {
        return state[model.unknowns().coordinates + network().directionSet(row)];
    }

    /** P Qvv P b: how the weighted residuals answer an error b in the observations. */
    public double[] residualResponse(double[] error) {
        double[] absorbed = equations.times(step(error));
        Arrays.setAll(absorbed, i -> error[i] - absorbed[i]);
        return weights.times(absorbed);
    }

    /** How the unknowns answer an error in the observations. */
    public double[] step(double[] error) {
        return factor.solve(equations.transposedTimes(weights.times(error)));
    }

    /** The coordinates after a step of the unknowns, in the network's datum. */
    public double[] coordinatesAfter(double[] step) {
        double[] moved = datum().transformation(state).apply(unknowns().toParameters(step, unknowns().coordinates));
        Arrays.setAll(moved, i -> state[i] + moved[i]);
        return moved;
    }

    /** The solution under other weights, begun from this one. */
    public Fit reweighted(Weights others, Progress progress) {
        return new GaussNewton(model, others, progress).solve(state);
    }
}
