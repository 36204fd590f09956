package org.osnowa.core.network;

import java.util.Arrays;

/**
 * Observations as functions of coordinates. Reductions are held constant in the derivatives: they change by
 * parts in a thousand million per metre, and leaving them out keeps a free network's datum defect exact.
 */
final class ObservationEquation {
    private static final int TARGET = 3;
    private static final int BACKSIGHT = 6;

    private ObservationEquation() {}

    /**
     * Returns the value (for a direction, its azimuth), and fills {@code gradient} with the derivatives by east,
     * north and height of the station, the target and the backsight.
     */
    static double evaluate(
            Observation observation,
            Reductions reductions,
            double[] coordinates,
            int station,
            int target,
            int backsight,
            double[] gradient) {
        Arrays.fill(gradient, 0);
        ObservationType type = observation.type();
        double value =
                switch (type) {
                    case DIRECTION, AZIMUTH -> azimuth(coordinates, station, target, gradient, TARGET, 1);
                    case ANGLE ->
                        azimuth(coordinates, station, target, gradient, TARGET, 1)
                                + azimuth(coordinates, station, backsight, gradient, BACKSIGHT, -1);
                    case DISTANCE, SLOPE_DISTANCE, ZENITH ->
                        lineOfSight(observation, reductions, coordinates, station, target, gradient);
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

    private static double azimuth(double[] coordinates, int station, int target, double[] gradient, int at, int sign) {
        double east = coordinates[3 * target] - coordinates[3 * station];
        double north = coordinates[3 * target + 1] - coordinates[3 * station + 1];
        double squared = east * east + north * north;
        gradient[at] = sign * ratio(north, squared);
        gradient[at + 1] = -sign * ratio(east, squared);
        return sign * Math.atan2(east, north);
    }

    private static double lineOfSight(
            Observation observation,
            Reductions reductions,
            double[] coordinates,
            int station,
            int target,
            double[] gradient) {
        double east = coordinates[3 * target] - coordinates[3 * station];
        double north = coordinates[3 * target + 1] - coordinates[3 * station + 1];
        double start = coordinates[3 * station + 2] + observation.sight().instrumentHeight();
        double rise = coordinates[3 * target + 2] + observation.sight().targetHeight() - start;
        double scale = reductions.groundPerGrid(
                coordinates[3 * station] + east / 2, coordinates[3 * station + 1] + north / 2, start + rise / 2);
        double grid = Math.sqrt(east * east + north * north);
        double level = grid * scale;

        double value = level;
        double byLevel = 1;
        if (observation.type() == ObservationType.SLOPE_DISTANCE) {
            value = Math.sqrt(level * level + rise * rise);
            byLevel = ratio(level, value);
            gradient[TARGET + 2] = ratio(rise, value);
        } else if (observation.type() == ObservationType.ZENITH) {
            double squared = level * level + rise * rise;
            value = Math.atan2(level, rise) + reductions.zenithIncrease(level);
            byLevel = ratio(rise, squared);
            gradient[TARGET + 2] = -ratio(level, squared);
        }
        gradient[TARGET] = byLevel * scale * ratio(east, grid);
        gradient[TARGET + 1] = byLevel * scale * ratio(north, grid);
        return value;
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
