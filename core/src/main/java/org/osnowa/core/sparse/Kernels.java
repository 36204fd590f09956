package org.osnowa.core.sparse;

import java.util.Arrays;

/** The dense inner loops. Every array is indexed alike, which is what lets the JIT compiler vectorise them. */
final class Kernels {
    /** This many vectors stay in the cache while they are subtracted from each target. */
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

    /** Computes targets -= factors * vectors. A short target row gets only the beginning of its product. */
    static void subtractProduct(double[][] targets, double[][] factors, double[][] vectors) {
        inTasks(targets, vectors, (begin, end) -> Arrays.copyOfRange(factors, begin, end));
    }

    /** targets -= factorsᵀ * vectors. */
    static void subtractTransposedProduct(double[][] targets, double[][] factors, double[][] vectors) {
        inTasks(targets, vectors, (begin, end) -> transposed(factors, begin, end));
    }

    /** The factors of some target rows. */
    private interface Factors {
        double[][] between(int begin, int end);
    }

    private static void inTasks(double[][] targets, double[][] vectors, Factors factors) {
        int tasks = (targets.length + TARGETS_PER_TASK - 1) / TARGETS_PER_TASK;
        if (tasks > 1
                && (double) targets.length * vectors.length * targets[targets.length - 1].length
                        > Schedule.PARALLEL_WORK) {
            Schedule.inParallel(tasks, task -> subtractRows(targets, factors, vectors, task));
        } else {
            for (int task = 0; task < tasks; task++) {
                subtractRows(targets, factors, vectors, task);
            }
        }
    }

    private static void subtractRows(double[][] targets, Factors all, double[][] vectors, int task) {
        int begin = task * TARGETS_PER_TASK;
        double[][] factors = all.between(begin, Math.min(targets.length, begin + TARGETS_PER_TASK));
        for (int first = 0; first < vectors.length; first += PANEL) {
            int last = Math.min(vectors.length, first + PANEL);
            for (int row = 0; row < factors.length; row++) {
                subtract(targets[begin + row], 0, targets[begin + row].length, vectors, factors[row], first, last);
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

    /** Some of the columns, as rows. */
    static double[][] transposed(double[][] rows, int begin, int end) {
        double[][] columns = rectangle(end - begin, rows.length);
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            for (int j = begin; j < end; j++) {
                columns[j - begin][i] = row[j];
            }
        }
        return columns;
    }
}
