package org.osnowa.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.osnowa.process.Client.EAST;
import static org.osnowa.process.Client.NORTH;
import static org.osnowa.process.Client.last;
import static org.osnowa.process.Client.number;
import static org.osnowa.process.Client.run;
import static org.osnowa.process.Client.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.geotools.util.Converters;
import org.geotools.util.factory.Hints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.finding.RefusalException;

/** What GeoServer needs of a process. */
class ProcessContractTest {
    private static final Name ADJUST = new NameImpl("osnowa", "Adjust");

    @Test
    void aNumberThatCameAsNullIsNotDroppedInSilence() {
        Map<String, Object> inputs = survey(0, 0.02);
        inputs.put("alarm_mm", null);
        inputs.put("reference", null);
        inputs.remove("distances");
        var messages = (SimpleFeatureCollection) Client.run("Displace", inputs).get("messages");

        assertThat(messages.toArray(new SimpleFeature[0]))
                .filteredOn(message -> message.getAttribute("code").equals("option_idle"))
                .singleElement()
                .satisfies(message ->
                        assertThat(message.getAttribute("text").toString()).contains("alarm_mm"));
    }

    @Test
    void everyParameterCanBeEncodedAndEveryDefaultConverts() {
        ProcessFactory factory = Processors.createProcessFactory(ADJUST);
        assertThat(factory.getNames())
                .map(Name::getLocalPart)
                .containsExactly("Adjust", "Displace", "Datum", "Polar", "Design", "Redraw");
        for (Name name : factory.getNames()) {
            assertThat(factory.getParameterInfo(name).values()).allSatisfy(input -> {
                assertThat(input.type)
                        .isIn(String.class, Double.class, Integer.class, Boolean.class, SimpleFeatureCollection.class);
                assertThat(input.minOccurs).isEqualTo(input.required ? 1 : 0);
                assertThat(input.description.toString()).endsWith(".");
                if (input.sample != null) {
                    assertThat((Object) Converters.convert(Converters.convert(input.sample, String.class), input.type))
                            .isEqualTo(input.sample);
                }
            });
            assertThat(factory.getResultInfo(name, null).values())
                    .allMatch(output -> output.type == SimpleFeatureCollection.class)
                    .filteredOn(output -> output.required)
                    .hasSize(1);
        }
    }

    @Test
    void anyOutputCanBeTheOnlyOne() {
        Map<String, Object> inputs = survey(0);
        assertThat(run("Adjust", inputs).keySet())
                .containsExactlyElementsOf(
                        Processors.getResultInfo(ADJUST, inputs).keySet());
        inputs.put("output", "residuals");

        assertThat(run("Adjust", inputs)).containsOnlyKeys("residuals");

        assertThat(last(run("Adjust", inputs).get("residuals"))
                        .getType()
                        .getName()
                        .getNamespaceURI())
                .isNotNull();
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:2177, true, false",
        "EPSG:2177, false, true",
        "urn:ogc:def:crs:EPSG::2177, true, true",
        "urn:ogc:def:crs:EPSG::2177, false, true"
    })
    void eitherAxisOrderGivesTheSameNumbers(String code, boolean forceXy, boolean northFirst) throws FactoryException {
        Hints.putSystemDefault(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, forceXy);
        CRS.reset("all");
        try {
            CoordinateReferenceSystem crs = CRS.decode(code);
            assertThat(CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST).isEqualTo(northFirst);
            Map<String, Object> inputs = survey(0.02);
            inputs.put("points", Client.points(crs, northFirst));
            inputs.put("zenith_angles", "reduced");
            SimpleFeature point = last(run("Adjust", inputs).get("adjusted_points"));

            assertThat((Double) point.getAttribute("east")).isCloseTo(EAST + 100.02, within(1e-6));
            assertThat(((Geometry) point.getDefaultGeometry()).getCoordinate().x)
                    .isCloseTo(northFirst ? NORTH + 60 : EAST + 100.02, within(1e-6));
            assertThat(point.getType().getCoordinateReferenceSystem()).isSameAs(crs);
            inputs.put("distances", "ground");
            // 1 - 0.999923, less 48² km² over twice the squared radius.
            assertThat(number(run("Adjust", inputs).get("summary"), "reduction_ppm"))
                    .isCloseTo(-48.6, within(0.2));
        } finally {
            Hints.removeSystemDefault(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER);
            CRS.reset("all");
        }
    }

    @Test
    void mislabelledGeoJsonNeedsItsRealCrs() throws FactoryException {
        Map<String, Object> inputs = survey(0.02);
        inputs.put("points", Client.points(CRS.decode("EPSG:4326"), false));
        assertThat(refusal(() -> run("Adjust", inputs))).isEqualTo("crs_geographic");

        inputs.put("crs", "urn:ogc:def:crs:EPSG::2177");
        inputs.put("zenith_angles", "reduced");
        SimpleFeature point = last(run("Adjust", inputs).get("adjusted_points"));
        assertThat(((Geometry) point.getDefaultGeometry()).getCoordinate().x).isCloseTo(EAST + 100.02, within(1e-6));
        assertThat(CRS.toSRS(point.getType().getCoordinateReferenceSystem())).isEqualTo("EPSG:2177");
    }

    @Test
    void aProjectionThatCannotBeBuiltIsRefused() {
        Map<String, Object> inputs = survey(0);
        inputs.put("crs", "EPSG:27701");
        assertThat(refusal(() -> run("Adjust", inputs))).isEqualTo("crs_unknown");
    }

    @Test
    void limitsAndNamesAreEnforced() {
        assertThat(refusal(() -> run("Design", Map.of("template", "U0", "sides", "2.5"))))
                .isEqualTo("option_out_of_range");
        assertThat(refusal(() -> run("Design", Map.of("template", "U0", "side", 4))))
                .isEqualTo("unknown_input");
        assertThatThrownBy(() -> run("Design", Map.of("template", "U0", "side_length", -1)))
                .hasMessageStartingWith("side_length ");
    }

    @Test
    void progressRisesAndCancellationStopsIt() {
        List<Float> reported = new ArrayList<>();
        var listener = new DefaultProgressListener() {
            boolean cancelling;

            @Override
            public void progress(float percent) {
                reported.add(percent);
            }

            @Override
            public boolean isCanceled() {
                return cancelling && !reported.isEmpty();
            }
        };
        var process = Processors.createProcess(new NameImpl("osnowa", "Displace"));
        process.execute(survey(0, 0.02), listener);
        assertThat(reported).hasSizeGreaterThan(4).isSorted().endsWith(100f);
        assertThat(listener.isStarted()).isTrue();

        reported.clear();
        listener.cancelling = true;
        assertThatThrownBy(() -> process.execute(survey(0, 0.02), listener))
                .hasCauseInstanceOf(CancellationException.class);
        assertThat(reported).hasSize(1);
    }

    @Test
    void noInputIsReadBeforeTheListenerHasStarted() {
        var listener = new DefaultProgressListener();
        Map<String, Object> inputs = survey(0);
        var lazy = new java.util.AbstractMap<String, Object>() {
            @Override
            public java.util.Set<Map.Entry<String, Object>> entrySet() {
                assertThat(listener.isStarted()).isTrue();
                return inputs.entrySet();
            }
        };

        assertThat(Processors.getResultInfo(ADJUST, lazy)).containsKeys("adjusted_points", "residuals");
        assertThat(Processors.createProcess(ADJUST).execute(lazy, listener)).containsKey("residuals");
    }

    @Test
    void theMessagesShowWhichOptionalColumnsArrived() {
        var messages = (SimpleFeatureCollection) run("Adjust", survey(0)).get("messages");

        assertThat(messages.toArray(new SimpleFeature[0]))
                .filteredOn(message -> "layer_received".equals(message.getAttribute("code")))
                .extracting(message -> message.getAttribute("text").toString())
                .satisfiesExactly(
                        text -> assertThat(text)
                                .contains("18 rows of observations, 0 disabled", "seen: sigma, unit")
                                .doesNotContain("enabled"),
                        text -> assertThat(text).contains("4 rows of points. Optional columns seen: role."));
    }

    @Test
    void oneProcessServesConcurrentCalls() throws Exception {
        var process = Processors.createProcess(new NameImpl("osnowa", "Displace"));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Future<Double>> answers = threads.invokeAll(IntStream.range(0, 32)
                .mapToObj(millimetres -> (Callable<Double>) () -> number(
                        process.execute(survey(0, millimetres / 1e3), null).get("displacement_vectors"), "d_east_mm"))
                .toList());
        threads.shutdown();

        for (int millimetres = 0; millimetres < 32; millimetres++) {
            assertThat(answers.get(millimetres).get()).isCloseTo(millimetres, within(1e-4));
        }
    }

    @Test
    void redrawWorksAsARenderingTransformation() {
        FilterFactory filters = CommonFactoryFinder.getFilterFactory();
        var transformation = (RenderingTransformation) filters.function(
                "osnowa:Redraw",
                filters.function("parameter", filters.literal("data")),
                filters.function("parameter", filters.literal("exaggeration"), filters.literal("40")));
        Object stored = run("Displace", survey(0, 0.02)).get("displacement_ellipses");
        SimpleFeature redrawn = last(transformation.evaluate(stored));

        double scale = 40 * number(stored, "confidence_factor") / 1e3;
        assertThat(((Geometry) redrawn.getDefaultGeometry()).getArea())
                .isCloseTo(
                        Math.PI * scale * scale * number(stored, "semi_major_mm") * number(stored, "semi_minor_mm"),
                        withinPercentage(0.2));
        assertThat(redrawn.getAttribute("exaggeration")).isEqualTo(40.0);
        Query everything =
                transformation.invertQuery(new Query("layer", filters.bbox("geom", 0, 0, 1, 1, null), "symbol"), null);
        assertThat(everything.retrieveAllProperties()).isTrue();
        assertThat(everything.getFilter()).isEqualTo(org.geotools.api.filter.Filter.INCLUDE);
    }

    private static String refusal(Runnable call) {
        var thrown = org.junit.jupiter.api.Assertions.assertThrows(ProcessException.class, call::run);
        return ((RefusalException) thrown.getCause()).finding().code();
    }
}
