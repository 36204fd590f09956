package org.osnowa.core.series;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.congruence.Significance;
import org.osnowa.core.network.Position;

/**
 * A point's mean rate of movement over the dated epochs, in metres per year.
 *
 * @param rate NaN for a coordinate that has fewer than two epochs
 * @param steady whether the positions lie on a straight line in time, within their errors; null with two epochs
 */
public record Velocity(
        String id,
        Position position,
        Position rate,
        DMatrixRMaj covariance,
        Significance significance,
        int epochs,
        @Nullable Boolean steady) {}
