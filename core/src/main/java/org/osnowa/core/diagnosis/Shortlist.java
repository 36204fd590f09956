package org.osnowa.core.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.core.mistake.ConstantMistake;
import org.osnowa.core.mistake.Hypotheses;
import org.osnowa.core.mistake.Hypothesis;
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.mistake.ReadingGroups;
import org.osnowa.core.mistake.ScaleMistake;
import org.osnowa.core.network.Network;
import org.osnowa.core.statistics.Samples;

/**
 * Screens the hypotheses cheaply, and tests exactly only the promising ones, so that a clean or a large network takes
 * little time.
 */
final class Shortlist {
    /** The limit on observations times hypotheses in one round, because each hypothesis takes a solve or two. */
    private static final int WORK = 1_000_000;

    private static final int FEWEST = 12;
    private static final int MOST_STATIONS = 40;

    /** The screen can understate what a hypothesis explains, but hardly by more than this factor. */
    private static final double UNDERSTATED = 20;

    /**
     * In a survey that passes every test, a hypothesis must promise this many times more. Otherwise chance would fill
     * the list.
     */
    private static final double CLEAN_SURVEY_FACTOR = 2;

    private final boolean failsSomeTest;
    private final int solvesPerRound;
    private int solvesLeft;

    /** The mistakes that several readings could share. */
    final List<Hypothesis> shared;

    /** This many shared mistakes were listed at first. */
    final int tested;

    /** Mistakes of single sights are listed only for a survey that fails some test. */
    Shortlist(Evidence evidence, boolean failsSomeTest) {
        this.failsSomeTest = failsSomeTest;
        shared = new ArrayList<>(Hypotheses.sharedIn(evidence.fit, evidence.checkWeight, failsSomeTest));
        solvesPerRound = Math.max(FEWEST, WORK / evidence.checkWeight.length);
        solvesLeft = 10 * solvesPerRound;
        if (failsSomeTest) {
            sharedConstant(evidence).ifPresent(shared::add);
        }
        tested = shared.size();
    }

    /** Scores the single readings and the shared mistakes that may take at least a given amount off the sum of squares. */
    List<HypothesisScore> score(Evidence evidence, double least) {
        List<HypothesisScore> scored = new ArrayList<>();
        IntStream.range(0, evidence.checkWeight.length)
                .filter(row -> evidence.square(row) > least)
                .forEach(row -> scored.add(evidence.ofReading(row)));
        if (solvesLeft <= 0) {
            // No more will be scored, so there is no use in screening them.
            shared.removeIf(hypothesis -> !evidence.hasScored(hypothesis));
        }
        double[] screened = shared.stream()
                .mapToDouble(hypothesis -> isInAllDistances(hypothesis) ? Float.MAX_VALUE : evidence.screen(hypothesis))
                .toArray();
        double promising = !failsSomeTest
                ? CLEAN_SURVEY_FACTOR * least
                : shared.size() > solvesPerRound ? least / UNDERSTATED : -1;
        int solves = 0;
        int[] listed = IntStream.range(0, screened.length)
                .filter(i -> screened[i] > promising)
                .toArray();
        for (int rank : Samples.order(listed.length, i -> -screened[listed[i]])) {
            Hypothesis hypothesis = shared.get(listed[rank]);
            if (evidence.hasScored(hypothesis) || (solves++ < solvesPerRound && solvesLeft-- > 0)) {
                evidence.score(hypothesis)
                        .filter(score -> score.explained() > least && hypothesis.admits(score.sizes()))
                        .ifPresent(scored::add);
            }
        }
        return scored;
    }

    /** The coordinates absorb so much of a mistake in all distances that screening cannot find it. */
    private static boolean isInAllDistances(Hypothesis hypothesis) {
        return hypothesis instanceof ScaleMistake
                || (hypothesis instanceof ConstantMistake constant
                        && constant.stations().length + constant.target().length == 0);
    }

    /**
     * A wrong prism constant is often used at some stations only. Those are found by adding or dropping one station at
     * a time.
     */
    private Optional<Hypothesis> sharedConstant(Evidence evidence) {
        Network network = evidence.fit.network();
        List<int[]> stations = ReadingGroups.by(network, ReadingGroups.distances(network), network::station);
        int count = stations.size();
        if (count < 3 || count > Math.min(MOST_STATIONS, solvesPerRound)) {
            return Optional.empty();
        }
        double[][] products = evidence.informationBetween(stations);
        ToDoubleFunction<BitSet> merit = chosen -> {
            double information = chosen.stream()
                    .mapToDouble(k ->
                            chosen.stream().mapToDouble(l -> products[k][l]).sum())
                    .sum();
            double rightSide =
                    chosen.stream().mapToDouble(k -> products[count][k]).sum();
            return information > 1e-6 ? Math.pow(rightSide, 2) / information - penalty(count, chosen.cardinality()) : 0;
        };
        BitSet best = IntStream.rangeClosed(0, count)
                .mapToObj(start -> {
                    var chosen = new BitSet();
                    chosen.set(start % count, start < count ? start + 1 : count);
                    return climb(chosen, count, merit);
                })
                .max(Comparator.comparingDouble(merit))
                .orElseThrow();
        if (best.cardinality() < 2 || best.cardinality() == count) {
            return Optional.empty();
        }
        List<int[]> chosen = best.stream().mapToObj(stations::get).toList();
        int[] rows = chosen.stream().flatMapToInt(Arrays::stream).sorted().toArray();
        int[] points =
                chosen.stream().mapToInt(some -> network.station(some[0])).toArray();
        return Optional.of(new ConstantMistake(rows, points, new int[0], penalty(count, points.length)));
    }

    private static BitSet climb(BitSet chosen, int count, ToDoubleFunction<BitSet> merit) {
        double reached = merit.applyAsDouble(chosen);
        for (int k = 0, unchanged = 0; unchanged < count; k = (k + 1) % count) {
            chosen.flip(k);
            double next = merit.applyAsDouble(chosen);
            if (next > reached) {
                reached = next;
                unchanged = 0;
            } else {
                chosen.flip(k);
                unchanged++;
            }
        }
        return chosen;
    }

    /** Twice the logarithm of the number of ways to choose the stations; zero for one, which is listed anyway. */
    private static double penalty(int count, int chosen) {
        return chosen < 2 ? 0 : 2 * Samples.logOfChoices(count, chosen);
    }
}
