package org.osnowa.core.mistake;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.ControlOff;
import org.osnowa.core.mistake.MistakeCodes.End;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;

/** A control point's east and north are wrong, or its height. A weighted point's rows are its observed coordinates. */
public record ControlMistake(int[] rows, int point, boolean height, Position given) implements Hypothesis {
    static List<ControlMistake> in(Fit fit) {
        Network network = fit.network();
        Map<Integer, IntStream.Builder> rowsOf = new TreeMap<>();
        for (int row = 0; row < network.observations().size(); row++) {
            ObservationType type = network.type(row);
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
        return rowsOf.entrySet().stream()
                .map(rows -> of(fit, rows.getKey(), rows.getValue().build().toArray()))
                .toList();
    }

    private static ControlMistake of(Fit fit, int coordinate, int[] rows) {
        int point = coordinate / 3;
        double[] given = Arrays.copyOfRange(fit.state(), 3 * point, 3 * point + 3);
        for (int row : rows) {
            Observation reading = fit.network().observation(row);
            for (Axis axis : Axis.ALL) {
                if (reading.type() == ObservationType.coordinate(axis)) {
                    given[axis.ordinal()] = reading.value();
                }
            }
        }
        return new ControlMistake(rows, point, Axis.at(coordinate) == Axis.HEIGHT, Position.of(given, 0));
    }

    private List<Axis> axes() {
        return height ? List.of(Axis.HEIGHT) : List.of(Axis.EAST, Axis.NORTH);
    }

    @Override
    public List<double[]> columns(Fit fit) {
        return axes().stream()
                .map(axis -> Arrays.stream(rows)
                        .mapToDouble(row -> effect(fit, row, axis))
                        .toArray())
                .toList();
    }

    private double effect(Fit fit, int row, Axis axis) {
        Network network = fit.network();
        if (!network.isFixed(axis.of(point))) {
            return network.type(row) == ObservationType.coordinate(axis) ? 1 : 0;
        }
        End end =
                network.station(row) == point ? End.STATION : network.target(row) == point ? End.TARGET : End.BACKSIGHT;
        return -fit.derivative(row, axis.of(end.ordinal()));
    }

    @Override
    public Amendment undo(Amendment amendment, double[] sizes) {
        Network network = amendment.network();
        int[] coordinates = Arrays.stream(rows)
                .filter(row -> network.type(row).isCoordinate())
                .toArray();
        return amendment.without(coordinates).changing(point, control -> control.withRole(axes().get(0), Role.NEW));
    }

    @Override
    public Optional<double[]> sizesIn(Fit undone) {
        return Optional.of(axes().stream()
                .mapToDouble(axis -> given.get(axis) - undone.state()[axis.of(point)])
                .toArray());
    }

    /** Where the survey sees only one component of the shift, there is no size to give. */
    @Override
    public Statement describe(Fit fit, HypothesisScore score) {
        PointIds named = fit.network().named(point);
        double[] sizes = score.sizes();
        if (height || score.rank() < 2) {
            return new ControlOff(named, Double.NaN, Double.NaN, height ? sizes[0] : Double.NaN, false);
        }
        var found = new Position(given.east() - sizes[0], given.north() - sizes[1], 0);
        boolean swapped = given.swapped().planeDistance(found) < Math.min(1, 0.01 * Math.hypot(sizes[0], sizes[1]));
        return new ControlOff(named, sizes[0], sizes[1], Double.NaN, swapped);
    }

    @Override
    public MistakeKind kind() {
        return MistakeKind.CONTROL;
    }

    @Override
    public int variant() {
        return 2 * point + (height ? 1 : 0);
    }

    @Override
    public IntStream pointsInDoubt(Network network) {
        return IntStream.of(point);
    }
}
