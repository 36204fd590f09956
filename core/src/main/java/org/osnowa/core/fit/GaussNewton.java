package org.osnowa.core.fit;

import java.util.Arrays;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.sparse.Cholesky;
import org.osnowa.core.statistics.Matrices;

/** Iterates the Gauss-Markov model to convergence. */
public record GaussNewton(Model model, Weights weights, Progress progress) {
    /** The iteration ends at a step of this many metres: far below any sigma, and far above rounding errors. */
    private static final double SETTLED = 1e-6;

    /** After a step this small the normal matrix is the same to five digits even on 10 m sights, and is kept. */
    private static final double SAME_MATRIX = 1e-4;

    /**
     * From a start this close, in metres, the second step does nearly as well with the first factor. That saves one
     * factorisation in three, where one takes more multiplications than {@link #COSTLY}.
     */
    private static final double CLOSE_START = 1;

    public static final double COSTLY = 5e6;

    private static final int FULL_STEPS = 15;
    private static final int CAUTIOUS_STEPS = 80;
    private static final int MOST_HALVINGS = 12;

    /** Full steps are fastest, even where they overshoot at first; only if they fail are they shortened. */
    public Fit solve(double[] start) {
        Fit fit = iterate(start, FULL_STEPS, false);
        return fit.converged() && (fit.isRegular() || fit.singularAtStart())
                ? fit
                : iterate(start, CAUTIOUS_STEPS, true);
    }

    public Fit iterate(double[] start, int mostSteps, boolean cautious) {
        int[] pins = model.datum().pins(start);
        double[] state = start;
        Equations equations = model.linearise(state);
        Cholesky factor = model.factor(equations, weights, pins);
        boolean singularAtStart = factor.pinned().length > 0;
        boolean stale = false;
        for (int step = 1; step <= mostSteps; step++) {
            progress.reached(step / (step + 2.0));
            double[] rightSide = equations.transposedTimes(weights.times(equations.misclosures));
            double[] correction = factor.solve(rightSide);
            double before = weights.form(equations.misclosures);
            double gain = Matrices.dot(rightSide, correction);
            if (!Double.isFinite(gain)) {
                break;
            }
            double share = cautious ? descendingShare(state, correction, before) : 1;
            double[] next = placed(moved(state, correction, share), equations);
            double size = largestChange(state, next);
            if (!(size < 1e7)) {
                break;
            }
            state = next;
            equations = model.linearise(state);
            boolean postponed = step == 1
                    && !cautious
                    && !singularAtStart
                    && size > SAME_MATRIX
                    && size < CLOSE_START
                    && model.unknowns().elimination.work() > COSTLY;
            if (stale || (size > SAME_MATRIX && !postponed)) {
                model.refactor(factor, equations, weights, pins);
            }
            if (!stale && (size < SETTLED * share || (size < SAME_MATRIX && gain < 1e-9 + 1e-13 * before))) {
                return new Fit(model, weights, state, equations, factor, true, singularAtStart);
            }
            stale = postponed;
        }
        return new Fit(model, weights, state, equations, factor, false, singularAtStart);
    }

    private double descendingShare(double[] state, double[] correction, double before) {
        double share = 1;
        for (int i = 0;
                i < MOST_HALVINGS
                        && weights.form(model.linearise(moved(state, correction, share)).misclosures)
                                > before * (1 + 1e-10);
                i++) {
            share /= 2;
        }
        return share;
    }

    private double[] moved(double[] state, double[] correction, double share) {
        double[] moved = model.unknowns().toParameters(correction, state.length);
        Arrays.setAll(moved, i -> state[i] + share * moved[i]);
        return moved;
    }

    private double[] placed(double[] state, Equations equations) {
        return model.datum().defect == 0
                ? state
                : moved(state, model.withOrientations(model.datum().placing(state), equations), 1);
    }

    private double largestChange(double[] before, double[] after) {
        double largest = 0;
        for (int i = 0; i < model.unknowns().coordinates; i++) {
            if (model.unknowns().ofParameter[i] >= 0) {
                largest = Math.max(largest, Math.abs(after[i] - before[i]));
            }
        }
        return largest;
    }
}
