package org.osnowa.core.diagnosis;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.mistake.ReadingMistake;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * Tests residuals and shared mistakes. The more readings there are, the stricter each test is, so that a clean survey
 * of any size passes.
 */
public final class OutlierTest {
    /** Baarda's level for one observation. */
    private static final double USUAL_LEVEL = 1e-3;

    /**
     * The chance that a clean survey is accused of any shared mistake. It is also the chance that any mistake in a
     * clean survey is called certain.
     */
    private static final double SURVEY_LEVEL = 0.01;

    private static final int ENOUGH_FOR_A_MEDIAN = 10;

    /** The normalised residual above which an observation is suspect. */
    public final double critical;

    private final double level;
    private final double confidence;
    private final boolean sigmasTrusted;
    private final Reliability reliability;
    private final long tested;

    public OutlierTest(Reliability reliability, double confidence, boolean sigmasTrusted) {
        this.confidence = confidence;
        this.sigmasTrusted = sigmasTrusted;
        tested = Arrays.stream(reliability.normalised).filter(Double::isFinite).count();
        level = Math.min(USUAL_LEVEL, -Math.expm1(Math.log(confidence) / Math.max(1, tested)));
        critical = NormalDistribution.of(0, 1).inverseSurvivalProbability(level / 2);
        this.reliability = reliability;
    }

    /** Baarda's δ₀: how many sigmas of the test an error must be to be found. */
    public double detectableSigmas() {
        return critical + NormalDistribution.of(0, 1).inverseCumulativeProbability(VarianceFactor.POWER);
    }

    boolean failsAsAWhole(double sum, int freedom) {
        return VarianceFactor.A_PRIORI.chanceOf(Math.max(0, sum), Math.max(0, freedom)) <= (1 - confidence) / 2;
    }

    /**
     * Whether a mistake is more than chance. Unless it is one reading and the sigmas are trusted, it must also stand out
     * from the rest of the survey: sigmas that are all too small do not make every observation an outlier.
     *
     * @param freedom before the mistake is allowed for
     * @param shared how many shared mistakes are tested
     * @param rounds how often its sights were repeated; repeats share their centring and refraction, and count once
     */
    boolean rejects(HypothesisScore score, int freedom, int shared, double rounds) {
        boolean single = score.hypothesis() instanceof ReadingMistake
                && score.hypothesis().rows().length == 1;
        double testLevel = single ? level : Math.min(USUAL_LEVEL, SURVEY_LEVEL / shared);
        double square = score.explained() / rounds - score.hypothesis().penalty();
        int others = freedom - score.rank();
        if (square <= 0 || others < 0 || VarianceFactor.A_PRIORI.chanceOf(square, score.rank()) >= testLevel) {
            return false;
        }
        return (single && sigmasTrusted)
                || !failsAsAWhole(score.rest(), others)
                || new VarianceFactor(1, others).chanceOf(square * others / score.rest(), score.rank()) < testLevel
                || (single
                        && others >= ENOUGH_FOR_A_MEDIAN
                        && Math.sqrt(square) > critical * reliability.robustScale());
    }

    /** Whether a clean survey, which has about three statistics for each reading, would hardly have one so large. */
    boolean isBeyondChance(HypothesisScore score) {
        double square = Math.max(0, score.explained() - score.hypothesis().penalty());
        double chance = VarianceFactor.A_PRIORI.chanceOf(square, Math.max(1, score.rank()));
        return chance < SURVEY_LEVEL / (3 * Math.max(1, tested));
    }
}
