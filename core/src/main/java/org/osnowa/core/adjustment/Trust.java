package org.osnowa.core.adjustment;

import java.util.Arrays;
import java.util.BitSet;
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
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.verdict.Verdict;

/**
 * Which points a blunder could move unseen, and which a known mistake does move.
 *
 * @param unchecked by index of point
 */
public record Trust(BitSet unchecked, BitSet doubtful) {
    /** An observation with less redundancy may hide an error that is large beside the errors of its points. */
    private static final double WEAKLY_CHECKED = 0.01;

    /** A point is unchecked if errors that would go unseen move it by this many of its own sigmas. */
    private static final double UNSEEN_SIGMAS = 20;

    private static final int PROBES = 2;
    private static final int MOST_RIVALS = 30;

    /** With a sigma0 above this that nothing explains, no point can be relied on. */
    private static final double UNEXPLAINED = 3;

    public Verdict of(int point) {
        return doubtful.get(point) ? Verdict.DOUBTFUL : unchecked.get(point) ? Verdict.UNCHECKED : Verdict.PASSED;
    }

    static Trust of(MistakeRemoval removal, PointField cofactors, double detectableSigmas, boolean scaled) {
        Diagnosis diagnosis = removal.diagnosis;
        Fit fit = diagnosis.fit;
        double[] sigmas = new double[cofactors.coordinates().length];
        for (int point = 0; point < cofactors.size(); point++) {
            DMatrixRMaj block = cofactors.covariance().block(point);
            sigmas[Axis.EAST.of(point)] = Matrices.positionError(block);
            sigmas[Axis.HEIGHT.of(point)] = Matrices.root(block.get(2, 2));
        }

        var doubtful = new BitSet();
        for (Fault fault : removal.open) {
            int stride = 1 + fault.rivals().size() / MOST_RIVALS;
            for (int k = 0; k < fault.rivals().size(); k++) {
                fault.rivals().get(k).hypothesis().pointsInDoubt(fit.network()).forEach(doubtful::set);
                if (k % stride == 0) {
                    doubtful.or(moved(cofactors, fault.coordinates().get(k).get(), sigmas, 1));
                }
            }
        }
        oriented(removal.open, diagnosis).forEach(doubtful::set);
        double[] unreduced = fit.network().observations().stream()
                .mapToDouble(Review::ignoredHeights)
                .toArray();
        if (Arrays.stream(unreduced).anyMatch(height -> height != 0)) {
            doubtful.or(moved(cofactors, fit.coordinatesAfter(fit.step(unreduced)), sigmas, 1));
        }
        diagnosis.unfollowed().stream()
                .flatMap(row -> Arrays.stream(fit.network().ends(row)))
                .forEach(doubtful::set);
        if (diagnosis.unexplained() > (scaled ? UNEXPLAINED : 1)) {
            IntStream.range(0, cofactors.size())
                    .filter(point -> isComputed(fit.network(), point))
                    .forEach(doubtful::set);
        }
        return new Trust(unchecked(diagnosis, cofactors, sigmas, detectableSigmas), doubtful);
    }

    /** The points that hang on an orientation to which a suspect reading or control point belongs. */
    private static IntStream oriented(List<Fault> faults, Diagnosis diagnosis) {
        Network network = diagnosis.fit.network();
        if (faults.isEmpty()) {
            return IntStream.empty();
        }
        var suspectRows = new BitSet();
        var suspectPoints = new BitSet();
        faults.stream()
                .flatMap(fault -> fault.rivals().stream())
                .map(HypothesisScore::hypothesis)
                .forEach(own -> {
                    if (own instanceof ControlMistake control && !control.height()) {
                        suspectPoints.set(control.point());
                    } else if (own.blamesItsRows()) {
                        Arrays.stream(own.rows()).forEach(suspectRows::set);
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
                        || Arrays.stream(network.ends(row)).anyMatch(suspectPoints::get))
                .map(network::directionSet)
                .forEach(sets::set);
        return IntStream.range(0, network.observations().size())
                .filter(row -> directions.get(row)
                        ? sets.get(network.directionSet(row))
                        : network.backsight(row) >= 0
                                && (suspectPoints.get(network.station(row))
                                        || suspectPoints.get(network.backsight(row))))
                .filter(row -> !backsight.test(row) && isComputed(network, network.target(row)))
                .map(network::target);
    }

    private static boolean isComputed(Network network, int point) {
        return Axis.ALL.stream()
                .anyMatch(axis -> network.isObserved(axis.of(point)) && !network.isFixed(axis.of(point)));
    }

    private static BitSet moved(PointField field, double[] other, double[] sigmas, double factor) {
        var moved = new BitSet();
        for (int point = 0; point < field.size(); point++) {
            Position own = field.position(point);
            Position there = Position.of(other, point);
            // Rounding must not count as movement of a point that has no sigma.
            moved.set(
                    point,
                    own.planeDistance(there) > factor * sigmas[Axis.EAST.of(point)] + 1e-4
                            || Math.abs(own.height() - there.height()) > factor * sigmas[Axis.HEIGHT.of(point)] + 1e-4);
        }
        return moved;
    }

    /** Gives all weakly checked readings errors as large as would go unseen, with random signs, and sees what moves. */
    private static BitSet unchecked(
            Diagnosis diagnosis, PointField cofactors, double[] sigmas, double detectableSigmas) {
        Fit fit = diagnosis.fit;
        Network network = fit.network();
        double[] redundancy = diagnosis.reliability().redundancy.clone();
        Copies.in(network).stream().filter(row -> redundancy[row] <= 0.501).forEach(row -> redundancy[row] = 0);
        IntPredicate measured = row -> fit.weights().factors[row] > 0
                && !network.observations().get(row).type().isCoordinate();
        BitSet weak = network.where(measured.and(row -> redundancy[row] < WEAKLY_CHECKED));
        var unchecked = new BitSet();
        var random = new Random(1);
        for (int probe = 0; probe < PROBES && !weak.isEmpty(); probe++) {
            double[] errors = new double[redundancy.length];
            weak.stream()
                    .forEach(row -> errors[row] = (random.nextBoolean() ? 1 : -1)
                            * random.nextDouble(0.5, 1)
                            * detectableSigmas
                            * fit.weights().sigmas[row]
                            / Math.sqrt(Math.max(1e-8, redundancy[row])));
            unchecked.or(moved(cofactors, fit.coordinatesAfter(fit.step(errors)), sigmas, UNSEEN_SIGMAS));
        }
        // Control is checked by the readings that reach it.
        var reached = new BitSet();
        for (int row = 0; row < redundancy.length; row++) {
            if (redundancy[row] > Reliability.UNCHECKED && measured.test(row)) {
                for (int end : network.ends(row)) {
                    reached.set(end);
                }
            }
        }
        IntStream.range(0, cofactors.size())
                .filter(point -> !reached.get(point))
                .forEach(unchecked::set);
        return unchecked;
    }
}
