package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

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
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.app.importer.SetupView.Seen;
import org.osnowa.app.intake.ImportCodes.CoordinatesMisfit;
import org.osnowa.app.intake.ImportCodes.CoordinatesPlaceholder;
import org.osnowa.app.intake.ImportCodes.OrientedByCircle;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.MentionedPoints;
import org.osnowa.core.network.Position;
import org.osnowa.process.schema.InputLayers;

/**
 * Checks the instruments' coordinates against the readings, and drops those that do not fit. A station is often given
 * arbitrary numbers, or those of another grid than the control, and these would mislead the adjustment.
 */
final class Placeholders {
    /** Each point of a set-up is compared with this many of the others. */
    private static final int MOST_COMPARISONS = 12;

    /** A typed point outweighs any number of computed ones. */
    private static final long TYPED_WEIGHT = 10_000_000;

    private record Clash(String one, String other, double measured, double given) {}

    private final Intake intake;
    private final MentionedPoints mentioned;
    private final Map<String, Position> listed;
    private final List<SetupView> views;
    private final Set<String> stations = new LinkedHashSet<>();
    private final IdGroups agreeing = new IdGroups();

    /** @param listed the coordinates that lists give, which are never doubted here */
    Placeholders(Intake intake, Map<String, Position> listed) {
        this.intake = intake;
        this.listed = listed;
        mentioned = intake.mentioned;
        views = SetupView.of(intake.rows(InputLayers.OBSERVATIONS));
        views.forEach(view -> stations.add(view.station()));
    }

    private Position given(String id) {
        Position known = listed.getOrDefault(id, Position.UNKNOWN);
        return known.hasPlane() || !mentioned.contains(id) ? known : mentioned.position(id);
    }

    private boolean isListed(String id) {
        return listed.getOrDefault(id, Position.UNKNOWN).hasPlane();
    }

    private List<Seen> placed(SetupView view) {
        // A target with coordinates in several places is an id that was used twice, so it is no evidence.
        return view.points().stream()
                .filter(seen -> given(seen.id()).hasPlane()
                        && (isListed(seen.id())
                                || stations.contains(seen.id())
                                || !mentioned.inSeveralPlaces().contains(seen.id())))
                .sorted(Comparator.comparing(seen -> !isListed(seen.id())))
                .toList();
    }

    /** Joins the points whose distance agrees with the readings, and returns the pairs that are far off. */
    private List<Clash> compareDistances() {
        List<Clash> clashes = new ArrayList<>();
        for (SetupView view : views) {
            List<Seen> placed = placed(view);
            for (int i = 0; i < placed.size(); i++) {
                Seen seen = placed.get(i);
                for (Seen other : placed.subList(0, Math.min(i, MOST_COMPARISONS))) {
                    double measured = other.at().planeDistance(seen.at());
                    double given = given(other.id()).planeDistance(given(seen.id()));
                    if (Math.abs(measured - given) < 0.3 + 2e-3 * measured) {
                        agreeing.join(other.id(), seen.id());
                    } else if (Math.abs(measured - given) > Math.max(2, measured / 5)) {
                        clashes.add(new Clash(other.id(), seen.id(), measured, given));
                    }
                }
            }
        }
        return clashes;
    }

    void remove() {
        MirroredCoordinates.exchange(intake, views);
        Set<String> dropped = misfitting(compareDistances());
        List<String> foreign = inAnotherGrid();
        dropped.addAll(foreign);
        Set<String> withStation = stations.stream().map(agreeing::leader).collect(Collectors.toSet());
        Set<Position> shared = sharedByStations();
        mentioned.forgetOtherPlaces(id -> isListed(id)
                || dropped.contains(id)
                || mentioned.otherPlaces(id).allMatch(at -> shared.contains(flat(at))));
        // Arbitrary coordinates begin at a station, and pass on to what it measures. Any others that do not fit are a
        // mistake.
        Predicate<String> wrong = id -> !withStation.contains(agreeing.leader(id)) && !foreign.contains(id);
        intake.sayOfPoints(dropped.stream().filter(wrong).toList(), CoordinatesMisfit::new);
        intake.sayOfPoints(
                dropped.stream().filter(wrong.negate()).toList(),
                ids -> new CoordinatesPlaceholder(ids, !shared.isEmpty()));
        dropped.forEach(mentioned::dropCoordinates);
        views.forEach(this::removeZeroHeights);
        orientByTheCircle();
    }

    /** If only one station has coordinates, nothing orients a free network. Its circle's zero is then taken for north. */
    private void orientByTheCircle() {
        List<String> placed = intake.observedIds().stream()
                .filter(id -> given(id).hasPlane())
                .limit(2)
                .toList();
        if (placed.size() != 1 || isListed(placed.get(0))) {
            return;
        }
        List<SetupView> fromStation = views.stream()
                .filter(view -> view.station().equals(placed.get(0)))
                .toList();
        if (fromStation.stream().anyMatch(view -> view.points().size() > 1)) {
            intake.sayOfPoints(placed, OrientedByCircle::new);
            Position station = given(placed.get(0));
            for (Seen seen : fromStation.get(0).points()) {
                mentioned
                        .get(seen.id())
                        .with(EAST, station.east() + seen.at().east())
                        .with(NORTH, station.north() + seen.at().north());
            }
        }
    }

    private static Position flat(Position at) {
        return at.withHeight(0);
    }

    private Set<Position> sharedByStations() {
        Set<Position> once = new HashSet<>();
        return stations.stream()
                .flatMap(id -> Stream.concat(Stream.of(mentioned.position(id)), mentioned.otherPlaces(id))
                        .filter(Position::hasPlane)
                        .map(Placeholders::flat)
                        .distinct())
                .filter(at -> !once.add(at))
                .collect(Collectors.toSet());
    }

    /**
     * Returns the points whose coordinates must be dropped. Points that agree form a group. Of two groups that clash,
     * the one with listed points stays, or else the one with more typed points, or else the larger.
     */
    private Set<String> misfitting(List<Clash> clashes) {
        Map<String, List<String>> groups = Stream.concat(listed.keySet().stream(), mentioned.byId().keySet().stream())
                .distinct()
                .collect(Collectors.groupingBy(agreeing::leader, LinkedHashMap::new, Collectors.toList()));
        Map<String, Long> weights = new HashMap<>();
        groups.forEach((leader, members) -> weights.put(leader, weight(members)));
        ToLongFunction<String> weight = id -> weights.getOrDefault(agreeing.leader(id), 0L);
        Set<String> lost = new LinkedHashSet<>();
        clashes.sort(Comparator.comparingLong(
                clash -> -Math.max(weight.applyAsLong(clash.one), weight.applyAsLong(clash.other))));
        for (Clash clash : clashes) {
            long one = weight.applyAsLong(clash.one);
            long other = weight.applyAsLong(clash.other);
            // If the misfit is under 100 m, the larger group stays, because one typed point is more likely to be wrong.
            boolean near = Math.abs(clash.given - clash.measured) < 100 && Math.max(one, other) < Long.MAX_VALUE;
            boolean otherWins = near ? sizeFirst(other) > sizeFirst(one) : other > one;
            String winner = agreeing.leader(otherWins ? clash.other : clash.one);
            String loser = agreeing.leader(otherWins ? clash.one : clash.other);
            // A moderate misfit between two typed points may be a wrong id, which the adjustment judges better.
            boolean undecided =
                    one == other && !stations.contains(loser) && clash.given > 0 && clash.given < 10 * clash.measured;
            if (!winner.equals(loser)
                    && !lost.contains(winner)
                    && !undecided
                    && Math.min(one, other) < Long.MAX_VALUE) {
                lost.add(loser);
            }
        }
        return lost.stream()
                .flatMap(leader -> groups.getOrDefault(leader, List.of()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private long weight(List<String> group) {
        long typed = group.stream()
                .filter(id -> mentioned.isKeyed(id) && !stations.contains(id))
                .count();
        return group.stream().anyMatch(this::isListed) ? Long.MAX_VALUE : TYPED_WEIGHT * typed + group.size();
    }

    /** Changes a weight so that the size of its group counts before the typed points. */
    private static long sizeFirst(long weight) {
        return weight % TYPED_WEIGHT * TYPED_WEIGHT + weight / TYPED_WEIGHT;
    }

    /** If an instrument has all the listed points somewhere else, it worked in another grid. This returns its other points. */
    private List<String> inAnotherGrid() {
        Map<String, Boolean> foreign = new HashMap<>();
        mentioned.byId().forEach((id, point) -> {
            if (isListed(id) && point.position().hasPlane()) {
                foreign.merge(point.file(), point.position().planeDistance(given(id)) > 2, Boolean::logicalAnd);
            }
        });
        Set<String> confirmed = listed.keySet().stream()
                .filter(this::isListed)
                .map(agreeing::leader)
                .collect(Collectors.toSet());
        return mentioned.byId().keySet().stream()
                .filter(id -> foreign.getOrDefault(mentioned.get(id).file(), false)
                        && mentioned.position(id).hasPlane()
                        && !confirmed.contains(agreeing.leader(id)))
                .toList();
    }

    /** A height of exactly zero that the readings contradict stands for none. */
    private void removeZeroHeights(SetupView view) {
        List<Seen> withHeight = view.points().stream()
                .filter(seen -> seen.at().hasHeight() && given(seen.id()).hasHeight())
                .sorted(Comparator.comparing(seen -> given(seen.id()).height() == 0))
                .toList();
        for (Seen seen : withHeight) {
            Seen anchor = withHeight.get(0);
            double measured = given(anchor.id()).height()
                    + seen.at().height()
                    - anchor.at().height();
            if (!listed.containsKey(seen.id()) && given(seen.id()).height() == 0 && Math.abs(measured) > 0.1) {
                mentioned.get(seen.id()).without(HEIGHT);
            }
        }
    }
}
