package org.osnowa.core.approximation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Earth;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Sight;

/** Turns geocentric vectors into rough differences of grid coordinates, from which approximate coordinates follow. */
final class GridVectors {
    private final Network network;
    private final Earth earth;
    private final List<Observation> observations;
    private final Map<Integer, List<Integer>> vectorsAt = new LinkedHashMap<>();

    /** The heights of these positions are above the ellipsoid. */
    private final Map<Integer, Position> placed = new HashMap<>();

    private GridVectors(Network network, Earth earth) {
        this.network = network;
        this.earth = earth;
        observations = new ArrayList<>(network.observations());
        for (int i = 0; i + 2 < observations.size(); i++) {
            if (observations.get(i).type() == ObservationType.D_X
                    && observations.get(i + 2).type() == ObservationType.D_Z
                    && observations
                            .get(i)
                            .sight()
                            .equals(observations.get(i + 2).sight())) {
                for (int end : network.ends(i)) {
                    vectorsAt.computeIfAbsent(end, key -> new ArrayList<>()).add(i);
                }
            }
        }
    }

    /**
     * The conversion depends on where a vector lies, so the vectors are followed from the known points. Those that
     * reach no known point are taken to start at the survey's usual position.
     */
    static Network in(Network network, double[] known) {
        Earth earth = network.reductions().earth();
        if (earth == null || !network.has(ObservationType::isGeocentric)) {
            return network;
        }
        var vectors = new GridVectors(network, earth);
        for (boolean guessing : List.of(false, true)) {
            for (int point : vectors.vectorsAt.keySet()) {
                Position given = Position.of(known, point);
                Position plane = given.hasPlane() || !guessing
                        ? given
                        : network.reductions().usual();
                if (plane.hasPlane() && !vectors.placed.containsKey(point)) {
                    vectors.chain(
                            point,
                            new Position(
                                    plane.east(),
                                    plane.north(),
                                    network.reductions().geoid()
                                            + (given.hasHeight()
                                                    ? given.height()
                                                    : network.reductions().usualHeight())));
                }
            }
        }
        Network converted = network.withObservations(vectors.observations);
        return converted.keeping(i -> !converted.observations().get(i).type().isGeocentric());
    }

    private void chain(int first, Position start) {
        placed.put(first, start);
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(first)); !waiting.isEmpty(); ) {
            int point = waiting.remove();
            Position here = placed.getOrDefault(point, start);
            Earth.Site site = earth.at(here.east(), here.north());
            for (int vector : vectorsAt.getOrDefault(point, List.of())) {
                if (site != null && observations.get(vector).type().isGeocentric()) {
                    int other = network.station(vector) + network.target(vector) - point;
                    Position there = convert(vector, site, here, point == network.station(vector) ? 1 : -1);
                    if (there.hasPlane() && placed.putIfAbsent(other, there) == null) {
                        waiting.add(other);
                    }
                }
            }
        }
    }

    /** Replaces a vector's three readings, and returns its other end. */
    private Position convert(int vector, Earth.Site site, Position here, int sign) {
        Sight sight = observations.get(vector).sight();
        var step = new Earth.Geocentric(
                observations.get(vector).value(),
                observations.get(vector + 1).value(),
                observations.get(vector + 2).value());
        Position antenna = earth.locate(
                site.raised(here.height() + (sign > 0 ? sight.instrumentHeight() : sight.targetHeight()))
                        .plus(sign, step),
                here);
        var there = new Position(
                antenna.east(),
                antenna.north(),
                antenna.height() - (sign > 0 ? sight.targetHeight() : sight.instrumentHeight()));
        for (int i = 0; i < 3 && there.hasPlane(); i++) {
            Observation component = observations.get(vector + i);
            observations.set(
                    vector + i,
                    new Observation(
                            ObservationType.ON_THE_GRID.get(i),
                            sight,
                            sign * (there.get(Axis.at(i)) - here.get(Axis.at(i))),
                            component.sigma(),
                            component.face(),
                            component.source()));
        }
        return there;
    }
}
