package org.osnowa.app.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.wps.Requests.STORED;
import static org.osnowa.app.wps.Requests.awaitEnd;
import static org.osnowa.app.wps.Requests.endless;
import static org.osnowa.app.wps.Requests.execute;
import static org.osnowa.app.wps.Requests.get;
import static org.osnowa.app.wps.Requests.last;
import static org.osnowa.app.wps.Requests.levelling;
import static org.osnowa.app.wps.Requests.location;
import static org.osnowa.app.wps.Requests.post;
import static org.osnowa.app.wps.Requests.raw;
import static org.osnowa.app.wps.Requests.whole;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.Schemas;
import org.osnowa.app.cli.Run;

class WpsServerTest {
    private static final String SCHEMA = "wps/1.0.0/wpsAll.xsd";
    private static final StringWriter LOG = new StringWriter();

    @TempDir
    static Path folder;

    private static WpsServer server;

    @BeforeAll
    static void start() {
        server = new WpsServer("127.0.0.1", 0, new Limits(2, 600, 64, 100), Requests.DIRECT, new PrintWriter(LOG));
    }

    @AfterAll
    static void stop() {
        server.close();
        assertThat(LOG.toString()).isEmpty();
    }

    @Test
    void everyKindOfAnswerIsValidWps() throws Exception {
        for (String query : List.of(
                "request=GetCapabilities",
                "request=DescribeProcess&identifier=all",
                "request=Execute&identifier=osnowa:Design&DataInputs=template=U1;sides=6",
                "request=Dance")) {
            Schemas.assertValid(
                    SCHEMA,
                    get(server.address() + "?service=WPS&version=1.0.0&" + query)
                            .body());
        }
        HttpResponse<String> accepted = post(server, execute("Adjust", STORED, levelling(1)));
        Schemas.assertValid(SCHEMA, accepted.body());
        Schemas.assertValid(SCHEMA, awaitEnd(location(accepted)));
        String failed = post(server, execute("Displace", "", levelling(1))).body();
        Schemas.assertValid(SCHEMA, failed);
        assertThat(failed).contains("ProcessFailed", ">one_epoch<");
        assertThat(post(server, execute("Adjust", "", levelling(1))).body())
                .contains("<osnowa:id>&lt;b&gt;&amp;</osnowa:id>", "<osnowa:id>007<");
    }

    @Test
    void takesRulesButNoPathAndSpeaksPolish() throws Exception {
        Map<String, String> inputs = new HashMap<>(levelling(1.2345));
        inputs.putAll(Map.of("rules", "based_on=pl-2020; height_decimals=2", "language", "pl", "surveyor", "N. N."));
        assertThat(post(server, execute("Adjust", raw("coordinates", "text/csv"), inputs))
                        .body())
                .contains("nr;H [m];ocena", ";101,23;");
        assertThat(post(server, execute("Adjust", raw("report", "text/html"), inputs))
                        .body())
                .contains("Kierownik prac geodezyjnych:</span> N. N.");
        inputs.put(
                "rules",
                Files.writeString(folder.resolve("rules.txt"), "check_mm = 80").toString());
        assertThat(post(server, execute("Adjust", raw("report", "text/html"), inputs))
                        .body())
                .contains("rules_unknown", "Pliki nie są tu czytane");
    }

    @ParameterizedTest
    @CsvSource({
        "points.gml, observations.gml",
        "points_typed.json, observations_typed.json",
        "points_typed.json, observations_strings.json"
    })
    void aColumnThatIsEmptyInTheFirstFeatureIsKept(String points, String observations) throws Exception {
        Path job = Fixtures.TROUBLE.resolve("geoserver");
        Map<String, String> layers = Map.of(
                "crs",
                "local",
                "points",
                Files.readString(job.resolve(points)),
                "observations",
                Files.readString(job.resolve(observations)));

        assertThat(post(server, execute("Adjust", "", layers)).body())
                .contains(
                        "<osnowa:height>101.2343",
                        "Received 4 rows of observations, 1 disabled. Optional columns seen: enabled");
    }

    @Test
    void aRealClientGetsTheCommandLinesNumbers() throws IOException {
        Fixtures.needsPython("owslib");
        Fixtures.needsPython("osgeo");
        Path expected = folder.resolve("expected.gpkg");
        Run.ok("displace", Fixtures.DAM, "-o", expected);
        Fixtures.program(Fixtures.PYTHON, "src/test/python/wps_client.py", server.address(), Fixtures.DAM, folder);

        for (String route : List.of("GeoJSON", "GML2", "GML3", "GPKG")) {
            Fixtures.assertSame(
                    folder.resolve(route + ".gpkg"),
                    expected,
                    "SELECT east, d_east_mm, d_height_mm, sigma_north_mm FROM displacement_vectors",
                    1e-9);
            Fixtures.assertSame(
                    folder.resolve(route + ".gpkg"),
                    expected,
                    "SELECT min_x, max_y, srs_id FROM gpkg_contents WHERE table_name = 'displacement_vectors'",
                    1e-8);
        }
        Fixtures.assertValid(folder.resolve("GPKG.gpkg"));
        assertThat(Fixtures.column(folder.resolve("GPKG.gpkg"), "SELECT styleQML FROM layer_styles"))
                .isEqualTo(Fixtures.column(expected, "SELECT styleQML FROM layer_styles"));
    }

    @Test
    void twentyClientsGetTheirOwnAnswersAndBadOnesHarmNobody() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(25);
        List<Future<HttpResponse<String>>> answers = clients.invokeAll(IntStream.range(0, 25)
                .mapToObj(i -> (Callable<HttpResponse<String>>) () -> {
                    String request = execute(
                            "Adjust", raw("adjusted_points", "application/json"), levelling(i + 0.123456789012));
                    return post(server, i % 5 == 0 ? request.replace("\"dh\"", "\"?\"") : request);
                })
                .toList());
        clients.shutdown();

        for (int i = 0; i < 25; i++) {
            HttpResponse<String> answer = answers.get(i).get();
            assertThat(answer.statusCode()).isEqualTo(i % 5 == 0 ? 400 : 200);
            if (i % 5 != 0) {
                assertThat(last(answer.body(), "height")).isCloseTo(100 + i + 0.123456789012, within(1e-12));
            }
        }
    }

    @Test
    void fetchesNothingAndResolvesNoEntity() throws Exception {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "the secret");
        try (var mock = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            for (String url : List.of(
                    "http://127.0.0.1:" + mock.getLocalPort() + "/data",
                    secret.toUri().toString())) {
                for (String request : List.of(
                        "<Execute><Identifier>osnowa:Adjust</Identifier><DataInputs><Input><Identifier>points</Identifier><Reference href='"
                                + url + "'/></Input></DataInputs></Execute>",
                        execute("Adjust", "", Map.of("points", url)),
                        execute("Adjust", "", Map.of("geopackage", url)),
                        "<!DOCTYPE Execute [<!ENTITY e SYSTEM '" + url
                                + "'>]><Execute><Identifier>&e;</Identifier></Execute>",
                        execute("Adjust", "", Map.of("points", "<!DOCTYPE a SYSTEM '" + url + "'><a/>")))) {
                    HttpResponse<String> answer = post(server, request);
                    assertThat(answer.statusCode()).isEqualTo(400);
                    assertThat(answer.body())
                            .containsAnyOf(">input_not_inline<", ">xml_doctype<")
                            .doesNotContain("the secret");
                }
            }
            mock.setSoTimeout(1);
            assertThatThrownBy(mock::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void refusesWhatIsTooLargeTooDeepOrMalformed() throws Exception {
        assertThat(post(server, "<a>".repeat(100_000)).body()).contains(">xml_too_deep<");
        assertThat(post(server, execute("Adjust", "", Map.of("points", "{\"a\":" + "[".repeat(100_000))))
                        .body())
                .contains(">inline_not_json<");
        assertThat(post(
                                server,
                                execute(
                                        "Adjust",
                                        "",
                                        Map.of(
                                                "points",
                                                "{\"features\": [{\"geometry\": {\"type\": \"Point\", \"coordinates\": [1]}}]}")))
                        .body())
                .contains(">inline_geometry<");
        assertThat(post(server, execute("Adjust", raw("summary", ""), Map.of("geopackage", "U1FMaXRlIGZvcm1hdCAzAAAA")))
                        .body())
                .contains(">input.gpkg ", ">file_damaged<");
        assertThat(post(server, execute("Adjust", raw("summary", "image/png"), levelling(1)))
                        .body())
                .contains("application/json");
        assertThat(get(server.address() + "/runs/none").statusCode()).isEqualTo(404);
        try (var socket = new java.net.Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.address()).getPort())) {
            socket.getOutputStream()
                    .write(
                            "POST /wps HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: 3000000\r\n\r\n"
                                    .getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("413", ">request_too_large<");
        }
    }

    @Test
    void runTimeQueueAndKeptResultsHaveLimits() throws Exception {
        String slow = execute("Adjust", STORED, whole(endless(folder)));
        try (var small = new WpsServer("127.0.0.1", 0, new Limits(2, 2, 1, 1), Requests.DIRECT, new PrintWriter(LOG))) {
            List<String> accepted = new ArrayList<>();
            HttpResponse<String> answer = post(small, slow);
            for (; answer.statusCode() == 200 && accepted.size() < 200; answer = post(small, slow)) {
                accepted.add(location(answer));
            }
            assertThat(answer.body()).contains("ServerBusy", ">server_busy<");
            assertThat(awaitEnd(accepted.get(accepted.size() - 1))).contains(">run_too_long<");

            assertThat(awaitEnd(location(post(small, execute("Adjust", STORED, levelling(1))))))
                    .contains("ProcessSucceeded");
            assertThat(get(accepted.get(0)).body()).contains(">run_unknown<");
        }
    }

    @Test
    void theCommandBindsToLoopbackAndStopsCleanly() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        Process process = new ProcessBuilder(
                        Fixtures.ownProcess(List.of("-Djava.io.tmpdir=" + temporary), "serve", "--port", 0))
                .redirectErrorStream(true)
                .start();
        try (var output = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
            String address = output.lines()
                    .flatMap(
                            line -> Pattern.compile("http://\\S+").matcher(line).results())
                    .findFirst()
                    .orElseThrow()
                    .group();
            assertThat(address).startsWith("http://127.0.0.1:");
            assertThat(get(address + "?service=WPS&request=GetCapabilities").body())
                    .contains("osnowa:Polar");
            assertThat(Run.refused("serve", "--port", URI.create(address).getPort())
                            .refusal())
                    .isEqualTo("cannot_listen");

            process.toHandle().destroy();
            assertThat(output.lines()).isEmpty();
            process.waitFor();
            assertThat(temporary.toFile().list()).noneMatch(name -> name.startsWith("osnowa"));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void anInlineLayerMayBeginWithAByteOrderMark() throws Exception {
        String request = execute("Adjust", raw("adjusted_points", "application/json"), levelling(1.5));
        assertThat(last(post(server, request.replace("CDATA[", "CDATA[\ufeff")).body(), "height"))
                .isCloseTo(101.5, within(1e-12));
    }

    @Test
    void aFindingNamesTheProcessesParameterAndIsDrawnInEveryFormat() throws Exception {
        Path spoilt =
                Fixtures.edited(Fixtures.DAM, folder, "UPDATE observations SET value = value + 0.02 WHERE fid = 390");
        Map<String, String> file = whole(spoilt);
        for (Format format : Format.of("findings")) {
            Path layer = Files.writeString(
                    Files.createTempDirectory(folder, "findings").resolve("layer"),
                    post(server, execute("Displace", raw("findings", format.mimeType), file))
                            .body());
            assertThat(layer).content().contains("outliers=snoop").doesNotContain("--");
            Fixtures.needsProgram("ogrinfo");
            assertThat(Fixtures.program("ogrinfo", "-al", layer))
                    .contains("MULTILINESTRING ((654", "code (String) = blunder");
        }
    }
}
