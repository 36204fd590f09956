package org.osnowa.core.congruence;

import java.util.BitSet;

/** Czaja's equations 7 and 8: in every triangle the mean strain and the shear are at most κT / d̄. */
final class CzajaTriangles extends CzajaCriterion {
    /** A triangle lower than this share of its longest side turns noise into strain, and is skipped. */
    private static final double THINNEST = 0.1;

    /** For i > j > k, the larger of the two strains over their limit; NaN where skipped. */
    private final float[][][] excess;

    private long skipped;

    CzajaTriangles(Candidates candidates, CzajaLimits limits) {
        super(candidates, limits);
        excess = new float[candidates.size()][][];
        for (int i = 0; i < excess.length; i++) {
            excess[i] = new float[i][];
            for (int j = 0; j < i; j++) {
                excess[i][j] = new float[j];
                for (int k = 0; k < j; k++) {
                    var triangle = new Triangle(candidates.midpoints, i, j, k);
                    if (triangle.slenderness() < THINNEST) {
                        excess[i][j][k] = Float.NaN;
                        skipped++;
                    } else {
                        double[] strain = triangle.strain(candidates.displacements);
                        double shear = Math.hypot(strain[Triangle.PURE_SHEAR], strain[Triangle.SIMPLE_SHEAR]);
                        excess[i][j][k] =
                                (float) (Math.max(Math.abs(strain[Triangle.DILATATION]) / 2, shear) / limits.ratio());
                    }
                }
            }
        }
    }

    long skipped() {
        return skipped;
    }

    @Override
    public boolean compatible(int first, int second) {
        return true;
    }

    @Override
    public Trial examine(BitSet group) {
        int[] points = group.stream().toArray();
        work += 1000 + (long) points.length * points.length * points.length;
        double[] blame = new double[candidates.size()];
        double sum = 0;
        double largest = 0;
        int[] worst = {};
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    float value = excess[points[i]][points[j]][points[k]];
                    if (value > 1) {
                        blame[points[i]]++;
                        blame[points[j]]++;
                        blame[points[k]]++;
                    }
                    if (value > largest) {
                        largest = value;
                        worst = new int[] {points[i], points[j], points[k]};
                    }
                    sum += Float.isNaN(value) ? 0 : 1 + value;
                }
            }
        }
        return new GroupTrial(
                this, group, sum > 0, largest + TIE_BREAK * sum, largest > 1 ? byBlame(blame, worst) : new int[0]);
    }
}
