package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.Fixtures.column;
import static org.osnowa.app.Fixtures.number;
import static org.osnowa.app.Fixtures.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.cli.Run;
import org.osnowa.app.geopackage.GeoPackageReader;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.analysis.AnalysisCodes.OverLimit;
import org.osnowa.process.analysis.AnalysisCodes.RunVerdict;
import org.osnowa.process.analysis.CadastreCodes.NetworkJudged;
import org.osnowa.process.analysis.CadastreCodes.RigorousOverLimit;

/** An office's limits and conventions, built in and its own. */
class RulesTest {
    private static final Path CADASTRE = Fixtures.DAM.resolveSibling("cadastre.gpkg");

    @TempDir
    Path folder;

    private Path polar(Path survey, Object... options) throws IOException {
        Path file = Fixtures.edited(survey, folder);
        Run.ok(Stream.concat(Stream.of("polar", file), Arrays.stream(options)).toArray());
        return file;
    }

    @Test
    void theLawPassesWhatThePapersFailAndBothErrorsAreShown() throws IOException {
        Path legal = polar(CADASTRE, "--rules", "pl-2020");
        assertThat(column(legal, "SELECT DISTINCT within_tolerance || ' ' || tolerance_mm FROM polar_points"))
                .containsExactly("1 100.0");
        Path errorless = polar(CADASTRE, "--control-model", 1);
        Fixtures.assertSame(
                legal,
                errorless,
                "SELECT east, north, residual FROM polar_points, residuals ORDER BY id, source_row",
                1e-4);
        Fixtures.assertSame(
                legal, errorless, "SELECT sigma_position_mm, control_model FROM polar_points, summary", 0.01);
        assertThat(numbers(legal, "SELECT sigma_rigorous_mm FROM polar_points"))
                .containsExactly(numbers(polar(CADASTRE), "SELECT sigma_position_mm FROM polar_points"), within(1e-6));
        // By hand: 10 mm along 98.5 m, and across it 30 cc in each of two directions.
        assertThat(number(legal, "SELECT sigma_position_mm FROM polar_points WHERE id = '205'"))
                .isCloseTo(Math.hypot(10, 98_494 * Math.sqrt(2) * 30e-4 * Math.PI / 200), within(0.01));
        assertThat(column(legal, "SELECT within_tolerance FROM parcel_areas WHERE tolerance_percent IS NULL"))
                .hasSize(6)
                .containsOnly(1);
    }

    @Test
    void theControlsOwnErrorsAreNoBlundersButABlunderStillIs() throws IOException {
        Path survey = Fixtures.edited(
                CADASTRE.resolveSibling("boundary.gpkg"),
                folder,
                "UPDATE points SET role = 'new' WHERE role = 'check'");
        assertThat(Run.ok("polar", survey, "--control-model", 1).warnings()).isNotEmpty();
        assertThat(Run.ok("polar", survey, "--rules", "pl-2020").warnings()).isEmpty();
        Fixtures.execute(survey, "UPDATE observations SET value = value + 0.5 WHERE target = 'B2'");
        assertThat(Run.of("polar", survey, "--rules", "pl-2020", "--strict").status())
                .isEqualTo(4);
    }

    @Test
    void eachGroupHasItsLimitAndAnOptionOverridesThem() throws IOException {
        Path survey = Fixtures.edited(
                CADASTRE,
                folder,
                "ALTER TABLE points ADD accuracy_group TEXT",
                "UPDATE points SET accuracy_group = CASE id WHEN '101' THEN 'II' WHEN '102' THEN '3' END",
                "UPDATE observations SET sigma = 200 WHERE type = 'distance' AND target IN ('101', '102', '103')");
        String limits =
                "SELECT tolerance_mm, within_tolerance FROM polar_points WHERE id IN ('101', '102', '103') ORDER BY id";
        assertThat(numbers(polar(survey, "--rules", "pl-2020"), limits)).containsExactly(300, 1, 500, 1, 100, 0);
        assertThat(numbers(polar(survey, "--rules", "pl-2020", "--tolerance", 50), limits))
                .containsExactly(50, 0, 50, 0, 50, 0);
        assertThat(Run.ok("polar", survey).codes()).contains("groups_idle");
        assertThat(Run.ok(
                                "polar",
                                CADASTRE,
                                "-o",
                                folder.resolve("out.gpkg"),
                                "--rules",
                                "based_on=pl-2020; group_1_mm=65")
                        .said(RigorousOverLimit.class)
                        .points())
                .extracting(OverLimit::point)
                .containsExactly(PointIds.of("205"));
    }

    @Test
    void aNetworkIsAdjustedOnErrorlessTiesAndHeldToTheControlsLimits() throws IOException {
        String points = "id,role,height,sigma_height_mm\nA,weighted,100,20\nB,weighted,103.03,20\n";
        Path lines = Files.writeString(
                folder.resolve("lines.csv"),
                "type,station,target,value,sigma [mm]\ndh,A,N,1,10\ndh,N,B,2,10\ndh,N,FAR,1,60\n");
        Path out = folder.resolve("out.gpkg");
        Run run = Run.ok(
                "adjust",
                Files.writeString(folder.resolve("points.csv"), points),
                lines,
                "--rules",
                "pl-2020",
                "-o",
                out);
        // The mean of 101 and 101.03, from two lines of 10 mm; with the ties' own 20 mm, from two of √500.
        assertThat(
                        numbers(
                                out,
                                "SELECT height, sigma_height_mm, sigma_rigorous_mm, tolerance_mm FROM adjusted_points WHERE id = 'N'"))
                .containsExactly(new double[] {101.015, Math.sqrt(50), Math.sqrt(250), 50}, within(1e-6));
        assertThat(numbers(out, "SELECT height FROM adjusted_points WHERE id IN ('A', 'B') ORDER BY id"))
                .containsExactly(100, 103.03);
        assertThat(run.said(NetworkJudged.class).failed())
                .extracting(OverLimit::point)
                .containsExactly(PointIds.of("FAR"));
        assertThat(run.said(RunVerdict.class).verdict()).isEqualTo(Verdict.FAILED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# ours~group_1_mm = 0.10'        | rule_out_of_range 2
            group_1_mm = none                 | rule_out_of_range 1
            coordinate_decimals = 2.5         | rule_out_of_range 1
            title = x~~grup_1_mm = 80         | rule_unknown 3
            check_mm = 80~check_mm = 90       | rule_twice 2
            {"check_mm": 80}                  | rule_malformed 1
            axes = xy                         | unknown_word 1
            based_on = ../pl-2020             | unknown_word 1
            '# nothing~'                      | rules_empty
            """)
    void aBrokenFileIsRefusedWithItsLine(String lines, String refusal) throws IOException {
        Path rules = Files.writeString(folder.resolve("office.txt"), lines.replace('~', '\n'));
        Run run = Run.refused("polar", CADASTRE, "-o", folder.resolve("out.gpkg"), "--rules", rules);
        assertThat(run.refusal()).isEqualTo(refusal);
        assertThat(run.err()).contains("office.txt");
    }

    @Test
    void onlyTheCommandLineReadsAFile() throws IOException {
        Path rules = Files.writeString(
                folder.resolve("urząd.txt"), "\ufefftitle = Urząd; Łódź\r\nGroup_1_mm = 62,5 # ours\r\n");
        assertThat(column(polar(CADASTRE, "--rules", rules), "SELECT id FROM polar_points WHERE NOT within_tolerance"))
                .containsExactly("204", "205");
        assertThat(Run.refused("polar", CADASTRE, "-o", folder.resolve("out.gpkg"), "--rules", "pl-2021")
                        .refusal())
                .isEqualTo("rules_unknown");
        try (var reader = new GeoPackageReader(CADASTRE).begin()) {
            Map<String, Object> inputs =
                    Map.of("points", reader.read("points").orElseThrow().features(), "rules", rules.toString());
            assertThatThrownBy(() -> new OsnowaProcessFactory()
                            .create(new NameImpl("osnowa", "Polar"))
                            .execute(inputs, null))
                    .hasMessageContaining("No file is read here");
        }
    }
}
