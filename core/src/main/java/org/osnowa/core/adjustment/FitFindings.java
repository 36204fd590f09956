package org.osnowa.core.adjustment;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.osnowa.core.adjustment.AdjustmentCodes.DistancesReduced;
import org.osnowa.core.adjustment.AdjustmentCodes.DistancesUnreduced;
import org.osnowa.core.adjustment.AdjustmentCodes.Downweighted;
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
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.FitStatistics;
import org.osnowa.core.fit.VarianceComponent;
import org.osnowa.core.mistake.MistakeCodes.Misfit;
import org.osnowa.core.network.Network;
import org.osnowa.core.statistics.VarianceFactor;

/** What there is to say of an adjustment's statistics. */
final class FitFindings {

    private FitFindings() {}

    static Statement fit(FitStatistics statistics, VarianceFactor variance, AdjustmentSettings settings) {
        if (statistics.degreesOfFreedom() == 0) {
            return new NoRedundancy();
        }
        double sigma0 = statistics.sigma0();
        boolean scaled = variance.isEstimated();
        if (!scaled && !settings.aPriori()) {
            return new SigmasKept(statistics.degreesOfFreedom(), sigma0);
        }
        if (statistics.passesGlobalTest()) {
            return new FitPassed(sigma0);
        }
        return sigma0 < 1 ? new FitTooGood(sigma0, scaled) : new FitFailed(sigma0, scaled);
    }

    static void reportDownweighted(Fit fit, Findings findings) {
        List<Misfit> misfits = fit.worstFirst(i -> fit.weights().factors[i] > 0 && fit.weights().factors[i] < 1)
                .map(i -> MistakeFindings.misfit(fit, i))
                .toList();
        findings.sayIfAny(misfits, Downweighted::new);
    }

    static Statement components(List<VarianceComponent> components) {
        return new SigmaFactors(components.stream()
                .map(component ->
                        new SigmaFactor(component.type(), component.estimated() ? component.sigmaFactor() : Double.NaN))
                .toList());
    }

    static Statement reductions(Network network, double[] coordinates) {
        if (!network.reductions().reducesDistances()) {
            return new DistancesUnreduced();
        }
        DoubleSummaryStatistics ppm = network.reductionPpm(coordinates);
        var reduction = ppm.getMax() - ppm.getMin() < 10
                ? new Reduction(ppm.getAverage(), Double.NaN)
                : new Reduction(ppm.getMin(), ppm.getMax());
        return network.reductions().isSuspicious(ppm.getAverage() / 1e6)
                ? new ReductionLarge(reduction)
                : new DistancesReduced(reduction);
    }
}
