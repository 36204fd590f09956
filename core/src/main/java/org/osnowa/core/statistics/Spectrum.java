package org.osnowa.core.statistics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The eigenvalues and eigenvectors of a symmetric matrix, largest first. */
public record Spectrum(List<Mode> modes) {
    /** Eigenvalues below this share of the largest are rounding errors. */
    private static final double NEGLIGIBLE = 1e-10;

    /** An eigenvalue with its unit eigenvector. */
    public record Mode(double value, double[] vector) {}

    public static Spectrum of(DMatrixRMaj symmetric) {
        int size = symmetric.numRows;
        List<Mode> modes = new ArrayList<>();
        if (size > 0) {
            var decomposition = DecompositionFactory_DDRM.eig(size, true, true);
            if (!decomposition.decompose(symmetric.copy())) {
                throw new ArithmeticException();
            }
            for (int i = 0; i < size; i++) {
                modes.add(new Mode(
                        decomposition.getEigenvalue(i).real, requireNonNull(decomposition.getEigenVector(i)).data));
            }
        }
        modes.sort(Comparator.comparingDouble(mode -> -mode.value()));
        return new Spectrum(List.copyOf(modes));
    }

    public int rank() {
        return rankAbove(0);
    }

    /** The number of eigenvalues that stand out from rounding errors and exceed a floor. */
    public int rankAbove(double floor) {
        double least = modes.isEmpty()
                ? floor
                : Math.max(floor, NEGLIGIBLE * modes.get(0).value());
        return (int) modes.stream().takeWhile(mode -> mode.value() > least).count();
    }

    /** The form vᵀ M⁺ v on the largest modes. */
    public double inverseForm(double[] vector, int rank) {
        double form = 0;
        for (Mode mode : modes.subList(0, rank)) {
            double along = Matrices.dot(mode.vector(), vector);
            form += along * along / mode.value();
        }
        return form;
    }
}
