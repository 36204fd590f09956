package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.intake.ImportCodes.RecordsNotUnderstood;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.process.words.Notation;

class LevellingTest {
    static final String BOOK =
            "Punkt;Rückblick;Zwischenblick;Vorblick;Zielweite;Höhe\nRP1;1,425;;;30;100,000\nK;;1,100;;20;\n;1,310;;0,925;60;\nRP2;;;1,560;30;\n";

    private static int address;

    /** As a DiNi writes it: BFFB, with a reading that was repeated, and the known height of the end. */
    static final String M5 = m5("TO ", "Start-Line       BFFB     1", "", "", "")
            + point("RP1", "", "", "Z 100.0")
            + point("RP1", "Rb 1.425", "HD 30", "")
            + m5("KD1", "       1#####             1", "Rf 9.999", "HD 30", "")
            + point("", "Rf 0.925", "HD 30", "")
            + point("", "Rf 0.925", "HD 30", "")
            + point("RP1", "Rb 1.425", "HD 30", "")
            + point("", "", "", "Z 100.5")
            + point("", "Rb 1.310", "HD 25", "")
            + point("RP2", "Rf 1.560", "HD 25", "")
            + point("RP2", "Rf 1.561", "HD 25", "")
            + point("", "Rb 1.310", "HD 25", "")
            + point("RP2", "", "", "Z 100.2495")
            + point("RP2", "Sh 0.2495", "dz 0.0005", "Z 100.25")
            + point("RP2", "Db 55", "Df 55", "Z 100.2495")
            + m5("TO ", "End-Line", "", "", "");

    @TempDir
    Path folder;

    private static String point(String id, String... values) {
        return m5("KD1", Notation.format("%8s      10:15:002   1", id), values);
    }

    private static String m5(String kind, String text, String... values) {
        return Notation.format("For M5|Adr %5d|%s %-27s|", ++address, kind, text)
                + Arrays.stream(values)
                        .map(value -> value.isEmpty()
                                ? " ".repeat(22)
                                : Notation.format("%-2s %14s m   ", (Object[]) value.split(" ", -1)))
                        .collect(Collectors.joining("|"))
                + "| \n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"bs-is-fs.csv", "from-to.csv", "polish.csv"})
    void everyBookGivesItsSections(String file) throws IOException {
        Imports done = Imports.of(folder, Imports.trouble("levelling-book/" + file));
        assertThat(done.rows("SELECT upper(station), upper(target), value FROM observations"))
                .startsWith("RP1 T1 0.5", "T1 RP2 -0.25");
        assertThat(done.sections().get(0)).endsWith(" 60 1");
    }

    @Test
    void anUnnamedTurningPointJoinsItsSetups() throws IOException {
        Imports done = Imports.of(folder, BOOK);
        assertThat(done.sections()).containsExactly("RP1 RP2 0.25 120 2", "RP1 K 0.325 50 1");
        assertThat(done.points()).contains("RP1 100");
    }

    @Test
    void secondReadingsAreAveragedAndCompared() throws IOException {
        String book =
                "Nr punktu;Wstecz I [mm];Wstecz II [mm];W przód I [mm];W przód II [mm]\nRp1;1425;4445;;\nRp2;;;0925;3946\n";
        Imports done = Imports.of(folder, book);
        assertThat(done.sections()).containsExactly("Rp1 Rp2 0.4995 1");
        assertThat(done.run().warnings()).isEmpty();
        assertThat(Imports.of(folder, book.replace("3946", "3964")).run().warnings())
                .containsExactly("staff_readings_differ");
    }

    @Test
    void digitalLevelsGiveSectionsAndTheirMisclosure() throws IOException {
        assertThat(Imports.of(folder, Imports.trouble("gsi-level/level.gsi")).sections())
                .containsExactly("RP1 RP2 0.375 49 1");
        Imports done = Imports.of(folder, M5);
        assertThat(done.run().warnings()).isEmpty();
        assertThat(done.sections()).containsExactly("RP1 RP2 0.2495 110 2");
        assertThat(done.rows("SELECT kind, points, misclosure_mm FROM misclosures"))
                .containsExactly("line RP1,RP2 -0.5");
    }

    @Test
    void loopsAndLinesBetweenBenchmarksClose() throws IOException {
        Imports done = Imports.of(
                folder,
                "A 10.000\nC 10.252\n",
                "from,to,dh,length [km]\nA,B,0.5,0.3\nB,C,-0.25,0.4\nB,D,1,0.1\nD,E,1,0.1\nE,B,-2.003,0.1\n");
        assertThat(done.rows("SELECT kind, points, misclosure_mm, length_km FROM misclosures"))
                .containsExactly("line A,B,C -2 0.7", "loop B,D,E,B -3 0.3");
    }

    @Test
    void runningNumbersAreTurningPointsButNumberedStudsAreNot() throws IOException {
        String there = "id,BS,FS\nA,1.5,\n1,1.5,1.2\n2,1.5,1.1\nB,,1.0\n";
        Imports running = Imports.of(folder, there + "B,1.0,\n1,1.0,1.1\n2,1.0,1.7\nA,,1.4\n");
        assertThat(running.sections()).containsExactly("A B 1.2 3", "B A -1.2 3");
        // The way back has a blunder of 0.1 m, which must show.
        Imports studs = Imports.of(folder, there + "B,1.0,\n2,1.0,1.6\n1,1.0,1.4\nA,,1.3\n");
        assertThat(studs.sections()).hasSize(6);
        assertThat(studs.rows("SELECT misclosure_mm FROM misclosures")).contains("-100");
    }

    @Test
    void aReadingThatLeadsNowhereIsCounted() throws IOException {
        assertThat(Imports.of(folder, "id,BS,FS\nA,1.5,\nB,1.4,1.2\nC,1.3,\n")
                        .run()
                        .said(RecordsNotUnderstood.class)
                        .lines())
                .map(LineNumber::number)
                .contains(4L);
    }

    /** Any line, in any order of staffs, rises by what its truth does. */
    @Property(tries = 25, seed = "3")
    void sectionsAddUpToTheTruth(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        var gsi = new StringBuilder("410001+?......2 \n");
        int truth = 0;
        int setups = 1 + random.nextInt(9);
        int block = 1;
        for (int k = 0; k < setups; k++) {
            int back = 50_000 + random.nextInt(150_000);
            int fore = 50_000 + random.nextInt(150_000);
            truth += back - fore;
            for (char staff : List.of("BF", "FB", "BFFB", "FBBF", "BBFF", "BFBF")
                    .get(random.nextInt(6))
                    .toCharArray()) {
                int at = staff == 'B' ? k : k + 1;
                gsi.append(Notation.format(
                        "11%04d+%s 32...8+02000000 33%d.08+%08d \n",
                        ++block,
                        at == 0 ? "0000000A" : at == setups ? "0000000B" : "00000000",
                        staff == 'B' ? 1 : 2,
                        staff == 'B' ? back : fore));
            }
            gsi.append(Notation.format("11%04d+00000000 83..08+00000000 \n", ++block));
        }
        Path directory = Files.createTempDirectory("osnowa-test");
        try {
            assertThat(Fixtures.numbers(
                            Imports.of(directory, gsi.toString()).survey(),
                            "SELECT value, length_km, stations FROM observations"))
                    .containsExactly(new double[] {truth / 1e5, 0.04 * setups, setups}, within(1e-9));
        } finally {
            org.apache.commons.io.FileUtils.deleteDirectory(directory.toFile());
        }
    }

    @Test
    void aRealLevelsSectionsAgreeWithItsOwnHeights() throws IOException {
        Path file = Fixtures.publicCase("instruments/level-gsi16.gsi");
        Imports done = Imports.of(folder, file);
        assertThat(done.run().warnings()).containsExactly("level_height_differs");
        List<Double> computedByLevel = new ArrayList<>();
        double last = Double.NaN;
        for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
            Matcher height = Pattern.compile("^\\*11.{4}\\+(\\S+) (.*)83\\.\\..8([+-]\\d+)")
                    .matcher(line);
            if (height.find() && !height.group(1).matches("\\d+")) {
                double now = Double.parseDouble(height.group(3)) / 1e5;
                if (!height.group(2).isEmpty()) {
                    computedByLevel.add(now - last);
                }
                last = now;
            }
        }
        double[] rises = Fixtures.numbers(done.survey(), "SELECT value FROM observations");
        double[] setups = Fixtures.numbers(done.survey(), "SELECT stations FROM observations");
        assertThat(rises).hasSize(48).hasSameSizeAs(computedByLevel);
        // On lines 256 and 534 the file's heights contradict its own readings, by 0.66 mm and by 0.66 m.
        computedByLevel.set(7, computedByLevel.get(7) - 0.00066);
        computedByLevel.set(10, computedByLevel.get(10) + 0.66449);
        for (int i = 0; i < rises.length; i++) {
            // The file's four readings of each set-up, and its two heights, are rounded to 0.01 mm.
            assertThat(rises[i]).isCloseTo(computedByLevel.get(i), within(1e-5 * (1 + Math.sqrt(setups[i]))));
        }
    }
}
