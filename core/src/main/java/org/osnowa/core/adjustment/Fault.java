package org.osnowa.core.adjustment;

import java.util.List;
import java.util.function.Supplier;

/**
 * One mistake in a survey, and all that it could be.
 *
 * @param rivals the likeliest first
 * @param coordinates for each rival, where the points lie if it is the one
 * @param contested whether its rivals were sought with all other mistakes undone
 */
record Fault(List<Suspicion> rivals, List<Supplier<double[]>> coordinates, boolean contested) {
    Suspicion winner() {
        return rivals.get(0);
    }

    double sigmas() {
        return Math.sqrt(winner().explained());
    }
}
