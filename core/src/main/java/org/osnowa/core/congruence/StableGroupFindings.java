package org.osnowa.core.congruence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.osnowa.core.congruence.DisplacementCodes.BlockMoved;
import org.osnowa.core.congruence.DisplacementCodes.CzajaThreshold;
import org.osnowa.core.congruence.DisplacementCodes.RivalAlike;
import org.osnowa.core.congruence.DisplacementCodes.RivalGroup;
import org.osnowa.core.congruence.DisplacementCodes.SearchCutShort;
import org.osnowa.core.congruence.DisplacementCodes.StableGroupFails;
import org.osnowa.core.congruence.DisplacementCodes.StableGroupLopsided;
import org.osnowa.core.congruence.DisplacementCodes.StableGroupSmall;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Position;

/** The reasons to doubt a stable group. */
public final class StableGroupFindings {

    private static final int FEWEST_TRUSTED = 3;

    /** Points this many times farther out than the stable group's own spread rest on a long lever. */
    private static final double LONGEST_LEVER = 5;

    private StableGroupFindings() {}

    public static void reportFailure(StableGroup group, Findings findings) {
        if (group.fails()) {
            findings.say(new StableGroupFails(
                    group.part(),
                    PointIds.of(group.ids()),
                    group.statistic(),
                    group.critical(),
                    group.method() == null));
        }
    }

    public static void reportDoubts(Comparison comparison, StableGroup group, Set<Motion> motions, Findings findings) {
        thresholds(group).ifPresent(findings::say);
        if (!group.search().complete()) {
            findings.say(new SearchCutShort(group.part()));
        }
        rivals(group).ifPresent(findings::say);
        List<String> block = group.search().block();
        long moved = comparison.displacements().stream()
                .filter(point -> point.significance().overall() && block.contains(point.id()))
                .count();
        if (2 * moved > block.size()) {
            findings.say(new BlockMoved(group.part(), PointIds.of(block)));
        }
        int candidates = group.candidates().size();
        if (group.ids().size() < FEWEST_TRUSTED || 2 * group.ids().size() < candidates) {
            findings.say(new StableGroupSmall(group.part(), PointIds.of(group.ids()), candidates));
        }
        if (group.part() != Part.HEIGHT && motions.contains(Motion.ROTATION)) {
            lopsided(comparison, group).ifPresent(findings::say);
        }
    }

    private static PointIds without(List<String> ids, List<String> others) {
        return PointIds.of(
                ids.stream().filter(Predicate.not(Set.copyOf(others)::contains)).toList());
    }

    private static Optional<Statement> thresholds(StableGroup group) {
        return Optional.ofNullable(group.search().limits())
                .map(limits -> new CzajaThreshold(
                        group.part(),
                        limits.radius(),
                        limits.firstRadius(),
                        limits.secondRadius(),
                        limits.kappa(),
                        limits.length(),
                        limits.ratio(),
                        limits.meanDistance(),
                        group.search().skippedTriples()));
    }

    /** A rival that shares most of its points with the winner gives much the same result, and is only noted. */
    private static Optional<Statement> rivals(StableGroup group) {
        return group.search().rivals().stream()
                .min(Comparator.comparingLong(rival -> shared(group, rival)))
                .map(rival -> 4 * shared(group, rival) >= 3L * rival.size()
                        ? new RivalAlike(group.part(), without(rival, group.ids()), without(group.ids(), rival))
                        : new RivalGroup(group.part(), PointIds.of(rival)));
    }

    private static long shared(StableGroup group, List<String> other) {
        return other.stream().filter(Set.copyOf(group.ids())::contains).count();
    }

    private static Optional<Statement> lopsided(Comparison comparison, StableGroup group) {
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
        ToDoubleFunction<Displacement> distance = point -> point.position().planeDistance(centre);
        return comparison.displacements().stream()
                .filter(point -> point.change().hasPlane() && distance.applyAsDouble(point) > LONGEST_LEVER * spread)
                .max(Comparator.comparingDouble(distance))
                .map(far -> new StableGroupLopsided(
                        group.part(), spread, PointIds.of(far.id()), distance.applyAsDouble(far)));
    }
}
