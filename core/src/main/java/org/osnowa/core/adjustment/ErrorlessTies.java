package org.osnowa.core.adjustment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.osnowa.core.adjustment.AdjustmentCodes.TiesHeld;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.Role;
import org.osnowa.core.progress.Progress;

/**
 * The adjustment that survey law prescribes, with the tie points held at their given coordinates. Their errors would
 * then look like mistakes, so the findings and the assessment stay those of the rigorous adjustment.
 */
public final class ErrorlessTies {
    private ErrorlessTies() {}

    /** The same readings with the same weights, on control that is fixed instead of weighted. */
    public static AdjustedNetwork of(AdjustedNetwork rigorous, Progress progress) {
        Network network = rigorous.network();
        var distrusted = new BitSet();
        rigorous.residuals().stream()
                .filter(residual -> residual.observation().type().isCoordinate() && residual.weightFactor() < 1)
                .forEach(residual -> distrusted.set(network.station(residual.index())));
        IntPredicate isTie = row -> network.type(row).isCoordinate()
                && !distrusted.get(network.station(row))
                && network.point(network.station(row)).role(axisOf(network, row)) == Role.WEIGHTED;
        int[] ties =
                network.rows().filter(isTie).map(network::station).distinct().toArray();
        if (ties.length == 0) {
            return rigorous;
        }
        List<Residual> readings = rigorous.residuals().stream()
                .filter(residual -> !isTie.test(residual.index()))
                .toList();
        Network tied = network.keeping(isTie.negate())
                .withPoints(point -> distrusted.get(network.indexOf(point.id()))
                        ? point
                        : point.withRoles(held(point.planeRole()), held(point.heightRole())));
        Network weighed = tied.withObservations(readings.stream()
                        .map(residual -> residual.observation()
                                .withSigma(residual.sigma()
                                        / (residual.weightFactor() > 0 ? Math.sqrt(residual.weightFactor()) : 1)))
                        .toList())
                .keeping(row -> readings.get(row).weightFactor() > 0);
        // If the rigorous fit had too few checks to scale the errors by, this one has too few as well.
        boolean scaled = rigorous.variance().isEstimated();
        AdjustedNetwork held = Adjustment.diagnose(
                weighed, scaled ? rigorous.settings() : rigorous.settings().withAPriori(), progress);
        List<Finding> findings = new ArrayList<>(rigorous.findings());
        findings.add(Finding.of(new TiesHeld(
                network.named(ties), held.statistics().sigma0(), held.variance().isEstimated())));
        return new AdjustedNetwork(
                tied,
                held.cofactors().keeping(rigorous.cofactors()::has),
                held.variance(),
                rigorous.settings(),
                held.statistics(),
                held.unseenMotions(),
                held.datumPoints(),
                residuals(readings, held),
                rigorous.assessment(),
                rigorous.components(),
                rigorous.placement(),
                findings);
    }

    private static Axis axisOf(Network network, int row) {
        return network.type(row).seesPlane() ? Axis.EAST : Axis.HEIGHT;
    }

    private static Role held(Role role) {
        return role == Role.WEIGHTED ? Role.FIXED : role;
    }

    private static List<Residual> residuals(List<Residual> rigorous, AdjustedNetwork held) {
        Map<Reading, Deque<Residual>> anew = held.residuals().stream()
                .collect(Collectors.groupingBy(
                        residual -> residual.observation().reading(), Collectors.toCollection(ArrayDeque::new)));
        List<Residual> residuals = new ArrayList<>();
        for (Residual judged : rigorous) {
            Deque<Residual> alike = anew.get(judged.observation().reading());
            Residual tiedResidual =
                    judged.weightFactor() == 0 || alike == null || alike.isEmpty() ? judged : alike.remove();
            residuals.add(new Residual(
                    residuals.size(),
                    judged.observation(),
                    judged.sigma(),
                    tiedResidual.value(),
                    tiedResidual.redundancy(),
                    tiedResidual.normalised(),
                    tiedResidual.detectableError(),
                    tiedResidual.leverage(),
                    judged.outlier(),
                    judged.weightFactor()));
        }
        return residuals;
    }
}
