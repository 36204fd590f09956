package org.osnowa.core.displacement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Unit;
import org.osnowa.core.network.Words;

/** Puts a comparison into words: who held, who moved, and any reason to doubt the stable group. */
final class ComparisonVerdicts {
    private static final int MOST_LISTED = 15;
    private static final int FEWEST_TRUSTED = 3;

    /** Points this many times farther out than the stable group's own spread rest on a long lever. */
    private static final double LONGEST_LEVER = 5;

    private ComparisonVerdicts() {}

    static Finding result(Comparison comparison, boolean main) {
        List<Displacement> moved = comparison.displacements().stream()
                .filter(Displacement::moved)
                .sorted(Comparator.comparingDouble(own -> -own.length()))
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add(comparison.from() + " to " + comparison.to() + (main ? "" : " (points that are new or back)") + ": "
                + moved.size() + " of " + Words.count(comparison.displacements().size(), "point") + " moved.");
        for (StableGroup group : main ? comparison.groups() : List.<StableGroup>of()) {
            List<String> others = group.candidates().stream()
                    .filter(id -> !group.ids().contains(id))
                    .toList();
            lines.add("Held " + group.part().phrase() + (group.method() == null ? " (as given)" : "") + ": "
                    + Words.ids(group.ids()));
            if (!others.isEmpty()) {
                lines.add("Reference points that did not hold " + group.part().phrase() + ": " + Words.ids(others));
            }
        }
        int width = moved.stream()
                .limit(MOST_LISTED)
                .mapToInt(own -> own.id().length())
                .max()
                .orElse(0);
        moved.stream()
                .limit(MOST_LISTED)
                .forEach(own -> lines.add(
                        "Moved: " + own.id() + " ".repeat(width + 2 - own.id().length()) + describe(own)));
        if (moved.size() > MOST_LISTED) {
            lines.add("Moved: " + (moved.size() - MOST_LISTED) + " more, by less");
        }
        comparison.displacements().stream()
                .filter(own -> own.significance().overall() && !own.moved())
                .limit(MOST_LISTED)
                .forEach(
                        own -> lines.add("Held with the group, but doubtful alone: " + own.id() + " " + describe(own)));
        List<Displacement> quiet = comparison.displacements().stream()
                .filter(own -> !own.significance().overall() && !own.stable())
                .toList();
        if (!quiet.isEmpty()) {
            double limit = quiet.stream()
                    .flatMapToDouble(own -> DoubleStream.of(own.detectablePlane(), own.detectableHeight()))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(Double.NaN);
            lines.add("No movement found: "
                    + Words.ids(quiet.stream().map(Displacement::id).toList())
                    + (Double.isNaN(limit) ? "" : Words.format(" (up to %.1f mm could go unseen)", limit * 1e3)));
        }
        return Finding.result(String.join("\n  ", lines));
    }

    private static String describe(Displacement moved) {
        Significance significance = moved.significance();
        boolean undivided = !significance.plane() && !significance.height();
        List<String> parts = new ArrayList<>();
        if (significance.plane() || undivided) {
            List<String> compass =
                    List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");
            parts.add(Words.format(
                    "%.1f mm %s",
                    moved.horizontal() * 1e3, compass.get((int) Math.round(moved.azimuth() / Angles.TURN * 8) % 8)));
        }
        if (significance.height() || undivided) {
            parts.add(Words.format(
                    "%.1f mm %s",
                    Math.abs(moved.change().height()) * 1e3, moved.change().height() < 0 ? "down" : "up"));
        }
        return String.join(", ", parts) + (significance.chance() > Significance.BORDERLINE ? " (borderline)" : "");
    }

    static List<Finding> doubts(Comparison comparison, Set<Motion> motions) {
        List<Finding> findings = new ArrayList<>();
        for (StableGroup group : comparison.groups()) {
            String where = group.part().phrase();
            thresholds(group).ifPresent(findings::add);
            if (!group.complete()) {
                findings.add(Finding.warning("The search for stable points " + where
                        + " was cut short. The group found is sound, but a larger one may exist."));
            }
            if (group.statistic() > group.critical()) {
                findings.add(Finding.warning(Words.format(
                        "The stable points %s fail the congruence test (%.1f, above %.1f): at least one of them moved, which shifts every result. %s",
                        where,
                        group.statistic(),
                        group.critical(),
                        group.method() == null
                                ? "Pass them as --reference instead of --stable."
                                : "Use --method congruence.")));
            }
            rivals(group).ifPresent(findings::add);
            block(comparison, group).ifPresent(findings::add);
            if (group.ids().size() < FEWEST_TRUSTED
                    || 2 * group.ids().size() < group.candidates().size()) {
                findings.add(Finding.warning("The stable group " + where + " is small: only "
                        + group.ids().size() + " of "
                        + Words.count(group.candidates().size(), "reference point")
                        + ". If it moved too, the survey cannot tell. Add reference points on firm ground."));
            }
            if (group.part() != Part.HEIGHT && motions.contains(Motion.ROTATION)) {
                lopsided(comparison, group).ifPresent(findings::add);
            }
        }
        return findings;
    }

    private static Optional<Finding> thresholds(StableGroup group) {
        return Optional.ofNullable(group.limits())
                .map(limits -> Finding.note(Words.format(
                                "Czaja's criterion %s: M = %.2f mm (%.2f and %.2f in the epochs), kappa = %.2f, threshold %.2f mm",
                                group.part().phrase(),
                                limits.radius() * 1e3,
                                limits.firstRadius() * 1e3,
                                limits.secondRadius() * 1e3,
                                limits.kappa(),
                                limits.length() * 1e3)
                        + (group.part() == Part.HEIGHT
                                ? ""
                                : Words.format(
                                        ", or %.1f ppm (%.1f arc seconds) over the mean distance of %.0f m",
                                        limits.ratio() * 1e6,
                                        limits.ratio() / Unit.DEG.fineSize(),
                                        limits.meanDistance()))
                        + (group.skippedTriples() > 0
                                ? "; skipped " + Words.count(group.skippedTriples(), "nearly collinear triple")
                                : "")
                        + "."));
    }

    /** A rival that shares most of its points with the winner gives much the same result, and is only noted. */
    private static Optional<Finding> rivals(StableGroup group) {
        return group.rivals().stream()
                .min(Comparator.comparingLong(rival -> shared(group, rival)))
                .map(rival -> {
                    boolean alike = 4 * shared(group, rival) >= 3L * rival.size();
                    String text = "There is a tie " + group.part().phrase()
                            + ": a rival group of equal size also kept its shape, "
                            + (alike
                                    ? "with "
                                            + Words.ids(rival.stream()
                                                    .filter(id -> !group.ids().contains(id))
                                                    .toList()) + " in place of "
                                            + Words.ids(group.ids().stream()
                                                    .filter(id -> !rival.contains(id))
                                                    .toList())
                                    : "namely " + Words.ids(rival))
                            + ". The one with the smaller spread was taken.";
                    return alike
                            ? Finding.note(text)
                            : Finding.warning(text
                                    + " The survey cannot tell which stood still: decide, and name it with --stable.");
                });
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
                : Optional.of(Finding.warning("Reference points " + Words.ids(group.block()) + " moved as one block "
                        + group.part().phrase() + ". If it is they that stood still, name them with --stable."));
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
                .map(far -> Finding.warning(Words.format(
                        "The stable group %s is lopsided: its points lie about %.0f m from their centre, and %s lies %.0f m from it. A slight turn of the group looks like movement out there. Add reference points on that side.",
                        group.part().phrase(), spread, far.id(), far.position().planeDistance(centre))));
    }
}
