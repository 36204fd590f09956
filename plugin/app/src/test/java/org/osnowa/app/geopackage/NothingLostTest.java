package org.osnowa.app.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.osnowa.app.Fixtures.DAM;
import static org.osnowa.app.Fixtures.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.app.files.Destination;
import org.osnowa.app.geopackage.GeoPackageCodes.LayerNotOurs;
import org.osnowa.app.job.JobCodes.LayersRemoved;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.table.Features;

class NothingLostTest {
    @TempDir
    Path folder;

    /** Halts the machine in the middle of writing a layer, as a kill does. */
    public static final class Killed {
        public static void main(String[] arguments) {
            SimpleFeatureType type = Features.type("results", Map.of("text", String.class), null);
            GeoPackageWriter.write(
                    Path.of(arguments[0]),
                    Analyses.BY_PARAMETER,
                    writer -> writer.replaceResults(
                            Map.of("results", Features.of(type, 100_000, row -> {
                                if (row == 90_000) {
                                    Runtime.getRuntime().halt(137);
                                }
                                return new Object[] {"x".repeat(100)};
                            })),
                            Srs.LOCAL,
                            new RunRecord("test", "", "", "", Instant.EPOCH),
                            Set.of(),
                            Progress.NONE));
        }
    }

    @Test
    void aKillDuringWritingLeavesTheFileAsItWas() throws IOException {
        Path file = Fixtures.edited(DAM, folder);
        Run.ok("adjust", file);
        byte[] before = Files.readAllBytes(file);
        Path fresh = folder.resolve("fresh.gpkg");
        for (Path target : List.of(file, fresh)) {
            List<String> command = Fixtures.ownProcess(Killed.class, List.of(), target);
            assertThat(Fixtures.attempt(command).status()).isEqualTo(137);
        }

        assertThat(fresh).doesNotExist();
        assertThat(file).hasBinaryContent(before);
        Run.ok("displace", file);
        Fixtures.assertValid(file);

        assertThat(folder.toFile().list()).anyMatch(name -> name.startsWith(".osnowa-"));
        Run.ok("adjust", DAM, "-o", fresh);
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith(".osnowa-"));
    }

    @Test
    void theDraftOfAnotherRunIsLeftAlone() {
        Path report = folder.resolve("report.html");
        Destination.replace(report, draft -> {
            Files.writeString(draft, "mine");
            Fixtures.program(Fixtures.ownProcess(List.of(), "new", "-o", folder.resolve("other.gpkg"))
                    .toArray());
        });

        assertThat(report).hasContent("mine");
    }

    /** A limit on the size of files stands in for the disk's. */
    @Test
    void aFullDiskLeavesTheFileAsItWas() throws IOException {
        Fixtures.needsProgram("prlimit");
        Path file = Fixtures.edited(DAM, folder, "CREATE TABLE ballast AS SELECT zeroblob(1500000)");
        byte[] before = Files.readAllBytes(file);
        Run run = Fixtures.attempt(Stream.concat(
                        Stream.of("prlimit", "--fsize=" + (before.length + 20_000)),
                        Fixtures.ownProcess(List.of(), "displace", file, "--json").stream())
                .toList());

        assertThat(run.status()).as(run.out()).isEqualTo(2);
        assertThat(run.out()).contains("\"disk_full\"");
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void outputThatIsLostIsAnErrorUnlessItsReaderWantedNoMore() {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        List<String> command = Fixtures.ownProcess(List.of(), "adjust", DAM, "-o", folder.resolve("out.gpkg"));
        Function<String, Run> inShell =
                script -> Fixtures.attempt(Stream.concat(Stream.of("sh", "-c", script, "sh"), command.stream())
                        .toList());

        Run full = inShell.apply("\"$@\" --json > /dev/full");
        assertThat(full.status()).isEqualTo(2);
        assertThat(full.out()).contains("could not be saved");
        assertThat(inShell.apply("(\"$@\"; echo status $? >&2) | true").out()).endsWith("status 0\n");
    }

    @Test
    void anEndingThatNamesAnotherFormatIsRefused() throws IOException {
        Path out = folder.resolve("job 1.2");
        for (Run run : List.of(
                Run.refused("adjust", DAM, "-o", folder.resolve("res.XLSX")),
                Run.refused("new", "-o", folder.resolve("survey.shp")),
                Run.refused("adjust", DAM, "-o", out, "--report", folder.resolve("r.pdf")),
                Run.refused("adjust", DAM, "-o", out, "--coordinates", folder.resolve("list.html")))) {
            assertThat(run.refusal()).isEqualTo("ending_misleads");
        }
        assertThat(folder).isEmptyDirectory();

        Run.ok("adjust", DAM, "-o", out, "--coordinates", folder.resolve("list.pkt"));
        // An earlier release may have written a GeoPackage under any name.
        Run.ok("adjust", Files.copy(DAM, folder.resolve("old.xlsx")));
    }

    @Test
    void aReadOnlyFileIsReadButNotWritten() throws IOException {
        Path file = Fixtures.edited(DAM, folder);
        byte[] before = Files.readAllBytes(file);
        assertThat(file.toFile().setReadOnly()).isTrue();

        assertThat(Run.refused("displace", file).refusal()).isEqualTo("file_read_only");
        Run.ok("displace", file, "-o", folder.resolve("elsewhere.gpkg"));
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aLockedFileIsLeftAsItWas() throws IOException, SQLException {
        Path file = Fixtures.edited(DAM, folder);
        byte[] before = Files.readAllBytes(file);
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = other.createStatement()) {
            statement.execute("BEGIN IMMEDIATE");
            assertThat(Run.refused("displace", file).refusal()).isEqualTo("file_locked");
        }
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aReaderInWalModeIsNotDisturbed() throws IOException, SQLException {
        Path file = Fixtures.edited(DAM, folder);
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = other.createStatement()) {
            statement.execute("PRAGMA journal_mode = WAL");
            statement.execute("BEGIN");
            statement.executeQuery("SELECT count(*) FROM points").close();
            Run.ok("displace", file);
            statement.execute("COMMIT");

            assertThat(statement
                            .executeQuery("SELECT count(*) FROM displacement_vectors")
                            .getInt(1))
                    .isEqualTo(38);
        }
        assertThat(column(file, "PRAGMA journal_mode")).containsExactly("wal");
    }

    @Test
    void aRerunKeepsTheUsersLayersAndStyles() throws IOException {
        Path file = Fixtures.edited(DAM, folder);
        Run.ok("displace", file);
        Object digest = column(file, "SELECT input_digest FROM osnowa_run").get(0);
        Fixtures.execute(
                file,
                "UPDATE layer_styles SET styleQML = '<qgis>mine</qgis>' WHERE f_table_name = 'displacement_vectors'");
        assertThat(Run.ok("adjust", file).said(LayersRemoved.class).layers()).contains("displacement_vectors");
        Run.ok("displace", file);

        assertThat(
                        column(
                                file,
                                "SELECT styleQML FROM layer_styles WHERE useAsDefault AND f_table_name = 'displacement_vectors'"))
                .containsExactly("<qgis>mine</qgis>");
        assertThat(column(file, "SELECT styleName FROM layer_styles WHERE f_table_name = 'residuals'"))
                .hasSize(1);
        assertThat(column(file, "SELECT input_digest FROM osnowa_run")).containsExactly(digest);
        Fixtures.assertValid(file);

        Fixtures.needsProgram("ogr2ogr");
        Fixtures.program("ogr2ogr", "-overwrite", "-nln", "strain", file, DAM, "points");
        assertThat(Run.refused("displace", file).said(LayerNotOurs.class).layer())
                .isEqualTo("strain");
        Run.ok("adjust", file);
        assertThat(column(file, "SELECT id FROM strain")).hasSize(19);
    }

    @Test
    void filesOfAnotherKindOrOfANewerOsnowaAreLeftAlone() throws IOException {
        Path letter = Files.writeString(folder.resolve("letter.gpkg"), "Dear colleague");
        assertThat(Run.refused("adjust", DAM, "-o", letter).refusal()).isEqualTo("output_not_geopackage");
        assertThat(Run.refused("adjust", letter, "-o", folder.resolve("out.gpkg"))
                        .refusal())
                .isEqualTo("format_unknown");
        assertThat(letter).hasContent("Dear colleague");

        Path cut = Files.write(folder.resolve("cut.gpkg"), Arrays.copyOf(Files.readAllBytes(DAM), 50_000));
        assertThat(Run.refused("adjust", cut).refusal()).isEqualTo("file_damaged");

        Path newer = Fixtures.edited(DAM, folder);
        Run.ok("adjust", newer);
        Fixtures.execute(newer, "UPDATE osnowa_run SET format_version = 2");
        assertThat(Run.refused("adjust", newer).refusal()).isEqualTo("newer_format");
    }
}
