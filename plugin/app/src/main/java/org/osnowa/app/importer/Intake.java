package org.osnowa.app.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.app.importer.ImportCodes.CoordinatesDiffer;
import org.osnowa.app.importer.ImportCodes.PointsUnlisted;
import org.osnowa.app.importer.ImportCodes.RecordsNotUnderstood;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.input.InputCodes.DuplicatePoint;

/** All that the files of one import hold, gathered before anything is written. */
final class Intake {
    /** An instrument's repeated coordinates for one id that differ by more are probably two points. */
    static final double SAME_POINT = 0.2;

    final ImportOptions options;
    final Grid grid;
    final List<Finding> findings = new ArrayList<>();
    final Map<String, Object> settings = new LinkedHashMap<>();

    /** The rows of points tables, by id and epoch. */
    final Map<List<String>, Entry> points = new LinkedHashMap<>();

    /** The rows of the other layers, by layer. */
    final Map<String, List<Entry>> layers = new LinkedHashMap<>();

    /** Points that were only met on the way: in an observation, or as an instrument's own coordinates. */
    private final Map<String, Entry> mentioned = new LinkedHashMap<>();

    private final Set<String> reused = new HashSet<>();

    /** Numbers the set-ups of all files, so that none shares its orientation with another. */
    private int setups;

    Intake(ImportOptions options, Grid grid, int setupsSoFar) {
        this.options = options;
        this.grid = grid;
        setups = setupsSoFar;
    }

    String newSetup() {
        return String.valueOf(++setups);
    }

    List<Entry> rows(String layer) {
        return layers.computeIfAbsent(layer, name -> new ArrayList<>());
    }

    /** A point that several files list alike is one point. */
    void addPoint(Entry point) {
        Entry earlier = points.putIfAbsent(List.of(point.text("id"), point.text("epoch")), point);
        if (earlier == null) {
            return;
        }
        if (earlier.origin().equals(point.origin())
                || point.values().entrySet().stream()
                        .anyMatch(value -> !earlier.values()
                                .getOrDefault(value.getKey(), value.getValue())
                                .equals(value.getValue()))) {
            throw new BadInputException(
                    point.place(), new DuplicatePoint(PointIds.of(point.text("id")), earlier.place()));
        }
        earlier.values().putAll(point.values());
    }

    /** Notes a point; the first coordinates that come with it are kept. */
    void mention(String id, Position at, Entry where) {
        Entry point = mentioned.computeIfAbsent(
                id, key -> new Entry(where.origin(), where.line(), new LinkedHashMap<>()).with("id", id));
        if (at.hasPlane() && !point.position().hasPlane()) {
            point.with(at);
        } else if (at.hasPlane() && at.planeDistance(point.position()) > SAME_POINT) {
            reused.add(id);
        }
    }

    void addObservation(String layer, Entry observation) {
        rows(layer).add(observation);
        for (String end : List.of("station", "target", "backsight")) {
            if (!observation.text(end).isEmpty()) {
                mention(observation.text(end), Position.UNKNOWN, observation);
            }
        }
    }

    /** Reports the lines of an instrument's file that nothing was made of. */
    void notUnderstood(String file, List<Integer> lines) {
        if (!lines.isEmpty()) {
            findings.add(Finding.of(new RecordsNotUnderstood(
                    file, lines.stream().map(line -> new LineNumber(file, line)).toList())));
        }
    }

    /**
     * Every point: those of the tables, and then those that were only mentioned.
     *
     * @param known the ids that the output has already
     */
    List<Entry> allPoints(Set<String> known) {
        Set<String> listed =
                points.values().stream().map(point -> point.text("id")).collect(Collectors.toSet());
        List<Entry> others = mentioned.values().stream()
                .filter(point -> !listed.contains(point.text("id")))
                .toList();
        List<String> strangers = others.stream()
                .filter(point ->
                        !known.contains(point.text("id")) && !point.position().hasPlane())
                .map(point -> point.text("id"))
                .toList();
        if (!strangers.isEmpty() && !(listed.isEmpty() && known.isEmpty())) {
            findings.add(Finding.of(new PointsUnlisted(PointIds.of(strangers))));
        }
        if (!reused.isEmpty()) {
            findings.add(Finding.of(new CoordinatesDiffer(PointIds.of(reused))));
        }
        return Stream.concat(points.values().stream(), others.stream()).toList();
    }
}
