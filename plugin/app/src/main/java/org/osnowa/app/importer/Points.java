package org.osnowa.app.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.BacksightHeld;
import org.osnowa.app.intake.ImportCodes.CoordinatesDiffer;
import org.osnowa.app.intake.ImportCodes.CoordinatesKept;
import org.osnowa.app.intake.ImportCodes.NoControlMarked;
import org.osnowa.app.intake.ImportCodes.PointsUnlisted;
import org.osnowa.app.intake.ImportCodes.PointsUpdated;
import org.osnowa.app.intake.ImportCodes.RolesKept;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;

/** The points of an import: those of its lists, those that were only met on the way, and those that the output has. */
final class Points {
    /** Coordinates that differ by more from those in the file are reported. */
    private static final double SAME = 1e-3;

    private static final List<String> COORDINATES = List.of("east", "north", "height");

    final List<Entry> all = new ArrayList<>();
    final List<Entry> added = new ArrayList<>();

    /** What is new about rows that the output has, by their numbers. */
    final List<Entry> changed = new ArrayList<>();

    private final Intake intake;
    private final Existing existing;

    /** The first row of each point that the lists of this import have. */
    private final Map<String, Entry> listed = new LinkedHashMap<>();

    Points(Intake intake, Existing existing) {
        this.intake = intake;
        this.existing = existing;
        intake.points.values().forEach(point -> listed.putIfAbsent(point.text("id"), point));
    }

    private static boolean isControl(UnaryOperator<String> text) {
        return Stream.of("role", "height_role")
                .map(text)
                .anyMatch(role -> Vocabulary.ROLES.find(role).orElse(Role.NEW) != Role.NEW);
    }

    Set<String> known() {
        return Stream.concat(listed.keySet().stream(), existing.points().keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Set<String> control() {
        return known().stream()
                .filter(id -> (listed.containsKey(id) && isControl(listed.get(id)::text))
                        || (existing.points().containsKey(id)
                                && isControl(existing.points().get(id)::text)))
                .collect(Collectors.toSet());
    }

    /** As the lists give them, or else the output. */
    Map<String, Position> positions() {
        Map<String, Position> positions = new LinkedHashMap<>();
        existing.points().keySet().forEach(id -> positions.put(id, existing.position(id, intake.grid)));
        listed.forEach((id, point) -> positions.merge(
                id, point.position(), (old, given) -> given.hasPlane() || !old.hasPlane() ? given : old));
        return positions;
    }

    /** The heights of control points, and of a list of bare heights. */
    Map<String, Double> benchmarks() {
        Set<String> control = control();
        Map<String, Double> heights = new HashMap<>();
        positions().forEach((id, at) -> {
            boolean bare = control.isEmpty()
                    && !at.hasPlane()
                    && listed.containsKey(id)
                    && listed.get(id).text("epoch").isEmpty();
            if (at.hasHeight() && (bare || control.contains(id))) {
                heights.put(id, at.height());
            }
        });
        return heights;
    }

    /** The role goes to the points of lists; without lists, to those that were typed into the instrument. */
    void giveRole(boolean toKeyed) {
        Stream<Entry> points = toKeyed
                ? Stream.concat(intake.keyed.stream(), intake.typedStations.stream())
                        .filter(id -> listed.isEmpty())
                        .map(intake.mentioned::get)
                        .filter(Objects::nonNull)
                : intake.points.values().stream();
        points.filter(point -> (point.text("role") + point.text("height_role")).isEmpty()
                        && (point.position().hasPlane() || point.position().hasHeight()))
                .forEach(point -> point.with(
                        point.position().hasPlane() ? "role" : "height_role",
                        intake.options.need(ImportOptions.Key.ROLE)));
    }

    /**
     * A backsight that has no distance orients nothing in a free network. Where that leaves one station as all that is
     * placed, the two are what the surveyor took for known. The height of such a mark is seldom the one aimed at.
     */
    void holdBacksights() {
        Function<String, Entry> point =
                id -> listed.getOrDefault(id, intake.mentioned.getOrDefault(id, Entry.at("", 0)));
        Map<String, Set<String>> seenFrom = new LinkedHashMap<>();
        Set<String> tied = new LinkedHashSet<>();
        for (Entry row : intake.measurements()) {
            tied.add(row.text("station"));
            if (row.text("type").matches("direction|zenith")) {
                seenFrom.computeIfAbsent(row.text("target"), id -> new HashSet<>())
                        .add(row.text("station"));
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
        boolean free = existing.points().isEmpty()
                && Stream.concat(listed.values().stream(), intake.mentioned.values().stream())
                        .allMatch(own -> own.text("role").isEmpty());
        if (free
                && stations.size() == 1
                && !backsights.isEmpty()
                && backsights.stream()
                        .allMatch(id -> seenFrom.getOrDefault(id, Set.of()).containsAll(stations))) {
            Stream.concat(stations.stream(), backsights.stream())
                    .forEach(id -> point.apply(id).with("role", "fixed"));
            backsights.forEach(id -> point.apply(id).with("height_role", "new"));
            intake.say(new BacksightHeld(PointIds.of(stations), PointIds.of(backsights)));
        }
        backsights.stream()
                .filter(id -> !listed.containsKey(id))
                .map(point)
                .filter(own -> !own.text("role").isEmpty())
                .forEach(own -> own.with("height_role", "new"));
    }

    /** Puts them all together, once the observations are complete. */
    void gather() {
        intake.points.values().forEach(this::complete);
        List<Entry> others = intake.mentioned.values().stream()
                .filter(point -> !listed.containsKey(point.text("id")))
                .toList();
        all.addAll(intake.points.values());
        all.addAll(others);
        Set<String> known = known();
        List<String> strangers = others.stream()
                .filter(point -> !point.position().hasPlane()
                        && point.text("monitoring").isEmpty()
                        && !intake.fromInstruments.contains(point.origin().name()))
                .map(point -> point.text("id"))
                .filter(id -> !known.contains(id))
                .toList();
        if (!strangers.isEmpty() && !known.isEmpty()) {
            intake.say(new PointsUnlisted(PointIds.of(strangers)));
        }
        if (!intake.otherPlaces.isEmpty()) {
            intake.say(new CoordinatesDiffer(PointIds.of(Notation.sorted(intake.otherPlaces.keySet()))));
        }
        Set<String> observed = Stream.concat(
                        intake.measurements().stream().flatMap(row -> row.ends().stream()),
                        existing.allObservations()
                                .flatMap(row -> Stream.of("station", "target", "backsight")
                                        .map(row::text)))
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        Set<String> control = control();
        Spellings.reportUnused(
                intake,
                known.stream()
                        .filter(id -> listed.containsKey(id) || control.contains(id))
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                control,
                observed);
        sort();
        if (existing.points().isEmpty()
                && all.stream()
                        .noneMatch(point ->
                                isControl(point::text) || !point.text("epoch").isEmpty())) {
            intake.say(new NoControlMarked());
        }
    }

    /** A list that names a point may leave its code, or its coordinates, to the instrument. */
    private void complete(Entry point) {
        Entry own = intake.mentioned.get(point.text("id"));
        if (own != null) {
            boolean bare = !point.position().hasPlane()
                    && (!point.position().hasHeight() || point.text("role").isEmpty());
            own.values().forEach((column, value) -> {
                if (column.equals("code") || (bare && point.text("epoch").isEmpty())) {
                    point.values().putIfAbsent(column, value);
                }
            });
        }
    }

    /** A point that the output has gains what it lacked. Its coordinates yield only to those of a list that makes it control. */
    private void sort() {
        List<String> differing = new ArrayList<>();
        List<String> otherRole = new ArrayList<>();
        for (Entry point : all) {
            String id = point.text("id");
            Row row = existing.points().get(id);
            if (row == null || !List.of("", row.text("epoch")).contains(point.text("epoch"))) {
                added.add(point);
                continue;
            }
            Position known = existing.position(id, intake.grid);
            Position given = point.position();
            boolean promoted = isControl(point::text) && !isControl(row::text);
            var change = new Entry(point.origin(), row.rowNumber(), new LinkedHashMap<>());
            point.values().forEach((column, value) -> {
                boolean lacking = COORDINATES.contains(column)
                        ? column.equals("height") ? !known.hasHeight() : !known.hasPlane()
                        : row.text(column).isEmpty();
                // An instrument's coordinates may be in another grid, so they only fill a row that has none at all.
                boolean trusted = listed.containsKey(id)
                        || !COORDINATES.contains(column)
                        || !(known.hasPlane() || known.hasHeight());
                if (!column.equals("id") && trusted && (lacking || promoted)) {
                    change.with(column, value);
                }
            });
            if (!promoted && (given.planeDistance(known) > SAME || Math.abs(given.height() - known.height()) > SAME)) {
                differing.add(id);
            }
            if (!promoted
                    && Stream.of("role", "height_role", "monitoring")
                            .anyMatch(column -> !point.text(column).isEmpty()
                                    && !row.text(column).isEmpty()
                                    && !point.text(column).equalsIgnoreCase(row.text(column)))) {
                otherRole.add(id);
            }
            if (!change.values().isEmpty()) {
                changed.add(change);
            }
        }
        if (!differing.isEmpty()) {
            intake.say(new CoordinatesKept(PointIds.of(differing)));
        }
        if (!otherRole.isEmpty()) {
            intake.say(new RolesKept(PointIds.of(otherRole)));
        }
        if (!changed.isEmpty()) {
            intake.say(new PointsUpdated(changed.size()));
        }
    }

    /** Gives the points and the observations their geometry. */
    void draw() {
        Map<String, Position> places = new HashMap<>();
        for (Entry point : all) {
            Position known = existing.position(point.text("id"), intake.grid);
            places.putIfAbsent(point.text("id"), known.hasPlane() ? known : point.position());
        }
        Stream.concat(all.stream(), changed.stream())
                .forEach(point -> point.with(Features.GEOMETRY, intake.grid.point(point.position())));
        for (Entry observation : intake.layers.getOrDefault("observations", List.of())) {
            List<Position> line = observation.ends().stream()
                    .map(id -> places.getOrDefault(id, Position.UNKNOWN))
                    .toList();
            observation.with(Features.GEOMETRY, line.size() < 2 ? null : intake.grid.line(line));
        }
    }
}
