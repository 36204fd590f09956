package org.osnowa.core.mistake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Unit;
import org.osnowa.core.statistics.Samples;

/** Lists the mistakes that several of a network's readings could share. */
public final class Hypotheses {
    private final Fit fit;
    private final Network network;
    private final double[] checkWeight;
    private final List<Hypothesis> all = new ArrayList<>();

    private Hypotheses(Fit fit, double[] checkWeight) {
        this.fit = fit;
        this.checkWeight = checkWeight;
        network = fit.network();
    }

    /**
     * All that have a size.
     *
     * @param checkWeight by observation; zero where nothing checks it
     * @param ofSights whether to add those of a few sights, which matter only if the survey fails some test
     */
    public static List<Hypothesis> sharedIn(Fit fit, double[] checkWeight, boolean ofSights) {
        var hypotheses = new Hypotheses(fit, checkWeight);
        hypotheses.addControl();
        hypotheses.addHeights(ofSights);
        hypotheses.addDistances(ofSights);
        if (ofSights) {
            hypotheses
                    .groups(row -> fit.network().directionSet(row) >= 0, fit.network()::directionSet)
                    .forEach(hypotheses::addTurns);
            pointings(fit.network()).stream()
                    .filter(rows -> rows.length > 1)
                    .map(Hypothesis.Readings::new)
                    .forEach(hypotheses.all::add);
        }
        return hypotheses.all;
    }

    /** Those that spoil a survey beyond any linearisation. */
    public static List<Hypothesis> sweeping(Network network) {
        List<Hypothesis> sweeping = new ArrayList<>();
        if (network.has(type -> type.isHorizontalAngle() || type.isVector())) {
            sweeping.add(new Hypothesis.Mirror(
                    IntStream.range(0, network.observations().size()).toArray()));
        }
        for (Unit unit : List.of(Unit.DEG, Unit.GON)) {
            int[] rows = network
                    .where(row -> network.observations().get(row).source().unit() == unit)
                    .stream()
                    .toArray();
            if (rows.length > 1) {
                sweeping.add(new Hypothesis.OtherUnit(rows, unit));
            }
        }
        return sweeping;
    }

    /** The readings of each sight: those of each pointing, and where it was repeated, also all of them. */
    public static List<int[]> pointings(Network network) {
        List<int[]> pointings = new ArrayList<>();
        for (int[] sight : groups(
                network,
                row -> !network.observations().get(row).type().isCoordinate(),
                row -> (long) network.station(row) << 32 | network.target(row))) {
            Map<ObservationType, Integer> seen = new EnumMap<>(ObservationType.class);
            Map<Integer, IntStream.Builder> rounds = new HashMap<>();
            for (int row : sight) {
                rounds.computeIfAbsent(
                                seen.merge(network.observations().get(row).type(), 1, Integer::sum),
                                round -> IntStream.builder())
                        .add(row);
            }
            rounds.values().forEach(round -> pointings.add(round.build().toArray()));
            if (rounds.size() > 1) {
                pointings.add(sight);
            }
        }
        return pointings;
    }

    public static List<int[]> groups(Network network, IntPredicate chosen, IntToLongFunction key) {
        Map<Long, IntStream.Builder> groups = new LinkedHashMap<>();
        IntStream.Builder group = null;
        long last = 0;
        for (int row = 0; row < network.observations().size(); row++) {
            if (chosen.test(row)) {
                // The hash of a long folds its halves together, which two indices do not survive.
                long own = key.applyAsLong(row) * Samples.SPREAD;
                if (group == null || own != last) {
                    group = groups.computeIfAbsent(own, unseen -> IntStream.builder());
                    last = own;
                }
                group.add(row);
            }
        }
        return groups.values().stream().map(rows -> rows.build().toArray()).toList();
    }

    private List<int[]> groups(IntPredicate chosen, IntToLongFunction key) {
        return groups(network, chosen, key);
    }

    private Observation reading(int row) {
        return network.observations().get(row);
    }

    private void addControl() {
        Map<Integer, IntStream.Builder> rowsOf = new TreeMap<>();
        for (int row = 0; row < network.observations().size(); row++) {
            ObservationType type = reading(row).type();
            for (int end : type.isCoordinate() ? new int[] {network.target(row)} : network.ends(row)) {
                for (int coordinate = 3 * end; coordinate < 3 * end + 3; coordinate += 2) {
                    if (network.isControl(coordinate)
                            && type.sees(Axis.at(coordinate))
                            && type.isCoordinate() != network.isFixed(coordinate)) {
                        rowsOf.computeIfAbsent(coordinate, unseen -> IntStream.builder())
                                .add(row);
                    }
                }
            }
        }
        rowsOf.forEach((coordinate, builder) -> {
            int[] rows = builder.build().toArray();
            double[] given = Arrays.copyOfRange(fit.state(), coordinate / 3 * 3, coordinate / 3 * 3 + 3);
            for (Axis axis : Axis.ALL) {
                Arrays.stream(rows)
                        .filter(row -> reading(row).type() == ObservationType.coordinate(axis))
                        .forEach(row -> given[axis.ordinal()] = reading(row).value());
            }
            all.add(new Hypothesis.Control(
                    rows, coordinate / 3, Axis.at(coordinate) == Axis.HEIGHT, Position.of(given, 0)));
        });
    }

    private void addHeights(boolean ofSights) {
        IntPredicate spatial =
                row -> reading(row).type().seesPlane() && reading(row).type().seesHeight();
        IntFunction<Sight> sight = row -> reading(row).sight();
        groups(
                        spatial,
                        row -> (long) network.station(row) << 32
                                ^ (31 * sight.apply(row).setup().hashCode()
                                        + Double.hashCode(sight.apply(row).instrumentHeight())))
                .forEach(rows -> all.add(new Hypothesis.Height(rows, true)));
        for (int[] rows : groups(
                spatial,
                row -> (long) network.target(row) << 32
                        ^ Double.hashCode(sight.apply(row).targetHeight()))) {
            Map<Integer, List<Integer>> byStation =
                    Arrays.stream(rows).boxed().collect(Collectors.groupingBy(network::station));
            // A pillar's prism has no height to book wrongly on one sight; a pole has.
            boolean pole = sight.apply(rows[0]).targetHeight() != 0;
            if (byStation.size() > 1) {
                all.add(new Hypothesis.Height(rows, false));
            }
            if (pole && ofSights) {
                byStation
                        .values()
                        .forEach(own -> all.add(new Hypothesis.Height(
                                own.stream().mapToInt(Integer::intValue).toArray(), false)));
            }
        }
    }

    private void addDistances(boolean ofSights) {
        IntPredicate distance = row -> reading(row).type().isDistance();
        int[] none = {};
        int[] every = IntStream.range(0, checkWeight.length).filter(distance).toArray();
        long checked = countChecked(every);
        if (checked > 0 && hasOtherScale()) {
            all.add(new Hypothesis.Scale(every));
        }
        if (checked > 1) {
            all.add(new Hypothesis.Constant(every, none, none, 0));
        }
        Predicate<int[]> several = rows -> countChecked(rows) > 1 && countChecked(rows) < checked;
        groups(distance, network::station).stream()
                .filter(several)
                .forEach(rows -> all.add(new Hypothesis.Constant(rows, new int[] {network.station(rows[0])}, none, 0)));
        if (ofSights) {
            groups(distance, network::target).stream()
                    .filter(several)
                    .forEach(rows ->
                            all.add(new Hypothesis.Constant(rows, none, new int[] {network.target(rows[0])}, 0)));
        }
    }

    private long countChecked(int[] rows) {
        long count = 0;
        for (int row : rows) {
            count += checkWeight[row] > 0 ? 1 : 0;
        }
        return count;
    }

    /** Instrument heights give a network a scale too, but one far too weak to blame the distances by. */
    private boolean hasOtherScale() {
        return network.has(ObservationType::isVector)
                || IntStream.range(0, network.points().size())
                                .filter(point -> network.isControl(Axis.EAST.of(point)))
                                .count()
                        > 1;
    }

    /**
     * A turn before each checked direction. With only one checked direction on a side it is the same as a blunder in
     * that one, unless unchecked directions depend on which it was. Within an unbroken round of backsights, it is not.
     */
    private void addTurns(int[] set) {
        int[] checked = IntStream.range(0, set.length)
                .filter(at -> checkWeight[set[at]] > 0)
                .toArray();
        var seen = new HashSet<Integer>();
        for (int k = 1; k < checked.length; k++) {
            seen.add(network.target(set[checked[k - 1]]));
            int at = checked[k];
            boolean again =
                    seen.contains(network.target(set[at])) && network.target(set[at - 1]) != network.target(set[at]);
            boolean gap = at - checked[k - 1] > 1;
            boolean headTells = k > 1 || at > 1;
            boolean tailTells = k < checked.length - 1 || gap || (again && at < set.length - 1);
            if (headTells && tailTells) {
                all.add(new Hypothesis.Circle(
                        Arrays.copyOfRange(set, at, set.length),
                        set[checked[k - 1]],
                        Arrays.copyOfRange(set, checked[k - 1] + 1, at),
                        again));
            }
        }
    }
}
