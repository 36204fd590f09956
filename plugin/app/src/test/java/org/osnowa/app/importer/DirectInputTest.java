package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.process.words.Notation;

/** The analyses take field files without an import. */
class DirectInputTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void adjustGivesWhatImportAndAdjustDoAndItsReportRepeatsIt() throws IOException {
        Path list = file("control.txt", "0012 7000.00 5000.00 200.00\n0013 7010.00 5080.00 201.00\n");
        Path job = Imports.trouble("gsi-leading-zeros/job.gsi");
        Path direct = folder.resolve("direct.gpkg");
        Run.ok(
                "adjust",
                list,
                job,
                "--axes",
                "north-east",
                "--role",
                "fixed",
                "-o",
                direct,
                "--report",
                folder.resolve("r.html"));
        Imports done = Imports.of(folder, list, job, "--axes", "north-east", "--role", "fixed");
        done.assertAdjusts("K1", 5060, 6960, 200.4);
        Fixtures.assertSame(
                direct, done.survey(), "SELECT east, north, sigma_position_mm FROM adjusted_points ORDER BY id", 1e-9);
        assertThat(Fixtures.column(direct, "SELECT DISTINCT source_layer || ' ' || source_row FROM residuals"))
                .containsExactly("job.gsi 2", "job.gsi 3");
        assertThat(Files.readString(folder.resolve("r.html")))
                .containsPattern("osnowa adjust \\S+/control.txt \\S+/job.gsi --axes north-east --role fixed");
    }

    private static String levelled(double sunk) {
        return Notation.format(
                "from,to,dh\nA,B,1.0001\nB,C,%.4f\nC,D,%.4f\nD,A,-3.0002\nA,C,%.4f\nB,D,2.0001\n",
                1 - sunk, 1 + sunk, 2 - sunk);
    }

    @Test
    void displaceTakesEachFileAsAnEpochAndAListForAll() throws IOException {
        Path results = folder.resolve("results.gpkg");
        Run.ok(
                "displace",
                file("hall_20251013.csv", levelled(0.01)),
                file(
                        "points.csv",
                        "id,east,north,monitoring\nA,0,0,reference\nB,9,0,reference\nD,0,9,reference\nC,9,9,object\n"),
                file("hall 2025-04-14.csv", levelled(0)),
                "-o",
                results);
        assertThat(Fixtures.column(
                        results,
                        "SELECT id || first_epoch || round(total_height_mm) FROM movement WHERE status != 'still'"))
                .containsExactly("C2025-04-14-10.0");
        Run.ok(
                "displace",
                file("spring.csv", levelled(0)),
                file("autumn.csv", levelled(0.01)),
                "-o",
                results,
                "--reference",
                "A,B,D");
        assertThat(Fixtures.column(
                        results, "SELECT first_epoch || round(total_height_mm) FROM movement WHERE id = 'C'"))
                .containsExactly("spring-10.0");
    }

    @Test
    void displaceTakesListsAsEpochsWhereNothingElseIs() throws IOException {
        Path results = folder.resolve("results.gpkg");
        Run.ok(
                "displace",
                file("1.txt", "A 1.000\nB 2.000\nC 3.000\n"),
                file("2.txt", "A 1.000\nB 2.000\nC 2.990\n"),
                "-o",
                results,
                "--coordinate-sigma",
                0.5);
        assertThat(Fixtures.column(
                        results, "SELECT id || round(total_height_mm) FROM movement WHERE status != 'still'"))
                .containsExactly("C-10.0");
    }

    @Test
    void aWholeSurveyIsNotTakenForAListOfPoints() throws IOException {
        assertThat(Run.refused("displace", Fixtures.DAM, file("new.csv", levelled(0)), "-o", folder.resolve("r.gpkg"))
                        .refusal())
                .isEqualTo("geopackage_already");
        assertThat(Run.ok(
                                "polar",
                                Fixtures.DAM.resolveSibling("cadastre.gpkg"),
                                "--axes",
                                "north-east",
                                "-o",
                                folder.resolve("r.gpkg"))
                        .codes())
                .contains("option_idle");
    }
}
