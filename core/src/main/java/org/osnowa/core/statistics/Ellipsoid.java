package org.osnowa.core.statistics;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** A standard (one sigma) error ellipsoid, with its longest axis first. */
public record Ellipsoid(List<SemiAxis> axes) {
    /**
     * One semi-axis, in metres and radians, by its upper end.
     *
     * @param azimuth clockwise from north
     * @param elevation above the horizontal
     */
    public record SemiAxis(double length, double azimuth, double elevation) {}

    /** From the covariance of east, north and height. */
    public static Ellipsoid of(DMatrixRMaj covariance) {
        List<SemiAxis> axes = new ArrayList<>();
        for (Spectrum.Mode mode : Spectrum.of(covariance).modes()) {
            double[] vector = mode.vector();
            double sign = vector[2] < 0 ? -1 : 1;
            double azimuth = Math.atan2(sign * vector[0], sign * vector[1]);
            axes.add(new SemiAxis(
                    Matrices.root(mode.value()),
                    azimuth < 0 ? azimuth + 2 * Math.PI : azimuth,
                    Math.asin(Math.min(1, sign * vector[2]))));
        }
        return new Ellipsoid(List.copyOf(axes));
    }
}
