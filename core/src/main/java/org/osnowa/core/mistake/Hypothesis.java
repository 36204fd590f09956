package org.osnowa.core.mistake;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.osnowa.core.fieldbook.FieldBook;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.End;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Unit;

/**
 * One of the usual mistakes, as extra unknowns with known columns in the observation equations (Baarda, Teunissen).
 * A size is what was booked less what is true.
 */
public sealed interface Hypothesis {
    /** The observations that it spoils. */
    int[] rows();

    /** For each unknown, what a unit of it adds to each of the rows; none for a mistake that has no size. */
    default List<double[]> columns(Fit fit) {
        return List.of();
    }

    Amendment undo(Amendment amendment, double[] sizes);

    /** Its sizes, read off the fit in which it is undone; empty if they must be estimated instead. */
    default Optional<double[]> sizesIn(Fit undone) {
        return Optional.empty();
    }

    /** What it is charged for having been picked from many of its like: twice the logarithm of their number. */
    default double charge() {
        return 0;
    }

    /** Whether the rows are wrong in themselves, and not good readings that share a mistake. */
    default boolean blamesItsRows() {
        return this instanceof Readings || this instanceof OtherId;
    }

    /** Whether a mistake of its kind can have such a size. */
    default boolean admits(double[] sizes) {
        return true;
    }

    private static List<double[]> column(int[] rows, IntToDoubleFunction effect) {
        return List.of(Arrays.stream(rows).mapToDouble(effect).toArray());
    }

    /** The effect on misclosures of one entry of the gradient being too large. */
    private static IntToDoubleFunction against(Fit fit, IntUnaryOperator place) {
        double[] gradient = new double[Network.GRADIENT_LENGTH];
        return row -> {
            fit.network().predict(row, fit.state(), gradient);
            return -gradient[place.applyAsInt(row)];
        };
    }

    /** Some readings name the wrong point. */
    record OtherId(int[] rows, End end, int booked, int fitting, double charge) implements Hypothesis {
        /** A point that the survey does not reach is taken where it is given, to this many metres. */
        private static final double GIVEN_TO = 0.02;

        @Override
        public Amendment undo(Amendment amendment, double[] sizes) {
            Network network = amendment.network();
            String id = network.id(fitting);
            Position at = network.points().get(fitting).position();
            boolean unreached = !network.isObservedPoint(fitting);
            Amendment renamed = amendment.changing(rows, own -> {
                Sight sight = own.sight();
                Observation named = own.withSight(new Sight(
                        end == End.STATION ? id : sight.station(),
                        end == End.TARGET ? id : sight.target(),
                        end == End.BACKSIGHT ? id : sight.backsight(),
                        end == End.STATION ? sight.setup() + '\0' + booked : sight.setup(),
                        sight.instrumentHeight(),
                        sight.targetHeight()));
                Position other = network.points()
                        .get(network.indexOf(end == End.STATION ? sight.target() : sight.station()))
                        .position();
                double reach =
                        !own.type().isAngular() ? 1 : other.hasPlane() ? Math.max(1, other.planeDistance(at)) : 100;
                return unreached && own.type().seesPlane()
                        ? named.withSigma(Math.hypot(own.sigma(), GIVEN_TO / reach))
                        : named;
            });
            return !unreached
                    ? renamed
                    : renamed.changing(
                            fitting,
                            point -> point.withRoles(
                                    at.hasPlane() ? Role.FIXED : Role.NEW, at.hasHeight() ? Role.FIXED : Role.NEW));
        }
    }

    /** One reading is wrong, or several of one sight, whose repeats are then wrong alike. Sizes are in sigmas. */
    record Readings(int... rows) implements Hypothesis {
        @Override
        public List<double[]> columns(Fit fit) {
            IntFunction<ObservationType> type =
                    row -> fit.network().observations().get(row).type();
            return Arrays.stream(rows)
                    .mapToObj(type)
                    .distinct()
                    .map(own -> column(rows, row -> type.apply(row) == own ? fit.weights().sigmas[row] : 0)
                            .get(0))
                    .toList();
        }

        /** The error of one of the rows, from sizes for each column or, if they were read off, for each row. */
        public double error(Fit fit, double[] sizes, int k) {
            List<double[]> columns = columns(fit);
            return sizes.length == rows.length
                    ? sizes[k] * fit.weights().sigmas[rows[k]]
                    : IntStream.range(0, sizes.length)
                            .mapToDouble(own -> columns.get(own)[k] * sizes[own])
                            .sum();
        }

        @Override
        public Amendment undo(Amendment amendment, double[] sizes) {
            return amendment.without(rows);
        }

        @Override
        public Optional<double[]> sizesIn(Fit undone) {
            return Optional.of(Arrays.stream(rows)
                    .mapToDouble(row -> undone.equations().misclosures[row] / undone.weights().sigmas[row])
                    .toArray());
        }
    }

    /** A control point's east and north are wrong, or its height. A weighted point's rows are its own coordinates. */
    record Control(int[] rows, int point, boolean height, Position given) implements Hypothesis {
        List<Axis> axes() {
            return height ? List.of(Axis.HEIGHT) : List.of(Axis.EAST, Axis.NORTH);
        }

        @Override
        public List<double[]> columns(Fit fit) {
            Network network = fit.network();
            return axes().stream()
                    .map(axis -> column(
                                    rows,
                                    network.isFixed(axis.of(point))
                                            ? against(
                                                    fit,
                                                    row -> axis.of(
                                                            network.station(row) == point
                                                                    ? 0
                                                                    : network.target(row) == point ? 1 : 2))
                                            : row -> network.observations()
                                                                    .get(row)
                                                                    .type()
                                                            == ObservationType.coordinate(axis)
                                                    ? 1
                                                    : 0)
                            .get(0))
                    .toList();
        }

        @Override
        public Amendment undo(Amendment amendment, double[] sizes) {
            Network network = amendment.network();
            return amendment
                    .without(Arrays.stream(rows)
                            .filter(row ->
                                    network.observations().get(row).type().isCoordinate())
                            .toArray())
                    .changing(
                            point,
                            own -> height
                                    ? own.withRoles(own.planeRole(), Role.NEW)
                                    : own.withRoles(Role.NEW, own.heightRole()));
        }

        @Override
        public Optional<double[]> sizesIn(Fit undone) {
            return Optional.of(axes().stream()
                    .mapToDouble(axis -> given.get(axis) - undone.state()[axis.of(point)])
                    .toArray());
        }
    }

    /** The instrument height of one set-up is wrong, or the height of one target. */
    record Height(int[] rows, boolean instrument) implements Hypothesis {

        @Override
        public List<double[]> columns(Fit fit) {
            return column(rows, against(fit, row -> Axis.HEIGHT.of(instrument ? 0 : 1)));
        }

        @Override
        public Amendment undo(Amendment amendment, double[] sizes) {
            return amendment.changing(rows, own -> {
                Sight sight = own.sight();
                return own.withSight(new Sight(
                        sight.station(),
                        sight.target(),
                        sight.backsight(),
                        sight.setup(),
                        sight.instrumentHeight() - (instrument ? sizes[0] : 0),
                        sight.targetHeight() - (instrument ? 0 : sizes[0])));
            });
        }
    }

    /** One amount is in all distances, in those from some stations, or in those to one target. */
    record Constant(int[] rows, int[] stations, int[] target, double charge) implements Hypothesis {
        /** No prism's constant comes near this many metres. */
        private static final double LARGEST = 0.5;

        @Override
        public boolean admits(double[] sizes) {
            return Math.abs(sizes[0]) <= LARGEST;
        }

        @Override
        public List<double[]> columns(Fit fit) {
            return column(rows, row -> 1);
        }

        @Override
        public Amendment undo(Amendment amendment, double[] sizes) {
            return amendment.changing(rows, own -> own.withValue(own.value() - sizes[0]));
        }
    }

    /** All distances are too long by one share of themselves. */
    record Scale(int[] rows) implements Hypothesis {
        @Override
        public List<double[]> columns(Fit fit) {
            return column(rows, row -> fit.network().observations().get(row).value());
        }

        @Override
        public Amendment undo(Amendment amendment, double[] sizes) {
            return amendment.changing(rows, own -> own.withValue(own.value() * (1 - sizes[0])));
        }
    }

    /**
     * The circle was turned before the first of the rows, which are the rest of its set.
     *
     * @param earlier a direction of the set from before
     * @param unsure the unchecked directions just before, which may be from after the turn too
     * @param reoriented whether the first row goes back to a target that the set has had
     */
    record Circle(int[] rows, int earlier, int[] unsure, boolean reoriented) implements Hypothesis {
        @Override
        public List<double[]> columns(Fit fit) {
            return column(rows, row -> 1);
        }

        @Override
        public Amendment undo(Amendment amendment, double[] sizes) {
            return amendment.changing(
                    rows, own -> own.withSight(own.sight().inSetup(own.sight().setup() + '\0' + rows[0])));
        }

        @Override
        public Optional<double[]> sizesIn(Fit undone) {
            IntToDoubleFunction orientation = row -> undone.state()[
                    undone.model().unknowns().coordinates + undone.network().directionSet(row)];
            return Optional.of(
                    new double[] {Angles.wrap(orientation.applyAsDouble(earlier) - orientation.applyAsDouble(rows[0]))
                    });
        }
    }

    /** East and north are swapped in all coordinates. */
    record Mirror(int[] rows) implements Hypothesis {
        @Override
        public Amendment undo(Amendment amendment, double[] sizes) {
            return new Amendment(
                            amendment
                                    .network()
                                    .withPoints(
                                            point -> point.at(point.position().swapped())),
                            amendment.factors())
                    .changing(
                            rows,
                            own -> own.type() == ObservationType.EAST || own.type() == ObservationType.NORTH
                                    ? new Observation(
                                            own.type() == ObservationType.EAST
                                                    ? ObservationType.NORTH
                                                    : ObservationType.EAST,
                                            own.sight(),
                                            own.value(),
                                            own.sigma(),
                                            own.face(),
                                            own.source())
                                    : own);
        }
    }

    /** The angles that are marked with one unit are in the other. */
    record OtherUnit(int[] rows, Unit marked) implements Hypothesis {
        @Override
        public Amendment undo(Amendment amendment, double[] sizes) {
            Unit real = marked == Unit.DEG ? Unit.GON : Unit.DEG;
            Network asBooked = amendment
                    .changing(
                            rows,
                            own -> own.withValue(own.source().reading() * real.size())
                                    .withFace(Face.UNSTATED))
                    .network();
            return new Amendment(FieldBook.reduce(asBooked, finding -> {}), amendment.factors());
        }
    }
}
