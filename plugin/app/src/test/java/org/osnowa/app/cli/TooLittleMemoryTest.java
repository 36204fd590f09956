package org.osnowa.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.osnowa.app.Fixtures.DAM;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.Fixtures;
import org.osnowa.app.files.Background;
import org.osnowa.app.job.MemoryWatch;

/** Wherever memory runs out, the run ends with the one message that says so, and blames no file. */
class TooLittleMemoryTest {
    private static final List<String> LITTLE = List.of("-Xmx32m", "-XX:+UseSerialGC");

    @TempDir
    Path folder;

    private static void assertOnlyTheMessage(Run run) {
        assertThat(run.out().replaceAll("Progress: \\d+ %\\R", ""))
                .contains("OSNOWA_JAVA_OPTIONS", "-Xmx")
                .hasLineCount(1);
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void manyRows() throws IOException {
        Path file = Fixtures.edited(
                DAM,
                folder,
                "INSERT INTO observations (type, value) SELECT a.type, a.value + b.value FROM observations a, observations b");
        byte[] before = Files.readAllBytes(file);

        assertOnlyTheMessage(Fixtures.attempt(Fixtures.ownProcess(LITTLE, "adjust", file)));
        assertThat(file).hasBinaryContent(before);
    }

    /** The cell alone is larger than the heap, so it is always SQLite's driver that fails. */
    @Test
    void oneLargeCell() throws IOException {
        Path file = Fixtures.edited(
                DAM,
                folder,
                "ALTER TABLE points ADD COLUMN photo BLOB",
                "UPDATE points SET photo = zeroblob(40000000) WHERE fid = 1");

        assertOnlyTheMessage(Fixtures.attempt(Fixtures.ownProcess(LITTLE, "adjust", file)));

        String printed = Fixtures.attempt(Fixtures.ownProcess(LITTLE, "adjust", file, "--json", "--language=pl"))
                .out();
        assertThat(printed).startsWith("Błąd: ");
        assertThat(JsonParser.parseString(printed.substring(printed.indexOf('{')))
                        .toString())
                .contains("\"out_of_memory\"");
    }

    /** GeoTools hides why its register did not open. A damaged one fails as one without memory does, but every time. */
    @Test
    void aRegisterThatDoesNotOpenIsNotBlamedOnTheCode() throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), "id,east,north\nA,6551000,5521000\n");
        List<String> command = Fixtures.ownProcess(
                List.of("-Djava.io.tmpdir=" + folder),
                "import",
                list,
                "--crs",
                "EPSG:2177",
                "-o",
                folder.resolve("out.gpkg"),
                "--json");
        assertThat(Fixtures.attempt(command).status()).isZero();
        try (Stream<Path> files = Files.walk(folder)) {
            Files.writeString(
                    files.filter(file -> file.endsWith("EPSG.script")).findAny().orElseThrow(), "junk");
        }
        Files.delete(folder.resolve("out.gpkg"));

        assertThat(Fixtures.attempt(command).out()).contains("\"crs_register_unavailable\"");
    }

    /** Two threads fill the heap to the last byte and keep it so, while the main thread waits for them. */
    public static final class FilledByOthers {
        static volatile Object[] kept;

        private static void fill() {
            while (true) {
                synchronized (FilledByOthers.class) {
                    kept = new Object[] {kept};
                }
            }
        }

        public static void main(String[] arguments) {
            new MemoryExit(List.of(), System.err, StandardCharsets.UTF_8, "").guard(() -> {
                List<Thread> threads =
                        List.of(Background.thread(FilledByOthers::fill), Background.thread(FilledByOthers::fill));
                threads.forEach(Thread::start);
                while (threads.get(0).isAlive() || threads.get(1).isAlive()) {
                    Thread.onSpinWait();
                }
                return 0;
            });
        }
    }

    @Test
    void aFullHeapInOtherThreads() {
        assertOnlyTheMessage(Fixtures.attempt(Fixtures.ownProcess(FilledByOthers.class, LITTLE)));
    }

    private static final class NeverSetUp {
        static final long[] TOO_LARGE = new long[Integer.MAX_VALUE];
    }

    @Test
    void theErrorIsKnownInsideOthers() {
        Throwable first = catchThrowable(() -> NeverSetUp.TOO_LARGE.clone());
        Throwable second = catchThrowable(() -> NeverSetUp.TOO_LARGE.clone());
        // Java reuses one error when memory is short, so a resource that fails to close may throw the same again.
        Throwable closing = catchThrowable(() -> first.addSuppressed(first));

        assertThat(second).isInstanceOf(NoClassDefFoundError.class);
        assertThat(closing).isInstanceOf(IllegalArgumentException.class);
        assertThat(List.of(first, second, closing)).allMatch(MemoryWatch::isShortage);
        assertThat(MemoryWatch.isShortage(new IllegalStateException("OutOfMemoryError.csv")))
                .isFalse();
    }
}
