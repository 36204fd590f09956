package org.osnowa.core.polar;

import java.util.BitSet;
import java.util.List;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.network.Source;
import org.osnowa.core.statistics.Matrices;

/**
 * What the user says of the points' given coordinates, all by the network's indices.
 *
 * @param sigmas three per point; NaN where there is none
 * @param listed the coordinates that the covariance has
 * @param usualSigma for any coordinate; NaN if there is none
 * @param sources where each point came from
 */
public record ControlAccuracy(
        double[] sigmas, Covariance covariance, BitSet listed, double usualSigma, List<Source> sources) {
    /** A coordinate's own sigma, from the covariance or else as stated; NaN if there is none. */
    public double sigmaOf(int coordinate) {
        return listed.get(coordinate)
                ? Matrices.root(covariance.block(coordinate / 3).get(coordinate % 3, coordinate % 3))
                : sigmas[coordinate];
    }

    ControlAccuracy with(Covariance other, BitSet otherListed) {
        return new ControlAccuracy(sigmas, other, otherListed, usualSigma, sources);
    }
}
