package org.osnowa.core.congruence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.datum.STransformation;
import org.osnowa.core.network.Angles;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.reference.SeriesSettings;
import org.osnowa.core.series.MethodComparison;
import org.osnowa.core.series.Monitored;
import org.osnowa.core.series.SeriesAnalysis;
import org.osnowa.core.statistics.VarianceFactor;

class GroupSearchTest {
    private static final double SIGMA = 0.0004 / Math.sqrt(2);

    /** The first so many points move, each its own way or all roughly one way. */
    private static List<Epoch> epochs(
            long seed, int points, int moved, int dimensions, double least, double most, double fan) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        double[] before = new double[3 * points];
        Arrays.setAll(
                before, i -> (i % 3 == 2 ? dimensions != 2 : dimensions != 1) ? random.nextDouble(500) : Double.NaN);
        double[] after = before.clone();
        for (int point = 0; point < moved; point++) {
            double length = random.nextDouble(least, most);
            double azimuth = random.nextDouble(fan);
            after[3 * point] += length * Math.sin(azimuth);
            after[3 * point + 1] += length * Math.cos(azimuth);
            after[3 * point + 2] += length * Math.cos(azimuth);
        }
        return List.of(
                Monitored.coordinates("1", before, SIGMA, random), Monitored.coordinates("2", after, SIGMA, random));
    }

    private static Candidates candidates(List<Epoch> epochs, int dimensions) {
        var apparent =
                ApparentDisplacements.between(epochs.get(0), epochs.get(1), Monitored.settings(Method.CONGRUENCE));
        Part part = List.of(Part.HEIGHT, Part.PLANE, Part.SPATIAL).get(dimensions - 1);
        return new Candidates(apparent, apparent.points(part), part, VarianceFactor.A_PRIORI);
    }

    private static Optional<BitSet> exhaustive(int points, Predicate<BitSet> passes, ToDoubleFunction<BitSet> spread) {
        return LongStream.range(1, 1L << points)
                .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                .filter(group -> group.cardinality() > 1 && passes.test(group))
                .min(Comparator.comparingInt((BitSet group) -> -group.cardinality())
                        .thenComparingDouble(spread));
    }

    @Property(tries = 150, seed = "14")
    void congruenceEqualsExhaustiveSearch(
            @ForAll long seed,
            @ForAll @IntRange(max = 9) int moved,
            @ForAll @IntRange(min = 1, max = 3) int dimensions) {
        Candidates candidates = candidates(epochs(seed, 9, moved, dimensions, 0.0005, 0.004, Angles.TURN), dimensions);
        // With equal, independent errors the form is the sum of squares left by an unweighted fit.
        ToDoubleFunction<BitSet> form = group -> {
            double[] rest =
                    new STransformation(candidates.basis, 27, i -> group.get(i / 3)).apply(candidates.displacements);
            return Arrays.stream(candidates.rows(group.stream()))
                            .mapToDouble(i -> rest[i] * rest[i])
                            .sum()
                    / (2 * SIGMA * SIGMA);
        };
        double[] critical = IntStream.range(0, 10)
                .mapToDouble(size -> size < 2
                        ? 0
                        : ChiSquaredDistribution.of(size * dimensions - candidates.basis.size())
                                .inverseCumulativeProbability(0.95))
                .toArray();

        GroupSearch.Outcome outcome = new GroupSearch(new CongruenceCriterion(candidates, 0.95), 9)
                .largestAmong(candidates.all(), 1, GroupSearch.WORK_LIMIT);

        assertThat(outcome.complete()).isTrue();
        assertThat(outcome.groups().stream().findFirst())
                .isEqualTo(exhaustive(9, group -> form.applyAsDouble(group) <= critical[group.cardinality()], form));
    }

    @Property(tries = 60, seed = "15")
    void czajasCriteriaEqualExhaustiveSearch(
            @ForAll long seed, @ForAll @IntRange(max = 6) int moved, @ForAll @IntRange(max = 2) int kind) {
        int dimensions = kind == 0 ? 1 : 2;
        Candidates candidates = candidates(epochs(seed, 8, moved, dimensions, 0.001, 0.01, Angles.TURN), dimensions);
        CzajaLimits limits = CzajaLimits.of(candidates);
        Criterion criterion = kind == 0
                ? new CzajaLevelling(candidates, limits)
                : kind == 1 ? new CzajaPairs(candidates, limits) : new CzajaTriangles(candidates, limits);

        assertThat(new GroupSearch(criterion, 8)
                        .largestAmong(candidates.all(), 1, GroupSearch.WORK_LIMIT).groups().stream()
                                .findFirst())
                .isEqualTo(exhaustive(
                        8,
                        group -> group.stream().allMatch(i -> group.stream().allMatch(j -> criterion.compatible(i, j)))
                                && criterion.examine(group).passes(),
                        group -> criterion.examine(group).spread()));
    }

    @Test
    void czajasThresholdsFollowFromTheSigma() {
        CzajaLimits limits = CzajaLimits.of(candidates(epochs(1, 10, 0, 2, 1, 2, 1), 2));

        assertThat(limits.firstRadius()).isCloseTo(SIGMA, withinPercentage(0.01));
        assertThat(limits.kappa()).isEqualTo(Math.sqrt(17));
        assertThat(limits.length()).isCloseTo(Math.sqrt(17) * 2 * SIGMA, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.003, 0.006, 6.28", "120, 0.003, 0.006, 6.28", "150, 0.012, 0.030, 0.7"})
    void findsTheStableMinorityOfTwoHundred(int moved, double least, double most, double fan) {
        StableGroup group = SeriesAnalysis.of(
                        epochs(1, 200, moved, 2, least, most, fan),
                        Monitored.settings(Method.CONGRUENCE),
                        SeriesSettings.USUAL,
                        Progress.NONE)
                .comparisons()
                .get(0)
                .groups()
                .get(0);

        assertThat(group.ids())
                .hasSizeGreaterThanOrEqualTo(198 - moved)
                .allMatch(id -> Integer.parseInt(id.substring(1)) >= moved);
    }

    @Test
    void saysWhenItRunsOutOfPatience() {
        Candidates candidates = candidates(epochs(1, 60, 40, 2, 0.0005, 0.002, Angles.TURN), 2);
        GroupSearch.Outcome outcome = new GroupSearch(new CongruenceCriterion(candidates, 0.95), 60)
                .largestAmong(candidates.all(), 1, 10_000_000);

        assertThat(outcome.complete()).isFalse();
        assertThat(outcome.groups()).isNotEmpty();
    }

    @Test
    void congruenceFindsTheTrueSetInEveryScenario() {
        for (MethodComparison.Scenario scenario : MethodComparison.SCENARIOS) {
            MethodComparison.Score score = MethodComparison.run(scenario, List.of(Method.CONGRUENCE), 200, 1)
                    .get(Method.CONGRUENCE);

            assertThat(score.exact()).as(scenario.toString()).isGreaterThan(0.88);
            assertThat(score.falseAlarms()).as(scenario.toString()).isBetween(0.025, 0.08);
        }
    }
}
