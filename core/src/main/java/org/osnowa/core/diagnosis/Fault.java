package org.osnowa.core.diagnosis;

import java.util.List;
import java.util.function.IntFunction;
import org.osnowa.core.mistake.Hypothesis;
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.mistake.MistakeKind;

/**
 * One mistake in a survey, with the causes that could explain it.
 *
 * @param rivals the likeliest first
 * @param coordinates where the points lie if the rival at an index is the true cause
 * @param testedAlone whether its rivals were compared with all other mistakes undone
 */
public record Fault(List<HypothesisScore> rivals, IntFunction<double[]> coordinates, boolean testedAlone) {
    public HypothesisScore winner() {
        return rivals.get(0);
    }

    public List<Hypothesis> hypotheses() {
        return rivals.stream().map(HypothesisScore::hypothesis).toList();
    }

    public MistakeKind.Extent extent() {
        return winner().hypothesis().kind().extent;
    }

    public double sigmas() {
        return Math.sqrt(winner().explained());
    }
}
