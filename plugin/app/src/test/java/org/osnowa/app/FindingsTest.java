package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBReader;
import org.osnowa.app.cli.Run;

/** Findings as rows, as JSON and on the map. */
class FindingsTest {
    private static final String SIGHT = " AND type = 'distance' AND station = 'P4' AND target = 'T2'";

    @TempDir
    Path folder;

    private Path spoilt(String rows) throws IOException {
        return Fixtures.edited(Fixtures.DAM, folder, "UPDATE observations SET value = value + 0.02 WHERE " + rows);
    }

    @Test
    void aBlunderInTheMiddleEpochComesFirstAndIsDrawnOnItsSight() throws Exception {
        String where = "epoch = '2025-04-14'" + SIGHT;
        Path file = spoilt(where);
        Run run = Run.ok("displace", file, "--json");

        assertThat(run.warnings())
                .containsExactly(
                        "blunder", "outlier_mimics_movement", "fit_failed", "variances_differ", "points_came_back");
        Map<String, Object> row = Fixtures.rows(file, "SELECT * FROM findings").get(0);
        assertThat(row)
                .containsAllEntriesOf(Map.of(
                        "code",
                        "blunder",
                        "level",
                        "warning",
                        "points",
                        "P4,T2",
                        "source_layer",
                        "observations",
                        "source_rows",
                        Fixtures.column(file, "SELECT fid FROM observations WHERE " + where)
                                .get(0)
                                .toString(),
                        "epoch",
                        "2025-04-14",
                        "certain",
                        1));
        byte[] blob = (byte[]) row.get("geom");
        Geometry line = new WKBReader().read(Arrays.copyOfRange(blob, 40, blob.length));
        assertThat(Arrays.stream(line.getCoordinates())
                        .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
                        .toArray())
                .containsExactly(
                        Fixtures.numbers(
                                file,
                                "SELECT east, north FROM adjusted_points WHERE epoch = '2025-04-14' AND id IN ('P4', 'T2') ORDER BY id"),
                        within(1e-9));
        assertThat(Fixtures.column(file, "SELECT code FROM findings"))
                .containsExactly("blunder", "outlier_mimics_movement", "points_came_back");

        var json = JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("messages")
                .asList();
        for (String column : List.of("level", "text", "code", "points", "source_layer", "source_rows", "epoch")) {
            assertThat(json)
                    .map(message -> message.getAsJsonObject().get(column))
                    .<Object>map(value -> value.isJsonNull() ? null : value.getAsString())
                    .isEqualTo(Fixtures.column(file, "SELECT " + column + " FROM messages"));
        }
        Fixtures.assertValid(file);
    }

    @Test
    void qgisShowsTheBlunderThoughItsEpochIsNotTheLatest() throws IOException {
        Fixtures.needsPython("qgis.core");
        Path file = spoilt("epoch = '2025-04-14'" + SIGHT);
        Run.ok("displace", file);
        Path picture = folder.resolve("map.png");
        Fixtures.program(
                Fixtures.PYTHON, Fixtures.ROOT.resolve("docs/tools/render_map.py"), file, picture, "", "findings");

        var image = javax.imageio.ImageIO.read(picture.toFile());
        int[] map = image.getRGB(0, 0, image.getWidth() * 7 / 10, image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(map).filter(pixel -> (pixel >> 16 & 255) > (pixel >> 8 & 255) + 60))
                .hasSizeGreaterThan(3000);
    }

    @Test
    void whatEveryEpochSaysIsSaidOnceWithItsEpochsAndRows() throws IOException {
        Path file = spoilt("epoch > '2025'" + SIGHT);
        assertThat(Run.ok("displace", file).warnings()).doesNotHaveDuplicates();

        assertThat(Fixtures.rows(file, "SELECT epoch, source_rows FROM messages WHERE code = 'blunder'"))
                .containsExactly(Fixtures.rows(
                                file,
                                "SELECT group_concat(epoch) AS epoch, group_concat(fid) AS source_rows FROM observations WHERE epoch > '2025'"
                                        + SIGHT)
                        .get(0));
    }

    @Test
    void twoBlundersOnOneSightInOneEpochStayTwo() throws IOException {
        Path file = spoilt("epoch = '2025-04-14'" + SIGHT);
        Fixtures.execute(
                file,
                "INSERT INTO observations (epoch, type, station, target, value, unit, sigma) SELECT epoch, type, station, target, value - 0.035, unit, sigma FROM observations WHERE epoch = '2025-04-14'"
                        + SIGHT);

        Fixtures.execute(
                file,
                "INSERT INTO observations (epoch, type, station, target, value, unit, sigma) SELECT epoch, type, station, target, avg(value) - 0.0025, unit, sigma FROM observations WHERE epoch = '2025-04-14'"
                        + SIGHT);

        assertThat(Run.ok("displace", file).warnings())
                .filteredOn("blunder"::equals)
                .hasSize(2);
    }

    @Test
    void aFloodOfOneCodeIsCutForReadingButWholeInTheLayer() throws IOException {
        Path file = spoilt("epoch = '2025-04-14' AND type = 'distance' AND fid % 7 = 0");
        Run run = Run.ok("displace", file);

        assertThat(Fixtures.number(file, "SELECT count(*) FROM messages WHERE code = 'blunder'"))
                .isGreaterThan(10);
        assertThat(run.err().lines().filter(line -> line.contains("(observations row ")))
                .hasSize(8);
    }

    @Test
    void aReadersWarningReachesTheLayer() throws IOException {
        Path gama = Files.writeString(folder.resolve("network.gkf"), """
                <gama-local><network><points-observations><point id="A" z="1" fix="z"/><point id="B" adj="z"/><point id="C"/>
                <height-differences><dh from="A" to="B" val="1" stdev="1"/>
                <dh from="A" to="C" val="1" stdev="1"/></height-differences></points-observations></network></gama-local>""");
        Run.ok("adjust", gama, "-o", folder.resolve("out.gpkg"));

        assertThat(Fixtures.column(
                        folder.resolve("out.gpkg"),
                        "SELECT source_layer || ' ' || source_rows FROM messages WHERE code = 'gama_passed_over'"))
                .containsExactly("network.gkf 3");
    }

    @Test
    void aRefusalIsJsonToo() throws IOException {
        Path file = Fixtures.edited(Fixtures.DAM, folder, "UPDATE observations SET sigma = 0 WHERE fid = 5");
        var message = JsonParser.parseString(
                        Run.refused("displace", file, "--json").out())
                .getAsJsonObject()
                .getAsJsonArray("messages")
                .get(0)
                .getAsJsonObject();

        assertThat(Stream.of("level", "code", "source_layer", "source_rows")
                        .map(column -> message.get(column).getAsString()))
                .containsExactly("error", "not_above_zero", "observations", "5");
    }
}
