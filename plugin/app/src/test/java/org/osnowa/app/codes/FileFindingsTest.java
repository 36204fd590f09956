package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;

/** What is said of files that cannot be read, written or compared. */
class FileFindingsTest {
    private static final Site LEVELLING = Site.network(1, "type = 'height_difference'");

    @TempDir
    Path folder;

    @Test
    void aPathThatHoldsNoSurveyIsNamed() throws Exception {
        Path out = folder.resolve("out.gpkg");
        Path foreign = LEVELLING.survey(folder, "DROP TABLE gpkg_contents");
        Path huge = folder.resolve("huge.csv");
        try (var sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(500_000_001);
        }

        Outcome.of("adjust -o", out, folder).says("file_is_folder", null, folder.toString());
        Outcome.of("adjust -o", out, folder.resolve("absent.gpkg")).says("file_missing", null, "absent.gpkg");
        Outcome.of("adjust -o", out, Files.createFile(folder.resolve("blank.csv")))
                .says("file_empty", null, "blank.csv");
        Outcome.of("import -o", out, huge).says("file_too_large", null, "huge.csv; 500 MB");
        Outcome.of("adjust -o", out, foreign).says("geopackage_unsound", null, foreign.toString());
        assertThat(out).doesNotExist();
    }

    @Test
    void resultsNeedAPlaceToGo() throws Exception {
        Path survey = LEVELLING.survey(folder, null);
        Path table = Files.writeString(folder.resolve("book.csv"), "station,target,dh [m]\nA,B,1\n");

        Outcome.of("adjust -o", folder.resolve("absent/out.gpkg"), survey).says("folder_missing", null, "absent");
        Outcome.of("adjust", table).says("output_needed", null, null);
    }

    @Test
    void aNewSurveyReplacesNoFileAndHasNothingToRedraw() throws IOException {
        Path survey = folder.resolve("survey.gpkg");
        assertThat(Run.ok("new", "-o", survey).codes()).containsExactly("survey_created");
        byte[] before = Files.readAllBytes(survey);

        assertThat(Run.refused("new", "-o", survey).refusal()).isEqualTo("file_exists");
        assertThat(Run.refused("redraw", survey, "--exaggeration", 100).refusal())
                .isEqualTo("nothing_to_redraw");
        assertThat(survey).hasBinaryContent(before);
    }

    @Test
    void filesThatAreNoEpochsOfOneSurveyAreNotCompared() throws Exception {
        Path out = folder.resolve("out.gpkg");
        Path survey = LEVELLING.survey(folder, null);
        Path list = Files.writeString(folder.resolve("list.csv"), "id,east,north\nA,6500000,5600000\n");
        for (int code : List.of(2177, 2178)) {
            Run.ok("import", list, "--crs", "EPSG:" + code, "-o", folder.resolve(code + ".gpkg"));
        }

        Outcome.of("displace -o", out, folder.resolve("2177.gpkg"), folder.resolve("2178.gpkg"))
                .says("crs_differs", null, "CS2000/18; CS2000/21");
        Outcome.of(
                        "displace -o",
                        out,
                        survey,
                        Fixtures.edited(survey, folder, "DROP TABLE points", "DROP TABLE observations"))
                .says("no_survey_layers", null, null);
        Outcome.of(
                        "displace -o",
                        out,
                        survey,
                        LEVELLING.survey(
                                folder, "CREATE TABLE osnowa_settings AS SELECT 'distances' option, 'grid' value"))
                .says("reductions_differ", null, null);
    }

    @Test
    void resultsDoNotReplaceTheCoordinatesThatTheyComeFrom() throws Exception {
        Path adjusted = folder.resolve("adjusted.gpkg");
        Outcome.of(
                "adjust --free -o",
                adjusted,
                Site.network(2, "type = 'height_difference'").survey(folder, null));

        Outcome.of("displace", adjusted).says("would_replace_input", null, "adjusted_points");
    }

    @Test
    void aCovarianceOverItsLimitIsRefused() throws Exception {
        String spurs = """
                WITH RECURSIVE n(id) AS (SELECT 1 UNION SELECT id + 1 FROM n WHERE id < 1495) INSERT INTO points (id) SELECT id FROM n;
                INSERT INTO observations (type, station, target, value, sigma) SELECT 'height_difference', 'A', id, 1, 1 FROM points WHERE role IS NULL
                """;

        LEVELLING.run(folder, spurs, "adjust --covariance").says("covariance_too_large", null, "1501 points; 1500");
    }

    @Test
    void anotherDatabaseIsNotWrittenInto() throws Exception {
        Path other = LEVELLING.survey(folder, "DROP TABLE gpkg_contents");
        byte[] before = Files.readAllBytes(other);

        Outcome.of("adjust -o", other, LEVELLING.survey(folder, null))
                .says("output_not_geopackage", null, other.toString());
        assertThat(other).hasBinaryContent(before);
    }

    @Test
    void aReportThatCannotBeWrittenIsNamed() throws Exception {
        Path report = folder.resolve("n".repeat(300) + ".html");

        Outcome.of("adjust --report", report, LEVELLING.survey(folder, null))
                .says("file_not_written", null, report.toString());
    }

    @Test
    void aFileThatMayNotBeReadIsNamed() throws Exception {
        Path survey = LEVELLING.survey(folder, null);
        assertThat(survey.toFile().setReadable(false, false)).isTrue();
        List<String> command = new ArrayList<>();
        if (Files.isReadable(survey)) {
            // Root reads any file, so the run gives that right up.
            Fixtures.needsProgram("setpriv");
            command.addAll(List.of("setpriv", "--bounding-set=-dac_override,-dac_read_search", "--inh-caps=-all"));
        }
        command.addAll(Fixtures.ownProcess(List.of(), "adjust", survey, "-o", folder.resolve("out.gpkg"), "--json"));

        assertThat(Fixtures.attempt(command).out()).contains("\"file_unreadable\"", survey.toString());
    }
}
