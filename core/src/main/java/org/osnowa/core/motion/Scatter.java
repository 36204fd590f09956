package org.osnowa.core.motion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * Estimates the real variance of positions, as a multiple of their stated variance. Each sample is compared with the
 * line through its two neighbours, so steady movement does not count. The few samples that a step or a slip throws off
 * are trimmed.
 */
public final class Scatter {
    /** Neighbouring differences share their samples, which halves what they tell. */
    private static final double EFFICIENCY = 0.5;

    /** The first estimate uses this low quantile, so that it holds even if most of a short history is disturbed. */
    private static final double START = 0.35;

    private static final double KEPT = 0.999;
    private static final int ROUNDS = 8;

    /** For ranks 1 and 2 and a factor of 1: the starting quantile, the trimming bound, and the mean below it. */
    private static final List<Limits> LIMITS = List.of(Limits.of(1), Limits.of(2));

    private record Limits(double start, double bound, double mean) {
        static Limits of(int rank) {
            double bound = ChiSquaredDistribution.of(rank).inverseCumulativeProbability(KEPT);
            return new Limits(
                    ChiSquaredDistribution.of(rank).inverseCumulativeProbability(START),
                    bound,
                    rank * ChiSquaredDistribution.of(rank + 2).cumulativeProbability(bound) / KEPT);
        }
    }

    private record Bend(int epoch, double form, Limits limits) {}

    private Scatter() {}

    /**
     * The factor for some histories together; a priori if they are too short to tell.
     *
     * @param redundancy the share of their errors that the datum has left in them
     */
    public static VarianceFactor of(List<PointTrack> tracks, double redundancy) {
        return estimate(bends(tracks), redundancy);
    }

    /**
     * Estimates the factor, and returns it only if it is significantly above 1 even without the two worst epochs. One
     * real step would spoil two.
     *
     * @param known how well the claimed variances are known themselves
     */
    public static Optional<VarianceFactor> beyondClaim(
            List<PointTrack> tracks, double redundancy, VarianceFactor known, double level) {
        List<Bend> bends = bends(tracks);
        Map<Integer, Double> byEpoch = bends.stream().collect(Collectors.toMap(Bend::epoch, Bend::form, Double::sum));
        List<Integer> worst = byEpoch.keySet().stream()
                .sorted(Comparator.comparing(byEpoch::get, Comparator.reverseOrder()))
                .limit(2)
                .toList();
        VarianceFactor calm = estimate(
                bends.stream().filter(bend -> !worst.contains(bend.epoch)).toList(), redundancy);
        return calm.isEstimated()
                        && known.chanceOf(calm.value() * calm.degreesOfFreedom(), (int) calm.degreesOfFreedom()) < level
                ? Optional.of(estimate(bends, redundancy))
                : Optional.empty();
    }

    private static VarianceFactor estimate(List<Bend> bends, double redundancy) {
        double[] starts = bends.stream()
                .mapToDouble(bend -> bend.form / bend.limits.start)
                .sorted()
                .toArray();
        // Coordinates that were rounded coarsely repeat, so the start is the first value that is not zero.
        double factor = Arrays.stream(starts)
                .skip((long) (START * starts.length))
                .filter(start -> start > 1e-6)
                .findFirst()
                .orElse(0);
        if (factor == 0) {
            return VarianceFactor.A_PRIORI;
        }
        double freedom = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double squares = 0;
            freedom = 0;
            for (Bend bend : bends) {
                if (bend.form <= factor * bend.limits.bound) {
                    squares += bend.form;
                    freedom += bend.limits.mean;
                }
            }
            factor = squares / freedom;
        }
        return new VarianceFactor(factor, Math.max(1, Math.rint(EFFICIENCY * redundancy * freedom)));
    }

    private static List<Bend> bends(List<PointTrack> tracks) {
        return tracks.stream()
                .map(PointTrack::samples)
                .flatMap(samples -> IntStream.range(1, samples.size() - 1)
                        .boxed()
                        .flatMap(k -> bend(samples.get(k - 1), samples.get(k), samples.get(k + 1)).stream()))
                .toList();
    }

    private static Optional<Bend> bend(Sample before, Sample middle, Sample after) {
        double share = (middle.time() - before.time()) / (after.time() - before.time());
        Planar origin = Planar.column(before.value());
        Planar off = Planar.column(middle.value())
                .plus(-1, origin)
                .plus(-share, Planar.column(after.value()).plus(-1, origin));
        Planar covariance = Planar.of(middle.covariance())
                .plus(share * share, Planar.of(after.covariance()))
                .plus((1 - share) * (1 - share), Planar.of(before.covariance()));
        int rank = covariance.rankAsCovariance();
        return rank == 0 || before.mark() != after.mark()
                ? Optional.empty()
                : Optional.of(new Bend(middle.epoch(), covariance.inverse(rank).form(off), LIMITS.get(rank - 1)));
    }
}
