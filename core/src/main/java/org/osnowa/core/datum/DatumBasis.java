package org.osnowa.core.datum;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.network.Axis;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.Spectrum;

/**
 * The matrix H whose columns span a datum defect. Each column says how one motion changes each coordinate.
 *
 * @param centre the point that rotations and scales leave in place
 * @param radius offsets are divided by this, so that all columns are of one size
 */
public record DatumBasis(double[] centre, double radius, double[][] columns) {
    /** One column per motion, in the set's order. A coordinate that is NaN gets a row of zeros. */
    public static DatumBasis of(Set<Motion> motions, double[] coordinates) {
        double[] centre = new double[3];
        int[] count = new int[3];
        for (int i = 0; i < coordinates.length; i++) {
            if (!Double.isNaN(coordinates[i])) {
                centre[i % 3] += (coordinates[i] - centre[i % 3]) / ++count[i % 3];
            }
        }
        double[] offsets = new double[coordinates.length];
        Arrays.setAll(offsets, i -> Double.isNaN(coordinates[i]) ? 0 : coordinates[i] - centre[i % 3]);
        double radius =
                Math.max(1e-3, Math.sqrt(Matrices.dot(offsets, offsets) / Math.max(1, Math.max(count[0], count[2]))));
        double[][] columns = new double[motions.size()][coordinates.length];
        int next = 0;
        for (Motion motion : motions) {
            double[] column = columns[next++];
            for (int i = 0; i < column.length; i++) {
                int east = i - i % 3;
                if (!Double.isNaN(coordinates[i])) {
                    column[i] = motion.displacement(
                            Axis.at(i), offsets[east] / radius, offsets[east + 1] / radius, offsets[east + 2] / radius);
                }
            }
        }
        return new DatumBasis(centre, radius, columns);
    }

    public int size() {
        return columns.length;
    }

    public double get(int coordinate, int column) {
        return columns[column][coordinate];
    }

    public double[] row(int coordinate) {
        double[] row = new double[size()];
        Arrays.setAll(row, column -> columns[column][coordinate]);
        return row;
    }

    /** How many independent motions change the chosen coordinates. */
    public int rankOn(IntPredicate chosen) {
        return Spectrum.of(gram(chosen)).rankAbove(1e-12);
    }

    /** The given number of combined motions that move the chosen coordinates least. */
    public DatumBasis leastMoving(IntPredicate chosen, int count) {
        if (count == size()) {
            return this;
        }
        double[][] combined = Spectrum.of(gram(chosen)).modes().stream()
                .skip(size() - count)
                .map(mode -> times(mode.vector(), columns[0].length))
                .toArray(double[][]::new);
        return new DatumBasis(centre, radius, combined);
    }

    /** The change of each coordinate under the given amounts of the motions. */
    public double[] times(double[] amounts, int length) {
        double[] product = new double[length];
        for (int k = 0; k < columns.length; k++) {
            for (int i = 0; i < length; i++) {
                product[i] += columns[k][i] * amounts[k];
            }
        }
        return product;
    }

    /** Hᵀ W H, where W selects the chosen coordinates. */
    DMatrixRMaj gram(IntPredicate chosen) {
        var gram = new DMatrixRMaj(size(), size());
        for (int i = 0; size() > 0 && i < columns[0].length; i++) {
            if (chosen.test(i)) {
                for (int k = 0; k < size() * size(); k++) {
                    gram.data[k] += columns[k / size()][i] * columns[k % size()][i];
                }
            }
        }
        return gram;
    }
}
