package org.osnowa.qgis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.osnowa.process.OsnowaProcessFactory;

/** What the zip holds, and what QGIS's plugin repository asks of it. */
class ZipIT {
    private static final Path ZIP = Path.of("target/osnowa-qgis-" + OsnowaProcessFactory.version() + ".zip");

    @Test
    void fitsThePluginRepository() throws IOException {
        assertThat(Files.size(ZIP)).isLessThanOrEqualTo(25_000_000);
    }

    @Test
    void holdsTheSamplesAndTheTestedLibrariesWithSqliteForDesktops() throws IOException, URISyntaxException {
        Path tested = Path.of(
                CRS.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (var zip = FileSystems.newFileSystem(ZIP)) {
            assertThat(zip.getPath("osnowa/samples/dam.gpkg"))
                    .hasSameBinaryContentAs(Path.of(System.getProperty("osnowa.root"), "sample-data/dam.gpkg"));
            Map<String, Long> shipped = checksums(zip.getPath("osnowa/lib/" + tested.getFileName()));
            Map<String, Long> expected = checksums(tested);
            expected.keySet()
                    .removeIf(name -> name.startsWith("org/sqlite/native/")
                            && !name.matches(".*/(Windows|Mac|Linux|Linux-Musl|FreeBSD)/(x86_64|aarch64)/.*"));
            assertThat(shipped).isEqualTo(expected).containsKey("org/sqlite/native/Windows/aarch64/sqlitejdbc.dll");
        }
    }

    private static Map<String, Long> checksums(Path jar) throws IOException {
        Map<String, Long> checksums = new HashMap<>();
        try (var entries = new ZipInputStream(Files.newInputStream(jar))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                entries.closeEntry();
                if (!entry.isDirectory()) {
                    checksums.put(entry.getName(), entry.getCrc());
                }
            }
        }
        return checksums;
    }

    @Test
    void hasOnlyTheAddressesThatTheBuildWasGiven() throws IOException {
        try (var zip = FileSystems.newFileSystem(ZIP)) {
            List<String> lines = Files.readAllLines(zip.getPath("osnowa/metadata.txt"));
            for (String key : List.of("email", "homepage", "repository", "tracker")) {
                assertThat(lines).contains(key + "=" + System.getProperty("osnowa." + key, ""));
            }
        }
    }
}
