package org.osnowa.core.adjustment;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.osnowa.core.statistics.VarianceFactor;

/** The test of a single residual. Its level shrinks with the network, so that a clean survey of any size passes. */
final class OutlierTest {
    /** Baarda's level for one observation. */
    private static final double USUAL_LEVEL = 1e-3;

    private static final int ENOUGH_FOR_A_MEDIAN = 10;

    /** The normalised residual above which an observation is suspect. */
    final double critical;

    private final double level;
    private final AdjustmentSettings settings;
    private final double robustScale;

    OutlierTest(Reliability reliability, AdjustmentSettings settings) {
        this.settings = settings;
        long tested =
                Arrays.stream(reliability.normalised).filter(Double::isFinite).count();
        level = Math.min(USUAL_LEVEL, -Math.expm1(Math.log(settings.confidence()) / Math.max(1, tested)));
        critical = NormalDistribution.of(0, 1).inverseSurvivalProbability(level / 2);
        robustScale = reliability.robustScale();
    }

    /** Baarda's δ₀: how many sigmas of the test an error must be to be found. */
    double detectableSigmas() {
        return critical + NormalDistribution.of(0, 1).inverseCumulativeProbability(VarianceFactor.POWER);
    }

    /**
     * Whether a residual is too large. Unless the sigmas are trusted, it must also stand out from the rest of the
     * survey: sigmas that are all too small do not make every observation an outlier.
     */
    boolean rejects(double normalised, double sumOfOthers, int freedomOfOthers) {
        double square = normalised * normalised;
        if (!(square > critical * critical)) {
            return false;
        }
        return settings.aPriori()
                || VarianceFactor.A_PRIORI.chanceOf(Math.max(0, sumOfOthers), Math.max(0, freedomOfOthers))
                        > (1 - settings.confidence()) / 2
                || new VarianceFactor(1, freedomOfOthers).chanceOf(square * freedomOfOthers / sumOfOthers, 1) < level
                || (freedomOfOthers >= ENOUGH_FOR_A_MEDIAN && Math.abs(normalised) > critical * robustScale);
    }
}
