package org.osnowa.core.approximation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Sight;
import org.osnowa.core.statistics.Samples;

/** Carries heights from point to point along levelled lines, vectors and zenith angles. */
final class HeightStart {
    private final Network network;
    private final double[] coordinates;
    private final Slopes slopes;
    private final List<List<Integer>> observationsAt = new ArrayList<>();

    /** Fills in the heights of {@code coordinates}, in place. */
    HeightStart(Network network, double[] coordinates) {
        this.network = network;
        this.coordinates = coordinates;
        slopes = new Slopes(network);
        network.points().forEach(point -> observationsAt.add(new ArrayList<>(0)));
        for (int i = 0; i < network.observations().size(); i++) {
            ObservationType type = network.type(i);
            if (type.seesHeight() && !type.isCoordinate()) {
                observationsAt.get(network.station(i)).add(i);
                observationsAt.get(network.target(i)).add(i);
            }
        }
    }

    void spread() {
        spreadFrom(network.indices().filter(this::isKnown).boxed().toList());
    }

    /** Gives every remaining point a hint or some height, and returns those whose height is a guess. */
    List<Integer> finish(double[] hints, Random random) {
        spread();
        List<Integer> guessed = new ArrayList<>();
        for (int point = 0; point < observationsAt.size(); point++) {
            int height = Axis.HEIGHT.of(point);
            if (!network.isObserved(height) || isKnown(point)) {
                continue;
            }
            coordinates[height] =
                    Double.isNaN(hints[height]) ? network.reductions().usualHeight() : hints[height];
            for (int i : observationsAt.get(point)) {
                // A slope distance alone tells how much higher or lower, but not which.
                int other = network.otherEnd(i, point);
                Observation reading = network.observation(i);
                if (Double.isNaN(hints[height])
                        && isKnown(other)
                        && reading.type().isDistance()) {
                    coordinates[height] = heightOf(other) + (2 * random.nextDouble() - 1) * reading.value();
                    guessed.add(point);
                    break;
                }
            }
            spreadFrom(List.of(point));
        }
        return guessed;
    }

    private void spreadFrom(List<Integer> known) {
        Deque<Integer> waiting = new ArrayDeque<>(known);
        while (!waiting.isEmpty()) {
            int from = waiting.remove();
            for (int i : observationsAt.get(from)) {
                int point = network.otherEnd(i, from);
                if (!isKnown(point)) {
                    coordinates[Axis.HEIGHT.of(point)] = estimate(point);
                    if (isKnown(point)) {
                        waiting.add(point);
                    }
                }
            }
        }
    }

    private double estimate(int point) {
        return Samples.median(observationsAt.get(point).stream()
                .mapToDouble(
                        i -> heightOf(network.otherEnd(i, point)) + (network.target(i) == point ? rise(i) : -rise(i)))
                .filter(Double::isFinite)
                .toArray());
    }

    /** How much higher the target's mark is than the station's; NaN if this observation does not say. */
    private double rise(int index) {
        Observation observation = network.observation(index);
        if (observation.type() != ObservationType.ZENITH) {
            return observation.type().isDistance() ? Double.NaN : observation.value();
        }
        double rise = slopes.partner(index, ObservationType.SLOPE_DISTANCE) * Math.cos(observation.value());
        if (Double.isNaN(rise)) {
            rise = Position.of(coordinates, network.station(index))
                            .planeDistance(Position.of(coordinates, network.target(index)))
                    / Math.tan(observation.value());
        }
        Sight sight = observation.sight();
        return rise + sight.instrumentHeight() - sight.targetHeight();
    }

    private boolean isKnown(int point) {
        return !Double.isNaN(heightOf(point));
    }

    private double heightOf(int point) {
        return coordinates[Axis.HEIGHT.of(point)];
    }
}
