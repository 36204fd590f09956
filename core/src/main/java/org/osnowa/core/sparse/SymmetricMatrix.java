package org.osnowa.core.sparse;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** A sparse symmetric matrix of fixed pattern, kept as its lower triangle. */
public final class SymmetricMatrix {
    final DMatrixSparseCSC lower;

    SymmetricMatrix(DMatrixSparseCSC lower) {
        this.lower = lower;
    }

    /** Adds to an entry and its mirror image, which must be in the pattern. */
    public void add(int first, int second, double value) {
        int column = Math.min(first, second);
        int at = Arrays.binarySearch(
                lower.nz_rows, lower.col_idx[column], lower.col_idx[column + 1], Math.max(first, second));
        lower.nz_values[at] += value;
    }

    public double diagonal(int unknown) {
        return lower.nz_values[lower.col_idx[unknown]];
    }
}
