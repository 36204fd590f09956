package org.osnowa.core.statistics;

import org.ejml.data.DMatrixRMaj;

/**
 * A standard (one sigma) error ellipse, in metres.
 *
 * @param azimuth of the major axis, clockwise from north, from zero to half a turn
 */
public record Ellipse(double semiMajor, double semiMinor, double azimuth) {
    /** From a covariance whose first two rows are east and north. */
    public static Ellipse of(DMatrixRMaj covariance) {
        double east = covariance.get(0, 0);
        double north = covariance.get(1, 1);
        double cross = covariance.get(0, 1);
        double mean = (east + north) / 2;
        double radius = Math.hypot((north - east) / 2, cross);
        double azimuth = Math.atan2(2 * cross, north - east) / 2;
        return new Ellipse(
                Matrices.root(mean + radius), Matrices.root(mean - radius), azimuth < 0 ? azimuth + Math.PI : azimuth);
    }
}
