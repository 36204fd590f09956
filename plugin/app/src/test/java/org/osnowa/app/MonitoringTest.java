package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.cli.Run;
import org.osnowa.core.reference.SeriesCodes.EpochScale;
import org.osnowa.core.reference.SeriesCodes.SigmaFromScatter;
import org.osnowa.core.reference.SeriesCodes.SigmasUntested;
import org.osnowa.core.series.Alarm;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.AnalysisCodes.Compared;
import org.osnowa.process.analysis.AnalysisCodes.RunVerdict;
import org.osnowa.process.input.InputCodes.MarkReplaced;

class MonitoringTest {
    private static final Path BUILDING = Fixtures.DAM.resolveSibling("building.gpkg");
    private static final String NOT_STILL = "SELECT id FROM movement WHERE status <> 'still' ORDER BY id";

    @TempDir
    Path folder;

    private Path results() {
        return folder.resolve("results.gpkg");
    }

    private Run displace(Object... arguments) {
        return Run.ok(Stream.concat(Stream.of("displace", "-o", results()), Arrays.stream(arguments))
                .toArray());
    }

    private Path source(String name) {
        return Fixtures.TROUBLE.resolve(name);
    }

    private Path imported(String... tables) throws IOException {
        Path survey = folder.resolve("survey.gpkg");
        List<Object> arguments = new ArrayList<>(List.of("import", "-o", survey));
        for (String table : tables) {
            arguments.add(Files.writeString(Files.createTempFile(folder, "table", ".csv"), table));
        }
        Run.ok(arguments.toArray());
        return survey;
    }

    @Test
    void theBuildingComesOutAsItWasSimulated() throws IOException {
        Path report = folder.resolve("report.html");
        Run run = displace(BUILDING, "--warning-mm", 5, "--alarm-mm", 10, "--report", report);
        assertThat(run.warnings()).isEmpty();
        assertThat(run.out()).startsWith("ALARM: W5 ").hasLineCount(16);
        assertThat(Fixtures.column(
                        results(),
                        "SELECT id || ' ' || status || ' ' || alarm FROM movement WHERE status <> 'still' ORDER BY id"))
                .containsExactly(
                        "BM3 moving none",
                        "W3 moving none",
                        "W4 moving warning",
                        "W5 moving alarm",
                        "W6 moving warning",
                        "W7 moving none",
                        "W9 stepped none");
        assertThat(Fixtures.column(results(), "SELECT since_epoch FROM movement WHERE id IN ('W5', 'W9') ORDER BY id"))
                .containsExactly("2024-09-15", "2025-01-15");
        assertThat(Fixtures.column(results(), "SELECT DISTINCT stable FROM stable_groups"))
                .containsExactly("BM1,BM2,BM4");
        Map<String, Double> truth = Fixtures.csv(BUILDING.resolveSibling("building-truth.csv")).stream()
                .collect(Collectors.toMap(
                        row -> row.get("id") + row.get("epoch"), row -> Fixtures.number(row.get("d_height_mm"))));
        assertThat(
                        Fixtures.rows(
                                results(),
                                "SELECT id || to_epoch AS name, d_height_mm AS d, sigma_height_mm AS sigma FROM vertical_displacements"))
                .hasSize(16 * 23)
                .allSatisfy(row -> assertThat(Fixtures.number(row.get("d")))
                        .isCloseTo(truth.get(row.get("name")), within(3.5 * Fixtures.number(row.get("sigma")))));
        assertThat(
                        Fixtures.number(
                                results(),
                                "SELECT max(abs(total_height_mm - d_height_mm)) FROM movement JOIN vertical_displacements USING (id) WHERE latest"))
                .isZero();
        assertThat(Files.readString(report))
                .containsSubsequence(
                        "ALARM: W5",
                        "<td>W5",
                        "<h2>Map",
                        "class=\"sunk\"",
                        "<h2>Displacement against time",
                        "limit alarm_mm",
                        "<h2>Points by epochs",
                        "<h2>Tables")
                .contains("mark replaced");
        Fixtures.assertValid(results());
    }

    @Test
    void limitsComeFromOptionsAndColumnsAndOnlyAnAlarmIsObjectedTo() throws IOException {
        Path limited = Fixtures.edited(
                BUILDING,
                folder,
                "ALTER TABLE points ADD alarm_mm REAL",
                "UPDATE points SET alarm_mm = 20 WHERE id = 'W5'");
        assertThat(displace(limited, "--warning-mm", 5, "--alarm-mm", 10, "--strict")
                        .said(RunVerdict.class)
                        .alarm())
                .isEqualTo(Alarm.WARNING);
        assertThat(Run.of("displace", limited, "-o", results(), "--alarm-mm-per-year", 4, "--strict")
                        .status())
                .isEqualTo(4);
        assertThat(Fixtures.column(results(), "SELECT id FROM movement WHERE alarm = 'alarm'"))
                .containsExactly("W4", "W5", "W6");
        assertThat(displace(limited, "--alarm-mm", 0.3).warnings()).containsExactly("limit_too_fine");
        assertThat(Run.refused("displace", limited, "--warning-mm", 9, "--alarm-mm", 3)
                        .refusal())
                .isEqualTo("limits_reversed");
        Path undated = Fixtures.edited(
                BUILDING, folder, "UPDATE observations SET epoch = replace(epoch, '-', 'x')", "DELETE FROM events");
        assertThat(displace(undated, "--alarm-mm-per-year", 4).warnings()).contains("rate_unchecked", "epoch_order");
    }

    @Test
    void anEventMayBeDatedBetweenEpochsAndIsChecked() throws IOException {
        Function<String, Path> with = change -> {
            try {
                return Fixtures.edited(BUILDING, folder, "UPDATE events SET " + change);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };
        assertThat(displace(with.apply("epoch = '2.04.2025'"))
                        .said(MarkReplaced.class)
                        .epoch())
                .isEqualTo("2025-04-15");
        assertThat(displace(BUILDING, "--epochs", "2024-01-15,2024-06-15,2025-08-15")
                        .said(MarkReplaced.class)
                        .epoch())
                .isEqualTo("2025-08-15");
        assertThat(displace(with.apply("epoch = '2031-01-01'")).warnings()).contains("event_outside");
        assertThat(Run.refused("displace", with.apply("epoch = 'spring'")).refusal())
                .isEqualTo("epoch_unknown 1");
        assertThat(Run.refused("displace", with.apply("id = 'W44'")).refusal()).isEqualTo("unknown_point 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "d_distance_mm | 34.4 | still",
                "d_east_mm,d_north_mm | -4.7,34.1 | still",
                "note | new prism | unknown"
            })
    void aReplacedPrismIsDeclaredInATable(String columns, String values, String status) throws IOException {
        Trouble trouble = Trouble.named("prism-replaced", folder);
        Run.ok(
                "import",
                "-o",
                trouble.survey(),
                Files.writeString(
                        folder.resolve("events.csv"), "id,epoch," + columns + "\nM3,2026-07-15," + values + "\n"));
        assertThat(trouble.run("displace").said(Compared.class).moved()).isZero();
        assertThat(trouble.column("SELECT status FROM movement WHERE id = 'M3'"))
                .containsExactly(status);
    }

    @ParameterizedTest
    @CsvSource({"months, false", "numeric_months, false", "decimal_years, false", "offsets, false", "baseline, true"})
    void settlementIsNeverUplift(String labels, boolean guessed) throws IOException {
        Run run = displace(imported(
                Files.readString(source("epoch-order/points.csv")),
                Files.readString(source("epoch-order/obs_" + labels + ".csv"))));
        assertThat(Fixtures.numbers(results(), "SELECT d_height_mm FROM vertical_displacements WHERE id = 'W1'"))
                .containsExactly(new double[] {-5, -10}, within(0.7));
        assertThat(run.warnings().contains("epoch_order")).isEqualTo(guessed);
    }

    @Test
    void anIdWithACommaIsQuotedInOptionsAndLists() throws IOException {
        Path survey = Fixtures.edited(
                BUILDING,
                folder,
                "UPDATE points SET id = 'B,1' WHERE id = 'BM1'",
                "UPDATE observations SET station = 'B,1' WHERE station = 'BM1'",
                "UPDATE observations SET target = 'B,1' WHERE target = 'BM1'");
        displace(survey, "--stable", "\"B,1\",BM2");

        assertThat(Fixtures.column(results(), "SELECT DISTINCT stable FROM stable_groups"))
                .containsExactly("\"B,1\",BM2");
    }

    @Test
    void anEpochKeepsItsOffsetAndCanBeNamedWithoutIt() throws IOException {
        Path survey =
                Fixtures.edited(BUILDING, folder, "UPDATE observations SET epoch = epoch || 'T00:30:00.000+02:00'");
        assertThat(displace(survey).said(MarkReplaced.class).epoch()).isEqualTo("2025-04-15T00:30+02:00");

        displace(survey, "--epochs", "2024-01-15T00:30,2025-12-15T00:30+02:00");
        assertThat(Fixtures.column(results(), "SELECT epoch FROM summary"))
                .containsExactly("2024-01-15T00:30+02:00", "2025-12-15T00:30+02:00");
    }

    @Test
    void oneOddEpochDoesNotEndTheSeries() throws IOException {
        Trouble trouble = Trouble.named("one-epoch-aborts-series", folder);
        assertThat(trouble.run("displace").warnings()).contains("blunder");
        assertThat(trouble.column(NOT_STILL)).containsExactly("W1");
        assertThat(trouble.number("SELECT count(DISTINCT to_epoch) FROM vertical_displacements"))
                .isEqualTo(23);
    }

    @Test
    void aLongSeriesSaysEachThingOnceAndIsNotDoubtedByChance() throws IOException {
        Run run = Trouble.named("long-series-report", folder).run("displace");
        assertThat(run.warnings()).containsExactly("stable_group_small");
        assertThat(run.said(RunVerdict.class).verdict()).isEqualTo(Verdict.PASSED);
        assertThat(run.out().lines()).hasSizeLessThan(12);
    }

    @Test
    void anEpochThatCannotBeAdjustedIsLeftOutAndCounted() throws IOException {
        Path survey = Fixtures.edited(
                BUILDING,
                folder,
                "DELETE FROM observations WHERE epoch = '2024-05-15' AND (station LIKE 'BM%' OR target LIKE 'BM%')");
        assertThat(displace(survey).said(RunVerdict.class).epochsLeftOut()).isOne();
        assertThat(Fixtures.column(results(), NOT_STILL)).hasSize(7);
        assertThat(Fixtures.number(results(), "SELECT count(*) FROM residuals WHERE epoch = '2024-05-15'"))
                .isEqualTo(12);
    }

    @Test
    void aChangeOfScaleIsNamedAndCanBeTakenOut() throws IOException {
        Trouble trouble = Trouble.named("scale-change", folder);
        Run unasked = trouble.run("displace");
        assertThat(unasked.said(EpochScale.class).ratio()).isCloseTo(8e-6, within(1e-6));
        assertThat(unasked.said(Compared.class).moved()).isZero();
        assertThat(trouble.run("displace", "--parameters", "similarity").warnings())
                .isEmpty();
        assertThat(trouble.column(NOT_STILL)).isEmpty();
        assertThat(trouble.run("displace", "--parameters", "rigid")
                        .said(Compared.class)
                        .moved())
                .isPositive();
    }

    @Test
    void untestedSigmasAreDoubted() throws IOException {
        Run run = Trouble.named("optimistic-sigmas", folder).run("displace");
        assertThat(run.said(SigmasUntested.class).ratio()).isCloseTo(3, within(1.0));
        assertThat(run.said(Compared.class).moved()).isZero();
    }

    @Test
    void absoluteCoordinatesNeedNoStableGroup() throws IOException {
        Trouble trouble = Trouble.named("absolute-coordinates", folder);
        assertThat(trouble.run("displace").warnings()).contains("shift_removed");
        assertThat(trouble.run("displace", "--parameters", "none").warnings()).isEmpty();
        assertThat(Fixtures.numbers(trouble.survey(), "SELECT total_east_mm FROM movement WHERE status = 'moving'"))
                .containsExactly(new double[] {40, 50, 60, 70}, within(1e-6));
        assertThat(trouble.number("SELECT sigma_east_mm FROM movement")).isCloseTo(Math.sqrt(8), within(1e-5));
    }

    @Test
    void gamaFilesMayHoldOnlyCoordinates() {
        assertThat(displace(source("gama-coordinate-epochs/e1.gkf"), source("gama-coordinate-epochs/e2.gkf"))
                        .warnings())
                .isEmpty();
        assertThat(Fixtures.column(results(), NOT_STILL)).containsExactly("D");
        assertThat(Fixtures.number(results(), "SELECT total_east_mm FROM movement WHERE id = 'D'"))
                .isCloseTo(30, within(1e-3));
    }

    @Test
    void aLogWithoutSigmasShowsThemOrIsGivenOne() throws IOException {
        var random = new Random(1);
        var log = new StringBuilder("id,date,east,north,height\n");
        for (int day = 1; day <= 30; day++) {
            for (int point = 0; point < 6; point++) {
                log.append(String.format(
                        Locale.ROOT,
                        "P%d,2026-06-%02d,%d,%d,%.5f%n",
                        point,
                        day,
                        10 * point,
                        point % 2,
                        100 + 0.0008 * random.nextGaussian() - (point == 2 ? day * 2e-4 : 0)));
            }
        }
        Path survey = imported(log.toString());
        assertThat(displace(survey, "--parameters", "none")
                        .said(SigmaFromScatter.class)
                        .sigma())
                .isCloseTo(0.0008, within(1.5e-4));
        assertThat(Fixtures.column(results(), NOT_STILL)).containsExactly("P2");
        assertThat(Fixtures.number(results(), "SELECT count(geom) - count(total_east_mm) FROM movement"))
                .as("the plane only places the points")
                .isEqualTo(6);
        assertThat(Run.refused("displace", survey, "--epochs", "2026-06-01,2026-06-30")
                        .err())
                .contains("--coordinate-sigma");
        displace(survey, "--epochs", "2026-06-01,2026-06-30", "--coordinate-sigma", 0.8);
        assertThat(Fixtures.column(results(), NOT_STILL)).containsExactly("P2");
    }

    @Test
    void aFarMoverSetsNoScaleButItsOwn() throws IOException {
        Trouble trouble = Trouble.named("free-station-flattens-report", folder);
        Path report = folder.resolve("report.html");
        trouble.run("displace", "--report", report);
        assertThat(
                        Fixtures.numbers(
                                trouble.survey(),
                                "SELECT exaggeration * d_horizontal_mm / 1000 FROM displacement_vectors WHERE id IN ('M3', 'TS')"))
                .as("both arrows are plain to see on a map of 900 m")
                .satisfies(lengths ->
                        assertThat(DoubleStream.of(lengths)).allMatch(metres -> metres > 40 && metres < 300));
        assertThat(Files.readString(report)).contains("TS: moving (own scale)", "M3: moving<", "arrow moved shortened");
    }

    @Test
    void anAxisInAnotherCrsGivesAlongAndAcross() throws IOException {
        Fixtures.needsProgram("ogr2ogr");
        Path survey = Fixtures.edited(Fixtures.DAM, folder);
        Path line = Files.writeString(
                folder.resolve("line.csv"), "name,WKT\ncrest,\"LINESTRING (6547800 5507000, 6548200 5507000)\"\n");
        Fixtures.program(
                "ogr2ogr", "-update", "-nln", "axes", "-s_srs", "EPSG:2177", "-t_srs", "EPSG:2180", survey, line);
        displace(survey);
        assertThat(
                        Fixtures.numbers(
                                results(),
                                "SELECT max(abs(along_mm - total_east_mm)), max(abs(across_mm + total_north_mm)), count(along_mm) FROM movement"))
                .containsExactly(new double[] {0, 0, 19}, within(1e-3));
    }
}
