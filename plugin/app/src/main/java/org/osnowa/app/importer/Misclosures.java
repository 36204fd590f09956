package org.osnowa.app.importer;

import static java.util.Objects.requireNonNull;
import static org.osnowa.process.schema.Column.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.Closure;
import org.osnowa.app.intake.ImportCodes.LevellingCloses;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.LevelRun;
import org.osnowa.app.intake.LevelRun.Leg;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.words.CommaList;

/**
 * Finds how well levelled lines close. A section between two points that are already connected closes a loop, or a line
 * between known heights. The shortest such route is taken.
 */
final class Misclosures {
    /** This id stands for the level from which all known heights count. */
    private static final String GROUND = "";

    /** A network with more sections has thousands of loops, and the adjustment judges it better. */
    private static final int MOST_SECTIONS = 20_000;

    private record Way(String from, String to, double rise, double length, double stations) {}

    private final Map<String, List<Way>> ways = new HashMap<>();
    private final IdGroups connected = new IdGroups();

    private Misclosures() {}

    /** @param known the heights of benchmarks, by id */
    static void report(Intake intake, Map<String, Double> known) {
        Map<String, Misclosures> epochs = new LinkedHashMap<>();
        List<Closure> closures = new ArrayList<>();
        List<Entry> sections = intake.measurements().stream()
                .filter(row -> row.is(ObservationType.HEIGHT_DIFFERENCE)
                        && row.reading().exists()
                        && row.isEnabled())
                .toList();
        for (Entry section : sections.size() > MOST_SECTIONS ? List.<Entry>of() : sections) {
            Misclosures levelled = epochs.computeIfAbsent(section.text(EPOCH), epoch -> new Misclosures());
            for (String id : section.ends()) {
                if (known.containsKey(id) && !levelled.ways.containsKey(id)) {
                    levelled.add(new Way(GROUND, id, known.get(id), 0, 0));
                }
            }
            var way = new Way(
                    section.text(STATION),
                    section.text(TARGET),
                    section.reading().value(),
                    section.number(LENGTH_KM),
                    section.number(STATIONS));
            levelled.around(way).ifPresent(loop -> closures.add(closure(loop, section.text(EPOCH))));
            levelled.add(way);
        }
        intake.levelledLines()
                .forEach(line -> closureOnStatedHeights(line, known).ifPresent(closures::add));
        if (!epochs.isEmpty()) {
            startingHeights(intake, epochs.values().iterator().next(), known);
        }
        for (Closure closure : closures) {
            Entry row = Entry.at("", 0)
                    .with(EPOCH, closure.label())
                    .with(KIND, closure.loop() ? "loop" : "line")
                    .with(POINTS, CommaList.join(closure.points()))
                    .with(MISCLOSURE_MM, 1e3 * closure.misclosure())
                    .with(LENGTH_KM, closure.kilometres())
                    .with(STATIONS, closure.stations() == null ? Double.NaN : closure.stations());
            intake.add(InputLayers.MISCLOSURES, row);
        }
        closures.sort(Comparator.comparingDouble(closure -> -Math.abs(closure.misclosure())));
        intake.sayIfAny(closures, LevellingCloses::new);
    }

    /** Returns the misclosure of a line for which the level was given the heights of both ends. */
    private static Optional<Closure> closureOnStatedHeights(LevelRun.Line line, Map<String, Double> known) {
        List<Leg> legs = line.legs();
        if (legs.isEmpty()) {
            return Optional.empty();
        }
        String from = legs.get(0).from();
        String to = legs.getLast().to();
        double wanted =
                line.heights().getOrDefault(to, Double.NaN) - line.heights().getOrDefault(from, Double.NaN);
        if (Double.isNaN(wanted) || from.equals(to) || (known.containsKey(from) && known.containsKey(to))) {
            return Optional.empty();
        }
        double rise = legs.stream().mapToDouble(Leg::rise).sum();
        double metres = legs.stream().mapToDouble(Leg::length).sum();
        var whole = new Way(from, to, rise, metres / 1e3, legs.size());
        List<Way> cycle = List.of(new Way(GROUND, from, 0, 0, 0), whole, new Way(to, GROUND, -wanted, 0, 0));
        return Optional.of(closure(cycle, legs.get(0).where().text(EPOCH)));
    }

    /** A level is often started at zero on any point, so only the first such height is kept among connected points. */
    private static void startingHeights(Intake intake, Misclosures levelled, Map<String, Double> known) {
        IdGroups connected = levelled.connected;
        Set<String> placed = new HashSet<>();
        known.keySet().forEach(id -> placed.add(connected.leader(id)));
        intake.listedPoints().stream()
                .filter(point -> point.position().hasHeight())
                .forEach(point -> placed.add(connected.leader(point.text(ID))));
        for (LevelRun.Line line : intake.levelledLines()) {
            if (line.legs().isEmpty()) {
                continue;
            }
            Leg first = line.legs().get(0);
            Double height = line.heights().get(first.from());
            if (height != null
                    && levelled.ways.containsKey(first.from())
                    && placed.add(connected.leader(first.from()))) {
                intake.mentioned.note(first.from(), new Position(Double.NaN, Double.NaN, height), "", first.where());
            }
        }
    }

    private void add(Way way) {
        ways.computeIfAbsent(way.from, id -> new ArrayList<>()).add(way);
        ways.computeIfAbsent(way.to, id -> new ArrayList<>())
                .add(new Way(way.to, way.from, -way.rise, way.length, way.stations));
        connected.join(way.from, way.to);
    }

    /** Returns the loop that a section closes: the shortest earlier route from its end to its start, and then the section. */
    private Optional<List<Way>> around(Way closing) {
        if (!connected.joins(closing.from, closing.to)) {
            return Optional.empty();
        }
        Map<String, Way> reached = new HashMap<>(Map.of(closing.to, closing));
        Deque<String> front = new ArrayDeque<>(List.of(closing.to));
        while (!reached.containsKey(closing.from)) {
            for (Way way : ways.getOrDefault(front.remove(), List.of())) {
                if (reached.putIfAbsent(way.to, way) == null) {
                    front.add(way.to);
                }
            }
        }
        Deque<Way> loop = new ArrayDeque<>(List.of(closing));
        while (!loop.getFirst().from.equals(closing.to)) {
            loop.addFirst(requireNonNull(reached.get(loop.getFirst().from)));
        }
        return Optional.of(List.copyOf(loop));
    }

    private static Closure closure(List<Way> cycle, String epoch) {
        List<Way> ways = new ArrayList<>(cycle);
        int ground = ways.stream().map(Way::from).toList().indexOf(GROUND);
        Collections.rotate(ways, -Math.max(0, ground));
        List<String> points = new ArrayList<>(List.of(ways.get(0).from));
        ways.forEach(way -> points.add(way.to));
        points.removeIf(GROUND::equals);
        double length = ways.stream().mapToDouble(Way::length).sum();
        double stations = ways.stream().mapToDouble(Way::stations).sum();
        double rise = ways.stream().mapToDouble(Way::rise).sum();
        Integer count = Double.isNaN(stations) ? null : (int) stations;
        return new Closure(epoch, ground < 0, points, rise, Double.isNaN(length) ? null : length, count);
    }
}
