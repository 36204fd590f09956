package org.osnowa.core.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osnowa.core.congruence.DisplacementCodes.StableGroupFails;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.congruence.StableGroupFindings;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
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
record SeriesFindings(SeriesFrame frame, Findings findings) {
    /** A point is reported as noisy only if its variances had to be multiplied by more than this. */
    private static final double LEAST_REPORTED_SCATTER = 2;

    void report(List<ComparedPair> pairs, Statuses statuses) {
        if (frame.groups.isEmpty()) {
            pairs.forEach(this::addOfPair);
            frame.findings.forEach(findings::add);
        } else {
            frame.findings.forEach(findings::add);
            addOfWholeSeries(pairs);
        }
        addOfHistories(statuses);
    }

    /** Where the stable points were chosen pair by pair, each pair has doubts of its own. */
    private void addOfPair(ComparedPair pair) {
        Findings inEpoch = findings.in(pair.result().to());
        for (StableGroup group : pair.result().groups()) {
            StableGroupFindings.reportFailure(group, inEpoch);
            pair.reportDoubts(group, inEpoch);
        }
    }

    /** Where they were chosen over all epochs, the doubts are said once. */
    private void addOfWholeSeries(List<ComparedPair> pairs) {
        ComparedPair.latestGroups(pairs).forEach((group, pair) -> pair.reportDoubts(group, findings));
        frame.groups.forEach(group -> group.failure().ifPresent(movement -> findings.say(failure(group, movement))));
        List<String> odd = pairs.stream()
                .filter(pair ->
                        pair.pair().main() && pair.result().groups().stream().anyMatch(StableGroup::fails))
                .map(pair -> pair.result().to())
                .distinct()
                .toList();
        if (frame.groups.stream().allMatch(group -> group.failure().isEmpty())) {
            findings.sayIfAny(odd, EpochsOdd::new);
        }
    }

    private Statement failure(SeriesDatum group, ReferenceMovement movement) {
        Change change = movement.change();
        int epoch = movement.epoch();
        PointIds points = PointIds.of(group.in(epoch));
        if (!group.isGiven()) {
            return new ReferencesDrift(group.part, points, frame.series.label(epoch), movement.length());
        }
        double critical = movement.motion().track().test().critical(change.rank(), frame.series.settings.confidence());
        return new StableGroupFails(group.part, points, change.statistic(), critical, true);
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
        slips.sort(Comparator.comparingDouble(slip -> -slip.length()));
        findings.sayIfAny(slips, PointsCameBack::new);
        findings.sayOfPoints(noisy.keySet(), ids -> new PointsScatter(ids, Collections.max(noisy.values())));
    }
}
