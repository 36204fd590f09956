package org.osnowa.core.motion;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Where a point was in one epoch: in plane, or in height. The samples of a history are independent.
 *
 * @param mark changes where the mark was replaced, by an unknown offset
 * @param time on any scale, the same for a whole history
 * @param value one or two coordinates
 */
public record Sample(int epoch, int mark, double time, double[] value, DMatrixRMaj covariance) {
    Sample scaled(double variance) {
        DMatrixRMaj scaled = covariance.copy();
        CommonOps_DDRM.scale(variance, scaled);
        return new Sample(epoch, mark, time, value, scaled);
    }
}
