package org.osnowa.core.sparse;

import java.util.stream.IntStream;

/** The dense inner loops. Every array is indexed alike, which is what lets the JIT compiler vectorise them. */
final class Kernels {
    /** So many vectors at a time stay in the cache while each target passes over them. */
    private static final int PANEL = 64;

    private static final int TARGETS_PER_TASK = 32;

    private Kernels() {}

    /** target[from, to) -= sum of factors[p] * vectors[p][from, to) over p in [first, last). */
    static void subtract(double[] target, int from, int to, double[][] vectors, double[] factors, int first, int last) {
        int p = first;
        for (; p + 3 < last; p += 4) {
            subtractFour(target, from, to, vectors, factors, p);
        }
        for (; p < last; p++) {
            double factor = factors[p];
            double[] vector = vectors[p];
            for (int i = from; i < to; i++) {
                target[i] -= factor * vector[i];
            }
        }
    }

    private static void subtractFour(double[] target, int from, int to, double[][] vectors, double[] factors, int p) {
        double[] v0 = vectors[p];
        double[] v1 = vectors[p + 1];
        double[] v2 = vectors[p + 2];
        double[] v3 = vectors[p + 3];
        double f0 = factors[p];
        double f1 = factors[p + 1];
        double f2 = factors[p + 2];
        double f3 = factors[p + 3];
        for (int i = from; i < to; i++) {
            target[i] -= f0 * v0[i] + f1 * v1[i] + f2 * v2[i] + f3 * v3[i];
        }
    }

    /** targets -= factors * vectors, row by row; each target row is as long as it is wanted. */
    static void subtractProduct(double[][] targets, double[][] factors, double[][] vectors) {
        int tasks = (targets.length + TARGETS_PER_TASK - 1) / TARGETS_PER_TASK;
        if (tasks > 1
                && (double) targets.length * vectors.length * targets[targets.length - 1].length
                        > Elimination.PARALLEL_WORK) {
            IntStream.range(0, tasks).parallel().forEach(task -> subtractRows(targets, factors, vectors, task));
        } else {
            for (int task = 0; task < tasks; task++) {
                subtractRows(targets, factors, vectors, task);
            }
        }
    }

    private static void subtractRows(double[][] targets, double[][] factors, double[][] vectors, int task) {
        int end = Math.min(targets.length, (task + 1) * TARGETS_PER_TASK);
        for (int first = 0; first < vectors.length; first += PANEL) {
            int last = Math.min(vectors.length, first + PANEL);
            for (int row = task * TARGETS_PER_TASK; row < end; row++) {
                subtract(targets[row], 0, targets[row].length, vectors, factors[row], first, last);
            }
        }
    }

    static void scale(double[] vector, double factor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }

    static double[][] rectangle(int rows, int length) {
        double[][] rectangle = new double[rows][];
        for (int i = 0; i < rows; i++) {
            rectangle[i] = new double[length];
        }
        return rectangle;
    }

    /** The rows of a lower triangle of zeros. */
    static double[][] triangle(int size) {
        double[][] triangle = new double[size][];
        for (int i = 0; i < size; i++) {
            triangle[i] = new double[i + 1];
        }
        return triangle;
    }

    static double[][] transposed(double[][] rows, int length) {
        double[][] columns = rectangle(length, rows.length);
        for (int j = 0; j < length; j++) {
            double[] column = columns[j];
            for (int i = 0; i < rows.length; i++) {
                column[i] = rows[i][j];
            }
        }
        return columns;
    }
}
