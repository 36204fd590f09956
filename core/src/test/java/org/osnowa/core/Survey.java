package org.osnowa.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.RefusalException;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.mistake.MistakeCodes.Cause;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Correlation;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Source;
import org.osnowa.core.network.Unit;
import org.osnowa.core.progress.Progress;

/** A simulated survey on a flat Earth, with known truth. Its formulas are its own. */
public final class Survey {
    public static final double ANGLE_SIGMA = 5e-4 * Math.PI / 200;
    public static final double LENGTH_SIGMA = 1e-3;
    public static final AdjustmentSettings SETTINGS = settings(AdjustmentSettings.Outliers.FLAG, false);

    public final Random random;
    public final Map<String, Position> truth = new LinkedHashMap<>();
    public final List<Point> points = new ArrayList<>();
    public final List<Observation> observations = new ArrayList<>();
    public final List<Correlation> correlations = new ArrayList<>();
    private double noise = 1;

    public Survey(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public static AdjustmentSettings settings(AdjustmentSettings.Outliers outliers, boolean components) {
        return new AdjustmentSettings(
                0.95,
                AdjustmentSettings.Variance.APOSTERIORI,
                new Instrument(ANGLE_SIGMA, ANGLE_SIGMA, LENGTH_SIGMA, 0, 0, 1e-3),
                outliers,
                components);
    }

    /** A jittered grid of stations that sight their neighbours; the corners have the given role. */
    public static Survey grid(long seed, int side, Role corners, boolean spatial, boolean withCoordinates) {
        var survey = new Survey(seed);
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            int column = i % side;
            boolean corner = row % (side - 1) == 0 && column % (side - 1) == 0;
            survey.point(
                    "P" + i,
                    corner ? corners : Role.NEW,
                    corner || withCoordinates,
                    100 * (column + survey.random.nextDouble(-0.3, 0.3)),
                    100 * (row + survey.random.nextDouble(-0.3, 0.3)),
                    survey.random.nextDouble(20));
        }
        for (int i = 0; i < side * side; i++) {
            List<String> targets = new ArrayList<>();
            for (int j = Math.max(0, i - side - 1); j < Math.min(side * side, i + side + 2); j++) {
                if (j != i && Math.abs(j % side - i % side) <= 1 && Math.abs(j / side - i / side) <= 1) {
                    targets.add("P" + j);
                }
            }
            if (spatial) {
                survey.tacheometry("P" + i, targets.toArray(String[]::new));
            } else {
                survey.polar("P" + i, targets.toArray(String[]::new));
            }
        }
        return survey;
    }

    /** Scales the real errors, but not the stated sigmas, of the observations that follow. */
    public Survey noise(double factor) {
        noise = factor;
        return this;
    }

    public Survey point(String id, Role role, boolean given, double east, double north, double height) {
        truth.put(id, new Position(east, north, height));
        points.add(new Point(
                id,
                given ? truth.get(id) : Position.UNKNOWN,
                role,
                role,
                role == Role.NEW ? Monitoring.OBJECT : Monitoring.REFERENCE));
        return this;
    }

    public Survey fixed(String id, double east, double north) {
        return point(id, Role.FIXED, true, east, north, 0);
    }

    public Survey unknown(String id, double east, double north) {
        return point(id, Role.NEW, false, east, north, 0);
    }

    public Survey move(String id, double east, double north, double height) {
        Position at = truth.get(id);
        truth.put(id, new Position(at.east() + east, at.north() + north, at.height() + height));
        return this;
    }

    public Survey directions(String station, String... targets) {
        double zero = random.nextDouble(Angles.TURN);
        for (String target : targets) {
            add(ObservationType.DIRECTION, Sight.between(station, target), -zero);
        }
        return this;
    }

    public Survey each(ObservationType type, String station, String... targets) {
        for (String target : targets) {
            add(type, Sight.between(station, target), 0);
        }
        return this;
    }

    public Survey distances(String station, String... targets) {
        return each(ObservationType.DISTANCE, station, targets);
    }

    public Survey level(String station, String... targets) {
        return each(ObservationType.HEIGHT_DIFFERENCE, station, targets);
    }

    public Survey polar(String station, String... targets) {
        return directions(station, targets).distances(station, targets);
    }

    public Survey tacheometry(String station, String... targets) {
        directions(station, targets);
        for (String target : targets) {
            var sight = new Sight(station, target, null, "", 1.5, 0.2);
            add(ObservationType.SLOPE_DISTANCE, sight, 0).add(ObservationType.ZENITH, sight, 0);
        }
        return this;
    }

    public Survey angle(String station, String backsight, String target) {
        return add(ObservationType.ANGLE, Sight.angle(station, backsight, target), 0);
    }

    public Survey add(ObservationType type, Sight sight, double offset) {
        double sigma = type.isAngular() ? ANGLE_SIGMA : LENGTH_SIGMA;
        double value = value(type, sight, truth::get) + offset + noise * sigma * random.nextGaussian();
        value = type.isHorizontalAngle() ? Angles.positive(value) : value;
        Unit unit = type.isAngular() ? Unit.GON : Unit.M;
        observations.add(new Observation(
                type,
                sight,
                value,
                sigma,
                Face.UNSTATED,
                new Source("observations", Place.Kind.ROW, observations.size() + 1, unit, value / unit.size())));
        return this;
    }

    public static double value(ObservationType type, Sight sight, Function<String, Position> at) {
        Position from = at.apply(sight.station());
        Position to = at.apply(sight.target());
        double east = to.east() - from.east();
        double north = to.north() - from.north();
        double up = to.height() + sight.targetHeight() - from.height() - sight.instrumentHeight();
        return switch (type) {
            case D_X, D_Y, D_Z -> throw new IllegalArgumentException("a plane has no centre");
            case DIRECTION, AZIMUTH -> Math.atan2(east, north);
            case ANGLE ->
                Math.atan2(east, north)
                        - value(ObservationType.AZIMUTH, Sight.between(sight.station(), sight.backsight()), at);
            case DISTANCE, CHECK_DISTANCE -> Math.hypot(east, north);
            case SLOPE_DISTANCE -> Math.hypot(Math.hypot(east, north), up);
            case ZENITH -> Math.acos(up / Math.hypot(Math.hypot(east, north), up));
            case HEIGHT_DIFFERENCE, D_HEIGHT -> up;
            case D_EAST -> east;
            case D_NORTH -> north;
            case EAST -> to.east();
            case NORTH -> to.north();
            case HEIGHT -> to.height();
        };
    }

    public int find(ObservationType type, String station, String target) {
        return IntStream.range(0, observations.size())
                .filter(i -> observations.get(i).type() == type
                        && observations.get(i).sight().station().equals(station)
                        && observations.get(i).sight().target().equals(target))
                .findFirst()
                .orElseThrow();
    }

    public Survey spoil(int index, double error) {
        observations.set(
                index, observations.get(index).withValue(observations.get(index).value() + error));
        return this;
    }

    public Network network() {
        return new Network(points, observations, correlations, Reductions.NONE);
    }

    public AdjustedNetwork adjust() {
        return adjust(SETTINGS);
    }

    public AdjustedNetwork adjust(AdjustmentSettings settings) {
        return Adjustment.of(network(), settings, Progress.NONE);
    }

    /** The largest difference of any coordinate from the truth. */
    public double largestError(double[] coordinates) {
        Network network = network();
        return IntStream.range(0, coordinates.length)
                .filter(network::isObserved)
                .mapToDouble(i -> Math.abs(
                        coordinates[i] - truth.get(points.get(i / 3).id()).get(Axis.at(i))))
                .max()
                .orElseThrow();
    }

    public double largestError(AdjustedNetwork adjusted) {
        return largestError(adjusted.cofactors().coordinates());
    }

    public static List<Statement> said(List<Finding> findings, Finding.Level level) {
        return findings.stream()
                .filter(finding -> finding.level() == level)
                .sorted(Finding.ORDER)
                .map(Finding::statement)
                .toList();
    }

    /** Worst first. */
    public static List<Statement> warnings(AdjustedNetwork adjusted) {
        return said(
                Stream.concat(adjusted.placement().stream(), adjusted.findings().stream())
                        .toList(),
                Finding.Level.WARNING);
    }

    /** What the findings that name a cause accuse. */
    public static List<Statement> suspects(List<Statement> said) {
        return said.stream()
                .filter(Cause.class::isInstance)
                .flatMap(cause -> ((Cause) cause).found().suspects().stream())
                .toList();
    }

    /** The one statement of a kind. */
    public static <T extends Statement> T only(Class<T> kind, List<Statement> said) {
        List<T> found = said.stream().filter(kind::isInstance).map(kind::cast).toList();
        assertThat(found).as("%s among %s", kind.getSimpleName(), said).hasSize(1);
        return found.get(0);
    }

    /** What a computation is refused with. */
    public static <T extends Statement> T refusal(Class<T> kind, Runnable computation) {
        try {
            computation.run();
        } catch (RefusalException refusal) {
            return only(kind, List.of(refusal.finding().statement()));
        }
        throw new AssertionError("It was not refused");
    }
}
