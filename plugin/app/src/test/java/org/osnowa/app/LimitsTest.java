package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.cli.Run;

/** Input that is too large, and what only seems so. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void escapedCharactersPassTheLimitsOfANewerJava() throws IOException {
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
