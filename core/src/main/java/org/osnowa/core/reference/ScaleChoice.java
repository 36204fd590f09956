package org.osnowa.core.reference;

import java.util.Map;
import java.util.Optional;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.UnsolvableException;

/**
 * Chooses between the frames with the scale held and with it free.
 *
 * @param rival the frame with the scale free, if the other is chosen although the scale changed
 * @param scales by label, how much larger than the first each epoch is whose scale changed
 * @param freed whether the chosen frame has the scale free, because the other had no stable group
 */
record ScaleChoice(SeriesFrame chosen, Optional<SeriesFrame> rival, Map<String, Double> scales, boolean freed) {
    /** If more than this share of the reference points drops out of the datum, a change of scale may be the cause. */
    private static final double MUCH_LOST = 0.1;

    static ScaleChoice of(Series series, double variance, boolean decided) {
        SeriesFrame held;
        try {
            held = new SeriesFrame(series);
        } catch (UnsolvableException refusal) {
            return (decided ? Optional.<SeriesFrame>empty() : free(series))
                    .map(free -> new ScaleChoice(free, Optional.empty(), ScaleChange.in(free, series, variance), true))
                    .filter(choice -> !choice.scales.isEmpty())
                    .orElseThrow(() -> refusal);
        }
        double enough =
                (1 - MUCH_LOST) * series.size() * series.candidates(Part.PLANE).size();
        boolean suspect = series.holdsScale()
                && (held.planeCarriers() < enough
                        || held.failures() > 0
                        || !ScaleChange.in(held, series, variance).isEmpty());
        Optional<SeriesFrame> free = suspect
                ? free(series).filter(frame -> frame.planeCarriers() >= (1 - MUCH_LOST / 2) * held.planeCarriers())
                : Optional.empty();
        Map<String, Double> scales =
                free.map(frame -> ScaleChange.in(frame, series, variance)).orElse(Map.of());
        if (scales.isEmpty() || decided) {
            return new ScaleChoice(held, Optional.empty(), scales, false);
        }
        return held.failures() > free.get().failures() && series.settings.method() == Method.CONGRUENCE
                ? new ScaleChoice(free.get(), Optional.empty(), scales, true)
                : new ScaleChoice(held, free, scales, false);
    }

    private static Optional<SeriesFrame> free(Series series) {
        try {
            return series.holdsScale() ? Optional.of(new SeriesFrame(series.freeingScale())) : Optional.empty();
        } catch (UnsolvableException | BadInputException none) {
            return Optional.empty();
        }
    }
}
