package org.osnowa.core.series;

import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Position;

/** Lines, such as a crest or a track, along and across which movement is resolved. */
public record Axes(List<List<Position>> lines) {
    /**
     * A movement by an axis.
     *
     * @param along in the direction in which the line was drawn
     * @param across to the right of that
     */
    public record Resolved(double azimuth, double along, double across) {
        public static final Resolved NONE = new Resolved(Double.NaN, Double.NaN, Double.NaN);
    }

    /** Segments whose distances differ by less meet at the nearest vertex, and share the direction there. */
    private static final double SAME = 1e-3;

    /** Resolves a movement along and across the line that is nearest to the point. */
    public Resolved resolve(Position at, Position change) {
        Resolved resolved = Resolved.NONE;
        double nearest = Double.POSITIVE_INFINITY;
        for (List<Position> line : at.hasPlane() && change.hasPlane() ? lines : List.<List<Position>>of()) {
            for (int i = 1; i < line.size(); i++) {
                double distance = distance(at, line, i);
                if (distance < nearest - SAME) {
                    nearest = distance;
                    double azimuth = azimuth(line, i);
                    if (i + 1 < line.size() && Math.abs(distance(at, line, i + 1) - distance) < SAME) {
                        azimuth += Angles.wrap(azimuth(line, i + 1) - azimuth) / 2;
                    }
                    resolved = new Resolved(
                            Angles.positive(azimuth),
                            change.east() * Math.sin(azimuth) + change.north() * Math.cos(azimuth),
                            change.east() * Math.cos(azimuth) - change.north() * Math.sin(azimuth));
                }
            }
        }
        return resolved;
    }

    private static double azimuth(List<Position> line, int end) {
        return line.get(end - 1).azimuthTo(line.get(end));
    }

    private static double distance(Position at, List<Position> line, int end) {
        Function<Position, Coordinate> plane = position -> new Coordinate(position.east(), position.north());
        return Distance.pointToSegment(plane.apply(at), plane.apply(line.get(end - 1)), plane.apply(line.get(end)));
    }
}
