package org.osnowa.core.datum;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A symmetric matrix over the coordinates of some points, three per point, that is never formed whole. */
public interface Covariance {
    /** The part among the given points; a coordinate that a point lacks has zeros. */
    DMatrixRMaj block(int... points);

    /** The product with a vector of three values per point. */
    double[] times(double[] vector);

    /** The indices of the points' coordinates, in the order of a block's rows. */
    static int[] coordinatesOf(int... points) {
        int[] coordinates = new int[3 * points.length];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = 3 * points[i / 3] + i % 3;
        }
        return coordinates;
    }

    default Covariance plus(Covariance other) {
        Covariance self = this;
        return new Covariance() {
            @Override
            public DMatrixRMaj block(int... points) {
                return CommonOps_DDRM.add(self.block(points), other.block(points), null);
            }

            @Override
            public double[] times(double[] vector) {
                double[] sum = self.times(vector);
                double[] addend = other.times(vector);
                Arrays.setAll(sum, i -> sum[i] + addend[i]);
                return sum;
            }
        };
    }

    /** The covariance after each coordinate is multiplied by its factor. */
    default Covariance stretched(IntToDoubleFunction factor) {
        Covariance self = this;
        return new Covariance() {
            @Override
            public DMatrixRMaj block(int... points) {
                DMatrixRMaj block = self.block(points);
                double[] factors =
                        Arrays.stream(coordinatesOf(points)).mapToDouble(factor).toArray();
                CommonOps_DDRM.multRows(factors, block);
                CommonOps_DDRM.multCols(block, factors);
                return block;
            }

            @Override
            public double[] times(double[] vector) {
                return stretch(self.times(stretch(vector)));
            }

            private double[] stretch(double[] vector) {
                double[] stretched = new double[vector.length];
                Arrays.setAll(stretched, i -> factor.applyAsDouble(i) * vector[i]);
                return stretched;
            }
        };
    }
}
