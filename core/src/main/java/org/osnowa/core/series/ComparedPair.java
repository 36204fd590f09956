package org.osnowa.core.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.congruence.StableGroupFindings;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.reference.Pairs;
import org.osnowa.core.reference.SeriesFrame;

/** Two epochs of a series, with the displacements between them. */
record ComparedPair(Pairs.Pair pair, Comparison result) {
    /** All the pairs, in the order of their later epochs. */
    static List<ComparedPair> allOf(SeriesFrame frame, Statuses statuses, Progress progress) {
        List<ComparedPair> all = new ArrayList<>();
        for (Pairs.Pair pair : frame.pairs().all) {
            progress.reached((double) pair.current() / frame.series.size());
            BiPredicate<String, Part> reported =
                    (id, part) -> pair.keys().contains(new Pairs.Key(id, part)) && statuses.compares(id, part);
            Optional<PointField> offsets = statuses.offsets(frame.series.replacements, pair.base(), pair.current());
            all.add(new ComparedPair(pair, pair.epochs().compare(reported, pair.withStrain(), offsets)));
        }
        return all;
    }

    /** The latest stable group of the plane and of the heights, each with the pair that it belongs to. */
    static Map<StableGroup, ComparedPair> latestGroups(List<ComparedPair> all) {
        Map<StableGroup, ComparedPair> latest = new LinkedHashMap<>();
        for (Part part : Part.SEPARATE) {
            all.stream()
                    .filter(compared -> compared.pair.main())
                    .flatMap(compared -> compared.result.groups().stream()
                            .filter(group -> group.part().has(part.axis()))
                            .map(group -> Map.entry(group, compared)))
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> latest.putIfAbsent(last.getKey(), last.getValue()));
        }
        return latest;
    }

    void reportDoubts(StableGroup group, Findings findings) {
        StableGroupFindings.reportDoubts(result, group, pair.epochs().datum.motions(), findings);
    }
}
