package org.osnowa.core.congruence;

import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.Spectrum;

/**
 * The thresholds of Czaja, "Wyznaczanie przemieszczeń punktów w geodezyjnych sieciach odniesienia", equations 19
 * to 28, in metres and radians.
 *
 * @param firstRadius M of the first epoch: the radius of a ball with the volume of its error ellipsoid
 * @param kappa the root of the number of independent coordinates
 * @param meanDistance between the reference points; NaN for levelling
 */
public record CzajaLimits(double firstRadius, double secondRadius, double kappa, double meanDistance) {

    /** A determinant depends on the datum, so the product of the non-zero eigenvalues stands in for it. */
    static CzajaLimits of(Candidates candidates) {
        int[] rows = candidates.rows(candidates.all().stream());
        int rank = rows.length - candidates.basis.size();
        double[] radii = candidates.epochCovariances.stream()
                .mapToDouble(covariance -> Math.exp(Spectrum.of(Matrices.pick(covariance, rows)).modes().stream()
                                .limit(rank)
                                .mapToDouble(mode -> Math.log(Math.max(mode.value(), 1e-20)))
                                .sum()
                        / (2 * rank)))
                .toArray();
        double sum = 0;
        for (int i = 0; i < candidates.size(); i++) {
            for (int j = 0; j < i; j++) {
                sum += Position.of(candidates.midpoints, i).planeDistance(Position.of(candidates.midpoints, j));
            }
        }
        return new CzajaLimits(
                radii[0], radii[1], Math.sqrt(rank), 2 * sum / candidates.size() / (candidates.size() - 1));
    }

    /** Returns Czaja's M of the displacements, which combines the M of the two epochs. */
    public double radius() {
        return Math.hypot(firstRadius, secondRadius);
    }

    /** κT, for changes of distance and of height difference. */
    public double length() {
        return kappa * Math.sqrt(2) * radius();
    }

    /** κT over the mean distance, for changes of azimuth and for strains. */
    public double ratio() {
        return length() / meanDistance;
    }
}
