package org.osnowa.core.congruence;

import java.util.Arrays;
import java.util.BitSet;
import org.osnowa.core.network.Axis;

/** Czaja's equations 5 and 6: every distance changed by at most κT, and the azimuth changes span at most κT / d̄. */
final class CzajaPairs extends CzajaCriterion {
    private final double[][] stretch;
    private final double[][] turn;

    CzajaPairs(Candidates candidates, CzajaLimits limits) {
        super(candidates, limits);
        stretch = new double[candidates.size()][candidates.size()];
        turn = new double[candidates.size()][candidates.size()];
        for (int i = 0; i < candidates.size(); i++) {
            for (int j = 0; j < candidates.size(); j++) {
                double east = candidates.midpoints[Axis.EAST.of(j)] - candidates.midpoints[Axis.EAST.of(i)];
                double north = candidates.midpoints[Axis.NORTH.of(j)] - candidates.midpoints[Axis.NORTH.of(i)];
                double distance = Math.max(1e-3, Math.hypot(east, north));
                // Equations 11 and 12.
                stretch[i][j] = (change(Axis.EAST, i, j) * east + change(Axis.NORTH, i, j) * north) / distance;
                turn[i][j] =
                        (change(Axis.EAST, i, j) * north - change(Axis.NORTH, i, j) * east) / (distance * distance);
            }
        }
    }

    @Override
    public boolean compatible(int first, int second) {
        return Math.abs(stretch[first][second]) <= limits.length();
    }

    @Override
    public Trial examine(BitSet group) {
        int[] points = group.stream().toArray();
        work += 1000 + 3L * points.length * points.length;
        if (points.length < 2) {
            return new GroupTrial(this, group, false, 0, new int[0]);
        }
        int[] least = {points[0], points[1]};
        int[] most = least;
        double longest = 0;
        double mean = 0;
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                double value = turn[points[i]][points[j]];
                least = value < turn[least[0]][least[1]] ? new int[] {points[i], points[j]} : least;
                most = value > turn[most[0]][most[1]] ? new int[] {points[i], points[j]} : most;
                longest = Math.max(longest, Math.abs(stretch[points[i]][points[j]]));
                sum += Math.abs(stretch[points[i]][points[j]]) / limits.length();
                mean += 2 * value / points.length / (points.length - 1);
            }
        }
        double span = turn[most[0]][most[1]] - turn[least[0]][least[1]];
        int[] extremes = {least[0], least[1], most[0], most[1]};
        double[] blame = new double[candidates.size()];
        for (int extreme : Arrays.stream(extremes).distinct().toArray()) {
            for (int other : points) {
                blame[extreme] += other == extreme ? 0 : Math.pow(turn[extreme][other] - mean, 2);
            }
        }
        double spread = Math.max(span / limits.ratio(), longest / limits.length()) + TIE_BREAK * sum;
        return new GroupTrial(
                this, group, true, spread, span <= limits.ratio() ? new int[0] : byBlame(blame, extremes));
    }
}
