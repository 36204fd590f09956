package org.osnowa.core.network;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Observations as functions of coordinates. On an Earth, a value is exact: the points become geocentric, and the sight
 * is resolved in its station's own horizon. The derivatives are those of a plane, with the reductions held constant.
 * That changes them by the angle between the two normals at most, and keeps a free network's datum defect exact.
 */
final class ObservationEquation {
    private static final int TARGET = 3;
    private static final int BACKSIGHT = 6;

    private final Reductions reductions;

    /** The site last computed for each point. Sites are immutable, so threads may overwrite each other's. */
    private final Earth.@Nullable Site[] sites;

    ObservationEquation(Reductions reductions, int points) {
        this.reductions = reductions;
        sites = new Earth.Site[reductions.earth() == null ? 0 : points];
    }

    /**
     * Returns null on a plane. It does so too where the projection does not reach, so that a diverging iteration goes
     * on and is reported as diverging.
     */
    private Earth.@Nullable Site site(int point, double[] coordinates) {
        Earth earth = reductions.earth();
        if (earth == null) {
            return null;
        }
        Earth.Site site = sites[point];
        if (site == null || site.east() != coordinates[3 * point] || site.north() != coordinates[3 * point + 1]) {
            site = earth.at(coordinates[3 * point], coordinates[3 * point + 1]);
            sites[point] = site;
        }
        return site;
    }

    /**
     * A point's height above the ellipsoid. A point without a height is taken to be level with the other end of its
     * sight.
     */
    private double height(int point, int other, double[] coordinates) {
        double height =
                Double.isNaN(coordinates[3 * point + 2]) ? coordinates[3 * other + 2] : coordinates[3 * point + 2];
        return reductions.geoid() + (Double.isNaN(height) ? reductions.usualHeight() : height);
    }

    /** Metres on the ground per metre of the grid. */
    double groundPerGrid(int point, double[] coordinates) {
        Earth.Site site = reductions.ground() ? site(point, coordinates) : null;
        return site == null ? 1 : site.groundPerGrid(height(point, point, coordinates));
    }

    /**
     * Returns the value (for a direction, its azimuth), and fills {@code gradient} with the derivatives by east, north and
     * height of the station, the target and the backsight.
     */
    double evaluate(
            Observation observation, double[] coordinates, int station, int target, int backsight, double[] gradient) {
        Arrays.fill(gradient, 0);
        ObservationType type = observation.type();
        Sight sight = observation.sight();
        double value = switch (type) {
            case DIRECTION, AZIMUTH -> azimuth(sight.targetHeight(), coordinates, station, target, gradient, TARGET, 1);
            case ANGLE ->
                azimuth(sight.targetHeight(), coordinates, station, target, gradient, TARGET, 1)
                        + azimuth(0, coordinates, station, backsight, gradient, BACKSIGHT, -1);
            case DISTANCE, CHECK_DISTANCE, SLOPE_DISTANCE, ZENITH ->
                lineOfSight(observation, coordinates, station, target, gradient);
            case D_X, D_Y, D_Z -> geocentric(observation, coordinates, station, target, gradient);
            case D_EAST -> difference(Axis.EAST, coordinates, station, target, gradient);
            case D_NORTH -> difference(Axis.NORTH, coordinates, station, target, gradient);
            case D_HEIGHT, HEIGHT_DIFFERENCE -> difference(Axis.HEIGHT, coordinates, station, target, gradient);
            case EAST -> coordinate(Axis.EAST, coordinates, target, gradient);
            case NORTH -> coordinate(Axis.NORTH, coordinates, target, gradient);
            case HEIGHT -> coordinate(Axis.HEIGHT, coordinates, target, gradient);
        };
        if (!type.isCoordinate()) {
            for (int axis = 0; axis < 3; axis++) {
                gradient[axis] = -gradient[TARGET + axis] - gradient[BACKSIGHT + axis];
            }
        }
        return value;
    }

    /**
     * The azimuth from grid north at the station. The instrument's height lies along the station's normal, and so does
     * not count.
     */
    private double azimuth(
            double targetHeight, double[] coordinates, int station, int target, double[] gradient, int at, int sign) {
        double east = coordinates[3 * target] - coordinates[3 * station];
        double north = coordinates[3 * target + 1] - coordinates[3 * station + 1];
        double squared = east * east + north * north;
        gradient[at] = sign * ratio(north, squared);
        gradient[at + 1] = -sign * ratio(east, squared);
        Earth.Site from = site(station, coordinates);
        Earth.Site to = site(target, coordinates);
        if (from == null || to == null) {
            return sign * Math.atan2(east, north);
        }
        Earth.Geocentric sight = between(from, to, 0, height(target, station, coordinates) + targetHeight);
        return sign * Math.atan2(sight.dot(from.right()), sight.dot(from.ahead()));
    }

    private double lineOfSight(
            Observation observation, double[] coordinates, int station, int target, double[] gradient) {
        ObservationType type = observation.type();
        Sight sight = observation.sight();
        double east = coordinates[3 * target] - coordinates[3 * station];
        double north = coordinates[3 * target + 1] - coordinates[3 * station + 1];
        double start = height(station, target, coordinates) + sight.instrumentHeight();
        double rise = height(target, station, coordinates) + sight.targetHeight() - start;
        double grid = Math.sqrt(east * east + north * north);
        Earth.Site from = reductions.ground() ? site(station, coordinates) : null;
        Earth.Site to = reductions.ground() ? site(target, coordinates) : null;
        // A horizontal distance refers to the instrument's level, as the instrument displays it. The other types use
        // the mean level of the two ends.
        double levelHeight = type == ObservationType.DISTANCE ? start : start + rise / 2;
        double level = from == null || to == null
                ? grid
                : between(from, to, levelHeight, 0).length();
        double value = level;
        double byLevel = 1;
        if (type == ObservationType.SLOPE_DISTANCE) {
            value = from == null || to == null
                    ? Math.sqrt(level * level + rise * rise)
                    : between(from, to, start, rise).length();
            byLevel = ratio(level, value);
            gradient[TARGET + 2] = ratio(rise, value);
        } else if (type == ObservationType.ZENITH) {
            double squared = level * level + rise * rise;
            value = from == null || to == null || !reductions.curvature()
                    ? Math.atan2(level, rise) + (1 - reductions.refraction()) * reductions.curvatureOver(level)
                    : zenith(from, between(from, to, start, rise));
            byLevel = ratio(rise, squared);
            gradient[TARGET + 2] = -ratio(level, squared);
        }
        double scale = from == null || to == null ? 1 : ratio(level, grid);
        gradient[TARGET] = byLevel * scale * ratio(east, grid);
        gradient[TARGET + 1] = byLevel * scale * ratio(north, grid);
        return value;
    }

    private static Earth.Geocentric between(Earth.Site from, Earth.Site to, double start, double rise) {
        return to.foot().plus(-1, from.foot()).plus(start + rise, to.up()).plus(-start, from.up());
    }

    private double zenith(Earth.Site from, Earth.Geocentric sight) {
        double across = sight.cross(from.up()).length();
        return Math.atan2(across, sight.dot(from.up())) - reductions.refraction() * reductions.curvatureOver(across);
    }

    private double geocentric(Observation reading, double[] coordinates, int station, int target, double[] gradient) {
        int axis = reading.type().ordinal() - ObservationType.D_X.ordinal();
        Sight sight = reading.sight();
        Earth.Site from = site(station, coordinates);
        Earth.Site to = site(target, coordinates);
        if (from == null || to == null) {
            return Double.NaN;
        }
        double start = height(station, target, coordinates) + sight.instrumentHeight();
        double end = height(target, station, coordinates) + sight.targetHeight();
        for (Earth.Site site : List.of(from, to)) {
            double half = site.groundPerGrid((start + end) / 2) / 2;
            gradient[TARGET] += half * site.right().get(axis);
            gradient[TARGET + 1] += half * site.ahead().get(axis);
            gradient[TARGET + 2] += site.up().get(axis) / 2;
        }
        return between(from, to, start, end - start).get(axis);
    }

    private static double difference(Axis axis, double[] coordinates, int station, int target, double[] gradient) {
        return coordinate(axis, coordinates, target, gradient) - coordinates[axis.of(station)];
    }

    private static double coordinate(Axis axis, double[] coordinates, int point, double[] gradient) {
        gradient[TARGET + axis.ordinal()] = 1;
        return coordinates[axis.of(point)];
    }

    /** A sight of no length has no derivative; the adjustment names its points afterwards. */
    private static double ratio(double numerator, double denominator) {
        return denominator < 1e-14 ? 0 : numerator / denominator;
    }
}
