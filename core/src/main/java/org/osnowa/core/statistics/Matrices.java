package org.osnowa.core.statistics;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/** Small operations on dense vectors and matrices that are long to write with EJML. */
public final class Matrices {
    private Matrices() {}

    /** The root of a variance that rounding may have left just below zero. */
    public static double root(double variance) {
        return Math.sqrt(Math.max(0, variance));
    }

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    public static double[] pick(double[] vector, int[] indices) {
        double[] picked = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            picked[i] = vector[indices[i]];
        }
        return picked;
    }

    /** The rows and columns at the given indices. */
    public static DMatrixRMaj pick(DMatrixRMaj matrix, int[] indices) {
        var picked = new DMatrixRMaj(indices.length, indices.length);
        for (int i = 0; i < indices.length; i++) {
            for (int j = 0; j < indices.length; j++) {
                picked.unsafe_set(i, j, matrix.unsafe_get(indices[i], indices[j]));
            }
        }
        return picked;
    }

    public static double[] times(DMatrixRMaj matrix, double[] vector) {
        double[] product = new double[matrix.numRows];
        for (int i = 0; i < product.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                product[i] += matrix.unsafe_get(i, j) * vector[j];
            }
        }
        return product;
    }

    /** The covariance J C Jᵀ of a linear function. */
    public static DMatrixRMaj propagate(DMatrixRMaj jacobian, DMatrixRMaj covariance) {
        return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(jacobian, covariance, null), jacobian, null);
    }

    /** The inverse of a symmetric matrix; empty if it is not positive definite. */
    public static Optional<DMatrixRMaj> inverse(DMatrixRMaj symmetric) {
        var inverse = new DMatrixRMaj(symmetric.numRows, symmetric.numCols);
        if (symmetric.numRows == 0) {
            return Optional.of(inverse);
        }
        var solver = LinearSolverFactory_DDRM.chol(symmetric.numRows);
        if (!solver.setA(symmetric.copy())) {
            return Optional.empty();
        }
        solver.invert(inverse);
        return MatrixFeatures_DDRM.hasUncountable(inverse) ? Optional.empty() : Optional.of(inverse);
    }

    /** √(σ²east + σ²north) of a point's covariance. */
    public static double positionError(DMatrixRMaj covariance) {
        return root(covariance.get(0, 0) + covariance.get(1, 1));
    }

    public static double heightError(DMatrixRMaj covariance) {
        return root(covariance.get(2, 2));
    }
}
