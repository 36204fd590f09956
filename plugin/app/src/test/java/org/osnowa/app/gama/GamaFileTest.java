package org.osnowa.app.gama;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.process.words.Notation;

class GamaFileTest {
    private static final String RESULT =
            "SELECT east, north, height, sigma_east_mm, sigma_north_mm, sigma_height_mm FROM adjusted_points ORDER BY id";

    @TempDir
    Path folder;

    /** One network, with every kind of element, written in any axes and handedness. */
    private Path adjusted(String axes, boolean clockwise) throws IOException {
        BiFunction<Integer, double[], Double> along = (k, eastNorth) -> switch (axes.charAt(k)) {
            case 'e' -> eastNorth[0];
            case 'w' -> -eastNorth[0];
            case 'n' -> eastNorth[1];
            default -> -eastNorth[1];
        };
        BiFunction<String, double[], String> xy = (prefix, at) ->
                Notation.format("%sx='%s' %sy='%s'", prefix, along.apply(0, at), prefix, along.apply(1, at));
        DoubleUnaryOperator angle = gon -> clockwise ? gon : 400 - gon;
        double[] both = {1, 1};
        double[] variances = {9, 16};
        String plane = Notation.format(
                "%s %s %s",
                Math.abs(along.apply(0, variances)),
                5 * along.apply(0, both) * along.apply(1, both),
                Math.abs(along.apply(1, variances)));
        String xml = Notation.format(
                """
                <?xml version="1.0"?>
                <!DOCTYPE gama-local SYSTEM "no-such-file.dtd">
                <gama-local><network axes-xy="%s" angles="%s"><parameters sigma-apr="2"/>
                <points-observations direction-stdev="10" distance-stdev="2 3 1" angle-stdev="15" azimuth-stdev="20" zenith-angle-stdev="5">
                <point id="A" %s z="10" fix="xyz"/><point id="P" adj="xyz"/>
                <coordinates><point id="B" %s adj="xy"/><cov-mat dim="2" band="1">%s</cov-mat></coordinates>
                <obs from="A" from_dh="1.5"><direction to="B" val="%s"/><direction to="P" val="%s"/><distance to="P" val="50.002"/>
                <cov-mat dim="3" band="1">100 30 100 %s 4</cov-mat></obs>
                <obs from="P"><angle bs="B" fs="A" val="%s"/><azimuth to="B" val="%s"/><s-distance to="A" val="50.001" from_dh="1" to_dh="2"/>
                <z-angle to="A" val="90-00-04" from_dh="1" to_dh="2"/></obs>
                <height-differences><dh from="A" to="P" val="1.001" dist="0.25"/></height-differences>
                <vectors><vec from="A" to="P" %s dz="0.8" from_dh="0.2"/><cov-mat dim="3" band="1">%s 0 25</cov-mat></vectors>
                </points-observations></network></gama-local>
                """,
                axes,
                clockwise ? "left-handed" : "right-handed",
                xy.apply("", new double[] {100, 200}),
                xy.apply("", new double[] {130.003, 340}),
                plane,
                angle.applyAsDouble(13.4386),
                angle.applyAsDouble(40.9666),
                clockwise ? 6 : -6,
                angle.applyAsDouble(240.968),
                angle.applyAsDouble(0.001),
                xy.apply("d", new double[] {30.002, 39.999}),
                plane);
        Path results = folder.resolve(axes + clockwise + ".gpkg");
        Run.ok("adjust", Files.writeString(folder.resolve("network.gkf"), xml), "-o", results);
        return results;
    }

    @Test
    void everyOrientationAndHandednessGivesTheSameResult() throws IOException {
        Path usual = adjusted("ne", true);
        assertThat(Fixtures.numbers(usual, "SELECT east, north, height FROM adjusted_points WHERE id = 'P'"))
                .containsExactly(new double[] {130, 240, 11}, within(0.003));
        assertThat(Fixtures.numbers(
                        usual,
                        "SELECT sigma FROM residuals WHERE type IN ('slope_distance', 'zenith', 'height_difference')"))
                .containsExactly(new double[] {2.15, 5, 1}, within(1e-5));

        for (String axes : GamaAxes.KNOWN) {
            Fixtures.assertSame(adjusted(axes, false), usual, RESULT, 1e-6);
            Fixtures.assertSame(adjusted(axes, true), usual, RESULT, 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        <obs from='A'><distance to='B' val='5'/></obs> | gama_sigma_missing
        <obs from='A'><distance to='B' val='5' stddev='1'/></obs> | xml_attribute_unknown
        <obs from='A'><distance to='C' val='5' stdev='1'/></obs> | unknown_point
        <obs from='A'><distance to='B' val='5'/><cov-mat dim='2' band='0'>1 1</cov-mat></obs> | gama_dimension
        <obs from='A'><laser to='B'/></obs> | xml_element_unexpected
        <point id='A' x='9' y='9' fix='xy'/> | duplicate_point
        <obs from='&outside;'/> | xml_damaged
        <obs> | xml_damaged
        """)
    void refusesWithTheLine(String body, String code) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "A");
        Path file = Files.writeString(
                folder.resolve("bad.gkf"),
                "<!DOCTYPE gama-local [<!ENTITY outside SYSTEM '" + secret.toUri()
                        + "'>]><gama-local><network><points-observations><point id='A' x='0' y='0' fix='xy'/><point id='B' adj='xy'/>\n"
                        + body + "</points-observations></network></gama-local>");

        Run run = Run.refused("adjust", file, "-o", folder.resolve("out.gpkg"));
        assertThat(run.refusal()).isEqualTo(code + " 2");
        assertThat(run.err()).contains("bad.gkf").hasLineCount(1);
    }
}
