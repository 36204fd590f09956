package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.cli.Run;
import org.osnowa.app.intake.ImportCodes.RecordsRepeated;
import org.osnowa.core.fieldbook.FieldBookCodes.HeightsIgnored;
import org.osnowa.core.fieldbook.FieldBookCodes.RepeatedRecord;
import org.osnowa.core.fieldbook.FieldBookCodes.SigmaTooSmall;
import org.osnowa.core.finding.LineNumber;

/** What is assumed or ignored is said, and copies or a lucky loop do not flatter a survey. */
class AssumptionsTest {
    private static final String ERRORS = "SELECT max(sigma_position_mm) FROM adjusted_points";

    @TempDir
    Path folder;

    @Test
    void aRepeatedInstrumentRecordIsDroppedOnImport() throws IOException {
        var trouble = Trouble.named("repeated-record", folder);
        assertThat(trouble.imported().said(RecordsRepeated.class).lines())
                .map(LineNumber::number)
                .containsExactly(4L);

        trouble.run("adjust");
        assertThat(trouble.number("SELECT degrees_of_freedom FROM summary")).isZero();
        assertThat(trouble.number(ERRORS)).isBetween(3.0, 4.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"adjust", "displace"})
    void aTablePastedTwiceCountsOnceUnlessTheVarianceIsChosen(String command) throws IOException {
        Path once = Fixtures.edited(Fixtures.DAM, folder);
        Path twice = Fixtures.edited(
                Fixtures.DAM,
                folder,
                "INSERT INTO observations (epoch, type, station, target, value, unit, sigma) SELECT epoch, type, station, target, value, unit, sigma FROM observations");
        assertThat(Run.ok(command, once).warnings()).doesNotContain("repeated_record");

        assertThat(Run.ok(command, twice).said(RepeatedRecord.class).copies()).hasSize(265);
        Fixtures.assertSame(twice, once, "SELECT east, sigma_east_mm, sigma_height_mm FROM adjusted_points", 1e-9);

        assertThat(Run.ok(command, twice, "--variance", "aposteriori")
                        .said(RepeatedRecord.class)
                        .dropped())
                .isFalse();
        assertThat(Fixtures.column(twice, "SELECT observations FROM summary")).containsOnly(530);
    }

    @Test
    void honestRepeatsThatAgreeToTheMillimetreAreNoCopies() {
        Path survey = folder.resolve("rounds.gpkg");
        assertThat(Run.ok("import", Fixtures.publicCase("instruments/network-gsi16.gsi"), "-o", survey)
                        .codes())
                .doesNotContain("records_repeated");
        Run.ok("adjust", survey);
        assertThat(Fixtures.number(survey, "SELECT observations FROM summary")).isGreaterThan(0.99 * 4200);
    }

    @Test
    void aLoopThatClosesWellHidesNoSettlement() throws IOException {
        var trouble = Trouble.named("loop-closes-well", folder);
        trouble.run("displace");
        assertThat(trouble.column("SELECT id FROM displacement_vectors WHERE significant"))
                .containsExactly("W1");
        assertThat(trouble.number("SELECT sigma_height_mm FROM displacement_vectors WHERE id = 'W1'"))
                .isCloseTo(0.57, within(0.01));

        assertThat(trouble.run("adjust", "--epoch", "2026-01-15").codes()).contains("sigmas_kept");
        assertThat(trouble.number("SELECT max(sigma_height_mm) FROM adjusted_points"))
                .isGreaterThan(0.3);
        trouble.run("adjust", "--epoch", "2026-01-15", "--variance", "aposteriori");
        assertThat(trouble.number("SELECT max(sigma_height_mm) FROM adjusted_points"))
                .isLessThan(1e-6);
    }

    @Test
    void aLoopThatFailsItsTestEnlargesTheErrors() throws IOException {
        var trouble = Trouble.named("loop-closes-well", folder);
        Fixtures.execute(trouble.survey(), "UPDATE observations SET value = value + 0.003 WHERE fid = 1");
        trouble.run("adjust", "--epoch", "2026-01-15");
        assertThat(trouble.column("SELECT variance FROM summary")).containsExactly("aposteriori");
    }

    @Test
    void heightsOnAHeightDifferenceAreSaidToBeIgnored() throws IOException {
        assertThat(Trouble.named("dh-ignores-heights", folder)
                        .run("adjust")
                        .said(HeightsIgnored.class)
                        .correction())
                .isEqualTo(-0.5);

        Path book = folder.resolve("book.gpkg");
        Run.ok(
                "import",
                Files.writeString(folder.resolve("book.csv"), "station,hi,target,ht,dh,length\nA,1.5,P,2.0,3.5,0.1\n"),
                "-o",
                book);
        assertThat(Run.ok("adjust", book).warnings()).contains("heights_ignored");
    }

    @Test
    void anInstrumentsOwnHeightDifferenceIsBetweenTheMarks() throws IOException {
        Path survey = folder.resolve("gsi.gpkg");
        Run.ok("import", Files.writeString(folder.resolve("job.gsi"), """
                110001+000000S1 88..10+00001500
                110002+00000007 21.322+05000000 31..00+00025000 33..00+00001000 87..10+00001300
                """), "-o", survey);
        assertThat(Fixtures.column(survey, "SELECT type FROM observations WHERE target_height IS NOT NULL"))
                .containsExactly("slope_distance");
    }

    @Test
    void anAbsurdSigmaIsNamedAndSolved() throws IOException {
        var trouble = Trouble.named("tight-sigma", folder);
        assertThat(trouble.run("adjust").said(SigmaTooSmall.class).readings())
                .map(reading -> reading.place().number())
                .containsExactly(6L);
        assertThat(trouble.largestError("adjusted_points")).isLessThan(0.005);

        Fixtures.execute(trouble.survey(), "UPDATE observations SET sigma = 1e7 WHERE fid = 6");
        assertThat(trouble.run("adjust").warnings()).containsExactly("sigma_too_large");
    }
}
