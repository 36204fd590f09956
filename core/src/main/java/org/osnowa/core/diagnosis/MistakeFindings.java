package org.osnowa.core.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.RobustFit;
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.mistake.MistakeCodes.Inquiry;
import org.osnowa.core.mistake.MistakeCodes.Misfit;
import org.osnowa.core.mistake.MistakeCodes.Remedy;
import org.osnowa.core.mistake.MistakeCodes.Standing;
import org.osnowa.core.mistake.MistakeKind;
import org.osnowa.core.mistake.ReadingMistake;
import org.osnowa.core.network.Observation;
import org.osnowa.core.progress.Progress;

/** Turns a diagnosis into findings. */
public final class MistakeFindings {
    /**
     * Where this many readings fit equally well, all rivals are listed among them. A finding of its own would make
     * one rival look likelier than it is.
     */
    private static final int TOO_MANY_TO_TELL = 5;

    private static final int MOST_MISFITS = 20;

    private MistakeFindings() {}

    /**
     * One finding for each kind of cause that a fault could have, the likeliest first.
     *
     * @param removable whether to say that snooping would leave the reading out
     */
    public static List<Finding> of(Diagnosis diagnosis, Fault fault, Remedy remedy, boolean removable) {
        long readings = fault.hypotheses().stream()
                .filter(ReadingMistake.class::isInstance)
                .count();
        Map<MistakeKind, List<Statement>> suspects = new LinkedHashMap<>();
        for (HypothesisScore rival : fault.rivals()) {
            MistakeKind kind = readings < TOO_MANY_TO_TELL ? rival.hypothesis().kind() : MistakeKind.READING;
            suspects.computeIfAbsent(kind, first -> new ArrayList<>())
                    .add(rival.hypothesis().describe(diagnosis.fit, rival));
        }
        Standing standing = fault.rivals().size() > 1
                ? Standing.AMONG_RIVALS
                : diagnosis.isCertain(fault) ? Standing.CERTAIN : Standing.LIKELY;
        List<Statement> others =
                suspects.values().stream().skip(1).flatMap(List::stream).toList();
        List<Finding> findings = new ArrayList<>();
        suspects.forEach((kind, ofKind) -> {
            Inquiry found = findings.isEmpty()
                    ? new Inquiry(standing, ofKind, others, fault.sigmas(), remedy)
                    : new Inquiry(Standing.RIVAL, ofKind, List.of(), fault.sigmas(), remedy);
            findings.add(Finding.of(kind.finding(found, removable)));
        });
        return findings;
    }

    /** The readings that are farthest off a solution that gross errors do not distort. */
    public static List<Misfit> worst(Fit fit, Progress progress) {
        Fit robust = RobustFit.ignoringGrossErrors(fit, progress);
        boolean anyGross = !robust.grossErrors().isEmpty();
        return robust.worstFirst(row -> !anyGross || robust.sigmasOff(row) > Fit.GROSS)
                .limit(MOST_MISFITS)
                .map(row -> misfit(robust, row))
                .toList();
    }

    /** A reading, with how far it is off a fit. */
    public static Misfit misfit(Fit fit, int row) {
        Observation reading = fit.network().observation(row);
        return new Misfit(reading.reading(), reading.off(fit.equations().misclosures[row]));
    }
}
