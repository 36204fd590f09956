package org.osnowa.core.reference;

import java.util.List;

/**
 * What the user says of a series as a whole.
 *
 * @param scaleDecided whether the user chose the datum's parameters, so that a change of scale is no open question
 */
public record SeriesSettings(List<Replacement> replacements, boolean scaleDecided, Sigmas sigmas) {
    public static final SeriesSettings USUAL = new SeriesSettings(List.of(), false, Sigmas.CHECKED);

    /** What becomes of the epochs' sigmas where the points scatter more from one epoch to the next. */
    public enum Sigmas {
        /** They are raised. */
        CHECKED,
        /** They stay, with a warning. */
        TRUSTED,
        /** There are none: the epochs carry {@link #NOMINAL}, and the scatter takes its place. */
        MISSING
    }

    /** Coordinates without sigmas start with this one, in metres, until their scatter replaces it. */
    public static final double NOMINAL = 1e-3;

    /** It takes this many epochs to estimate sigmas from the scatter. In fewer, one step would pass for scatter. */
    public static final int EPOCHS_TO_SHOW_SCATTER = 6;

    public boolean trustsSigmas() {
        return sigmas == Sigmas.TRUSTED;
    }
}
