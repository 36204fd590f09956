package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.Fixtures.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.cli.Run;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.process.analysis.AnalysisCodes.FreeStations;

/** Published networks, against the results of GNU Gama. */
class PublicCasesTest {
    private static final List<String> AXES = List.of("east", "north", "height");

    @TempDir
    Path folder;

    @Test
    void allTextbookNetworksAgree() throws IOException {
        List<Map<String, String>> summaries = Fixtures.csv(Fixtures.publicCase("textbook/expected-summary.csv"));
        List<Map<String, String>> points = Fixtures.csv(Fixtures.publicCase("textbook/expected-points.csv"));
        assertThat(summaries).hasSize(37);
        for (Map<String, String> expected : summaries) {
            String name = expected.get("case");
            Path results = folder.resolve(name + ".gpkg");
            Run.ok("adjust", Fixtures.publicCase("textbook/" + name + ".gkf"), "-o", results);

            assertThat(Fixtures.numbers(results, "SELECT defect, degrees_of_freedom FROM summary"))
                    .as(name)
                    .containsExactly(number(expected.get("defect")), number(expected.get("degrees_of_freedom")));
            assertClose(name, number(results, "SELECT sigma0 FROM summary"), expected.get("sigma0"), 0.001, 0.005);
            points.stream().filter(point -> point.get("case").equals(name)).forEach(point -> {
                var found = Fixtures.rows(results, "SELECT * FROM adjusted_points WHERE id = '" + point.get("id") + "'")
                        .get(0);
                for (String axis : AXES) {
                    assertClose(name + " " + point.get("id"), found.get(axis), point.get(axis), 1e-4, 0);
                    assertClose(
                            name + " " + point.get("id"),
                            found.get("sigma_" + axis + "_mm"),
                            point.get("sigma_" + axis + "_mm"),
                            0.01,
                            0.005);
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theTunnelGivesTheExpectedDisplacements(boolean stationsAreAuxiliary) throws IOException {
        Path results = folder.resolve("tunnel.gpkg");
        Run run = Run.ok(
                "displace",
                Fixtures.publicCase("tunnel/epoch-0.gkf"),
                Fixtures.publicCase("tunnel/epoch-1.gkf"),
                "-o",
                results,
                "--variance",
                "apriori",
                "--stable",
                "201,202,203,204,211,212,213,214",
                "--auxiliary",
                stationsAreAuxiliary ? "4901,4902" : "");

        assertThat(run.findings().stream()
                        .map(Finding::statement)
                        .anyMatch(new FreeStations(PointIds.of("4901", "4902"))::equals))
                .isEqualTo(!stationsAreAuxiliary);
        assertThat(Fixtures.csv(Fixtures.publicCase("tunnel/expected-displacements.csv")))
                .hasSize(18)
                .allSatisfy(expected -> {
                    var found = Fixtures.rows(
                                    results,
                                    "SELECT * FROM displacement_vectors WHERE id = '" + expected.get("id") + "'")
                            .get(0);
                    assertThat(found.get("stable")).hasToString(expected.get("reference"));
                    for (String axis : AXES) {
                        assertClose(axis, found.get("d_" + axis + "_mm"), expected.get("d_" + axis + "_mm"), 0.03, 0);
                        assertClose(
                                axis,
                                found.get("sigma_" + axis + "_mm"),
                                expected.get("sigma_" + axis + "_mm"),
                                0,
                                0.01);
                    }
                });
    }

    private static void assertClose(String what, Object found, String expected, double absolute, double relative) {
        if (!expected.isEmpty()) {
            assertThat(number(found))
                    .as(what)
                    .isCloseTo(number(expected), within(Math.max(absolute, relative * number(expected))));
        }
    }
}
