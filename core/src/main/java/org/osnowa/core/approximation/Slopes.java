package org.osnowa.core.approximation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.core.statistics.Samples;

/** Pairs the readings of one sight, to split slope distances into their horizontal and vertical parts. */
final class Slopes {
    private record Key(ObservationType type, String from, String to) {}

    private final Network network;
    private final Map<Key, List<Double>> values = new HashMap<>();

    Slopes(Network network) {
        this.network = network;
        for (Observation observation : network.observations()) {
            ObservationType type = observation.type();
            if (type == ObservationType.ZENITH
                    || type == ObservationType.SLOPE_DISTANCE
                    || type == ObservationType.D_NORTH) {
                Sight sight = observation.sight();
                var key = new Key(type, sight.station(), sight.target());
                values.computeIfAbsent(key, unseen -> new ArrayList<>(1)).add(observation.value());
            }
        }
    }

    /** The median of the readings of another type between the same station and target, or NaN if there is none. */
    double partner(int observation, ObservationType type) {
        Sight sight = network.observation(observation).sight();
        return between(type, sight.station(), sight.target());
    }

    private double between(ObservationType type, String from, String to) {
        return Samples.median(values.getOrDefault(new Key(type, from, to), List.of()));
    }

    /** A slope distance's horizontal part, from a zenith angle either way or from heights; NaN without them. */
    double horizontal(int slope, double[] coordinates) {
        Observation observation = network.observation(slope);
        Sight sight = observation.sight();
        double zenith = partner(slope, ObservationType.ZENITH);
        if (Double.isNaN(zenith)) {
            zenith = between(ObservationType.ZENITH, sight.target(), sight.station());
        }
        if (!Double.isNaN(zenith)) {
            return observation.value() * Math.sin(zenith);
        }
        double rise = coordinates[Axis.HEIGHT.of(network.target(slope))]
                + sight.targetHeight()
                - coordinates[Axis.HEIGHT.of(network.station(slope))]
                - sight.instrumentHeight();
        return Math.sqrt(observation.value() * observation.value() - rise * rise);
    }
}
