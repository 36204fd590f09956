package org.osnowa.process.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.determinacy.DeterminacyCodes.LeftOut;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.mistake.MistakeCodes;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.reference.SeriesCodes.EpochSetAside;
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

    /** The findings are the run's, and go on growing. */
    RunAssessment(List<Finding> findings) {
        this.findings = findings;
    }

    /**
     * The verdict on each point of an epoch, by id, short of any tolerance.
     *
     * @param said the epoch's own findings
     */
    Map<String, Verdict> ofPoints(AdjustedNetwork adjusted, List<Finding> said) {
        Set<String> touched = Stream.concat(
                        findings.stream().filter(finding -> finding.epochs().isEmpty()), said.stream())
                .filter(finding -> castsDoubt(finding) && !(finding.statement() instanceof MistakeCodes.Cause))
                .flatMap(finding -> finding.subject().marked().stream())
                .collect(Collectors.toSet());
        Map<String, Verdict> verdicts = new HashMap<>();
        adjusted.cofactors()
                .index()
                .forEach((id, point) -> verdicts.put(
                        id,
                        touched.contains(id)
                                ? Verdict.DOUBTFUL
                                : adjusted.trust().of(point)));
        readingsLeftOut += adjusted.residuals().size() - adjusted.statistics().observations();
        return verdicts;
    }

    /** The points that mistakes put in doubt, but for control that they name themselves. */
    static Optional<PointIds> inDoubt(AdjustedNetwork adjusted) {
        Network network = adjusted.network();
        int[] doubtful = adjusted.trust().doubtful().stream()
                .filter(point -> network.isObservedPoint(point) && !isControl(network, point))
                .toArray();
        return doubtful.length == 0 ? Optional.empty() : Optional.of(network.named(doubtful));
    }

    private static boolean isControl(Network network, int point) {
        return Axis.ALL.stream()
                .allMatch(axis -> !network.isObserved(axis.of(point)) || network.isControl(axis.of(point)));
    }

    private static boolean castsDoubt(Finding finding) {
        return finding.level() == Finding.Level.WARNING && finding.statement().castsDoubt();
    }

    /** Counts an epoch's final verdicts. Control is not what was asked about, and counts only where it is amiss. */
    void addPoints(String epoch, Network network, Map<String, Verdict> verdicts) {
        epochs.putIfAbsent(epoch, Verdict.PASSED);
        verdicts.forEach((id, verdict) -> {
            if (verdict.compareTo(Verdict.DOUBTFUL) >= 0 || !isControl(network, network.indexOf(id))) {
                points.merge(id, verdict, Verdict::or);
                addEpoch(epoch, verdict);
            }
        });
    }

    void addParcel(String epoch, String id, Verdict verdict) {
        parcels.merge(id, verdict, Verdict::or);
        addEpoch(epoch, verdict);
    }

    void addEpoch(String epoch, Verdict verdict) {
        epochs.merge(epoch, verdict, Verdict::or);
    }

    /** Puts the latest movement beside the verdict, lest "passed" be read as "nothing moved". */
    void headline(Moved latest) {
        moved = latest;
    }

    /** Writes each epoch's verdict into the summary, and returns the run's. */
    RunVerdict conclude(List<FitLayers.SummaryRow> summary) {
        Set<String> pointsLeftOut = new HashSet<>();
        int readings = readingsLeftOut;
        for (Finding finding : findings) {
            if (castsDoubt(finding)) {
                List.copyOf(finding.epochs().isEmpty() ? epochs.keySet() : finding.epochs())
                        .forEach(epoch -> addEpoch(epoch, Verdict.DOUBTFUL));
            }
            if (finding.statement() instanceof LeftOut || finding.statement() instanceof Unobserved) {
                pointsLeftOut.addAll(
                        finding.statement() instanceof LeftOut own
                                ? own.points().ids()
                                : finding.subject().marked());
                readings += finding.statement() instanceof LeftOut own
                                && own.points().ids().isEmpty()
                        ? own.readings().size()
                        : 0;
            }
        }
        summary.forEach(
                row -> row.with(Column.VERDICT, Notation.word(epochs.getOrDefault(row.epoch(), Verdict.UNCHECKED))));
        return new RunVerdict(
                epochs.values().stream().reduce(Verdict.PASSED, Verdict::or),
                shares(points),
                shares(parcels),
                (int) findings.stream()
                        .filter(finding -> finding.statement() instanceof EpochLeftOut
                                || finding.statement() instanceof EpochSetAside)
                        .map(Finding::epochs)
                        .distinct()
                        .count(),
                pointsLeftOut.size(),
                readings,
                moved,
                findings.stream().anyMatch(finding -> finding.level() == Finding.Level.WARNING));
    }

    /** The worst first. */
    private static List<Share> shares(Map<String, Verdict> verdicts) {
        Map<Verdict, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        verdicts.values().forEach(verdict -> counts.merge(verdict, 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> new Share(count.getValue(), count.getKey()))
                .toList();
    }
}
