package org.osnowa.core.approximation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.network.Angles;

/**
 * Points placed in one coordinate system. More are added by intersection, the best-checked point first, so that a wrong
 * reading is found out before other points are placed from it.
 */
final class Frame {
    private static final int ENOUGH_SUPPORT = 3;
    private static final int MOST_VOTES = 8;

    /** A misfit of this many tolerances counts as one wrong observation. */
    private static final double WRONG_MISFIT = 10;

    /** Which observations a frame can use, given how it was begun. */
    enum Kind {
        FULL,
        /** The frame was started from a direction, so its scale is unknown. */
        UNSCALED,
        /** The frame was started from distances, so it may be a mirror image. */
        MAYBE_MIRRORED
    }

    private record Proposal(int point, Intersection intersection, long arrival) {}

    private record Vote(double orientation, double weight, double tolerance) {}

    final Kind kind;
    final Map<Integer, Spot> spots = new LinkedHashMap<>();

    private final Sightings sightings;
    private final Map<Integer, Double> orientations = new HashMap<>();
    private final Map<Integer, Integer> timesOriented = new HashMap<>();
    private final Set<Integer> affected = new LinkedHashSet<>();
    private final Map<Integer, Proposal> latest = new HashMap<>();
    private final Queue<Proposal> proposals = new PriorityQueue<>(
            Comparator.comparingInt((Proposal proposal) -> -Math.min(ENOUGH_SUPPORT, proposal.intersection.support()))
                    .thenComparingLong(Proposal::arrival));
    private long arrivals;

    Frame(Sightings sightings, Kind kind) {
        this.sightings = sightings;
        this.kind = kind;
    }

    /** Declares that this frame's north is the grid's. */
    void fixNorth() {
        orientations.put(Sightings.NORTH, 0.0);
    }

    /** The azimuth that grid north has in this frame, once an observed azimuth has shown it. */
    @Nullable
    Double north() {
        return orientations.get(Sightings.NORTH);
    }

    void place(int point, Spot spot) {
        placeAll(Map.of(point, spot));
    }

    /** Adds the points that are not here yet. */
    void placeAll(Map<Integer, Spot> more) {
        List<Integer> added = new ArrayList<>(more.keySet());
        added.removeIf(spots::containsKey);
        more.forEach(spots::putIfAbsent);
        for (int point : added) {
            affected.addAll(sightings.lengths(point).keySet());
            for (Sightings.Bundle bundle : sightings.at(point)) {
                orient(bundle);
                affected.addAll(bundle.readings().keySet());
            }
            for (Sightings.Bundle bundle : sightings.towards(point)) {
                affected.add(bundle.station());
                orient(bundle);
            }
        }
    }

    /** Places every point that has only one possible position, until the test fails for a point just placed. */
    void grow(IntPredicate goOnAfter) {
        while (true) {
            for (int point : affected) {
                if (!spots.containsKey(point)) {
                    propose(point);
                }
            }
            affected.clear();
            Proposal next = proposals.poll();
            if (next == null) {
                return;
            }
            if (latest.remove(next.point, next) && !spots.containsKey(next.point)) {
                place(next.point, next.intersection.spot());
                if (!goOnAfter.test(next.point)) {
                    return;
                }
            }
        }
    }

    private void propose(int point) {
        Proposal earlier = latest.remove(point);
        Intersection.of(loci(point)).filter(Intersection::isDecided).ifPresent(intersection -> {
            var proposal = new Proposal(point, intersection, earlier == null ? arrivals++ : earlier.arrival);
            latest.put(point, proposal);
            proposals.add(proposal);
        });
    }

    /** The loci on which a point must lie, according to its observations to and from the placed points. */
    List<Locus> loci(int point) {
        List<Locus> loci = new ArrayList<>();
        if (kind != Kind.MAYBE_MIRRORED) {
            for (Sightings.Bundle bundle : sightings.towards(point)) {
                Spot station = spots.get(bundle.station());
                Double orientation = orientations.get(bundle.orientation());
                if (station != null && orientation != null) {
                    double reading = requireNonNull(bundle.readings().get(point));
                    loci.add(new Locus.Ray(station, orientation + reading));
                }
            }
            sightings.at(point).forEach(bundle -> addResection(bundle, loci));
        }
        if (kind != Kind.UNSCALED) {
            // Only the first few loci are intersected, so distances alternate with directions.
            int at = Math.min(1, loci.size());
            for (Map.Entry<Integer, Double> length : sightings.lengths(point).entrySet()) {
                Spot other = spots.get(length.getKey());
                if (other != null) {
                    loci.add(at, new Locus.Range(other, length.getValue()));
                    at = Math.min(at + 2, loci.size());
                }
            }
        }
        return loci;
    }

    private void addResection(Sightings.Bundle bundle, List<Locus> loci) {
        List<Map.Entry<Integer, Double>> seen = placedTargets(bundle);
        Double orientation = orientations.get(bundle.orientation());
        for (int i = 0; i < seen.size(); i++) {
            Spot target = spot(seen.get(i).getKey());
            double reading = seen.get(i).getValue();
            Map.Entry<Integer, Double> next = seen.get((i + 1) % seen.size());
            if (orientation != null) {
                loci.add(new Locus.Ray(target, orientation + reading + Math.PI));
            } else if ((i + 1 < seen.size() || seen.size() > 3) && target.distance(spot(next.getKey())) > 1e-6) {
                loci.add(new Locus.Arc(target, spot(next.getKey()), next.getValue() - reading));
            }
        }
    }

    private List<Map.Entry<Integer, Double>> placedTargets(Sightings.Bundle bundle) {
        return bundle.readings().entrySet().stream()
                .filter(reading -> spots.containsKey(reading.getKey()))
                .limit(MOST_VOTES)
                .toList();
    }

    private void orient(Sightings.Bundle bundle) {
        boolean oriented = orientations.containsKey(bundle.orientation());
        if (kind == Kind.MAYBE_MIRRORED
                || !spots.containsKey(bundle.station())
                || (oriented
                        && (bundle.orientation() == Sightings.NORTH
                                || timesOriented.merge(bundle.orientation(), 1, Integer::sum) > MOST_VOTES))) {
            return;
        }
        double orientation = agreedOrientation(bundle);
        if (!Double.isNaN(orientation)) {
            orientations.put(bundle.orientation(), orientation);
            if (!oriented) {
                affected.addAll(bundle.readings().keySet());
            }
        }
    }

    /**
     * The orientation that most targets agree on. A target that sights back has the most weight, because errors of
     * position do not affect a reciprocal pair.
     */
    private double agreedOrientation(Sightings.Bundle bundle) {
        Spot station = spot(bundle.station());
        List<Vote> votes = new ArrayList<>();
        for (Map.Entry<Integer, Double> reading : placedTargets(bundle)) {
            Spot target = spot(reading.getKey());
            double length = station.distance(target);
            double tolerance = Locus.angularTolerance(length);
            var vote = new Vote(station.azimuthTo(target) - reading.getValue(), length + 1e-9, tolerance);
            for (Sightings.Bundle back : sightings.at(reading.getKey())) {
                Double orientation = orientations.get(back.orientation());
                Double backReading = back.readings().get(bundle.station());
                if (orientation != null && backReading != null) {
                    vote = new Vote(orientation + backReading + Math.PI - reading.getValue(), 1e9, tolerance);
                }
            }
            votes.add(vote);
        }
        double best = Double.NaN;
        double mostSupport = 0;
        for (Vote candidate : votes) {
            int count = 0;
            double weight = 0;
            double offset = 0;
            for (Vote vote : votes) {
                double gap = Angles.wrap(vote.orientation - candidate.orientation);
                if (Math.abs(gap) < WRONG_MISFIT * Math.max(vote.tolerance, candidate.tolerance)) {
                    count++;
                    weight += vote.weight;
                    offset += vote.weight * gap;
                }
            }
            double support = count + weight / (weight + 1e3);
            if (support > mostSupport) {
                mostSupport = support;
                best = candidate.orientation + offset / weight;
            }
        }
        return best;
    }

    /** About how many observations among the placed points disagree with them. */
    double disagreement() {
        double count = 0;
        for (Map.Entry<Integer, Spot> placed : spots.entrySet()) {
            for (Locus locus : loci(placed.getKey())) {
                count += Math.min(1, Math.pow(locus.misfit(placed.getValue()) / WRONG_MISFIT, 2)) / 2;
            }
        }
        return count;
    }

    /** The placed points that are also among some others. */
    List<Integer> commonWith(Map<Integer, Spot> others) {
        return spots.keySet().stream().filter(others::containsKey).toList();
    }

    Spot spot(int point) {
        return requireNonNull(spots.get(point));
    }
}
