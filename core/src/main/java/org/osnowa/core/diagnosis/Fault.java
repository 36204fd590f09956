package org.osnowa.core.diagnosis;

import java.util.List;
import java.util.function.Supplier;
import org.osnowa.core.mistake.Hypothesis;
import org.osnowa.core.mistake.HypothesisScore;

/**
 * One mistake in a survey, with the causes that could explain it.
 *
 * @param rivals the likeliest first
 * @param coordinates for each rival, where the points lie if it is the one
 * @param testedAlone whether its rivals were compared with all other mistakes undone
 */
public record Fault(List<HypothesisScore> rivals, List<Supplier<double[]>> coordinates, boolean testedAlone) {
    public HypothesisScore winner() {
        return rivals.get(0);
    }

    public List<Hypothesis> hypotheses() {
        return rivals.stream().map(HypothesisScore::hypothesis).toList();
    }

    public double sigmas() {
        return Math.sqrt(winner().explained());
    }
}
