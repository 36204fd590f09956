package org.osnowa.core.determinacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.datum.LeastAbsoluteFit;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.determinacy.DeterminacyCodes.CoincidentPoints;
import org.osnowa.core.determinacy.DeterminacyCodes.Lack;
import org.osnowa.core.determinacy.DeterminacyCodes.Missing;
import org.osnowa.core.determinacy.DeterminacyCodes.Undetermined;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.Unknowns;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.Tally;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Samples;

/** Says which points the observations do not determine, and which readings those points lack. */
public final class Determinacy {
    private static final double SAME_PLACE = 1e-4;

    private Determinacy() {}

    public static void require(Fit fit) throws UndeterminedPartException {
        requireApart(fit);
        // A gross error can make a sound figure singular. That case is left to the diagnosis.
        if (!fit.isRegular()
                && (fit.singularAtStart()
                        || (fit.converged() && fit.grossErrors().isEmpty()))) {
            throw undetermined(fit.network(), movable(fit), null);
        }
    }

    /**
     * Guesses that the point which the iteration still moves most is why it does not converge. The refusal is for the
     * case that leaving that point out does not help.
     */
    public static UndeterminedPartException unsettled(Fit fit, Statement.Unsolvable otherwise) {
        double[] next = fit.unknowns().toParameters(fit.step(fit.equations().misclosures), fit.unknowns().coordinates);
        int worst = IntStream.range(0, next.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(next[i])))
                .orElseThrow();
        var open = new BitSet();
        open.set(worst);
        return undetermined(fit.network(), open, Missing.AGREEMENT).guessed(otherwise);
    }

    /** A sigma larger than the network itself means that only rounding kept the matrix regular. */
    public static void requireMeaningful(Network network, PointField cofactors) throws UndeterminedPartException {
        double size = 100;
        for (Axis axis : Axis.ALL) {
            DoubleSummaryStatistics range = network.indices()
                    .mapToDouble(point -> cofactors.coordinates()[axis.of(point)])
                    .filter(Double::isFinite)
                    .summaryStatistics();
            size += Math.max(0, range.getMax() - range.getMin());
        }
        BitSet open = new BitSet();
        for (int point = 0; point < cofactors.size(); point++) {
            DMatrixRMaj block = cofactors.covariance().block(point);
            for (int axis = 0; axis < 3; axis++) {
                open.set(3 * point + axis, !(block.get(axis, axis) < size * size));
            }
        }
        if (!open.isEmpty()) {
            throw undetermined(network, open, null);
        }
    }

    private static void requireApart(Fit fit) throws UndeterminedPartException {
        Network network = fit.network();
        List<UndeterminedPartException.Part> coincident = new ArrayList<>();
        for (int i = 0; i < network.observations().size(); i++) {
            Observation observation = network.observation(i);
            if (!observation.type().isHorizontalAngle() && !observation.type().isDistance()) {
                continue;
            }
            Position station = Position.of(fit.state(), network.station(i));
            for (int end : network.ends(i)) {
                Position other = Position.of(fit.state(), end);
                boolean plumb = observation.type() == ObservationType.SLOPE_DISTANCE
                        && Math.abs(other.height() - station.height()) > SAME_PLACE;
                if (end != network.station(i) && station.planeDistance(other) < SAME_PLACE && !plumb) {
                    var reading = new BitSet();
                    reading.set(i);
                    var reason = new CoincidentPoints(
                            network.named(network.station(i)), network.named(end), observation.reading());
                    coincident.add(new UndeterminedPartException.Part(reading, reason));
                }
            }
        }
        if (!coincident.isEmpty()) {
            throw new UndeterminedPartException(coincident);
        }
    }

    /** The coordinates that can move without changing any observation. */
    private static BitSet movable(Fit fit) {
        Unknowns unknowns = fit.unknowns();
        var random = new Random(1);
        BitSet movable = new BitSet();
        int[] pinned = fit.factor().pinned();
        int batches = Math.min(pinned.length, 50);
        for (int batch = 0; batch < batches; batch++) {
            double[] push = new double[unknowns.size()];
            for (int k = batch; k < pinned.length; k += batches) {
                push[pinned[k]] = 1 + random.nextDouble();
            }
            double[] motion = unknowns.toParameters(fit.factor().solve(push), unknowns.coordinates);
            double noise = 1e-5 * Arrays.stream(motion).map(Math::abs).max().orElse(0);
            // In a free network, the points that move are the minority that does not follow the rest.
            int[] points = fit.network().indices().toArray();
            double[] relative = LeastAbsoluteFit.residuals(fit.datum().basis(fit.state()), motion, points, noise / 10);
            IntStream.range(0, relative.length)
                    .filter(i -> Math.abs(relative[i]) > 10 * noise)
                    .forEach(movable::set);
        }
        return movable;
    }

    /**
     * The exception for some undetermined coordinates.
     *
     * @param known what they all lack; null if that is to be told from their observations
     */
    static UndeterminedPartException undetermined(Network network, BitSet open, @Nullable Missing known) {
        int[] points = open.stream().map(i -> i / 3).distinct().toArray();
        List<List<Integer>> observationsAt = new ArrayList<>();
        network.points().forEach(point -> observationsAt.add(new ArrayList<>(0)));
        for (int i = 0; i < network.observations().size(); i++) {
            for (int end : network.endsOf(i).distinct().toArray()) {
                observationsAt.get(end).add(i);
            }
        }
        Map<Lack, List<String>> alike = new LinkedHashMap<>();
        int[] fewestFirst =
                Samples.order(points.length, k -> observationsAt.get(points[k]).size());
        for (int k : fewestFirst) {
            Lack lack = explain(network, points[k], observationsAt.get(points[k]), open, known);
            alike.computeIfAbsent(lack, first -> new ArrayList<>()).add(network.id(points[k]));
        }
        List<Lack> lacks = new ArrayList<>();
        alike.forEach((lack, ids) -> lacks.add(new Lack(PointIds.of(ids), lack.has(), lack.missing())));
        int[] hinges = Arrays.stream(points)
                .flatMap(point -> observationsAt.get(point).stream().flatMapToInt(network::endsOf))
                .filter(end -> open.get(3 * end, 3 * end + 3).isEmpty())
                .distinct()
                .toArray();
        PointIds hinge = points.length > 1 && hinges.length == 1 ? network.named(hinges) : PointIds.of();
        return new UndeterminedPartException(
                UndeterminedPartException.readingsOf(network, open::get),
                new Undetermined(network.named(points), lacks, hinge));
    }

    /** Which readings a point has and lacks. Its id is left empty, so that points with equal lacks can be grouped. */
    private static Lack explain(Network network, int point, List<Integer> rows, BitSet open, @Nullable Missing known) {
        boolean plane = open.get(Axis.EAST.of(point)) || open.get(Axis.NORTH.of(point));
        Map<ObservationType, Integer> counts = new EnumMap<>(ObservationType.class);
        rows.forEach(row -> counts.merge(network.type(row), 1, Integer::sum));
        List<Tally> has = counts.entrySet().stream()
                .map(entry -> new Tally(entry.getKey(), entry.getValue()))
                .toList();
        boolean angles = counts.keySet().stream().anyMatch(ObservationType::isHorizontalAngle);
        boolean distances = counts.keySet().stream().anyMatch(ObservationType::isDistance);
        boolean lacksZenith =
                counts.containsKey(ObservationType.SLOPE_DISTANCE) && !counts.containsKey(ObservationType.ZENITH);
        Missing inPlane = !distances ? Missing.DISTANCE : !angles ? Missing.DIRECTION : Missing.ORIENTATION;
        Missing missing =
                lacksZenith && open.get(Axis.HEIGHT.of(point)) ? Missing.RISE : plane ? inPlane : Missing.HEIGHT;
        return new Lack(PointIds.of(), has, known != null ? known : missing);
    }
}
