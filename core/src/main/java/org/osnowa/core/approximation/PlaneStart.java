package org.osnowa.core.approximation;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.osnowa.core.network.Angles;
import org.osnowa.core.statistics.Samples;

/**
 * One attempt at plane coordinates. Points are placed by intersection from the known ones. Where that stops, a local
 * frame is built up from one observation and fitted onto the placed points. Any point that is still left is guessed,
 * and listed.
 */
final class PlaneStart {
    private static final int ENOUGH_COMMON = 4;
    private static final double USUAL_SIGHT = 100;

    final Frame grid;
    final List<Integer> guessed = new ArrayList<>();

    private final Sightings sightings;
    private final Map<Integer, Spot> hints;
    private final Random random;
    private final List<Integer> wanted;
    private final List<Frame> unjoined = new ArrayList<>();

    /**
     * Places the wanted points.
     *
     * @param hints doubtful coordinates, used only where the observations leave a choice
     * @param afresh whether to start with local frames at random points, and not from the known points
     */
    PlaneStart(
            Sightings sightings,
            List<Integer> wanted,
            Map<Integer, Spot> known,
            Map<Integer, Spot> hints,
            Random random,
            boolean afresh) {
        this.sightings = sightings;
        this.hints = hints;
        this.random = random;
        this.wanted = new ArrayList<>(wanted);
        grid = newGrid(known);
        if (afresh) {
            Collections.shuffle(this.wanted, random);
        } else {
            grid.grow(point -> true);
        }
        for (Frame.Kind kind : Frame.Kind.values()) {
            growLocalFrames(kind, afresh);
        }
        grid.grow(point -> true);
        if (grid.spots.size() < 2 && !unjoined.isEmpty()) {
            adoptLargest();
        }
        this.wanted.removeIf(grid.spots::containsKey);
        while (!this.wanted.isEmpty()) {
            if (!joinAny()) {
                guess();
            }
            grid.grow(point -> true);
            this.wanted.removeIf(grid.spots::containsKey);
        }
    }

    private Frame newGrid(Map<Integer, Spot> spots) {
        var frame = new Frame(sightings, Frame.Kind.FULL);
        frame.fixNorth();
        frame.placeAll(spots);
        return frame;
    }

    private void growLocalFrames(Frame.Kind kind, boolean whole) {
        Set<Integer> tried = new HashSet<>();
        for (int point : wanted) {
            if (grid.spots.containsKey(point) || tried.contains(point)) {
                continue;
            }
            startFrame(point, kind).ifPresent(frame -> {
                var common = new AtomicInteger();
                frame.grow(
                        placed -> whole || !grid.spots.containsKey(placed) || common.incrementAndGet() < ENOUGH_COMMON);
                tried.addAll(frame.spots.keySet());
                if (join(frame)) {
                    grid.grow(placed -> true);
                } else {
                    unjoined.add(frame);
                }
            });
        }
    }

    private Optional<Frame> startFrame(int point, Frame.Kind kind) {
        Map<Integer, Double> lengths = sightings.lengths(point);
        var frame = new Frame(sightings, kind);
        frame.place(point, Spot.ORIGIN);
        if (kind == Frame.Kind.MAYBE_MIRRORED) {
            return startTriangle(frame, lengths);
        }
        for (Sightings.Bundle bundle : sightings.at(point)) {
            for (Map.Entry<Integer, Double> reading : bundle.readings().entrySet()) {
                int target = reading.getKey();
                boolean seenBack = sightings.at(target).stream()
                        .anyMatch(back -> back.readings().containsKey(point));
                if (kind == Frame.Kind.FULL ? lengths.containsKey(target) : seenBack) {
                    frame.place(target, Spot.polar(reading.getValue(), lengths.getOrDefault(target, USUAL_SIGHT)));
                    return Optional.of(frame);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Frame> startTriangle(Frame frame, Map<Integer, Double> lengths) {
        for (Map.Entry<Integer, Double> base : lengths.entrySet()) {
            for (Map.Entry<Integer, Double> side :
                    sightings.lengths(base.getKey()).entrySet()) {
                Double third = lengths.get(side.getKey());
                double a = side.getValue();
                double b = base.getValue();
                double cosine = third == null ? 1 : (b * b + third * third - a * a) / (2 * b * third);
                if (third != null && Math.abs(cosine) < 0.99) {
                    frame.place(base.getKey(), Spot.polar(0, b));
                    frame.place(side.getKey(), Spot.polar(Math.acos(cosine), third));
                    return Optional.of(frame);
                }
            }
        }
        return Optional.empty();
    }

    private boolean joinAny() {
        unjoined.removeIf(frame -> grid.spots.keySet().containsAll(frame.spots.keySet()));
        return unjoined.stream().anyMatch(this::join);
    }

    /** Fits a local frame onto the grid, if their common points leave no choice. */
    private boolean join(Frame frame) {
        Optional<Placement> placement = Placement.fit(frame, grid.spots, false);
        if (placement.isPresent() && frame.kind == Frame.Kind.MAYBE_MIRRORED) {
            Placement mirrored = Placement.fit(frame, grid.spots, true).orElseThrow();
            double advantage = disagreement(frame, placement.get()) - disagreement(frame, mirrored);
            placement =
                    Math.abs(advantage) < 0.1 ? Optional.empty() : advantage > 0 ? Optional.of(mirrored) : placement;
        } else if (placement.isEmpty() && frame.kind == Frame.Kind.FULL && frame.north() != null) {
            placement = commonPoint(frame).map(point -> attachedAt(frame, point, false, 0));
        }
        placement.ifPresent(chosen -> grid.placeAll(chosen.apply(frame)));
        return placement.isPresent();
    }

    private double disagreement(Frame frame, Placement placement) {
        Map<Integer, Spot> both = placement.apply(frame);
        both.putAll(grid.spots);
        return newGrid(both).disagreement();
    }

    private Optional<Integer> commonPoint(Frame frame) {
        return frame.spots.keySet().stream().filter(grid.spots::containsKey).findFirst();
    }

    /** Attaches a frame at one point, turned by its observed azimuths or else by the given angle. */
    private Placement attachedAt(Frame frame, int commonPoint, boolean mirrored, double otherwise) {
        Double north = frame.north();
        Spot at = grid.spots.getOrDefault(commonPoint, hints.getOrDefault(commonPoint, Spot.ORIGIN));
        return new Placement(mirrored, frame.spot(commonPoint), Spot.polar(north == null ? otherwise : -north, 1), at);
    }

    /** Fewer than two known points do not orient the grid, so it takes the orientation of the largest local frame. */
    private void adoptLargest() {
        Optional<Frame> largest = unjoined.stream()
                .filter(frame -> grid.spots.isEmpty() || commonPoint(frame).isPresent())
                .max(comparingInt(frame -> frame.spots.size()));
        largest.ifPresent(frame -> {
            int commonPoint =
                    commonPoint(frame).orElse(frame.spots.keySet().iterator().next());
            List<Placement> placements = new ArrayList<>();
            for (boolean mirrored : frame.kind == Frame.Kind.MAYBE_MIRRORED ? List.of(false, true) : List.of(false)) {
                Placement plain = attachedAt(frame, commonPoint, mirrored, 0);
                Spot factor = Placement.fit(frame, hints, mirrored)
                        .filter(fit -> frame.north() == null)
                        .orElse(plain)
                        .factor();
                placements.add(new Placement(mirrored, plain.from(), factor.times(scaleOf(frame, factor)), plain.to()));
            }
            Placement best = Collections.min(placements, comparingDouble(placement -> cost(frame, placement)));
            grid.placeAll(best.apply(frame));
            grid.grow(point -> true);
        });
    }

    private double scaleOf(Frame frame, Spot factor) {
        List<Double> ratios = new ArrayList<>();
        frame.spots.forEach((point, spot) -> sightings.lengths(point).forEach((other, length) -> {
            if (frame.spots.containsKey(other)) {
                ratios.add(length / spot.distance(frame.spot(other)) / factor.length());
            }
        }));
        return ratios.isEmpty() ? 1 : Samples.median(ratios);
    }

    /** How badly a placement fits the observations and, with less weight, the hints. */
    private double cost(Frame frame, Placement placement) {
        DoubleStream fromHints = placement.misfits(frame, hints, frame.commonWith(hints));
        return disagreement(frame, placement) + 0.1 * fromHints.average().orElse(0);
    }

    /** Places the point that has the most loci: near its hint, at one of its possible spots, or else at random. */
    private void guess() {
        int point = Collections.max(
                wanted, comparingInt(candidate -> grid.loci(candidate).size()));
        List<Locus> loci = grid.loci(point);
        List<Spot> choices = new ArrayList<>();
        Intersection.of(loci).ifPresent(intersection -> {
            choices.add(intersection.spot());
            choices.addAll(intersection.rivals());
        });
        Spot hint = hints.get(point);
        if (hint != null) {
            grid.place(point, choices.isEmpty() ? hint : Collections.min(choices, comparingDouble(hint::distance)));
        } else {
            guessed.add(point);
            grid.place(point, choices.isEmpty() ? anywhereOn(loci) : oneOf(choices));
        }
    }

    /** Prefers the spot that is farthest from the placed points, because networks seldom fold back on themselves. */
    private Spot oneOf(List<Spot> choices) {
        return random.nextBoolean()
                ? choices.get(random.nextInt(choices.size()))
                : Collections.max(choices, comparingDouble(this::remoteness));
    }

    private double remoteness(Spot spot) {
        return grid.spots.values().stream()
                .mapToDouble(other -> -1 / (1 + spot.distance(other)))
                .sum();
    }

    private Spot anywhereOn(List<Locus> loci) {
        List<Spot> placed = List.copyOf(grid.spots.values());
        Spot near = placed.isEmpty() ? Spot.ORIGIN : placed.get(random.nextInt(placed.size()));
        double extent = placed.stream().mapToDouble(near::distance).max().orElse(0);
        double reach = (extent > 0 ? extent : USUAL_SIGHT) * (0.05 + random.nextDouble());
        double azimuth = Angles.TURN * random.nextDouble();
        for (Locus locus : loci) {
            if (locus instanceof Locus.Ray ray) {
                return ray.anchor().plus(Spot.polar(ray.azimuth(), reach));
            }
            if (locus instanceof Locus.Range range) {
                return range.anchor().plus(Spot.polar(azimuth, range.distance()));
            }
        }
        return near.plus(Spot.polar(azimuth, reach));
    }
}
