package org.osnowa.core.adjustment;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.fit.FitStatistics;
import org.osnowa.core.fit.VarianceComponent;
import org.osnowa.core.fit.Weights;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.statistics.VarianceFactor;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.Verdict;

/**
 * The result of an adjustment.
 *
 * @param network as it was adjusted: in face one, with every sigma filled in
 * @param cofactors the coordinates with their a priori covariance
 * @param settings those that it was adjusted with
 * @param unseenMotions what the observations alone leave free
 * @param datumPoints those that place a free network
 * @param components empty unless they were asked for
 * @param placement warnings about where a free network lies. They no longer matter once it is fitted to another epoch.
 */
public record AdjustedNetwork(
        Network network,
        PointField cofactors,
        VarianceFactor variance,
        AdjustmentSettings settings,
        FitStatistics statistics,
        Set<Motion> unseenMotions,
        List<String> datumPoints,
        List<Residual> residuals,
        Assessment assessment,
        List<VarianceComponent> components,
        List<Finding> placement,
        List<Finding> findings) {

    /** The coordinates with the covariance that is reported. */
    public PointField field() {
        return cofactors.scaled(variance.value(), variance.value());
    }

    /** The same result, with the assessment and the findings that further evidence has led to. */
    public AdjustedNetwork judged(Assessment other, List<Finding> said) {
        return new AdjustedNetwork(
                network,
                cofactors,
                variance,
                settings,
                statistics,
                unseenMotions,
                datumPoints,
                residuals,
                other,
                components,
                placement,
                said);
    }

    /** The points that mistakes put in doubt. Control is left out, because the mistakes name it themselves. */
    public Optional<PointIds> pointsInDoubt() {
        int[] doubtful = network.indices()
                .filter(point ->
                        assessment.verdict(network.id(point)) == Verdict.DOUBTFUL && !network.isControlPoint(point))
                .toArray();
        return doubtful.length == 0 ? Optional.empty() : Optional.of(network.named(doubtful));
    }

    /** The variance factor of some types of observation that share no unknown with the others. */
    public VarianceFactor varianceOf(Predicate<ObservationType> kind) {
        Weights weights = Weights.of(network)
                .withSigmas(residuals.stream().mapToDouble(Residual::sigma).toArray())
                .withFactors(
                        residuals.stream().mapToDouble(Residual::weightFactor).toArray());
        double[] values = residuals.stream()
                .mapToDouble(residual -> kind.test(residual.observation().type()) ? residual.value() : 0)
                .toArray();
        double freedom = residuals.stream()
                .filter(residual -> kind.test(residual.observation().type()))
                .mapToDouble(Residual::redundancy)
                .sum();
        return VarianceFactor.estimated(weights.form(values), Math.rint(freedom));
    }

    /** Each pair of points that a plane observation joins, once. */
    public List<int[]> observedPairs() {
        LongStream.Builder pairs = LongStream.builder();
        for (int i = 0; i < network.observations().size(); i++) {
            for (int end : network.ends(i)) {
                if (end != network.station(i) && network.type(i).seesPlane()) {
                    pairs.add((long) Math.min(end, network.station(i)) << 32 | Math.max(end, network.station(i)));
                }
            }
        }
        return pairs.build()
                .sorted()
                .distinct()
                .mapToObj(pair -> new int[] {(int) (pair >> 32), (int) pair})
                .toList();
    }

    /** How much a distance at each point grows from the ground to the grid, in ppm. */
    public DoubleSummaryStatistics reductionPpm() {
        return network.reductionPpm(cofactors.coordinates());
    }
}
