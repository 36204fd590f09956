package org.osnowa.app.styles;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.Schemas;
import org.osnowa.app.cli.Run;

class StyleTest {
    private static final String SLD = "sld/1.0.0/StyledLayerDescriptor.xsd";

    @TempDir
    Path folder;

    @Test
    void everyShippedSldIsValid() throws Exception {
        List<Path> styles = slds(Fixtures.ROOT.resolve("styles"));
        assertThat(styles).hasSizeGreaterThan(12);
        for (Path style : styles) {
            Schemas.assertValid(SLD, Files.readString(style));
        }
    }

    @Test
    void theBuildDerivesAStyleThatRedrawsEachExaggeratedLayer() throws Exception {
        RedrawStyles.main(new String[] {folder.toString()});
        assertThat(slds(folder))
                .map(file -> file.getFileName().toString())
                .containsExactlyInAnyOrder(
                        "displacement_vectors.sld",
                        "coordinate_checks.sld",
                        "displacement_ellipses.sld",
                        "error_ellipses.sld",
                        "relative_ellipses.sld");
        for (Path style : slds(folder)) {
            String sld = Files.readString(style);
            assertThat(sld).containsOnlyOnce("osnowa:Redraw");
            assertThat(sld.contains("endPoint")).isEqualTo(!style.toString().endsWith("ellipses.sld"));
            // A rendering transformation is GeoServer's extension of SLD 1.0, and so is a function as a geometry.
            Schemas.assertValid(SLD, sld.replaceAll("(?s)<(Transformation|Geometry)>.*?</\\1>", ""));
        }
    }

    private static List<Path> slds(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".sld")).toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "displace, dam",
        "displace, building",
        "adjust, dam",
        "polar, cadastre",
        "polar, boundary",
        "design, plan"
    })
    void everyLayerHasAStyleThatDrawsEachOfItsSymbols(String command, String sample) throws Exception {
        Path file = folder.resolve("results.gpkg");
        Run.ok(command, Fixtures.DAM.resolveSibling(sample + ".gpkg"), "-o", file);
        for (Object layer : Fixtures.column(file, "SELECT table_name FROM gpkg_geometry_columns")) {
            var style = Fixtures.rows(
                            file,
                            "SELECT * FROM layer_styles WHERE useAsDefault AND f_table_schema = '' AND f_table_name = '"
                                    + layer + "'")
                    .get(0);
            String sld = style.get("styleSLD").toString();
            Schemas.assertValid(SLD, sld);
            for (Map<String, Object> row : Fixtures.rows(file, "SELECT * FROM " + layer + " WHERE geom IS NOT NULL")) {
                String symbol = Legend.ruleOf(row.get("symbol").toString(), row.get("verdict"));
                assertThat(sld).contains("<Name>" + symbol + "</Name>");
                assertThat(style.get("styleQML").toString()).contains("<rule key=\"" + symbol + "\"");
            }
            assertThat(Fixtures.column(file, "SELECT name FROM pragma_table_info('" + layer + "')"))
                    .containsAll(named("PropertyName>(\\w+)<", sld))
                    .containsAll(
                            named("&quot;(\\w+)&quot;", style.get("styleQML").toString()));
        }
    }

    private static List<String> named(String pattern, String style) {
        return Pattern.compile(pattern)
                .matcher(style)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** The conditions are those of GeoTools' StreamingRenderer, in processRuleForQuery and screenMapEnabled. */
    @Test
    void noOlderEpochCanTakeTheLatestOnesPixel() throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.ROOT.resolve("styles"))) {
            for (Path style :
                    files.filter(file -> file.toString().endsWith(".sld")).toList()) {
                String sld = Files.readString(style);
                List<String> rules = Pattern.compile("(?s)<Rule>.*?</Rule>")
                        .matcher(sld)
                        .results()
                        .map(MatchResult::group)
                        .toList();
                boolean filteredByTheStore =
                        rules.size() <= 5 && rules.stream().allMatch(rule -> rule.contains("<ogc:Filter>"));
                if (sld.contains(">latest<") && !filteredByTheStore) {
                    // In every rule, since a GeoPackage's copy of the style keeps only some.
                    assertThat(rules)
                            .as("%s", style)
                            .allMatch(
                                    rule -> rule.matches(
                                            "(?s).*<(Line|Polygon)Symbolizer>.*-opacity\">0\\.(0[2-9]|[1-8]).*</\\1Symbolizer>.*"));
                }
            }
        }
    }

    @Test
    void redrawingEqualsComputingAtThatExaggeration() {
        Path redrawn = folder.resolve("redrawn.gpkg");
        Path computed = folder.resolve("computed.gpkg");
        Run.ok("displace", Fixtures.DAM, "-o", redrawn);
        Run.ok("redraw", redrawn, "--exaggeration", 250);
        Run.ok("displace", Fixtures.DAM, "-o", computed, "--exaggeration", 250);

        Fixtures.assertSame(
                redrawn, computed, "SELECT min_x, max_y FROM gpkg_contents WHERE min_x > 0 ORDER BY table_name", 1e-6);
        for (String query : List.of(
                "SELECT styleQML FROM layer_styles ORDER BY f_table_name",
                "SELECT sql FROM sqlite_master WHERE name = 'displacement_vectors'")) {
            assertThat(Fixtures.column(redrawn, query)).isEqualTo(Fixtures.column(computed, query));
        }
        Fixtures.assertValid(redrawn);
    }
}
