package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.Fixtures.column;
import static org.osnowa.app.Fixtures.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.app.intake.ImportCodes.RecordsNotUnderstood;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.process.analysis.AnalysisCodes.PointsJudged;
import org.osnowa.process.words.Notation;

class InstrumentFilesTest {
    static final String GSI = """
            110001+000000S1 84..10+00100000 85..10+00200000 86..10-00001000 88..10+00001500
            110002+00000007 21.322+05000000 22.322+10000000 31..00+00025000 87..10+00001300 81..00+00117678 82..00+00217678 83..00-00000800
            *410003+0000000000000002 42....+00000000000000S2 43....+0000000000001600
            *110004+00000000000000S1 21.322+0000000039999990 32..10+0000000000012345 51..1.+00000008+0000000
            """;
    static final String SDR = "00NMSDR33  V04-04.34    25-Nov-15 12:33 211111\n"
            + record("02TP", "S1", "200.0", "100.0", "5.0", "1.5", "")
            + record("07TP", "S1", "B", "0.0", "12.0")
            + record("03NM", "1.3")
            + record("09F2", "S1", "0004", "25.0", "300.0", "250.0", "");

    @TempDir
    Path folder;

    private static String record(String type, String... fields) {
        return type
                + Arrays.stream(fields)
                        .map(field -> Notation.format("%-16s", field))
                        .collect(Collectors.joining()) + "\n";
    }

    private Path imported(String text) throws IOException {
        Path survey = Files.createTempDirectory(folder, "import").resolve("survey.gpkg");
        Run.ok("import", Files.writeString(folder.resolve("job"), text), "-o", survey);
        return survey;
    }

    private static List<Object> observations(Path survey) {
        return column(
                survey,
                "SELECT concat_ws(' ', station, target, type, value, unit, instrument_height, target_height) FROM observations");
    }

    @Test
    void gsiStationsComeAsCoordinatesOrAsCodeBlocks() throws IOException {
        Path survey = imported(GSI);

        assertThat(observations(survey))
                .containsExactly(
                        "S1 7 direction 50.0 gon",
                        "S1 7 zenith 100.0 gon 1.5 1.3",
                        "S1 7 slope_distance 25.0 m 1.5 1.3",
                        "S2 S1 direction 399.9999 gon",
                        "S2 S1 distance 12.345 m 1.6");
        assertThat(numbers(survey, "SELECT east, north, height FROM points WHERE east > 0"))
                .containsExactly(100, 200, -1, 117.678, 217.678, -0.8);
    }

    @ParameterizedTest
    @CsvSource({
        "21.322+12345678, 123.45678, gon",
        "21.323+12345678, 123.45678, deg",
        "21.324+12345360, 123.76, deg",
        "21.325+16000000, 100, gon",
        "32..00+00012345, 12.345, m",
        "32..01+00010000, 3.048, m",
        "32..06+00012345, 1.2345, m",
        "32..07+00100000, 3.048, m",
        "32..08+00012345, 0.12345, m"
    })
    void everyGsiUnitIsKnown(String word, double value, String unit) throws IOException {
        Path survey = imported("410001+00000021 42....+0000000A\n110002+0000000B " + word + "\n");

        assertThat(numbers(survey, "SELECT value FROM observations WHERE unit = '" + unit + "'"))
                .containsExactly(new double[] {value}, within(1e-12));
    }

    @Test
    void sdrFollowsTheUnitsAndOrderOfItsHeader() throws IOException {
        Path survey = imported(SDR);
        assertThat(observations(survey))
                .containsExactlyInAnyOrder(
                        "S1 B direction 12.0 gon",
                        "S1 0004 direction 250.0 gon",
                        "S1 0004 zenith 300.0 gon 1.5 1.3",
                        "S1 0004 slope_distance 25.0 m 1.5 1.3");
        assertThat(numbers(survey, "SELECT east, north FROM points WHERE id = 'S1'"))
                .containsExactly(100, 200);

        Path other = imported(SDR.replace("211111", "121122"));
        assertThat(observations(other)).contains("S1 0004 direction 110.0 deg");
        assertThat(numbers(other, "SELECT east, north FROM points WHERE id = 'S1'"))
                .containsExactly(new double[] {60.96, 30.48}, within(1e-9));
    }

    @Test
    void strangeRecordsAreCountedAndACutFileIsRefused() throws IOException {
        assertThat(Run.ok(
                                "import",
                                Files.writeString(
                                        folder.resolve("a"), GSI + "hello\n110005+00000009 331.08+00123456\n"),
                                "-o",
                                folder.resolve("a.gpkg"))
                        .said(RecordsNotUnderstood.class)
                        .lines())
                .map(LineNumber::number)
                .containsExactly(5L, 6L);
        assertThat(Run.ok(
                                "import",
                                Files.writeString(folder.resolve("b"), SDR + "99XX\n"),
                                "-o",
                                folder.resolve("b.gpkg"))
                        .said(RecordsNotUnderstood.class)
                        .lines())
                .hasSize(1);
        for (String text : List.of(GSI, SDR)) {
            assertThat(Run.refused(
                                    "import",
                                    Files.writeString(folder.resolve("c"), text.substring(0, text.length() - 30)),
                                    "-o",
                                    folder.resolve("c.gpkg"))
                            .codes())
                    .containsExactly("record_cut");
        }
    }

    @ParameterizedTest
    @CsvSource({"network-gsi16.gsi, 1400", "detail-gsi8.gsi, 694", "detail-sdr33.sdr, 14"})
    void realFilesImportWhole(String name, int sightings) {
        Path survey = folder.resolve("survey.gpkg");

        assertThat(Run.ok("import", Fixtures.publicCase("instruments/" + name), "-o", survey)
                        .codes())
                .doesNotContain("records_not_understood");
        assertThat(numbers(survey, "SELECT count(*) FROM observations WHERE type = 'direction'"))
                .containsExactly(sightings);
        if (name.startsWith("network")) {
            Run.ok("adjust", survey);
            assertThat(numbers(survey, "SELECT count(DISTINCT setup), defect FROM observations, summary"))
                    .containsExactly(22, 4);
            assertThat(Fixtures.number(survey, "SELECT sigma0 FROM summary")).isBetween(0.5, 2.0);
        } else if (name.endsWith("gsi")) {
            assertThat(numbers(survey, "SELECT east, north, height FROM points WHERE id = '1'"))
                    .containsExactly(515.836, 525.871, 3.079);
        } else {
            assertThat(Run.ok("polar", survey).said(PointsJudged.class))
                    .extracting(PointsJudged::within, PointsJudged::points)
                    .containsExactly(13, 13);
        }
    }
}
