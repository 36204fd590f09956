package org.osnowa.app.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;

class IndexTriggersTest {
    @TempDir
    Path folder;

    /** Quotes, letter case and the amount of white space are free; its presence is not. */
    private static String plain(Object sql) {
        return sql.toString().replace("\"", "").replaceAll("\\s+", " ").strip().toLowerCase(Locale.ROOT);
    }

    @ParameterizedTest
    @CsvSource({"10300, [567]", "10400, [13]"})
    void theTriggersHaveTheStandardsTextAndKeepTheIndexRight(int version, String absent) throws IOException {
        Path file = Fixtures.edited(Fixtures.DAM, folder, "PRAGMA user_version = " + version);
        Run.ok("adjust", file);
        String standard = Files.readString(Fixtures.ROOT.resolve("plugin/app/src/test/resources/rtree-triggers.sql"))
                .replaceAll("--.*\\n", "")
                .replace("<t>", "adjusted_points")
                .replace("<c>", "geom")
                .replace("<i>", "fid");

        assertThat(
                        Fixtures.column(
                                file,
                                "SELECT sql || ';' FROM sqlite_master WHERE name GLOB 'rtree_adjusted_points_*' AND type = 'trigger'"))
                .map(IndexTriggersTest::plain)
                .containsExactlyInAnyOrderElementsOf(Stream.of(standard.split("\n\n"))
                        .map(IndexTriggersTest::plain)
                        .filter(trigger -> !trigger.matches(".*_update" + absent + " .*"))
                        .toList());

        Fixtures.needsProgram("ogrinfo");
        for (String edit : List.of(
                "SET geom = (SELECT geom FROM adjusted_points WHERE fid = 9) WHERE fid = 1",
                "SET geom = NULL WHERE fid IN (2, 3)",
                "SET geom = (SELECT geom FROM adjusted_points WHERE fid = 9) WHERE fid = 3",
                "SET fid = 1000 WHERE fid = 9")) {
            Fixtures.program("ogrinfo", file, "-sql", "UPDATE adjusted_points " + edit);
        }
        assertThat(
                        Fixtures.numbers(
                                file,
                                "SELECT id FROM rtree_adjusted_points_geom WHERE id IN (1, 2, 3, 9, 1000) AND minx = (SELECT minx FROM rtree_adjusted_points_geom WHERE id = 1000) ORDER BY id"))
                .containsExactly(1, 3, 1000);
    }
}
