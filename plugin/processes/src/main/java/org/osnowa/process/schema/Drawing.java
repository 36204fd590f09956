package org.osnowa.process.schema;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.core.statistics.Samples;
import org.osnowa.process.grid.Grid;

/**
 * How one run's vectors and ellipses are drawn.
 *
 * @param exaggeration map metres per true metre
 * @param segments of an ellipse
 * @param usual the longest true length that is sure to get the common factor
 * @param room the map metres within which a longer arrow stays
 */
public record Drawing(Grid grid, double exaggeration, int segments, double usual, double room) {
    private static final int SAMPLED = 200;

    /** No arrow or ellipse should be longer than this share of the network's extent. */
    private static final double LONGEST_MARK = 0.15;

    /** Beyond this many points ellipses get fewer vertices: they are seen small, and fill most of the file. */
    private static final int MANY_POINTS = 500;

    private static final int VERY_MANY_POINTS = 2000;

    public static Drawing at(Grid grid, double exaggeration, int points) {
        int segments = points > VERY_MANY_POINTS ? 16 : points > MANY_POINTS ? 24 : 72;
        return new Drawing(grid, exaggeration, segments, Double.POSITIVE_INFINITY, 0);
    }

    /** Returns a copy that shortens the arrows of points which moved far more than the rest. */
    public Drawing shortening(double beyond, List<Position> places) {
        return new Drawing(grid, exaggeration, segments, beyond, 1.5 * LONGEST_MARK * diameter(places));
    }

    /** The factor of one arrow. */
    public double exaggerationOf(Position change) {
        double length = change.horizontal();
        return length > usual && length * exaggeration > room
                ? Math.min(exaggeration, roundDown(Math.max(1, room / length)))
                : exaggeration;
    }

    private static double diameter(List<Position> places) {
        var extent = new Envelope();
        places.stream().filter(Position::hasPlane).forEach(at -> extent.expandToInclude(at.east(), at.north()));
        return extent.getDiameter();
    }

    /**
     * The round factor at which the longest mark stays within the network and the usual ellipse clear of its
     * neighbours.
     *
     * @param ellipses the semi-major axes at the confidence level
     * @param vectors the lengths of any arrows
     */
    public static double suitableExaggeration(List<Position> positions, double[] ellipses, double[] vectors) {
        List<Position> places = positions.stream().filter(Position::hasPlane).toList();

        double longest = DoubleStream.concat(Arrays.stream(ellipses), Arrays.stream(vectors))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double spacing = usualSpacing(places);
        double usualEllipse =
                Samples.median(Arrays.stream(ellipses).filter(size -> size > 0).toArray());
        double usualVector =
                Samples.median(Arrays.stream(vectors).filter(size -> size > 0).toArray());
        double factor = DoubleStream.of(
                        LONGEST_MARK * diameter(places) / longest,
                        0.45 * spacing / usualEllipse,
                        2 * spacing / usualVector)
                .filter(limit -> limit > 0 && Double.isFinite(limit))
                .min()
                .orElse(1000);
        // Where points stand close, a clear movement matters more than that their ellipses stay apart.
        double longestVector = Arrays.stream(vectors).max().orElse(0);
        if (longestVector > 1.5 * usualEllipse) {
            factor = Math.max(factor, Math.min(3.5 * factor, 0.06 * diameter(places) / longest));
        }
        return roundDown(Math.max(1, Math.min(1e6, factor)));
    }

    /** The next lower 1, 2 or 5 times a power of ten. */
    public static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    private static double usualSpacing(List<Position> places) {
        int stride = Math.max(1, places.size() / SAMPLED);
        return Samples.median(IntStream.iterate(0, i -> i < places.size(), i -> i + stride)
                .mapToDouble(i -> {
                    double nearest = Double.POSITIVE_INFINITY;
                    Position place = places.get(i);
                    for (Position other : places) {
                        double east = other.east() - place.east();
                        double north = other.north() - place.north();
                        double squared = east * east + north * north;
                        // The same point in another epoch is no neighbour.
                        nearest = squared > 0.25 && squared < nearest ? squared : nearest;
                    }
                    return Math.sqrt(nearest);
                })
                .toArray());
    }

    /** An arrow from a point; null if there is no plane movement to draw. */
    public @Nullable Geometry arrow(Position from, Position change) {
        double factor = exaggerationOf(change);
        return grid.line(List.of(
                from, new Position(from.east() + factor * change.east(), from.north() + factor * change.north(), 0)));
    }

    /** An ellipse, anticlockwise, multiplied by its confidence factor. */
    public Polygon ellipse(Position centre, Ellipse ellipse, double confidenceFactor) {
        double major = exaggeration * confidenceFactor * ellipse.semiMajor();
        // An ellipse of no width would be an invalid polygon.
        double minor = Math.max(major / 1000, exaggeration * confidenceFactor * ellipse.semiMinor());
        double sine = Math.sin(ellipse.azimuth());
        double cosine = Math.cos(ellipse.azimuth());
        double stepSine = Math.sin(Angles.TURN / segments);
        double stepCosine = Math.cos(Angles.TURN / segments);
        Coordinate[] ring = new Coordinate[segments + 1];
        double along = 1;
        double across = 0;
        for (int i = 0; i < segments; i++) {
            ring[i] = grid.coordinate(
                    centre.east() + major * along * sine - minor * across * cosine,
                    centre.north() + major * along * cosine + minor * across * sine);
            double next = along * stepCosine - across * stepSine;
            across = along * stepSine + across * stepCosine;
            along = next;
        }
        ring[segments] = ring[0].copy();
        return Grid.enclosedBy(ring);
    }
}
