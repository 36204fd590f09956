package org.osnowa.core.congruence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.congruence.DisplacementCodes.MethodNeedsScale;
import org.osnowa.core.congruence.DisplacementCodes.NoReferencePoints;
import org.osnowa.core.congruence.DisplacementCodes.NoStableGroup;
import org.osnowa.core.congruence.DisplacementCodes.StableNotObserved;
import org.osnowa.core.congruence.DisplacementCodes.TooFewReferences;
import org.osnowa.core.congruence.DisplacementCodes.TooManyCandidates;
import org.osnowa.core.congruence.StableGroup.Search;
import org.osnowa.core.datum.DatumBasis;
import org.osnowa.core.datum.DatumChange;
import org.osnowa.core.datum.LeastAbsoluteFit;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.VarianceFactor;

/** Chooses the points that carry the datum of one part. */
public record StableGroupChoice(
        ApparentDisplacements apparent,
        Part part,
        VarianceFactor test,
        DisplacementSettings settings,
        Predicate<String> eligible,
        Findings findings) {
    private static final int SMALLEST_BLOCK = 3;

    /** The search works on dense matrices of the candidates. */
    public static final int MOST_CANDIDATES = 1000;

    private static final int MOST_FOR_TRIANGLES = 400;

    public StableGroup choose() {
        int[] named = named();
        if (named.length > 0 && !carriesDatum(named)) {
            throw DatumChange.tooFew(ids(named), motions());
        }
        return named.length > 0 ? given(named) : search(new Candidates(apparent, references(), part, test));
    }

    /**
     * The group that the whole series has chosen, with its test in these two epochs.
     *
     * @param searches those that led to it
     */
    public StableGroup describe(Predicate<String> carriers, List<Search> searches) {
        int[] named = named();
        int[] candidates = named.length > 0 ? named : references();
        int[] points = Arrays.stream(candidates)
                .filter(point -> carriers.test(apparent.id(point)))
                .toArray();
        requireDatum(points);
        StableGroup group = given(points);
        Predicate<List<String>> outside = other -> !group.ids().containsAll(other);
        List<List<String>> rivals = searches.stream()
                .flatMap(earlier -> earlier.rivals().stream())
                .filter(outside)
                .filter(rival -> rival.size() >= points.length && points.length < candidates.length)
                .distinct()
                .toList();
        List<String> block =
                searches.stream().map(Search::block).filter(outside).findFirst().orElse(List.of());
        var search = new Search(rivals, block, searches.stream().allMatch(Search::complete), null, 0);
        Method method = named.length > 0 ? null : Method.CONGRUENCE;
        return new StableGroup(part, method, ids(candidates), group.ids(), group.statistic(), group.critical(), search);
    }

    private int[] named() {
        int[] named = pointsWhere(point -> settings.stable().contains(apparent.id(point)));
        if (named.length == 0 && !settings.stable().isEmpty()) {
            findings.say(new StableNotObserved(part));
        }
        return named;
    }

    private List<String> ids(int[] points) {
        return Arrays.stream(points).mapToObj(apparent::id).toList();
    }

    private StableGroup given(int[] points) {
        return points.length > MOST_CANDIDATES
                ? new StableGroup(part, null, ids(points), ids(points), Double.NaN, Double.NaN, Search.NONE)
                : given(new Candidates(apparent, points, part, test));
    }

    private Set<Motion> motions() {
        return apparent.select(apparent.points(part), part).motions();
    }

    private boolean carriesDatum(int[] points) {
        double[] coordinates = apparent.select(points, part).before().coordinates();
        return DatumBasis.of(motions(), coordinates).rankOn(i -> true)
                == motions().size();
    }

    private int[] pointsWhere(IntPredicate chosen) {
        return Arrays.stream(apparent.points(part))
                .filter(chosen)
                .filter(point -> eligible.test(apparent.id(point)))
                .toArray();
    }

    private int[] references() {
        int[] marked = pointsWhere(point -> apparent.monitoring().get(point) == Monitoring.REFERENCE);
        int[] points = marked.length > 0 ? marked : pointsWhere(point -> true);
        if (marked.length == 0) {
            findings.say(new NoReferencePoints(part));
        }
        boolean triangles = settings.method() == Method.CZAJA_TRIANGLES && part == Part.PLANE;
        requireAtMost(points.length, triangles ? MOST_FOR_TRIANGLES : MOST_CANDIDATES);
        requireDatum(points);
        return points;
    }

    public static void requireAtMost(int candidates, int most) {
        if (candidates > most) {
            throw new BadInputException(new TooManyCandidates(candidates, most));
        }
    }

    private void requireDatum(int[] points) {
        if (!carriesDatum(points)) {
            throw new UnsolvableException(new TooFewReferences(part, PointIds.of(ids(points))));
        }
    }

    private StableGroup given(Candidates candidates) {
        return tested(candidates, null, candidates.all(), Search.NONE);
    }

    private StableGroup search(Candidates candidates) {
        Method method = settings.method();
        if (candidates.rows(candidates.all().stream()).length == candidates.basis.size()) {
            return given(candidates);
        }
        if (method == Method.IWST) {
            return tested(candidates, method, leastAbsolute(candidates), Search.NONE);
        }
        if (method.isCzaja()
                && !candidates.motions.stream().allMatch(motion -> motion.isShift() || motion == Motion.ROTATION)) {
            throw new BadInputException(new MethodNeedsScale());
        }
        CzajaLimits limits = method.isCzaja() ? CzajaLimits.of(candidates) : null;
        Criterion criterion =
                limits == null ? new CongruenceCriterion(candidates, settings.confidence()) : czaja(candidates, limits);
        var search = new GroupSearch(criterion, candidates.size());
        GroupSearch.Outcome outcome = search.largestAmong(candidates.all(), 1, GroupSearch.WORK_LIMIT);
        BitSet best = outcome.best().orElseThrow(() -> noGroup(candidates));
        BitSet others = candidates.all();
        others.andNot(best);
        Optional<BitSet> block = search.largestAmong(others, SMALLEST_BLOCK, GroupSearch.WORK_LIMIT / 8)
                .best();
        var found = new Search(
                outcome.groups().stream().skip(1).map(candidates::ids).toList(),
                block.map(candidates::ids).orElse(List.of()),
                outcome.complete(),
                limits,
                criterion instanceof CzajaTriangles triangles ? triangles.skipped() : 0);
        return tested(candidates, method, best, found);
    }

    private Criterion czaja(Candidates candidates, CzajaLimits limits) {
        if (part == Part.HEIGHT) {
            return new CzajaLevelling(candidates, limits);
        }
        return settings.method() == Method.CZAJA_PAIRS
                ? new CzajaPairs(candidates, limits)
                : new CzajaTriangles(candidates, limits);
    }

    /** The points that the least-absolute fit leaves within their own confidence regions. */
    private BitSet leastAbsolute(Candidates candidates) {
        int[] all = IntStream.range(0, candidates.size()).toArray();
        double[] rest = LeastAbsoluteFit.residuals(candidates.basis, candidates.displacements, all, 1e-6);
        var group = new BitSet();
        for (int point : all) {
            int[] rows = candidates.rows(IntStream.of(point));
            double chance =
                    PointTest.chance(Matrices.pick(rest, rows), Matrices.pick(candidates.covariance, rows), test);
            group.set(point, chance >= 1 - settings.confidence());
        }
        if (group.isEmpty() || candidates.basis.rankOn(i -> group.get(i / 3)) != candidates.basis.size()) {
            throw noGroup(candidates);
        }
        return group;
    }

    private UnsolvableException noGroup(Candidates candidates) {
        return new UnsolvableException(new NoStableGroup(part, PointIds.of(candidates.ids), settings.method()));
    }

    private StableGroup tested(Candidates candidates, @Nullable Method method, BitSet group, Search search) {
        var congruence = new CongruenceCriterion(candidates, settings.confidence());
        CongruenceCriterion.Form form = congruence.examine(group);
        double statistic = form.freedom > 0 ? form.statistic : Double.NaN;
        double critical = form.freedom > 0 ? congruence.critical(form.freedom) : Double.NaN;
        return new StableGroup(part, method, candidates.ids, candidates.ids(group), statistic, critical, search);
    }
}
