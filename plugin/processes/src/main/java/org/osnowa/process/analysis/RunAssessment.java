package org.osnowa.process.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.determinacy.DeterminacyCodes.LeftOut;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.reference.SeriesCodes.EpochSetAside;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.AnalysisCodes.EpochLeftOut;
import org.osnowa.process.analysis.AnalysisCodes.Moved;
import org.osnowa.process.analysis.AnalysisCodes.RunVerdict;
import org.osnowa.process.analysis.AnalysisCodes.Share;
import org.osnowa.process.input.InputCodes.Unobserved;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.words.Notation;

/** Gathers the verdicts on a run's points and parcels, and from them and its warnings makes that on the run. */
final class RunAssessment {
    private final List<Finding> findings;
    private final Map<String, Verdict> epochs = new HashMap<>();
    private final Map<String, Verdict> points = new HashMap<>();
    private final Map<String, Verdict> parcels = new HashMap<>();
    private int readingsLeftOut;
    private @Nullable Moved moved;

    /** The list of findings is the run's own, so later findings count too. */
    RunAssessment(List<Finding> findings) {
        this.findings = findings;
    }

    /**
     * Completes the assessment of an epoch's points, and counts their verdicts. Control is not what was asked about, and
     * counts only where it is doubtful or fails.
     *
     * @param said the epoch's own findings
     * @param confirmed the points that an independent check agrees with
     */
    Assessment addAdjusted(
            String epoch,
            AdjustedNetwork adjusted,
            List<Finding> said,
            List<String> confirmed,
            IntPredicate overTolerance) {
        Map<String, Integer> index = adjusted.cofactors().index();
        Assessment assessment = adjusted.assessment()
                .withWarnings(findings.stream()
                        .filter(finding -> finding.epochs().isEmpty())
                        .toList())
                .withWarnings(said)
                .confirming(confirmed)
                .failing(index.values().stream()
                        .filter(overTolerance::test)
                        .map(adjusted.network()::id)
                        .toList());
        addEpoch(epoch, Verdict.PASSED);
        index.forEach((id, point) -> {
            Verdict verdict = assessment.verdict(id);
            if (verdict.compareTo(Verdict.DOUBTFUL) >= 0 || !adjusted.network().isControlPoint(point)) {
                points.merge(id, verdict, Verdict::or);
                addEpoch(epoch, verdict);
            }
        });
        readingsLeftOut += adjusted.residuals().size() - adjusted.statistics().observations();
        return assessment;
    }

    void addParcel(String epoch, String id, Verdict verdict) {
        parcels.merge(id, verdict, Verdict::or);
        addEpoch(epoch, verdict);
    }

    void addEpoch(String epoch, Verdict verdict) {
        epochs.merge(epoch, verdict, Verdict::or);
    }

    /** Puts the latest movement beside the verdict, so that "passed" is not read as "nothing moved". */
    void headline(Moved latest) {
        moved = latest;
    }

    /** Writes each epoch's verdict into the summary, and returns the run's. */
    RunVerdict conclude(List<FitLayers.SummaryRow> summary) {
        Set<String> pointsLeftOut = new HashSet<>();
        Set<List<String>> epochsLeftOut = new HashSet<>();
        int readings = readingsLeftOut;
        for (Finding finding : findings) {
            if (finding.castsDoubt()) {
                List.copyOf(finding.epochs().isEmpty() ? epochs.keySet() : finding.epochs())
                        .forEach(epoch -> addEpoch(epoch, Verdict.DOUBTFUL));
            }
            if (finding.statement() instanceof LeftOut leftOut) {
                pointsLeftOut.addAll(leftOut.points().ids());
                readings +=
                        leftOut.points().ids().isEmpty() ? leftOut.readings().size() : 0;
            } else if (finding.statement() instanceof Unobserved) {
                pointsLeftOut.addAll(finding.subject().marked());
            } else if (finding.statement() instanceof EpochLeftOut || finding.statement() instanceof EpochSetAside) {
                epochsLeftOut.add(finding.epochs());
            }
        }
        summary.forEach(
                row -> row.with(Column.VERDICT, Notation.word(epochs.getOrDefault(row.epoch(), Verdict.UNCHECKED))));
        return new RunVerdict(
                epochs.values().stream().reduce(Verdict.PASSED, Verdict::or),
                shares(points),
                shares(parcels),
                epochsLeftOut.size(),
                pointsLeftOut.size(),
                readings,
                moved,
                findings.stream().anyMatch(finding -> finding.level() == Finding.Level.WARNING));
    }

    /** How many have each verdict, the worst verdict first. */
    private static List<Share> shares(Map<String, Verdict> verdicts) {
        Map<Verdict, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        verdicts.values().forEach(verdict -> counts.merge(verdict, 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> new Share(count.getValue(), count.getKey()))
                .toList();
    }
}
