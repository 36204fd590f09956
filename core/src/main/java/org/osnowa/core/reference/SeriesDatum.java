package org.osnowa.core.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.congruence.ApparentDisplacements;
import org.osnowa.core.congruence.DisplacementCodes.NoStableGroup;
import org.osnowa.core.congruence.DisplacementCodes.TooFewReferences;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.congruence.StableGroupChoice;
import org.osnowa.core.datum.DatumChange;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.motion.PointMotion;
import org.osnowa.core.motion.Shape;
import org.osnowa.core.network.Axis;

/**
 * Chooses the points that carry one part's datum through a whole series. It starts with all candidates. The clearest
 * movement among them divides the epochs in two, and only the largest group that kept its shape between the two means
 * stays in the datum. That is repeated until no movement is left. Leaving out only the worst point would fail where
 * several move together.
 */
public final class SeriesDatum {
    public final Part part;

    /** The epochs that no stable group ties to the others, and why. */
    final Map<Integer, Statement> setAside = new TreeMap<>();

    /** The searches for a stable group that removed points, with their rivals. */
    final List<StableGroup.Search> searches = new ArrayList<>();

    private final Series series;
    private final List<String> ids;
    private final Tracks raw;

    /** For each point, this holds the epochs in which it carries the datum. */
    private BitSet[] carrying;

    /** The candidates, fitted on those that carry the datum. */
    private Tracks placed;

    private @Nullable ReferenceMovement failure;

    SeriesDatum(Series series, Part part) {
        this.series = series;
        this.part = part;
        ids = series.candidates(part);
        raw = Tracks.of(series, series.epochs, ids);
        carrying = IntStream.range(0, ids.size()).mapToObj(this::observed).toArray(BitSet[]::new);
        placed = overlay();
        if (series.indices().filter(epoch -> placed.has(epoch, part)).count() < 2) {
            throw isGiven()
                    ? DatumChange.tooFew(ids, series.epochs.get(0).motions())
                    : new UnsolvableException(new TooFewReferences(part, PointIds.of(ids)));
        }
        if (isGiven()) {
            failure = movements().stream()
                    .filter(movement -> movement.change().shape() != Shape.EXCURSION && isBeyondDoubt(movement))
                    .max(ReferenceMovement.CLEARER)
                    .orElse(null);
        } else {
            StableGroupChoice.requireAtMost(ids.size(), StableGroupChoice.MOST_CANDIDATES);
            if (removeMovers() && readmit()) {
                removeMovers();
            }
        }
        for (int epoch = 0; epoch < series.size(); epoch++) {
            if (series.epochs.get(epoch).has(part) && !placed.has(epoch, part)) {
                setAside.putIfAbsent(epoch, new TooFewReferences(part, PointIds.of(in(epoch))));
            }
        }
    }

    public boolean isGiven() {
        return series.settings.stable().contains(ids.get(0));
    }

    /** The movement that remains, if the datum points did not keep their shape and no smaller group does. */
    public Optional<ReferenceMovement> failure() {
        return Optional.ofNullable(failure);
    }

    /** The points that carry the datum in an epoch. */
    public Set<String> in(int epoch) {
        return IntStream.range(0, ids.size())
                .filter(point -> carries(point, epoch))
                .mapToObj(ids::get)
                .collect(Collectors.toSet());
    }

    private boolean carries(int point, int epoch) {
        return carrying[point].get(epoch) && !setAside.containsKey(epoch);
    }

    private BitSet observed(int point) {
        var epochs = new BitSet();
        series.indices()
                .filter(epoch -> part.isIn(raw.fields().get(epoch), point))
                .forEach(epochs::set);
        return epochs;
    }

    private Tracks overlay() {
        return raw.laidOver(part, (epoch, i) -> carries(i / 3, epoch));
    }

    /** Returns the level of one test of one point, so that all of them together keep to the job's level. */
    private double level(int points) {
        return series.level() / (2 * points * part.separately().size());
    }

    /** Doubting a whole epoch or series takes as much evidence as calling one point moved. */
    private boolean isBeyondDoubt(ReferenceMovement movement) {
        return movement.chance() < level(Math.max(10, series.points.size()));
    }

    private List<ReferenceMovement> movements() {
        List<ReferenceMovement> movements = new ArrayList<>();
        for (int point = 0; point < ids.size(); point++) {
            int index = point;
            for (Part coordinates : part.separately()) {
                placed.track(point, coordinates, epoch -> carries(index, epoch))
                        .flatMap(track -> ReferenceMovement.in(index, series.model.fit(track)))
                        .ifPresent(movements::add);
            }
        }
        return movements;
    }

    /** Removes the points that moved from the datum, the clearest first. Returns whether it removed any. */
    private boolean removeMovers() {
        failure = null;
        int rounds = 0;
        while (true) {
            List<ReferenceMovement> movements = movements().stream()
                    .filter(movement -> movement.chance() < level(ids.size()))
                    .sorted(ReferenceMovement.CLEARER.reversed())
                    .toList();
            if (movements.isEmpty()) {
                return rounds > 0;
            }
            ReferenceMovement clearest = movements.get(0);
            if (!removeFromDatum(clearest)) {
                failure = isBeyondDoubt(clearest) ? clearest : null;
                return rounds > 0;
            }
            rounds++;
            if (clearest.change().shape() == Shape.EXCURSION) {
                removeOtherExcursions(movements);
            }
            placed = overlay();
        }
    }

    /** A long log has many slips. They do not disturb each other, so all the clearest are removed in one round. */
    private void removeOtherExcursions(List<ReferenceMovement> movements) {
        Set<Integer> done = new HashSet<>(Set.of(movements.get(0).oddEpoch().orElseThrow()));
        movements.stream()
                .filter(movement -> movement.change().shape() == Shape.EXCURSION)
                .flatMap(movement ->
                        movement.excursionsAbove(movements.get(0).change().statistic() / 4))
                .filter(this::isBeyondDoubt)
                .forEach(slip -> {
                    if (done.add(slip.oddEpoch().orElseThrow())) {
                        removeFromDatum(slip);
                    }
                });
    }

    /**
     * Removes the points that share a movement from the datum, or else sets its epoch aside. False if neither can be
     * done.
     */
    private boolean removeFromDatum(ReferenceMovement movement) {
        List<String> removed = notCongruent(movement);
        IntPredicate affected = movement.affected();
        for (String id : removed) {
            series.indices().filter(affected).forEach(carrying[ids.indexOf(id)]::clear);
        }
        if (removed.isEmpty() && movement.oddEpoch().isPresent() && isBeyondDoubt(movement)) {
            int epoch = movement.oddEpoch().getAsInt();
            setAside.put(epoch, new NoStableGroup(part, PointIds.of(in(epoch)), Method.CONGRUENCE));
            return true;
        }
        return !removed.isEmpty();
    }

    /** The mean of the datum points over some epochs, of those marks that they have in one epoch. */
    private Epoch mean(List<Integer> epochs, int centre) {
        List<PointField> fields = new ArrayList<>();
        for (int epoch : epochs) {
            IntPredicate kept = point -> carries(point, epoch) && raw.mark(point, epoch) == raw.mark(point, centre);
            fields.add(placed.fields().get(epoch).keeping(i -> part.has(Axis.at(i)) && kept.test(i / 3)));
        }
        return series.epochs.get(centre).of(PointField.mean(fields));
    }

    /** The datum points outside the largest group that kept its shape across a movement; empty if no group did. */
    private List<String> notCongruent(ReferenceMovement movement) {
        List<List<Integer>> sides = movement.sides();
        int centre = sides.get(1).get(0);
        List<Epoch> means = sides.stream().map(side -> mean(side, centre)).toList();
        // The level is strict, because the movement was the clearest of many.
        var strict = DisplacementSettings.searching(Method.CONGRUENCE, 1 - series.level() / 10, Set.of());
        ApparentDisplacements apparent = ApparentDisplacements.between(means.get(0), means.get(1), strict);
        Function<Predicate<String>, StableGroup> largestGroup = eligible ->
                new StableGroupChoice(apparent, part, series.test(part), strict, eligible, Findings.IGNORED).choose();
        String suspect = ids.get(movement.point());
        try {
            StableGroup group = largestGroup.apply(id -> true);
            if (group.ids().size() == group.candidates().size()) {
                group = largestGroup.apply(id -> !id.equals(suspect));
            } else if (movement.change().shape() != Shape.EXCURSION) {
                searches.add(group.search());
            }
            List<String> held = group.ids();
            return Double.isNaN(group.statistic())
                    ? List.of()
                    : apparent.before().ids().stream()
                            .filter(id -> !held.contains(id))
                            .toList();
        } catch (UnsolvableException noGroup) {
            return List.of();
        }
    }

    /**
     * Tests the removed points again, now that the datum is clean. A point at rest is used throughout, one that jumped
     * is used up to the jump, and one that drifts is never used. Returns whether that changed anything.
     */
    private boolean readmit() {
        BitSet[] before = carrying;
        carrying = IntStream.range(0, ids.size())
                .mapToObj(point -> before[point].equals(observed(point)) ? before[point] : epochsAtRest(point))
                .toArray(BitSet[]::new);
        Tracks after = overlay();
        if (series.indices().anyMatch(epoch -> placed.has(epoch, part) && !after.has(epoch, part))) {
            carrying = before;
        } else {
            placed = after;
        }
        return !Arrays.equals(before, carrying);
    }

    private BitSet epochsAtRest(int point) {
        BitSet epochs = observed(point);
        for (Part each : part.separately()) {
            placed.track(point, each)
                    .map(track -> series.model.fit(track).withoutSlips(level(ids.size())))
                    .ifPresent(cleaned -> {
                        cleaned.slips().forEach(slip -> epochs.clear(slip.epoch()));
                        if (cleaned.chance() < 2 * level(ids.size())) {
                            PointMotion.Course course = cleaned.course(true);
                            epochs.clear(course.beganWithStep() ? course.since() : 0, series.size());
                        }
                    });
        }
        return epochs;
    }
}
