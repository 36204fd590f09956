package org.osnowa.core.motion;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** A 2 × 2 matrix by rows. A long series needs millions, and one coordinate uses just the first entry. */
record Planar(double a, double b, double c, double d) {
    static final Planar ZERO = new Planar(0, 0, 0, 0);

    /** A variance below (10 nm)² is what rounding leaves of a coordinate that the datum fixes. */
    private static final double NO_VARIANCE = 1e-16;

    /** No survey is ten thousand times better in one direction than in another. */
    private static final double THINNEST = 1e-8;

    static Planar of(DMatrixRMaj matrix) {
        return matrix.numRows == 1
                ? new Planar(matrix.get(0), 0, 0, 0)
                : new Planar(matrix.get(0), matrix.get(1), matrix.get(2), matrix.get(3));
    }

    /** A vector, as the first column. */
    static Planar column(double[] vector) {
        return new Planar(vector[0], 0, vector.length > 1 ? vector[1] : 0, 0);
    }

    double[] vector(int size) {
        return Arrays.copyOf(new double[] {a, c}, size);
    }

    DMatrixRMaj matrix(int size) {
        return size == 1 ? new DMatrixRMaj(1, 1, true, a) : new DMatrixRMaj(2, 2, true, a, b, c, d);
    }

    Planar plus(double factor, Planar other) {
        return new Planar(a + factor * other.a, b + factor * other.b, c + factor * other.c, d + factor * other.d);
    }

    Planar times(Planar other) {
        return new Planar(
                a * other.a + b * other.c,
                a * other.b + b * other.d,
                c * other.a + d * other.c,
                c * other.b + d * other.d);
    }

    /** vᵀ M v for a column v. */
    double form(Planar column) {
        Planar product = times(column);
        return column.a * product.a + column.c * product.c;
    }

    double trace() {
        return a + d;
    }

    int rankAbove(double floor) {
        return trace() <= floor ? 0 : a * d - b * c > trace() * Math.max(floor, THINNEST * trace()) ? 2 : 1;
    }

    /** The pseudo-inverse of a symmetric matrix of the given rank. */
    Planar inverse(int rank) {
        if (rank == 2) {
            return ZERO.plus(1 / (a * d - b * c), new Planar(d, -b, -c, a));
        }
        return rank == 0 ? ZERO : ZERO.plus(1 / (trace() * trace()), this);
    }

    int rankAsCovariance() {
        return rankAbove(NO_VARIANCE);
    }
}
