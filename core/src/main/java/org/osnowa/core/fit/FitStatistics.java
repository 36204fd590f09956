package org.osnowa.core.fit;

import org.osnowa.core.statistics.VarianceFactor;

/**
 * How well the observations agree.
 *
 * @param observations those that were used
 * @param sumOfSquares of the weighted residuals
 */
public record FitStatistics(int observations, int unknowns, int defect, double sumOfSquares, double confidence) {
    public int degreesOfFreedom() {
        return observations - unknowns + defect;
    }

    public VarianceFactor variance() {
        return VarianceFactor.estimated(sumOfSquares, degreesOfFreedom());
    }

    /** The a posteriori over the a priori sigma; NaN without redundancy. */
    public double sigma0() {
        return degreesOfFreedom() > 0 ? Math.sqrt(sumOfSquares / degreesOfFreedom()) : Double.NaN;
    }

    /** The two-sided chi-squared test of sigma0 against 1; false without redundancy. */
    public boolean passesGlobalTest() {
        double chance = VarianceFactor.A_PRIORI.chanceOf(sumOfSquares, degreesOfFreedom());
        return Math.min(chance, 1 - chance) >= (1 - confidence) / 2;
    }
}
