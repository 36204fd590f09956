package org.osnowa.app.wps;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.app.Fixtures;

/** What the tests ask of a server. */
final class Requests {
    static final HttpClient HTTP = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    static final String STORED =
            "<ResponseDocument storeExecuteResponse='true' status='true'><Output mimeType='application/json'><Identifier>summary</Identifier></Output></ResponseDocument>";

    static final Site DIRECT = Site.of("", List.of());

    private Requests() {}

    static HttpResponse<String> get(String url) throws Exception {
        return HTTP.send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
    }

    static HttpResponse<String> post(WpsServer to, String body) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(to.address()))
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    static String execute(String process, String form, Map<String, String> inputs) {
        return "<Execute service='WPS' version='1.0.0'><Identifier>osnowa:" + process + "</Identifier><DataInputs>"
                + inputs.entrySet().stream()
                        .map(input ->
                                "<Input><Identifier>" + input.getKey() + "</Identifier><Data><ComplexData><![CDATA["
                                        + input.getValue() + "]]></ComplexData></Data></Input>")
                        .collect(Collectors.joining())
                + "</DataInputs><ResponseForm>" + form + "</ResponseForm></Execute>";
    }

    static String raw(String output, String mimeType) {
        return "<RawDataOutput mimeType='" + mimeType + "'><Identifier>" + output + "</Identifier></RawDataOutput>";
    }

    static Map<String, String> levelling(double rise) {
        return Map.of(
                "points",
                "{\"features\": [{\"properties\": {\"id\": \"007\", \"role\": \"fixed\", \"height\": 100}}, {\"properties\": {\"id\": \"<b>&\", \"height\": 100.5}}]}",
                "observations",
                "{\"features\": [{\"properties\": {\"type\": \"dh\", \"station\": \"007\", \"target\": \"<b>&\", \"value\": "
                        + rise + ", \"sigma\": \"1\"}}]}");
    }

    static double last(String geoJson, String column) {
        var features = JsonParser.parseString(geoJson).getAsJsonObject().getAsJsonArray("features");
        return features.get(features.size() - 1)
                .getAsJsonObject()
                .getAsJsonObject("properties")
                .get(column)
                .getAsDouble();
    }

    static String location(HttpResponse<String> accepted) {
        return Pattern.compile("statusLocation=\"(.*?)\"")
                .matcher(accepted.body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    static String awaitEnd(String location) throws Exception {
        for (int poll = 0; poll < 1200; poll++) {
            String status = get(location).body();
            if (!status.contains("ProcessAccepted") && !status.contains("ProcessStarted")) {
                return status;
            }
            Thread.sleep(50);
        }
        throw new AssertionError("the run never ended");
    }

    /** Without a body; the headers come as names and values in turn. */
    static HttpResponse<String> send(String method, String url, String... headers) throws Exception {
        var request = HttpRequest.newBuilder(URI.create(url)).method(method, HttpRequest.BodyPublishers.noBody());
        return HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    static Map<String, String> whole(Path survey) throws IOException {
        return Map.of("geopackage", Base64.getEncoder().encodeToString(Files.readAllBytes(survey)));
    }

    /** A survey whose reading never ends. */
    static Path endless(Path folder) throws IOException {
        return Fixtures.edited(
                Fixtures.DAM,
                folder,
                "DROP TABLE observations",
                "CREATE VIEW observations AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n WHERE i < 0");
    }

    /** Waits until so many threads of this JVM are computing for a server. */
    static void awaitRunning(int count) throws InterruptedException {
        await(
                () -> count
                        == Thread.getAllStackTraces().values().stream()
                                .filter(stack -> Stream.of(stack)
                                        .anyMatch(frame -> frame.getClassName().equals(Execution.class.getName())
                                                && frame.getMethodName().equals("run")))
                                .count(),
                count + " runs");
    }

    static void await(java.util.function.BooleanSupplier reached, String what) throws InterruptedException {
        for (int poll = 0; !reached.getAsBoolean(); poll++) {
            assertThat(poll).as("waiting for %s", what).isLessThan(1200);
            Thread.sleep(50);
        }
    }
}
