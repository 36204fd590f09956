package org.osnowa.core.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.EpochPair;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Axis;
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
import org.osnowa.core.reference.EpochVariances;
import org.osnowa.core.reference.Series;
import org.osnowa.core.reference.SeriesFrame;
import org.osnowa.core.reference.SeriesSettings;

/**
 * Tries the methods on simulated surveys whose truth is known: ten pillars round four unmoved object points,
 * observed by directions and distances so that a pillar's displacement has a sigma of 0.4 mm per axis.
 */
public final class MethodComparison {
    private static final int PILLARS = 10;
    private static final int OBJECTS = 4;
    private static final double RADIUS = 200;
    private static final double DISPLACEMENT_SIGMA = 0.4e-3;
    private static final double CONFIDENCE = 0.95;

    /**
     * Which pillars move, and how.
     *
     * @param fan the angle that the directions of movement are spread over
     */
    public record Scenario(int moved, double least, double most, double fan) {}

    public static final List<Scenario> SCENARIOS = List.of(
            new Scenario(0, 0, 0, 0),
            new Scenario(3, 0.003, 0.006, Angles.TURN),
            new Scenario(6, 0.003, 0.006, Angles.TURN),
            new Scenario(6, 0.012, 0.030, Math.toRadians(40)));

    /**
     * One method's record.
     *
     * @param exact the share of surveys in which exactly the true stable set was found
     * @param falseAlarms the share of unmoved object points that were called moved
     */
    public record Score(double exact, double falseAlarms) {}

    private final Random random;

    private MethodComparison(long seed) {
        random = new Random(seed);
    }

    public static Map<Method, Score> run(Scenario scenario, List<Method> methods, int surveys, long seed) {
        var simulation = new MethodComparison(seed);
        Map<Method, double[]> counts = new EnumMap<>(Method.class);
        for (int survey = 0; survey < surveys; survey++) {
            double[] before = simulation.layOut();
            double[] after = before.clone();
            Set<String> stable = simulation.move(after, scenario);
            double sigma = simulation.distanceSigma(before);
            List<Epoch> epochs = List.of(simulation.survey("1", before, sigma), simulation.survey("2", after, sigma));
            methods.forEach(
                    method -> count(epochs, method, stable, counts.computeIfAbsent(method, key -> new double[3])));
        }
        Map<Method, Score> scores = new EnumMap<>(Method.class);
        counts.forEach((method, count) -> scores.put(method, new Score(count[0] / surveys, count[1] / count[2])));
        return scores;
    }

    private static void count(List<Epoch> epochs, Method method, Set<String> stable, double[] counts) {
        var settings = DisplacementSettings.searching(method, CONFIDENCE, Set.of());
        try {
            Series series = new EpochVariances(epochs, settings, SeriesSettings.USUAL, Findings.IGNORED).series;
            EpochPair pair = new SeriesFrame(series).pairs().all.get(0).epochs();
            Comparison comparison = pair.compare((id, part) -> true, false, Optional.empty());
            counts[0] += stable.equals(Set.copyOf(comparison.groups().get(0).ids())) ? 1 : 0;
            counts[1] += comparison.displacements().stream()
                    .filter(point -> point.monitoring() == Monitoring.OBJECT
                            && point.significance().overall())
                    .count();
            counts[2] += OBJECTS;
        } catch (UnsolvableException noGroup) {
            // Finding no group counts as a miss.
        }
    }

    private double[] layOut() {
        double[] coordinates = new double[3 * (PILLARS + OBJECTS)];
        for (int point = 0; point < PILLARS + OBJECTS; point++) {
            boolean pillar = point < PILLARS;
            double azimuth = Angles.TURN * (point + random.nextDouble(-0.3, 0.3)) / (pillar ? PILLARS : OBJECTS);
            double radius = RADIUS * (pillar ? random.nextDouble(0.7, 1.3) : random.nextDouble(0.1, 0.4));
            coordinates[Axis.EAST.of(point)] = radius * Math.sin(azimuth);
            coordinates[Axis.NORTH.of(point)] = radius * Math.cos(azimuth);
        }
        return coordinates;
    }

    /** Moves some pillars, and returns the others. */
    private Set<String> move(double[] coordinates, Scenario scenario) {
        List<Integer> pillars =
                new ArrayList<>(IntStream.range(0, PILLARS).boxed().toList());
        Collections.shuffle(pillars, random);
        double heading = Angles.TURN * random.nextDouble();
        for (int pillar : pillars.subList(0, scenario.moved)) {
            double azimuth = heading + scenario.fan * (random.nextDouble() - 0.5);
            double length = random.nextDouble(scenario.least, scenario.most);
            coordinates[Axis.EAST.of(pillar)] += length * Math.sin(azimuth);
            coordinates[Axis.NORTH.of(pillar)] += length * Math.cos(azimuth);
        }
        return pillars.stream().skip(scenario.moved).map(String::valueOf).collect(Collectors.toSet());
    }

    /** The sigma of a distance that gives the wanted sigma of a displacement, from a trial with unit sigmas. */
    private double distanceSigma(double[] coordinates) {
        Covariance trial = survey("0", coordinates, 1e-3).cofactors().covariance();
        double meanVariance =
                CommonOps_DDRM.trace(trial.block(IntStream.range(0, PILLARS).toArray())) / (2 * PILLARS);
        return 1e-3 * DISPLACEMENT_SIGMA / Math.sqrt(2 * meanVariance);
    }

    private Epoch survey(String label, double[] truth, double distanceSigma) {
        List<Point> points = new ArrayList<>();
        List<Observation> observations = new ArrayList<>();
        for (int target = 0; target < PILLARS + OBJECTS; target++) {
            Position to = Position.of(truth, target);
            Role role = target < PILLARS ? Role.DATUM : Role.NEW;
            Monitoring monitoring = target < PILLARS ? Monitoring.REFERENCE : Monitoring.OBJECT;
            points.add(new Point(String.valueOf(target), to, role, role, monitoring));
            for (int station = 0; station < PILLARS; station++) {
                Position from = Position.of(truth, station);
                Sight sight = Sight.between(String.valueOf(station), String.valueOf(target));
                if (station != target) {
                    observations.add(observe(ObservationType.DISTANCE, sight, from.planeDistance(to), distanceSigma));
                    observations.add(
                            observe(ObservationType.DIRECTION, sight, from.azimuthTo(to), distanceSigma / RADIUS));
                }
            }
        }
        var settings = new AdjustmentSettings(
                CONFIDENCE,
                AdjustmentSettings.Variance.APOSTERIORI,
                new Instrument(0, 0, 0, 0, 0, 0),
                AdjustmentSettings.Outliers.FLAG,
                false);
        var network = new Network(points, observations, List.of(), Reductions.NONE);
        return Epoch.of(label, Double.NaN, Adjustment.of(network, settings, Progress.NONE));
    }

    private Observation observe(ObservationType type, Sight sight, double truth, double sigma) {
        var source = new Source("", Place.Kind.ROW, 0, type.isAngular() ? Unit.GON : Unit.M, Double.NaN);
        return new Observation(type, sight, truth + sigma * random.nextGaussian(), sigma, Face.UNSTATED, source);
    }
}
