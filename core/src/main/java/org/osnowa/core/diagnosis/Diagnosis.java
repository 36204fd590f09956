package org.osnowa.core.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.fit.RobustFit;
import org.osnowa.core.mistake.Amendment;
import org.osnowa.core.mistake.HeightMistake;
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.mistake.IdCandidates;
import org.osnowa.core.mistake.ReadingMistake;
import org.osnowa.core.progress.Progress;

/**
 * Tests the usual mistakes as rival explanations of a bad fit. Mistakes that are too large for the linearised equations
 * are undone one by one, by {@link Trials}. The rest are then found in one adjustment, by {@link LinearSearch}.
 */
public final class Diagnosis {
    private static final int MOST_LARGE = 6;

    /** With more observations than this, each trial takes seconds, so only one large mistake is tried. */
    private static final int LARGE_NETWORK = 20_000;

    /** If more than this share of the observations is grossly off, the cause is something that they share. */
    private static final double MOST_BLUNDERS = 0.25;

    /** The faults explain nothing if sigma0 is still above this when all of them are allowed for. */
    private static final double STILL_GROSS = 10;

    /** The chance that the rest of a sound survey is called bad, once its faults are allowed for. */
    private static final double REST_LEVEL = 1e-3;

    /** A mistake below this many sigmas is too small to be put down to a wrong id, or to be undone by a trial. */
    private static final double LARGE_SIGMAS = 7;

    /** A height that is off by less than this many metres may as well be refraction, or the aim at the prism. */
    private static final double LIKE_REFRACTION = 0.005;

    public final Fit fit;

    /** The faults, the largest first. There are none if the fit is sound, or if nothing explains it. */
    public final List<Fault> faults = new ArrayList<>();

    /** The faults that were too large to linearise. There may be no solution until they are undone. */
    public final List<Fault> large = new ArrayList<>();

    private final double confidence;
    private final boolean sigmasTrusted;
    private final Progress progress;

    /** The fit with the large mistakes undone. */
    private Fit amended;

    private @Nullable Reliability reliability;
    private @Nullable LinearSearch search;

    public Diagnosis(Fit fit, double confidence, boolean sigmasTrusted, Progress progress) {
        this.fit = fit;
        this.confidence = confidence;
        this.sigmasTrusted = sigmasTrusted;
        this.progress = progress;
        amended = fit;
        adopt(fit);
        LinearSearch first = search;

        int most = fit.network().observations().size() > LARGE_NETWORK ? 1 : MOST_LARGE;
        while (large.size() < most && (!isSettled() || suggestsAnId()) && undoTheLargest()) {
            progress.reached((double) large.size() / MOST_LARGE);
        }
        if (!isSettled()) {
            dropGrossErrors();
        }
        if (large.size() > 1 && large.size() <= MOST_LARGE && isSettled()) {
            testEachAgain();
        }
        if (!explains()) {
            large.clear();
            amended = fit;
            search = first;
        }
        if (explains()) {
            faults.addAll(large);
            faults.addAll(requireNonNull(search).faults);
        }
    }

    private void adopt(Fit next) {
        amended = next;
        search = null;
        if (next.isSolved()) {
            var checks = new Reliability(next);
            reliability = next.equals(fit) ? checks : reliability;
            search = new LinearSearch(next, checks, new OutlierTest(checks, confidence, sigmasTrusted));
        }
    }

    private boolean explains() {
        return search != null && search.rest.sum <= STILL_GROSS * STILL_GROSS * Math.max(1, search.rest.freedom);
    }

    private boolean isSettled() {
        return explains() && requireNonNull(search).isLinearEnough();
    }

    /** Whether a suspect reading would fit another point. Only a trial can test that, as an id has no column. */
    private boolean suggestsAnId() {
        List<Fault> found = requireNonNull(search).faults;
        if (found.isEmpty() || found.size() > MOST_LARGE) {
            return false;
        }
        var others = new IdCandidates(amended, search.coordinates());
        return found.stream()
                .filter(fault -> fault.sigmas() > LARGE_SIGMAS)
                .flatMap(fault -> fault.rivals().stream().limit(MOST_LARGE))
                .anyMatch(rival -> rival.hypothesis() instanceof ReadingMistake readings
                        && !others.forReadings(readings.rows(), List.of()).isEmpty());
    }

    private boolean undoTheLargest() {
        List<Trials.Trial> rivals = Trials.compare(amended, amended.coordinates(), progress);
        if (rivals.isEmpty() || !standsOut(rivals.get(0), amended)) {
            return false;
        }
        large.add(faultOf(rivals, large.isEmpty() && rivals.get(0).fit().isPlausible()));
        adopt(rivals.get(0).fit());
        return true;
    }

    /** Any extra unknown improves a bad fit a little. Only a real mistake improves it far more than that. */
    private static boolean standsOut(Trials.Trial trial, Fit before) {
        HypothesisScore score = trial.score();
        int freedom = trial.fit().degreesOfFreedom();
        double share = Math.max(1, score.rank()) * score.rest() / Math.max(1, freedom);
        return (trial.fit().isPlausible() && !before.isSolved())
                || score.explained() > Math.max(LARGE_SIGMAS * LARGE_SIGMAS, (freedom > 10 ? 10 : 1) * share);
    }

    private static Fault faultOf(List<Trials.Trial> rivals, boolean testedAlone) {
        List<double[]> solutions =
                rivals.stream().map(trial -> trial.fit().coordinates()).toList();
        return new Fault(rivals.stream().map(Trials.Trial::score).toList(), solutions::get, testedAlone);
    }

    /**
     * If there are more gross errors than can be tried, they are all taken as blunders, provided that the fit without
     * them is sound.
     */
    private void dropGrossErrors() {
        Fit robust = RobustFit.ignoringGrossErrors(amended, progress);
        int[] gross = robust.grossErrors().stream()
                .filter(row -> amended.weights().factors[row] > 0)
                .toArray();
        if (gross.length == 0
                || gross.length >= MOST_BLUNDERS * amended.weights().used()) {
            return;
        }
        Optional<Fit> without = Amendment.of(amended).without(gross).solveFrom(robust.coordinates(), progress);
        without.filter(Fit::isPlausible).ifPresent(sound -> {
            for (int row : gross) {
                double sigmas = sound.equations().misclosures[row] / sound.weights().sigmas[row];
                var blunder = HypothesisScore.ofReading(row, sigmas, sigmas * sigmas, sound.sumOfSquares());
                large.add(new Fault(List.of(blunder), rival -> sound.coordinates(), false));
            }
            adopt(sound);
        });
    }

    /** Each mistake was chosen while the others were still in the data, so test each again with those removed. */
    private void testEachAgain() {
        for (int k = 0; k < large.size(); k++) {
            Fault fault = large.remove(k);
            Optional<Fit> others = undoing(large, amended.coordinates());
            if (others.filter(this::isAsGood).isPresent()) {
                amended = others.get();
                k--;
                continue;
            }
            List<Trials.Trial> rivals = others.map(without -> Trials.compare(without, amended.coordinates(), progress))
                    .orElse(List.of());
            boolean asGood = !rivals.isEmpty() && isAsGood(rivals.get(0).fit());
            large.add(k, asGood ? faultOf(rivals, true) : fault);
            amended = asGood ? rivals.get(0).fit() : amended;
        }
        adopt(amended);
    }

    private boolean isAsGood(Fit other) {
        return other.isSolved() && other.sumOfSquares() < amended.sumOfSquares() + LARGE_SIGMAS * LARGE_SIGMAS;
    }

    /** The fit with some faults undone, each according to its likeliest cause, from a start. */
    private Optional<Fit> undoing(List<Fault> some, double[] start) {
        Amendment amendment = Amendment.of(fit);
        for (Fault fault : some) {
            amendment =
                    fault.winner().hypothesis().undo(amendment, fault.winner().sizes());
        }
        return amendment.solveFrom(start, progress);
    }

    /** The solution with some faults undone; empty if there is none. */
    public Optional<Fit> solvedWithout(List<Fault> some) {
        return undoing(some, coordinates()).filter(Fit::isSolved);
    }

    /** Where the points lie with every fault undone. */
    public double[] coordinates() {
        return search == null || faults.isEmpty() ? amended.coordinates() : search.coordinates();
    }

    /** Whether the fit is grossly wrong, for no cause that was found. */
    public boolean hasNoKnownCause() {
        return !explains();
    }

    /**
     * Returns the sigma0 that is left with every fault allowed for, or 1 if that passes its test. Where the faults do
     * not explain the fit, it returns {@link #STILL_GROSS}.
     */
    public double unexplained() {
        if (search == null || !explains()) {
            return STILL_GROSS;
        }
        Evidence rest = search.rest;
        return Math.sqrt(HypothesisScore.varianceOf(rest.sum, rest.freedom, REST_LEVEL));
    }

    /** Whether enough redundancy is left to show that the faults explain the survey, and do not just use it up. */
    public boolean isOverdetermined() {
        return requireNonNull(search).rest.freedom >= 2 * (faults.size() - 1);
    }

    /** A cause is certain if it has no rival, chance does not explain it, and the rest of the survey passes. */
    public boolean isCertain(Fault fault) {
        return fault.rivals().size() == 1
                && !(fault.winner().hypothesis() instanceof HeightMistake
                        && Math.abs(fault.winner().sizes()[0]) < LIKE_REFRACTION)
                && fault.testedAlone()
                && isOverdetermined()
                && unexplained() == 1
                && requireNonNull(search).test.isBeyondChance(fault.winner());
    }

    /** The outliers that were not diagnosed, because there were too many. */
    public BitSet undiagnosed() {
        return search == null ? new BitSet() : search.undiagnosed;
    }

    /** The reliability of the fit as it was given. That fit must be solved. */
    public Reliability reliability() {
        return requireNonNull(reliability);
    }
}
