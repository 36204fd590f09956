package org.osnowa.core.approximation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;

/** A network's plane observations, reduced to bundles of rays and horizontal lengths. */
final class Sightings {
    /** The orientation that all bundles with an azimuth share. */
    static final int NORTH = 0;

    /** Rays from one station whose mutual angles are known. Azimuth = reading + the orientation's value. */
    record Bundle(int station, int orientation, Map<Integer, Double> readings) {}

    private final List<List<Bundle>> at = new ArrayList<>();
    private final List<List<Bundle>> towards = new ArrayList<>();
    private final List<Map<Integer, Double>> lengths = new ArrayList<>();
    private final Random random;
    private int orientations = NORTH + 1;

    /**
     * The angles between the rays at each station. A ray is known by its target's index; -1 is north, and a lower
     * number is the zero of a direction set.
     */
    private final Map<Integer, Map<Integer, Map<Integer, List<Double>>>> angles = new TreeMap<>();

    Sightings(Network network, double[] coordinates, Random random) {
        this.random = random;
        for (int point = 0; point < network.points().size(); point++) {
            at.add(new ArrayList<>(1));
            towards.add(new ArrayList<>(2));
            lengths.add(new LinkedHashMap<>(4));
        }
        var slopes = new Slopes(network);
        Map<List<Integer>, List<Double>> measured = new LinkedHashMap<>();
        for (int i = 0; i < network.observations().size(); i++) {
            Observation observation = network.observation(i);
            int station = network.station(i);
            int target = network.target(i);
            double length = Double.NaN;
            switch (observation.type()) {
                case DIRECTION -> addAngle(station, -2 - network.directionSet(i), target, observation.value());
                case ANGLE -> addAngle(station, network.backsight(i), target, observation.value());
                case AZIMUTH -> addAzimuth(station, target, observation.value());
                case DISTANCE -> length = observation.value();
                case SLOPE_DISTANCE -> length = slopes.horizontal(i, coordinates);
                case D_EAST -> {
                    var vector = new Spot(observation.value(), slopes.partner(i, ObservationType.D_NORTH));
                    length = vector.length();
                    if (length > 0) {
                        addAzimuth(station, target, Spot.ORIGIN.azimuthTo(vector));
                    }
                }
                default -> {}
            }
            if (length > 0) {
                List<Integer> pair = List.of(Math.min(station, target), Math.max(station, target));
                measured.computeIfAbsent(pair, key -> new ArrayList<>()).add(length);
            }
        }
        measured.forEach((pair, values) -> {
            double length = mostCentral(values, difference -> difference);
            lengths.get(pair.get(0)).put(pair.get(1), length);
            lengths.get(pair.get(1)).put(pair.get(0), length);
        });
        angles.forEach(this::bundle);
        angles.clear();
    }

    List<Bundle> at(int station) {
        return at.get(station);
    }

    List<Bundle> towards(int target) {
        return towards.get(target);
    }

    /** The horizontal distances from a point, by the point at their other end. */
    Map<Integer, Double> lengths(int point) {
        return lengths.get(point);
    }

    private void addAzimuth(int station, int target, double azimuth) {
        addAngle(station, -1, target, azimuth);
        addAngle(target, -1, station, azimuth + Math.PI);
    }

    private void addAngle(int station, int from, int to, double angle) {
        Map<Integer, Map<Integer, List<Double>>> rays = angles.computeIfAbsent(station, key -> new TreeMap<>());
        rays.computeIfAbsent(from, key -> new LinkedHashMap<>())
                .computeIfAbsent(to, key -> new ArrayList<>(1))
                .add(angle);
        rays.computeIfAbsent(to, key -> new LinkedHashMap<>())
                .computeIfAbsent(from, key -> new ArrayList<>(1))
                .add(-angle);
    }

    /** Joins the rays that angles or direction sets connect into bundles, each starting from its lowest ray. */
    private void bundle(int station, Map<Integer, Map<Integer, List<Double>>> rays) {
        Set<Integer> done = new HashSet<>();
        for (int root : rays.keySet()) {
            if (!done.add(root)) {
                continue;
            }
            Map<Integer, Double> readings = new LinkedHashMap<>(Map.of(root, 0.0));
            Deque<Integer> waiting = new ArrayDeque<>(List.of(root));
            while (!waiting.isEmpty()) {
                int ray = waiting.remove();
                List<Integer> others =
                        new ArrayList<>(requireNonNull(rays.get(ray)).keySet());
                Collections.shuffle(others, random);
                for (int other : others) {
                    if (done.add(other)) {
                        readings.put(other, consensus(requireNonNull(rays.get(other)), readings));
                        waiting.add(other);
                    }
                }
            }
            Double north = readings.get(-1);
            readings.keySet().removeIf(ray -> ray < 0);
            readings.replaceAll((ray, reading) -> north == null ? reading : reading - north);
            var bundle = new Bundle(station, north == null ? orientations++ : NORTH, readings);
            at.get(station).add(bundle);
            readings.keySet().forEach(target -> towards.get(target).add(bundle));
        }
    }

    /** A ray's reading from all its angles to rays that already have one. */
    private double consensus(Map<Integer, List<Double>> anglesFromRay, Map<Integer, Double> readings) {
        List<Double> votes = new ArrayList<>();
        anglesFromRay.forEach((other, values) -> {
            Double known = readings.get(other);
            if (known != null) {
                values.forEach(angle -> votes.add(known - angle));
            }
        });
        return mostCentral(votes, Angles::wrap);
    }

    /**
     * Picks the most central value, since a wrong reading would spoil a mean. Of two values, it picks one at random.
     */
    private double mostCentral(List<Double> values, DoubleUnaryOperator wrap) {
        if (values.size() <= 2) {
            return values.get(random.nextInt(values.size()));
        }
        List<Double> few = values.subList(0, Math.min(values.size(), 15));
        return Collections.min(
                few,
                Comparator.comparingDouble(value -> few.stream()
                        .mapToDouble(other -> Math.abs(wrap.applyAsDouble(other - value)))
                        .sum()));
    }
}
