package org.osnowa.core.congruence;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import org.osnowa.core.network.Axis;

/** Czaja's equation 29: the apparent displacements of the benchmarks span at most κT. */
final class CzajaLevelling extends CzajaCriterion {
    CzajaLevelling(Candidates candidates, CzajaLimits limits) {
        super(candidates, limits);
    }

    @Override
    public boolean compatible(int first, int second) {
        return Math.abs(change(Axis.HEIGHT, first, second)) <= limits.length();
    }

    @Override
    public Trial examine(BitSet group) {
        work += 100L * group.cardinality();
        DoubleSummaryStatistics range = group.stream()
                .mapToDouble(point -> change(Axis.HEIGHT, 0, point))
                .summaryStatistics();
        return new GroupTrial(this, group, range.getCount() > 1, range.getMax() - range.getMin(), new int[0]);
    }
}
