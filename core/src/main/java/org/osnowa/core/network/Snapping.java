package org.osnowa.core.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the surveyed point that a drawn vertex stands for: the nearest one within a distance. */
public final class Snapping<T> {
    private record Mark<T>(Position at, T point) {}

    private final List<Mark<T>> marks = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final double distance;

    public Snapping(double distance) {
        this.distance = distance;
    }

    /** Adds a point, unless it has no plane coordinates. */
    public void add(Position at, T point) {
        if (at.hasPlane()) {
            index.insert(around(at, 0), marks.size());
            marks.add(new Mark<>(at, point));
        }
    }

    public Optional<T> nearest(Position vertex) {
        List<?> near = index.query(around(vertex, distance));
        return near.stream()
                .map(number -> marks.get((Integer) number))
                .filter(mark -> mark.at.planeDistance(vertex) <= distance)
                .min(Comparator.comparingDouble(mark -> mark.at.planeDistance(vertex)))
                .map(Mark::point);
    }

    private static Envelope around(Position at, double margin) {
        return new Envelope(at.east() - margin, at.east() + margin, at.north() - margin, at.north() + margin);
    }
}
