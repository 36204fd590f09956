package org.osnowa.core.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.fit.RobustFit;
import org.osnowa.core.mistake.Amendment;
import org.osnowa.core.mistake.ControlMistake;
import org.osnowa.core.mistake.Hypotheses;
import org.osnowa.core.mistake.Hypothesis;
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.mistake.IdCandidates;
import org.osnowa.core.mistake.MistakeKind;
import org.osnowa.core.mistake.ReadingGroups;
import org.osnowa.core.mistake.ReadingMistake;
import org.osnowa.core.mistake.ScaleMistake;
import org.osnowa.core.network.Network;
import org.osnowa.core.progress.Progress;

/**
 * Tests mistakes that are too large to linearise, by undoing each and adjusting again. The linear statistics only
 * propose what to try. They are taken at the least-squares solution and, if that fails, at a robust one.
 */
final class Trials {
    /** A comparison may make this many trials divided by the number of observations, within the next two limits. */
    private static final int WORK = 40_000;

    private static final int FEWEST = 4;
    private static final int MOST = 80;

    /** A hypothesis is tried if it seems to explain this share of what the best one does. */
    private static final double PROMISING = 0.3;

    /** With this little redundancy the linear statistics say nothing, so every proposal is tried. */
    private static final int LITTLE_FREEDOM = 5;

    private static final int SIZING_ROUNDS = 5;
    private static final double CLEAR_GAIN = 0.9;

    /** A reading that is left out is wrong beyond doubt if it misses by this many sigmas. */
    private static final double FAR_OFF = 10;

    /** A hypothesis, and the fit with it undone. */
    record Trial(HypothesisScore score, Fit fit) {}

    private record Key(MistakeKind kind, List<Integer> rows, int variant) {}

    private final Fit base;
    private final Progress progress;
    private final int most;
    private final List<int[]> pointings;
    private final List<Trial> trials = new ArrayList<>();
    private final Set<Key> tried = new HashSet<>();

    private Trials(Fit base, Progress progress) {
        this.base = base;
        this.progress = progress;
        most = Math.max(
                FEWEST, Math.min(MOST, WORK / base.network().observations().size()));
        pointings = ReadingGroups.pointings(base.network());
    }

    /**
     * The best explanation of a bad fit, and its rivals; none if no usual mistake could be undone.
     *
     * @param likely where the points probably lie
     */
    static List<Trial> compare(Fit base, double[] likely, Progress progress) {
        var trials = new Trials(base, progress);
        trials.tryAt(likely);
        if (!trials.hasSucceeded()) {
            trials.tryAt(RobustFit.ignoringGrossErrors(base, progress).coordinates());
        }
        if (!trials.hasSucceeded() || trials.isSmallNetwork()) {
            Hypotheses.withoutSize(base.network())
                    .forEach(hypothesis -> trials.attempt(hypothesis, new double[0], likely));
        }
        return trials.closest();
    }

    private boolean isSmallNetwork() {
        return most >= MOST / 4;
    }

    private boolean hasSucceeded() {
        return trials.stream().anyMatch(trial -> trial.fit.isPlausible() || isClearGain(trial.fit));
    }

    /**
     * In a large network trials are slow, so one that clearly improves the fit is enough, although other mistakes may
     * remain.
     */
    private boolean isClearGain(Fit undone) {
        return !isSmallNetwork() && undone.isSolved() && undone.sumOfSquares() < CLEAR_GAIN * base.sumOfSquares();
    }

    private void tryAt(double[] coordinates) {
        Fit linearised = Amendment.of(base).linearisedAt(coordinates);
        var evidence = new Evidence(linearised, new Reliability(linearised).checkWeight);
        var shortlist = new Shortlist(evidence, true);
        List<HypothesisScore> proposed =
                new ArrayList<>(shortlist.score(evidence, 1e-3 * evidence.sum / Math.max(1, evidence.freedom)));
        proposed.sort(Comparator.comparingDouble(HypothesisScore::rest));
        proposed.stream()
                .filter(score -> evidence.freedom <= LITTLE_FREEDOM
                        || score.explained() > PROMISING * proposed.get(0).explained())
                .limit(most)
                .forEach(score -> attempt(score.hypothesis(), score.sizes(), coordinates));
        BitSet gross = linearised.grossErrors();
        Comparator<int[]> grossest = Comparator.comparingDouble(rows -> -share(gross, rows));
        if (!hasSucceeded()) {
            // The linear statistics miss a control point that is kilometres off, so try those with gross residuals.
            shortlist.shared.stream()
                    .filter(control -> control instanceof ControlMistake && share(gross, control.rows()) > 0)
                    .sorted(Comparator.comparing(Hypothesis::rows, grossest))
                    .limit(Math.max(FEWEST, most / 4))
                    .forEach(control -> attempt(control, new double[2], coordinates));
        }
        Network network = base.network();
        var others = new IdCandidates(base, coordinates);
        IntPredicate inPlane =
                row -> network.type(row).seesPlane() && !network.type(row).isCoordinate();
        ReadingGroups.by(network, inPlane, network::station).stream()
                .flatMap(station -> withItsSetups(network, station))
                .filter(rows -> rows.length > 2 && share(gross, rows) > 0)
                .sorted(grossest)
                .limit(FEWEST)
                .flatMap(rows -> others.forSetup(rows).stream())
                .forEach(otherId -> attempt(otherId, new double[0], coordinates));
    }

    /**
     * A station's rows, and each part of them that may be a set-up on another point: an unbroken run of rows, or a
     * named set-up.
     */
    private static Stream<int[]> withItsSetups(Network network, int[] station) {
        List<int[]> parts = new ArrayList<>(ReadingGroups.split(
                station, row -> network.observation(row).sight().setup()));
        for (int from = 0, to = 1; to <= station.length; to++) {
            if (to == station.length || station[to] > station[to - 1] + 1) {
                parts.add(Arrays.copyOfRange(station, from, to));
                from = to;
            }
        }
        return Stream.concat(Stream.of(station), parts.stream().filter(rows -> rows.length < station.length));
    }

    private static double share(BitSet gross, int[] rows) {
        return (double) Arrays.stream(rows).filter(gross::get).count() / rows.length;
    }

    private void attempt(Hypothesis hypothesis, double[] guess, double[] start) {
        var key = new Key(
                hypothesis.kind(), Arrays.stream(hypothesis.rows()).boxed().toList(), hypothesis.variant());
        if (tried.contains(key)) {
            return;
        }
        Optional<Trial> trial = undo(hypothesis, guess, start);
        if (trial.filter(undone -> undone.fit.converged()).isPresent()) {
            tried.add(key);
        }
        trial.filter(Trials::isCredible).ifPresent(undone -> {
            trials.removeIf(earlier -> earlier.score.hypothesis().getClass() == hypothesis.getClass()
                    && !earlier.fit.converged()
                    && Arrays.equals(earlier.score.hypothesis().rows(), hypothesis.rows()));
            trials.add(undone);
        });
        trial.filter(undone -> undone.fit.sumOfSquares() < CLEAR_GAIN * base.sumOfSquares())
                .ifPresent(this::tryRelated);
    }

    /** A trial that helps shows where the points lie, and so suggests more exact causes. */
    private void tryRelated(Trial trial) {
        double[] found = trial.fit.coordinates();
        List<Hypothesis> otherIds = List.of();
        if (trial.score.hypothesis() instanceof ReadingMistake readings) {
            int[] off = farOff(trial.score);
            if (off.length > 0 && off.length < readings.rows().length) {
                // Only the wrong repeats of a sight are suspected.
                attempt(new ReadingMistake(off), new double[off.length], found);
            }
            otherIds = new IdCandidates(base, found).forReadings(readings.rows(), pointings);
        } else if (trial.score.hypothesis() instanceof ControlMistake control) {
            otherIds = new IdCandidates(base, found).forControl(control, found);
        }
        otherIds.forEach(otherId -> attempt(otherId, new double[0], found));
    }

    private static int[] farOff(HypothesisScore readings) {
        int[] rows = readings.hypothesis().rows();
        return IntStream.range(0, rows.length)
                .filter(k -> Math.abs(readings.sizes()[k]) > FAR_OFF)
                .map(k -> rows[k])
                .toArray();
    }

    private static boolean isCredible(Trial trial) {
        HypothesisScore score = trial.score;
        if (score.hypothesis() instanceof ReadingMistake && score.sizes().length > 1) {
            return farOff(score).length > 1;
        }
        return score.hypothesis().admits(score.sizes());
    }

    private Optional<Trial> undo(Hypothesis hypothesis, double[] guess, double[] start) {
        double[] sizes = guess.clone();
        Amendment amended = hypothesis.undo(Amendment.of(base), sizes);
        Fit fit = amended.solveFrom(start, progress).orElse(null);
        if (fit == null
                || (!fit.isPlausible()
                        && (isSmallNetwork() || (!fit.converged() && sizes.length != 1 && !hasSucceeded())))) {
            Fit first = fit;
            fit = amended.solveAfresh(start, progress)
                    .filter(afresh -> first == null || afresh.isBetterThan(first))
                    .orElse(first);
        }
        boolean sized =
                sizes.length > 0 && (fit == null || hypothesis.sizesIn(fit).isEmpty());
        for (int round = 0; sized && fit != null && round < SIZING_ROUNDS; round++) {
            Optional<HypothesisScore> more =
                    new Evidence(fit, new double[0]).score(hypothesis).filter(score -> score.explained() > 0.01);
            if (more.isEmpty()) {
                break;
            }
            sizes[0] += more.get().sizes()[0] * (hypothesis instanceof ScaleMistake ? 1 - sizes[0] : 1);
            fit = hypothesis
                    .undo(Amendment.of(base), sizes)
                    .solveFrom(fit.coordinates(), progress)
                    .orElse(null);
        }
        // A control point that only one reading reaches is undetermined once it is freed, but it is still a suspect.
        if (fit == null || fit.factor().pinned().length > (hypothesis instanceof ControlMistake ? 1 : 0)) {
            return Optional.empty();
        }
        int freed =
                base.degreesOfFreedom() - fit.degreesOfFreedom() - fit.factor().pinned().length;
        int rank = sized ? 1 : sizes.length == 0 ? 0 : freed;
        double explained = Math.max(0, base.sumOfSquares() - fit.sumOfSquares());
        double[] strengths = new double[Math.max(0, rank)];
        Arrays.fill(strengths, explained);
        double[] found = hypothesis.sizesIn(fit).orElse(sizes);
        var score = new HypothesisScore(hypothesis, found, explained, fit.sumOfSquares(), rank, strengths);
        return Optional.of(new Trial(score, fit));
    }

    /** The best trial whose fit is regular, so that the search can go on from it, followed by its close rivals. */
    private List<Trial> closest() {
        List<Trial> regular =
                trials.stream().filter(trial -> trial.fit.isRegular()).toList();
        if (regular.isEmpty()) {
            return List.of();
        }
        Trial bestFitting = Collections.min(regular, Comparator.comparingDouble(trial -> trial.score.rest()));
        double variance = HypothesisScore.varianceOf(bestFitting.score.rest(), bestFitting.fit.degreesOfFreedom());
        Comparator<Trial> ranking = Comparator.comparing(
                Trial::score, HypothesisScore.ranking(trials.stream().map(Trial::score), variance));
        Trial winner = Collections.min(regular, ranking);
        Stream<Trial> rivals =
                trials.stream().sorted(ranking).filter(trial -> trial.score.rivals(winner.score, variance));
        return Stream.concat(Stream.of(winner), rivals).toList();
    }
}
