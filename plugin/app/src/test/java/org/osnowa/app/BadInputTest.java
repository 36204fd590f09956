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
import org.osnowa.core.network.NetworkCodes.UnknownPoint;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ALTER TABLE observations RENAME TO readings | layer_missing
        ALTER TABLE points RENAME TO marks | layer_missing
        ALTER TABLE observations DROP COLUMN target | column_missing
        UPDATE observations SET target = 'c01' WHERE fid = 40 | unknown_point 40
        UPDATE points SET id = 'P1' WHERE fid = 9 | duplicate_point 9
        UPDATE observations SET unit = NULL WHERE fid = 2 | angle_lacks_unit 2
        UPDATE observations SET unit = 'm' WHERE fid = 2 | unit_mismatch 2
        UPDATE observations SET unit = 'dms' WHERE fid = 2 | not_sexagesimal 2
        UPDATE observations SET sigma = 0 WHERE fid = 5 | not_above_zero 5
        UPDATE observations SET value = 'n/a' WHERE fid = 5 | not_a_number 5
        UPDATE observations SET value = -3 WHERE fid = 20 | distance_not_positive 20
        UPDATE observations SET type = 'laser' WHERE fid = 5 | unknown_word 5
        UPDATE observations SET type = 'angle' WHERE fid = 5 | backsight_missing 5
        UPDATE observations SET target = station WHERE fid = 5 | point_named_twice 5
        UPDATE observations SET epoch = NULL WHERE fid = 5 | epoch_empty 5
        UPDATE observations SET epoch = '03/04/2025' WHERE epoch = '2025-04-14' | date_ambiguous
        UPDATE observations SET epoch = 'spring' | one_epoch
        UPDATE points SET role = 'rock' WHERE fid = 1 | unknown_word 1
        UPDATE points SET geom = x'47500001' WHERE fid = 3 | geometry_damaged 3
        UPDATE gpkg_geometry_columns SET srs_id = 4326 | crs_geographic
        CREATE TABLE Summary (note TEXT) | layer_not_ours
        """)
    void namesTheFaultAndItsRowAndChangesNothing(String damage, String refusal) throws IOException {
        Path file = Fixtures.edited(Fixtures.DAM, folder, damage);
        byte[] before = Files.readAllBytes(file);

        Run run = Run.refused("displace", file);
        assertThat(run.refusal()).isEqualTo(refusal);
        assertThat(run.err()).hasLineCount(1);
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        displace --stable P1,Q9 | option_names_unknown
        displace --stable P1 | datum_too_few
        displace --confidence 95 | option_out_of_range
        displace --method best | option_not_a_choice
        displace --frobnicate | usage
        adjust --epoch 1999 | epoch_unknown
        adjust --crs EPSG:3857 | crs_distorts
        adjust --crs EPSG:5513 | crs_westward
        adjust --crs Mars | crs_unknown
        datum --datum P1,P2 | layer_missing
        """)
    void refusesBadOptions(String line, String code) {
        Stream<Object> files = Stream.of(Fixtures.DAM, "-o", folder.resolve("out.gpkg"));

        assertThat(Run.refused(Stream.concat(Pattern.compile(" ").splitAsStream(line), files)
                                .toArray())
                        .refusal())
                .isEqualTo(code);
        assertThat(folder).isEmptyDirectory();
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
        assertThat(Run.refused("adjsut").refusal()).isEqualTo("command_unknown");
    }

    @Test
    void aNearMatchOfAnUnknownIdIsOffered() throws IOException {
        Run run = Run.refused(
                "displace",
                Fixtures.edited(Fixtures.DAM, folder, "UPDATE observations SET target = 'c1' WHERE fid = 40"));
        assertThat(run.said(UnknownPoint.class)).isEqualTo(new UnknownPoint("target", "c1", "C1"));
    }
}
