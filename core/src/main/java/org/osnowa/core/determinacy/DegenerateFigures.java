package org.osnowa.core.determinacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.osnowa.core.determinacy.DeterminacyCodes.Missing;
import org.osnowa.core.determinacy.DeterminacyCodes.SlopesLackHeights;
import org.osnowa.core.determinacy.DeterminacyCodes.VerticalSight;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Partition;

/** Finds geometry that cannot determine a point. If it were adjusted, it would be taken for a contradiction. */
public final class DegenerateFigures {
    /** This many slope distances place a point in space without any zenith angle. */
    private static final int TRILATERATION = 3;

    /** The sine of the zenith angle below which a few millimetres swing a sight right round. */
    private static final double PLUMB = 2e-3;

    /** A resection this many sigmas from the danger circle slides along it by about a tenth of its radius. */
    private static final double ON_THE_CIRCLE = 15;

    private DegenerateFigures() {}

    /** Finds the slope distances between points whose difference in height nothing gives. */
    public static void requireHeights(Network network) throws UndeterminedPartException {
        if (!network.has(type -> type == ObservationType.SLOPE_DISTANCE)) {
            return;
        }
        int control = network.points().size();
        var tied = new Partition(control + 1);
        network.indices()
                .filter(point -> network.isControl(Axis.HEIGHT.of(point)))
                .forEach(point -> tied.join(point, control));
        network.rows()
                .filter(i -> network.type(i).seesHeight() && !isSlope(network, i))
                .forEach(i -> tied.join(network.station(i), network.target(i)));
        BitSet between = network.where(
                i -> isSlope(network, i) && tied.root(network.station(i)) != tied.root(network.target(i)));
        Map<Integer, Set<List<Integer>>> sides = new HashMap<>();
        between.stream().forEach(i -> {
            List<Integer> side = network.endsOf(i).sorted().boxed().toList();
            side.forEach(end -> sides.computeIfAbsent(tied.root(end), group -> new HashSet<>())
                    .add(side));
        });
        // A survey with directions and no heights is a plane one that lacks zenith angles, not a 3D trilateration.
        boolean anyHeight =
                network.points().stream().anyMatch(point -> point.position().hasHeight());
        boolean spatial = anyHeight || !network.has(ObservationType::isHorizontalAngle);
        IntPredicate placed = end -> tied.root(end) == tied.root(control)
                || (spatial && sides.getOrDefault(tied.root(end), Set.of()).size() >= TRILATERATION);
        BitSet lacking = network.where(i -> between.get(i) && !network.endsOf(i).allMatch(placed));
        if (!lacking.isEmpty()) {
            throw new UndeterminedPartException(lacking, new SlopesLackHeights(network.readings(lacking)));
        }
    }

    private static boolean isSlope(Network network, int reading) {
        return network.type(reading) == ObservationType.SLOPE_DISTANCE;
    }

    /** Finds the angles of plumb sights, whose equations have no derivative there. */
    public static void requireNoPlumbSight(Network network) throws UndeterminedPartException {
        Set<List<Integer>> plumb = network.rows()
                .filter(i -> network.type(i) == ObservationType.ZENITH
                        && Math.abs(Math.sin(network.observation(i).value())) < PLUMB)
                .mapToObj(i -> List.of(network.station(i), network.target(i)))
                .collect(Collectors.toSet());
        if (!plumb.isEmpty()) {
            BitSet angles = network.where(
                    i -> network.type(i).isAngular() && plumb.contains(List.of(network.station(i), network.target(i))));
            throw new UndeterminedPartException(angles, new VerticalSight(network.readings(angles)));
        }
    }

    /** Finds the resections that see their control under the same angles as the control sees itself. */
    public static void requireOffTheDangerCircle(Network network, Instrument instrument)
            throws UndeterminedPartException {
        boolean[] placedOtherwise = new boolean[network.points().size()];
        Map<Integer, List<Integer>> resections = new HashMap<>();
        for (int i = 0; i < network.observations().size(); i++) {
            if (isResecting(network, i)) {
                resections
                        .computeIfAbsent(network.station(i), station -> new ArrayList<>())
                        .add(i);
            } else if (network.type(i).seesPlane() && network.type(i) != ObservationType.ZENITH) {
                placedOtherwise[network.station(i)] |= network.isControl(Axis.EAST.of(network.target(i)));
                placedOtherwise[network.target(i)] = true;
            }
        }
        var open = new BitSet();
        resections.forEach((station, readings) -> open.set(
                3 * station,
                3 * station + 2,
                !placedOtherwise[station] && isOnTheCircle(network, readings, instrument)));
        if (!open.isEmpty()) {
            throw Determinacy.undetermined(network, open, Missing.OFF_THE_CIRCLE);
        }
    }

    private static boolean isResecting(Network network, int reading) {
        ObservationType type = network.type(reading);
        return (type == ObservationType.DIRECTION || type == ObservationType.ANGLE)
                && network.isControl(Axis.EAST.of(network.target(reading)))
                && !network.isControl(Axis.EAST.of(network.station(reading)))
                && (network.backsight(reading) < 0 || network.isControl(Axis.EAST.of(network.backsight(reading))));
    }

    /** A station lies on the circle if it sees two points under the same angle as every other point does. */
    private static boolean isOnTheCircle(Network network, List<Integer> readings, Instrument instrument) {
        int[] control = readings.stream()
                .flatMapToInt(i -> network.endsOf(i).skip(1))
                .distinct()
                .toArray();
        Map<Integer, Integer> firstOfSet = new HashMap<>();
        for (int i : readings) {
            Observation reading = network.observation(i);
            int first = network.backsight(i) < 0 ? firstOfSet.computeIfAbsent(network.directionSet(i), set -> i) : -1;
            int from = first < 0 ? network.backsight(i) : network.target(first);
            double angle = reading.value()
                    - (first < 0 ? 0 : network.observation(first).value());
            double limit = ON_THE_CIRCLE * (Double.isNaN(reading.sigma()) ? instrument.angle() : reading.sigma());
            int to = network.target(i);
            if (Arrays.stream(control)
                    .filter(third -> third != from && third != to)
                    .mapToDouble(third -> angle - azimuth(network, third, to) + azimuth(network, third, from))
                    .anyMatch(miss -> !(Math.abs(Angles.halfWrap(miss)) < limit))) {
                return false;
            }
        }
        return control.length >= 3 && readings.size() - firstOfSet.size() >= 2;
    }

    private static double azimuth(Network network, int from, int to) {
        return network.point(from).position().azimuthTo(network.point(to).position());
    }
}
