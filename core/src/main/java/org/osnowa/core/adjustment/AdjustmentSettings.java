package org.osnowa.core.adjustment;

import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * How a network is adjusted and judged.
 *
 * @param varianceComponents estimate a factor for the sigmas of each type of observation
 */
public record AdjustmentSettings(
        double confidence, Variance variance, Instrument instrument, Outliers outliers, boolean varianceComponents) {
    /** What the errors of the results rest on. */
    public enum Variance {
        /** The fit, where it says enough, and otherwise the given sigmas. Copies of a record are not used. */
        AUTO,
        /** The fit, wherever there is any redundancy. */
        APOSTERIORI,
        /** The given sigmas. */
        APRIORI
    }

    /** What happens to observations that do not fit. */
    public enum Outliers {
        /** They are marked, and keep their weight. */
        FLAG,
        /** They are left out, worst first (Baarda's data snooping). */
        SNOOP,
        /** They lose weight gradually. */
        ROBUST
    }

    boolean aPriori() {
        return variance == Variance.APRIORI;
    }

    public AdjustmentSettings withAPriori() {
        return new AdjustmentSettings(confidence, Variance.APRIORI, instrument, outliers, varianceComponents);
    }

    public AdjustmentSettings with(Instrument other) {
        return new AdjustmentSettings(confidence, variance, other, outliers, varianceComponents);
    }

    /** Returns settings that only flag outliers, and estimate no variance components. */
    AdjustmentSettings flagging() {
        return new AdjustmentSettings(confidence, variance, instrument, Outliers.FLAG, false);
    }

    /** The factor that the errors are scaled by, given the one that the residuals suggest. */
    VarianceFactor scaling(VarianceFactor estimate) {
        return switch (variance) {
            case AUTO -> estimate.ifReliable(confidence);
            case APOSTERIORI -> estimate;
            case APRIORI -> VarianceFactor.A_PRIORI;
        };
    }
}
