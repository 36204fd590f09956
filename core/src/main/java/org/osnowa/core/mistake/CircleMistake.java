package org.osnowa.core.mistake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.CircleTurned;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;

/**
 * The circle was turned before the first of the rows, which are the rest of its set.
 *
 * @param earlier a direction of the set from before
 * @param unsure the unchecked directions just before, which may be from after the turn too
 * @param reoriented whether the first row goes back to a target that the set has had
 */
public record CircleMistake(int[] rows, int earlier, int[] unsure, boolean reoriented) implements Hypothesis {
    static List<CircleMistake> in(Network network, IntPredicate checked) {
        return ReadingGroups.by(network, row -> network.directionSet(row) >= 0, network::directionSet).stream()
                .flatMap(set -> inSet(network, set, checked).stream())
                .toList();
    }

    /**
     * A turn before each checked direction. With only one checked direction on one side, a turn is the same as a blunder
     * in that direction. It is then listed only if unchecked directions depend on which of the two it was.
     */
    private static List<CircleMistake> inSet(Network network, int[] set, IntPredicate isChecked) {
        int[] checked = IntStream.range(0, set.length)
                .filter(at -> isChecked.test(set[at]))
                .toArray();
        List<CircleMistake> turns = new ArrayList<>();
        var seen = new HashSet<Integer>();
        for (int k = 1; k < checked.length; k++) {
            seen.add(network.target(set[checked[k - 1]]));
            int at = checked[k];
            boolean reoriented =
                    seen.contains(network.target(set[at])) && network.target(set[at - 1]) != network.target(set[at]);
            boolean gap = at - checked[k - 1] > 1;
            boolean enoughBefore = k > 1 || at > 1;
            boolean enoughAfter = k < checked.length - 1 || gap || (reoriented && at < set.length - 1);
            if (enoughBefore && enoughAfter) {
                turns.add(new CircleMistake(
                        Arrays.copyOfRange(set, at, set.length),
                        set[checked[k - 1]],
                        Arrays.copyOfRange(set, checked[k - 1] + 1, at),
                        reoriented));
            }
        }
        return turns;
    }

    @Override
    public List<double[]> columns(Fit fit) {
        return List.of(Arrays.stream(rows).mapToDouble(row -> 1).toArray());
    }

    @Override
    public Amendment undo(Amendment amendment, double[] sizes) {
        return amendment.changing(
                rows,
                direction -> direction.withSight(
                        direction.sight().inSetup(direction.sight().setup() + '\0' + rows[0])));
    }

    @Override
    public Optional<double[]> sizesIn(Fit undone) {
        double turn = Angles.wrap(undone.orientation(earlier) - undone.orientation(rows[0]));
        return Optional.of(new double[] {turn});
    }

    @Override
    public Statement describe(Fit fit, HypothesisScore score) {
        Network network = fit.network();
        Observation first = network.observation(rows[0]);
        return new CircleTurned(
                network.named(network.station(rows[0])),
                first.reading(),
                first.off(score.sizes()[0]),
                ReadingGroups.readings(network, unsure));
    }

    @Override
    public MistakeKind kind() {
        return MistakeKind.CIRCLE;
    }

    @Override
    public IntStream pointsInDoubt(Network network) {
        return Arrays.stream(unsure).map(network::target).filter(network::isComputed);
    }
}
