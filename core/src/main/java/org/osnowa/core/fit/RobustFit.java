package org.osnowa.core.fit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.osnowa.core.approximation.Approximation;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.statistics.Samples;

/** Iteratively reweighted least squares. */
public final class RobustFit {
    /** Normalised residuals keep full weight up to the first bound, and have none from the second. */
    private static final double FULL_WEIGHT = 2.5;

    public static final double NO_WEIGHT = 6;

    /** Keeps the matrix regular while an observation is all but left out. */
    private static final double TINY = 1e-6;

    private static final int ROUNDS = 25;

    private RobustFit() {}

    /**
     * Huber's weights, which have one solution, and then the IGG III weights of Yang ("Robust estimation for
     * dependent observations"), which let go of a blunder altogether. What is left out stays out.
     */
    public static Fit estimate(Fit start, boolean sigmasTrusted, Progress progress) {
        Fit huber = settle(start, sigmasTrusted, size -> FULL_WEIGHT / size, progress);
        DoubleUnaryOperator igg =
                size -> FULL_WEIGHT / size * Math.pow(Math.max(0, NO_WEIGHT - size) / (NO_WEIGHT - FULL_WEIGHT), 2);
        Fit fit = settle(huber, sigmasTrusted, igg, progress);
        double[] factors = Arrays.stream(fit.weights().factors)
                .map(factor -> factor <= TINY ? 0 : factor)
                .toArray();
        Fit without = fit.reweighted(fit.weights().withFactors(factors), progress);
        // If the network is undetermined without those readings, the weights would only hide an unlocated mistake.
        return without.isSolved() && without.datum().defect == start.datum().defect ? without : start;
    }

    private static Fit settle(Fit start, boolean sigmasTrusted, DoubleUnaryOperator weightOfLarge, Progress progress) {
        Fit fit = start;
        for (int round = 0; round < ROUNDS; round++) {
            var reliability = new Reliability(fit);
            double scale = sigmasTrusted ? 1 : Math.max(1, reliability.robustScale());
            double[] old = fit.weights().factors;
            double[] factors = new double[old.length];
            Arrays.setAll(factors, i -> {
                double size = Math.abs(reliability.normalised[i]) / scale;
                return old[i] == 0 ? 0 : size > FULL_WEIGHT ? Math.max(TINY, weightOfLarge.applyAsDouble(size)) : 1;
            });
            if (IntStream.range(0, old.length).allMatch(i -> Math.abs(factors[i] - old[i]) <= 0.01 * factors[i])) {
                break;
            }
            Fit next = fit.reweighted(fit.weights().withFactors(factors), progress);
            if (!next.isSolved()) {
                break;
            }
            fit = next;
        }
        return fit;
    }

    /**
     * A solution that gross errors do not distort, so that each shows at its full size. It begins with weights that
     * approach the least sum of absolute residuals, and ends with Cauchy's, which ignore what is far off.
     */
    public static Fit ignoringGrossErrors(Fit distorted, Progress progress) {
        Model model = distorted.model();
        double[] kept = distorted.weights().factors;
        double[] start = Approximation.fromControl(model.network().keeping(i -> kept[i] > 0), 0)
                .coordinates();
        Arrays.setAll(start, i -> Double.isNaN(start[i]) ? distorted.state()[i] : start[i]);
        double[] state = model.stateAt(start, kept);
        double[] misclosures = model.linearise(state).misclosures;
        Fit fit = null;
        for (int round = 0; round < ROUNDS; round++) {
            double[] sizes = new double[misclosures.length];
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] = Math.abs(misclosures[i]) / model.weights().sigmas[i];
            }
            double usual = Math.max(3 + 1000 * Math.pow(0.5, round), 2 * Samples.median(sizes));
            double power = round < ROUNDS / 2 ? 1 : 2;
            double[] factors = IntStream.range(0, sizes.length)
                    .mapToDouble(i -> kept[i] * Math.max(TINY / 100, 1 / (1 + Math.pow(sizes[i] / usual, power))))
                    .toArray();
            fit = new GaussNewton(model, model.weights().withFactors(factors), progress).iterate(state, 1, true);
            state = fit.state();
            misclosures = fit.equations().misclosures;
        }
        return requireNonNull(fit);
    }
}
