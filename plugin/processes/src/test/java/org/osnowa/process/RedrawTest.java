package org.osnowa.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.process.Client.last;
import static org.osnowa.process.Client.run;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.crs.ForceCoordinateSystemFeatureResults;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ReprojectingFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.JTS;
import org.geotools.process.ProcessException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class RedrawTest {
    private static SimpleFeatureCollection computed(String layer, double exaggeration) {
        Map<String, Object> inputs = Client.survey(0, 0.02);
        inputs.putAll(Map.of("crs", "EPSG:2177", "exaggeration", exaggeration));
        return (SimpleFeatureCollection) run("Displace", inputs).get(layer);
    }

    private static SimpleFeatureCollection reprojected(SimpleFeatureCollection layer, String code) throws Exception {
        return new ReprojectingFeatureCollection(layer, CRS.decode(code));
    }

    /** In the CRS that the result names, the shape must lie where the analysis itself draws it. */
    private static void assertDrawnLike(SimpleFeatureCollection expected, Map<String, Object> inputs) throws Exception {
        SimpleFeature redrawn = last(run("Redraw", inputs).get("result"));
        CoordinateReferenceSystem crs = redrawn.getType().getCoordinateReferenceSystem();
        Geometry meant = JTS.transform(
                (Geometry) last(expected).getDefaultGeometry(),
                CRS.findMathTransform(expected.getSchema().getCoordinateReferenceSystem(), crs, true));

        // A ten-thousandth of the shape's length: the projection's scale changes along it.
        assertThat(meant.equalsExact((Geometry) redrawn.getDefaultGeometry(), meant.getLength() / 1e4))
                .as("%s", redrawn.getDefaultGeometry())
                .isTrue();
        assertThat(redrawn.getAttribute("exaggeration"))
                .isEqualTo(last(expected).getAttribute("exaggeration"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:2177", "EPSG:2178", "EPSG:2180", "EPSG:3857", "EPSG:4326", "CRS:84", "EPSG:3035"})
    void aReprojectedLayerIsDrawnInItsPlace(String code) throws Exception {
        for (String layer : List.of("displacement_vectors", "displacement_ellipses", "error_ellipses")) {
            SimpleFeatureCollection data = reprojected(computed(layer, 500), code);

            assertDrawnLike(computed(layer, 2000), Map.of("data", data, "exaggeration", 2000));
            assertDrawnLike(computed(layer, 2000), Map.of("data", data, "exaggeration", 2000, "crs", "EPSG:2177"));
            assertDrawnLike(computed(layer, 500), Map.of("data", data));
            if (code.matches("EPSG:4326|CRS:84")) {
                assertDrawnLike(computed(layer, 2000), Map.of("data", data, "exaggeration", 2000, "crs", "EPSG:2180"));
            }
        }
    }

    @Test
    void reprojectedGeoJsonNeedsTheCrsOfItsGeometry() throws Exception {
        var data = new ForceCoordinateSystemFeatureResults(
                new ReprojectingFeatureCollection(computed("displacement_vectors", 500), CRS.decode("EPSG:2180", true)),
                CRS.decode("EPSG:4326"));

        assertThatThrownBy(() -> run("Redraw", Map.of("data", data)))
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining("crs");
        assertDrawnLike(
                computed("displacement_vectors", 2000), Map.of("data", data, "exaggeration", 2000, "crs", "EPSG:2180"));
    }

    @Test
    void aStyleKeepsTheStoredFactorWhereTheRequestGivesNone() {
        FilterFactory filters = CommonFactoryFinder.getFilterFactory();
        var transformation = filters.function(
                "osnowa:Redraw",
                filters.function("parameter", filters.literal("data")),
                filters.function("parameter", filters.literal("exaggeration"), filters.literal(null)));

        assertThat(((Geometry) last(transformation.evaluate(computed("displacement_vectors", 300)))
                                .getDefaultGeometry())
                        .getLength())
                .isCloseTo(6, within(1e-3));
    }
}
