package org.osnowa.app.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.wps.Requests.execute;
import static org.osnowa.app.wps.Requests.last;
import static org.osnowa.app.wps.Requests.levelling;
import static org.osnowa.app.wps.Requests.post;
import static org.osnowa.app.wps.Requests.raw;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osnowa.app.Fixtures;

class SentFilesTest {
    private static final String LINES = "from,to,dh\nA,B,1.5\nB,A,-1.502\n";
    private static final StringWriter LOG = new StringWriter();
    private static WpsServer server;

    @BeforeAll
    static void start() {
        server = new WpsServer("127.0.0.1", 0, Limits.USUAL, Requests.DIRECT, new PrintWriter(LOG));
    }

    @AfterAll
    static void stop() {
        server.close();
        assertThat(LOG.toString()).isEmpty();
    }

    /** The files come as names and texts in turn. */
    private static String answer(String process, String output, Map<String, String> options, String... files)
            throws Exception {
        var inputs = new StringBuilder();
        for (int i = 0; i < files.length; i += 2) {
            inputs.append("<Input><Identifier>files</Identifier><Title><![CDATA[" + files[i]
                    + "]]></Title><Data><ComplexData>"
                    + Base64.getEncoder().encodeToString(files[i + 1].getBytes(StandardCharsets.UTF_8))
                    + "</ComplexData></Data></Input>");
        }
        return post(
                        server,
                        execute(process, raw(output, "application/json"), options)
                                .replace("</DataInputs>", inputs + "</DataInputs>"))
                .body();
    }

    @Test
    void aSurveyThatWasSentWhileItWasOpenIsWarnedOf(@TempDir Path folder) throws Exception {
        Path open = Fixtures.edited(Fixtures.DAM, folder);
        assertThat(Fixtures.column(open, "PRAGMA journal_mode = WAL")).containsExactly("wal");
        for (Path survey : List.of(open, Fixtures.DAM)) {
            for (String input : List.of("geopackage", "files")) {
                Map<String, String> sent = Map.of(input, Requests.whole(survey).get("geopackage"));
                String said = post(server, execute("Displace", raw("messages", "application/json"), sent))
                        .body();
                assertThat(said).contains("run_verdict");
                assertThat(said.contains("sent_while_open")).isEqualTo(survey.equals(open));
            }
        }
    }

    static Stream<String> names() {
        return Stream.of(
                "a.csv",
                "",
                "..",
                "../../out.csv",
                "C:\\in\\a.csv",
                "żółć <b>&?.csv",
                "ż".repeat(300),
                "😀".repeat(100) + "x");
    }

    @ParameterizedTest
    @MethodSource("names")
    void filesAreKnownByTheirContentWhateverTheirNames(String name) throws Exception {
        assertThat(last(
                        answer(
                                "Adjust",
                                "adjusted_points",
                                Map.of("import_role", "fixed"),
                                name,
                                "id,height\nA,100\n",
                                name,
                                LINES),
                        "height"))
                .isCloseTo(101.501, within(1e-9));
    }

    @Test
    void aComplaintNamesTheClientsFileAndTheInputThatMendsIt() throws Exception {
        assertThat(answer("Adjust", "summary", Map.of(), "sub/book.csv", LINES + "A,B,one\n"))
                .contains(">book.csv")
                .doesNotContain("osnowa-wps", "sub/");
        assertThat(answer("Design", "summary", Map.of(), "book.csv", LINES))
                .contains(">book.csv ", ">not_a_survey_file<");
        assertThat(answer("Adjust", "summary", Map.of(), "list.csv", "id,X,Y\nA,100,200\n", "book.csv", LINES))
                .contains("import_axes");
        assertThat(answer("Datum", "summary", Map.of(), "a", LINES, "b", LINES)).contains(">too_many_files<");
        assertThat(answer("Adjust", "summary", levelling(1), "book.csv", LINES)).contains(">file_and_layers<");
    }

    @Test
    void anOptionForFilesIsNotSilentlyIgnoredWithoutThem() throws Exception {
        Map<String, String> inputs = new HashMap<>(levelling(1));
        inputs.put("import_length_unit", "ft");

        assertThat(answer("Adjust", "messages", inputs)).contains("option_idle", "import_length_unit");
    }
}
