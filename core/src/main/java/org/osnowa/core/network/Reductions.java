package org.osnowa.core.network;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How measurements on the ground relate to grid coordinates.
 *
 * @param earth the ellipsoid under the grid; null where the grid is taken as a plane
 * @param ground whether distances were measured on the ground, and are not the grid's already
 * @param curvature whether zenith angles are affected by the Earth's curvature and refraction
 * @param refraction the coefficient of refraction
 * @param geoid the height above the ellipsoid from which the points' heights count
 * @param usual a typical position in the survey, used where coordinates are not known; it always has a height
 * @param inItsArea whether the survey is known to lie in the projection's area of use
 */
public record Reductions(
        @Nullable Earth earth,
        boolean ground,
        boolean curvature,
        double refraction,
        double geoid,
        Position usual,
        boolean inItsArea) {
    /** A flat Earth with no projection. */
    public static final Reductions NONE =
            new Reductions(null, false, false, 0, 0, new Position(Double.NaN, Double.NaN, 0), false);

    /** Outside a grid's area of use, a reduction this large usually means a wrong CRS, or east and north swapped. */
    public static final double LARGE = 2e-3;

    public boolean reducesDistances() {
        return ground && earth != null;
    }

    /** What a reading between two places would be, with its derivatives by their coordinates. */
    public double predict(Observation reading, Position station, Position target, double[] gradient) {
        double[] ends = Stream.of(station, target)
                .flatMapToDouble(end -> Axis.ALL.stream().mapToDouble(end::get))
                .toArray();
        return new ObservationEquation(this, 2).evaluate(reading, ends, 0, 1, -1, gradient);
    }

    public double usualHeight() {
        return usual.height();
    }

    /** Whether the size of a reduction suggests a wrong CRS, or wrong heights. */
    public boolean isSuspicious(double ratio) {
        return Math.abs(ratio) > LARGE && (!inItsArea || Math.abs(usualHeight()) > LARGE * Earth.RADIUS);
    }

    /** The angle that the Earth's curvature makes over a horizontal distance, as seen from one end. */
    double curvatureOver(double distance) {
        return curvature ? distance / (2 * Earth.RADIUS) : 0;
    }
}
