package org.osnowa.core.congruence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.osnowa.core.network.Axis;

/** What Czaja's criteria share: a group fails through a few of its points, and so does every group that holds them. */
abstract class CzajaCriterion implements Criterion {
    /**
     * Groups that share their extreme points have the same spread. This share of their other misfits breaks the tie.
     */
    static final double TIE_BREAK = 1e-7;

    final Candidates candidates;
    final CzajaLimits limits;
    long work;

    CzajaCriterion(Candidates candidates, CzajaLimits limits) {
        this.candidates = candidates;
        this.limits = limits;
    }

    /** A group fails if it has suspects, or too few points to say anything. */
    record GroupTrial(Criterion criterion, BitSet group, boolean informative, double spread, int[] suspects)
            implements Trial {
        @Override
        public boolean passes() {
            return informative && suspects.length == 0;
        }

        @Override
        public Trial without(int point) {
            var rest = (BitSet) group.clone();
            rest.clear(point);
            return criterion.examine(rest);
        }
    }

    @Override
    public boolean rulesOut(BitSet points, int size) {
        return examine(points).suspects().length > 0;
    }

    @Override
    public long work() {
        return work;
    }

    /** The points that break a limit, sorted so that those in the most violations come first. */
    static int[] byBlame(double[] blame, int... points) {
        return Arrays.stream(points)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(point -> -blame[point]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    double change(Axis axis, int from, int to) {
        return candidates.displacements[axis.of(to)] - candidates.displacements[axis.of(from)];
    }
}
