package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;

/** Whatever a parser is fed, the answer is a result or a clear error. */
class MutatedInputTest {
    private static final String GAMA = """
            <?xml version="1.0"?><gama-local><network axes-xy="sw"><parameters sigma-apr="2" conf-pr="0.95"/><points-observations distance-stdev="2 1" direction-stdev="10">
            <point id="A" x="0" y="0" z="1" fix="xyz"/><point id="B" x="100" y="0" fix="xy"/><point id="P" adj="xyz"/>
            <obs from="A"><direction to="B" val="0"/><direction to="P" val="45-00-00"/><distance to="P" val="70.711"/></obs>
            <obs from="B"><distance to="P" val="70.710"/><angle bs="P" fs="A" val="50.001"/><cov-mat dim="2" band="1">4 1 100</cov-mat></obs>
            <height-differences><dh from="A" to="P" val="1.5" dist="0.2"/></height-differences></points-observations></network></gama-local>
            """;
    private static final List<String> SCRAPS = List.of(
            "",
            "0",
            "-",
            "9999999999999999999999",
            "1e308",
            "1e-300",
            "\"",
            "'",
            ",",
            ";",
            "\n",
            "\t",
            "  ",
            "\0",
            "<",
            "&",
            "NaN",
            ".",
            "°",
            "\ufeff",
            "A",
            "P");
    private static final List<String> TEXTS = Stream.concat(
                    Stream.of(
                            TablesTest.POINTS,
                            TablesTest.OBSERVATIONS,
                            TablesTest.FIELD_BOOK,
                            TablesTest.POINTS.replace(",", "   "),
                            InstrumentFilesTest.GSI,
                            InstrumentFilesTest.SDR,
                            GAMA,
                            LevellingTest.BOOK,
                            LevellingTest.M5,
                            "[General]\nDistanceUnits=meters\n[Stations]\nStation=2:?:A:52.0N:19.0E:100.5:?:?\n[GPS]\nVector=1:?:A:B:10.5:20.5:-3.5:1e-5:1e-6:1e-6:2e-5:1e-6:3e-5\n",
                            "from,to,dX,dY,dZ,cxx,cyy,czz\nA,B,10.5,20.5,-3.5,9,9,9\n",
                            "id,lat,lon\nA,52.1,19.1\n",
                            "1 20.25 10.25 3.25 peg\n2 21.25 11.25\n",
                            "id;2025-04-14;2025-10-13\nR1;1,0012;1,0003\n",
                            "410001+?......1 \n110002+00000RP1 32...8+02500000 331.08+00150000 \n110003+00000001 32...8+02400000 332.08+00112500 \n110004+00000001 32...8+02500000 331.08+00150000 \n110005+00000RP1 32...8+02400000 332.08+00187500 \n",
                            "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{\"id\":\"A\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[500.5,200,3]}}]}"),
                    TotalStationsTest.JOBS.values().stream())
            .toList();

    private static byte[] mutated(String original, Random random) {
        var text = new StringBuilder(original);
        for (int change = random.nextInt(3); change >= 0 && !text.isEmpty(); change--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 20));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(from);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                case 2 -> text.setCharAt(from, (char) random.nextInt(256));
                case 3 -> text.setCharAt(from, (char) ('0' + random.nextInt(10)));
                default -> text.replace(from, to, SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
        }
        return text.toString().getBytes(random.nextInt(8) == 0 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    }

    private static int assertAnswered(byte[] content, String command) throws IOException {
        Path folder = Files.createTempDirectory("osnowa-test");
        Path input = Files.write(folder.resolve("input"), content);
        Path output = folder.resolve("out.gpkg");
        boolean onTheEarth = new String(content, StandardCharsets.ISO_8859_1).matches("(?s).*(Vector=|dX|lat,).*");
        Run run = onTheEarth
                ? Run.of(command, input, "-o", output, "--crs", "EPSG:2180")
                : Run.of(command, input, "-o", output);
        assertThat(run.status())
                .as(() -> run.err() + new String(content, 0, Math.min(content.length, 1000), StandardCharsets.UTF_8))
                .isIn(0, 2, 3);
        assertThat(Files.deleteIfExists(output)).isEqualTo(run.status() == 0);
        Files.delete(input);
        Files.delete(folder);
        return run.status();
    }

    @Property(tries = 3000, seed = "20", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void textFiles(@ForAll long seed) throws IOException {
        var random = new Random(new SplittableRandom(seed).nextLong());
        assertAnswered(mutated(TEXTS.get(random.nextInt(TEXTS.size())), random), "import");
    }

    @Property(tries = 200, seed = "23", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void workbooks(@ForAll long seed) throws IOException {
        var random = new Random(new SplittableRandom(seed).nextLong());
        var bytes = new ByteArrayOutputStream();
        try (var original =
                        new ZipFile(Imports.trouble("gis-control/control." + (random.nextBoolean() ? "xlsx" : "ods"))
                                .toFile());
                var copy = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : original.stream().toList()) {
                byte[] part = original.getInputStream(entry).readAllBytes();
                copy.putNextEntry(new ZipEntry(entry.getName()));
                copy.write(
                        entry.getName().matches(".*(content|sheet1|Strings).*") && random.nextBoolean()
                                ? mutated(new String(part, StandardCharsets.UTF_8), random)
                                : part);
            }
        }
        assertAnswered(
                random.nextInt(10) == 0
                        ? Arrays.copyOf(bytes.toByteArray(), 1 + random.nextInt(bytes.size()))
                        : bytes.toByteArray(),
                "import");
    }

    @Property(tries = 400, seed = "24", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void fieldFilesStraightIntoAnAnalysis(@ForAll long seed) throws IOException {
        var random = new Random(new SplittableRandom(seed).nextLong());
        assertAnswered(
                mutated(TEXTS.get(random.nextInt(TEXTS.size())), random),
                List.of("adjust", "polar", "displace").get(random.nextInt(3)));
    }

    @Property(tries = 400, seed = "21", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void gamaFilesWithWildNumbers(@ForAll long seed) throws IOException {
        var random = new Random(new SplittableRandom(seed).nextLong());
        String wild = Pattern.compile("(?<=\")[\\d.]+(?=\")")
                .matcher(GAMA.substring(GAMA.indexOf("<gama")))
                .replaceAll(number -> random.nextInt(12) > 0
                        ? number.group()
                        : List.of("0", "1e9", "-1", "1e-9", "200", "100", "1e11")
                                .get(random.nextInt(7)));
        assertAnswered(
                wild.getBytes(StandardCharsets.UTF_8),
                List.of("adjust", "adjust", "polar", "design").get(random.nextInt(4)));
    }

    @Property(tries = 200, seed = "22", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void geoPackages(@ForAll long seed) throws IOException {
        var random = new Random(new SplittableRandom(seed).nextLong());
        byte[] bytes = Files.readAllBytes(Fixtures.DAM.resolveSibling("cadastre.gpkg"));
        int[] filled =
                IntStream.range(0, bytes.length).filter(i -> bytes[i] != 0).toArray();
        random.ints(1 + random.nextInt(8), 0, filled.length).forEach(i -> bytes[filled[i]] = (byte) random.nextInt());
        assertAnswered(random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes, "polar");
    }

    @Test
    void theUnmutatedFilesAreSound() throws IOException {
        assertThat(assertAnswered(GAMA.getBytes(StandardCharsets.UTF_8), "adjust"))
                .isZero();
        for (String text : TEXTS.subList(0, 3)) {
            assertThat(assertAnswered(text.getBytes(StandardCharsets.UTF_8), "import"))
                    .isZero();
        }
    }
}
