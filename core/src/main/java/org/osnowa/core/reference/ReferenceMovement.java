package org.osnowa.core.reference;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.core.motion.Change;
import org.osnowa.core.motion.PointMotion;
import org.osnowa.core.motion.Sample;
import org.osnowa.core.motion.Shape;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * A trend, a step or an excursion in the history of a point that carries the datum.
 *
 * @param chance how often a point at rest would show as clear a change of that shape
 */
public record ReferenceMovement(int point, PointMotion motion, Change change, double chance) {
    /** At most this many epochs are compared on each side of a movement. More would add work, and little else. */
    private static final int MOST_COMPARED = 24;

    private static final int MOST_BESIDE_ONE = 6;

    static final Comparator<ReferenceMovement> CLEARER = Comparator.comparingDouble(
                    (ReferenceMovement movement) -> -movement.chance)
            .thenComparingDouble(movement -> movement.change.statistic());

    /** Finds the clearest movement that a point shows. */
    static Optional<ReferenceMovement> in(int point, PointMotion motion) {
        return Stream.of(Shape.TREND, Shape.STEP, Shape.EXCURSION)
                .flatMap(shape -> motion
                        .clearest(shape)
                        .map(change -> new ReferenceMovement(point, motion, change, motion.chanceOf(shape)))
                        .stream())
                .max(CLEARER);
    }

    /** All the point's excursions whose statistic is above some value. */
    Stream<ReferenceMovement> excursionsAbove(double statistic) {
        VarianceFactor test = motion.track().test();
        return motion.changes(Shape.EXCURSION).stream()
                .filter(slip -> slip.statistic() > statistic)
                .map(slip -> new ReferenceMovement(
                        point, motion, slip, samples().size() * test.chanceOf(slip.statistic(), slip.rank())));
    }

    private List<Sample> samples() {
        return motion.track().samples();
    }

    /** Returns the epoch of the step or the excursion. For a trend it is the first epoch. */
    public int epoch() {
        return samples().get(change.turn()).epoch();
    }

    /** The epoch that alone differs from the others, if one does. */
    OptionalInt oddEpoch() {
        int count = samples().size();
        if (change.shape() == Shape.TREND || count < 3) {
            return OptionalInt.empty();
        }
        if (change.shape() == Shape.EXCURSION || change.turn() == count - 1) {
            return OptionalInt.of(epoch());
        }
        return change.turn() == 1 ? OptionalInt.of(samples().get(0).epoch()) : OptionalInt.empty();
    }

    /** The epochs in which a point that shares this movement cannot carry the datum. */
    IntPredicate affected() {
        if (change.shape() == Shape.TREND) {
            return epoch -> true;
        }
        int turn = epoch();
        OptionalInt odd = oddEpoch();
        return odd.isPresent() ? epoch -> epoch == odd.getAsInt() : epoch -> epoch >= turn;
    }

    /**
     * Two sets of epochs whose means show the movement. For a trend they are the outer thirds, which hold 89 % of the
     * information.
     */
    List<List<Integer>> sides() {
        int mark = samples().get(change.turn()).mark();
        Map<Integer, List<Integer>> byMark = samples().stream()
                .collect(Collectors.groupingBy(
                        Sample::mark, TreeMap::new, Collectors.mapping(Sample::epoch, Collectors.toList())));
        if (change.shape() == Shape.TREND) {
            List<Integer> longest = Collections.max(byMark.values(), Comparator.comparingInt(List::size));
            int third = Math.min(MOST_COMPARED, (longest.size() + 1) / 3);
            return List.of(longest.subList(0, third), longest.subList(longest.size() - third, longest.size()));
        }
        int turn = epoch();
        return Stream.of(affected().negate(), affected())
                .map(side -> requireNonNull(byMark.get(mark)).stream()
                        .filter(side::test)
                        .sorted(Comparator.comparingInt(epoch -> Math.abs(epoch - turn)))
                        .limit(oddEpoch().isPresent() ? MOST_BESIDE_ONE : MOST_COMPARED)
                        .toList())
                .toList();
    }

    /** How far the point went, in metres. */
    public double length() {
        List<Sample> samples = samples();
        double span = samples.get(samples.size() - 1).time() - samples.get(0).time();
        return (change.shape() == Shape.TREND ? Math.abs(span) : 1) * change.length();
    }
}
