package org.osnowa.app.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.app.job.Tool;

class PageTest {
    private static final StringWriter LOG = new StringWriter();
    private static final String REPORT = "document.querySelector('#preview').contentDocument";

    @TempDir
    static Path folder;

    private static WpsServer server;
    private static Browser browser;

    @BeforeAll
    static void start() throws Exception {
        server = new WpsServer(
                "127.0.0.1",
                0,
                new Limits(2, 600, 64, 100),
                Site.of("https://gis.example.org/osnowa", List.of()),
                new PrintWriter(LOG));
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() {
        server.close();
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingCameFromElsewhereOrWentWrong() {
        assertThat(browser.requested).allMatch(url -> url.startsWith(server.page()) || url.startsWith("data:"));
        assertThat(browser.complaints).isEmpty();
        assertThat(LOG.toString()).isEmpty();
    }

    /** Presses the button, and returns the report or the complaint. */
    private static String run() throws InterruptedException {
        browser.click("#run");
        browser.await("!document.querySelector('#problem').hidden || (!document.querySelector('#results').hidden && "
                + REPORT + ".querySelector('h1') && " + REPORT + ".readyState == 'complete')");
        return browser.of("#problem", "hidden").equals("true")
                ? browser.value(REPORT + ".body.innerText")
                : browser.of("#problem", "innerText");
    }

    private static Path download(String link, String name) throws InterruptedException {
        browser.click(link);
        Requests.await(() -> folder.resolve(name).toFile().length() > 0, name);
        return folder.resolve(name);
    }

    @Test
    void aDroppedSurveyGivesTheCommandLinesReportAndFile() throws Exception {
        Path expected = folder.resolve("expected.gpkg");
        Run.ok("displace", Fixtures.DAM, "-o", expected, "--alarm-mm", "8");
        browser.open(server.address());
        assertThat(run()).isEqualTo("Add your files first.");

        browser.drop(Fixtures.DAM);
        browser.click("[value=displace]");
        browser.type("#displace [name=alarm_mm]", "8");
        browser.picture("page");
        assertThat(run()).contains("dam.gpkg", "--alarm-mm 8", "C5");
        browser.picture("page-results");

        Path downloaded = download("#geopackage", "dam-displace.gpkg");
        Fixtures.assertValid(downloaded);
        for (String sql : List.of(
                "SELECT styleQML FROM layer_styles", "SELECT id, d_horizontal_mm, symbol FROM displacement_vectors")) {
            assertThat(Fixtures.rows(downloaded, sql)).isEqualTo(Fixtures.rows(expected, sql));
        }
        browser.click("[value=adjust]");
        assertThat(browser.of("#results", "hidden")).isEqualTo("true");
    }

    @Test
    void namesAndIdsOfFieldFilesStayText() throws Exception {
        String name = "<img src=x onerror=alert(1)>&amp;.csv";
        Path list = Files.writeString(folder.resolve("list.csv"), "id,role,height\nA,fixed,100\n");
        Path book = Files.writeString(folder.resolve(name), "from,to,dh\nA,<b>&,1.5\n<b>&,A,<i>\n");
        browser.open(server.page());
        browser.drop(list, book);
        assertThat(run()).contains(name, "<i>");
        browser.picture("page-complaint");
        assertThat(browser.of("#files", "innerText")).contains(name);

        browser.drop(Files.writeString(book, "from,to,dh\nA,<b>&,1.5\n<b>&,A,-1.502\n"));
        assertThat(run()).contains(name, "<b>&", "101.501");
        assertThat(browser.value("[document, " + REPORT + "].some(page => page.querySelector('img, b, i'))"))
                .isEqualTo("false");
        assertThat(download("#coordinates", "list-adjust.txt")).content().contains("<b>&", "101.501");
    }

    @Test
    void aFileDroppedAgainKeepsItsPlaceAndIsAnnounced() throws Exception {
        Path before = Files.writeString(folder.resolve("before.csv"), "id,height\nA,100.0001\nS,9\n");
        Path after = Files.writeString(folder.resolve("after.csv"), "id,height\nA,100.0001\nS,98.985\n");
        browser.open(server.page());
        browser.drop(before, after);
        assertThat(browser.of("#replaced", "innerText")).isEmpty();

        browser.drop(Files.writeString(before, "id,height\nA,100.0001\nS,99.000\n"));
        assertThat(browser.of("#replaced", "innerText")).endsWith(": before.csv");
        browser.picture("page-replaced");
        browser.click("[value=displace]");
        browser.of("#displace [name=coordinate_sigma]", "value = '0.3'");
        browser.of("#displace [name=parameters]", "value = 'none'");
        assertThat(run()).contains("from before to after", "-15.0");
    }

    @Test
    void aPolishBrowserGetsPolishAndEveryOptionOfTheDescription() throws Exception {
        assertThat(Requests.send("GET", server.page(), "Accept-Language", "de, pl-PL;q=0.8, en;q=0.5")
                        .body())
                .contains("<html lang=\"pl\">");
        browser.open(server.page() + "?language=pl");
        for (Tool analysis : Tool.all()) {
            List<String> options = Descriptions.inputs(analysis).values().stream()
                    .filter(input -> !Tool.isLayer(input) && !input.key.matches("output|language"))
                    .map(input -> input.key)
                    .toList();
            assertThat(browser.value("[...document.querySelectorAll('#" + analysis.command()
                                    + " [name]')].map(field => field.name)")
                            .split(",", -1))
                    .containsExactlyInAnyOrderElementsOf(options);
        }
        browser.click("[value=design]");
        browser.click("#design summary");
        browser.of("#design [name=template]", "value = 'U1'");
        browser.picture("page-polish");

        assertThat(run()).contains("Największy błąd średni położenia");
    }

    @Test
    void theServersLimitsHold() throws Exception {
        browser.open(server.page());
        browser.drop(Files.write(folder.resolve("large.gsi"), new byte[2 << 20]));
        assertThat(run()).contains("2 MB");

        browser.click("#files button");
        browser.drop(Fixtures.DAM);
        browser.click("#adjust summary");
        browser.type("#adjust [name=confidence]", "95");
        assertThat(run()).contains("confidence", "0.99999");
    }

    @Test
    void stoppingOrLeavingEndsTheRun() throws Exception {
        browser.open(server.page());
        browser.drop(Requests.endless(Files.createDirectory(folder.resolve("endless"))));
        for (Runnable ending : List.<Runnable>of(
                () -> browser.click("#stop"), () -> browser.call("Page.navigate", Map.of("url", "about:blank")))) {
            browser.await("!document.querySelector('#run').disabled");
            browser.click("#run");
            browser.await("document.querySelector('#progress[value]:not([hidden])')");
            browser.picture("page-running");
            Requests.awaitRunning(1);
            ending.run();

            Requests.awaitRunning(0);
        }
    }
}
