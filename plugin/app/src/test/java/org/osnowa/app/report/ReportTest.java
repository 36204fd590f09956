package org.osnowa.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.process.rules.Rules;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.words.Wording;

public class ReportTest {
    /** Has the titles and the headings of all tables translated, with and without the letters of a country. */
    public static void askForEveryHeading(Wording wording) {
        for (String rules : List.of("", "pl-2020")) {
            var conventions = new Conventions(wording, Rules.of(rules));
            ResultLayers.REPORTED.forEach(
                    layer -> conventions.text(layer.reportTable().title()));
            Stream.concat(
                            ResultLayers.REPORTED.stream()
                                    .map(layer -> layer.reportTable().columns()),
                            Stream.of(UnusedRows.COLUMNS, LatestState.columns(true, true)))
                    .forEach(columns -> ListedColumn.all(columns, conventions).forEach(ListedColumn::heading));
        }
    }

    @TempDir
    Path folder;

    private Path report(String command, Path input) {
        Path report = folder.resolve("report.html");
        Run.ok(command, input, "-o", folder.resolve("out.gpkg"), "--report", report, "--confidence", 0.99);
        return report;
    }

    @ParameterizedTest
    @CsvSource({
        "displace, dam, The stable points|Displacement against time|The worst observations| gon<",
        "adjust, dam, Coordinates|Relative accuracy",
        "polar, cadastre, Out of tolerance|Parcel areas",
        "design, plan, The least checked observations"
    })
    void saysTheVerdictFirstAndHowToRepeatTheRunLast(String command, String sample, String parts) throws IOException {
        String html = Files.readString(report(command, Fixtures.DAM.resolveSibling(sample + ".gpkg")));

        assertThat(html)
                .contains(parts.split("\\|", -1))
                .doesNotContain("NaN", "<script", "src=", "href=")
                .containsSubsequence(
                        "Verdict",
                        "<h2>Map",
                        " m</text>",
                        "99 % ellipse",
                        "times their size",
                        "<h2>Tables",
                        "/" + sample + ".gpkg --confidence 0.99",
                        Fixtures.column(folder.resolve("out.gpkg"), "SELECT input_digest FROM osnowa_run")
                                .get(0)
                                .toString());
    }

    @Test
    void aPointNamedLikeMarkupStaysTextInARealBrowser() throws IOException {
        Path report = report(
                "displace",
                Fixtures.edited(
                        Fixtures.DAM,
                        folder,
                        "UPDATE points SET id = '<b>&' WHERE id = 'C5'",
                        "UPDATE observations SET target = '<b>&' WHERE target = 'C5'",
                        "UPDATE observations SET station = '<b>&' WHERE station = 'C5'"));
        List<String> browser =
                Fixtures.chromium(folder, "--dump-dom", report.toUri().toString());

        assertThat(Fixtures.program(browser.toArray()))
                .contains(
                        "<td>&lt;b&gt;&amp;</td>",
                        ">&lt;b&gt;&amp;: moving</text>",
                        ">&lt;b&gt;&amp;: 9.4 / -2.6</text>")
                .doesNotContain("<b>");
    }

    @Test
    void aLongTableIsFoldedAwayWhole() throws IOException {
        Path survey = Fixtures.edited(
                Fixtures.DAM,
                folder,
                "INSERT INTO observations (epoch, type, station, target, value, unit, sigma) SELECT 'x' || epoch, type, station, target, value, unit, sigma FROM observations");
        String html = Files.readString(report("adjust", survey));

        assertThat(html).contains("1590 rows: open this");
        assertThat(html.substring(html.indexOf("1590 rows")).lines().filter(line -> line.matches(".* (cc|mm) .*")))
                .hasSize(1590);
    }

    @Test
    void neverReplacesAFileThatIsNoReport() throws IOException {
        Path survey = Fixtures.edited(Fixtures.DAM, folder);

        assertThat(Run.refused("adjust", survey, "-o", folder.resolve("out.gpkg"), "--report", survey)
                        .refusal())
                .isEqualTo("report_would_replace");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
