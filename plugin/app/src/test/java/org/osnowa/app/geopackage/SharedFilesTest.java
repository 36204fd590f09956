package org.osnowa.app.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.osnowa.app.Fixtures.DAM;
import static org.osnowa.app.Fixtures.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.table.Rows;

/** Files that other programs, or other runs, have used or are using. */
class SharedFilesTest {
    @TempDir
    Path folder;

    /** Leaves a copy of a file and of its journal, as they are when a program is killed after saving an edit. */
    private Path crashed(Path place) throws IOException, SQLException {
        Path open = Fixtures.edited(DAM, folder);
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + open);
                Statement statement = other.createStatement()) {
            statement.execute("PRAGMA journal_mode = WAL");
            statement.execute("CREATE TABLE note (text)");
            Files.copy(Path.of(open + "-wal"), Path.of(place + "-wal"));
            return Files.copy(open, place);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theJournalOfADeletedFileDoesNotReachTheNewOne(boolean emptied) throws IOException, SQLException {
        Path results = crashed(folder.resolve("results.gpkg"));
        Files.delete(results);
        if (emptied) {
            Files.createFile(results);
        }
        Run.ok("displace", DAM, "-o", results);

        assertThat(column(results, "PRAGMA integrity_check")).containsExactly("ok");
        assertThat(column(results, "SELECT name FROM sqlite_master"))
                .contains("movement")
                .doesNotContain("note");
        Fixtures.assertValid(results);
    }

    @Test
    void anEditedFileInAReadOnlyFolderIsReadUnlessItsJournalHasEdits() throws IOException, SQLException {
        Fixtures.needsProgram("setpriv");
        Path archive = Files.createDirectory(folder.resolve("archive"));
        Path closed = crashed(archive.resolve("closed.gpkg"));
        Files.delete(Path.of(closed + "-wal"));
        Path unfinished = crashed(archive.resolve("unfinished.gpkg"));
        assertThat(archive.toFile().setWritable(false, false)).isTrue();

        assertThat(adjustUnprivileged(closed).out()).contains("\"adjusted_points\"");
        assertThat(adjustUnprivileged(unfinished).out()).contains("\"journal_unreadable\"");
        assertThat(archive.toFile().list()).hasSize(3);
        assertThat(archive.toFile().setWritable(true)).isTrue();
    }

    private Run adjustUnprivileged(Path survey) {
        Stream<String> restraint = System.getProperty("user.name").equals("root")
                ? Stream.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                : Stream.empty();
        List<String> command =
                Fixtures.ownProcess(List.of(), "adjust", survey, "-o", folder.resolve("out.gpkg"), "--json");
        return Fixtures.attempt(Stream.concat(restraint, command.stream()).toList());
    }

    private Path epoch(String date) throws IOException {
        return Files.writeString(
                folder.resolve(date + ".csv"), "epoch,type,station,target,value\n" + date + ",distance,A,B,100.25\n");
    }

    @Test
    void aFileThatAppearsWhileANewOneIsWrittenIsAddedTo() throws IOException {
        Path survey = folder.resolve("survey.gpkg");
        Path first = epoch("2025-01-14");
        GeoPackageWriter.write(survey, Analyses.BY_PARAMETER, writer -> {
            if (!Files.exists(survey)) {
                Run.ok("import", first, "-o", survey);
            }
            writer.append("notes", new Rows("notes").add(1).set("text", "mine").features(""), Srs.LOCAL);
        });

        assertThat(column(survey, "SELECT epoch FROM observations")).containsExactly("2025-01-14");
        assertThat(column(survey, "SELECT text FROM notes")).containsExactly("mine");
    }

    @Test
    void importsAtOnceNeitherLoseNorDoubleAnEpoch() throws IOException {
        Path survey = folder.resolve("survey.gpkg");
        List<Path> files = List.of(epoch("2025-01-14"), epoch("2025-02-14"), epoch("2025-03-14"));
        for (List<Path> together : List.of(files.subList(0, 2), List.of(files.get(2), files.get(2)))) {
            List<CompletableFuture<Run>> runs = together.stream()
                    .map(file -> CompletableFuture.supplyAsync(
                            () -> Fixtures.attempt(Fixtures.ownProcess(List.of(), "import", file, "-o", survey)),
                            task -> new Thread(task).start()))
                    .toList();
            assertThat(runs.stream().filter(run -> run.join().status() == 0))
                    .hasSize((int) together.stream().distinct().count());
        }

        assertThat(column(survey, "SELECT epoch FROM observations ORDER BY 1"))
                .containsExactly("2025-01-14", "2025-02-14", "2025-03-14");
        assertThat(column(survey, "SELECT id FROM points")).containsExactlyInAnyOrder("A", "B");
    }
}
