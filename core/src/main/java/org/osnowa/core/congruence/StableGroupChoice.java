package org.osnowa.core.congruence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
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
import org.osnowa.core.datum.DatumBasis;
import org.osnowa.core.datum.DatumChange;
import org.osnowa.core.datum.LeastAbsoluteFit;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.VarianceFactor;

/** Chooses the points that carry the datum of one part. */
public final class StableGroupChoice {
    private static final int SMALLEST_BLOCK = 3;

    /** The search works on dense matrices of the candidates. */
    public static final int MOST_CANDIDATES = 1000;

    private static final int MOST_FOR_TRIANGLES = 400;

    public final Part part;

    private final ApparentDisplacements apparent;
    private final Predicate<String> eligible;
    private final VarianceFactor test;
    private final DisplacementSettings settings;
    private final Consumer<Finding> findings;

    public StableGroupChoice(
            ApparentDisplacements apparent,
            Part part,
            VarianceFactor test,
            DisplacementSettings settings,
            Predicate<String> eligible,
            Consumer<Finding> findings) {
        this.eligible = eligible;
        this.apparent = apparent;
        this.part = part;
        this.test = test;
        this.settings = settings;
        this.findings = findings;
    }

    public StableGroup choose() {
        int[] named = named();
        if (named.length > 0 && !carriesDatum(apparent.select(named, part))) {
            throw DatumChange.tooFew(ids(named), motions());
        }
        return named.length > 0 ? given(named) : search(new Candidates(apparent, references(), part, test));
    }

    /**
     * The group that the whole series has chosen, with its test in these two epochs.
     *
     * @param searches those that led to it
     */
    public StableGroup describe(Predicate<String> carriers, List<StableGroup> searches) {
        int[] named = named();
        int[] candidates = named.length > 0 ? named : references();
        int[] points = Arrays.stream(candidates)
                .filter(point -> carriers.test(apparent.before().ids().get(point)))
                .toArray();
        requireDatum(points);
        StableGroup group = given(points);
        Predicate<List<String>> outside = other -> !group.ids().containsAll(other);
        return new StableGroup(
                part,
                named.length > 0 ? null : Method.CONGRUENCE,
                ids(candidates),
                group.ids(),
                group.statistic(),
                group.critical(),
                searches.stream()
                        .flatMap(search -> search.rivals().stream())
                        .filter(outside)
                        .filter(rival -> rival.size() >= points.length && points.length < candidates.length)
                        .distinct()
                        .toList(),
                searches.stream()
                        .map(StableGroup::block)
                        .filter(outside)
                        .findFirst()
                        .orElse(List.of()),
                searches.stream().allMatch(StableGroup::complete),
                null,
                0);
    }

    private int[] named() {
        int[] named = pointsWhere(
                point -> settings.stable().contains(apparent.before().ids().get(point)));
        if (named.length == 0 && !settings.stable().isEmpty()) {
            findings.accept(Finding.of(new StableNotObserved(part)));
        }
        return named;
    }

    private List<String> ids(int[] points) {
        return Arrays.stream(points).mapToObj(apparent.before().ids()::get).toList();
    }

    private StableGroup given(int[] points) {
        return points.length > MOST_CANDIDATES
                ? new StableGroup(
                        part,
                        null,
                        ids(points),
                        ids(points),
                        Double.NaN,
                        Double.NaN,
                        List.of(),
                        List.of(),
                        true,
                        null,
                        0)
                : given(new Candidates(apparent, points, part, test));
    }

    private Set<Motion> motions() {
        return apparent.select(apparent.points(part), part).motions();
    }

    private boolean carriesDatum(ApparentDisplacements selected) {
        return DatumBasis.of(motions(), selected.before().coordinates()).rankOn(i -> true)
                == motions().size();
    }

    private int[] pointsWhere(IntPredicate chosen) {
        return Arrays.stream(apparent.points(part))
                .filter(chosen)
                .filter(point -> eligible.test(apparent.before().ids().get(point)))
                .toArray();
    }

    private int[] references() {
        int[] marked = pointsWhere(point -> apparent.monitoring().get(point) == Monitoring.REFERENCE);
        int[] points = marked.length > 0 ? marked : pointsWhere(point -> true);
        if (marked.length == 0) {
            findings.accept(Finding.of(new NoReferencePoints(part)));
        }
        requireAtMost(
                points.length,
                settings.method() == Method.CZAJA_TRIANGLES && part == Part.PLANE
                        ? MOST_FOR_TRIANGLES
                        : MOST_CANDIDATES);
        requireDatum(points);
        return points;
    }

    public static void requireAtMost(int candidates, int most) {
        if (candidates > most) {
            throw new BadInputException(new TooManyCandidates(candidates, most));
        }
    }

    private void requireDatum(int[] points) {
        if (!carriesDatum(apparent.select(points, part))) {
            throw new UnsolvableException(new TooFewReferences(part, PointIds.of(ids(points))));
        }
    }

    private StableGroup given(Candidates candidates) {
        return describe(
                candidates, null, new GroupSearch.Outcome(List.of(candidates.all()), true), new BitSet(), null, 0);
    }

    private StableGroup search(Candidates candidates) {
        Method method = settings.method();
        if (candidates.rows(candidates.all().stream()).length == candidates.basis.size()) {
            return given(candidates);
        }
        if (method == Method.IWST) {
            return describe(candidates, method, leastAbsolute(candidates), new BitSet(), null, 0);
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
        BitSet others = candidates.all();
        outcome.groups().stream().limit(1).forEach(others::andNot);
        BitSet block = search.largestAmong(others, SMALLEST_BLOCK, GroupSearch.WORK_LIMIT / 8).groups().stream()
                .findFirst()
                .orElse(new BitSet());
        return describe(
                candidates,
                method,
                outcome,
                block,
                limits,
                criterion instanceof CzajaTriangles triangles ? triangles.skipped() : 0);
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
    private GroupSearch.Outcome leastAbsolute(Candidates candidates) {
        double[] rest = LeastAbsoluteFit.residuals(
                candidates.basis,
                candidates.displacements,
                candidates.all().stream().toArray(),
                1e-6);
        var group = new BitSet();
        for (int point = 0; point < candidates.size(); point++) {
            int[] rows = candidates.rows(IntStream.of(point));
            group.set(
                    point,
                    PointTest.chance(Matrices.pick(rest, rows), Matrices.pick(candidates.covariance, rows), test)
                            >= 1 - settings.confidence());
        }
        return new GroupSearch.Outcome(
                !group.isEmpty() && candidates.canCarryDatum(group) ? List.of(group) : List.of(), true);
    }

    private StableGroup describe(
            Candidates candidates,
            @Nullable Method method,
            GroupSearch.Outcome outcome,
            BitSet block,
            @Nullable CzajaLimits limits,
            long skipped) {
        if (outcome.groups().isEmpty()) {
            throw new UnsolvableException(new NoStableGroup(part, PointIds.of(candidates.ids), settings.method()));
        }
        var congruence = new CongruenceCriterion(candidates, settings.confidence());
        CongruenceCriterion.Form form = congruence.examine(outcome.groups().get(0));
        return new StableGroup(
                part,
                method,
                candidates.ids,
                candidates.ids(form.group()),
                form.freedom > 0 ? form.statistic : Double.NaN,
                form.freedom > 0 ? congruence.critical(form.freedom) : Double.NaN,
                outcome.groups().stream().skip(1).map(candidates::ids).toList(),
                candidates.ids(block),
                outcome.complete(),
                limits,
                skipped);
    }
}
