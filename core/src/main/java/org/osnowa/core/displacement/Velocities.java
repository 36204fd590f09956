package org.osnowa.core.displacement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.datum.DatumBasis;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.displacement.DisplacementCodes.NoVelocities;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.NaturalOrder;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * Fits a line in time to each point's positions. The epochs are first brought to one datum, the points that held
 * throughout; their positions are then independent, which displacements against one epoch are not.
 */
final class Velocities {
    /** Keeps the weight of a coordinate that the datum fixes finite: (1 µm)². */
    private static final double LEAST_VARIANCE = 1e-12;

    private record Sample(double years, double[] position, DMatrixRMaj covariance) {}

    private record Line(double[] rate, DMatrixRMaj covariance, int epochs, double chanceOfMisfit) {}

    private record Trends(Map<String, Line> lines, VarianceFactor test) {}

    private Velocities() {}

    static List<Velocity> of(
            List<Epoch> epochs, List<Comparison> comparisons, double confidence, Consumer<Finding> findings) {
        Trends plane = trends(Part.PLANE, epochs, comparisons, confidence, findings);
        Trends height = trends(Part.HEIGHT, epochs, comparisons, confidence, findings);
        var test = new PointTest(plane.test, height.test, false, confidence);
        Map<String, Position> positions = new TreeMap<>(NaturalOrder.INSTANCE);
        comparisons.forEach(comparison -> comparison
                .displacements()
                .forEach(moved ->
                        positions.merge(moved.id(), moved.position(), (old, other) -> old.hasPlane() ? old : other)));
        List<Velocity> velocities = new ArrayList<>();
        positions.forEach((id, position) -> {
            double[] rate = {Double.NaN, Double.NaN, Double.NaN};
            var covariance = new DMatrixRMaj(3, 3);
            List<Line> lines = new ArrayList<>();
            for (Part part : List.of(Part.PLANE, Part.HEIGHT)) {
                Line line = (part == Part.PLANE ? plane : height).lines.get(id);
                if (line != null) {
                    System.arraycopy(line.rate, 0, rate, part.rows()[0], line.rate.length);
                    CommonOps_DDRM.insert(line.covariance, covariance, part.rows()[0], part.rows()[0]);
                    lines.add(line);
                }
            }
            if (!lines.isEmpty()) {
                int count = lines.stream().mapToInt(Line::epochs).max().orElseThrow();
                boolean steady =
                        lines.stream().allMatch(line -> line.chanceOfMisfit >= (1 - confidence) / lines.size());
                Position perYear = Position.of(rate, 0);
                velocities.add(new Velocity(
                        id,
                        position,
                        perYear,
                        covariance,
                        test.of(perYear, covariance),
                        count,
                        count > 2 ? steady : null));
            }
        });
        return velocities;
    }

    private static Trends trends(
            Part part, List<Epoch> all, List<Comparison> comparisons, double confidence, Consumer<Finding> findings) {
        Axis axis = Axis.at(part.rows()[0]);
        List<StableGroup> groups = comparisons.stream()
                .flatMap(comparison -> comparison.groups().stream())
                .filter(group -> group.part().has(axis))
                .toList();
        List<Epoch> epochs = all.stream()
                .filter(epoch -> IntStream.range(0, epoch.cofactors().size())
                        .anyMatch(point -> epoch.cofactors().has(axis.of(point))))
                .toList();
        VariancePool pool = VariancePool.of(epochs, part, confidence);
        if (groups.isEmpty()) {
            return new Trends(Map.of(), pool.test());
        }
        Set<String> held = new HashSet<>(groups.get(0).ids());
        groups.forEach(group -> held.retainAll(group.ids()));
        Set<Motion> motions = EnumSet.noneOf(Motion.class);
        List<PointField> fields = new ArrayList<>();
        for (int k = 0; k < epochs.size(); k++) {
            PointField field = epochs.get(k).cofactors().scaled(pool.factors()[k], pool.factors()[k]);
            Map<String, Integer> index = field.index();
            held.removeIf(id -> !index.containsKey(id) || !field.has(axis.of(requireNonNull(index.get(id)))));
            epochs.get(k).motions().stream()
                    .filter(motion -> Axis.ALL.stream().anyMatch(own -> part.has(own) && motion.moves(own)))
                    .forEach(motions::add);
            fields.add(field);
        }
        boolean coupled = motions.stream().anyMatch(motion -> motion.moves(Axis.HEIGHT) && !motion.isShift());
        if (coupled) {
            epochs.forEach(epoch -> motions.addAll(epoch.motions()));
        }
        var datum = new StableDatum(
                motions,
                coupled || part == Part.PLANE ? held : Set.of(),
                coupled || part == Part.HEIGHT ? held : Set.of());
        if (fields.stream()
                .anyMatch(field ->
                        DatumBasis.of(motions, field.coordinates()).rankOn(datum.carriersIn(field)) < motions.size())) {
            findings.accept(Finding.of(new NoVelocities(part)));
            return new Trends(Map.of(), pool.test());
        }
        Map<String, List<Sample>> samples = new HashMap<>();
        for (int k = 0; k < epochs.size(); k++) {
            PointField field = datum.place(fields.get(k), fields.get(0));
            for (int point = 0; point < field.size(); point++) {
                if (field.has(axis.of(point))) {
                    samples.computeIfAbsent(field.ids().get(point), id -> new ArrayList<>())
                            .add(new Sample(
                                    epochs.get(k).years(),
                                    Matrices.pick(
                                            Matrices.pick(field.coordinates(), Covariance.coordinatesOf(point)),
                                            part.rows()),
                                    Matrices.pick(field.covariance().block(point), part.rows())));
                }
            }
        }
        Map<String, Line> lines = new HashMap<>();
        samples.forEach((id, own) -> fit(own, pool.test()).ifPresent(line -> lines.put(id, line)));
        return new Trends(lines, pool.test());
    }

    /** Weighted least squares for a position and a rate; empty if the samples span no time. */
    private static Optional<Line> fit(List<Sample> samples, VarianceFactor test) {
        Sample first = samples.get(0);
        if (samples.stream().allMatch(sample -> sample.years == first.years)) {
            return Optional.empty();
        }
        int size = first.position.length;
        var normal = new DMatrixRMaj(2 * size, 2 * size);
        double[] rightSide = new double[2 * size];
        double sumOfSquares = 0;
        for (Sample sample : samples) {
            DMatrixRMaj weight =
                    CommonOps_DDRM.add(sample.covariance, LEAST_VARIANCE, CommonOps_DDRM.identity(size), null);
            CommonOps_DDRM.invert(weight);
            double[] offset = IntStream.range(0, size)
                    .mapToDouble(i -> sample.position[i] - first.position[i])
                    .toArray();
            double[] weighted = Matrices.times(weight, offset);
            double[] design = {1, sample.years - first.years};
            sumOfSquares += Matrices.dot(offset, weighted);
            for (int i = 0; i < 2 * size; i++) {
                rightSide[i] += design[i / size] * weighted[i % size];
                for (int j = 0; j < 2 * size; j++) {
                    normal.add(i, j, design[i / size] * design[j / size] * weight.get(i % size, j % size));
                }
            }
        }
        CommonOps_DDRM.invert(normal);
        double[] solution = Matrices.times(normal, rightSide);
        int[] rates = IntStream.range(size, 2 * size).toArray();
        double misfit = Math.max(0, sumOfSquares - Matrices.dot(solution, rightSide));
        return Optional.of(new Line(
                Matrices.pick(solution, rates),
                Matrices.pick(normal, rates),
                samples.size(),
                test.chanceOf(misfit, size * (samples.size() - 2))));
    }
}
