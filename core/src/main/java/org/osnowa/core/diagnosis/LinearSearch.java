package org.osnowa.core.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.mistake.MistakeKind;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;

/**
 * Finds mistakes in one adjustment, the largest first, and takes each one's effect off the residuals before it looks
 * for the next. A mistake spreads into the residuals of its neighbours, so testing all at once would accuse them too.
 */
final class LinearSearch {
    private static final int MOST_FOUND = 200;
    private static final int VALUES_KEPT = 20_000_000;

    /** If there are at most this many mistakes, each is tested again with all the others allowed for. */
    private static final int MOST_TESTED_AGAIN = 12;

    /** A point or a height that is off by more than this many sigmas is too far off for the linearised equations. */
    private static final double TOO_FAR_OFF = 300;

    final List<Fault> faults = new ArrayList<>();

    /** The residuals with every fault allowed for. */
    final Evidence rest;

    /** The remaining outliers, if there were too many to diagnose them all. */
    final BitSet undiagnosed = new BitSet();

    final OutlierTest test;

    private final Evidence whole;

    private final Shortlist shortlist;
    private double[] correction = new double[0];

    LinearSearch(Fit fit, Reliability reliability, OutlierTest test) {
        this.test = test;
        whole = new Evidence(fit, reliability.checkWeight);
        boolean hasOutlier = largestSquare(whole) > test.critical * test.critical;
        shortlist = new Shortlist(whole, hasOutlier || test.failsAsAWhole(whole.sum, whole.freedom));
        List<List<HypothesisScore>> found = new ArrayList<>();
        var evidence = new Evidence(whole);
        int most = Math.min(MOST_FOUND, 1 + VALUES_KEPT / whole.checkWeight.length);
        for (var rivals = compare(evidence, false); !rivals.isEmpty(); rivals = compare(evidence, false)) {
            if (found.size() == most) {
                double limit = test.critical * Math.max(1, reliability.robustScale());
                undiagnosed.or(fit.network().where(row -> evidence.square(row) > limit * limit));
                break;
            }
            found.add(rivals);
            evidence.allowFor(rivals.get(0).hypothesis());
        }
        boolean testedAlone = found.size() <= MOST_TESTED_AGAIN;
        for (int pass = 0; testedAlone && pass < Math.min(2, found.size()); pass++) {
            testEachAgain(found);
        }
        rest = testedAlone ? allowingFor(found) : evidence;
        for (List<HypothesisScore> rivals : found) {
            faults.add(new Fault(rivals, k -> coordinatesIf(rivals.get(k), rivals.get(0)), testedAlone));
        }
    }

    private static double largestSquare(Evidence evidence) {
        return evidence.fit.network().rows().mapToDouble(evidence::square).max().orElse(0);
    }

    /** Each mistake was chosen while the others were still in the data, so test each again with those removed. */
    private void testEachAgain(List<List<HypothesisScore>> found) {
        for (int k = 0; k < found.size(); k++) {
            found.remove(k);
            List<HypothesisScore> rivals = compare(allowingFor(found), true);
            if (rivals.isEmpty()) {
                k--;
            } else {
                found.add(k, rivals);
            }
        }
    }

    private Evidence allowingFor(List<List<HypothesisScore>> found) {
        var evidence = new Evidence(whole);
        found.forEach(rivals -> evidence.allowFor(rivals.get(0).hypothesis()));
        return evidence;
    }

    /**
     * The best explanation and its rivals; none if nothing stands out.
     *
     * @param alone whether all other mistakes are allowed for, so that a bad fit of the rest means that the sigmas are
     *     too small
     */
    private List<HypothesisScore> compare(Evidence evidence, boolean alone) {
        if (evidence.freedom < 1) {
            return List.of();
        }
        double least = Math.max(test.critical * test.critical / 2, largestSquare(evidence) / 4);
        List<HypothesisScore> scored = shortlist.score(evidence, least);
        List<HypothesisScore> significant = scored.stream()
                .filter(score -> test.rejects(score, evidence.freedom, shortlist.tested, rounds(score)))
                .toList();
        if (significant.isEmpty()) {
            return List.of();
        }
        HypothesisScore bestFitting = Collections.min(significant, Comparator.comparingDouble(HypothesisScore::rest));
        double variance =
                alone ? HypothesisScore.varianceOf(bestFitting.rest(), evidence.freedom - bestFitting.rank()) : 1;
        HypothesisScore winner = Collections.min(significant, HypothesisScore.ranking(significant.stream(), variance));
        List<HypothesisScore> close =
                scored.stream().filter(score -> score.rivals(winner, variance)).toList();
        List<HypothesisScore> rivals = new ArrayList<>(List.of(winner));
        if (!close.isEmpty()) {
            var after = new Evidence(evidence);
            after.allowFor(winner.hypothesis());
            // A true rival explains the same residuals as the winner, unlike an equally large mistake elsewhere.
            close.stream()
                    .sorted(HypothesisScore.ranking(close.stream(), variance))
                    .filter(score -> winner.explained() + after.explainedBy(score) - score.explained()
                            < variance * test.critical * test.critical)
                    .forEach(rivals::add);
        }
        return List.copyOf(rivals);
    }

    /** Returns the change of the unknowns when each fault's likeliest cause is undone. */
    private double[] correction() {
        if (correction.length == 0) {
            double[] errors = new double[whole.checkWeight.length];
            for (Fault fault : faults) {
                double[] ofFault = whole.errorsOf(fault.winner());
                Arrays.setAll(errors, i -> errors[i] - ofFault[i]);
            }
            correction = whole.fit.step(errors);
        }
        return correction;
    }

    /** The coordinates with all faults undone. */
    double[] coordinates() {
        return whole.fit.coordinatesAfter(correction());
    }

    private double[] coordinatesIf(HypothesisScore rival, HypothesisScore winner) {
        if (rival.equals(winner)) {
            return coordinates();
        }
        double[] errors = whole.errorsOf(winner);
        double[] instead = whole.errorsOf(rival);
        Arrays.setAll(errors, i -> errors[i] - instead[i]);
        double[] step = whole.fit.step(errors);
        Arrays.setAll(step, i -> step[i] + correction()[i]);
        return whole.fit.coordinatesAfter(step);
    }

    /** Whether the mistakes are small enough for the linearisation to hold. */
    boolean isLinearEnough() {
        if (faults.isEmpty()) {
            return true;
        }
        Fit fit = whole.fit;
        double[] state = fit.unknowns().toParameters(correction(), fit.state().length);
        Arrays.setAll(state, i -> state[i] + fit.state()[i]);
        double[] real = fit.model().linearise(state).misclosures;
        double[] change = fit.equations().times(correction());
        double linearisationError = IntStream.range(0, real.length)
                .mapToDouble(i ->
                        Math.pow(Math.min(Math.abs(real[i] - fit.equations().misclosures[i] + change[i]), 1), 2)
                                * whole.checkWeight[i])
                .sum();
        return linearisationError < 0.5
                && faults.stream()
                        .noneMatch(fault -> fault.sigmas() > TOO_FAR_OFF
                                && fit.network().has(ObservationType::seesPlane)
                                && fault.extent() == MistakeKind.Extent.SIGHT_END);
    }

    /** How often each of these quantities was measured on average, counting both faces as once; at least 1. */
    private double rounds(HypothesisScore score) {
        int[] rows = score.hypothesis().rows();
        Network network = whole.fit.network();
        long quantities = Arrays.stream(rows)
                .mapToObj(row ->
                        List.of(network.station(row), network.target(row), network.backsight(row), network.type(row)))
                .distinct()
                .count();
        return Math.max(1, rows.length / (2.0 * quantities));
    }
}
