package org.osnowa.core.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.osnowa.core.datum.DatumBasis;
import org.osnowa.core.datum.DatumChange;
import org.osnowa.core.datum.DatumCodes.ControlInsufficient;
import org.osnowa.core.datum.DatumCodes.DatumPointOff;
import org.osnowa.core.datum.DatumCodes.HeightsRelative;
import org.osnowa.core.datum.DatumCodes.OwnGrid;
import org.osnowa.core.datum.DatumCodes.SingleControlPoint;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.STransformation;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Role;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.Samples;

/**
 * What the control leaves free of a network's position, and the points that settle it. The normal matrix is
 * factored with a few coordinates pinned, and results are then S-transformed, so sparsity survives.
 */
public final class FreeDatum {
    /** The motions that no observation sees. */
    public final Set<Motion> motions;

    /** How many combinations of them the control leaves free. */
    public final int defect;

    private final Network network;
    private final double[] given;

    /** The coordinates under inner constraints. */
    private final IntPredicate carriers;

    /** The coordinates that the network is fitted to: those carriers that have given values, if they are enough. */
    private final IntPredicate placers;

    private final double[] placeAt;

    FreeDatum(Network network, double[] start) {
        this.network = network;
        motions = Motion.unseenBy(network);
        given = network.givenCoordinates();
        defect = motions.size() - DatumBasis.of(motions, observed(start)).rankOn(network::isControl);
        DatumBasis basis = basis(start);
        IntPredicate marked = i -> network.isObserved(i) && network.point(i / 3).role(Axis.at(i)) == Role.DATUM;
        IntPredicate hasGiven = i -> network.isObserved(i) && !Double.isNaN(given[i]);
        List<IntPredicate> unmarked = List.of(hasGiven, network::isObserved);
        carriers = firstSufficient(
                        basis,
                        any(marked, false) ? List.of(marked) : unmarked,
                        any(marked, true) ? List.of(marked) : unmarked)
                .orElseThrow(() -> DatumChange.tooFew(ids(marked), motions));
        List<IntPredicate> choices = List.of(carriers.and(hasGiven), carriers);
        placers = firstSufficient(basis, choices, choices).orElse(carriers);
        boolean planeGiven = !any(placers.and(hasGiven.negate()), false);
        boolean heightGiven = !any(placers.and(hasGiven.negate()), true);
        placeAt = new double[start.length];
        Arrays.setAll(placeAt, i -> (Axis.at(i) == Axis.HEIGHT ? heightGiven : planeGiven) ? given[i] : start[i]);
    }

    private Optional<IntPredicate> firstSufficient(
            DatumBasis basis, List<IntPredicate> plane, List<IntPredicate> height) {
        return plane.stream()
                .flatMap(inPlane -> height.stream().map(inHeight ->
                        (IntPredicate) i -> (Axis.at(i) == Axis.HEIGHT ? inHeight : inPlane).test(i)))
                .filter(chosen -> basis.rankOn(chosen) == defect)
                .findFirst();
    }

    private boolean any(IntPredicate chosen, boolean height) {
        return IntStream.range(0, given.length).anyMatch(i -> (Axis.at(i) == Axis.HEIGHT) == height && chosen.test(i));
    }

    private List<String> ids(IntPredicate chosen) {
        return network.ids(IntStream.range(0, given.length)
                .filter(chosen)
                .map(i -> i / 3)
                .distinct()
                .toArray());
    }

    /** The observed coordinates of a state, with NaN for the others. */
    double[] observed(double[] state) {
        double[] coordinates = new double[given.length];
        Arrays.setAll(coordinates, i -> network.isObserved(i) ? state[i] : Double.NaN);
        return coordinates;
    }

    public DatumBasis basis(double[] state) {
        return DatumBasis.of(defect == 0 ? Set.of() : motions, observed(state)).leastMoving(network::isControl, defect);
    }

    STransformation transformation(double[] state) {
        return new STransformation(basis(state), given.length, carriers.and(i -> !network.isFixed(i)));
    }

    /** The motion that lays a state over the given coordinates. */
    double[] placing(double[] state) {
        double[] gap = new double[given.length];
        Arrays.setAll(gap, i -> placers.test(i) ? placeAt[i] - state[i] : 0);
        DatumBasis basis = basis(state);
        return basis.times(new STransformation(basis, gap.length, placers).fit(gap), gap.length);
    }

    /** As many coordinates as the defect: far apart, well observed, and together holding every motion. */
    int[] pins(double[] state) {
        if (defect == 0) {
            return new int[0];
        }
        double[] sightings = new double[network.points().size()];
        for (int i = 0; i < network.observations().size(); i++) {
            sightings[network.station(i)]++;
            sightings[network.target(i)]++;
        }
        double usual = Samples.median(
                Arrays.stream(sightings).filter(count -> count > 0).toArray());
        DatumBasis basis = basis(state);
        double[][] rows = new double[given.length][];
        Arrays.setAll(rows, i -> network.isFixed(i) ? new double[defect] : basis.row(i));
        int[] pins = new int[defect];
        for (int k = 0; k < defect; k++) {
            double most = -1;
            for (int i = 0; i < rows.length; i++) {
                double strength = Matrices.dot(rows[i], rows[i]) * Math.pow(Math.min(1, sightings[i / 3] / usual), 4);
                if (strength > most) {
                    most = strength;
                    pins[k] = i;
                }
            }
            double[] held = rows[pins[k]].clone();
            for (double[] row : rows) {
                double along = Matrices.dot(row, held) / Matrices.dot(held, held);
                Arrays.setAll(row, l -> row[l] - along * held[l]);
            }
        }
        return pins;
    }

    /** The points that carry the datum; none if the control does. */
    public List<String> points(double[] state) {
        boolean plane = isFree(state, i -> Axis.at(i) != Axis.HEIGHT);
        boolean height = isFree(state, i -> Axis.at(i) == Axis.HEIGHT);
        return ids(carriers.and(i -> Axis.at(i) == Axis.HEIGHT ? height : plane));
    }

    /** Warns where the plane or the heights rest on doubtful coordinates, and refuses where they rest on none. */
    public void report(double[] state, Findings findings) {
        for (boolean height : List.of(false, true)) {
            IntPredicate family = i -> (Axis.at(i) == Axis.HEIGHT) == height && network.isObserved(i);
            if (!isFree(state, family)) {
                continue;
            }
            List<String> control = ids(family.and(network::isControl));
            boolean placed = !any(placers.and(i -> Double.isNaN(given[i])), height);
            boolean chosen = any(i -> network.point(i / 3).role(Axis.at(i)) == Role.DATUM, height);
            if (!control.isEmpty() && !chosen && !height) {
                boolean orientation = motions.contains(Motion.ROTATION);
                if (!placed) {
                    throw new UnsolvableException(new ControlInsufficient(PointIds.of(control), orientation));
                }
                findings.say(new SingleControlPoint(PointIds.of(control), orientation));
            } else if (!placed) {
                findings.say(
                        height
                                ? new HeightsRelative(PointIds.of())
                                : new OwnGrid(!network.has(ObservationType::isHorizontalAngle)));
            } else {
                reportPlacement(state, family, findings);
            }
        }
    }

    private boolean isFree(double[] state, IntPredicate family) {
        DatumBasis basis = basis(state);
        return IntStream.range(0, given.length)
                .filter(family)
                .anyMatch(i -> Matrices.dot(basis.row(i), basis.row(i)) > 1e-8);
    }

    private void reportPlacement(double[] state, IntPredicate family, Findings findings) {
        int worst = IntStream.range(0, given.length)
                .filter(family.and(placers))
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(state[i] - given[i])))
                .orElse(-1);
        if (worst >= 0 && Math.abs(state[worst] - given[worst]) > 1) {
            findings.say(
                    new DatumPointOff(network.named(worst / 3), Axis.at(worst), Math.abs(state[worst] - given[worst])));
        }
    }
}
