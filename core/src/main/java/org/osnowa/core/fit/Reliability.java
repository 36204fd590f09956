package org.osnowa.core.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.datum.STransformation;
import org.osnowa.core.network.Point;
import org.osnowa.core.sparse.Cholesky;
import org.osnowa.core.sparse.SelectedInverse;
import org.osnowa.core.statistics.Samples;

/**
 * How well each observation is checked by the others (Baarda, "A testing procedure for use in geodetic
 * networks"), from the selected inverse alone.
 */
public final class Reliability {
    /** Below this redundancy number an observation counts as unchecked. */
    public static final double UNCHECKED = 1e-4;

    final SelectedInverse inverse;

    /** The redundancy numbers, (Qvv P)ᵢᵢ. */
    public final double[] redundancy;

    /** (P Qvv P)ᵢᵢ, the variance of a weighted residual; zero for an unchecked observation. */
    public final double[] checkWeight;

    /** The residuals, adjusted less observed, over their a priori sigmas; NaN where unchecked. */
    public final double[] normalised;

    /** The largest shift of the observation's own points for a unit error in it. */
    public final double[] leverage;

    private final Fit fit;
    private double robustScale = Double.NaN;
    private final double[] weighted;

    /** Per datum motion: the motion itself and Q K, over the unknowns. */
    private final double[][] motions;

    private final double[][] datumResponse;

    public Reliability(Fit fit) {
        this.fit = fit;
        inverse = new SelectedInverse(fit.factor());
        Unknowns unknowns = fit.unknowns();
        STransformation datum = fit.datum().transformation(fit.state());
        motions = new double[datum.basis().size()][];
        datumResponse = new double[motions.length][];
        for (int k = 0; k < motions.length; k++) {
            double[] unit = new double[motions.length];
            unit[k] = 1;
            motions[k] = unknowns.fromParameters(datum.basis().times(unit, unknowns.coordinates));
            datumResponse[k] = fit.factor().solve(unknowns.fromParameters(datum.fitting(k)));
        }
        weighted = fit.weights().times(fit.equations().misclosures);
        redundancy = new double[weighted.length];
        checkWeight = new double[weighted.length];
        normalised = new double[weighted.length];
        leverage = new double[weighted.length];
        IntStream all = IntStream.range(0, weighted.length);
        (weighted.length > 20_000 ? all.parallel() : all)
                .filter(i -> !fit.weights().isCorrelated(i) || fit.weights().factors[i] == 0)
                .forEach(this::judgeAlone);
        fit.weights().blocks.forEach(this::judgeTogether);
    }

    /** The normalised residual is taken against the other observations, so it does not depend on its own weight. */
    private void judgeAlone(int i) {
        double[] response = fit.equations().response(i, i, inverse);
        double cofactor = fit.equations().rowTimesLocal(i, response);
        toDatum(response, i, i);
        double weight = fit.weights().plain(i);
        double share = Math.min(1, 1 - weight * cofactor);
        double sigma = fit.weights().sigmas[i];
        boolean checked = share > UNCHECKED;
        redundancy[i] = weight > 0 ? Math.max(0, share) : 0;
        checkWeight[i] = checked ? weight * share : 0;
        normalised[i] = checked
                ? -fit.equations().misclosures[i] / Math.sqrt(share * (share * sigma * sigma + cofactor))
                : Double.NaN;
        leverage[i] = weight * largestShift(i, response);
    }

    private void judgeTogether(Weights.Block block) {
        int[] members = block.members();
        var adjusted = new DMatrixRMaj(members.length, members.length);
        for (int i = 0; i < members.length; i++) {
            double[] shifts = new double[fit.unknowns().count[members[i]]];
            for (int j = 0; j < members.length; j++) {
                double[] response = fit.equations().response(members[j], members[i], inverse);
                adjusted.set(i, j, fit.equations().rowTimesLocal(members[i], response));
                toDatum(response, members[j], members[i]);
                for (int k = 0; k < shifts.length; k++) {
                    shifts[k] += response[k] * block.weight().get(j, i);
                }
            }
            leverage[members[i]] = largestShift(members[i], shifts);
        }
        DMatrixRMaj hat = CommonOps_DDRM.mult(adjusted, block.weight(), null);
        for (int i = 0; i < members.length; i++) {
            int member = members[i];
            double weight = block.weight().get(i, i);
            double check = weight;
            for (int j = 0; j < members.length; j++) {
                check -= block.weight().get(i, j) * hat.get(j, i);
            }
            if (weight > 0) {
                boolean checked = check > UNCHECKED * fit.weights().plain(member) && check > 1e-9 * weight;
                double share = check / weight;
                redundancy[member] = 1 - hat.get(i, i);
                checkWeight[member] = checked ? check : 0;
                normalised[member] = checked
                        ? -weighted[member] / Math.sqrt(check * (share * fit.weights().factors[member] + 1 - share))
                        : Double.NaN;
            }
        }
    }

    /** Turns Q aᵀ, at another observation's unknowns, into S Q aᵀ. */
    private void toDatum(double[] response, int observation, int at) {
        for (int k = 0; k < motions.length; k++) {
            double amount = fit.equations().rowTimes(observation, datumResponse[k]);
            for (int l = 0; l < response.length; l++) {
                response[l] -= amount * motions[k][fit.unknowns().involved[Unknowns.WIDTH * at + l]];
            }
        }
    }

    private double largestShift(int observation, double[] response) {
        double[] squares = new double[Unknowns.ORIENTATION / 3 + 1];
        for (int k = 0; k < response.length; k++) {
            squares[fit.unknowns().place[Unknowns.WIDTH * observation + k] / 3] += response[k] * response[k];
        }
        return Math.sqrt(Math.max(squares[0], Math.max(squares[1], squares[2])));
    }

    /** The sigma of the normalised residuals, by their median, which blunders hardly move. */
    public double robustScale() {
        if (Double.isNaN(robustScale)) {
            robustScale = Samples.MEDIAN_TO_SIGMA
                    * Samples.median(Arrays.stream(normalised)
                            .filter(Double::isFinite)
                            .map(Math::abs)
                            .toArray());
        }
        return robustScale;
    }

    /** The coordinates with their cofactors, in the network's datum. */
    public PointField cofactors() {
        Unknowns unknowns = fit.unknowns();
        Cholesky factor = fit.factor();
        SelectedInverse selected = inverse;
        Covariance minimal = new Covariance() {
            @Override
            public DMatrixRMaj block(int... points) {
                int[] rows = Covariance.coordinatesOf(points);
                Arrays.setAll(rows, i -> unknowns.ofParameter[rows[i]]);
                return selected.block(rows);
            }

            @Override
            public double[] times(double[] vector) {
                return unknowns.toParameters(factor.solve(unknowns.fromParameters(vector)), vector.length);
            }
        };
        FreeDatum datum = fit.datum();
        return new PointField(
                fit.network().points().stream().map(Point::id).toList(),
                datum.observed(fit.state()),
                datum.transformation(fit.state()).apply(minimal));
    }
}
