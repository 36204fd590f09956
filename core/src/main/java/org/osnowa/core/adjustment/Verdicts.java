package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Words;

/** Puts an adjustment's statistics into words. */
final class Verdicts {
    private static final int MOST_LISTED = 8;

    /** A reduction this large usually means a wrong CRS, or east and north swapped. */
    private static final double SUSPICIOUS_PPM = 2000;

    private Verdicts() {}

    static Finding fit(FitStatistics statistics, boolean aPriori) {
        if (statistics.degreesOfFreedom() == 0) {
            return Finding.warning(
                    "Nothing checks the observations: there are just enough, so a blunder would go unnoticed.");
        }
        String sigma0 = Words.format("(sigma0 %.2f)", statistics.sigma0());
        if (statistics.passesGlobalTest()) {
            return Finding.result("The observations agree as well as their sigmas promise " + sigma0 + ".");
        }
        if (statistics.sigma0() < 1) {
            return Finding.note(
                    "The global test failed on the safe side: the observations agree better than their sigmas promise "
                            + sigma0 + "."
                            + (aPriori ? "" : " The errors were scaled down to match; --variance apriori keeps them."));
        }
        return Finding.warning("The global test failed: the observations agree worse than their sigmas promise "
                + sigma0 + ". " + (aPriori ? "The errors shown are too small." : "The errors were scaled up to match.")
                + " Check the outliers and the sigmas.");
    }

    static Optional<Finding> outliers(Fit fit, OutlierSearch search, AdjustmentSettings settings) {
        if (search.suspects.isEmpty()) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>();
        for (OutlierSearch.Suspect suspect : search.suspects) {
            List<Observation> members = suspect.observations().stream()
                    .map(fit.network().observations()::get)
                    .toList();
            lines.add(
                    members.size() == 1
                            ? members.get(0).describe() + " seems off by "
                                    + members.get(0).source().unit().describe(suspect.error())
                                    + Words.format(" (%.1f sigmas)", Math.abs(suspect.normalised()))
                            : "one of these, and the survey cannot tell which: "
                                    + Words.list(
                                            members.stream()
                                                    .map(Observation::describe)
                                                    .toList(),
                                            "; "));
        }
        return Optional.of(Finding.warning(
                Words.count(search.suspects.size(), "outlier") + " still in the result. Correct or disable "
                        + (search.suspects.size() == 1 ? "it" : "them")
                        + (settings.outliers() == AdjustmentSettings.Outliers.FLAG ? ", or use --outliers snoop:" : ":")
                        + indented(lines)));
    }

    static Optional<Finding> weakened(Fit fit, boolean leftOut) {
        double[] factors = fit.weights().factors;
        List<String> lines = IntStream.range(0, factors.length)
                .filter(i -> factors[i] < 1 && (factors[i] == 0) == leftOut)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -fit.sigmasOff(i)))
                .map(i -> fit.network().observations().get(i).describe() + ", off by "
                        + fit.network().observations().get(i).source().unit().describe(fit.equations().misclosures[i]))
                .toList();
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        String count = Words.count(lines.size(), "observation");
        return Optional.of(
                leftOut
                        ? Finding.warning("Left out " + count + " (excluded in the residuals layer):" + indented(lines))
                        : Finding.note("Gave less weight to " + count + " (weight_factor in the residuals layer):"
                                + indented(lines)));
    }

    static Finding components(List<VarianceComponent> components) {
        return Finding.note("Variance components: "
                + components.stream()
                        .map(component -> component.type().noun()
                                + (component.estimated()
                                        ? Words.format(" sigmas times %.2f", component.sigmaFactor())
                                        : " sigmas kept (too little redundancy)"))
                        .collect(Collectors.joining(", "))
                + ".");
    }

    static Optional<Finding> reductions(Network network, double[] coordinates) {
        if (!network.has(ObservationType::isDistance)) {
            return Optional.empty();
        }
        if (network.reductions().projection() == null) {
            return Optional.of(Finding.note("Distances were taken as grid distances, with no reduction (0 ppm)."));
        }
        DoubleSummaryStatistics ppm = network.reductionPpm(coordinates);
        String text = "Distances were taken as measured on the ground, and reduced to the grid by "
                + (ppm.getMax() - ppm.getMin() < 10
                        ? Words.format("%+.0f ppm", ppm.getAverage())
                        : Words.format("%+.0f to %+.0f ppm", ppm.getMin(), ppm.getMax()));
        return Optional.of(
                Math.abs(ppm.getAverage()) > SUSPICIOUS_PPM
                        ? Finding.warning(text
                                + ". That is unusually much: check the CRS, and that east and north are not swapped.")
                        : Finding.note(text + "."));
    }

    private static String indented(List<String> lines) {
        return lines.stream().limit(MOST_LISTED).map(line -> "\n  " + line).collect(Collectors.joining())
                + (lines.size() > MOST_LISTED ? "\n  and " + (lines.size() - MOST_LISTED) + " more" : "");
    }
}
