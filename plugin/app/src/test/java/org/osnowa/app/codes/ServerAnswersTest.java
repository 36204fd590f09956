package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;

/** What {@code osnowa serve} answers, above all to a request that a client got wrong. */
class ServerAnswersTest {
    private static final String DESIGN =
            "?service=WPS&version=1.0.0&request=Execute&identifier=osnowa:Design&DataInputs=template=U0";

    private static Process server;
    private static String address;

    @BeforeAll
    static void start() throws IOException {
        server = new ProcessBuilder(Fixtures.ownProcess(List.of(), "serve", "--port", 0))
                .redirectErrorStream(true)
                .start();
        address = found(
                "(http://127.0.0.1:\\d+/wps)",
                server.inputReader(StandardCharsets.UTF_8).readLine());
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroy();
        server.waitFor();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ?service=WPS&version=1.0.0&request=DescribeProcess | request_lacks | Identifier
        ?service=WPS&version=1.0.0&request=DescribeProcess&identifier=osnowa:Level | process_unknown | osnowa:Adjust
        ?request=GetCapabilities&service=WMS | not_this_protocol | locator="service"
        ?service=WPS&request=DescribeProcess&identifier=all&version=2.0.0 | not_this_protocol | locator="version"
        ?service=WPS&request=GetCapabilities&AcceptVersions=2.0.0 | not_this_protocol | VersionNegotiationFailed
        ?service=WPS&request=100%zz | query_malformed | escape
        DESIGN;colour=red | input_unknown_or_twice | colour
        DESIGN;template=U1 | input_unknown_or_twice | locator="template"
        DESIGN&RawDataOutput=map | output_unknown | adjusted_points
        DESIGN&RawDataOutput=summary@mimeType=image/png | output_format | image/png
        DESIGN&ResponseDocument=summary@mimeType=application/json;summary@mimeType=text/xml | output_twice | twice
        DESIGN;output=summary&RawDataOutput=residuals | output_excluded | residuals
        """)
    void aWrongQueryIsRefusedWithItsCode(String query, String code, String detail) throws IOException {
        assertThat(answer(address + query.replace("DESIGN", DESIGN), ""))
                .startsWith("400")
                .contains(">" + code + "<", detail);
    }

    @Test
    void aWrongBodyIsRefusedWithItsCode() throws IOException {
        String columns =
                IntStream.rangeClosed(0, 501).mapToObj(i -> "\"c" + i + "\": 1").collect(Collectors.joining(","));

        assertThat(answer(address, "<Execute>\n<Identifier></Execute>"))
                .startsWith("400")
                .contains(">xml_malformed<", "line 2");
        assertThat(answer(address, "<Execute>ê</Execute>")).startsWith("400").contains(">request_encoding<");
        assertThat(adjust(input("points", "{\"type\": \"Feature\"}")))
                .startsWith("400")
                .contains(">inline_not_collection<", "points");
        assertThat(adjust(input("points", "<Feature/>")))
                .startsWith("400")
                .contains(">inline_not_collection<", "points");
        assertThat(adjust(input("points", "{\"features\": [{\"properties\": {" + columns + "}}]}")))
                .startsWith("400")
                .contains(">inline_too_wide<", "500 columns");
    }

    @Test
    void aRunHasOnlyTheOutputsThatWereAskedFor() throws IOException {
        String accepted = answer(address + DESIGN + "&ResponseDocument=summary&storeExecuteResponse=true", "");

        assertThat(answer(found("statusLocation=\"(.*?)\"", accepted) + "/residuals", ""))
                .startsWith("404")
                .contains(">output_not_ready<");
    }

    private static String adjust(String inputs) throws IOException {
        return answer(
                address,
                "<Execute><Identifier>osnowa:Adjust</Identifier><DataInputs>" + inputs
                        + "</DataInputs><ResponseForm><RawDataOutput mimeType='application/json'><Identifier>parcel_areas</Identifier></RawDataOutput></ResponseForm></Execute>");
    }

    /** The status and then the body. A request with a body is a POST, in Latin-1. */
    private static String answer(String url, String body) throws IOException {
        var connection = (HttpURLConnection) new URL(url).openConnection(Proxy.NO_PROXY);
        if (!body.isEmpty()) {
            connection.setDoOutput(true);
            connection.setRequestProperty("Content-Type", "text/xml");
            connection.getOutputStream().write(body.getBytes(StandardCharsets.ISO_8859_1));
        }
        int status = connection.getResponseCode();
        try (var content = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            return status + new String(content.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String found(String pattern, String text) {
        assertThat(text).containsPattern(pattern);
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** The parcel is a square of 20 m with a hole of 5 m. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {"features": [{"id": "7", "geometry": {"type": "MultiPolygon", "coordinates": [[[[0,0],[20,0],[20,20],[0,20],[0,0]], [[5,5],[10,5],[10,10],[5,10],[5,5]]]]}}]}
        <FeatureCollection><featureMember><parcel><id>7</id><geom><Polygon><exterior><LinearRing><posList>0 0 20 0 20 20 0 20 0 0</posList></LinearRing></exterior><interior><LinearRing><posList>5 5 10 5 10 10 5 10 5 5</posList></LinearRing></interior></Polygon></geom></parcel></featureMember></FeatureCollection>
        """)
    void aParcelKeepsItsHoleOnTheWayInAndOut(String parcels) throws IOException {
        String points = """
                {"features": [{"properties": {"id": "A", "role": "fixed", "east": 50, "north": 50}},
                    {"properties": {"id": "B", "role": "fixed", "east": 50, "north": 60}}]}""";
        String observations = """
                {"features": [{"properties": {"type": "distance", "station": "A", "target": "B", "value": 10}}]}""";

        String answer =
                adjust(input("points", points) + input("observations", observations) + input("parcels", parcels));

        assertThat(answer).startsWith("200");
        assertThat(Double.parseDouble(found("\"area_m2\": ?([\\d.]+)", answer))).isEqualTo(375);
        assertThat(answer.replaceAll("\\.0\\b| ", "")).contains("[10,10]", "[20,20]");
    }

    private static String input(String name, String content) {
        return "<Input><Identifier>" + name + "</Identifier><Data><ComplexData>" + content
                + "</ComplexData></Data></Input>";
    }
}
