package org.osnowa.core.displacement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.displacement.DisplacementCodes.Bearing;
import org.osnowa.core.displacement.DisplacementCodes.BlockMoved;
import org.osnowa.core.displacement.DisplacementCodes.Compared;
import org.osnowa.core.displacement.DisplacementCodes.CzajaThreshold;
import org.osnowa.core.displacement.DisplacementCodes.Held;
import org.osnowa.core.displacement.DisplacementCodes.Movement;
import org.osnowa.core.displacement.DisplacementCodes.RivalAlike;
import org.osnowa.core.displacement.DisplacementCodes.RivalGroup;
import org.osnowa.core.displacement.DisplacementCodes.SearchCutShort;
import org.osnowa.core.displacement.DisplacementCodes.Shift;
import org.osnowa.core.displacement.DisplacementCodes.StableGroupFails;
import org.osnowa.core.displacement.DisplacementCodes.StableGroupLopsided;
import org.osnowa.core.displacement.DisplacementCodes.StableGroupSmall;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Position;

/** Sums a comparison up: who held, who moved, and any reason to doubt the stable group. */
final class ComparisonVerdicts {

    private static final int FEWEST_TRUSTED = 3;

    /** Points this many times farther out than the stable group's own spread rest on a long lever. */
    private static final double LONGEST_LEVER = 5;

    private ComparisonVerdicts() {}

    static Finding result(Comparison comparison, boolean main) {
        List<Displacement> all = comparison.displacements();
        List<Displacement> quiet = all.stream()
                .filter(own -> !own.significance().overall() && !own.stable())
                .toList();
        return Finding.of(new Compared(
                comparison.from(),
                comparison.to(),
                main,
                all.size(),
                main
                        ? comparison.groups().stream()
                                .map(ComparisonVerdicts::held)
                                .toList()
                        : List.of(),
                all.stream()
                        .filter(Displacement::moved)
                        .sorted(Comparator.comparingDouble(own -> -own.length()))
                        .map(ComparisonVerdicts::movement)
                        .toList(),
                all.stream()
                        .filter(own -> own.significance().overall() && !own.moved())
                        .map(ComparisonVerdicts::movement)
                        .toList(),
                PointIds.of(quiet.stream().map(Displacement::id).toList()),
                quiet.stream()
                        .flatMapToDouble(own -> DoubleStream.of(own.detectablePlane(), own.detectableHeight()))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN)));
    }

    private static Held held(StableGroup group) {
        return new Held(
                group.part(),
                group.method() == null,
                PointIds.of(group.ids()),
                without(group.candidates(), group.ids()));
    }

    private static PointIds without(List<String> ids, List<String> others) {
        return PointIds.of(
                ids.stream().filter(Predicate.not(Set.copyOf(others)::contains)).toList());
    }

    private static Movement movement(Displacement moved) {
        Significance significance = moved.significance();
        boolean undivided = !significance.plane() && !significance.height();
        List<Shift> shifts = new ArrayList<>();
        if (significance.plane() || undivided) {
            shifts.add(new Shift(
                    moved.horizontal(), Bearing.values()[(int) Math.round(moved.azimuth() / Angles.TURN * 8) % 8]));
        }
        if (significance.height() || undivided) {
            double rise = moved.change().height();
            shifts.add(new Shift(Math.abs(rise), rise < 0 ? Bearing.DOWN : Bearing.UP));
        }
        return new Movement(
                PointIds.of(moved.id()), shifts, significance.chance() > Significance.BORDERLINE, !moved.moved());
    }

    static List<Finding> doubts(Comparison comparison, Set<Motion> motions) {
        List<Finding> findings = new ArrayList<>();
        for (StableGroup group : comparison.groups()) {
            PointIds stable = PointIds.of(group.ids());
            thresholds(group).ifPresent(findings::add);
            if (!group.complete()) {
                findings.add(Finding.of(new SearchCutShort(group.part())));
            }
            if (group.statistic() > group.critical()) {
                findings.add(Finding.of(new StableGroupFails(
                        group.part(), stable, group.statistic(), group.critical(), group.method() == null)));
            }
            rivals(group).ifPresent(findings::add);
            block(comparison, group).ifPresent(findings::add);
            if (group.ids().size() < FEWEST_TRUSTED
                    || 2 * group.ids().size() < group.candidates().size()) {
                findings.add(Finding.of(new StableGroupSmall(
                        group.part(), stable, group.candidates().size())));
            }
            if (group.part() != Part.HEIGHT && motions.contains(Motion.ROTATION)) {
                lopsided(comparison, group).ifPresent(findings::add);
            }
        }
        return findings;
    }

    private static Optional<Finding> thresholds(StableGroup group) {
        return Optional.ofNullable(group.limits())
                .map(limits -> Finding.of(new CzajaThreshold(
                        group.part(),
                        limits.radius(),
                        limits.firstRadius(),
                        limits.secondRadius(),
                        limits.kappa(),
                        limits.length(),
                        limits.ratio(),
                        limits.meanDistance(),
                        group.skippedTriples())));
    }

    /** A rival that shares most of its points with the winner gives much the same result, and is only noted. */
    private static Optional<Finding> rivals(StableGroup group) {
        return group.rivals().stream()
                .min(Comparator.comparingLong(rival -> shared(group, rival)))
                .map(rival -> Finding.of(
                        4 * shared(group, rival) >= 3L * rival.size()
                                ? new RivalAlike(group.part(), without(rival, group.ids()), without(group.ids(), rival))
                                : new RivalGroup(group.part(), PointIds.of(rival))));
    }

    private static long shared(StableGroup group, List<String> other) {
        return other.stream().filter(Set.copyOf(group.ids())::contains).count();
    }

    private static Optional<Finding> block(Comparison comparison, StableGroup group) {
        long moved = comparison.displacements().stream()
                .filter(own -> own.significance().overall() && group.block().contains(own.id()))
                .count();
        return 2 * moved <= group.block().size()
                ? Optional.empty()
                : Optional.of(Finding.of(new BlockMoved(group.part(), PointIds.of(group.block()))));
    }

    private static Optional<Finding> lopsided(Comparison comparison, StableGroup group) {
        List<Position> stable = comparison.displacements().stream()
                .filter(Displacement::stablePlane)
                .map(Displacement::position)
                .toList();
        if (stable.size() < 2) {
            return Optional.empty();
        }
        var centre = new Position(
                stable.stream().mapToDouble(Position::east).average().orElseThrow(),
                stable.stream().mapToDouble(Position::north).average().orElseThrow(),
                0);
        double spread = Math.sqrt(stable.stream()
                .mapToDouble(at -> Math.pow(at.planeDistance(centre), 2))
                .average()
                .orElseThrow());
        return comparison.displacements().stream()
                .filter(own -> own.change().hasPlane() && own.position().planeDistance(centre) > LONGEST_LEVER * spread)
                .max(Comparator.comparingDouble(own -> own.position().planeDistance(centre)))
                .map(far -> Finding.of(new StableGroupLopsided(
                        group.part(),
                        spread,
                        PointIds.of(far.id()),
                        far.position().planeDistance(centre))));
    }
}
