package org.osnowa.core.displacement;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.FDistribution;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * The variance factors of several epochs: one pooled value if they agree, otherwise each epoch's own.
 *
 * @param factors by epoch
 * @param test the distribution for tests of covariances that were scaled by these factors
 * @param ratio of the largest estimated sigma to the smallest
 */
record VariancePool(double[] factors, VarianceFactor test, boolean agree, double ratio) {

    static VariancePool of(List<Epoch> all, Part part, double confidence) {
        List<VarianceFactor> epochs =
                all.stream().map(epoch -> epoch.variance(part)).toList();
        List<VarianceFactor> estimated =
                epochs.stream().filter(VarianceFactor::isMeasured).toList();
        VarianceFactor together = VarianceFactor.estimated(
                sum(estimated, epoch -> epoch.value() * epoch.degreesOfFreedom()),
                sum(estimated, VarianceFactor::degreesOfFreedom));
        if (estimated.isEmpty()
                || all.stream().anyMatch(epoch -> !epoch.applied(together).isEstimated())) {
            return new VariancePool(
                    epochs.stream().mapToDouble(epoch -> 1).toArray(), VarianceFactor.A_PRIORI, true, 1);
        }
        VarianceFactor largest = Collections.max(estimated, Comparator.comparingDouble(VarianceFactor::value));
        VarianceFactor smallest = Collections.min(estimated, Comparator.comparingDouble(VarianceFactor::value));
        double ratio = largest.value() / smallest.value();
        double chance = FDistribution.of(largest.degreesOfFreedom(), smallest.degreesOfFreedom())
                .survivalProbability(ratio);
        // Any epoch could have been the largest, and any other the smallest.
        boolean agree = estimated.size() == 1 || chance * estimated.size() * (estimated.size() - 1) >= 1 - confidence;
        double freedom = together.degreesOfFreedom();
        if (!agree) {
            // Satterthwaite's degrees of freedom for a sum of unequal variances.
            freedom = Math.pow(sum(estimated, VarianceFactor::value), 2)
                    / sum(estimated, epoch -> epoch.value() * epoch.value() / epoch.degreesOfFreedom());
        }
        double[] factors = epochs.stream()
                .mapToDouble(epoch -> !epoch.isMeasured()
                        ? 1
                        : agree ? together.value() : all.get(0).applied(epoch).value())
                .toArray();
        return new VariancePool(factors, new VarianceFactor(1, freedom), agree, Math.sqrt(ratio));
    }

    private static double sum(List<VarianceFactor> epochs, ToDoubleFunction<VarianceFactor> term) {
        return epochs.stream().mapToDouble(term).sum();
    }
}
