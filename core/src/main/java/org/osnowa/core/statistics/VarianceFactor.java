package org.osnowa.core.statistics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * What cofactors are multiplied by to give covariances, and how well that is known. A known factor leads to
 * chi-squared tests, an estimated one to F tests.
 *
 * @param degreesOfFreedom infinite for the a priori factor
 */
public record VarianceFactor(double value, double degreesOfFreedom) {
    public static final VarianceFactor A_PRIORI = new VarianceFactor(1, Double.POSITIVE_INFINITY);

    /** The chance of finding an error or a movement of the size that is called detectable. */
    public static final double POWER = 0.8;

    /** With fewer degrees of freedom, an estimated sigma is uncertain by more than a fifth. */
    private static final int ENOUGH_FREEDOM = 10;

    /** Residuals this small come from computed, not measured, values. */
    private static final double IMPLAUSIBLE = 1e-3;

    /** The estimate from a weighted sum of squared residuals; the a priori factor where there is no redundancy. */
    public static VarianceFactor estimated(double sumOfSquares, double degreesOfFreedom) {
        return degreesOfFreedom > 0 ? new VarianceFactor(sumOfSquares / degreesOfFreedom, degreesOfFreedom) : A_PRIORI;
    }

    public boolean isEstimated() {
        return Double.isFinite(degreesOfFreedom);
    }

    /** Whether this is an estimate from residuals that real measurements could have. */
    public boolean isMeasured() {
        return isEstimated() && value > IMPLAUSIBLE;
    }

    /**
     * This estimate if it can be relied on, and otherwise the a priori factor. With few degrees of freedom a small
     * estimate may be chance, so only one that is significantly too large is used.
     */
    public VarianceFactor ifReliable(double confidence) {
        boolean telling = isMeasured()
                && (degreesOfFreedom >= ENOUGH_FREEDOM
                        || A_PRIORI.chanceOf(value * degreesOfFreedom, (int) degreesOfFreedom) < (1 - confidence) / 2);
        return telling ? this : A_PRIORI;
    }

    /** The value that a quadratic form in covariances, of the given rank, stays below with the given probability. */
    public double critical(int rank, double confidence) {
        return isEstimated()
                ? rank * FDistribution.of(rank, degreesOfFreedom).inverseCumulativeProbability(confidence)
                : ChiSquaredDistribution.of(rank).inverseCumulativeProbability(confidence);
    }

    /** The probability that chance alone gives a quadratic form this large. */
    public double chanceOf(double quadraticForm, int rank) {
        if (rank == 0) {
            return 1;
        }
        return isEstimated()
                ? FDistribution.of(rank, degreesOfFreedom).survivalProbability(quadraticForm / rank)
                : ChiSquaredDistribution.of(rank).survivalProbability(quadraticForm);
    }

    /** What standard semi-axes are multiplied by to give the confidence region. */
    public double confidenceFactor(int dimensions, double confidence) {
        return Math.sqrt(critical(dimensions, confidence));
    }

    /** How many sigmas a shift must be for the test to find it with probability {@link #POWER}. */
    public double detectableSigmas(int rank, double confidence) {
        double critical = critical(rank, confidence);
        Map<Integer, Double> tails = new HashMap<>();
        IntToDoubleFunction tail = k -> tails.computeIfAbsent(k, key -> chanceOf(critical, rank + 2 * k));
        double low = 0;
        double high = 2 * Math.sqrt(critical) + 3;
        while (high - low > 1e-6 * high) {
            double middle = (low + high) / 2;
            if (power(tail, middle * middle) < POWER) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** A non-central form is a Poisson mixture of central ones of higher rank. */
    private static double power(IntToDoubleFunction tail, double nonCentrality) {
        var poisson = PoissonDistribution.of(nonCentrality / 2);
        int reach = 8 + (int) (4 * Math.sqrt(nonCentrality));
        int centre = (int) (nonCentrality / 2);
        double power = 0;
        for (int k = Math.max(0, centre - reach); k <= centre + reach; k++) {
            power += poisson.probability(k) * tail.applyAsDouble(k);
        }
        return power;
    }
}
