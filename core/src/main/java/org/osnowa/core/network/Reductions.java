package org.osnowa.core.network;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How measurements on the ground relate to grid coordinates.
 *
 * @param projection the map projection's scale at an east and north; null where distances are taken as they are
 * @param curvature whether zenith angles feel the Earth's curvature and refraction
 * @param refraction the coefficient of refraction
 * @param usualHeight stands in for heights that are not known
 */
public record Reductions(
        @Nullable DoubleBinaryOperator projection, boolean curvature, double refraction, double usualHeight) {
    /** A flat Earth with no projection. */
    public static final Reductions NONE = new Reductions(null, false, 0, 0);

    /** The mean radius. Its 0.4 % spread over the globe changes a height reduction by 0.6 ppm per 1000 m. */
    static final double EARTH_RADIUS = 6_371_000;

    /** Metres on the ground per metre on the grid, at the middle of a sight. */
    double groundPerGrid(double east, double north, double height) {
        if (projection == null) {
            return 1;
        }
        double known = Double.isNaN(height) ? usualHeight : height;
        return (1 + known / EARTH_RADIUS) / projection.applyAsDouble(east, north);
    }

    /** What curvature and refraction add to a zenith angle over a horizontal distance. */
    double zenithIncrease(double distance) {
        return curvature ? (1 - refraction) * distance / (2 * EARTH_RADIUS) : 0;
    }

    /** The value that an observation would have between the given points, and its derivatives. */
    public double predict(
            Observation observation, double[] coordinates, int station, int target, int backsight, double[] gradient) {
        return ObservationEquation.evaluate(observation, this, coordinates, station, target, backsight, gradient);
    }
}
