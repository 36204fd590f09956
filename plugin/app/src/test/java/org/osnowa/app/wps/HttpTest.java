package org.osnowa.app.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.osnowa.app.wps.Requests.STORED;
import static org.osnowa.app.wps.Requests.awaitEnd;
import static org.osnowa.app.wps.Requests.awaitRunning;
import static org.osnowa.app.wps.Requests.endless;
import static org.osnowa.app.wps.Requests.execute;
import static org.osnowa.app.wps.Requests.get;
import static org.osnowa.app.wps.Requests.levelling;
import static org.osnowa.app.wps.Requests.location;
import static org.osnowa.app.wps.Requests.post;
import static org.osnowa.app.wps.Requests.raw;
import static org.osnowa.app.wps.Requests.send;
import static org.osnowa.app.wps.Requests.whole;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;

/** How the server behaves towards proxies, browsers and impatient clients. */
class HttpTest {
    private final StringWriter log = new StringWriter();

    @TempDir
    Path folder;

    private WpsServer server(Site site) {
        return new WpsServer("127.0.0.1", 0, new Limits(2, 600, 1, 100), site, new PrintWriter(log));
    }

    @AfterEach
    void nothingWasLogged() {
        assertThat(log.toString()).isEmpty();
    }

    private static Socket posting(WpsServer server, String version, String body) throws IOException {
        var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.address()).getPort());
        socket.getOutputStream()
                .write(("POST /wps " + version + "\r\nHost: localhost\r\nContent-Length: " + body.length() + "\r\n\r\n"
                                + body)
                        .getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://gis.example.org/a", "https://gis.example.org/a/", "https://gis.example.org/a/wps"})
    void linksLeadThroughTheProxy(String publicUrl) throws Exception {
        try (var server = server(Site.of(publicUrl, List.of()))) {
            String answer = post(
                            server,
                            execute(
                                    "Adjust",
                                    "<ResponseDocument><Output asReference='true'><Identifier>report</Identifier></Output></ResponseDocument>",
                                    levelling(1)))
                    .body();

            assertThat(answer)
                    .contains("href=\"https://gis.example.org/a/wps/runs/")
                    .doesNotContain("127.0.0.1");
            assertThat(location(post(server, execute("Adjust", STORED, levelling(1)))))
                    .startsWith("https://gis.example.org/a/wps/runs/");
            assertThat(get(server.address() + "?service=WPS&request=GetCapabilities")
                            .body())
                    .contains("href=\"https://gis.example.org/a/wps\"")
                    .doesNotContain("127.0.0.1");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--public-url, gis.example.org",
        "--public-url, https://example.org/?a=1",
        "--public-url, https://example.org/a b",
        "--allow-origin, https://example.org/maps",
        "--allow-origin, https://*.example.org",
        "--allow-origin, null"
    })
    void whatIsNoAddressIsRefused(String option, String value) {
        assertThat(Run.refused("serve", "--port", 0, option, value).refusal()).isEqualTo("not_an_address");
    }

    @Test
    void headAnswersAsGetDoes() throws Exception {
        try (var server = server(Requests.DIRECT)) {
            String run = location(post(server, execute("Adjust", STORED, levelling(1))));
            awaitEnd(run);
            for (String url : List.of(
                    server.page(),
                    server.address() + "?service=WPS&request=DescribeProcess&identifier=all",
                    run,
                    run + "/summary",
                    run + "/none")) {
                HttpResponse<String> head = send("HEAD", url);

                assertThat(head.statusCode()).isEqualTo(get(url).statusCode());
                assertThat(head.headers().allValues("Content-Type"))
                        .isEqualTo(get(url).headers().allValues("Content-Type"));
                assertThat(head.body()).isEmpty();
            }
            assertThat(send("HEAD", run + "/summary").headers().firstValueAsLong("Content-Length"))
                    .hasValue(get(run + "/summary").body().getBytes(StandardCharsets.UTF_8).length);
        }
    }

    @Test
    void onlyNamedOriginsMayRead() throws Exception {
        String allowed = "Access-Control-Allow-Origin";
        String maps = "https://maps.example.org";
        try (var open = server(Site.of("", List.of("https://Maps.example.org:443/")));
                var closed = server(Requests.DIRECT)) {
            var preflight = send(
                    "OPTIONS",
                    open.address(),
                    "Origin",
                    maps,
                    "Access-Control-Request-Method",
                    "POST",
                    "Access-Control-Request-Headers",
                    "content-type");

            assertThat(preflight.statusCode()).isEqualTo(200);
            assertThat(preflight.headers().allValues(allowed)).containsExactly(maps);
            assertThat(preflight
                            .headers()
                            .firstValue("Access-Control-Allow-Headers")
                            .orElseThrow())
                    .contains("Content-Type");
            assertThat(send("GET", open.address() + "/runs/none", "Origin", maps)
                            .headers()
                            .allValues(allowed))
                    .containsExactly(maps);
            for (String other :
                    List.of("https://maps-example.org", maps + ".example.com", "http://maps.example.org", "null")) {
                assertThat(send("GET", open.page(), "Origin", other).headers().allValues(allowed))
                        .isEmpty();
            }
            assertThat(send("GET", closed.page(), "Origin", maps).headers().allValues(allowed))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"HTTP/1.1", "HTTP/1.0"})
    void aRunStopsWhenItsClientHasGone(String version) throws Exception {
        try (var server = server(Requests.DIRECT)) {
            Socket client = posting(server, version, execute("Adjust", raw("summary", ""), whole(endless(folder))));
            awaitRunning(1);
            client.close();

            awaitRunning(0);
        }
    }

    @Test
    void aClientThatOnlyStopsSendingGetsItsAnswer() throws Exception {
        try (var server = new WpsServer("127.0.0.1", 0, new Limits(2, 2, 1, 1), Requests.DIRECT, new PrintWriter(log));
                Socket client =
                        posting(server, "HTTP/1.1", execute("Adjust", raw("summary", ""), whole(endless(folder))))) {
            client.shutdownOutput();

            assertThat(new String(client.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains(">run_too_long<");
        }
    }

    @Test
    void aStoppedRunGivesUpItsPlace() throws Exception {
        String slow = execute("Adjust", STORED, whole(endless(folder)));
        try (var server = server(Requests.DIRECT)) {
            List<String> runs = new ArrayList<>();
            while (runs.size() <= Runtime.getRuntime().availableProcessors()) {
                runs.add(location(post(server, slow)));
            }
            assertThat(post(server, slow).statusCode()).isEqualTo(503);

            assertThat(send("DELETE", runs.get(runs.size() - 1)).body()).contains(">run_stopped<");
            String waiting = location(post(server, execute("Adjust", STORED, levelling(1))));
            send("DELETE", runs.get(0));
            assertThat(awaitEnd(waiting)).contains("ProcessSucceeded");
            assertThat(send("DELETE", waiting).body()).contains("ProcessSucceeded");
        }
    }

    @Test
    void aClientThatReadsOnlyAfterSendingLearnsWhyItWasRefused() {
        Fixtures.needsPython("urllib");
        try (var server = server(Requests.DIRECT)) {
            assertThat(Fixtures.program(Fixtures.PYTHON, "src/test/python/oversized.py", server.address())
                            .lines())
                    .containsExactly("413 request_too_large", "413 request_too_large", "404 route_unknown");
        }
    }
}
