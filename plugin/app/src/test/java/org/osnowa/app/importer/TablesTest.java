package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.Fixtures.column;
import static org.osnowa.app.Fixtures.numbers;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.app.intake.ImportCodes.EncodingAmbiguous;
import org.osnowa.process.words.Notation;

class TablesTest {
    static final String POINTS =
            "id,role,east,north,height\n007,fixed,6548000.25,5507000.5,100.125\nSłup,fixed,6548100.5,5507010.25,\n7,,,,\n";
    static final String OBSERVATIONS = """
            epoch,type,station,target,value,unit,sigma
            2025-04-23,direction,007,Słup,12.5,deg,3
            2025-04-23,direction,007,7,80.2575,deg,3
            2025-04-23,slope_distance,007,7,1234.5,m,
            """;
    static final String FIELD_BOOK = """
            Station;hi;Target;Hz [gon];V [gon];SD;ht;HD
            A;1,55;B;0,0000;99,5000;100,003;1,30;100,000
            ;;P;50,1234;300,2000;20,5;2,00;
            P;1,60;A;10,0000;;;;20,49
            """;
    private static final String CONTENT =
            "SELECT id || coalesce(role, '') || coalesce(east, '') || coalesce(north, '') || coalesce(height, '') FROM points UNION ALL"
                    + " SELECT epoch || type || station || target || round(value, 9) || unit || coalesce(sigma, '') FROM observations";

    @TempDir
    Path folder;

    private Object[] command(Charset charset, List<String> files, String... options) throws IOException {
        Path output = Files.createTempDirectory(folder, "import").resolve("survey.gpkg");
        List<Object> arguments = new ArrayList<>(List.of("import", "-o", output));
        for (String text : files) {
            arguments.add(Files.write(Files.createTempFile(folder, "table", ".txt"), text.getBytes(charset)));
        }
        arguments.addAll(List.of(options));
        return arguments.toArray();
    }

    private Path imported(Charset charset, List<String> files, String... options) throws IOException {
        Object[] command = command(charset, files, options);
        Run.ok(command);
        return (Path) command[2];
    }

    private Path imported(String text, String... options) throws IOException {
        return imported(StandardCharsets.UTF_8, List.of(text), options);
    }

    private String refused(String text, String... options) throws IOException {
        Object[] command = command(StandardCharsets.UTF_8, List.of(text), options);
        String message = Run.refused(command).refusal();
        assertThat(((Path) command[2]).getParent()).isEmptyDirectory();
        return message;
    }

    static Stream<Arguments> spellings() {
        UnaryOperator<String> european = text -> text.replace(',', ';').replace('.', ',');
        Map<String, UnaryOperator<String>> ways = new LinkedHashMap<>();
        ways.put("UTF-8", text -> "\ufeff" + text.replace("\n", "\r\n"));
        ways.put("UTF-16", text -> text.replace(',', '\t'));
        ways.put(
                "UTF-16LE",
                text -> "sep=;\n"
                        + european.apply(text).replace("1234,5", "1.234,5").replace("6548000", "6 548 000"));
        ways.put(
                "windows-1250",
                text -> "Wykaz; obiekt 12\n\n"
                        + european.apply(text)
                                .replace("id;role;east;north;height", "Nr punktu;Rola;Wschód;Północ;Wysokość [m]")
                                .replace(
                                        "epoch;type;station;target;value;unit;sigma",
                                        "Data;Typ;Stanowisko;Cel;Wartość;Jednostka;Błąd")
                                .replace("2025-04-23", "23.04.2025")
                                .replace("direction", "Kierunek")
                                .replace("slope_distance", "odległość skośna")
                                .replace("fixed", "stały")
                        + ";;;\n\n");
        ways.put(
                "utf-8",
                text -> european.apply(text)
                        .replace("id;role;east;north;height", " PUNKTNUMMER ; Rolle;Rechtswert;Hochwert;Höhe")
                        .replace(
                                "epoch;type;station;target;value;unit;sigma",
                                "Datum;Art;Standpunkt;Zielpunkt;Messwert;Einheit;Sigma")
                        .replace(";deg", ";Grad")
                        .replace("direction", "Richtung"));
        ways.put(
                "utf8",
                text -> text.replace("12.5,deg", "12°30'00\",DMS")
                        .replace("80.2575,deg", "80 15 27,dms")
                        .replace("2025-04-23", "4/23/2025")
                        .replace("007", "\"=\"\"007\"\"\""));
        ways.put(
                "UTF8",
                text -> text.replace("slope_distance", "slope distance")
                        .replace("80.2575", "80-15-27.0")
                        .lines()
                        .map(line -> Arrays.stream(line.split(",", -1))
                                .map(cell -> Notation.format("%16s", cell))
                                .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n")));
        return ways.entrySet().stream().map(way -> Arguments.of(way.getKey(), way.getValue()));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("spellings")
    void everySpellingGivesTheCleanFilesResult(String encoding, UnaryOperator<String> respell) throws IOException {
        List<Object> clean = column(imported(StandardCharsets.UTF_8, List.of(POINTS, OBSERVATIONS)), CONTENT);
        assertThat(clean)
                .hasSize(6)
                .contains("007fixed6548000.255507000.5100.125", "7", "2025-04-23slope_distance00771234.5m");

        assertThat(column(
                        imported(
                                Charset.forName(encoding), List.of(respell.apply(OBSERVATIONS), respell.apply(POINTS))),
                        CONTENT))
                .isEqualTo(clean);
    }

    @Test
    void whatIsAmbiguousNamesItsOption() throws IOException {
        String dated = OBSERVATIONS.replace("2025-04-23", "03/04/2025");
        assertThat(refused(dated)).isEqualTo("date_ambiguous");
        assertThat(column(imported(dated, "--date-order", "month-first"), "SELECT epoch FROM observations"))
                .containsOnly("2025-03-04");

        String packed = "type,from,to,value,unit\ndirection,A,B,12.3456,dms\n";
        assertThat(refused(packed)).isEqualTo("dms_ambiguous 2");
        assertThat(refused(packed.replace(",dms", ","))).isEqualTo("angle_unit_needed 2");
        assertThat(numbers(imported(packed, "--angle-unit", "packed-dms"), "SELECT value FROM observations"))
                .containsExactly(new double[] {12 + 34 / 60.0 + 56 / 3600.0}, within(1e-12));

        assertThat(refused("id;east;north\nA;1,234;5.25\n")).isEqualTo("number_ambiguous 2");
        assertThat(refused("id,east,north\nA,1,5,2,5\n")).isEqualTo("too_many_values 2");
        Charset western = Charset.forName("windows-1252");
        assertThat(Run.refused(command(western, List.of("id,h\nTête,1\n"))).said(EncodingAmbiguous.class))
                .isEqualTo(new EncodingAmbiguous("Tęte", "Tête"));
        assertThat(column(
                        imported(western, List.of("id,h\nTête,1\n"), "--encoding", "windows-1252"),
                        "SELECT id FROM points"))
                .containsExactly("Tête");
    }

    @Test
    void xAndYAreDecidedByTheAreaOfUseOrAskedFor() throws IOException {
        for (String text : List.of(
                "id,X,Y\nA,5507000.5,6548000.5\n", "id,X,Y\nA,6548000.5,5507000.5\n", "A 5507000.5 6548000.5\n")) {
            assertThat(numbers(imported(text, "--crs", "EPSG:2177"), "SELECT east, north FROM points"))
                    .containsExactly(6548000.5, 5507000.5);
            assertThat(refused(text)).isEqualTo("axes_unclear");
        }
        assertThat(refused("id,X,Y\nA,400000,600000\n", "--crs", "EPSG:2180")).isEqualTo("axes_unclear");
        assertThat(numbers(imported("id,X,Y\nA,1,2\n", "--axes", "north-east"), "SELECT east, north FROM points"))
                .containsExactly(2, 1);
    }

    @Test
    void aFieldBookGivesAnObservationForEachReading() throws IOException {
        assertThat(
                        column(
                                imported(FIELD_BOOK),
                                "SELECT concat_ws(' ', setup, station, target, type, value, unit, instrument_height, target_height) FROM observations"))
                .containsExactly(
                        "1 A B direction 0.0 gon",
                        "1 A B zenith 99.5 gon 1.55 1.3",
                        "1 A B slope_distance 100.003 m 1.55 1.3",
                        "1 A P direction 50.1234 gon",
                        "1 A P zenith 300.2 gon 1.55 2.0",
                        "1 A P slope_distance 20.5 m 1.55 2.0",
                        "2 P A direction 10.0 gon",
                        "2 P A distance 20.49 m 1.6");
    }

    @Test
    void aBadRowIsNamedByItsLineInTheUsersFile() throws IOException {
        assertThat(refused("Title\n\n" + OBSERVATIONS.replace("80.2575,deg,3", "80.2575,deg,0")))
                .isEqualTo("not_above_zero 5");
        assertThat(refused(POINTS + "007,new,1,2,3\n")).isEqualTo("duplicate_point 5");
        assertThat(refused("Dear colleague,\nplease find attached\n")).isEqualTo("format_unknown");
    }

    @Test
    void anEpochIsAddedToAnExistingFileOnceAndApart() throws IOException {
        String levelling = "from,to,dh,length [m]\nA,B,1.000,400\nB,C,1.000,400\nC,A,-2.001,400\n";
        Path survey = imported(
                StandardCharsets.UTF_8,
                List.of("id,east,north,monitoring\nA,0,0,reference\nB,9,0,reference\n", levelling));
        Path later = Files.writeString(
                folder.resolve("later.csv"),
                levelling.replace("B,C,1.000", "B,C,0.990").replace("-2.001", "-1.991"));
        assertThat(Run.refused("import", later, "-o", survey).refusal()).isEqualTo("epoch_needed");
        assertThat(Run.refused("import", later, "-o", survey, "--epoch", "2").refusal())
                .isEqualTo("earlier_epoch_needed");
        Run.ok("import", Files.writeString(folder.resolve("c.csv"), "id,east,north\nC,5,5\n"), "-o", survey);
        Run.ok("import", later, "-o", survey, "--epoch", "2", "--earlier-epoch", "1");
        assertThat(Run.refused("import", later, "-o", survey, "--epoch", "2").refusal())
                .isEqualTo("imported_already");

        Run.ok("displace", survey);
        assertThat(numbers(survey, "SELECT d_height_mm, east FROM vertical_displacements WHERE id = 'C'"))
                .containsExactly(new double[] {-10, 5}, within(1e-6));
        assertThat(numbers(survey, "SELECT count(*) FROM rtree_observations_geom"))
                .containsExactly(4);
        Fixtures.assertValid(survey);
    }

    @Test
    void anImportedGamaFileAdjustsAsTheFileItselfDoes() {
        for (String name :
                List.of("textbook/Ghilani_GNSS_Baselines.gkf", "textbook/Krumm_Height_dyn.gkf", "tunnel/epoch-1.gkf")) {
            Path imported = folder.resolve(name.length() + ".gpkg");
            Run.ok("import", Fixtures.publicCase(name), "-o", imported);
            Run.ok("adjust", imported);
            Run.ok("adjust", Fixtures.publicCase(name), "-o", folder.resolve("direct.gpkg"));

            Fixtures.assertSame(
                    imported,
                    folder.resolve("direct.gpkg"),
                    "SELECT height, sigma_height_mm FROM adjusted_points ORDER BY id",
                    1e-9);
        }
    }

    @Test
    void aMixedOrForeignEncodingIsNotTakenForPolish() throws IOException {
        for (String id : List.of("S\u00c3\u00a9g\u00eb", "\u00bd\u00ef\u00bc\u00c2\u00c0\u00c4")) {
            assertThat(Run.refused(command(StandardCharsets.ISO_8859_1, List.of("id,east,north\n" + id + ",1,2\n")))
                            .refusal())
                    .isEqualTo("encoding_mixed 2");
        }
    }
}
