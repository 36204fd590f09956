package org.osnowa.core.adjustment;

import org.osnowa.core.fieldbook.Instrument;

/**
 * How a network is adjusted and judged.
 *
 * @param aPriori take the sigmas as given, instead of scaling them by how well the observations fit
 * @param varianceComponents estimate a factor for the sigmas of each type of observation
 */
public record AdjustmentSettings(
        double confidence, boolean aPriori, Instrument instrument, Outliers outliers, boolean varianceComponents) {
    /** What happens to observations that do not fit. */
    public enum Outliers {
        /** They are marked, and keep their weight. */
        FLAG,
        /** They are left out, worst first (Baarda's data snooping). */
        SNOOP,
        /** They lose weight gradually. */
        ROBUST
    }

    public AdjustmentSettings withAPriori() {
        return new AdjustmentSettings(confidence, true, instrument, outliers, varianceComponents);
    }

    public AdjustmentSettings with(Instrument other) {
        return new AdjustmentSettings(confidence, aPriori, other, outliers, varianceComponents);
    }
}
