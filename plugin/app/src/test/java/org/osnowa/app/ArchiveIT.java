package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.cli.Run;

/** The application archive, unpacked far from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    @TempDir
    Path folder;

    private Path unpack() throws IOException {
        return unpack("my programs");
    }

    private Path unpack(String name) throws IOException {
        Path target = folder.resolve(name);
        try (var zip = FileSystems.newFileSystem(
                        Path.of(System.getProperty("osnowa.archive")), Map.of("enablePosixFileAttributes", true));
                Stream<Path> top = Files.list(zip.getPath("/"))) {
            Path root = top.findFirst().orElseThrow();
            assertThat(Files.getPosixFilePermissions(root.resolve("osnowa")))
                    .contains(PosixFilePermission.OTHERS_EXECUTE);
            try (Stream<Path> entries = Files.walk(root)) {
                for (Path entry : entries.toList()) {
                    Files.copy(entry, target.resolve(root.relativize(entry).toString()));
                }
            }
        }
        return target;
    }

    private Run displace(Path home, Path cache, Path output) {
        return Fixtures.attempt(List.of(
                "env",
                "XDG_CACHE_HOME=" + cache,
                "sh",
                home.resolve("osnowa").toString(),
                "displace",
                home.resolve("sample-data/dam.gpkg").toString(),
                "-o",
                output.toString()));
    }

    /** With -Xshare:on, Java fails if the class archive is missing or does not suit it. */
    private static void startFromClassArchive(Path home, Path cache) {
        Fixtures.program(
                "env",
                "XDG_CACHE_HOME=" + cache,
                "OSNOWA_JAVA_OPTIONS=-Xshare:on",
                "sh",
                home.resolve("osnowa"),
                "--version");
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Test
    void firstRunsAtTheSameTimeLeaveOneClassArchive() throws IOException {
        Path home = unpack();
        Path cache = folder.resolve("cache");

        var other = CompletableFuture.runAsync(() -> startFromClassArchive(home, cache));
        startFromClassArchive(home, cache);
        other.join();

        assertThat(filesIn(cache.resolve("osnowa"))).hasSize(1);
    }

    @Test
    void aClassArchiveIsKeptUntilItsInstallationIsGone() throws IOException {
        Path cache = folder.resolve("cache");
        Path caches = cache.resolve("osnowa");
        Path first = unpack("first");
        startFromClassArchive(first, cache);
        Path ofFirst = filesIn(caches).get(0);
        Path foreign = Files.createDirectory(caches.resolve("made by the user"));

        startFromClassArchive(unpack("second"), cache);
        assertThat(filesIn(caches)).hasSize(3).contains(ofFirst, foreign);

        startFromClassArchive(Files.move(first, folder.resolve("moved")), cache);
        assertThat(filesIn(caches)).hasSize(3).contains(foreign).doesNotContain(ofFirst);
    }

    /** The main class is marked as made for a later Java, which this Java refuses as an older one would refuse ours. */
    @Test
    void aJavaThatIsTooOldIsNamedAsTheCause() throws IOException {
        Path home = unpack();
        try (var jar = FileSystems.newFileSystem(home.resolve("lib/osnowa.jar"))) {
            Path main = jar.getPath("org/osnowa/app/cli/Main.class");
            byte[] code = Files.readAllBytes(main);
            code[7] = Byte.MAX_VALUE;
            Files.write(main, code);
        }

        Run run = displace(home, folder.resolve("cache"), folder.resolve("out.gpkg"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out() + run.err())
                .startsWith("Error: Osnowa needs Java 25 or newer")
                .hasLineCount(1);
    }

    @Test
    void holdsThePolishManualAndTheLibrariesThatWereTested() throws IOException {
        Path home = unpack();
        Path tested = TrimmedLibrariesTest.jar();

        assertThat(home.resolve("docs/pl/operat.md")).isNotEmptyFile();
        assertThat(home.resolve("sample-data/dam-truth.csv")).isNotEmptyFile();
        assertThat(home.resolve("lib").resolve(tested.getFileName())).hasSameBinaryContentAs(tested);
    }

    /** Java would take the old classes from the archive if a new jar had the old one's size and date. */
    @Test
    void anotherBuildInTheSamePlaceGetsAnotherClassArchive() throws IOException {
        Path home = unpack();
        Path cache = folder.resolve("cache");
        Path id = home.resolve("lib/build-id");
        assertThat(Files.readString(id)).matches("\\p{XDigit}{32}\n");
        for (String build : List.of("a", "b")) {
            FileTime date = Files.getLastModifiedTime(id);
            Files.setLastModifiedTime(Files.writeString(id, build + "\n"), date);
            assertThat(displace(home, cache, folder.resolve(build + ".gpkg")).status())
                    .isZero();
            try (Stream<Path> cached = Files.walk(cache)) {
                assertThat(cached.filter(file -> file.endsWith("classes.jsa")))
                        .singleElement()
                        .asString()
                        .contains("/" + build + "-");
            }
        }
    }

    @Test
    void runsTheMainJobWithAndWithoutAClassArchive() throws IOException {
        Path home = unpack();
        Path expected = folder.resolve("expected.gpkg");
        Run.ok("displace", Fixtures.DAM, "-o", expected);
        Path cache = folder.resolve("my cache");
        Path blocked = Files.createFile(folder.resolve("no folder"));

        for (Path place : List.of(cache, blocked)) {
            Path output = folder.resolve(place.getFileName() + ".gpkg");
            Run run = displace(home, place, output);
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out() + run.err()).contains("Wrote ").doesNotContain("mkdir");
            Fixtures.assertSame(output, expected, "SELECT d_east_mm FROM displacement_vectors", 1e-6);
        }
        try (Stream<Path> cached = Files.walk(cache)) {
            assertThat(cached.map(file -> file.getFileName().toString())).contains("classes.jsa");
        }
        assertThat(Files.readString(home.resolve("osnowa.cmd"))).contains("osnowa.jar", "\r\n");
    }
}
