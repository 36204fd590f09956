package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.osnowa.app.Fixtures.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.cli.Run;
import org.osnowa.core.mistake.MistakeCodes.ControlPoint;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.AnalysisCodes.RunVerdict;

class VerdictTest {
    private static final Path CADASTRE = Fixtures.DAM.resolveSibling("cadastre.gpkg");
    private static final String NINE_METRES =
            "UPDATE observations SET value = value + 9 WHERE station = 'S1' AND target = '201' AND type LIKE '%distance'";

    @TempDir
    Path folder;

    @Test
    void aSingleShotIsUncheckedAndStrictAcceptsIt() throws IOException {
        Path file = Fixtures.edited(CADASTRE, folder);

        Run run = Run.ok("polar", file, "--tolerance", 100, "--strict");

        assertThat(run.out()).startsWith("Verdict on the survey: unchecked");
        assertThat(run.warnings()).isEmpty();
        assertThat(column(file, "SELECT verdict FROM polar_points WHERE id = '201'"))
                .containsExactly("unchecked");
        assertThat(column(file, "SELECT verdict FROM summary")).containsExactly("unchecked");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "far_from_given | UPDATE points SET id = id",
                "far_from_vertex | UPDATE points SET geom = NULL WHERE role = 'new'"
            })
    void nineMetresInASingleShotShowAgainstOtherEvidence(String code, String evidence) throws IOException {
        Path file = Fixtures.edited(CADASTRE, folder, NINE_METRES, evidence);

        Run run = Run.of("polar", file, "--tolerance", 100, "--strict");

        assertThat(run.status()).isEqualTo(4);
        assertThat(run.warnings()).contains(code);
        assertThat(column(file, "SELECT id FROM polar_points WHERE verdict = 'doubtful'"))
                .containsExactly("201");
        assertThat(column(file, "SELECT verdict FROM parcel_areas")).contains("doubtful", "unchecked");
        assertThat(column(file, "SELECT verdict FROM summary")).containsExactly("doubtful");
    }

    @Test
    void aPointOverItsToleranceFailsTheRunButOnlyStrictChangesTheStatus() throws IOException {
        Path file = Fixtures.edited(CADASTRE, folder);

        assertThat(Run.ok("polar", file).said(RunVerdict.class).verdict()).isEqualTo(Verdict.FAILED);
        assertThat(Run.of("polar", file, "--strict").status()).isEqualTo(4);
        assertThat(column(file, "SELECT DISTINCT verdict FROM polar_points WHERE NOT within_tolerance"))
                .containsExactly("failed");
    }

    @Test
    void aPillarThatMovedIsNamedWhereItIsHeldFixed() throws IOException {
        Path file = Fixtures.edited(Fixtures.DAM, folder);

        assertThat(Run.ok("adjust", file).said(ControlPoint.class).subject().points())
                .containsExactly("P3");
        assertThat(column(file, "SELECT verdict FROM summary ORDER BY epoch"))
                .containsExactly("passed", "doubtful", "doubtful");
    }

    @Test
    void aBlunderMakesOnlyItsEpochDoubtfulUntilItIsLeftOut() throws IOException {
        Path file = Fixtures.edited(Fixtures.DAM, folder);
        assertThat(Run.ok("displace", file, "--strict").said(RunVerdict.class).verdict())
                .isEqualTo(Verdict.PASSED);

        Path spoilt = Fixtures.edited(
                file,
                Files.createDirectory(folder.resolve("spoilt")),
                "UPDATE observations SET value = value + 0.02 WHERE epoch = '2025-04-14' AND station = 'P1' AND target = 'T1' AND type = 'distance'");
        Run.ok("displace", spoilt);
        assertThat(column(spoilt, "SELECT verdict FROM summary ORDER BY epoch"))
                .containsExactly("passed", "doubtful", "passed");
        assertThat(column(spoilt, "SELECT verdict FROM adjusted_points WHERE id = 'T1' ORDER BY epoch"))
                .containsExactly("passed", "doubtful", "passed");

        RunVerdict snooped = Run.ok("displace", spoilt, "--outliers", "snoop").said(RunVerdict.class);
        assertThat(snooped.verdict()).isEqualTo(Verdict.PASSED);
        assertThat(snooped.readingsLeftOut()).isOne();
    }
}
