package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.cli.Run;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ALTER TABLE observations RENAME TO readings | no layer named observations | rename
        ALTER TABLE points RENAME TO marks | no layer named points | rename
        ALTER TABLE observations DROP COLUMN target | observations has no column 'target' | Add or rename
        UPDATE observations SET target = 'c01' WHERE fid = 40 | observations row 40: target 'c01' is an unknown point | add the point
        UPDATE observations SET target = 'c1' WHERE fid = 40 | row 40 | Did you mean 'C1'?
        UPDATE points SET id = 'P1' WHERE fid = 9 | points row 9: point 'P1' is a duplicate of points row 1 | rename
        UPDATE observations SET unit = NULL WHERE fid = 2 | row 2: this direction has no unit | gon, deg or dms
        UPDATE observations SET unit = 'm' WHERE fid = 2 | row 2: a direction cannot be in m | gon, deg or dms
        UPDATE observations SET unit = 'dms' WHERE fid = 2 | row 2 | 12-34-56.7
        UPDATE observations SET sigma = 0 WHERE fid = 5 | row 5: sigma is 0 | leave it empty
        UPDATE observations SET value = 'n/a' WHERE fid = 5 | row 5: value 'n/a' is not a number | 123.456
        UPDATE observations SET value = -3 WHERE fid = 20 | row 20: a distance must be above zero | Correct
        UPDATE observations SET type = 'laser' WHERE fid = 5 | row 5: type 'laser' is not known | slope_distance
        UPDATE observations SET type = 'angle' WHERE fid = 5 | row 5: this angle has no backsight | Name
        UPDATE observations SET target = station WHERE fid = 5 | row 5 | P1 twice
        UPDATE observations SET epoch = NULL WHERE fid = 5 | row 5: epoch is empty | Fill it in
        UPDATE observations SET epoch = '03/04/2025' WHERE epoch = '2025-04-14' | ambiguous | 2025-04-03
        UPDATE observations SET epoch = 'spring' | only one epoch | epoch column
        UPDATE points SET role = 'rock' WHERE fid = 1 | points row 1: role 'rock' | fixed, weighted
        UPDATE points SET geom = x'47500001' WHERE fid = 3 | points row 3: the geometry is damaged | Draw it again
        UPDATE gpkg_geometry_columns SET srs_id = 4326 | geographic CRS | Reproject
        CREATE TABLE Summary (note TEXT) | layer named summary that Osnowa did not write | Rename
        """)
    void namesThePlaceAndTheRemedyAndChangesNothing(String damage, String place, String remedy) throws IOException {
        Path file = Fixtures.edited(Fixtures.DAM, folder, damage);
        byte[] before = Files.readAllBytes(file);

        assertThat(Run.refused("displace", file)).contains(place, remedy).hasLineCount(1);
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        displace --stable P1,Q9 | --stable names Q9
        displace --stable P1 | two points
        displace --confidence 95 | from 0.5 to 0.99999
        displace --method best | congruence, czaja-pairs
        displace --frobnicate | osnowa displace --help
        adjust --epoch 1999 | Choose from 2024-04-15
        adjust --crs EPSG:3857 | Check the CRS
        adjust --crs EPSG:5513 | west and south
        adjust --crs Mars | EPSG:2177
        datum --datum P1,P2 | no layer named adjusted_points
        """)
    void refusesBadOptions(String line, String message) {
        Stream<Object> files = Stream.of(Fixtures.DAM, "-o", folder.resolve("out.gpkg"));

        assertThat(Run.refused(Stream.concat(Pattern.compile(" ").splitAsStream(line), files)
                        .toArray()))
                .contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUndeterminedPointIsExitStatusThree() throws IOException {
        Run run = Run.of(
                "adjust",
                Fixtures.edited(
                        Fixtures.DAM,
                        folder,
                        "DELETE FROM observations WHERE target = 'T1' AND unit = 'gon' OR target = 'T1' AND station != 'P1' AND type = 'distance'"));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .contains("Epoch 2024-04-15", "point T1 undetermined")
                .doesNotContain("singular");
    }

    @Test
    void everyCommandHasItsHelp() {
        List<String> commands = Run.ok("--help")
                .out()
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().split(" ", -1)[0])
                .toList();

        assertThat(commands)
                .contains("adjust", "displace", "datum")
                .allSatisfy(
                        command -> assertThat(Run.ok(command, "--help").out()).contains("Usage: osnowa " + command));
        assertThat(Run.refused("adjsut")).contains("no command 'adjsut'");
    }
}
