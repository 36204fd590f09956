package org.osnowa.core.approximation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Position;

/**
 * Coordinates good enough to start an adjustment from, for every observed point.
 *
 * @param guessed the points that the observations do not place uniquely; another seed may place them elsewhere
 */
public record Approximation(double[] coordinates, List<Integer> guessed) {
    /** Another attempt is made while more observations than this disagree with the result. */
    private static final double FEW_WRONG = 2;

    private static final int MOST_ATTEMPTS = 8;
    private static final int POINTS_FOR_ALL_ATTEMPTS = 20_000;

    /** Keeps the given coordinates and finds the missing ones. */
    public static Approximation completing(Network network, long seed) {
        return of(network, coordinate -> true, seed);
    }

    /** Trusts only the control, for when the given coordinates of other points may be wrong. */
    public static Approximation fromControl(Network network, long seed) {
        return of(network, network::isControl, seed);
    }

    private static Approximation of(Network network, IntPredicate trusted, long seed) {
        double[] given = network.givenCoordinates();
        double[] coordinates = new double[given.length];
        Arrays.setAll(coordinates, i -> trusted.test(i) || !network.isObserved(i) ? given[i] : Double.NaN);
        if (IntStream.range(0, given.length).noneMatch(i -> network.isObserved(i) && Double.isNaN(coordinates[i]))) {
            return new Approximation(coordinates, List.of());
        }
        // Random's first values hardly differ between neighbouring seeds.
        var random = new Random(new SplittableRandom(seed).nextLong());
        Network onTheGrid = GridVectors.in(network, coordinates);
        var heights = new HeightStart(onTheGrid, coordinates);
        heights.spread();
        Set<Integer> guessed = new LinkedHashSet<>(fillPlane(onTheGrid, coordinates, given, random));
        guessed.addAll(heights.finish(given, random));
        return new Approximation(coordinates, List.copyOf(guessed));
    }

    private static List<Integer> fillPlane(Network network, double[] coordinates, double[] given, Random random) {
        Map<Integer, Spot> known = spots(network, coordinates);
        List<Integer> wanted = network.indices()
                .filter(point -> network.isObserved(Axis.EAST.of(point)) && !known.containsKey(point))
                .boxed()
                .toList();
        if (wanted.isEmpty()) {
            return List.of();
        }
        Map<Integer, Spot> hints = spots(network, given);
        PlaneStart best = null;
        double least = Double.POSITIVE_INFINITY;
        int attempts = Math.min(
                MOST_ATTEMPTS, 1 + POINTS_FOR_ALL_ATTEMPTS / network.points().size());
        for (int attempt = 0; attempt < attempts && least > FEW_WRONG; attempt++) {
            var start = new PlaneStart(
                    new Sightings(network, coordinates, random), wanted, known, hints, random, attempt > 0);
            double disagreement = attempts == 1 ? 0 : start.grid.disagreement();
            if (best == null || disagreement < least) {
                best = start;
                least = disagreement;
            }
        }
        requireNonNull(best).grid.spots.forEach((point, spot) -> {
            coordinates[Axis.EAST.of(point)] = spot.east();
            coordinates[Axis.NORTH.of(point)] = spot.north();
        });
        return best.guessed;
    }

    private static Map<Integer, Spot> spots(Network network, double[] coordinates) {
        Map<Integer, Spot> spots = new LinkedHashMap<>();
        for (int point = 0; point < network.points().size(); point++) {
            Position position = Position.of(coordinates, point);
            if (position.hasPlane() && network.isObserved(Axis.EAST.of(point))) {
                spots.put(point, new Spot(position.east(), position.north()));
            }
        }
        return spots;
    }
}
