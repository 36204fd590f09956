package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;

/** A file for each epoch. In these simulated lists, S settles by 6 mm from each epoch to the next. */
class EpochsFromFileNamesTest {
    @TempDir
    Path folder;

    private List<Path> lists(String... names) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            files.add(Files.writeString(
                    folder.resolve(name + ".csv"),
                    "id,height\nA,100.0001\nB,101.000\nC,102.000\nS," + (99 - 0.006 * files.size()) + "\n"));
        }
        return files;
    }

    private Run displace(List<Path> files, Object... options) {
        return Run.ok(Stream.of(Stream.of("displace", "-o", results()), files.stream(), Stream.of(options))
                .flatMap(part -> part)
                .toArray());
    }

    private Path results() {
        return folder.resolve("results.gpkg");
    }

    private double change() {
        return Fixtures.number(results(), "SELECT total_height_mm FROM movement WHERE id = 'S'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E1;E2;E10",
                "hala_10.2024;hala_04.2025;hala_10.2025",
                "niwelacja 15.10.2024;niwelacja 3.04.2025;niwelacja 1.10.2025",
                "2024-10-15;osiadania_kwiecien_2025;X 2025"
            })
    void namesSettleTheOrderForTablesAndGeoPackages(String names) throws IOException {
        List<Path> tables = lists(names.split(";", -1));
        List<Path> surveys = new ArrayList<>();
        for (Path table : tables) {
            surveys.add(Path.of(table.toString().replace(".csv", ".gpkg")));
            Run.ok("import", table, "-o", surveys.get(surveys.size() - 1));
        }
        var random = new Random(1);
        for (List<Path> files : List.of(tables, surveys, tables, surveys)) {
            Collections.shuffle(files, random);
            Run run = displace(files, "--coordinate-sigma", 0.3, "--parameters", "none", "--alarm-mm", 10);

            assertThat(change()).isCloseTo(-12, within(1e-6));
            assertThat(run.out()).startsWith("ALARM: S");
            assertThat(run.codes()).doesNotContain("epoch_order");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024/pomiar2;2024/pomiar3;2025/pomiar1", "week51;week52;week01"})
    void numbersThatStartAgainDoNotOverruleTheOrderOfTheFiles(String names) throws IOException {
        Run run = displace(lists(names.split(";", -1)), "--coordinate-sigma", 0.3, "--parameters", "none");

        assertThat(change()).isCloseTo(-12, within(1e-6));
        assertThat(run.warnings()).contains("epoch_order");
    }

    @Test
    void theStatedOrderOfDatesHoldsForNames() throws IOException {
        List<Path> files = lists("hala 05-03-2024", "hala_03_04_2024");
        for (String order : List.of("day-first", "month-first")) {
            Run run = displace(files, "--coordinate-sigma", 0.3, "--parameters", "none", "--date-order", order);

            assertThat(change()).isCloseTo(order.equals("day-first") ? -6 : 6, within(1e-6));
            assertThat(run.codes()).doesNotContain("option_idle", "epoch_order");
        }
    }

    @Test
    void whereOnlyTheOrderOfTheFilesDecidesTheFirstLineSaysIt() throws IOException {
        List<Path> files = lists("before", "after");
        Collections.reverse(files);
        Run run = displace(files, "--coordinate-sigma", 0.3, "--parameters", "none");

        assertThat(change()).isCloseTo(6, within(1e-6));
        assertThat(run.out().lines().findFirst().orElseThrow()).contains("from after to before");
    }

    @Test
    void filesThatAreNoEpochOfTheirOwnAreNamed() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("2024-03-05_0800", "2024-03-05_1400", "2024-06-05")) {
            files.add(Files.writeString(
                    folder.resolve(name + ".csv"),
                    "from,to,dh,sigma\nA,B,1.000%d,0.3\nB,C,1,0.3\nC,A,-2,0.3\n".formatted(files.size())));
        }
        files.add(Files.writeString(folder.resolve("control_2019-01-01.csv"), "id,height\nA,100.0001\n"));
        assertThat(displace(files).codes()).contains("files_one_epoch").doesNotContain("list_no_epoch");

        files.add(Files.writeString(folder.resolve("2025-01-01.csv"), "id,height\nB,100.994\n"));
        assertThat(displace(files).warnings()).contains("list_no_epoch");
    }

    @Test
    void aFileThatNamesItsOwnEpochIsNotLeftOut() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("zero", "spring", "own")) {
            String epoch = name.equals("own") ? "autumn" : "";
            files.add(Files.writeString(
                    folder.resolve(name + ".csv"),
                    "from,to,dh,sigma,epoch\nA,B,1,0.3,%s\nB,C,1,0.3,%<s\nC,A,-2,0.3,%<s\n".formatted(epoch)));
        }
        displace(files);

        assertThat(Fixtures.column(results(), "SELECT epoch FROM summary")).containsExactly("zero", "spring", "autumn");
    }
}
