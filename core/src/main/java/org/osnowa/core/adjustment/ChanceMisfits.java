package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.osnowa.core.adjustment.AdjustmentCodes.FitFailed;
import org.osnowa.core.adjustment.AdjustmentCodes.MisfitByChance;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.FitStatistics;
import org.osnowa.core.mistake.MistakeCodes.Cause;
import org.osnowa.core.mistake.MistakeCodes.Inquiry;
import org.osnowa.core.mistake.MistakeCodes.Remedy;
import org.osnowa.core.statistics.VarianceFactor;

/** Among many epochs, some fail their tests by chance. Their readings stay flagged, but they raise no warning. */
public final class ChanceMisfits {
    /** The diagnosis tries about this many causes for each reading. */
    private static final int TESTS_PER_READING = 3;

    private ChanceMisfits() {}

    /** Replaces the warnings of a bad fit with a note, if chance would make one of that many surveys fit as badly. */
    public static AdjustedNetwork excused(AdjustedNetwork adjusted, int surveys) {
        FitStatistics fit = adjusted.statistics();
        double level = (1 - fit.confidence()) / 2 / surveys;
        int tests = TESTS_PER_READING * fit.observations();
        Predicate<Inquiry> isSmall = found -> found.remedy() == Remedy.NONE
                && tests * VarianceFactor.A_PRIORI.chanceOf(Math.pow(found.sigmas(), 2), 1) > level;
        Predicate<Statement> byChance =
                said -> said instanceof FitFailed || (said instanceof Cause cause && isSmall.test(cause.found()));
        List<Finding> doubts =
                adjusted.findings().stream().filter(Finding::castsDoubt).toList();
        if (doubts.isEmpty()
                || !doubts.stream().map(Finding::statement).allMatch(byChance)
                || VarianceFactor.A_PRIORI.chanceOf(fit.sumOfSquares(), fit.degreesOfFreedom()) < level) {
            return adjusted;
        }
        List<Finding> said = new ArrayList<>(adjusted.findings());
        said.removeAll(doubts);
        said.add(Finding.of(new MisfitByChance(fit.sigma0(), surveys)));
        return adjusted.judged(adjusted.assessment().withoutDoubts(), said);
    }
}
