package org.osnowa.core.approximation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The spot that most of a point's loci agree on.
 *
 * @param support how many loci confirm it beyond the two that make it, less those that contradict it
 * @param rivals other spots that fit as well
 * @param sharp false where the loci cross at too small an angle to fix the spot
 */
record Intersection(Spot spot, int support, List<Spot> rivals, boolean sharp) {
    private static final int MOST_CROSSED = 8;

    /** A misfit of up to this many tolerances counts as agreement. */
    private static final double AGREES = 5;

    /** Spots whose costs differ by less than this cannot be told apart. */
    private static final double COST_MARGIN = 1;

    private static final double DIFFERENCE_STEP = 1e-4;

    private record Candidate(Spot spot, double cost) {}

    boolean isDecided() {
        return sharp && rivals.isEmpty();
    }

    static Optional<Intersection> of(List<Locus> loci) {
        List<Candidate> candidates = candidates(loci);
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Candidate best = Collections.min(candidates, Comparator.comparingDouble(Candidate::cost));
        List<Spot> rivals = candidates.stream()
                .filter(other -> other.cost < best.cost + COST_MARGIN && isSeparate(loci, best.spot, other.spot))
                .map(Candidate::spot)
                .toList();
        return Optional.of(refine(loci, best.spot, rivals));
    }

    private static List<Candidate> candidates(List<Locus> loci) {
        List<Curve> curves = loci.stream().limit(MOST_CROSSED).map(Locus::curve).toList();
        boolean oneSided = loci.size() > 4 && !loci.stream().allMatch(Locus.Range.class::isInstance);
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 1; i < curves.size(); i++) {
            for (int j = 0; j < i; j++) {
                for (Spot spot : Curve.crossings(curves.get(i), curves.get(j))) {
                    // A crossing may lie behind a ray's start, or on the wrong part of an arc's circle.
                    if (isPossible(loci.get(i), spot) && isPossible(loci.get(j), spot)) {
                        var candidate = new Candidate(spot, cost(loci, spot));
                        if (oneSided && candidate.cost < COST_MARGIN) {
                            return List.of(candidate);
                        }
                        candidates.add(candidate);
                    }
                }
            }
        }
        return List.copyOf(candidates);
    }

    private static boolean isPossible(Locus locus, Spot spot) {
        return spot.distance(locus.anchor()) > 1e-3
                && !(locus instanceof Locus.Arc arc && spot.distance(arc.other()) < 1e-3)
                && Math.abs(locus.misfit(spot)) < 10 * AGREES;
    }

    /** The cost grows so slowly with the misfit that one wrong locus cannot outweigh two good ones. */
    private static double cost(List<Locus> loci, Spot spot) {
        double cost = 0;
        for (Locus locus : loci) {
            double misfit = locus.misfit(spot);
            cost += Math.min(10, Math.log1p(misfit * misfit));
        }
        return cost;
    }

    /** Two spots are separate solutions if the loci rule out the place between them, or if they lie far apart. */
    private static boolean isSeparate(List<Locus> loci, Spot first, Spot second) {
        double apart = first.distance(second);
        double reach = first.distance(loci.get(0).anchor());
        return apart > 0.2 * reach
                || (apart > 0.01 * reach
                        && cost(loci, first.plus(second).times(0.5)) > cost(loci, first) + COST_MARGIN);
    }

    /** One least-squares step on the loci that agree, so that errors average out and do not pile up. */
    private static Intersection refine(List<Locus> loci, Spot start, List<Spot> rivals) {
        double ee = 0;
        double en = 0;
        double nn = 0;
        Spot rightSide = Spot.ORIGIN;
        int agreeing = 0;
        double reach = Double.POSITIVE_INFINITY;
        for (Locus locus : loci) {
            double misfit = locus.misfit(start);
            if (Math.abs(misfit) <= AGREES) {
                double byEast = locus.misfit(start.plus(new Spot(DIFFERENCE_STEP, 0))) - misfit;
                double byNorth = locus.misfit(start.plus(new Spot(0, DIFFERENCE_STEP))) - misfit;
                Spot slope = new Spot(byEast, byNorth).times(1 / DIFFERENCE_STEP);
                ee += slope.east() * slope.east();
                en += slope.east() * slope.north();
                nn += slope.north() * slope.north();
                rightSide = rightSide.minus(slope.times(misfit));
                reach = Math.min(reach, start.distance(locus.anchor()));
                agreeing++;
            }
        }
        double determinant = ee * nn - en * en;
        boolean sharp = determinant > 0 && Math.sqrt((ee + nn) / determinant) < 0.1 * reach + 0.1;
        double east = nn * rightSide.east() - en * rightSide.north();
        double north = ee * rightSide.north() - en * rightSide.east();
        Spot step = sharp ? new Spot(east, north).times(1 / determinant) : Spot.ORIGIN;
        return new Intersection(start.plus(step), 2 * agreeing - loci.size() - 2, rivals, sharp);
    }
}
