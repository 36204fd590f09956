package org.osnowa.core.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * The variance factors of a series in one part: one pooled value, but for the epochs that fit clearly worse than
 * the rest, which keep their own.
 *
 * @param factors by epoch
 * @param test the distribution for tests of covariances that were scaled by these factors
 * @param pooled the estimate from the epochs that agree
 * @param worse the epochs that do not, each with how often chance would make one of them fit as badly
 */
record VariancePool(double[] factors, VarianceFactor test, VarianceFactor pooled, Map<Integer, Double> worse) {
    static VariancePool of(List<Epoch> all, Part part, double confidence) {
        List<VarianceFactor> ofEpoch =
                all.stream().map(epoch -> epoch.variance(part)).toList();
        // In a longer series some epoch fits exactly by chance, so even a factor near zero is pooled.
        boolean longer = all.size() > 2;
        Predicate<VarianceFactor> counts = longer ? VarianceFactor::isEstimated : VarianceFactor::isMeasured;
        List<Integer> estimated = IntStream.range(0, all.size())
                .filter(epoch -> all.get(epoch).has(part) && counts.test(ofEpoch.get(epoch)))
                .boxed()
                .toList();
        double[] factors = new double[all.size()];
        Arrays.fill(factors, 1);
        VarianceFactor together = pool(estimated, ofEpoch);
        if (!together.isMeasured()
                || all.stream().anyMatch(epoch -> !epoch.applied(together).isEstimated())) {
            return new VariancePool(factors, VarianceFactor.A_PRIORI, together, Map.of());
        }
        List<Integer> agreeing = new ArrayList<>(estimated);
        Map<Integer, Double> worse = removeWorse(agreeing, ofEpoch, confidence);
        VarianceFactor pooled = pool(agreeing, ofEpoch);
        VarianceFactor usual = all.get(0).applied(pooled);
        for (int epoch = 0; epoch < factors.length; epoch++) {
            if (worse.containsKey(epoch)) {
                factors[epoch] = all.get(0).applied(ofEpoch.get(epoch)).value();
            } else if (agreeing.contains(epoch)
                    || (longer && all.get(epoch).cautious().isPresent())) {
                factors[epoch] = usual.value();
            }
        }
        double freedom = agreeing.size() == 1 && !worse.isEmpty()
                ? satterthwaite(estimated.stream().map(ofEpoch::get).toList())
                : usual.degreesOfFreedom();
        return new VariancePool(factors, new VarianceFactor(1, freedom), pooled, worse);
    }

    /** Takes out the epoch that stands out most from the others, for as long as one does. */
    private static Map<Integer, Double> removeWorse(
            List<Integer> agreeing, List<VarianceFactor> ofEpoch, double confidence) {
        Map<Integer, Double> worse = new TreeMap<>();
        while (agreeing.size() > 1) {
            // Against the median, several bad epochs cannot hide each other.
            VarianceFactor median = agreeing.stream()
                    .map(ofEpoch::get)
                    .sorted(Comparator.comparingDouble(VarianceFactor::value))
                    .toList()
                    .get((agreeing.size() - 1) / 2);
            Integer worst = Collections.max(
                    agreeing,
                    Comparator.comparingDouble(epoch -> (ofEpoch.get(epoch).value() - median.value())
                            * Math.sqrt(ofEpoch.get(epoch).degreesOfFreedom())));
            VarianceFactor suspect = ofEpoch.get(worst);
            VarianceFactor rest = pool(
                    agreeing.stream()
                            .filter(epoch -> !epoch.equals(worst)
                                    && (agreeing.size() < 4 || !isGross(ofEpoch.get(epoch), median)))
                            .toList(),
                    ofEpoch);
            int rank = (int) suspect.degreesOfFreedom();
            double chance = agreeing.size() * rest.chanceOf(rank * suspect.value() / rest.value(), rank);
            if (!rest.isMeasured() || chance >= 1 - confidence) {
                break;
            }
            agreeing.removeIf(worst::equals);
            worse.put(worst, chance);
        }
        return worse;
    }

    /** Whether a sigma is over five times both the given one and the usual one. */
    private static boolean isGross(VarianceFactor factor, VarianceFactor median) {
        return factor.value() > 25 * Math.max(1, median.value());
    }

    private static VarianceFactor pool(List<Integer> epochs, List<VarianceFactor> ofEpoch) {
        List<VarianceFactor> each = epochs.stream().map(ofEpoch::get).toList();
        return VarianceFactor.estimated(
                sum(each, epoch -> epoch.value() * epoch.degreesOfFreedom()),
                sum(each, VarianceFactor::degreesOfFreedom));
    }

    /** The degrees of freedom of a sum of unequal variances. */
    private static double satterthwaite(List<VarianceFactor> each) {
        return Math.pow(sum(each, VarianceFactor::value), 2)
                / sum(each, epoch -> epoch.value() * epoch.value() / epoch.degreesOfFreedom());
    }

    private static double sum(List<VarianceFactor> epochs, ToDoubleFunction<VarianceFactor> term) {
        return epochs.stream().mapToDouble(term).sum();
    }
}
