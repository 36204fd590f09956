package org.osnowa.core.datum;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.datum.DatumCodes.DatumDegenerate;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.statistics.Matrices;

/**
 * The change to the datum of some chosen coordinates: S = I - H Kᵀ with K = W H (Hᵀ W H)⁻¹. It generalises
 * Gaździcki, "O błędach średnich współrzędnych w sieciach niezależnych", who treats a pair of points.
 */
public final class STransformation {
    private final DatumBasis basis;

    /** The columns of K. */
    private final double[][] fitting;

    /** The chosen coordinates must fix every motion: see {@link DatumBasis#rankOn}. */
    public STransformation(DatumBasis basis, int coordinates, IntPredicate chosen) {
        this.basis = basis;
        DMatrixRMaj inverse =
                Matrices.inverse(basis.gram(chosen)).orElseThrow(() -> new UnsolvableException(new DatumDegenerate()));
        fitting = new double[basis.size()][coordinates];
        for (int i = 0; i < coordinates && basis.size() > 0; i++) {
            if (chosen.test(i)) {
                double[] row = Matrices.times(inverse, basis.row(i));
                for (int k = 0; k < row.length; k++) {
                    fitting[k][i] = row[k];
                }
            }
        }
    }

    public DatumBasis basis() {
        return basis;
    }

    /** One column of K. */
    public double[] fitting(int motion) {
        return fitting[motion].clone();
    }

    /** The amounts of the motions that fit a vector best on the chosen coordinates. */
    public double[] fit(double[] vector) {
        return Arrays.stream(fitting)
                .mapToDouble(column -> Matrices.dot(column, vector))
                .toArray();
    }

    /** The vector less its best-fitting motion. */
    public double[] apply(double[] vector) {
        double[] rest = basis.times(fit(vector), vector.length);
        Arrays.setAll(rest, i -> vector[i] - rest[i]);
        return rest;
    }

    /** S Q Sᵀ, as a low-rank update: Q - H Vᵀ - V Hᵀ with V = Q K - H (Kᵀ Q K) / 2. */
    public Covariance apply(Covariance covariance) {
        if (basis.size() == 0) {
            return covariance;
        }
        double[][] update = new double[fitting.length][];
        for (int k = 0; k < update.length; k++) {
            double[] column = covariance.times(fitting[k]);
            double[] along = basis.times(fit(column), column.length);
            Arrays.setAll(column, i -> column[i] - along[i] / 2);
            update[k] = column;
        }
        return new Covariance() {
            @Override
            public DMatrixRMaj block(int... points) {
                DMatrixRMaj block = covariance.block(points);
                int[] rows = Covariance.coordinatesOf(points);
                for (int k = 0; k < update.length; k++) {
                    for (int i = 0; i < rows.length; i++) {
                        for (int j = 0; j < rows.length; j++) {
                            block.data[i * rows.length + j] -= basis.get(rows[i], k) * update[k][rows[j]]
                                    + update[k][rows[i]] * basis.get(rows[j], k);
                        }
                    }
                }
                return block;
            }

            @Override
            public double[] times(double[] vector) {
                return apply(covariance.times(applyTransposed(vector)));
            }
        };
    }

    private double[] applyTransposed(double[] vector) {
        double[] rest = vector.clone();
        for (int k = 0; k < fitting.length; k++) {
            double along = 0;
            for (int i = 0; i < vector.length; i++) {
                along += basis.get(i, k) * vector[i];
            }
            for (int i = 0; i < vector.length; i++) {
                rest[i] -= fitting[k][i] * along;
            }
        }
        return rest;
    }

    /** One point's diagonal block of S, which says how much of a movement of that point still shows at it. */
    public DMatrixRMaj diagonalBlock(int point) {
        DMatrixRMaj share = CommonOps_DDRM.identity(3);
        for (int k = 0; k < fitting.length; k++) {
            for (int i = 0; i < 9; i++) {
                share.data[i] -= basis.get(3 * point + i / 3, k) * fitting[k][3 * point + i % 3];
            }
        }
        return share;
    }
}
