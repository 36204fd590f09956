package org.osnowa.core.sparse;

import java.util.Arrays;

/** A sparse symmetric matrix, kept as its lower triangle by columns. Its pattern is fixed, and shared with others. */
public final class SymmetricMatrix {
    final int[] columnStart;
    final int[] rows;
    final double[] values;

    SymmetricMatrix(int[] columnStart, int[] rows) {
        this.columnStart = columnStart;
        this.rows = rows;
        values = new double[rows.length];
    }

    /** Adds to an entry and its mirror image, which must be in the pattern. */
    public void add(int first, int second, double value) {
        int column = Math.min(first, second);
        int row = Math.max(first, second);
        // Most entries join the unknowns of one point, which follow the diagonal without a gap.
        int at = columnStart[column] + row - column;
        if (at >= columnStart[column + 1] || rows[at] != row) {
            at = Arrays.binarySearch(rows, columnStart[column], columnStart[column + 1], row);
        }
        values[at] += value;
    }

    public double diagonal(int unknown) {
        return values[columnStart[unknown]];
    }
}
