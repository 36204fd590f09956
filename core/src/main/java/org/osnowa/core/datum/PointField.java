package org.osnowa.core.datum;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Matrices;

/**
 * Points with coordinates and their joint covariance.
 *
 * @param coordinates three per point; NaN where a point lacks one
 */
public record PointField(List<String> ids, double[] coordinates, Covariance covariance) {
    public int size() {
        return ids.size();
    }

    public Position position(int point) {
        return Position.of(coordinates, point);
    }

    public boolean has(int coordinate) {
        return !Double.isNaN(coordinates[coordinate]);
    }

    /** The indices of the points that have any coordinate, by id. */
    public Map<String, Integer> index() {
        Map<String, Integer> index = new LinkedHashMap<>();
        for (int point = 0; point < size(); point++) {
            if (has(Axis.EAST.of(point)) || has(Axis.HEIGHT.of(point))) {
                index.put(ids.get(point), point);
            }
        }
        return index;
    }

    public PointField with(Covariance other) {
        return new PointField(ids, coordinates, other);
    }

    /** The same coordinates, with the variances of the plane and of the heights each multiplied by a factor. */
    public PointField scaled(double plane, double height) {
        double[] roots = {Math.sqrt(plane), Math.sqrt(plane), Math.sqrt(height)};
        return plane == 1 && height == 1 ? this : with(covariance.stretched(i -> roots[i % 3]));
    }

    /**
     * Some of the points, in the order given.
     *
     * @param kept which of the selection's coordinates it is to have
     */
    public PointField select(int[] chosen, IntPredicate kept) {
        int[] source = Covariance.coordinatesOf(chosen);
        double[] selected = new double[source.length];
        Arrays.setAll(selected, i -> kept.test(i) ? coordinates[source[i]] : Double.NaN);
        return new PointField(Arrays.stream(chosen).mapToObj(ids::get).toList(), selected, new Covariance() {
            @Override
            public DMatrixRMaj block(int... points) {
                DMatrixRMaj block = covariance.block(
                        Arrays.stream(points).map(point -> chosen[point]).toArray());
                int[] rows = Covariance.coordinatesOf(points);
                for (int i = 0; i < rows.length; i++) {
                    boolean lacking = Double.isNaN(selected[rows[i]]);
                    for (int j = 0; lacking && j < rows.length; j++) {
                        block.unsafe_set(i, j, 0);
                        block.unsafe_set(j, i, 0);
                    }
                }
                return block;
            }

            @Override
            public double[] times(double[] vector) {
                double[] spread = new double[coordinates.length];
                for (int i = 0; i < source.length; i++) {
                    spread[source[i]] += Double.isNaN(selected[i]) ? 0 : vector[i];
                }
                double[] product = Matrices.pick(covariance.times(spread), source);
                Arrays.setAll(product, i -> Double.isNaN(selected[i]) ? 0 : product[i]);
                return product;
            }
        });
    }

    /** The named points in that order; one that the field lacks has no coordinates. */
    public PointField arranged(List<String> wanted, IntPredicate kept) {
        Map<String, Integer> index = index();
        PointField selected = select(
                wanted.stream().mapToInt(id -> index.getOrDefault(id, 0)).toArray(),
                i -> kept.test(i) && index.containsKey(wanted.get(i / 3)));
        return new PointField(wanted, selected.coordinates, selected.covariance);
    }

    /** The mean of independent fields of the same points, each coordinate over those that have it. */
    public static PointField mean(List<PointField> fields) {
        double[] mean = new double[fields.get(0).coordinates.length];
        double[] weights = new double[mean.length];
        for (int i = 0; i < mean.length; i++) {
            int coordinate = i;
            DoubleSummaryStatistics values = fields.stream()
                    .mapToDouble(field -> field.coordinates[coordinate])
                    .filter(Double::isFinite)
                    .summaryStatistics();
            mean[i] = values.getCount() == 0 ? Double.NaN : values.getAverage();
            weights[i] = 1.0 / Math.max(1, values.getCount());
        }
        Covariance sum = fields.stream()
                .map(PointField::covariance)
                .reduce(Covariance::plus)
                .orElseThrow();
        return new PointField(fields.get(0).ids, mean, sum.stretched(i -> weights[i]));
    }

    /** The same points, each coordinate moved by an amount. */
    public PointField shifted(IntToDoubleFunction amount) {
        double[] moved = new double[coordinates.length];
        Arrays.setAll(moved, i -> coordinates[i] + amount.applyAsDouble(i));
        return new PointField(ids, moved, covariance);
    }

    /** The same points with only some of their coordinates. */
    public PointField keeping(IntPredicate kept) {
        return select(IntStream.range(0, size()).toArray(), kept);
    }

    /** The covariance of one point's coordinates less another's. */
    public DMatrixRMaj relativeCovariance(int from, int to) {
        DMatrixRMaj both = covariance.block(from, to);
        var relative = new DMatrixRMaj(3, 3);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                relative.set(i, j, both.get(i, j) + both.get(3 + i, 3 + j) - both.get(i, 3 + j) - both.get(3 + i, j));
            }
        }
        return relative;
    }
}
