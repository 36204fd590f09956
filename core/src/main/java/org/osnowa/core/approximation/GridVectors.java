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
import org.osnowa.core.network.Reductions;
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
            Observation x = observations.get(i);
            Observation z = observations.get(i + 2);
            if (x.type() == ObservationType.D_X
                    && z.type() == ObservationType.D_Z
                    && x.sight().equals(z.sight())) {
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
        Reductions reductions = network.reductions();
        Earth earth = reductions.earth();
        if (earth == null || !network.has(ObservationType::isGeocentric)) {
            return network;
        }
        var vectors = new GridVectors(network, earth);
        for (boolean guessing : List.of(false, true)) {
            for (int point : vectors.vectorsAt.keySet()) {
                Position given = Position.of(known, point);
                Position plane = given.hasPlane() || !guessing ? given : reductions.usual();
                double height = given.hasHeight() ? given.height() : reductions.usualHeight();
                if (plane.hasPlane() && !vectors.placed.containsKey(point)) {
                    vectors.chain(point, plane.withHeight(reductions.geoid() + height));
                }
            }
        }
        Network converted = network.withObservations(vectors.observations);
        return converted.keeping(i -> !converted.type(i).isGeocentric());
    }

    private void chain(int first, Position start) {
        placed.put(first, start);
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(first)); !waiting.isEmpty(); ) {
            int point = waiting.remove();
            Position here = placed.getOrDefault(point, start);
            Earth.Site site = earth.at(here.east(), here.north());
            for (int vector : vectorsAt.getOrDefault(point, List.of())) {
                if (site != null && observations.get(vector).type().isGeocentric()) {
                    int other = network.otherEnd(vector, point);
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
        double heightHere = sign > 0 ? sight.instrumentHeight() : sight.targetHeight();
        double heightThere = sign > 0 ? sight.targetHeight() : sight.instrumentHeight();
        Position antenna = earth.locate(site.raised(here.height() + heightHere).plus(sign, step), here);
        Position there = antenna.withHeight(antenna.height() - heightThere);
        for (int i = 0; i < 3 && there.hasPlane(); i++) {
            Observation read = observations.get(vector + i);
            ObservationType type = ObservationType.ON_THE_GRID.get(i);
            double value = sign * (there.get(Axis.at(i)) - here.get(Axis.at(i)));
            observations.set(vector + i, new Observation(type, sight, value, read.sigma(), read.face(), read.source()));
        }
        return there;
    }
}
