package org.osnowa.qgis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.osnowa.process.OsnowaProcessFactory;

/** What the zip holds, and what QGIS's plugin repository asks of it. */
class ZipIT {
    private static final Path ZIP = Path.of("target/osnowa-qgis-" + OsnowaProcessFactory.version() + ".zip");

    @Test
    void takesAtMostTwentyMegabytes() throws IOException {
        assertThat(Files.size(ZIP)).isLessThanOrEqualTo(20_000_000);
    }

    @Test
    void holdsTheSamplesAndTheLibrariesThatWereTested() throws IOException, URISyntaxException {
        Path tested = Path.of(
                CRS.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (var zip = FileSystems.newFileSystem(ZIP)) {
            assertThat(zip.getPath("osnowa/samples/dam.gpkg"))
                    .hasSameBinaryContentAs(Path.of(System.getProperty("osnowa.root"), "sample-data/dam.gpkg"));
            assertThat(zip.getPath("osnowa/lib/" + tested.getFileName())).hasSameBinaryContentAs(tested);
        }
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
