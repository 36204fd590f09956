package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.BacksightHeld;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Role;
import org.osnowa.process.table.Vocabulary;

/** Gives roles to points that come without any. */
record GivenRoles(Intake intake, Map<String, Entry> listed) {
    static boolean isControl(UnaryOperator<String> text) {
        return roles(text).anyMatch(role -> role != Role.NEW && role != Role.CHECK);
    }

    /** Tells whether a point's coordinates are control or recorded ones, and not only starting values. */
    static boolean isBinding(UnaryOperator<String> text) {
        return roles(text).anyMatch(role -> role != Role.NEW);
    }

    private static Stream<Role> roles(UnaryOperator<String> text) {
        return Stream.of(ROLE, HEIGHT_ROLE)
                .map(text)
                .map(role -> Vocabulary.ROLES.find(role).orElse(Role.NEW));
    }

    /** Gives the user's role to those of some points that have coordinates but no role. */
    void giveRole(Stream<Entry> points) {
        points.filter(point -> (point.text(ROLE) + point.text(HEIGHT_ROLE)).isEmpty() && point.hasCoordinates())
                .forEach(point -> point.with(
                        point.position().hasPlane() ? ROLE : HEIGHT_ROLE, intake.options.need(ImportOptions.ROLE)));
    }

    /**
     * A backsight without a distance cannot orient a free network. If only one station and such backsights have
     * coordinates, the surveyor took them for known, so they are held fixed. A backsight's height is not held, because
     * it is seldom the height that was aimed at.
     */
    void holdBacksights(boolean isNewSurvey) {
        Function<String, Entry> point =
                id -> listed.getOrDefault(id, intake.mentioned.byId().getOrDefault(id, Entry.at("", 0)));
        Map<String, Set<String>> seenFrom = new LinkedHashMap<>();
        Set<String> tied = new LinkedHashSet<>();
        for (Entry row : intake.measurements()) {
            tied.add(row.text(STATION));
            if (row.is(ObservationType.DIRECTION) || row.is(ObservationType.ZENITH)) {
                seenFrom.computeIfAbsent(row.text(TARGET), id -> new HashSet<>())
                        .add(row.text(STATION));
            } else {
                tied.addAll(row.ends());
            }
        }
        seenFrom.forEach((id, stations) -> {
            if (stations.size() > 1) {
                tied.add(id);
            }
        });
        Predicate<String> placed = id -> point.apply(id).position().hasPlane();
        List<String> backsights = seenFrom.keySet().stream()
                .filter(id -> !tied.contains(id))
                .filter(placed)
                .toList();
        List<String> stations = tied.stream().filter(placed).limit(2).toList();
        boolean free = isNewSurvey
                && Stream.concat(listed.values().stream(), intake.mentioned.byId().values().stream())
                        .allMatch(entry -> entry.text(ROLE).isEmpty());
        if (free
                && stations.size() == 1
                && !backsights.isEmpty()
                && backsights.stream()
                        .allMatch(id -> seenFrom.getOrDefault(id, Set.of()).containsAll(stations))) {
            Stream.concat(stations.stream(), backsights.stream())
                    .forEach(id -> point.apply(id).with(ROLE, "fixed"));
            backsights.forEach(id -> point.apply(id).with(HEIGHT_ROLE, "new"));
            intake.say(new BacksightHeld(PointIds.of(stations), PointIds.of(backsights)));
        }
        backsights.stream()
                .filter(id -> !listed.containsKey(id))
                .map(point)
                .filter(entry -> !entry.text(ROLE).isEmpty())
                .forEach(entry -> entry.with(HEIGHT_ROLE, "new"));
    }
}
