package org.osnowa.core.mistake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.ConstantOff;
import org.osnowa.core.network.Network;

/** The same amount, such as a wrong prism constant, is in all distances, or in those of some stations or a target. */
public record ConstantMistake(int[] rows, int[] stations, int[] target, double penalty) implements Hypothesis {
    /** No prism's constant comes near this many metres. */
    private static final double LARGEST = 0.5;

    static List<ConstantMistake> in(Network network, IntPredicate checked, boolean includingSights) {
        IntPredicate distance = ReadingGroups.distances(network);
        ToLongFunction<int[]> checks =
                rows -> Arrays.stream(rows).filter(checked).count();
        int[] every = network.rows().filter(distance).toArray();
        long allChecks = checks.applyAsLong(every);
        Predicate<int[]> several = rows -> checks.applyAsLong(rows) > 1 && checks.applyAsLong(rows) < allChecks;
        int[] none = {};

        List<ConstantMistake> all = new ArrayList<>();
        if (allChecks > 1) {
            all.add(new ConstantMistake(every, none, none, 0));
        }
        ReadingGroups.by(network, distance, network::station).stream()
                .filter(several)
                .forEach(rows -> all.add(new ConstantMistake(rows, new int[] {network.station(rows[0])}, none, 0)));
        if (includingSights) {
            ReadingGroups.by(network, distance, network::target).stream()
                    .filter(several)
                    .forEach(rows -> all.add(new ConstantMistake(rows, none, new int[] {network.target(rows[0])}, 0)));
        }
        return all;
    }

    @Override
    public List<double[]> columns(Fit fit) {
        return List.of(Arrays.stream(rows).mapToDouble(row -> 1).toArray());
    }

    @Override
    public Amendment undo(Amendment amendment, double[] sizes) {
        return amendment.changing(rows, distance -> distance.withValue(distance.value() - sizes[0]));
    }

    @Override
    public boolean admits(double[] sizes) {
        return Math.abs(sizes[0]) <= LARGEST;
    }

    @Override
    public Statement describe(Fit fit, HypothesisScore score) {
        return new ConstantOff(fit.network().named(stations), fit.network().named(target), score.sizes()[0]);
    }

    @Override
    public MistakeKind kind() {
        return MistakeKind.CONSTANT;
    }
}
