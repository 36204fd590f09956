package org.osnowa.core.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.statistics.Matrices;

/**
 * The factor L of a symmetric matrix L Lᵀ, by the multifrontal method on supernodes. The result does not depend
 * on the number of threads.
 *
 * <p>A singular matrix does not stop it. An unknown whose pivot vanishes is pinned by adding to its diagonal, and
 * listed; the solution for a pinned unknown's unit vector is then a null vector of the matrix.
 */
public final class Cholesky {
    /** A pivot below this share of its unknown's scale has fewer than four correct digits. */
    private static final double VANISHED = 1e-12;

    private static final double[][] RELEASED = {};

    final Elimination elimination;

    /** By supernode, the rows of the lower triangle of its diagonal block. */
    final double[][][] diagonal;

    /** By supernode, its columns on the border rows. */
    final double[][][] below;

    private final boolean[] pinned;

    /**
     * Factors a matrix.
     *
     * @param scales for each unknown, the size that its diagonal entry has if it is well determined
     */
    public Cholesky(Elimination elimination, SymmetricMatrix matrix, double[] scales) {
        this.elimination = elimination;
        int count = elimination.supernodes.size();
        diagonal = new double[count][][];
        below = new double[count][][];
        pinned = new boolean[elimination.size()];
        refactor(matrix, scales);
    }

    /**
     * Factors another matrix of the same pattern, in the same memory. Anything that still uses the old factor becomes
     * invalid.
     */
    public void refactor(SymmetricMatrix matrix, double[] scales) {
        Arrays.fill(pinned, false);
        double[][][] updates = new double[diagonal.length][][];
        elimination.schedule.upward(node -> {
            eliminate(node, assemble(node, matrix, updates), scales);
            Kernels.subtractTransposedProduct(updates[node.index], below[node.index], below[node.index]);
        });
    }

    /** The unknowns that the matrix does not determine; none if it is regular. */
    public int[] pinned() {
        return IntStream.range(0, pinned.length)
                .filter(unknown -> pinned[unknown])
                .toArray();
    }

    /** Returns the columns of the diagonal block. */
    private double[][] assemble(Supernode node, SymmetricMatrix matrix, double[][][] updates) {
        int width = node.width;
        double[][] top = Kernels.rectangle(width, width);
        double[][] side = zeros(below[node.index], width, node.border.length);
        double[][] update = Kernels.triangle(node.border.length);
        for (int j = 0; j < width; j++) {
            for (int at = matrix.columnStart[node.first + j]; at < matrix.columnStart[node.first + j + 1]; at++) {
                int place = node.place(matrix.rows[at]);
                if (place < width) {
                    top[j][place] = matrix.values[at];
                } else {
                    side[j][place - width] = matrix.values[at];
                }
            }
        }
        for (Supernode child : node.children) {
            extendAdd(updates[child.index], child.inParent, top, side, update);
            updates[child.index] = RELEASED;
        }
        below[node.index] = side;
        updates[node.index] = update;
        return top;
    }

    private static double[][] zeros(double @Nullable [][] used, int rows, int length) {
        if (used == null) {
            return Kernels.rectangle(rows, length);
        }
        for (double[] row : used) {
            Arrays.fill(row, 0);
        }
        return used;
    }

    private static void extendAdd(double[][] rows, int[] places, double[][] top, double[][] side, double[][] update) {
        int width = top.length;
        int inTop = 0;
        for (; inTop < places.length && places[inTop] < width; inTop++) {
            for (int j = 0; j <= inTop; j++) {
                top[places[j]][places[inTop]] += rows[inTop][j];
            }
        }
        for (int i = inTop; i < places.length; i++) {
            double[] row = rows[i];
            int place = places[i] - width;
            for (int j = 0; j < inTop; j++) {
                side[places[j]][place] += row[j];
            }
            double[] target = update[place];
            for (int j = inTop; j <= i; j++) {
                target[places[j] - width] += row[j];
            }
        }
    }

    private void eliminate(Supernode node, double[][] top, double[] scales) {
        double[][] side = below[node.index];
        if (diagonal[node.index] == null) {
            diagonal[node.index] = Kernels.triangle(node.width);
        }
        for (int j = 0; j < node.width; j++) {
            double[] row = diagonal[node.index][j];
            for (int p = 0; p < j; p++) {
                row[p] = top[p][j];
            }
            Kernels.subtract(top[j], j, node.width, top, row, 0, j);
            Kernels.subtract(side[j], 0, node.border.length, side, row, 0, j);
            double scale = scales[node.first + j];
            if (!(top[j][j] > VANISHED * scale)) {
                pinned[node.first + j] = true;
                top[j][j] = scale > 0 ? scale : 1;
            }
            double inverseRoot = 1 / Math.sqrt(top[j][j]);
            Kernels.scale(top[j], inverseRoot);
            Kernels.scale(side[j], inverseRoot);
            row[j] = top[j][j];
        }
    }

    /** The solution x of L Lᵀ x = b. */
    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        for (Supernode node : elimination.supernodes) {
            double[] values = new double[node.width];
            System.arraycopy(x, node.first, values, 0, node.width);
            // The right side for a single observation is zero on most branches of the tree.
            if (!isZero(values)) {
                double[] passed = new double[node.border.length];
                forward(node, values, passed);
                System.arraycopy(values, 0, x, node.first, node.width);
                for (int i = 0; i < passed.length; i++) {
                    x[node.border[i]] += passed[i];
                }
            }
        }
        for (int i = elimination.supernodes.size() - 1; i >= 0; i--) {
            backward(elimination.supernodes.get(i), x);
        }
        return x;
    }

    private static boolean isZero(double[] values) {
        for (double value : values) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }

    /** Solves for the unknowns of a supernode's columns in place, and subtracts their effect from its border rows. */
    void forward(Supernode node, double[] values, double[] border) {
        for (int j = 0; j < node.width; j++) {
            double[] row = diagonal[node.index][j];
            double sum = values[j];
            for (int p = 0; p < j; p++) {
                sum -= row[p] * values[p];
            }
            values[j] = sum / row[j];
        }
        Kernels.subtract(border, 0, border.length, below[node.index], values, 0, node.width);
    }

    private void backward(Supernode node, double[] x) {
        double[] border = Matrices.pick(x, node.border);
        for (int j = node.width - 1; j >= 0; j--) {
            double[] row = diagonal[node.index][j];
            double solved = (x[node.first + j] - Matrices.dot(below[node.index][j], border)) / row[j];
            x[node.first + j] = solved;
            for (int p = 0; p < j; p++) {
                x[node.first + p] -= row[p] * solved;
            }
        }
    }
}
