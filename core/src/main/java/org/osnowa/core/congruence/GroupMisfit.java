package org.osnowa.core.congruence;

import java.util.BitSet;
import java.util.Optional;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * How badly some reference points keep their shape between two epochs, under the sigmas as they are given.
 *
 * @param statistic the quadratic form of them all
 * @param heldStatistic that of the largest group that passes the congruence test
 * @param moved how many points are outside that group
 */
public record GroupMisfit(double statistic, int freedom, double heldStatistic, int heldFreedom, int moved) {
    public static GroupMisfit of(ApparentDisplacements apparent, int[] points, Part part, double confidence) {
        var candidates = new Candidates(apparent, points, part, VarianceFactor.A_PRIORI);
        var congruence = new CongruenceCriterion(candidates, confidence);
        CongruenceCriterion.Form all = congruence.examine(candidates.all());
        Optional<BitSet> group = all.passes()
                ? Optional.of(candidates.all())
                : new GroupSearch(congruence, points.length)
                        .largestAmong(candidates.all(), 1, GroupSearch.WORK_LIMIT / 20)
                        .best();
        if (group.isEmpty()) {
            return new GroupMisfit(all.statistic, all.freedom, 0, 0, points.length - 1);
        }
        CongruenceCriterion.Form held = congruence.examine(group.get());
        int moved = points.length - held.group().cardinality();
        return new GroupMisfit(all.statistic, all.freedom, held.statistic, held.freedom, moved);
    }
}
