package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.cli.Run;
import org.osnowa.app.job.MemoryWatch;

/** Input that is too large, and what only seems so. */
class LimitsTest {
    @TempDir
    Path folder;

    /** In a heap that could not hold a tenth of the input. */
    private Run inLittleMemory(String command, Path file) {
        return Fixtures.attempt(Fixtures.ownProcess(
                List.of("-Xmx96m", "-XX:+UseSerialGC"), command, file, "-o", folder.resolve("out.gpkg"), "--json"));
    }

    @Test
    void tooManyRowsAreRefusedBeforeTheyAreRead() throws IOException {
        Path file = Fixtures.edited(
                Fixtures.DAM,
                folder,
                "DROP TABLE observations",
                "CREATE VIEW observations AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n LIMIT 10000001");

        assertThat(inLittleMemory("adjust", file).out()).contains("\"too_many_rows\"");
    }

    @Test
    void tooManyCellsAreRefusedBeforeTheyAreRead() throws IOException {
        Path file = folder.resolve("large.xlsx");
        byte[] row = ("<row>" + "<c><v>1</v></c>".repeat(101) + "</row>").getBytes(StandardCharsets.UTF_8);
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int i = 0; i < 100_000; i++) {
                zip.write(row);
            }
        }

        assertThat(inLittleMemory("import", file).out()).contains("\"workbook_too_large\"");
    }

    /** Keeps the heap full and makes garbage, which Java alone would go on collecting for ever. */
    public static final class Thrashing {
        static volatile Object garbage;

        public static void main(String[] arguments) {
            Runtime java = Runtime.getRuntime();
            Deque<long[]> kept = new ArrayDeque<>();
            try (var _ = new MemoryWatch(() -> java.halt(7))) {
                for (long i = 0; i < 0.9 * java.maxMemory() / 88; i++) {
                    kept.add(new long[8]);
                }
                for (long i = 0; i < 300_000_000L; i++) {
                    garbage = new long[8];
                }
            }
            garbage = kept;
        }
    }

    @Test
    void aRunThatOnlyCollectsGarbageIsNoticed() {
        Run run = Fixtures.attempt(Fixtures.ownProcess(Thrashing.class, List.of("-Xmx128m", "-XX:+UseSerialGC")));

        assertThat(run.status()).as(run.out()).isEqualTo(7);
    }

    @Test
    void escapedCharactersPassJavasOwnLimits() throws IOException {
        Path file = Files.writeString(
                folder.resolve("points.xml"),
                "<LandXML><Units><Metric linearUnit='meter'/></Units><Project desc='" + "&quot;".repeat(100_001)
                        + "'/><CgPoints><CgPoint name='A'>1 2 3</CgPoint></CgPoints></LandXML>");
        Run run = Fixtures.attempt(Fixtures.ownProcess(
                List.of("-Djdk.xml.maxGeneralEntitySizeLimit=100000", "-Djdk.xml.totalEntitySizeLimit=100000"),
                "import",
                file,
                "-o",
                folder.resolve("out.gpkg")));

        assertThat(run.out()).startsWith("Imported 1 point");
    }
}
