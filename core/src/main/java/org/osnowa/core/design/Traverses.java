package org.osnowa.core.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osnowa.core.finding.Place;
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

/** Lays out straight traverses, and plans a distance on every side and an angle between neighbouring sides. */
final class Traverses {
    private final int sides;
    private final double sideLength;
    private final String layer;
    private final Map<Point, List<Point>> neighbours = new LinkedHashMap<>();
    private final List<Observation> observations = new ArrayList<>();
    private int controlPoints;
    private int traverses;

    Traverses(int sides, double sideLength, String layer) {
        this.layer = layer;
        this.sides = sides;
        this.sideLength = sideLength;
    }

    Point add(String id, double east, double north, Role role) {
        var rounded = new Position(Math.rint(east * 1e6) / 1e6 + 0.0, Math.rint(north * 1e6) / 1e6 + 0.0, Double.NaN);
        var point = new Point(id, rounded, role, Role.NEW, Monitoring.OBJECT);
        neighbours.put(point, new ArrayList<>());
        return point;
    }

    Point control(double east, double north) {
        return add("C" + ++controlPoints, east, north, Role.FIXED);
    }

    void toControl(Point from, double azimuth) {
        double length = sides * sideLength;
        Position start = from.position();
        join(from, control(start.east() + length * Math.sin(azimuth), start.north() + length * Math.cos(azimuth)));
    }

    void join(Point from, Point to) {
        traverses++;
        Position start = from.position();
        Position end = to.position();
        Point previous = from;
        for (int side = 1; side <= sides; side++) {
            double share = (double) side / sides;
            double east = start.east() + share * (end.east() - start.east());
            double north = start.north() + share * (end.north() - start.north());
            Point next = side == sides ? to : add("T" + traverses + "." + side, east, north, Role.NEW);
            plan(ObservationType.DISTANCE, Sight.between(previous.id(), next.id()));
            requireNonNull(neighbours.get(previous)).add(next);
            requireNonNull(neighbours.get(next)).add(previous);
            previous = next;
        }
    }

    Network network(boolean oriented) {
        neighbours.forEach((point, around) -> {
            around.sort(Comparator.comparingDouble(other -> point.position().azimuthTo(other.position())));
            List<String> ids = around.stream().map(Point::id).toList();
            int angles = around.size() > 2 ? around.size() : around.size() - 1;
            for (int k = 0; k < angles; k++) {
                plan(ObservationType.ANGLE, Sight.angle(point.id(), ids.get(k), ids.get((k + 1) % ids.size())));
            }
            if (oriented && point.planeRole() == Role.FIXED) {
                plan(ObservationType.AZIMUTH, Sight.between(point.id(), ids.get(0)));
            }
        });
        return new Network(List.copyOf(neighbours.keySet()), observations, List.of(), Reductions.NONE);
    }

    private void plan(ObservationType type, Sight sight) {
        var source = new Source(
                layer, Place.Kind.ROW, observations.size() + 1, type.isAngular() ? Unit.DEG : Unit.M, Double.NaN);
        observations.add(new Observation(type, sight, Double.NaN, Double.NaN, Face.UNSTATED, source));
    }
}
