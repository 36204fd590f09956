package org.osnowa.core.mistake;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * How well one hypothesis explains a survey.
 *
 * @param explained what it takes off the weighted sum of squares
 * @param rest what it leaves of that sum
 * @param rank how many of its unknowns the survey determines
 * @param strengths for each of those, the square of the whole mistake's size in that unknown's sigmas. After a trial,
 *     {@code explained} stands in for it.
 */
public record HypothesisScore(
        Hypothesis hypothesis, double[] sizes, double explained, double rest, int rank, double[] strengths) {
    /** A hypothesis that costs this much more than the best has odds of 1 to 33 against it, and is no rival. */
    private static final double MARGIN = 7;

    /** The score of one wrong reading, whose error is so many of its sigmas. */
    public static HypothesisScore ofReading(int row, double sigmas, double explained, double rest) {
        return new HypothesisScore(
                new ReadingMistake(row), new double[] {sigmas}, explained, rest, 1, new double[] {explained});
    }

    /**
     * Minus twice the logarithm of its likelihood, up to a constant. Each unknown adds a penalty (Occam's factor), so
     * that a hypothesis does not win just by having more of them.
     */
    public double cost(double variance) {
        double unknowns = Arrays.stream(strengths)
                .map(strength -> Math.log1p(strength / variance))
                .sum();
        return rest / variance + hypothesis.penalty() + unknowns;
    }

    /** Tells whether this hypothesis differs from the winner, and explains the survey nearly as well. */
    public boolean rivals(HypothesisScore winner, double variance) {
        return !equals(winner) && cost(variance) < winner.cost(variance) + MARGIN;
    }

    /** Orders some scores by cost. A difference below 1 is chance, and then the commoner kind of mistake comes first. */
    public static Comparator<HypothesisScore> ranking(Stream<HypothesisScore> scores, double variance) {
        double least = scores.mapToDouble(score -> score.cost(variance)).min().orElse(0);
        return Comparator.<HypothesisScore>comparingDouble(score -> Math.max(least + 1, score.cost(variance)))
                .thenComparing(score -> score.hypothesis.kind());
    }

    /** The variance of unit weight to compare by: 1, unless what is left shows the sigmas to be too small. */
    public static double varianceOf(double rest, int freedom) {
        return varianceOf(rest, freedom, 0.025);
    }

    /** Returns the variance that the remaining squares suggest if they are too large at the given level, and otherwise 1. */
    public static double varianceOf(double rest, int freedom, double level) {
        return freedom > 0 && rest > freedom && VarianceFactor.A_PRIORI.chanceOf(rest, freedom) < level
                ? rest / freedom
                : 1;
    }
}
