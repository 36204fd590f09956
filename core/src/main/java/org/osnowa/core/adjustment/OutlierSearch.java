package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds outliers worst first, each time taking the found one's effect off the other residuals. A blunder smears
 * over its neighbours, and testing all at once would accuse them too.
 */
final class OutlierSearch {
    private static final int MOST_FOUND = 200;
    private static final int VALUES_KEPT = 20_000_000;

    /** Tests this strongly correlated, and this close in size, cannot be told apart. */
    private static final double TWIN_CORRELATION = 0.99;

    private static final double TWIN_MARGIN = 1;

    /**
     * An outlier.
     *
     * @param observations one, or several of which any could be the wrong one
     * @param error what the first of them is too large by
     */
    record Suspect(List<Integer> observations, double normalised, double error) {}

    final List<Suspect> suspects = new ArrayList<>();

    /** The suspects, and where there were too many to follow up, whatever else is above the limit. */
    final BitSet flagged = new BitSet();

    private final Fit fit;
    private final double[] weighted;
    private final double[] checkWeight;
    private final List<double[]> removed = new ArrayList<>();

    OutlierSearch(Fit fit, Reliability reliability, OutlierTest test) {
        this.fit = fit;
        weighted = fit.weights().times(fit.equations().misclosures);
        checkWeight = reliability.checkWeight.clone();
        double sum = fit.sumOfSquares();
        int most = Math.min(MOST_FOUND, 1 + VALUES_KEPT / weighted.length);
        for (int freedom = fit.degreesOfFreedom() - 1; freedom >= 0; freedom--) {
            int worst = worst();
            if (!test.rejects(Math.sqrt(square(worst)), sum - square(worst), freedom)) {
                return;
            }
            if (suspects.size() == most) {
                double limit = test.critical * Math.max(1, reliability.robustScale());
                IntStream.range(0, weighted.length)
                        .filter(i -> square(i) > limit * limit)
                        .forEach(flagged::set);
                return;
            }
            sum -= square(worst);
            remove(worst);
        }
    }

    private double square(int i) {
        return checkWeight[i] > Reliability.UNCHECKED * fit.weights().plain(i)
                ? weighted[i] * weighted[i] / checkWeight[i]
                : 0;
    }

    private int worst() {
        int worst = 0;
        double largest = 0;
        for (int i = 0; i < weighted.length; i++) {
            if (square(i) > largest) {
                worst = i;
                largest = square(i);
            }
        }
        return worst;
    }

    private void remove(int worst) {
        double[] unit = new double[weighted.length];
        unit[worst] = 1;
        double[] column = fit.residualResponse(unit);
        for (double[] earlier : removed) {
            Arrays.setAll(column, i -> column[i] - earlier[i] * earlier[worst]);
        }
        double root = Math.sqrt(checkWeight[worst]);
        double normalised = weighted[worst] / root;
        List<Integer> twins = new ArrayList<>(List.of(worst));
        for (int i = 0; i < column.length; i++) {
            column[i] /= root;
            double correlation = square(i) > 0 ? column[i] * column[i] / checkWeight[i] : 0;
            if (i != worst
                    && correlation > TWIN_CORRELATION
                    && normalised * normalised * (1 - 1e-6) - square(i) < TWIN_MARGIN) {
                twins.add(i);
            }
            weighted[i] -= column[i] * normalised;
            checkWeight[i] -= column[i] * column[i];
        }
        checkWeight[worst] = 0;
        removed.add(column);
        twins.forEach(flagged::set);
        suspects.add(new Suspect(twins, normalised, normalised / root));
    }
}
