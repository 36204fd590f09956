package org.osnowa.process;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.Processors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Calls the processes as any GeoTools program would. It uses no class of Osnowa's, so it also runs against the built jar. */
public final class Client implements Supplier<Map<String, Double>> {
    static final double EAST = 6_548_000;
    static final double NORTH = 5_507_000;

    private static final Map<String, double[]> PLACES = new TreeMap<>(Map.of(
            "A", new double[] {0, 0}, "B", new double[] {200, 10}, "C", new double[] {90, 180}, "P", new double[] {
                100, 60
            }));

    static SimpleFeatureCollection points(CoordinateReferenceSystem crs, boolean northFirst) {
        var type = new SimpleFeatureTypeBuilder();
        type.setName("points");
        type.add("the_geom", org.locationtech.jts.geom.Point.class, crs);
        type.add("id", String.class);
        type.add("role", String.class);
        var points = new ListFeatureCollection(type.buildFeatureType());
        PLACES.forEach((id, at) -> {
            var place = northFirst
                    ? new Coordinate(NORTH + at[1], EAST + at[0])
                    : new Coordinate(EAST + at[0], NORTH + at[1]);
            points.add(SimpleFeatureBuilder.build(
                    points.getSchema(),
                    new Object[] {new GeometryFactory().createPoint(place), id, id.equals("P") ? "new" : "fixed"},
                    null));
        });
        return points;
    }

    /** Errorless grid observations, as text. In each epoch P lies so many metres east of where it is drawn. */
    static SimpleFeatureCollection observations(double... eastward) {
        var type = new SimpleFeatureTypeBuilder();
        type.setName("observations");
        Stream.of("epoch", "type", "station", "target", "value", "unit", "sigma")
                .forEach(column -> type.add(column, String.class));
        var rows = new ListFeatureCollection(type.buildFeatureType());
        for (int epoch = 0; epoch < eastward.length; epoch++) {
            for (String station : List.of("A", "B", "C")) {
                for (String target : PLACES.keySet().stream()
                        .filter(id -> !id.equals(station))
                        .toList()) {
                    double east =
                            PLACES.get(target)[0] - PLACES.get(station)[0] + (target.equals("P") ? eastward[epoch] : 0);
                    double north = PLACES.get(target)[1] - PLACES.get(station)[1];
                    rows.add(SimpleFeatureBuilder.build(
                            rows.getSchema(),
                            new Object[] {epoch, "distance", station, target, Math.hypot(east, north), "m", "1"},
                            null));
                    rows.add(SimpleFeatureBuilder.build(
                            rows.getSchema(),
                            new Object[] {
                                epoch, "direction", station, target, Math.toDegrees(Math.atan2(east, north)), "deg", "1"
                            },
                            null));
                }
            }
        }
        return rows;
    }

    static Map<String, Object> survey(double... eastward) {
        return new HashMap<>(Map.of(
                "points",
                points(null, false),
                "observations",
                observations(eastward),
                "distances",
                "grid",
                "variance",
                "apriori"));
    }

    static Map<String, Object> run(String process, Map<String, Object> inputs) {
        return Processors.createProcess(new NameImpl("osnowa", process)).execute(inputs, null);
    }

    /** A layer's last feature, which in layers of points is P. */
    static SimpleFeature last(Object layer) {
        SimpleFeature[] features = ((SimpleFeatureCollection) layer).toArray(new SimpleFeature[0]);
        return features[features.length - 1];
    }

    static double number(Object layer, String column) {
        return ((Number) last(layer).getAttribute(column)).doubleValue();
    }

    /** One figure from each process. */
    @Override
    public Map<String, Double> get() {
        Map<String, Object> free = survey(0.02);
        free.putAll(Map.of("datum", "A,B,C", "write_covariance", true, "crs", "EPSG:2177"));
        Map<String, Object> adjusted = run("Adjust", free);
        Object vectors = run("Displace", survey(0, 0.02)).get("displacement_vectors");
        return Map.of(
                "Adjust", number(adjusted.get("adjusted_points"), "east") - EAST,
                "Datum",
                        number(
                                run(
                                                "Datum",
                                                Map.of(
                                                        "adjusted_points",
                                                        adjusted.get("adjusted_points"),
                                                        "covariance",
                                                        adjusted.get("covariance"),
                                                        "datum",
                                                        "P",
                                                        "parameters",
                                                        "shift"))
                                        .get("adjusted_points"),
                                "sigma_position_mm"),
                "Displace", number(vectors, "d_east_mm"),
                "Polar", number(run("Polar", survey(0.03)).get("polar_points"), "east") - EAST,
                "Design",
                        number(
                                run("Design", Map.of("template", "U0", "max_position_error", 30))
                                        .get("summary"),
                                "required_angle_sigma_arcsec"),
                "Redraw",
                        ((Geometry) last(run("Redraw", Map.of("data", vectors, "exaggeration", 250))
                                                .get("result"))
                                        .getDefaultGeometry())
                                .getLength());
    }
}
