package org.osnowa.core.displacement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * Weighs two reasons why reference points disagree where nothing has tested the sigmas: a few of them moved, or all
 * are less accurate than was said. Each costs minus twice the logarithm of its likelihood, with a charge for what it
 * is free to choose (Schwarz), summed over the pairs of neighbouring epochs.
 *
 * @param factor by which the variances would be too small
 * @param lead how much less that reason costs; negative if movement explains more
 */
record SigmaCheck(VarianceFactor factor, double lead, int pairs) {
    /** Beyond six times the sigma, something has moved. */
    private static final double MOST_PLAUSIBLE = 36;

    /** With more, the search is slow and a few that moved hardly count. */
    private static final int MOST_CANDIDATES = 60;

    /** Odds of about 20 to 1. */
    private static final double DECISIVE = 6;

    /** Empty unless sigmas that are too small are a serious rival to movement. */
    static Optional<SigmaCheck> of(Series series, Part part) {
        List<String> ids = series.candidates(part);
        if (ids.size() > MOST_CANDIDATES || !series.needsDatum(part)) {
            return Optional.empty();
        }
        DisplacementSettings search = new DisplacementSettings(
                Method.CONGRUENCE,
                series.settings.confidence(),
                series.settings.against(),
                Set.copyOf(ids),
                Set.of(),
                Set.of());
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
                    .filter(point -> series.replacements.keepsMark(
                            apparent.before().ids().get(point), later - 1, later))
                    .toArray();
            if (points.length < 3) {
                continue;
            }
            var candidates = new Candidates(apparent, points, part, VarianceFactor.A_PRIORI);
            var congruence = new Congruence(candidates, search.confidence());
            Congruence.Form all = congruence.examine(candidates.all());
            Optional<Congruence.Form> held = all.passes()
                    ? Optional.of(all)
                    : new GroupSearch(congruence, points.length)
                            .largestAmong(candidates.all(), 1, GroupSearch.PATIENCE / 20).groups().stream()
                                    .findFirst()
                                    .map(congruence::examine);
            int moved =
                    points.length - held.map(form -> form.group().cardinality()).orElse(1);
            double rest = held.map(form -> form.statistic).orElse(0.0);
            int freed = all.freedom - held.map(form -> form.freedom).orElse(0);
            moving += rest
                    + (freed == 0
                            ? 0
                            : freed * (1 + Math.log(1 + (all.statistic - rest) / freed))
                                    + 2 * logOfChoices(points.length, moved));
            squares += all.statistic;
            freedom += all.freedom;
            mostMoved = Math.max(mostMoved, moved);
            pairs++;
        }
        if (freedom == 0
                || squares > MOST_PLAUSIBLE * freedom
                || VarianceFactor.A_PRIORI.chanceOf(squares, freedom) > series.level() / 5) {
            return Optional.empty();
        }
        double lead = moving - freedom * (1 + Math.log(squares / freedom)) - Math.log(freedom);
        // One point that moved is an everyday thing, so it gets the benefit of the doubt.
        return lead > (mostMoved > 1 ? -DECISIVE : 0)
                ? Optional.of(new SigmaCheck(VarianceFactor.estimated(squares, freedom), lead, pairs))
                : Optional.empty();
    }

    private static double logOfChoices(int among, int chosen) {
        return IntStream.range(0, chosen)
                .mapToDouble(i -> Math.log((among - i) / (i + 1.0)))
                .sum();
    }

    /** Whether several epochs leave no real doubt. */
    boolean isDecisive() {
        return pairs > 1 && lead > DECISIVE;
    }
}
