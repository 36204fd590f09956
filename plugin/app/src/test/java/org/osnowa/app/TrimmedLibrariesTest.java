package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.cli.Run;
import org.osnowa.app.geopackage.NativeLibrary;

/** The tests see the libraries as they are shipped, and the trimming leaves those sound. */
class TrimmedLibrariesTest {
    private static final ClassLoader LOADER = TrimmedLibrariesTest.class.getClassLoader();

    static Path jar() {
        return Path.of(URI.create(
                CRS.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static List<String> files() throws IOException {
        try (var jar = new JarFile(jar().toFile())) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(JarEntry::getName)
                    .toList();
        }
    }

    @Test
    void noFullLibraryIsOnTheClassPath() throws IOException {
        assertThat(jar().toString()).endsWith("-trimmed.jar");
        for (String file : files()) {
            if (file.endsWith(".class")) {
                assertThat(Collections.list(LOADER.getResources(file))).hasSize(1);
            }
        }
    }

    @Test
    void everyListedServiceCanBeLinked() throws IOException, ClassNotFoundException {
        try (var jar = FileSystems.newFileSystem(jar());
                Stream<Path> lists = Files.list(jar.getPath("META-INF/services"))) {
            for (Path list : lists.toList()) {
                for (String line : Files.readAllLines(list)) {
                    String name = line.replaceFirst("#.*", "").strip();
                    if (!name.isEmpty()) {
                        assertThat(Class.forName(name, false, LOADER).getMethods())
                                .isNotEmpty();
                    }
                }
            }
            assertThat(Files.readAllLines(jar.getPath("META-INF/services/java.sql.Driver")))
                    .contains("org.sqlite.JDBC", "org.hsqldb.jdbc.JDBCDriver");
        }
    }

    @Test
    void licencesAndNoticesAreKept() throws IOException {
        assertThat(files())
                .contains(
                        "META-INF/licences/geotools-wrapper/META-INF/hsqldb_lic.txt",
                        "META-INF/licences/sqlite-jdbc/META-INF/maven/org.xerial/sqlite-jdbc/LICENSE.zentus",
                        "META-INF/licences/commons-csv/META-INF/NOTICE.txt",
                        "META-INF/licences/commons-io/META-INF/NOTICE.txt");
    }

    @Test
    void sqliteIsThereForEveryPlatformOfTheFirstRelease() throws IOException {
        assertThat(files().stream()
                        .filter(file -> file.startsWith("org/sqlite/native/"))
                        .map(file -> file.replaceFirst("org/sqlite/native/(.*)/.*", "$1")))
                .hasSize(24)
                .contains("Windows/aarch64", "Linux-Musl/x86_64", "FreeBSD/x86_64", "Linux/armv7", "Mac/aarch64");
    }

    private static Run adjustWith(Path folder, String... javaOptions) {
        return Fixtures.attempt(
                Fixtures.ownProcess(List.of(javaOptions), "adjust", Fixtures.DAM, "-o", folder.resolve("out.gpkg")));
    }

    @Test
    void anotherPlatformIsToldARemedyThatWorks(@TempDir Path folder) throws IOException {
        String platform = "-Dorg.sqlite.osinfo.architecture=s390x";

        Run refused = adjustWith(folder, platform);
        assertThat(refused.status()).as(refused.out()).isEqualTo(2);
        assertThat(refused.out())
                .contains("/s390x", "-Dorg.sqlite.lib.path=FOLDER")
                .doesNotContain("tmpdir");

        NativeLibrary.unpackInto(folder);
        Run supplied = adjustWith(folder, platform, "-Dorg.sqlite.lib.path=" + folder);
        assertThat(supplied.status()).as(supplied.out()).isZero();
    }

    @Test
    void anUnusableTemporaryFolderIsNotBlamedOnThePlatform(@TempDir Path folder) {
        Run refused = adjustWith(folder, "-Dorg.sqlite.tmpdir=" + folder.resolve("absent"));

        assertThat(refused.status()).as(refused.out()).isEqualTo(2);
        assertThat(refused.out())
                .contains("absent", "-Dorg.sqlite.tmpdir=FOLDER")
                .doesNotContain("platform");
    }
}
