package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.osnowa.app.Fixtures.column;
import static org.osnowa.app.Fixtures.rows;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.cli.Run;
import org.osnowa.app.geopackage.GeoPackageReader;
import org.osnowa.app.job.Tool;
import org.osnowa.app.wps.Limits;
import org.osnowa.app.wps.Site;
import org.osnowa.app.wps.WpsServer;
import org.osnowa.process.OsnowaProcessFactory;

/** What the releases offered and wrote still works. Their files hold a simulated survey, and are never made anew. */
class PromisesTest {
    private static final Path RELEASED = Fixtures.ROOT.resolve("plugin/app/src/test/resources/released/0.1.0");
    /** Its list has what it added to the surface. Its files have the same format. */
    private static final Path ADDED = RELEASED.resolveSibling("0.2.0");

    private static final Path SURVEY = RELEASED.resolve("survey.gpkg");
    private static final Path RESULTS = RELEASED.resolve("results.gpkg");
    private static final OsnowaProcessFactory FACTORY = new OsnowaProcessFactory();

    @TempDir
    Path folder;

    @Test
    void everyFlagParameterColumnAndCodeIsStillThere() throws IOException {
        Set<String> surface = new TreeSet<>();
        addFlags(surface);
        addParameters(surface);
        addColumns(surface);
        addSurveyColumns(surface);
        addCodes(surface);
        addServer(surface);
        JsonParser.parseString(Run.ok("displace", SURVEY, "-o", folder.resolve("out.gpkg"), "--json")
                        .out())
                .getAsJsonObject()
                .keySet()
                .forEach(key -> surface.add("json " + key));

        assertThat(Files.readAllLines(RELEASED.resolve("surface.txt")))
                .hasSizeGreaterThan(500)
                .isSubsetOf(surface);
        assertThat(Files.readAllLines(ADDED.resolve("surface.txt")))
                .hasSizeGreaterThan(700)
                .isSubsetOf(surface);
    }

    private static void addFlags(Set<String> surface) {
        Pattern.compile("(?m)^  (\\S+)")
                .matcher(Run.ok("--help").out())
                .results()
                .map(found -> found.group(1))
                .forEach(command -> Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+)")
                        .matcher(Run.ok(command, "--help-all").out())
                        .results()
                        .forEach(flag -> surface.add("flag " + command + " " + flag.group(2)
                                + (flag.group(1) == null ? "" : " " + flag.group(1)))));
    }

    private static void addParameters(Set<String> surface) {
        for (Name name : FACTORY.getNames()) {
            for (Parameter<?> input : FACTORY.getParameterInfo(name).values()) {
                String line = "input " + name.getURI() + " " + input.key;
                surface.add(line + " " + input.type.getSimpleName());
                if (!input.required) {
                    surface.add(line + " is optional");
                }
                if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> choices) {
                    choices.forEach(choice -> surface.add(line + " may be " + choice));
                }
            }
            List<String> outputs =
                    new ArrayList<>(FACTORY.getResultInfo(name, null).keySet());
            outputs.forEach(output -> surface.add("output " + name.getURI() + " " + output));
            surface.add("first output " + name.getURI() + " " + outputs.get(0));
        }
    }

    private static void addColumns(Set<String> surface) {
        for (String process : List.of("Adjust", "Displace", "Polar", "Design")) {
            Map<String, Object> inputs = new HashMap<>();
            try (var reader = new GeoPackageReader(SURVEY).begin()) {
                List.of("points", "observations")
                        .forEach(layer -> inputs.put(
                                layer, reader.read(layer).orElseThrow().features()));
            }
            FACTORY.create(new NameImpl("osnowa", process))
                    .execute(inputs, null)
                    .forEach((layer, features) -> ((SimpleFeatureCollection) features)
                            .getSchema()
                            .getAttributeDescriptors()
                            .forEach(column -> surface.add("column " + layer + " " + column.getLocalName() + " "
                                    + column.getType().getBinding().getSimpleName())));
        }
    }

    private void addSurveyColumns(Set<String> surface) {
        Path survey = folder.resolve("new.gpkg");
        Run.ok("new", "-o", survey);
        for (String layer : List.of("points", "observations")) {
            column(survey, "SELECT name FROM pragma_table_info('" + layer + "')")
                    .forEach(name -> surface.add("survey " + layer + " " + name));
        }
    }

    /** ManualTest holds the manual's list to the statements. */
    private static void addCodes(Set<String> surface) throws IOException {
        Pattern.compile("(?m)^\\| `(\\w+)` \\| (result|note|warning|error)")
                .matcher(Files.readString(Fixtures.ROOT.resolve("docs/findings.md")))
                .results()
                .forEach(row -> surface.add("code " + row.group(1)));
    }

    /** The routes that answer, and the identifiers in each description. */
    private static void addServer(Set<String> surface) throws IOException {
        try (var server = new WpsServer(
                "127.0.0.1", 0, Limits.USUAL, Site.of("", List.of()), new PrintWriter(Writer.nullWriter()))) {
            String wps = "wps?service=WPS&version=1.0.0&request=";
            String execute = wps + "Execute&identifier=osnowa:Design&DataInputs=template=U0&RawDataOutput=summary";
            for (String route : List.of("", wps + "GetCapabilities", execute)) {
                if (!get(server.page() + route).isBlank()) {
                    surface.add("route /" + route);
                }
            }
            for (Tool tool : Tool.all()) {
                Pattern.compile("<(Input|Output)[^>]*>\\s*<ows:Identifier>(\\w+)")
                        .matcher(get(server.page() + wps + "DescribeProcess&identifier=" + tool.identifier()))
                        .results()
                        .forEach(found ->
                                surface.add("wps " + tool.identifier() + " " + found.group(1) + " " + found.group(2)));
            }
        }
    }

    private static String get(String url) throws IOException {
        try (InputStream answer =
                URI.create(url).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(answer.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void theSecondReleasesSurveyGivesItsResultsInItsFile() throws IOException {
        Path released = ADDED.resolve("results.gpkg");
        Path results = Fixtures.edited(released, folder);
        Run.ok("redraw", results, "--exaggeration", 300);
        Run.ok("displace", ADDED.resolve("survey.gpkg"), "--alarm-mm", 10, "-o", results);

        Fixtures.assertSame(
                results, released, "SELECT d_east_mm, d_north_mm, sigma_east_mm FROM displacement_vectors", 1e-6);
        String states = "SELECT id, status, alarm FROM movement";
        assertThat(rows(results, states)).isEqualTo(rows(released, states));
        Fixtures.assertValid(results);
    }

    @Test
    void theReleasedSurveyGivesTheReleasedResults() {
        Path again = folder.resolve("again.gpkg");
        Run.ok("displace", SURVEY, "-o", again);

        Fixtures.assertSame(
                again,
                RESULTS,
                "SELECT d_east_mm, d_north_mm, d_height_mm, significant FROM displacement_vectors",
                1e-5);
        Fixtures.assertSame(again, RESULTS, "SELECT source_row, redundancy FROM residuals", 1e-5);
        // Two corrections have come since; the next test takes them out.
        Fixtures.assertSame(again, RESULTS, "SELECT residual FROM residuals", 0.1);
        Fixtures.assertSame(again, RESULTS, "SELECT sigma_east_mm FROM displacement_vectors", 0.01);
        assertThat(column(again, "SELECT name FROM pragma_table_info('osnowa_run')"))
                .containsAll(column(RESULTS, "SELECT name FROM pragma_table_info('osnowa_run')"));
    }

    /** The readings get what the release left out: the instrument's level, and the arc-to-chord angle of EPSG:2177. */
    @Test
    void twoCorrectionsExplainTheDifferenceFromTheRelease() throws IOException {
        Path survey = Fixtures.edited(SURVEY, folder, """
                UPDATE observations SET value = (
                  SELECT CASE type
                    WHEN 'distance' THEN value * (1 - (t.height - s.height) / 2 / 6371000)
                    ELSE value + (t.north - s.north) * ((2 * s.east + t.east) / 3 - 6500000) / 2 / 6381000 / 6381000 * 200 / pi()
                  END FROM points s, points t WHERE s.id = station AND t.id = target)
                WHERE type IN ('distance', 'direction')
                """);
        Run.ok("displace", survey);

        Fixtures.assertSame(survey, RESULTS, "SELECT sigma_east_mm FROM displacement_vectors", 1e-5);
        // The release interpolated the projection's scale, to 0.003 ppm: 0.0007 mm on the longest sight.
        Fixtures.assertSame(survey, RESULTS, "SELECT residual FROM residuals", 7e-4);
    }

    @Test
    void theReleasedSurveyTakesAnotherEpoch() throws IOException {
        Path survey = Fixtures.edited(SURVEY, folder);
        Path later =
                Files.writeString(folder.resolve("later.csv"), "from,to,dh,sigma\nA,007,-1.01,0.5\nB,007,-4.01,0.5\n");
        Run.ok("import", later, "-o", survey, "--epoch", "2026-05-04");

        String query = "SELECT fid, epoch, type, station, target, value, sigma FROM observations";
        assertThat(rows(survey, query))
                .containsAll(rows(SURVEY, query))
                .hasSize(rows(SURVEY, query).size() + 2);
        Fixtures.assertValid(survey);
    }

    @Test
    void theReleasedResultsCanBeReadRedrawnAndReplaced() throws IOException {
        Path compared = folder.resolve("compared.gpkg");
        Run.ok("displace", RESULTS, "-o", compared);
        Fixtures.assertSame(compared, RESULTS, "SELECT d_east_mm, d_height_mm FROM displacement_vectors", 1e-3);

        Path results = Fixtures.edited(RESULTS, folder);
        Run.ok("redraw", results, "--exaggeration", 300);
        assertThat(column(results, "SELECT exaggeration FROM displacement_vectors"))
                .containsOnly(300.0);

        Run.ok("datum", results, "--datum", "A,C");
        assertThat(column(results, "SELECT DISTINCT id FROM adjusted_points WHERE role = 'datum'"))
                .containsExactly("A", "C");
        Fixtures.assertSame(results, RESULTS, "SELECT residual FROM residuals", 0);
        Fixtures.assertValid(results);
    }
}
