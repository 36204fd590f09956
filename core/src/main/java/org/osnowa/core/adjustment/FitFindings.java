package org.osnowa.core.adjustment;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.osnowa.core.adjustment.AdjustmentCodes.DistancesReduced;
import org.osnowa.core.adjustment.AdjustmentCodes.DistancesUnreduced;
import org.osnowa.core.adjustment.AdjustmentCodes.Downweighted;
import org.osnowa.core.adjustment.AdjustmentCodes.Excluded;
import org.osnowa.core.adjustment.AdjustmentCodes.FitFailed;
import org.osnowa.core.adjustment.AdjustmentCodes.FitPassed;
import org.osnowa.core.adjustment.AdjustmentCodes.FitTooGood;
import org.osnowa.core.adjustment.AdjustmentCodes.NoRedundancy;
import org.osnowa.core.adjustment.AdjustmentCodes.Reduction;
import org.osnowa.core.adjustment.AdjustmentCodes.ReductionLarge;
import org.osnowa.core.adjustment.AdjustmentCodes.SigmaFactor;
import org.osnowa.core.adjustment.AdjustmentCodes.SigmaFactors;
import org.osnowa.core.adjustment.AdjustmentCodes.SigmasKept;
import org.osnowa.core.diagnosis.MistakeFindings;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.FitStatistics;
import org.osnowa.core.fit.VarianceComponent;
import org.osnowa.core.mistake.MistakeCodes.Misfit;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.statistics.VarianceFactor;

/** What there is to say of an adjustment's statistics. */
final class FitFindings {

    private FitFindings() {}

    static Finding fit(FitStatistics statistics, VarianceFactor variance, AdjustmentSettings settings) {
        if (statistics.degreesOfFreedom() == 0) {
            return Finding.of(new NoRedundancy());
        }
        double sigma0 = statistics.sigma0();
        boolean scaled = variance.isEstimated();
        if (!scaled && !settings.aPriori()) {
            return Finding.of(new SigmasKept(statistics.degreesOfFreedom(), sigma0));
        }
        if (statistics.passesGlobalTest()) {
            return Finding.of(new FitPassed(sigma0));
        }
        return Finding.of(sigma0 < 1 ? new FitTooGood(sigma0, scaled) : new FitFailed(sigma0, scaled));
    }

    /** Those of some readings that have lost all their weight. */
    static List<Finding> excluded(Fit fit, IntPredicate among) {
        return fit.worstFirst(among.and(i -> fit.weights().factors[i] == 0))
                .map(i -> Finding.of(new Excluded(MistakeFindings.misfit(fit, i), fit.sigmasOff(i))))
                .toList();
    }

    static Optional<Finding> downweighted(Fit fit) {
        List<Misfit> misfits = fit.worstFirst(i -> fit.weights().factors[i] > 0 && fit.weights().factors[i] < 1)
                .map(i -> MistakeFindings.misfit(fit, i))
                .toList();
        return misfits.isEmpty() ? Optional.empty() : Optional.of(Finding.of(new Downweighted(misfits)));
    }

    static Finding components(List<VarianceComponent> components) {
        return Finding.of(new SigmaFactors(components.stream()
                .map(component ->
                        new SigmaFactor(component.type(), component.estimated() ? component.sigmaFactor() : Double.NaN))
                .toList()));
    }

    static Optional<Finding> reductions(Network network, double[] coordinates) {
        if (!network.has(ObservationType::isDistance)) {
            return Optional.empty();
        }
        if (!network.reductions().reducesDistances()) {
            return Optional.of(Finding.of(new DistancesUnreduced()));
        }
        DoubleSummaryStatistics ppm = network.reductionPpm(coordinates);
        var reduction = ppm.getMax() - ppm.getMin() < 10
                ? new Reduction(ppm.getAverage(), Double.NaN)
                : new Reduction(ppm.getMin(), ppm.getMax());
        return Optional.of(Finding.of(
                network.reductions().isSuspicious(ppm.getAverage() / 1e6)
                        ? new ReductionLarge(reduction)
                        : new DistancesReduced(reduction)));
    }
}
