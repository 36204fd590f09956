package org.osnowa.core.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.DisplacementCodes.StableGroupFails;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.congruence.StableGroupFindings;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.motion.Change;
import org.osnowa.core.reference.Pairs;
import org.osnowa.core.reference.ReferenceMovement;
import org.osnowa.core.reference.SeriesCodes.EpochsOdd;
import org.osnowa.core.reference.SeriesCodes.PointsCameBack;
import org.osnowa.core.reference.SeriesCodes.PointsScatter;
import org.osnowa.core.reference.SeriesCodes.ReferencesDrift;
import org.osnowa.core.reference.SeriesCodes.Slip;
import org.osnowa.core.reference.SeriesDatum;
import org.osnowa.core.reference.SeriesFrame;

/** Says what there is to doubt in a series: of its stable points once, and of each point's own history. */
final class SeriesFindings {
    /** In variance: a point whose sigmas were raised by less is not worth a visit. */
    private static final double WORTH_TELLING = 2;

    private final SeriesFrame frame;
    private final Consumer<Finding> findings;
    private final Map<Part, Pairs.Pair> latestPairs = new EnumMap<>(Part.class);
    private final Map<Part, Comparison> latest = new EnumMap<>(Part.class);
    private final Set<String> odd = new LinkedHashSet<>();

    SeriesFindings(SeriesFrame frame, Consumer<Finding> findings) {
        this.frame = frame;
        this.findings = findings;
    }

    /** Takes the comparisons in their order. */
    void add(Pairs.Pair pair, Comparison comparison) {
        for (StableGroup group : comparison.groups()) {
            if (frame.groups.isEmpty()) {
                StableGroupFindings.failure(group).ifPresent(finding -> findings.accept(finding.in(comparison.to())));
                StableGroupFindings.doubts(
                                comparison, group, pair.epochs().datum.motions())
                        .forEach(finding -> findings.accept(finding.in(comparison.to())));
            } else if (pair.main() && group.statistic() > group.critical()) {
                odd.add(comparison.to());
            }
            if (pair.main()) {
                group.part().separately().forEach(part -> {
                    latestPairs.put(part, pair);
                    latest.put(part, comparison);
                });
            }
        }
    }

    /** Returns the stable groups of the latest epoch. */
    List<StableGroup> conclude(Statuses statuses) {
        List<StableGroup> held = new ArrayList<>();
        latest.forEach((part, comparison) -> comparison.groups().stream()
                .filter(group -> group.part().has(part.axis()) && !held.contains(group))
                .forEach(group -> {
                    held.add(group);
                    if (!frame.groups.isEmpty()) {
                        StableGroupFindings.doubts(
                                        comparison,
                                        group,
                                        requireNonNull(latestPairs.get(part))
                                                .epochs()
                                                .datum
                                                .motions())
                                .forEach(findings);
                    }
                }));
        frame.groups.forEach(group -> group.failure().ifPresent(sign -> findings.accept(failure(group, sign))));
        if (!odd.isEmpty()
                && frame.groups.stream().allMatch(group -> group.failure().isEmpty())) {
            findings.accept(Finding.of(new EpochsOdd(List.copyOf(odd))));
        }
        ofHistories(statuses);
        return held;
    }

    private Finding failure(SeriesDatum group, ReferenceMovement sign) {
        Change fit = sign.change();
        int epoch = sign.epoch();
        PointIds points = PointIds.of(group.in(epoch));
        return Finding.of(
                group.isGiven()
                        ? new StableGroupFails(
                                group.part,
                                points,
                                fit.statistic(),
                                sign.motion().track().test().critical(fit.rank(), frame.series.settings.confidence()),
                                true)
                        : new ReferencesDrift(group.part, points, frame.series.label(epoch), sign.length()));
    }

    private void ofHistories(Statuses statuses) {
        List<Slip> slips = new ArrayList<>();
        Map<String, Double> noisy = new HashMap<>();
        statuses.points.forEach((id, judged) -> judged.traces().forEach((part, trace) -> {
            trace.motion()
                    .slips()
                    .forEach(slip -> slips.add(
                            new Slip(PointIds.of(id), frame.series.label(slip.epoch()), slip.length(), part)));
            if (trace.scatter() > WORTH_TELLING) {
                noisy.merge(id, Math.sqrt(trace.scatter()), Math::max);
            }
        }));
        if (!slips.isEmpty()) {
            slips.sort(Comparator.comparingDouble(slip -> -slip.length()));
            findings.accept(Finding.of(new PointsCameBack(slips)));
        }
        if (!noisy.isEmpty()) {
            findings.accept(
                    Finding.of(new PointsScatter(PointIds.of(noisy.keySet()), Collections.max(noisy.values()))));
        }
    }
}
