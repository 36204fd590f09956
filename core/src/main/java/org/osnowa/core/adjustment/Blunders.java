package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.core.adjustment.AdjustmentCodes.AngleUnit;
import org.osnowa.core.adjustment.AdjustmentCodes.AxesSwapped;
import org.osnowa.core.adjustment.AdjustmentCodes.ControlSwapped;
import org.osnowa.core.approximation.Approximation;
import org.osnowa.core.fieldbook.FieldBook;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Unit;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.statistics.Samples;

/** Recognises mistakes that spoil a whole survey, by undoing each and seeing whether the survey then fits. */
final class Blunders {
    private static final double GON_PER_DEGREE = 400.0 / 360;
    private static final int MOST_CONTROL_TRIED = 12;
    private static final int OBSERVATIONS_FOR_ALL_TRIALS = 50_000;

    /** Undoing a mistake must shrink the sum of squares by at least this factor. */
    private static final double CONVINCING = 1e3;

    private record Hypothesis(Statement explanation, Supplier<Network> undone) {}

    private Blunders() {}

    /** The likely mistake, if one of the usual ones explains a bad fit. */
    static Optional<Statement> explain(Fit bad, Fit robust, Progress progress) {
        Network network = bad.network();
        List<Hypothesis> hypotheses = new ArrayList<>(angleUnits(network));
        hypotheses.add(new Hypothesis(
                new AxesSwapped(),
                () -> network.withPoints(Blunders::swapped).withObservations(swappedControl(network, id -> true))));
        if (network.observations().size() < OBSERVATIONS_FOR_ALL_TRIALS) {
            hypotheses.addAll(swappedPoints(network, robust));
        }
        double limit = bad.sumOfSquares() / CONVINCING;
        for (Hypothesis hypothesis : hypotheses) {
            try {
                Network undone = hypothesis.undone.get();
                double[] start = Approximation.fromControl(undone, 0).coordinates();
                Model model = Model.of(undone, start);
                Fit fit = new GaussNewton(model, model.weights(), progress).iterate(model.stateAt(start), 12, false);
                if (fit.isPlausible() && fit.sumOfSquares() < limit) {
                    return Optional.of(hypothesis.explanation);
                }
            } catch (UnsolvableException | BadInputException refuted) {
                // A network that cannot be solved explains nothing; the next hypothesis is tried.
            }
        }
        return Optional.empty();
    }

    private static List<Hypothesis> angleUnits(Network network) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (Unit unit : List.of(Unit.DEG, Unit.GON)) {
            Predicate<Observation> inUnit = observation -> observation.source().unit() == unit;
            if (network.observations().stream().anyMatch(inUnit)) {
                double factor = unit == Unit.DEG ? 1 / GON_PER_DEGREE : GON_PER_DEGREE;
                hypotheses.add(new Hypothesis(
                        new AngleUnit(unit),
                        () -> FieldBook.reduce(
                                network.withObservations(network.observations().stream()
                                        .map(observation -> inUnit.test(observation)
                                                ? observation
                                                        .withValue(observation
                                                                        .source()
                                                                        .reading()
                                                                * unit.size()
                                                                * factor)
                                                        .withFace(Face.UNSTATED)
                                                : observation)
                                        .toList()),
                                finding -> {})));
            }
        }
        return hypotheses;
    }

    /** The control points that lie farthest from the rest, or that most gross errors touch, are tried first. */
    private static List<Hypothesis> swappedPoints(Network network, Fit robust) {
        double[] given = network.givenCoordinates();
        int[] control = IntStream.range(0, network.points().size())
                .filter(point -> network.isControl(Axis.EAST.of(point)))
                .toArray();
        double east = Samples.median(Arrays.stream(control)
                .mapToDouble(point -> given[Axis.EAST.of(point)])
                .toArray());
        double north = Samples.median(Arrays.stream(control)
                .mapToDouble(point -> given[Axis.NORTH.of(point)])
                .toArray());
        int[] touched = new int[network.points().size()];
        robust.grossErrors().stream()
                .flatMap(i -> Arrays.stream(network.ends(i)))
                .forEach(point -> touched[point]++);
        ToDoubleFunction<Position> away = position -> position.planeDistance(new Position(east, north, 0));
        return Arrays.stream(control)
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer point) -> 2 * away.applyAsDouble(swapped(Position.of(given, point)))
                                        >= away.applyAsDouble(Position.of(given, point)))
                        .thenComparing(point -> -touched[point]))
                .limit(MOST_CONTROL_TRIED)
                .map(network::id)
                .map(id -> new Hypothesis(
                        new ControlSwapped(PointIds.of(id)),
                        () -> network.withPoints(point -> point.id().equals(id) ? swapped(point) : point)
                                .withObservations(swappedControl(network, id::equals))))
                .toList();
    }

    private static Point swapped(Point point) {
        return point.at(swapped(point.position()));
    }

    private static Position swapped(Position position) {
        double first = position.east();
        double second = position.north();
        return new Position(second, first, position.height());
    }

    private static List<Observation> swappedControl(Network network, Predicate<String> chosen) {
        return network.observations().stream()
                .map(observation -> observation.type().isCoordinate()
                                && observation.type().seesPlane()
                                && chosen.test(observation.sight().station())
                        ? new Observation(
                                observation.type() == ObservationType.EAST
                                        ? ObservationType.NORTH
                                        : ObservationType.EAST,
                                observation.sight(),
                                observation.value(),
                                observation.sigma(),
                                observation.face(),
                                observation.source())
                        : observation)
                .toList();
    }
}
