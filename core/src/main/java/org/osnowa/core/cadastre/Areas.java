package org.osnowa.core.cadastre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Snapping;
import org.osnowa.core.statistics.Matrices;

/** Areas from surveyed points, with sigmas from their full covariance: a shift that all share changes no area. */
public final class Areas {
    /** Beyond this many vertices one solve is cheaper than their whole block of the covariance. */
    private static final int MOST_IN_A_BLOCK = 200;

    private final PointField field;
    private final Snapping<Integer> marks;

    /**
     * Prepares to match vertices.
     *
     * @param drawn where each of the field's points was before it was computed; a parcel may have been snapped there
     * @param snap how far a vertex may lie from its point
     */
    public Areas(PointField field, List<Position> drawn, double snap) {
        this.field = field;
        marks = new Snapping<>(snap);
        for (int point = 0; point < field.size(); point++) {
            if (field.position(point).hasPlane()) {
                marks.add(field.position(point), point);
                marks.add(drawn.get(point), point);
            }
        }
    }

    public ParcelArea of(Parcel parcel) {
        Map<Integer, double[]> gradient = new LinkedHashMap<>();
        Set<Position> unmatched = new LinkedHashSet<>();
        List<List<List<Position>>> polygons = new ArrayList<>();
        double area = 0;
        for (List<List<Position>> polygon : parcel.polygons()) {
            List<List<Position>> rings = new ArrayList<>();
            for (List<Position> drawn : polygon) {
                int[] points = drawn.stream()
                        .mapToInt(vertex -> marks.nearest(vertex).orElse(-1))
                        .toArray();
                List<Position> ring = IntStream.range(0, points.length)
                        .mapToObj(i -> points[i] < 0 ? drawn.get(i) : field.position(points[i]))
                        .toList();
                IntStream.range(0, points.length).filter(i -> points[i] < 0).forEach(i -> unmatched.add(drawn.get(i)));
                area += addRing(ring, points, rings.isEmpty() ? 1 : -1, gradient);
                rings.add(ring);
            }
            polygons.add(rings);
        }
        gradient.remove(-1);
        double sigma = unmatched.isEmpty() ? Matrices.root(variance(gradient)) : Double.NaN;
        List<String> corners = gradient.keySet().stream().map(field.ids()::get).toList();
        return new ParcelArea(new Parcel(parcel.id(), polygons), area, sigma, List.copyOf(unmatched), corners);
    }

    /** Gauss's formula and its derivatives; returns what the ring adds to the area, whichever way it runs. */
    private static double addRing(List<Position> ring, int[] points, int sign, Map<Integer, double[]> gradient) {
        int size = ring.size() - 1;
        double twice = 0;
        for (int i = 0; i < size; i++) {
            twice += (ring.get(i).east() - ring.get(0).east())
                    * (ring.get(i + 1).north() - ring.get((i + size - 1) % size).north());
        }
        double half = sign * Math.signum(twice) / 2;
        for (int i = 0; i < size; i++) {
            Position before = ring.get((i + size - 1) % size);
            double[] derivatives = gradient.computeIfAbsent(points[i], point -> new double[3]);
            derivatives[0] += half * (ring.get(i + 1).north() - before.north());
            derivatives[1] -= half * (ring.get(i + 1).east() - before.east());
        }
        return half * twice;
    }

    private double variance(Map<Integer, double[]> gradient) {
        if (gradient.size() > MOST_IN_A_BLOCK) {
            double[] whole = new double[field.coordinates().length];
            gradient.forEach((point, derivatives) -> System.arraycopy(derivatives, 0, whole, 3 * point, 3));
            return Matrices.dot(whole, field.covariance().times(whole));
        }
        double[] vector =
                gradient.values().stream().flatMapToDouble(Arrays::stream).toArray();
        int[] points = gradient.keySet().stream().mapToInt(Integer::intValue).toArray();
        return Matrices.dot(vector, Matrices.times(field.covariance().block(points), vector));
    }
}
