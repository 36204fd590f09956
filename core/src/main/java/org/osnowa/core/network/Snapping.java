package org.osnowa.core.network;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the surveyed point that a drawn vertex stands for: the nearest one within a distance. */
public final class Snapping<T> {
    private final STRtree marks = new STRtree();
    private final double distance;

    public Snapping(double distance) {
        this.distance = distance;
    }

    /** Adds a point, unless it has no plane coordinates. */
    public void add(Position at, T point) {
        if (at.hasPlane()) {
            marks.insert(around(at, 0), Map.entry(at, point));
        }
    }

    public Optional<T> nearest(Position vertex) {
        @SuppressWarnings("unchecked")
        List<Map.Entry<Position, T>> near = marks.query(around(vertex, distance));
        return near.stream()
                .filter(mark -> mark.getKey().planeDistance(vertex) <= distance)
                .min(Comparator.comparingDouble(mark -> mark.getKey().planeDistance(vertex)))
                .map(Map.Entry::getValue);
    }

    private static Envelope around(Position at, double margin) {
        return new Envelope(at.east() - margin, at.east() + margin, at.north() - margin, at.north() + margin);
    }
}
