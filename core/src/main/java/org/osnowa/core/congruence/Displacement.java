package org.osnowa.core.congruence;

import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Position;

/**
 * One point's movement between two epochs, in metres.
 *
 * @param position in the earlier epoch
 * @param change NaN for a coordinate that was not compared
 * @param stablePlane whether the point carries the plane datum
 * @param detectablePlane the least horizontal movement that would be found four times in five, in any direction
 */
public record Displacement(
        String id,
        Monitoring monitoring,
        Position position,
        Position change,
        DMatrixRMaj covariance,
        Significance significance,
        boolean stablePlane,
        boolean stableHeight,
        double detectablePlane,
        double detectableHeight) {

    /** Whether it carries the datum in every coordinate that it was compared in. */
    public boolean stable() {
        return (stablePlane || !change.hasPlane()) && (stableHeight || !change.hasHeight());
    }

    /** Whether to call it moved. A point of the stable group is not, if its test is only borderline. */
    public boolean moved() {
        return significance.overall() && !(stable() && significance.chance() > Significance.BORDERLINE);
    }

    public double horizontal() {
        return change.horizontal();
    }

    public double azimuth() {
        return change.azimuth();
    }
}
