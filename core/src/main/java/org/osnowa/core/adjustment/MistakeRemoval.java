package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.osnowa.core.adjustment.AdjustmentCodes.Excluded;
import org.osnowa.core.adjustment.AdjustmentCodes.GrossErrors;
import org.osnowa.core.adjustment.AdjustmentCodes.NoConvergence;
import org.osnowa.core.adjustment.AdjustmentSettings.Outliers;
import org.osnowa.core.determinacy.Determinacy;
import org.osnowa.core.determinacy.UndeterminedPartException;
import org.osnowa.core.diagnosis.Diagnosis;
import org.osnowa.core.diagnosis.Fault;
import org.osnowa.core.diagnosis.MistakeFindings;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.RobustFit;
import org.osnowa.core.fit.VarianceComponents;
import org.osnowa.core.mistake.Amendment;
import org.osnowa.core.mistake.CircleMistake;
import org.osnowa.core.mistake.ControlMistake;
import org.osnowa.core.mistake.HeightMistake;
import org.osnowa.core.mistake.Hypothesis;
import org.osnowa.core.mistake.MistakeCodes.Remedy;
import org.osnowa.core.mistake.MistakeKind.Extent;
import org.osnowa.core.mistake.ReadingMistake;
import org.osnowa.core.network.Network;
import org.osnowa.core.progress.Progress;

/**
 * Removes a survey's mistakes as far as the settings allow. A reading is left out only if it is wrong whichever rival
 * cause is true, so a good reading is never dropped for a mistake that it shares with others.
 */
final class MistakeRemoval {
    private static final int MOST_PASSES = 20;

    /** One thing to do about a fault. */
    private record Step(Fault fault, Hypothesis undone, Remedy remedy) {}

    /** These say which mistakes were found, and what was done about each. */
    final List<Finding> findings = new ArrayList<>();

    /** The faults that are still in the result, or were undone on a guess, each with its leading finding. */
    final Map<Fault, Statement> unresolved = new LinkedHashMap<>();

    /** The diagnosis of the result. */
    Diagnosis diagnosis;

    private final AdjustmentSettings settings;
    private final boolean isResult;
    private final Progress progress;

    /**
     * The fit need not have converged.
     *
     * @param isResult whether the outcome is the result; if not, nothing is said to have been done
     */
    MistakeRemoval(Fit fit, AdjustmentSettings settings, boolean isResult, Progress progress)
            throws UndeterminedPartException {
        this.isResult = isResult;
        this.settings = settings;
        this.progress = progress;
        diagnosis = new Diagnosis(fit, settings.confidence(), settings.aPriori(), progress);
        for (int pass = 0; pass < MOST_PASSES && apply(steps()); pass++) {
            progress.reached(pass / (pass + 1.0));
        }
        if (!diagnosis.fit.isSolved()) {
            assumeTheLikeliest();
        }
        if (settings.outliers() == Outliers.ROBUST) {
            reweigh();
        }
        if (settings.varianceComponents()) {
            diagnose(VarianceComponents.estimate(diagnosis.fit, progress));
        }
        reportTheRest();
    }

    private void diagnose(Fit fit) {
        diagnosis = new Diagnosis(fit, settings.confidence(), settings.aPriori(), progress);
    }

    private List<Step> steps() {
        boolean mayChange = settings.outliers() != Outliers.FLAG || !diagnosis.fit.isSolved();
        if (!mayChange || diagnosis.faults.isEmpty() || !diagnosis.isOverdetermined()) {
            return List.of();
        }
        List<Fault> faults = settings.outliers() == Outliers.FLAG ? diagnosis.large : diagnosis.faults;
        return faults.stream()
                .filter(fault -> !isLeftToRobustWeights(fault))
                .flatMap(fault -> stepFor(fault).stream())
                .toList();
    }

    /** The robust estimator deals with small blunders by their weights. */
    private boolean isLeftToRobustWeights(Fault fault) {
        return settings.outliers() == Outliers.ROBUST
                && fault.sigmas() < RobustFit.NO_WEIGHT
                && stepFor(fault).filter(step -> step.remedy == Remedy.LEFT_OUT).isPresent();
    }

    private Optional<Step> stepFor(Fault fault) {
        List<Hypothesis> rivals = fault.hypotheses();
        Optional<int[]> wrong =
                rivals.stream().filter(Hypothesis::blamesItsRows).findFirst().map(Hypothesis::rows);
        if (wrong.isPresent() && rivals.stream().allMatch(rival -> isRemovedWith(rival, wrong.get()))) {
            return Optional.of(new Step(fault, new ReadingMistake(wrong.get()), Remedy.LEFT_OUT));
        }
        for (Hypothesis rival : rivals) {
            // A circle is set anew by going back to a backsight. Starting a new set-up there loses no reading.
            if (rival instanceof CircleMistake circle
                    && (rivals.size() == 1
                            || (circle.reoriented()
                                    && rivals.stream()
                                            .allMatch(other ->
                                                    other.equals(rival) || isRemovedWith(other, circle.rows()[0]))))) {
                return Optional.of(new Step(fault, circle, Remedy.NEW_SETUP));
            }
        }
        if (rivals.size() <= 2 && rivals.stream().allMatch(HeightMistake.class::isInstance) && fault.testedAlone()) {
            // Whichever height is corrected, the rest comes out the same. Only that point's height stays in doubt.
            return Optional.of(new Step(fault, rivals.get(0), Remedy.ASSUMED));
        }
        return rivals.get(0) instanceof ControlMistake control && diagnosis.isCertain(fault)
                ? Optional.of(new Step(fault, control, Remedy.CONTROL_FREED))
                : Optional.empty();
    }

    /** Whether leaving some readings out does away with a mistake. */
    private boolean isRemovedWith(Hypothesis rival, int... leftOut) {
        Network network = diagnosis.fit.network();
        IntPredicate gone = row -> Arrays.stream(leftOut).anyMatch(out -> out == row);
        IntPredicate sameSight = row -> network.station(row) == network.station(leftOut[0])
                && network.target(row) == network.target(leftOut[0]);
        return !(rival instanceof CircleMistake)
                && Arrays.stream(rival.rows())
                        .allMatch(rival.kind().extent == Extent.SIGHT_END ? gone.or(sameSight) : gone);
    }

    /** Takes all steps at once. If the network then has no solution, it takes the first single step that leaves one. */
    private boolean apply(List<Step> steps) {
        List<List<Step>> choices = new ArrayList<>(steps.isEmpty() ? List.of() : List.of(steps));
        steps.stream().filter(step -> steps.size() > 1).limit(MOST_PASSES).forEach(step -> choices.add(List.of(step)));
        for (List<Step> chosen : choices) {
            Amendment amendment = Amendment.of(diagnosis.fit);
            for (Step step : chosen) {
                amendment = step.undone.undo(amendment, step.fault.winner().sizes());
            }
            Optional<Fit> next = amendment
                    .solveFrom(diagnosis.coordinates(), progress)
                    .filter(amended -> amended.isSolved() && amended.datum().defect == diagnosis.fit.datum().defect);
            if (next.isPresent()) {
                chosen.forEach(step -> report(step.fault, step.remedy));
                diagnose(next.get());
                return true;
            }
        }
        return false;
    }

    private void report(Fault fault, Remedy done) {
        Remedy remedy = isResult ? done : Remedy.NONE;
        boolean removable = isResult
                && remedy == Remedy.NONE
                && settings.outliers() == Outliers.FLAG
                && diagnosis.isOverdetermined()
                && stepFor(fault).filter(step -> step.remedy == Remedy.LEFT_OUT).isPresent();
        List<Finding> causes = MistakeFindings.of(diagnosis, fault, remedy, removable);
        findings.addAll(causes);
        if (remedy == Remedy.NONE || remedy == Remedy.ASSUMED || remedy == Remedy.NEW_SETUP) {
            unresolved.put(fault, causes.get(0).statement());
        }
    }

    /** Where least squares finds no solution, the result rests on the likeliest cause, if that is a local one. */
    private void assumeTheLikeliest() throws UndeterminedPartException {
        List<Fault> large = diagnosis.large;
        if (large.isEmpty()) {
            throw Determinacy.unsettled(
                    diagnosis.fit, new NoConvergence(List.of(), MistakeFindings.worst(diagnosis.fit, progress)));
        }
        List<Statement> causes = large.stream()
                .map(fault -> MistakeFindings.of(diagnosis, fault, Remedy.REFUSED, false)
                        .get(0))
                .map(Finding::statement)
                .toList();
        boolean local = large.stream().noneMatch(fault -> fault.extent() == Extent.SURVEY);
        Optional<Fit> assumed = local ? diagnosis.solvedWithout(large) : Optional.empty();
        if (assumed.isEmpty()) {
            throw new UnsolvableException(new NoConvergence(causes, List.of()));
        }
        large.forEach(fault -> report(fault, Remedy.ASSUMED));
        diagnose(assumed.get());
    }

    /** Finds robust weights with the remaining mistakes undone. Otherwise the weights would hide those mistakes. */
    private void reweigh() {
        Fit fit = diagnosis.fit;
        List<Fault> remaining = diagnosis.faults.stream()
                .filter(fault -> !isLeftToRobustWeights(fault))
                .toList();
        Optional<Fit> sound = remaining.isEmpty() ? Optional.of(fit) : diagnosis.solvedWithout(remaining);
        if (sound.isPresent() && !diagnosis.hasNoKnownCause()) {
            double[] found = RobustFit.estimate(sound.get(), settings.aPriori(), progress)
                    .weights()
                    .factors;
            double[] factors = new double[found.length];
            Arrays.setAll(
                    factors, row -> sound.get().weights().factors[row] == 0 ? fit.weights().factors[row] : found[row]);
            Fit next = fit.reweighted(fit.weights().withFactors(factors), progress);
            if (next.isSolved()) {
                next.worstFirst(row -> fit.weights().factors[row] > 0 && next.weights().factors[row] == 0)
                        .forEach(row -> findings.add(
                                Finding.of(new Excluded(MistakeFindings.misfit(next, row), next.sigmasOff(row)))));
                diagnose(next);
            }
        }
    }

    private void reportTheRest() {
        diagnosis.faults.forEach(fault -> report(fault, Remedy.NONE));
        if (diagnosis.hasNoKnownCause() && !diagnosis.fit.isPlausible()) {
            findings.add(Finding.of(new GrossErrors(MistakeFindings.worst(diagnosis.fit, progress))));
        }
    }

    /** Returns the readings that are, or may be, wrong in themselves. A good reading that shares a mistake is not among them. */
    BitSet outliers() {
        var outliers = (BitSet) diagnosis.undiagnosed().clone();
        diagnosis.faults.stream()
                .flatMap(fault -> fault.hypotheses().stream())
                .filter(Hypothesis::blamesItsRows)
                .flatMapToInt(hypothesis -> Arrays.stream(hypothesis.rows()))
                .forEach(outliers::set);
        return outliers;
    }
}
