package org.osnowa.core.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A history without the samples in which the point was away for one epoch and came back. Such a sample is more likely a
 * bad reading than movement, and would pass for a step.
 *
 * @param restless whether there were too many excursions to be bad readings. They are then all kept, as movement.
 */
record Excursions(History rest, List<PointMotion.Slip> slips, boolean restless) {
    private static final int ONE_IN = 6;

    /** Takes out each excursion that is significant at the level, and explains more than a trend or a step. */
    static Excursions of(History history, double level) {
        List<PointMotion.Slip> found = new ArrayList<>();
        History rest = history;
        while (rest.chanceOf(Shape.EXCURSION) < level && explainsMost(rest)) {
            if (found.size() >= Math.max(1, history.samples().size() / ONE_IN)) {
                return new Excursions(history, List.of(), true);
            }
            Change fit = rest.best(Shape.EXCURSION).orElseThrow();
            found.add(new PointMotion.Slip(rest.samples().get(fit.turn()).epoch(), fit.length()));
            rest = rest.without(fit.turn());
        }
        return new Excursions(rest, found, false);
    }

    private static boolean explainsMost(History history) {
        double excursion = history.best(Shape.EXCURSION).orElseThrow().statistic();
        return Stream.of(Shape.TREND, Shape.STEP)
                .flatMap(shape -> history.best(shape).stream())
                .allMatch(other -> other.statistic() < excursion);
    }

    /** How often a point at rest would seem to move as clearly. */
    double chance() {
        return restless ? Math.min(rest.chance(), rest.chanceOf(Shape.EXCURSION)) : rest.chance();
    }
}
