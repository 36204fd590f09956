package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.CoordinatesDiffer;
import org.osnowa.app.intake.ImportCodes.NoControlMarked;
import org.osnowa.app.intake.ImportCodes.PointsUnlisted;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.network.Position;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Features;
import org.osnowa.process.words.Notation;

/** The points of an import: those of its lists, those that are only mentioned, and those that the output has. */
final class Points {
    final List<Entry> all = new ArrayList<>();

    private final Intake intake;
    private final ExistingSurvey existing;

    /** This holds the first row of each listed point, by its id. */
    final Map<String, Entry> listed = new LinkedHashMap<>();

    Points(Intake intake, ExistingSurvey existing) {
        this.intake = intake;
        this.existing = existing;
        intake.listedPoints().forEach(point -> listed.putIfAbsent(point.text(ID), point));
    }

    Set<String> known() {
        return Stream.concat(listed.keySet().stream(), existing.points().keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Set<String> control() {
        return known().stream()
                .filter(id -> (listed.containsKey(id) && GivenRoles.isControl(listed.get(id)::text))
                        || (existing.points().containsKey(id)
                                && GivenRoles.isControl(existing.points().get(id)::text)))
                .collect(Collectors.toSet());
    }

    /** Returns each point's position from the lists, or else from the output. */
    Map<String, Position> positions() {
        Map<String, Position> positions = new LinkedHashMap<>();
        existing.points().keySet().forEach(id -> positions.put(id, existing.position(id, intake.grid)));
        listed.forEach((id, point) -> positions.merge(
                id, point.position(), (old, given) -> given.hasPlane() || !old.hasPlane() ? given : old));
        return positions;
    }

    /** Returns the heights of the control points. Without control, it returns those of a list that has only heights. */
    Map<String, Double> benchmarks() {
        Set<String> control = control();
        Map<String, Double> heights = new HashMap<>();
        positions().forEach((id, at) -> {
            boolean bare = control.isEmpty()
                    && !at.hasPlane()
                    && listed.containsKey(id)
                    && listed.get(id).text(EPOCH).isEmpty();
            if (at.hasHeight() && (bare || control.contains(id))) {
                heights.put(id, at.height());
            }
        });
        return heights;
    }

    /** Puts all the points together, reports on them and works out the changes. The observations must be complete. */
    PointUpdates gather() {
        intake.listedPoints().forEach(this::complete);
        List<Entry> others = intake.mentioned.byId().values().stream()
                .filter(point -> !listed.containsKey(point.text(ID)))
                .toList();
        all.addAll(intake.listedPoints());
        all.addAll(others);
        Set<String> known = known();
        List<String> unlisted = others.stream()
                .filter(point -> !point.position().hasPlane()
                        && point.text(MONITORING).isEmpty()
                        && !intake.isInstrumentFile(point.file()))
                .map(point -> point.text(ID))
                .filter(id -> !known.contains(id))
                .toList();
        if (!known.isEmpty()) {
            intake.sayOfPoints(unlisted, PointsUnlisted::new);
        }
        intake.sayOfPoints(Notation.sorted(intake.mentioned.inSeveralPlaces()), CoordinatesDiffer::new);
        Set<String> observed = new HashSet<>(intake.observedIds());
        existing.allObservations()
                .flatMap(row -> Stream.of(STATION, TARGET, BACKSIGHT).map(row::text))
                .forEach(observed::add);
        observed.remove("");
        Set<String> control = control();
        known.removeIf(id -> !listed.containsKey(id) && !control.contains(id));
        Spellings.reportUnused(intake, known, control, observed);
        PointUpdates updates = PointUpdates.of(this, intake, existing);
        if (existing.points().isEmpty()
                && all.stream()
                        .noneMatch(point -> GivenRoles.isControl(point::text)
                                || !point.text(EPOCH).isEmpty())) {
            intake.say(new NoControlMarked());
        }
        return updates;
    }

    /** A listed point without a code or coordinates takes them from the instrument. */
    private void complete(Entry point) {
        Entry mentioned = intake.mentioned.byId().get(point.text(ID));
        if (mentioned != null) {
            boolean bare = !point.position().hasPlane()
                    && (!point.position().hasHeight() || point.text(ROLE).isEmpty());
            mentioned.forEach((column, value) -> {
                if (column.equals(CODE) || (bare && point.text(EPOCH).isEmpty())) {
                    point.withDefault(column, value);
                }
            });
        }
    }

    /** Gives the points and the observations their geometry. */
    void draw() {
        Map<String, Position> places = new HashMap<>();
        for (Entry point : all) {
            Position known = existing.position(point.text(ID), intake.grid);
            places.putIfAbsent(point.text(ID), known.hasPlane() ? known : point.position());
        }
        // Only a layer that the user made can have Z, so a new survey gets none.
        Function<Position, @Nullable Geometry> shape =
                existing.srs().isPresent() ? intake.grid::pointWithHeight : intake.grid::point;
        all.forEach(point -> point.with(Features.GEOMETRY, shape.apply(point.position())));
        for (Entry observation : intake.rows(InputLayers.OBSERVATIONS)) {
            List<Position> line = observation.ends().stream()
                    .map(id -> places.getOrDefault(id, Position.UNKNOWN))
                    .toList();
            observation.with(Features.GEOMETRY, line.size() < 2 ? null : intake.grid.line(line));
        }
    }
}
