package org.osnowa.core.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osnowa.core.congruence.ApparentDisplacements;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.GroupMisfit;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.statistics.Samples;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * Compares two reasons why reference points may disagree where nothing has tested the sigmas: a few of them moved, or
 * all are less accurate than was stated. The cost of each is minus twice the logarithm of its likelihood, plus a
 * penalty for its free parameters (Schwarz), summed over the pairs of neighbouring epochs.
 *
 * @param factor by which the variances would be too small
 * @param lead how much less the sigmas cost as an explanation than movement does
 */
record SigmaCheck(VarianceFactor factor, double lead, int pairs) {
    /** No sigma is six times too small. A variance factor above this means that something has moved. */
    private static final double MOST_PLAUSIBLE = 36;

    /** With more candidates the search is slow, and a few that moved hardly matter. */
    private static final int MOST_CANDIDATES = 60;

    /** A lead of this size means odds of about 20 to 1, and decides the question. */
    private static final double DECISIVE = 6;

    /** Makes the comparison, and returns it only if too small sigmas are a serious rival to movement. */
    static Optional<SigmaCheck> of(Series series, Part part) {
        List<String> ids = series.candidates(part);
        if (ids.size() > MOST_CANDIDATES || !series.needsDatum(part)) {
            return Optional.empty();
        }
        var search = DisplacementSettings.searching(Method.CONGRUENCE, series.settings.confidence(), Set.copyOf(ids));
        double squares = 0;
        int freedom = 0;
        double moving = 0;
        int pairs = 0;
        int mostMoved = 0;
        for (int epoch = 1; epoch < series.size(); epoch++) {
            int later = epoch;
            ApparentDisplacements apparent =
                    ApparentDisplacements.between(series.epochs.get(epoch - 1), series.epochs.get(epoch), search);
            int[] points = Arrays.stream(apparent.points(part))
                    .filter(point -> apparent.monitoring().get(point) == Monitoring.REFERENCE)
                    .filter(point -> series.replacements.keepsMark(apparent.id(point), later - 1, later))
                    .toArray();
            if (points.length < 3) {
                continue;
            }
            GroupMisfit misfit = GroupMisfit.of(apparent, points, part, search.confidence());
            moving += costOfMovement(misfit, points.length);
            squares += misfit.statistic();
            freedom += misfit.freedom();
            mostMoved = Math.max(mostMoved, misfit.moved());
            pairs++;
        }
        if (freedom == 0
                || squares > MOST_PLAUSIBLE * freedom
                || VarianceFactor.A_PRIORI.chanceOf(squares, freedom) > series.level() / 5) {
            return Optional.empty();
        }
        double lead = moving - freedom * (1 + Math.log(squares / freedom)) - Math.log(freedom);
        // One moved point is common, so the sigmas are then doubted only if they are the likelier explanation.
        return lead > (mostMoved > 1 ? -DECISIVE : 0)
                ? Optional.of(new SigmaCheck(VarianceFactor.estimated(squares, freedom), lead, pairs))
                : Optional.empty();
    }

    private static double costOfMovement(GroupMisfit misfit, int points) {
        int freed = misfit.freedom() - misfit.heldFreedom();
        double explained = misfit.statistic() - misfit.heldStatistic();
        double choices = 2 * Samples.logOfChoices(points, misfit.moved());
        return misfit.heldStatistic() + (freed == 0 ? 0 : freed * (1 + Math.log(1 + explained / freed)) + choices);
    }

    /** Whether several epochs leave no real doubt. */
    boolean isDecisive() {
        return pairs > 1 && lead > DECISIVE;
    }
}
