package org.osnowa.core.sparse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.statistics.Matrices;

/**
 * The inverse of a matrix on the pattern of its Cholesky factor, by Takahashi's equations. That pattern holds
 * every pair of unknowns that share an equation; other entries cost a partial solve each.
 */
public final class SelectedInverse {
    /** For a larger block it pays to compute whole columns of L⁻¹, since each is used many times. */
    private static final int SMALL_BLOCK = 9;

    private static final int FEW_LOOKUPS = 10_000;

    private static final double[][] RELEASED = {};

    private final Cholesky factor;
    private final Supernode[] supernodeOf;

    /** By supernode, the rows of the lower triangle of its diagonal block. */
    private final double[][][] diagonal;

    /** By supernode, its columns on the border rows. */
    private final double[][][] below;

    public SelectedInverse(Cholesky factor) {
        this.factor = factor;
        supernodeOf = factor.elimination.supernodeOf;
        int count = factor.elimination.supernodes.size();
        diagonal = new double[count][][];
        below = new double[count][][];
        double[][][] onBorder = new double[count][][];
        var served = new AtomicIntegerArray(count);
        factor.elimination.schedule.downward(node -> {
            double[][] border = gatherBorder(node, onBorder);
            if (node.parent != null && served.incrementAndGet(node.parent.index) == node.parent.children.size()) {
                onBorder[node.parent.index] = RELEASED;
            }
            invert(node, border);
            onBorder[node.index] = node.children.isEmpty() ? RELEASED : border;
        });
    }

    /** An entry of the inverse; NaN if it lies off the factor's pattern. */
    public double get(int first, int second) {
        int column = Math.min(first, second);
        Supernode node = supernodeOf[column];
        int place = node.place(Math.max(first, second));
        if (place < 0) {
            return Double.NaN;
        }
        return place < node.width
                ? diagonal[node.index][place][column - node.first]
                : below[node.index][column - node.first][place - node.width];
    }

    /** The inverse among any unknowns. A negative unknown gives a row and a column of zeros. */
    public DMatrixRMaj block(int[] unknowns) {
        var block = new DMatrixRMaj(unknowns.length, unknowns.length);
        double[][][] paths = new double[unknowns.length][][];
        for (int i = 0; i < unknowns.length; i++) {
            for (int j = 0; j <= i && unknowns[i] >= 0; j++) {
                double entry = unknowns[j] < 0 ? 0 : get(unknowns[i], unknowns[j]);
                if (Double.isNaN(entry)) {
                    entry = offPattern(unknowns, paths, i, j);
                }
                block.unsafe_set(i, j, entry);
                block.unsafe_set(j, i, entry);
            }
        }
        return block;
    }

    /**
     * An entry is the dot product of two columns of L⁻¹. They overlap only from the supernode where their paths to the
     * root join.
     */
    private double offPattern(int[] unknowns, double[][][] paths, int i, int j) {
        var first = new Substitution(unknowns[i]);
        var second = new Substitution(unknowns[j]);
        Supernode one = first.node;
        Supernode other = second.node;
        int firstSteps = 0;
        int secondSteps = 0;
        long firstSpread = 1;
        long secondSpread = 1;
        while (one != null && other != null && one.index != other.index) {
            if (one.index < other.index) {
                firstSpread = one.border.length;
                one = one.parent;
                firstSteps++;
            } else {
                secondSpread = other.border.length;
                other = other.parent;
                secondSteps++;
            }
        }
        if (one == null || other == null) {
            return 0;
        }
        if (unknowns.length <= SMALL_BLOCK && firstSpread * secondSpread <= FEW_LOOKUPS) {
            return fromKnownEntries(first.after(firstSteps), second.after(secondSteps));
        }
        paths[i] = paths[i] == null ? first.toTheRoot() : paths[i];
        paths[j] = paths[j] == null ? second.toTheRoot() : paths[j];
        double sum = 0;
        while (firstSteps < paths[i].length) {
            sum += Matrices.dot(paths[i][firstSteps++], paths[j][secondSteps++]);
        }
        return sum;
    }

    /**
     * Once two substitutions have reached the same supernode, all pairs of their rows lie on the pattern. The known
     * entries of the inverse then replace the rest of the path.
     */
    private double fromKnownEntries(Substitution first, Substitution second) {
        double sum = 0;
        for (int i = 0; i < first.passed.length; i++) {
            for (int j = 0; j < second.passed.length; j++) {
                sum += first.passed[i] * second.passed[j] * get(first.unknowns[i], second.unknowns[j]);
            }
        }
        return sum;
    }

    /** The forward substitution of one unit vector, supernode by supernode toward the root. */
    private final class Substitution {
        private @Nullable Supernode node;
        private int[] unknowns;
        private int[] places;
        private double[] passed = {1};

        Substitution(int unknown) {
            node = supernodeOf[unknown];
            unknowns = new int[] {unknown};
            places = new int[] {unknown - node.first};
        }

        Substitution after(int steps) {
            for (int i = 0; i < steps; i++) {
                step(requireNonNull(node));
            }
            return this;
        }

        /** A column of L⁻¹, in one piece for each supernode on the way. */
        double[][] toTheRoot() {
            List<double[]> pieces = new ArrayList<>();
            while (node != null) {
                pieces.add(step(node));
            }
            return pieces.toArray(double[][]::new);
        }

        private double[] step(Supernode through) {
            double[] values = new double[through.width];
            double[] border = new double[through.border.length];
            for (int i = 0; i < places.length; i++) {
                if (places[i] < through.width) {
                    values[places[i]] = passed[i];
                } else {
                    border[places[i] - through.width] = passed[i];
                }
            }
            factor.forward(through, values, border);
            node = through.parent;
            unknowns = through.border;
            places = through.inParent;
            passed = border;
            return values;
        }
    }

    /** The inverse among a supernode's border rows, all of which its parent holds. */
    private double[][] gatherBorder(Supernode node, double[][][] onBorder) {
        Supernode parent = node.parent;
        if (parent == null) {
            return RELEASED;
        }
        int[] places = node.inParent;
        int width = parent.width;
        double[][] gathered = Kernels.rectangle(places.length, places.length);
        int inTop = 0;
        for (; inTop < places.length && places[inTop] < width; inTop++) {
            double[] row = diagonal[parent.index][places[inTop]];
            for (int j = 0; j <= inTop; j++) {
                gathered[inTop][j] = gathered[j][inTop] = row[places[j]];
            }
        }
        for (int i = inTop; i < places.length; i++) {
            int place = places[i] - width;
            double[] target = gathered[i];
            for (int j = 0; j < inTop; j++) {
                target[j] = gathered[j][i] = below[parent.index][places[j]][place];
            }
            double[] row = onBorder[parent.index][place];
            for (int j = inTop; j < places.length; j++) {
                target[j] = row[places[j] - width];
            }
        }
        return gathered;
    }

    /** With Y = L₂₁ L₁₁⁻¹: Z₂₁ = -Z₂₂ Y and Z₁₁ = L₁₁⁻ᵀ L₁₁⁻¹ - Yᵀ Z₂₁. */
    private void invert(Supernode node, double[][] border) {
        int width = node.width;
        int height = node.border.length;
        double[][] top = factor.diagonal[node.index];
        double[][] y = new double[width][];
        double[] column = new double[width];
        for (int j = width - 1; j >= 0; j--) {
            for (int p = j + 1; p < width; p++) {
                column[p] = top[p][j];
            }
            y[j] = Arrays.copyOf(factor.below[node.index][j], height);
            Kernels.subtract(y[j], 0, height, y, column, j + 1, width);
            Kernels.scale(y[j], 1 / top[j][j]);
        }
        double[][] side = Kernels.rectangle(width, height);
        Kernels.subtractProduct(side, y, border);
        double[][] inverseTop = inverseOfProduct(top);
        Kernels.subtractProduct(inverseTop, y, Kernels.transposed(side, 0, height));
        diagonal[node.index] = inverseTop;
        below[node.index] = side;
    }

    /** The lower triangle of (L Lᵀ)⁻¹, from the rows of a dense L. */
    private static double[][] inverseOfProduct(double[][] rows) {
        int size = rows.length;
        double[][] inverseRows = Kernels.rectangle(size, size);
        for (int i = 0; i < size; i++) {
            inverseRows[i][i] = 1;
            Kernels.subtract(inverseRows[i], 0, i, inverseRows, rows[i], 0, i);
            Kernels.scale(inverseRows[i], 1 / rows[i][i]);
        }
        double[][] inverseColumns = Kernels.transposed(inverseRows, 0, size);
        double[][] product = Kernels.triangle(size);
        for (int i = 0; i < size; i++) {
            Kernels.subtract(product[i], 0, i + 1, inverseRows, inverseColumns[i], i, size);
            Kernels.scale(product[i], -1);
        }
        return product;
    }
}
