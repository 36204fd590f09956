package org.osnowa.core.congruence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the largest group that passes a criterion, by branch and bound: first over the cliques of the graph of
 * compatible pairs, then within each clique over its suspects. Its limit of work is counted in arithmetic, not in time,
 * so that the answer is the same on every machine.
 */
final class GroupSearch {
    /** The search stops after this many multiplications, which take a second or two. */
    static final long WORK_LIMIT = 2_000_000_000L;

    private static final int MOST_SEEDS = 12;
    private static final int MOST_KEPT = 6;

    /**
     * What was found.
     *
     * @param groups the best and its rivals of equal size, by spread; empty if none passes
     * @param complete whether it is proved that no larger group passes
     */
    record Outcome(List<BitSet> groups, boolean complete) {
        Optional<BitSet> best() {
            return groups.stream().findFirst();
        }
    }

    private record Found(BitSet group, double spread) {}

    private final Criterion criterion;
    private final BitSet[] conflicts;
    private final List<Found> found = new ArrayList<>();
    private int fewest;
    private int margin;
    private long graphWork;
    private long workLimit;

    GroupSearch(Criterion criterion, int points) {
        this.criterion = criterion;
        conflicts = new BitSet[points];
        Arrays.setAll(conflicts, point -> new BitSet(points));
        for (int i = 0; i < points; i++) {
            for (int j = 0; j < i; j++) {
                if (!criterion.compatible(i, j)) {
                    conflicts[i].set(j);
                    conflicts[j].set(i);
                }
            }
        }
    }

    Outcome largestAmong(BitSet points, int atLeast, long allowedWork) {
        found.clear();
        fewest = atLeast;
        margin = 1;
        begin(points, allowedWork);
        boolean complete = search(points, allowedWork);
        // Only now that the size is settled are groups of that same size looked for.
        margin = 0;
        if (!found.isEmpty()) {
            search(points, allowedWork / 4);
        }
        return new Outcome(found.stream().map(Found::group).toList(), complete);
    }

    private boolean search(BitSet points, long allowedWork) {
        workLimit = work() + allowedWork;
        cliques((BitSet) points.clone(), new BitSet());
        return !isOutOfWork();
    }

    /** A good first answer prunes the search. Around each point, drop the worst points until the rest passes. */
    private void begin(BitSet points, long allowedWork) {
        List<BitSet> seeds = points.stream()
                .mapToObj(point -> cliqueAround(point, points))
                .distinct()
                .sorted(Comparator.comparingInt(clique -> -clique.cardinality()))
                .limit(MOST_SEEDS)
                .toList();
        workLimit = work() + allowedWork;
        for (BitSet seed : seeds) {
            if (seed.cardinality() < needed() || isOutOfWork()) {
                break;
            }
            Criterion.Trial trial = criterion.examine(seed);
            while (!accept(trial) && trial.group().cardinality() > needed() && trial.suspects().length > 0) {
                trial = trial.without(trial.suspects()[0]);
            }
        }
    }

    private BitSet cliqueAround(int point, BitSet points) {
        var clique = (BitSet) points.clone();
        clique.andNot(conflicts[point]);
        for (int worst = mostConflicted(clique); worst >= 0; worst = mostConflicted(clique)) {
            clique.clear(worst);
        }
        return clique;
    }

    private void cliques(BitSet open, BitSet kept) {
        while (!isOutOfWork() && dropHopeless(open, kept)) {
            int worst = mostConflicted(open);
            if (worst < 0) {
                descend(criterion.examine((BitSet) open.clone()), kept);
                return;
            }
            if (colours(open) < needed()) {
                return;
            }
            var without = (BitSet) open.clone();
            without.clear(worst);
            cliques(without, (BitSet) kept.clone());
            open.andNot(conflicts[worst]);
            kept.set(worst);
        }
    }

    /** Drops points with too few compatible others; false if too few remain, or a kept one had to go. */
    private boolean dropHopeless(BitSet open, BitSet kept) {
        int size = open.cardinality();
        for (int before = size + 1; size < before && size >= needed(); ) {
            before = size;
            for (int point = open.nextSetBit(0); point >= 0; point = open.nextSetBit(point + 1)) {
                if (size - conflictsWithin(point, open) < needed()) {
                    if (kept.get(point)) {
                        return false;
                    }
                    open.clear(point);
                    size--;
                }
            }
        }
        return size >= needed();
    }

    private void descend(Criterion.Trial trial, BitSet kept) {
        if (accept(trial) || trial.group().cardinality() <= needed()) {
            return;
        }
        var staying = (BitSet) kept.clone();
        int size = trial.group().cardinality();
        for (int suspect : trial.suspects()) {
            if (staying.get(suspect)) {
                continue;
            }
            descend(trial.without(suspect), staying);
            staying.set(suspect);
            if (isOutOfWork() || size <= needed() || (size > needed() + 1 && criterion.rulesOut(staying, size - 1))) {
                return;
            }
        }
    }

    /** Records a group if it passes. */
    private boolean accept(Criterion.Trial trial) {
        if (!trial.passes()) {
            return false;
        }
        int size = trial.group().cardinality();
        if (size >= needed() && found.stream().noneMatch(other -> other.group.equals(trial.group()))) {
            found.removeIf(other -> other.group.cardinality() < size);
            found.add(new Found((BitSet) trial.group().clone(), trial.spread()));
            found.sort(Comparator.comparingDouble(Found::spread));
            found.subList(Math.min(MOST_KEPT, found.size()), found.size()).clear();
        }
        return true;
    }

    /** A group takes at most one point from each set of mutually conflicting points. */
    private int colours(BitSet open) {
        var left = (BitSet) open.clone();
        int colours = 0;
        for (; !left.isEmpty(); colours++) {
            var mutual = (BitSet) left.clone();
            for (int point = mutual.nextSetBit(0); point >= 0; point = mutual.nextSetBit(point + 1)) {
                left.clear(point);
                mutual.and(conflicts[point]);
            }
        }
        return colours;
    }

    private int mostConflicted(BitSet open) {
        int worst = -1;
        int most = 0;
        for (int point = open.nextSetBit(0); point >= 0; point = open.nextSetBit(point + 1)) {
            int count = conflictsWithin(point, open);
            if (count > most) {
                most = count;
                worst = point;
            }
        }
        return worst;
    }

    private int conflictsWithin(int point, BitSet open) {
        graphWork += 40 + conflicts.length / 16;
        var both = (BitSet) conflicts[point].clone();
        both.and(open);
        return both.cardinality();
    }

    private int needed() {
        return found.isEmpty() ? fewest : found.get(0).group.cardinality() + margin;
    }

    private long work() {
        return criterion.work() + graphWork;
    }

    private boolean isOutOfWork() {
        return work() > workLimit;
    }
}
