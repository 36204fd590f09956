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
 * @param detectableEffect how far that error would move one of the observation's points, in metres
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
        double detectableEffect,
        boolean outlier,
        double weightFactor) {}
