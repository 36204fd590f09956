package org.osnowa.core.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.NetworkCodes.PlanLacksPosition;
import org.osnowa.core.network.NetworkCodes.PointListedTwice;
import org.osnowa.core.network.NetworkCodes.Reading;

/** One epoch's points and observations. Immutable; points and observations are known by their indices. */
public final class Network {
    /** The length of a gradient: east, north and height of the station, the target and the backsight. */
    public static final int GRADIENT_LENGTH = 9;

    private final List<Point> points;
    private final List<Observation> observations;
    private final List<Correlation> correlations;
    private final Reductions reductions;
    private final ObservationEquation equation;
    private final Map<String, Integer> indexOfId = new HashMap<>();
    private final int[] ends;
    private final int[] directionSet;
    private final int directionSets;
    private final BitSet observed = new BitSet();
    private final BitSet control = new BitSet();
    private final Set<ObservationType> types = EnumSet.noneOf(ObservationType.class);

    public Network(
            List<Point> points, List<Observation> observations, List<Correlation> correlations, Reductions reductions) {
        this.points = List.copyOf(points);
        this.observations = List.copyOf(observations);
        this.correlations = List.copyOf(correlations);
        this.reductions = reductions;
        equation = new ObservationEquation(reductions, points.size());
        for (Point point : points) {
            if (indexOfId.put(point.id(), indexOfId.size()) != null) {
                throw new BadInputException(new PointListedTwice(PointIds.of(point.id())));
            }
        }
        ends = new int[3 * observations.size()];
        directionSet = new int[observations.size()];
        Map<List<String>, Integer> sets = new HashMap<>();
        for (int i = 0; i < observations.size(); i++) {
            Observation observation = this.observations.get(i);
            Sight sight = observation.sight();
            types.add(observation.type());
            ends[3 * i] = register(sight.station(), observation);
            ends[3 * i + 1] = register(sight.target(), observation);
            ends[3 * i + 2] = sight.backsight() == null ? -1 : register(sight.backsight(), observation);
            directionSet[i] = observation.type() == ObservationType.DIRECTION
                    ? sets.computeIfAbsent(List.of(sight.station(), sight.setup()), setup -> sets.size())
                    : -1;
        }
        directionSets = sets.size();
    }

    private int register(String id, Observation observation) {
        int index = requireNonNull(indexOfId.get(id), id);
        ObservationType type = observation.type();
        for (int coordinate = 3 * index; coordinate < 3 * index + 3; coordinate++) {
            Axis axis = Axis.at(coordinate);
            if ((type.isCoordinate() || !observed.get(coordinate)) && type.sees(axis)) {
                observed.set(coordinate);
                if (type.isCoordinate() || points.get(index).role(axis) == Role.FIXED) {
                    control.set(coordinate);
                }
            }
        }
        return index;
    }

    public List<Point> points() {
        return points;
    }

    public List<Observation> observations() {
        return observations;
    }

    public Point point(int index) {
        return points.get(index);
    }

    public Observation observation(int row) {
        return observations.get(row);
    }

    public ObservationType type(int row) {
        return observations.get(row).type();
    }

    /** The indices of the points. */
    public IntStream indices() {
        return IntStream.range(0, points.size());
    }

    /** The indices of the observations. */
    public IntStream rows() {
        return IntStream.range(0, observations.size());
    }

    public List<Correlation> correlations() {
        return correlations;
    }

    public Reductions reductions() {
        return reductions;
    }

    public String id(int point) {
        return points.get(point).id();
    }

    public List<String> ids(int[] indices) {
        return Arrays.stream(indices).mapToObj(this::id).toList();
    }

    /** Some points, as a finding names them. */
    public PointIds named(int... indices) {
        return PointIds.of(ids(indices));
    }

    /** Some observations, as a finding names them. */
    public List<Reading> readings(BitSet chosen) {
        return chosen.stream().mapToObj(i -> observations.get(i).reading()).toList();
    }

    /** The index of a point, or -1. */
    public int indexOf(String id) {
        return indexOfId.getOrDefault(id, -1);
    }

    public int station(int observation) {
        return ends[3 * observation];
    }

    public int target(int observation) {
        return ends[3 * observation + 1];
    }

    /** The backsight of an angle, or -1. */
    public int backsight(int observation) {
        return ends[3 * observation + 2];
    }

    /** The target if the given point is the station, and the reverse. */
    public int otherEnd(int observation, int point) {
        return station(observation) + target(observation) - point;
    }

    /** The station, the target and any backsight. */
    public int[] ends(int observation) {
        return Arrays.copyOfRange(ends, 3 * observation, 3 * observation + (backsight(observation) < 0 ? 2 : 3));
    }

    public IntStream endsOf(int observation) {
        return Arrays.stream(ends(observation));
    }

    /** Which orientation unknown a direction has, or -1 for other observations. */
    public int directionSet(int observation) {
        return directionSet[observation];
    }

    public int directionSets() {
        return directionSets;
    }

    /** Whether any observation depends on a coordinate. */
    public boolean isObserved(int coordinate) {
        return observed.get(coordinate);
    }

    public boolean isObservedPoint(int point) {
        return isObserved(Axis.EAST.of(point)) || isObserved(Axis.HEIGHT.of(point));
    }

    /** Whether a coordinate ties the network down, by being fixed or weighted. */
    public boolean isControl(int coordinate) {
        return control.get(coordinate);
    }

    public boolean isFixed(int coordinate) {
        return points.get(coordinate / 3).role(Axis.at(coordinate)) == Role.FIXED;
    }

    public boolean has(Predicate<ObservationType> kind) {
        return types.stream().anyMatch(kind);
    }

    /** Whether plane and height were observed together. */
    public boolean isSpatial() {
        return has(type -> type.seesPlane() && type.seesHeight())
                || correlations.stream()
                        .anyMatch(pair -> type(pair.first()).seesPlane()
                                != type(pair.second()).seesPlane());
    }

    /** The given coordinates, three per point. A missing one is taken from its observation, if it has one. */
    public double[] givenCoordinates() {
        double[] given = new double[3 * points.size()];
        Arrays.setAll(given, coordinate -> points.get(coordinate / 3).position().get(Axis.at(coordinate)));
        for (int i = 0; i < observations.size(); i++) {
            if (type(i).isCoordinate()) {
                for (Axis axis : Axis.ALL) {
                    if (type(i) == ObservationType.coordinate(axis) && Double.isNaN(given[axis.of(target(i))])) {
                        given[axis.of(target(i))] = observations.get(i).value();
                    }
                }
            }
        }
        return given;
    }

    /** The value that an observation would have at the given coordinates; a direction's is its azimuth. */
    public double predict(int row, double[] coordinates, double[] gradient) {
        return equation.evaluate(observation(row), coordinates, station(row), target(row), backsight(row), gradient);
    }

    /** The value that an observation would have between another station, target and backsight. */
    public double predict(Observation observation, int[] between, double[] coordinates, double[] gradient) {
        return equation.evaluate(observation, coordinates, between[0], between[1], between[2], gradient);
    }

    /** Whether the survey determines any of a point's coordinates. */
    public boolean isComputed(int point) {
        return Axis.ALL.stream().anyMatch(axis -> isObserved(axis.of(point)) && !isFixed(axis.of(point)));
    }

    /** Whether all of a point's observed coordinates are control. */
    public boolean isControlPoint(int point) {
        return Axis.ALL.stream().allMatch(axis -> !isObserved(axis.of(point)) || isControl(axis.of(point)));
    }

    public Network withPoints(UnaryOperator<Point> change) {
        return new Network(points.stream().map(change).toList(), observations, correlations, reductions);
    }

    /** The same network with each observation replaced by the one at its index. */
    public Network withObservations(List<Observation> replaced) {
        return new Network(points, replaced, correlations, reductions);
    }

    /** The same points with only the chosen observations. */
    public Network keeping(IntPredicate chosen) {
        int[] renumbered = new int[observations.size()];
        List<Observation> kept = new ArrayList<>();
        for (int i = 0; i < renumbered.length; i++) {
            renumbered[i] = chosen.test(i) ? kept.size() : -1;
            if (renumbered[i] >= 0) {
                kept.add(observations.get(i));
            }
        }
        if (kept.size() == observations.size()) {
            return this;
        }
        List<Correlation> remaining = correlations.stream()
                .filter(pair -> renumbered[pair.first()] >= 0 && renumbered[pair.second()] >= 0)
                .map(pair -> new Correlation(renumbered[pair.first()], renumbered[pair.second()], pair.coefficient()))
                .toList();
        return new Network(points, kept, remaining, reductions);
    }

    /** The network without control, as a free network with the chosen points as its datum. */
    public Network freedOn(Predicate<Point> datum) {
        return keeping(i -> !type(i).isCoordinate()).withPoints(point -> {
            Role role = datum.test(point) ? Role.DATUM : Role.NEW;
            return point.withRoles(role, role);
        });
    }

    /** How much a distance at each observed point grows from the ground to the grid, in ppm. */
    public DoubleSummaryStatistics reductionPpm(double[] coordinates) {
        return indices()
                .filter(point -> isObserved(Axis.EAST.of(point)))
                .mapToDouble(point -> 1e6 * (1 / equation.groundPerGrid(point, coordinates) - 1))
                .summaryStatistics();
    }

    /** The same plan with the values that errorless instruments would read. Heights that are not given are taken as level. */
    public Network asIfMeasured() {
        double[] planned = givenCoordinates();
        for (int i = 0; i < planned.length; i++) {
            if (isObserved(i) && Double.isNaN(planned[i])) {
                if (Axis.at(i) != Axis.HEIGHT) {
                    throw new BadInputException(new PlanLacksPosition(PointIds.of(id(i / 3))));
                }
                planned[i] = reductions.usualHeight();
            }
        }
        double[] gradient = new double[GRADIENT_LENGTH];
        List<Observation> measured = rows().mapToObj(row -> observation(row).withValue(predict(row, planned, gradient)))
                .map(reading -> reading.withFace(Face.UNSTATED))
                .toList();
        return withObservations(measured).withPoints(point -> point.at(Position.of(planned, indexOf(point.id()))));
    }

    /** The indices of the observations that pass a test. */
    public BitSet where(IntPredicate chosen) {
        var rows = new BitSet();
        rows().filter(chosen).forEach(rows::set);
        return rows;
    }
}
