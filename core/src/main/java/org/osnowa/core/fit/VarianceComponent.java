package org.osnowa.core.fit;

import org.osnowa.core.network.ObservationType;

/**
 * How accurate one type of observation really was.
 *
 * @param sigmaFactor what its given sigmas were multiplied by
 * @param estimated false where the type has too little redundancy, and kept its sigmas
 */
public record VarianceComponent(
        ObservationType type, int observations, double redundancy, double sigmaFactor, boolean estimated) {}
