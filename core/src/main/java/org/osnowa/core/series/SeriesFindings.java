package org.osnowa.core.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osnowa.core.congruence.DisplacementCodes.StableGroupFails;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.congruence.StableGroupFindings;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.motion.Change;
import org.osnowa.core.motion.PointMotion;
import org.osnowa.core.reference.ReferenceMovement;
import org.osnowa.core.reference.SeriesCodes.EpochsOdd;
import org.osnowa.core.reference.SeriesCodes.PointsCameBack;
import org.osnowa.core.reference.SeriesCodes.PointsScatter;
import org.osnowa.core.reference.SeriesCodes.ReferencesDrift;
import org.osnowa.core.reference.SeriesCodes.Slip;
import org.osnowa.core.reference.SeriesDatum;
import org.osnowa.core.reference.SeriesFrame;

/** Says what there is to doubt in a series: in its stable points, and in each point's own history. */
final class SeriesFindings {
    /** A point is reported as noisy only if its variances had to be multiplied by more than this. */
    private static final double LEAST_REPORTED_SCATTER = 2;

    private final SeriesFrame frame;
    private final List<Finding> findings = new ArrayList<>();

    private SeriesFindings(SeriesFrame frame) {
        this.frame = frame;
    }

    static List<Finding> of(SeriesFrame frame, List<ComparedPair> pairs, Statuses statuses) {
        var report = new SeriesFindings(frame);
        if (frame.groups.isEmpty()) {
            pairs.forEach(report::addOfPair);
            report.findings.addAll(frame.findings);
        } else {
            report.findings.addAll(frame.findings);
            report.addOfWholeSeries(pairs);
        }
        report.addOfHistories(statuses);
        return report.findings;
    }

    /** Where the stable points were chosen pair by pair, each pair has doubts of its own. */
    private void addOfPair(ComparedPair pair) {
        for (StableGroup group : pair.result().groups()) {
            Stream.concat(StableGroupFindings.failure(group).stream(), pair.doubts(group).stream())
                    .forEach(finding -> findings.add(finding.in(pair.result().to())));
        }
    }

    /** Where they were chosen over all epochs, the doubts are said once. */
    private void addOfWholeSeries(List<ComparedPair> pairs) {
        ComparedPair.latestGroups(pairs).forEach((group, pair) -> findings.addAll(pair.doubts(group)));
        frame.groups.forEach(group -> group.failure().ifPresent(movement -> findings.add(failure(group, movement))));
        List<String> odd = pairs.stream()
                .filter(pair ->
                        pair.pair().main() && pair.result().groups().stream().anyMatch(StableGroup::fails))
                .map(pair -> pair.result().to())
                .distinct()
                .toList();
        if (!odd.isEmpty()
                && frame.groups.stream().allMatch(group -> group.failure().isEmpty())) {
            findings.add(Finding.of(new EpochsOdd(odd)));
        }
    }

    private Finding failure(SeriesDatum group, ReferenceMovement movement) {
        Change change = movement.change();
        int epoch = movement.epoch();
        PointIds points = PointIds.of(group.in(epoch));
        if (!group.isGiven()) {
            return Finding.of(new ReferencesDrift(group.part, points, frame.series.label(epoch), movement.length()));
        }
        double critical = movement.motion().track().test().critical(change.rank(), frame.series.settings.confidence());
        return Finding.of(new StableGroupFails(group.part, points, change.statistic(), critical, true));
    }

    private void addOfHistories(Statuses statuses) {
        List<Slip> slips = new ArrayList<>();
        Map<String, Double> noisy = new HashMap<>();
        statuses.points.forEach((id, judged) -> judged.parts().forEach((part, tested) -> {
            for (PointMotion.Slip slip : tested.motion().slips()) {
                slips.add(new Slip(PointIds.of(id), frame.series.label(slip.epoch()), slip.length(), part));
            }
            if (tested.scatter() > LEAST_REPORTED_SCATTER) {
                noisy.merge(id, Math.sqrt(tested.scatter()), Math::max);
            }
        }));
        if (!slips.isEmpty()) {
            slips.sort(Comparator.comparingDouble(slip -> -slip.length()));
            findings.add(Finding.of(new PointsCameBack(slips)));
        }
        if (!noisy.isEmpty()) {
            findings.add(Finding.of(new PointsScatter(PointIds.of(noisy.keySet()), Collections.max(noisy.values()))));
        }
    }
}
