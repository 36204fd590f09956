package org.osnowa.core.datum;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.network.Axis;
import org.osnowa.core.statistics.Matrices;

/**
 * Fits one set of coordinates onto another by a finite motion. The S-transformation alone is linear, so a rotation of a
 * hundredth of a radian would leave a scale error of 5 mm in 100 m.
 */
public final class Alignment {
    private static final int MOST_STEPS = 50;
    private static final double CONVERGED = 1e-8;

    private final double[] coordinates;
    private DMatrixRMaj turned = CommonOps_DDRM.identity(3);

    private Alignment(double[] coordinates) {
        this.coordinates = coordinates.clone();
    }

    /** The field moved to fit the target's chosen coordinates, unweighted; its covariance turns with it. */
    public static PointField of(PointField field, double[] target, Set<Motion> motions, IntPredicate chosen) {
        var alignment = new Alignment(field.coordinates());
        IntPredicate used = i -> chosen.test(i) && field.has(i);
        if (motions.contains(Motion.ROTATION)) {
            alignment.turnRoughly(target, used);
        }
        double moved = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && moved > CONVERGED; step++) {
            moved = alignment.improve(target, motions, used);
        }
        return new PointField(field.ids(), alignment.coordinates, turn(field.covariance(), alignment.turned));
    }

    /** The closed-form plane rotation, which is right however far apart the two grids point. */
    private void turnRoughly(double[] target, IntPredicate used) {
        int[] easts = IntStream.range(0, target.length / 3)
                .map(Axis.EAST::of)
                .filter(used)
                .toArray();
        double along = 0;
        double across = 0;
        for (int i : easts) {
            double east = coordinates[i] - coordinates[easts[0]];
            double north = coordinates[i + 1] - coordinates[easts[0] + 1];
            double targetEast = target[i] - target[easts[0]];
            double targetNorth = target[i + 1] - target[easts[0] + 1];
            along += east * targetEast + north * targetNorth;
            across += north * targetEast - east * targetNorth;
        }
        double[] centre = DatumBasis.of(Set.of(), coordinates).centre();
        move(centre, exactly(Motion.ROTATION, Math.atan2(across, along)), new double[3]);
    }

    /** One Gauss-Newton step; returns its size in metres. */
    private double improve(double[] target, Set<Motion> motions, IntPredicate used) {
        DatumBasis basis = DatumBasis.of(motions, coordinates);
        double[] gap = new double[target.length];
        Arrays.setAll(gap, i -> used.test(i) ? target[i] - coordinates[i] : 0);
        double[] amounts = new STransformation(basis, gap.length, used).fit(gap);
        DMatrixRMaj linear = CommonOps_DDRM.identity(3);
        double[] shift = new double[3];
        int next = 0;
        for (Motion motion : motions) {
            double amount = amounts[next++];
            if (motion.isShift()) {
                Axis.ALL.forEach(axis -> shift[axis.ordinal()] += amount * motion.displacement(axis, 0, 0, 0));
            } else {
                linear = CommonOps_DDRM.mult(exactly(motion, amount / basis.radius()), linear, null);
            }
        }
        move(basis.centre(), linear, shift);
        return Math.sqrt(Matrices.dot(amounts, amounts));
    }

    /** The exponential of a motion's generator X: Rodrigues' formula for a rotation, a factor for a scale. */
    private static DMatrixRMaj exactly(Motion motion, double amount) {
        var generator = new DMatrixRMaj(3, 3);
        for (Axis axis : Axis.ALL) {
            generator.set(axis.ordinal(), 0, motion.displacement(axis, 1, 0, 0));
            generator.set(axis.ordinal(), 1, motion.displacement(axis, 0, 1, 0));
            generator.set(axis.ordinal(), 2, motion.displacement(axis, 0, 0, 1));
        }
        DMatrixRMaj matrix = CommonOps_DDRM.identity(3);
        if (motion == Motion.SCALE || motion == Motion.SPATIAL_SCALE) {
            CommonOps_DDRM.addEquals(matrix, amount, generator);
        } else {
            CommonOps_DDRM.addEquals(matrix, Math.sin(amount), generator);
            CommonOps_DDRM.multAdd(1 - Math.cos(amount), generator, generator, matrix);
        }
        return matrix;
    }

    private void move(double[] centre, DMatrixRMaj linear, double[] shift) {
        double[] offsets = new double[coordinates.length];
        Arrays.setAll(offsets, i -> Double.isNaN(coordinates[i]) ? 0 : coordinates[i] - centre[i % 3]);
        double[] moved = pointwise(linear, offsets);
        Arrays.setAll(coordinates, i -> coordinates[i] + (moved[i] - offsets[i] + shift[i % 3]));
        turned = CommonOps_DDRM.mult(linear, turned, null);
    }

    private static Covariance turn(Covariance covariance, DMatrixRMaj linear) {
        DMatrixRMaj transposed = CommonOps_DDRM.transpose(linear, null);
        return new Covariance() {
            @Override
            public DMatrixRMaj block(int... points) {
                DMatrixRMaj block = covariance.block(points);
                block.data = pointwise(linear, block.data);
                CommonOps_DDRM.transpose(block);
                block.data = pointwise(linear, block.data);
                return block;
            }

            @Override
            public double[] times(double[] vector) {
                return pointwise(linear, covariance.times(pointwise(transposed, vector)));
            }
        };
    }

    /** Multiplies each three consecutive values by a matrix. */
    private static double[] pointwise(DMatrixRMaj linear, double[] values) {
        double[] product = new double[values.length];
        double[] m = linear.data;
        for (int i = 0; i < values.length; i += 3) {
            for (int row = 0; row < 3; row++) {
                product[i + row] =
                        m[3 * row] * values[i] + m[3 * row + 1] * values[i + 1] + m[3 * row + 2] * values[i + 2];
            }
        }
        return product;
    }
}
