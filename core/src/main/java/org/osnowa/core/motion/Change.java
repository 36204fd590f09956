package org.osnowa.core.motion;

import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.statistics.Matrices;

/**
 * One shape of movement, fitted to a track.
 *
 * @param turn the index of the sample at which the shape turns
 * @param statistic what it takes off the weighted sum of squares
 * @param size a displacement, or a rate per unit of the samples' time
 */
public record Change(Shape shape, int turn, double statistic, int rank, double[] size, DMatrixRMaj covariance) {
    public double length() {
        return Math.sqrt(Matrices.dot(size, size));
    }
}
