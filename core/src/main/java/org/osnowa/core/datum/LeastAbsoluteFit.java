package org.osnowa.core.datum;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.statistics.Matrices;

/**
 * The iteratively weighted similarity transformation (Chen, "Analysis of deformation surveys: a generalized
 * method"). It finds the motion that leaves the least sum of displacement lengths, so that a few points which moved
 * hardly affect it.
 */
public final class LeastAbsoluteFit {
    private static final int MOST_STEPS = 500;

    private LeastAbsoluteFit() {}

    /**
     * Returns the displacements with the fitted motion taken out.
     *
     * @param resolution lengths below this all weigh the same
     */
    public static double[] residuals(DatumBasis basis, double[] displacements, int[] points, double resolution) {
        double[] rest = displacements.clone();
        int size = basis.size();
        for (int step = 0; step < MOST_STEPS && size > 0; step++) {
            var normal = new DMatrixRMaj(size, size);
            double[] rightSide = new double[size];
            for (int point : points) {
                double[] residual = Matrices.pick(rest, Covariance.coordinatesOf(point));
                double weight = step == 0 ? 1 : 1 / Math.max(resolution, Math.sqrt(Matrices.dot(residual, residual)));
                for (int i = 3 * point; i < 3 * point + 3; i++) {
                    for (int k = 0; k < size; k++) {
                        rightSide[k] += weight * basis.get(i, k) * rest[i];
                        for (int l = 0; l < size; l++) {
                            normal.add(k, l, weight * basis.get(i, k) * basis.get(i, l));
                        }
                    }
                }
            }
            double[] amounts = Matrices.inverse(normal)
                    .map(inverse -> Matrices.times(inverse, rightSide))
                    .orElse(new double[size]);
            double[] motion = basis.times(amounts, rest.length);
            Arrays.setAll(rest, i -> rest[i] - motion[i]);
            if (step > 0 && Math.sqrt(Matrices.dot(amounts, amounts)) < resolution / 100) {
                break;
            }
        }
        return rest;
    }
}
