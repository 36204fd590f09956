package org.osnowa.core.adjustment;

import org.osnowa.core.network.Observation;

/**
 * What the adjustment says of one observation, in metres or radians. NaN marks what an unchecked observation lacks.
 *
 * @param index of the observation in its network
 * @param sigma the a priori sigma that was used
 * @param value adjusted less observed
 * @param normalised the residual over its own a priori sigma
 * @param detectableError the smallest error that the outlier test would find four times in five
 * @param leverage how far a unit error in it moves one of its own points
 * @param weightFactor 1 for full weight, 0 for left out
 */
public record Residual(
        int index,
        Observation observation,
        double sigma,
        double value,
        double redundancy,
        double normalised,
        double detectableError,
        double leverage,
        boolean outlier,
        double weightFactor) {

    /** How far the detectable error would move one of the observation's points, in metres. */
    public double detectableEffect() {
        return leverage * detectableError;
    }

    /** Whether an error of one sigma moves a point by more than a micrometre. */
    public boolean shiftsPoints() {
        return leverage * sigma > 1e-6;
    }
}
