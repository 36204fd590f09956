package org.osnowa.core.mistake;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * How well one hypothesis explains a survey.
 *
 * @param explained what it takes off the weighted sum of squares
 * @param rest what it leaves of that sum
 * @param rank how many of its unknowns the survey determines
 * @param strengths for each of those, the square of the mistake's size in that unknown's sigmas
 */
public record HypothesisScore(
        Hypothesis hypothesis, double[] sizes, double explained, double rest, int rank, double[] strengths) {
    /**
     * A hypothesis that costs this much more than the best has odds of 1 to 33 against it, and is no longer a rival.
     */
    public static final double MARGIN = 7;

    /**
     * Minus twice the logarithm of its likelihood, up to a constant. Each unknown adds a penalty (Occam's factor), so
     * that a hypothesis does not win just by having more of them.
     */
    public double cost(double variance) {
        return rest / variance
                + hypothesis.penalty()
                + Arrays.stream(strengths)
                        .map(strength -> Math.log1p(strength / variance))
                        .sum();
    }

    /** Sorts by cost. A difference below 1 is chance, and then the commoner kind of mistake comes first. */
    public static List<HypothesisScore> ranked(List<HypothesisScore> rivals, double variance) {
        double least =
                rivals.stream().mapToDouble(rival -> rival.cost(variance)).min().orElse(0);
        return rivals.stream()
                .sorted(Comparator.<HypothesisScore>comparingDouble(rival -> Math.max(least + 1, rival.cost(variance)))
                        .thenComparing(HypothesisScore::hypothesis, Hypotheses.COMMONEST_FIRST))
                .toList();
    }

    /** The variance of unit weight to compare by: 1, unless what is left shows the sigmas to be too small. */
    public static double varianceOf(double rest, int freedom) {
        return freedom > 0 && rest > freedom && VarianceFactor.A_PRIORI.chanceOf(rest, freedom) < 0.025
                ? rest / freedom
                : 1;
    }
}
