package org.osnowa.core.congruence;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.Spectrum;

/**
 * The uniform strain of a triangle of points. Strains are ratios, extension positive; angles are clockwise radians.
 *
 * @param dilatation the relative change of area
 * @param shear half the difference of the principal strains
 * @param azimuth of the greatest extension
 * @param significant whether the triangle changed its size or shape
 */
public record Strain(
        List<String> ids,
        List<Position> corners,
        Component dilatation,
        Component shear,
        Component rotation,
        double azimuth,
        boolean significant) {

    /** Thinner triangles, as along the edge of a network, turn noise into strain. */
    private static final double THINNEST = 0.05;

    /** One measure of strain with its own test. */
    public record Component(double value, double sigma, boolean significant) {}

    public double greatestExtension() {
        return dilatation.value() / 2 + shear.value();
    }

    public double leastExtension() {
        return dilatation.value() / 2 - shear.value();
    }

    /** The strains on the Delaunay triangulation of the points that have east and north. */
    static List<Strain> of(ApparentDisplacements aligned, Covariance covariance, PointTest test) {
        Map<Coordinate, Integer> pointAt = new LinkedHashMap<>();
        int[] points = aligned.points(Part.PLANE);
        for (int point : points) {
            // Small numbers keep the in-circle test exact.
            Position at = aligned.before().position(point);
            Position origin = aligned.before().position(points[0]);
            pointAt.putIfAbsent(new Coordinate(at.east() - origin.east(), at.north() - origin.north()), point);
        }
        if (pointAt.size() < 3) {
            return List.of();
        }
        var builder = new DelaunayTriangulationBuilder();
        builder.setSites(pointAt.keySet());
        Geometry triangles = builder.getTriangles(new GeometryFactory());
        double[] midpoints = aligned.midpoints();
        double[] displacements = aligned.differences();
        return IntStream.range(0, triangles.getNumGeometries())
                .mapToObj(i -> Arrays.stream(triangles.getGeometryN(i).getCoordinates(), 0, 3)
                        .mapToInt(corner -> requireNonNull(pointAt.get(corner)))
                        .sorted()
                        .toArray())
                .sorted(Arrays::compare)
                .map(corners -> new Triangle(midpoints, corners))
                .filter(triangle -> triangle.slenderness() >= THINNEST)
                .map(triangle -> tested(aligned.before(), triangle, triangle.strain(displacements), covariance, test))
                .toList();
    }

    private static Strain tested(
            PointField field, Triangle triangle, double[] strain, Covariance ofPoints, PointTest test) {
        int[] corners = triangle.corners;
        DMatrixRMaj covariance = Matrices.propagate(triangle.jacobian(), ofPoints.block(corners));
        Predicate<int[]> rejects = rows -> {
            Spectrum spectrum = Spectrum.of(Matrices.pick(covariance, rows));
            int rank = spectrum.rankAbove(1e-10 * CommonOps_DDRM.trace(covariance));
            double statistic = spectrum.inverseForm(Matrices.pick(strain, rows), rank);
            return test.test(Part.PLANE).chanceOf(statistic, rank) < 1 - test.confidence;
        };
        IntFunction<Component> single = row ->
                new Component(strain[row], Matrices.root(covariance.get(row, row)), rejects.test(new int[] {row}));
        int[] shears = {Triangle.PURE_SHEAR, Triangle.SIMPLE_SHEAR};
        double twiceAzimuth = Math.atan2(strain[Triangle.SIMPLE_SHEAR], strain[Triangle.PURE_SHEAR]);
        double[] along = {Math.cos(twiceAzimuth), Math.sin(twiceAzimuth)};
        return new Strain(
                Arrays.stream(corners).mapToObj(field.ids()::get).toList(),
                Arrays.stream(corners).mapToObj(field::position).toList(),
                single.apply(Triangle.DILATATION),
                new Component(
                        Matrices.dot(along, Matrices.pick(strain, shears)),
                        Matrices.root(Matrices.dot(along, Matrices.times(Matrices.pick(covariance, shears), along))),
                        rejects.test(shears)),
                single.apply(Triangle.ROTATION),
                Angles.positive(twiceAzimuth) / 2,
                rejects.test(new int[] {Triangle.DILATATION, Triangle.PURE_SHEAR, Triangle.SIMPLE_SHEAR}));
    }
}
