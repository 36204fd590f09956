package org.osnowa.core.polar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentCodes.GrossErrors;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.mistake.MistakeCodes;
import org.osnowa.core.mistake.MistakeCodes.Remedy;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.Observation;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.Reason;

/**
 * Readings between control points take no part in a polar survey's result, but may show that a point is not the one it
 * is taken for. If anything is suspect, the diagnosis is therefore made again with those readings too.
 */
final class ControlChecks {
    /** A check that misses by more sigmas than this is worth a diagnosis. */
    private static final double LIMIT = 3;

    private ControlChecks() {}

    /** Whether a fit has a mistake that is still in it. */
    static boolean hasMistake(AdjustedNetwork adjusted) {
        return adjusted.findings().stream().anyMatch(ControlChecks::isStillInResult);
    }

    private static boolean isStillInResult(Finding finding) {
        return finding.statement() instanceof GrossErrors
                || (finding.statement() instanceof MistakeCodes.Cause cause
                        && cause.found().remedy() == Remedy.NONE);
    }

    /** Whether any check disagrees with the given coordinates. */
    static boolean anyFails(Network checks, ControlAccuracy accuracy, Instrument instrument) {
        double[] given = checks.givenCoordinates();
        Network weighed = instrument.weigh(checks, given);
        double[] gradient = new double[Network.GRADIENT_LENGTH];
        Map<Integer, Double> orientations = new HashMap<>();
        for (int i = 0; i < weighed.observations().size(); i++) {
            Observation observation = weighed.observation(i);
            double computed = weighed.predict(i, given, gradient);
            double orientation = weighed.directionSet(i) < 0
                    ? 0
                    : orientations.computeIfAbsent(weighed.directionSet(i), set -> computed - observation.value());
            int[] coordinates = Covariance.coordinatesOf(weighed.ends(i));
            double variance = observation.sigma() * observation.sigma();
            for (int k = 0; k < coordinates.length; k++) {
                double sigma = DoubleStream.of(accuracy.sigmaOf(coordinates[k]), accuracy.usualSigma(), 0)
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElseThrow();
                variance += Math.pow(gradient[k] * sigma, 2);
            }
            if (Math.abs(observation.minus(computed - orientation)) > LIMIT * Math.sqrt(variance)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A result with the mistakes and the doubts that the whole survey shows.
     *
     * @param whole all readings, with the control as accurate as is known
     */
    static AdjustedNetwork diagnosed(AdjustedNetwork result, Network whole, AdjustmentSettings settings) {
        Set<Reading> leftOut = result.residuals().stream()
                .filter(residual -> residual.weightFactor() == 0)
                .map(residual -> residual.observation().reading())
                .collect(Collectors.toSet());
        List<Finding> findings = new ArrayList<>(result.findings());
        Assessment assessment = result.assessment();
        try {
            AdjustedNetwork all = Adjustment.diagnose(
                    whole.keeping(i -> !leftOut.contains(whole.observation(i).reading())), settings, Progress.NONE);
            List<Finding> found = all.findings().stream()
                    .filter(finding -> finding.statement() instanceof MistakeCodes.Cause || isStillInResult(finding))
                    .toList();
            if (!found.isEmpty()) {
                findings.removeIf(ControlChecks::isStillInResult);
                findings.addAll(found);
                assessment = assessment.withDoubtsOf(all.assessment());
            }
        } catch (UnsolvableException contradiction) {
            findings.add(contradiction.finding().as(Finding.Level.WARNING));
            var reason = new Reason(
                    Reason.Kind.UNEXPLAINED_MISFIT, contradiction.finding().statement());
            assessment = assessment.with(reason, result.cofactors().ids());
        }
        return result.judged(assessment, findings);
    }
}
