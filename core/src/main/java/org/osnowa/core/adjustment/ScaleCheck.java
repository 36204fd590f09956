package org.osnowa.core.adjustment;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osnowa.core.adjustment.AdjustmentCodes.DistanceScale;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.VarianceFactor;

/** Tests whether the distances are all too long or too short, by the score test for one more unknown. */
final class ScaleCheck {
    /** A scale error is named when it is significant and explains at least this share of the residuals. */
    private static final double SHARE_EXPLAINED = 0.05;

    private static final double LEVEL = 1e-3;

    private ScaleCheck() {}

    static Optional<Finding> of(Fit fit) {
        List<Observation> observations = fit.network().observations();
        int freedom = fit.degreesOfFreedom() - 1;
        if (freedom < 0 || !fit.network().has(ObservationType::isDistance) || !hasOtherScale(fit.network())) {
            return Optional.empty();
        }
        double[] lengths = observations.stream()
                .mapToDouble(observation -> observation.type().isDistance() ? observation.value() : 0)
                .toArray();
        double information = Matrices.dot(lengths, fit.residualResponse(lengths));
        double scale = Matrices.dot(lengths, fit.weights().times(fit.equations().misclosures)) / information;
        double explained = scale * scale * information;
        double rest = freedom == 0 ? 1 : Math.max(1, (fit.sumOfSquares() - explained) / freedom);
        if (!(information > 1e-8 * fit.weights().form(lengths))
                || explained < SHARE_EXPLAINED * fit.sumOfSquares()
                || VarianceFactor.A_PRIORI.chanceOf(explained / rest, 1) > LEVEL) {
            return Optional.empty();
        }

        return Optional.of(Finding.of(new DistanceScale(
                Math.abs(scale), scale > 0, fit.network().reductions().projection() != null)));
    }

    /** Instrument heights give a network a scale too, but one far too weak to blame the distances by. */
    private static boolean hasOtherScale(Network network) {
        return network.has(type -> type == ObservationType.D_EAST)
                || IntStream.range(0, network.points().size())
                                .filter(point -> network.isControl(Axis.EAST.of(point)))
                                .count()
                        > 1;
    }
}
