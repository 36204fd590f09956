package org.osnowa.core.fit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.progress.Progress;

/** Förstner's estimate of a variance factor for each type of observation: its squared residuals over its redundancy. */
public final class VarianceComponents {
    /** With less redundancy the estimate of a sigma is uncertain by more than 40 %. */
    private static final double LEAST_REDUNDANCY = 3;

    private static final double SETTLED = 1e-4;
    private static final int MOST_ROUNDS = 50;

    private VarianceComponents() {}

    public static Fit estimate(Fit start, Progress progress) {
        Fit fit = start;
        Set<ObservationType> estimable = EnumSet.noneOf(ObservationType.class);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            var reliability = new Reliability(fit);
            double[] misclosures = fit.equations().misclosures;
            double[] weighted = fit.weights().times(misclosures);
            double[] sigmas = fit.weights().sigmas.clone();
            boolean settled = true;
            for (var group : byType(fit.network()).entrySet()) {
                ObservationType type = group.getKey();
                double redundancy = sum(group.getValue(), i -> reliability.redundancy[i]);
                double factor = Math.sqrt(sum(group.getValue(), i -> misclosures[i] * weighted[i]) / redundancy);
                // Exact data would drive a sigma to zero.
                if (redundancy >= LEAST_REDUNDANCY && factor > 1e-3 && (round == 0 || estimable.contains(type))) {
                    estimable.add(type);
                    group.getValue().forEach(i -> sigmas[i] *= factor);
                    settled &= Math.abs(factor - 1) < SETTLED;
                }
            }
            Fit next = settled ? fit : fit.reweighted(fit.weights().withSigmas(sigmas), progress);
            if (settled || !next.isSolved()) {
                break;
            }
            fit = next;
        }
        return fit;
    }

    public static List<VarianceComponent> of(Fit fit, Reliability reliability) {
        List<VarianceComponent> components = new ArrayList<>();
        byType(fit.network()).forEach((type, members) -> {
            double factor = fit.weights().sigmas[members.get(0)] / fit.model().weights().sigmas[members.get(0)];
            components.add(new VarianceComponent(
                    type, members.size(), sum(members, i -> reliability.redundancy[i]), factor, factor != 1));
        });
        return components;
    }

    private static Map<ObservationType, List<Integer>> byType(Network network) {
        return network.rows().boxed().collect(Collectors.groupingBy(network::type, TreeMap::new, Collectors.toList()));
    }

    private static double sum(List<Integer> members, IntToDoubleFunction value) {
        return members.stream().mapToDouble(value::applyAsDouble).sum();
    }
}
