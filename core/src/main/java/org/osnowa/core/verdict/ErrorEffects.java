package org.osnowa.core.verdict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.diagnosis.Diagnosis;
import org.osnowa.core.diagnosis.Fault;
import org.osnowa.core.fieldbook.Copies;
import org.osnowa.core.fieldbook.Review;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.mistake.ControlMistake;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Matrices;

/** Finds the points that known mistakes move, and those that unseen ones could move. Points are given by their ids. */
final class ErrorEffects {
    /** An observation with less redundancy may hide an error that is large beside the errors of its points. */
    private static final double WEAKLY_CHECKED = 0.01;

    /** A point is unchecked if errors that would go unseen move it by this many of its own sigmas. */
    private static final double UNSEEN_SIGMAS = 20;

    private static final int PROBES = 2;

    /** Of a fault with more rivals, only an even sample is solved for. */
    private static final int MOST_RIVALS = 30;

    /** Rounding must not count as movement of a point that has no sigma. In metres. */
    private static final double LEAST_MOVEMENT = 1e-4;

    private final Diagnosis diagnosis;
    private final Fit fit;
    private final Network network;
    private final PointField cofactors;

    /** This holds each point's position error at its east coordinate, and the sigma of its height at its height. */
    private final double[] sigmas;

    /** This holds each reading's redundancy. A reading that only its own copy checks has none. */
    private final double[] redundancy;

    ErrorEffects(Diagnosis diagnosis, PointField cofactors) {
        this.diagnosis = diagnosis;
        this.cofactors = cofactors;
        fit = diagnosis.fit;
        network = fit.network();
        sigmas = new double[cofactors.coordinates().length];
        for (int point = 0; point < cofactors.size(); point++) {
            DMatrixRMaj block = cofactors.covariance().block(point);
            sigmas[Axis.EAST.of(point)] = Matrices.positionError(block);
            sigmas[Axis.HEIGHT.of(point)] = Matrices.heightError(block);
        }
        redundancy = diagnosis.reliability().redundancy.clone();
        Copies.in(network).stream().filter(row -> redundancy[row] <= 0.501).forEach(row -> redundancy[row] = 0);
    }

    /** The points that any of a fault's rivals names, or moves by more than their sigma. */
    List<String> of(Fault fault) {
        var points = new BitSet();
        int stride = 1 + fault.rivals().size() / MOST_RIVALS;
        for (int k = 0; k < fault.rivals().size(); k++) {
            fault.rivals().get(k).hypothesis().pointsInDoubt(network).forEach(points::set);
            if (k % stride == 0) {
                moved(fault.coordinates().apply(k), 1).forEach(points::set);
            }
        }
        return ids(points.stream());
    }

    /** The points that depend on an orientation to which a suspect reading or control point belongs. */
    List<String> throughOrientations(Collection<Fault> faults) {
        if (faults.isEmpty()) {
            return List.of();
        }
        var suspectRows = new BitSet();
        var suspectPoints = new BitSet();
        faults.stream().flatMap(fault -> fault.hypotheses().stream()).forEach(hypothesis -> {
            if (hypothesis instanceof ControlMistake control && !control.height()) {
                suspectPoints.set(control.point());
            } else if (hypothesis.blamesItsRows()) {
                Arrays.stream(hypothesis.rows()).forEach(suspectRows::set);
            }
        });
        BitSet directions = network.where(row -> network.directionSet(row) >= 0);
        var stations = new BitSet();
        directions.stream().map(network::station).forEach(stations::set);
        IntPredicate backsight =
                row -> stations.get(network.target(row)) || network.isControl(Axis.EAST.of(network.target(row)));
        var sets = new BitSet();
        directions.stream()
                .filter(row -> (suspectRows.get(row) && backsight.test(row))
                        || network.endsOf(row).anyMatch(suspectPoints::get))
                .map(network::directionSet)
                .forEach(sets::set);
        IntPredicate isOriented = row -> directions.get(row)
                ? sets.get(network.directionSet(row))
                : network.backsight(row) >= 0
                        && (suspectPoints.get(network.station(row)) || suspectPoints.get(network.backsight(row)));
        IntStream shots = network.rows().filter(isOriented.and(backsight.negate()));
        return ids(shots.map(network::target).filter(network::isComputed));
    }

    List<String> ofIgnoredHeights() {
        double[] ignored = network.observations().stream()
                .mapToDouble(Review::ignoredHeights)
                .toArray();
        return Arrays.stream(ignored).allMatch(height -> height == 0)
                ? List.of()
                : ids(moved(fit.coordinatesAfter(fit.step(ignored)), 1));
    }

    List<String> ofUndiagnosedOutliers() {
        return ids(ends(diagnosis.undiagnosed()));
    }

    List<String> computedPoints() {
        return ids(network.indices().filter(network::isComputed));
    }

    /** Gives all weakly checked readings errors as large as would go unseen, with random signs, and sees what moves. */
    List<String> ofUnseenErrors(double detectableSigmas) {
        BitSet weak = network.where(row -> isMeasured(row) && redundancy[row] < WEAKLY_CHECKED);
        var points = new BitSet();
        var random = new Random(1);
        for (int probe = 0; probe < PROBES && !weak.isEmpty(); probe++) {
            double[] errors = new double[redundancy.length];
            weak.stream()
                    .forEach(row -> errors[row] = (random.nextBoolean() ? 1 : -1)
                            * random.nextDouble(0.5, 1)
                            * detectableSigmas
                            * fit.weights().sigmas[row]
                            / Math.sqrt(Math.max(1e-8, redundancy[row])));
            moved(fit.coordinatesAfter(fit.step(errors)), UNSEEN_SIGMAS).forEach(points::set);
        }
        return ids(points.stream());
    }

    /** The points that no checked reading reaches. Fixed control cannot move, so only this makes it unchecked. */
    List<String> beyondCheckedReadings() {
        var reached = new BitSet();
        ends(network.where(row -> isMeasured(row) && redundancy[row] > Reliability.UNCHECKED))
                .forEach(reached::set);
        return ids(network.indices().filter(point -> !reached.get(point)));
    }

    private boolean isMeasured(int row) {
        return fit.weights().factors[row] > 0 && !network.type(row).isCoordinate();
    }

    private IntStream ends(BitSet rows) {
        return rows.stream().flatMap(network::endsOf);
    }

    /** The points that other coordinates put more than so many sigmas away. */
    private IntStream moved(double[] other, double factor) {
        return network.indices().filter(point -> {
            Position here = cofactors.position(point);
            Position there = Position.of(other, point);
            return here.planeDistance(there) > factor * sigmas[Axis.EAST.of(point)] + LEAST_MOVEMENT
                    || Math.abs(here.height() - there.height())
                            > factor * sigmas[Axis.HEIGHT.of(point)] + LEAST_MOVEMENT;
        });
    }

    private List<String> ids(IntStream points) {
        return points.mapToObj(network::id).toList();
    }
}
