package org.osnowa.core.datum;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/** A covariance given entry by entry; what is not listed is zero. */
public final class ListedCovariance implements Covariance {
    private record Pair(int low, int high) {}

    private final Map<Pair, double[]> blocks = new LinkedHashMap<>();

    /** Sets an entry and its mirror image. */
    public void set(int first, int second, double value) {
        int low = Math.min(first, second);
        int high = Math.max(first, second);
        double[] block = blocks.computeIfAbsent(new Pair(low / 3, high / 3), pair -> new double[9]);
        block[3 * (low % 3) + high % 3] = value;
        if (low / 3 == high / 3) {
            block[3 * (high % 3) + low % 3] = value;
        }
    }

    @Override
    public DMatrixRMaj block(int... points) {
        var matrix = new DMatrixRMaj(3 * points.length, 3 * points.length);
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < points.length; j++) {
                double[] block = blocks.get(new Pair(points[i], points[j]));
                for (int k = 0; block != null && k < 9; k++) {
                    matrix.set(3 * i + k / 3, 3 * j + k % 3, block[k]);
                    matrix.set(3 * j + k % 3, 3 * i + k / 3, block[k]);
                }
            }
        }
        return matrix;
    }

    @Override
    public double[] times(double[] vector) {
        double[] product = new double[vector.length];
        blocks.forEach((pair, block) -> {
            for (int k = 0; k < 9; k++) {
                int row = 3 * pair.low() + k / 3;
                int column = 3 * pair.high() + k % 3;
                product[row] += block[k] * vector[column];
                if (pair.low() != pair.high()) {
                    product[column] += block[k] * vector[row];
                }
            }
        });
        return product;
    }
}
