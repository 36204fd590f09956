package org.osnowa.app.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.CoordinatesExchanged;
import org.osnowa.app.intake.ImportCodes.CoordinatesMisfit;
import org.osnowa.app.intake.ImportCodes.CoordinatesPlaceholder;
import org.osnowa.app.intake.ImportCodes.OrientedByCircle;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.Features;

/**
 * Holds the instruments' own coordinates against the readings. A station is often given any numbers at all, or those of
 * another grid than the control; left in, they would mislead the adjustment.
 */
final class Placeholders {
    /** Each point of a set-up is compared with this many of the others. */
    private static final int ANCHORS = 12;

    /** A typed point outweighs any number of computed ones. */
    private static final long TYPED = 10_000_000;

    /** A point as one set-up sees it, with the station at the origin and the circle's zero as north. */
    private record Seen(String id, Position at) {}

    private record Clash(String one, String other, double measured, double given) {}

    private final Intake intake;
    private final Map<String, Position> listed;
    private final List<List<Seen>> views;
    private final Set<String> stations = new LinkedHashSet<>();
    private final Linked agreeing = new Linked();

    /** @param listed the coordinates that lists give, which are never doubted here */
    Placeholders(Intake intake, Map<String, Position> listed) {
        this.intake = intake;
        this.listed = listed;
        Map<List<String>, Map<String, Map<String, Entry>>> setups = new LinkedHashMap<>();
        for (Entry row : intake.layers.getOrDefault("observations", List.of())) {
            if (!row.text("setup").isEmpty()) {
                stations.add(row.text("station"));
                setups.computeIfAbsent(
                                List.of(row.text("station"), row.text("setup"), row.text("epoch")),
                                key -> new LinkedHashMap<>())
                        .computeIfAbsent(row.text("target"), key -> new HashMap<>())
                        .putIfAbsent(row.text("type"), row);
            }
        }
        views = setups.entrySet().stream()
                .map(setup -> Stream.concat(
                                Stream.of(new Seen(setup.getKey().get(0), new Position(0, 0, 0))),
                                setup.getValue().entrySet().stream()
                                        .map(target -> new Seen(target.getKey(), seen(target.getValue()))))
                        .filter(seen -> seen.at.hasPlane())
                        .toList())
                .toList();
    }

    private static Position seen(Map<String, Entry> readings) {
        ToDoubleFunction<String> value = type -> readings.containsKey(type)
                ? readings.get(type).number("value")
                        * (type.endsWith("distance")
                                ? 1
                                : (readings.get(type).text("unit").equals("gon") ? Unit.GON : Unit.DEG).size())
                : Double.NaN;
        double zenith = value.applyAsDouble("zenith");
        double slope = value.applyAsDouble("slope_distance");
        // In face two the sine is negative, which turns the direction back.
        double across = Double.isNaN(slope * zenith) ? value.applyAsDouble("distance") : slope * Math.sin(zenith);
        Entry any = readings.getOrDefault("zenith", readings.values().iterator().next());
        double heights = DoubleStream.of(any.number("instrument_height"), -any.number("target_height"))
                .filter(Double::isFinite)
                .sum();
        double direction = value.applyAsDouble("direction");
        return new Position(
                across * Math.sin(direction), across * Math.cos(direction), slope * Math.cos(zenith) + heights);
    }

    private Position given(String id) {
        Position known = listed.getOrDefault(id, Position.UNKNOWN);
        return known.hasPlane() || !intake.mentioned.containsKey(id)
                ? known
                : intake.mentioned.get(id).position();
    }

    private boolean isListed(String id) {
        return listed.getOrDefault(id, Position.UNKNOWN).hasPlane();
    }

    private static boolean agree(double measured, double given) {
        return Math.abs(measured - given) < 0.3 + 2e-3 * measured;
    }

    private List<Seen> placed(List<Seen> view) {
        // A target that has several places is an id that was used again, and proves nothing.
        return view.stream()
                .filter(seen -> given(seen.id).hasPlane()
                        && (isListed(seen.id)
                                || stations.contains(seen.id)
                                || !intake.otherPlaces.containsKey(seen.id)))
                .sorted(Comparator.comparing(seen -> !isListed(seen.id)))
                .toList();
    }

    void remove() {
        unmirror();
        List<Clash> clashes = new ArrayList<>();
        for (List<Seen> view : views) {
            List<Seen> placed = placed(view);
            for (int i = 0; i < placed.size(); i++) {
                for (Seen anchor : placed.subList(0, Math.min(i, ANCHORS))) {
                    var pair = new Clash(
                            anchor.id,
                            placed.get(i).id,
                            anchor.at.planeDistance(placed.get(i).at),
                            given(anchor.id).planeDistance(given(placed.get(i).id)));
                    if (agree(pair.measured, pair.given)) {
                        agreeing.join(pair.one, pair.other);
                    } else if (Math.abs(pair.measured - pair.given) > Math.max(2, pair.measured / 5)) {
                        clashes.add(pair);
                    }
                }
            }
        }
        Set<String> dropped = losers(clashes);
        List<String> foreign = inAnotherGrid();
        dropped.addAll(foreign);
        Set<String> withStation = stations.stream().map(agreeing::leader).collect(Collectors.toSet());
        Set<Position> shared = sharedByStations();
        intake.otherPlaces
                .entrySet()
                .removeIf(other -> isListed(other.getKey())
                        || dropped.contains(other.getKey())
                        || other.getValue().stream().allMatch(at -> shared.contains(flat(at))));
        // Made-up coordinates are a station's, and pass on to what it measures. Any others are a mistake.
        Predicate<String> wrong = id -> !withStation.contains(agreeing.leader(id)) && !foreign.contains(id);
        if (dropped.stream().anyMatch(wrong)) {
            intake.say(new CoordinatesMisfit(
                    PointIds.of(dropped.stream().filter(wrong).toList())));
        }
        if (!dropped.stream().allMatch(wrong)) {
            intake.say(new CoordinatesPlaceholder(
                    PointIds.of(dropped.stream().filter(wrong.negate()).toList()), !shared.isEmpty()));
        }
        for (String id : dropped) {
            requireNonNull(intake.mentioned.get(id)).values().keySet().removeAll(List.of("east", "north", "height"));
            intake.keyed.remove(id);
        }
        views.forEach(this::removeZeroHeights);
        orientByTheCircle();
    }

    /** With one station's coordinates and nothing else, a free network would face anywhere; the instrument faced north. */
    private void orientByTheCircle() {
        List<String> placed = intake.measurements().stream()
                .flatMap(row -> row.ends().stream())
                .filter(id -> given(id).hasPlane())
                .distinct()
                .limit(2)
                .toList();
        if (placed.size() == 1
                && !isListed(placed.get(0))
                && views.stream().anyMatch(view -> view.get(0).id.equals(placed.get(0)) && view.size() > 1)) {
            intake.say(new OrientedByCircle(PointIds.of(placed)));
            Position station = given(placed.get(0));
            views.stream()
                    .filter(view -> view.get(0).id.equals(placed.get(0)))
                    .limit(1)
                    .flatMap(List::stream)
                    .forEach(seen -> requireNonNull(intake.mentioned.get(seen.id))
                            .with("east", station.east() + seen.at.east())
                            .with("north", station.north() + seen.at.north()));
        }
    }

    private static Position flat(Position at) {
        return new Position(at.east(), at.north(), 0);
    }

    private Set<Position> sharedByStations() {
        Set<Position> once = new HashSet<>();
        return stations.stream()
                .filter(intake.mentioned::containsKey)
                .flatMap(id -> Stream.concat(
                                Stream.of(
                                        requireNonNull(intake.mentioned.get(id)).position()),
                                intake.otherPlaces.getOrDefault(id, Set.of()).stream())
                        .filter(Position::hasPlane)
                        .map(Placeholders::flat)
                        .distinct())
                .filter(at -> !once.add(at))
                .collect(Collectors.toSet());
    }

    /** Points that agree form a group. Of two groups that clash, one with listed points stays, then one with typed ones, then the larger. */
    private Set<String> losers(List<Clash> clashes) {
        Map<String, List<String>> groups = Stream.concat(listed.keySet().stream(), intake.mentioned.keySet().stream())
                .distinct()
                .collect(Collectors.groupingBy(agreeing::leader, LinkedHashMap::new, Collectors.toList()));
        Map<String, Long> weights = new HashMap<>();
        groups.forEach((leader, members) -> weights.put(
                leader,
                members.stream().anyMatch(this::isListed)
                        ? Long.MAX_VALUE
                        : TYPED
                                        * members.stream()
                                                .filter(id -> intake.keyed.contains(id) && !stations.contains(id))
                                                .count()
                                + members.size()));
        ToLongFunction<String> weight = id -> weights.getOrDefault(agreeing.leader(id), 0L);
        Set<String> lost = new LinkedHashSet<>();
        clashes.sort(Comparator.comparingLong(
                clash -> -Math.max(weight.applyAsLong(clash.one), weight.applyAsLong(clash.other))));
        for (Clash clash : clashes) {
            // Within one site, a point that clashes with a whole group is itself the likelier to be wrong.
            boolean near = Math.abs(clash.given - clash.measured) < 100
                    && Math.max(weight.applyAsLong(clash.one), weight.applyAsLong(clash.other)) < Long.MAX_VALUE;
            ToLongFunction<String> rank = id -> near
                    ? weight.applyAsLong(id) % TYPED * TYPED + weight.applyAsLong(id) / TYPED
                    : weight.applyAsLong(id);
            boolean turned = rank.applyAsLong(clash.other) > rank.applyAsLong(clash.one);
            String winner = agreeing.leader(turned ? clash.other : clash.one);
            String loser = agreeing.leader(turned ? clash.one : clash.other);
            // Two typed points that merely do not fit may as well be a wrong id, which the adjustment weighs better.
            boolean open = weight.applyAsLong(winner) == weight.applyAsLong(loser)
                    && !stations.contains(loser)
                    && clash.given > 0
                    && clash.given < 10 * clash.measured;
            if (!winner.equals(loser)
                    && !lost.contains(winner)
                    && !open
                    && weight.applyAsLong(loser) < Long.MAX_VALUE) {
                lost.add(loser);
            }
        }
        return lost.stream()
                .flatMap(leader -> groups.getOrDefault(leader, List.of()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** An instrument that has its listed points all elsewhere worked in a grid of its own, and so are its other points. */
    private List<String> inAnotherGrid() {
        Map<Features.Origin, Boolean> foreign = new HashMap<>();
        intake.mentioned.forEach((id, own) -> {
            if (isListed(id) && own.position().hasPlane()) {
                foreign.merge(own.origin(), own.position().planeDistance(given(id)) > 2, Boolean::logicalAnd);
            }
        });
        Set<String> confirmed = listed.keySet().stream()
                .filter(this::isListed)
                .map(agreeing::leader)
                .collect(Collectors.toSet());
        return intake.mentioned.entrySet().stream()
                .filter(own -> foreign.getOrDefault(own.getValue().origin(), false)
                        && own.getValue().position().hasPlane()
                        && !confirmed.contains(agreeing.leader(own.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Formats disagree on which coordinate comes first. Angles run clockwise, so three points tell. */
    private void unmirror() {
        Map<Features.Origin, Integer> votes = new LinkedHashMap<>();
        for (List<Seen> view : views) {
            List<Seen> own = view.stream()
                    .filter(seen -> intake.mentioned.containsKey(seen.id)
                            && intake.mentioned.get(seen.id).position().hasPlane())
                    .toList();
            for (int i = 2; i < own.size(); i++) {
                List<Seen> corners = List.of(own.get(0), own.get(i - 1), own.get(i));
                double measured = area(corners.stream().map(Seen::at).toList());
                double given = area(corners.stream()
                        .map(seen ->
                                requireNonNull(intake.mentioned.get(seen.id)).position())
                        .toList());
                if (Math.abs(measured) > 0.2 && Math.abs(Math.abs(given / measured) - 1) < 0.1) {
                    votes.merge(
                            requireNonNull(intake.mentioned.get(own.get(i).id)).origin(),
                            given * measured > 0 ? 4 : -1,
                            Integer::sum);
                }
            }
        }
        votes.values().removeIf(vote -> vote >= 0);
        votes.keySet().forEach(origin -> intake.say(new CoordinatesExchanged(origin.name())));
        intake.mentioned.values().stream()
                .filter(point -> votes.containsKey(point.origin()))
                .forEach(point -> point.with(point.position().swapped()));
    }

    private static double area(List<Position> corners) {
        Position a = corners.get(0);
        return ((corners.get(1).east() - a.east()) * (corners.get(2).north() - a.north())
                        - (corners.get(1).north() - a.north()) * (corners.get(2).east() - a.east()))
                / 2;
    }

    /** A height of exactly zero that the readings contradict stands for none. */
    private void removeZeroHeights(List<Seen> view) {
        List<Seen> raised = view.stream()
                .filter(seen -> seen.at.hasHeight() && given(seen.id).hasHeight())
                .sorted(Comparator.comparing(seen -> given(seen.id).height() == 0))
                .toList();
        for (Seen seen : raised) {
            Seen anchor = raised.get(0);
            if (!listed.containsKey(seen.id)
                    && given(seen.id).height() == 0
                    && Math.abs(given(anchor.id).height() + seen.at.height() - anchor.at.height()) > 0.1) {
                requireNonNull(intake.mentioned.get(seen.id)).values().remove("height");
            }
        }
    }
}
