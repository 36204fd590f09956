package org.osnowa.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;

/** What an office files: the coordinate list, and a report that says whose job it is and what it left out. */
class FilingTest {
    private static final Path BOUNDARY = Fixtures.DAM.resolveSibling("boundary.gpkg");

    @TempDir
    Path folder;

    private String report(Object... arguments) throws IOException {
        Path report = folder.resolve("report.html");
        Run.ok(Stream.concat(Arrays.stream(arguments), Stream.of("-o", folder.resolve("out.gpkg"), "--report", report))
                .toArray());
        return Files.readString(report);
    }

    private static List<String> unused(String html) {
        return html.replaceFirst("(?s).*?(Rows that were not used.*?</table>|$)(.*)", "$1")
                .lines()
                .filter(line -> line.contains("<td"))
                .map(line -> line.replaceAll("(<[^>]*>)+", " ").strip())
                .toList();
    }

    @Test
    void theListFollowsTheRulesAndKeepsItsIdsThroughASpreadsheetsFormat() throws IOException {
        List<String> ids = List.of("007", "12/1", "1E5", "=1+1", "MAR1", "a\"b;c", "7");
        Path survey = Fixtures.edited(BOUNDARY, folder);
        List<String> old = List.of("101", "102", "103", "104", "105", "201", "202");
        for (int i = 0; i < ids.size(); i++) {
            String change = " = '" + ids.get(i) + "' WHERE %s = '" + old.get(i) + "'";
            Fixtures.execute(
                    survey,
                    "UPDATE points SET id" + change.formatted("id"),
                    "UPDATE observations SET target" + change.formatted("target"),
                    "UPDATE observations SET station" + change.formatted("station"));
        }
        Path list = folder.resolve("wykaz.CSV");
        Run.ok("polar", survey, "--rules", "pl-2020", "--language", "pl", "--coordinates", list);
        assertThat(Files.readString(list))
                .startsWith("\ufeffnr;X [m];Y [m];mp [m];ocena\r\nB1;5521095,00;6550975,00;")
                .contains(
                        "\n\"=\"\"007\"\"\";5521000,01;6551000,04;0,010;pozytywna",
                        "\n\"=\"\"12/1\"\"\";",
                        "\n'=1+1;",
                        "\n7;");
        Run.ok("import", list, "--crs", "EPSG:2177", "-o", folder.resolve("back.gpkg"));
        assertThat(Fixtures.column(folder.resolve("back.gpkg"), "SELECT id FROM points"))
                .containsAll(ids);

        Run.ok("adjust", BOUNDARY, "-o", folder.resolve("out.gpkg"), "--coordinates", folder.resolve("list.txt"));
        assertThat(Files.readString(folder.resolve("list.txt")))
                .containsPattern("^id +east \\[m] +north \\[m].*\\RB1 +6550975\\.\\d{3} +5521095\\.\\d{3} ");
    }

    @Test
    void theListNeverReplacesAnInput() throws IOException {
        Path source = Fixtures.TROUBLE.resolve("polar-verdict");
        Path points = Files.copy(source.resolve("points.csv"), folder.resolve("points.csv"));
        assertThat(Run.refused(
                                "polar",
                                points,
                                source.resolve("observations.csv"),
                                "-o",
                                folder.resolve("out.gpkg"),
                                "--coordinates",
                                points)
                        .refusal())
                .isEqualTo("list_would_replace");
        assertThat(folder.toFile().list()).containsExactly("points.csv");
    }

    @Test
    void theReportNamesTheJobAndFollowsTheRules() throws IOException {
        String html = report(
                "polar",
                BOUNDARY,
                "--rules",
                "pl-2020",
                "--job-number",
                "GK.1\"</style>",
                "--contractor",
                "A & B",
                "--surveyor",
                "N. N.",
                "--licence",
                "123");
        assertThat(html)
                .containsSubsequence(
                        "Job number:</span> GK.1&quot;&lt;/style&gt;",
                        "A &amp; B",
                        "N. N.",
                        "Licence number:</span> 123",
                        ">X</th>",
                        ">Y</th>",
                        ">5521000.01<",
                        ">381.8466 gon<")
                .containsOnlyOnce("</style>");
        List.of("12/1", "12/2", "13", "13/9", "14/1", "14/2")
                .forEach(parcel -> assertThat(html).contains(">" + parcel + "</text>"));
    }

    @Test
    void degreesAreShownInGonUnderRulesThatAskForIt() throws IOException {
        Path survey = Fixtures.edited(
                BOUNDARY,
                folder,
                "UPDATE observations SET value = 0.9 * value, sigma = 0.324 * sigma, unit = 'deg' WHERE unit = 'gon'");
        String row = "(?s).*<h3>Observations</h3>.*?<tbody>\\s*(.*?</tr>).*";
        assertThat(report("polar", survey, "--rules", "pl-2020").replaceFirst(row, "$1"))
                .contains("381.8466 gon")
                .isEqualTo(report("polar", BOUNDARY, "--rules", "pl-2020").replaceFirst(row, "$1"));
    }

    @Test
    void everyRowThatWasNotUsedIsListedWithItsReason() throws IOException {
        Path survey = Fixtures.edited(
                BOUNDARY,
                folder,
                "UPDATE observations SET enabled = 0 WHERE fid = 13",
                "INSERT INTO observations (type, station, target, value, sigma) VALUES ('distance', 'S1', 'B2', 86.47, 10)");
        assertThat(unused(report("polar", survey)))
                .containsExactly(
                        "observations 3 direction S1 101 337.39515 gon Left out",
                        "observations 13 distance S1 101 47.1191 m Disabled",
                        "observations 36 check distance 103 104 74.1 m Disabled",
                        "observations 42 distance S1 B2 86.47 Not part of the result");
        assertThat(unused(report(
                        "adjust",
                        Fixtures.edited(
                                Fixtures.DAM, folder, "UPDATE observations SET value = value + 0.03 WHERE fid = 7"),
                        "--outliers",
                        "snoop",
                        "--epoch",
                        "2024-04-15")))
                .singleElement()
                .asString()
                .startsWith("observations 7 ");
        Path faces = Fixtures.TROUBLE.resolve("face-order");
        assertThat(unused(report("adjust", faces.resolve("points.csv"), faces.resolve("observations.csv"))))
                .isEmpty();
        assertThat(unused(report("displace", Fixtures.DAM))).isEmpty();
    }

    @Test
    void theRepeatCommandWorksInAShellFromAnotherFolder() throws IOException {
        Path home = Files.createDirectory(folder.resolve("Kowal's job"));
        Path rules = Files.writeString(home.resolve("rules.txt"), "based_on = pl-2020\ncheck_mm = 90\n");
        String html = report(
                "polar",
                Files.copy(BOUNDARY, home.resolve("a b.gpkg")),
                "--rules",
                rules,
                "--geoid-height",
                -30,
                "--contractor",
                "$HOME `x`");
        String command = html.replaceFirst("(?s).*<code>osnowa (.*?)</code>.*", "$1")
                .replace("&#39;", "'")
                .replace("&#x60;", "`")
                .replace("&#x3D;", "=");
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Fixtures.program(Stream.concat(
                        Stream.of("sh", "-c", "cd \"$0\" && \"$@\" " + command, elsewhere),
                        Fixtures.ownProcess(List.of()).stream())
                .toArray());
        Fixtures.assertSame(
                elsewhere.resolve("repeated.gpkg"),
                folder.resolve("out.gpkg"),
                "SELECT d_east_mm, limit_mm FROM coordinate_checks",
                0);
        assertThat(Files.readString(elsewhere.resolve("repeated.html"))).contains("$HOME", "check_mm");
    }
}
