package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;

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
    private static final List<String> TEXTS = List.of(
            TablesTest.POINTS,
            TablesTest.OBSERVATIONS,
            TablesTest.FIELD_BOOK,
            TablesTest.POINTS.replace(",", "   "),
            InstrumentFilesTest.GSI,
            InstrumentFilesTest.SDR,
            GAMA);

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
        Run run = Run.of(command, input, "-o", output);
        assertThat(run.status())
                .as(() -> run.err() + new String(content, 0, Math.min(content.length, 1000), StandardCharsets.UTF_8))
                .isIn(0, 2, 3);
        assertThat(Files.deleteIfExists(output)).isEqualTo(run.status() == 0);
        Files.delete(input);
        Files.delete(folder);
        return run.status();
    }

    @Property(tries = 1400, seed = "20", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void textFiles(@ForAll long seed) throws IOException {
        var random = new Random(new SplittableRandom(seed).nextLong());
        assertAnswered(mutated(TEXTS.get(random.nextInt(TEXTS.size())), random), "import");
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
