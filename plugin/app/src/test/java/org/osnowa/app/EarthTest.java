package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.cli.Run;
import org.osnowa.process.grid.GridCodes.DatumTransformed;
import org.osnowa.process.input.InputCodes.HeightsMeant;

/** Error-free readings, made from geocentric truth and projected by PROJ, must give that truth again. */
class EarthTest {
    @TempDir
    Path folder;

    /** Writes a survey, and returns its folder. The words begin with the EPSG code, the longitude and the latitude. */
    private Path exact(String words) throws IOException {
        Fixtures.needsPython("pyproj");
        Path files = Files.createTempDirectory(folder, "exact");
        Fixtures.program(Stream.of(
                        Stream.of(
                                Fixtures.PYTHON,
                                Fixtures.ROOT.resolve("plugin/app/src/test/python/exact_survey.py"),
                                "--out",
                                files),
                        Arrays.stream(words.split(" +")))
                .flatMap(part -> part)
                .toArray());
        return files;
    }

    private Trouble imported(Path source, String code, String... files) {
        Path survey = source.resolve("survey.gpkg");
        return new Trouble(
                source,
                survey,
                Run.ok(Stream.concat(
                                Stream.of("import", "-o", survey, "--crs", "EPSG:" + code),
                                Arrays.stream(files).map(source::resolve))
                        .toArray()));
    }

    private Trouble survey(String words) throws IOException {
        return imported(exact(words), words.split(" ", -1)[0], "points.csv", "observations.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "2180 23.9 50.8",
        "3006 23.5 66",
        "2154 9.2 42",
        "27572 5 48",
        "5514 18.5 49.5",
        "28992 7 53.3",
        "3031 100 -72",
        "2056 10.4 46.6",
        "3078 -84 45",
        "3460 179.95 -17"
    })
    void everyKindOfGridIsExactAtItsEdge(String place) throws IOException {
        for (int sight : new int[] {1000, 20_000}) {
            Trouble survey = survey(place + " --height 2000 --rise 300 --sight " + sight);
            assertThat(survey.run("adjust").warnings()).isEmpty();
            assertThat(survey.largestError("adjusted_points")).isLessThan(1e-4);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    adjust --free            |
    adjust --geoid-height 48 | --geoid 48
    adjust                   | --types azimuth,distance,height_difference
    adjust                   | --types direction,zenith
    polar                    | --polar
    polar --geoid-height -30 | --geoid -30
    """)
    void everyKindOfReadingAndOfAnalysisIsExact(String command, String options) throws IOException {
        Trouble survey =
                survey("2180 23.9 50.8 --height 2000 --rise 900 --sight 20000 " + Objects.toString(options, ""));
        String[] words = command.split(" ", -1);
        survey.run(words[0], (Object[]) Arrays.copyOfRange(words, 1, words.length));
        assertThat(survey.largestError(words[0].equals("polar") ? "polar_points" : "adjusted_points"))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"arc-to-chord, 2180, adjust, 0", "steep-horizontal, 2056, polar, 0", "geoid, 25832, polar, 48"})
    void theTroubleCasesGiveTheirTruth(String name, String code, String command, double geoid) throws IOException {
        Path source = Fixtures.TROUBLE.resolve(name);
        Path results = folder.resolve("results.gpkg");
        Run run = Run.ok(
                command,
                source.resolve("points.csv"),
                source.resolve("observations.csv"),
                "--crs",
                "EPSG:" + code,
                "--geoid-height",
                geoid,
                "-o",
                results);
        assertThat(run.said(HeightsMeant.class)).isEqualTo(new HeightsMeant(geoid, name.startsWith("steep"), false));
        assertThat(new Trouble(source, results, run)
                        .largestError(command.equals("polar") ? "polar_points" : "adjusted_points"))
                .isLessThan(1e-4);
    }

    @Test
    void aDisplacementIsExactThoughTheEpochsWereMeasuredDifferently() throws IOException {
        String place = "2180 23.9 50.8 --height 1000 --rise 400 --sight 8000";
        Path first = exact(place);
        Path second = exact(place + " --slide 0.1 --types direction,distance,height_difference");
        Path results = folder.resolve("results.gpkg");
        Run.ok(
                "displace",
                first.resolve("points.csv"),
                Files.copy(first.resolve("observations.csv"), folder.resolve("1.csv")),
                Files.copy(second.resolve("observations.csv"), folder.resolve("2.csv")),
                "--crs",
                "EPSG:2180",
                "--stable",
                "A,B,P",
                "-o",
                results);
        // The projection stretches the 100 mm by 800 ppm.
        assertThat(Fixtures.numbers(
                        results,
                        "SELECT total_horizontal_mm, total_height_mm FROM movement WHERE id IN ('D', 'Q') ORDER BY id"))
                .containsExactly(new double[] {0, 0, 100.08, 100}, within(0.05));
    }

    @Test
    void aPlanPredictsTheErrorsThatItsSurveyThenHas() throws IOException {
        Path source = exact("2154 9.2 42 --height 2000 --rise 300 --sight 5000");
        Files.writeString(
                source.resolve("points.csv"),
                Files.readString(source.resolve("truth.csv"))
                        .replace("height\n", "height,role\n")
                        .replaceAll("(?m)^([AB],.*)$", "$1,fixed"));
        Trouble survey = imported(source, "2154", "points.csv", "observations.csv");
        survey.run("design", "--distance-sigma", 3, "-o", folder.resolve("plan.gpkg"));
        survey.run("adjust", "--variance", "apriori");
        Fixtures.assertSame(
                folder.resolve("plan.gpkg"),
                survey.survey(),
                "SELECT sigma_east_mm, sigma_height_mm FROM adjusted_points ORDER BY id",
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({"points.csv vectors.csv", "points.csv vectors.csv observations.csv"})
    void geocentricVectorsAreExactAloneAndWithReadings(String files) throws IOException {
        Trouble survey = imported(
                exact("2180 23.9 50.8 --height 1500 --rise 900 --sight 50000 --geoid 33 --vectors"),
                "2180",
                files.split(" ", -1));
        survey.run("adjust", "--geoid-height", 33);
        assertThat(survey.largestError("adjusted_points")).isLessThan(1e-4);
        assertThat(survey.number("SELECT count(*) FROM residuals WHERE type IN ('d_x', 'd_y', 'd_z')"))
                .isEqualTo(12);
    }

    /** On the equator at Greenwich, X is up, Y is east and Z is north. */
    @Test
    void aVectorsCovarianceTurnsIntoTheHorizon() throws IOException {
        Path results = folder.resolve("results.gpkg");
        Path control = Files.writeString(folder.resolve("c.csv"), "id,lat,lon,h,role\nA,0,0,0,fixed\n");
        for (String accuracy : List.of(
                "cov_xx_mm2,cov_yy_mm2,cov_zz_mm2,cov_yz_mm2\nA,B,0,10,10,100,9,9,7",
                "cxx,cyy,czz,cyz\nA,B,0,10,10,1e-4,9e-6,9e-6,7e-6",
                "sx,sy,sz,ryz\nA,B,0,10,10,0.01,0.003,0.003,0.777778")) {
            Run.ok(
                    "adjust",
                    control,
                    Files.writeString(folder.resolve("v.csv"), "from,to,dX,dY,dZ," + accuracy + "\n"),
                    "--crs",
                    "EPSG:3395",
                    "-o",
                    results);
            assertThat(
                            Fixtures.numbers(
                                    results,
                                    "SELECT sigma_height_mm, semi_major_mm, semi_minor_mm, azimuth_deg FROM adjusted_points JOIN error_ellipses USING (id)"))
                    .containsExactly(new double[] {10, 4, Math.sqrt(2), 45}, within(1e-3));
        }
    }

    @Test
    void jobXmlVectorsRunBetweenTheirAntennas() throws IOException {
        String job = """
    <JOBFile><FieldBook>
    <PointRecord ID="1"><Name>A</Name><WGS84><Latitude>0</Latitude><Longitude>0</Longitude><Height>50</Height></WGS84></PointRecord>
    <AntennaRecord ID="2"><ReducedHeight>1.5</ReducedHeight></AntennaRecord>
    <ReferenceRecord ID="3"><PointName>A</PointName><AntennaID>2</AntennaID></ReferenceRecord>
    <AntennaRecord ID="4"><ReducedHeight>2</ReducedHeight></AntennaRecord>
    <PointRecord ID="5"><Name>B</Name><ECEFDeltas><DeltaX>1</DeltaX><DeltaY>10</DeltaY><DeltaZ>20</DeltaZ></ECEFDeltas><ReferenceRecordID>3</ReferenceRecordID><AntennaID>4</AntennaID>
    <Precision><Horizontal>0.01</Horizontal><Vertical>0.02</Vertical></Precision></PointRecord>
    </FieldBook></JOBFile>
    """;
        Path file = Files.writeString(folder.resolve("job.jxl"), job);
        Path results = folder.resolve("results.gpkg");
        Run.ok(
                "adjust",
                file,
                Files.writeString(folder.resolve("c.csv"), "id,role\nA,fixed\n"),
                "--crs",
                "EPSG:3395",
                "-o",
                results);
        assertThat(
                        Fixtures.numbers(
                                results,
                                "SELECT east, north, height, sigma_position_mm, sigma_height_mm FROM adjusted_points WHERE id = 'B'"))
                .containsExactly(new double[] {10, 20, 50.5, 10, 20}, within(3e-4));
    }

    @Test
    void realVectorsGiveTheCoordinatesThatTheirSoftwareDid() throws IOException {
        Path file = Fixtures.publicCase("instruments/vectors-tdef.asc");
        Path results = folder.resolve("results.gpkg");
        assertThat(Run.refused("adjust", file, "-o", results).codes()).containsExactly("grid_needed");
        assertThat(Run.ok("adjust", file, "--crs", "EPSG:7855", "-o", results).codes())
                .doesNotContain("records_not_understood");
        List<String[]> stations = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("Station="))
                .map(line -> line.split(":", -1))
                .toList();
        assertThat(stations)
                .hasSize(11)
                .allSatisfy(station -> assertThat(Fixtures.numbers(
                                results, "SELECT north, east FROM adjusted_points WHERE id = '" + station[2] + "'"))
                        .containsExactly(
                                new double[] {Double.parseDouble(station[6]), Double.parseDouble(station[7])},
                                within(0.007)));
    }

    @Test
    void latitudesAreProjectedAsProjDoes() throws IOException {
        for (String place : List.of("2180 23.9 50.8", "2056 10.4 46.6")) {
            Path source = exact(place + " --vectors");
            Trouble survey = imported(source, place.substring(0, 4), "degrees.csv");
            assertThat(survey.largestError("points")).isLessThan(1e-4);
            assertThat(survey.imported().codes())
                    .contains(place.startsWith("2180") ? "degrees_converted" : "degrees_old_datum");
        }
        assertThat(imported(exact("2100 24 38 --vectors"), "2100", "degrees.csv")
                        .imported()
                        .warnings())
                .containsExactly("degrees_old_datum");
        Path list = Files.writeString(folder.resolve("dms.csv"), "Nr;B;L\nA;52°00'00\" N;19 00 00\n");
        Run.ok("import", list, "--crs", "EPSG:2180", "-o", folder.resolve("a.gpkg"));
        assertThat(Fixtures.numbers(folder.resolve("a.gpkg"), "SELECT east, north FROM points"))
                .containsExactly(new double[] {500_000, 459_309.21}, within(0.01));
        assertThat(Run.refused(
                                "import",
                                Files.writeString(list, "id,lat,lon\nA,19,52\n"),
                                "--crs",
                                "EPSG:2180",
                                "-o",
                                folder.resolve("b.gpkg"))
                        .refusal())
                .isEqualTo("degrees_outside 2");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 2180, 1",
        "urn:ogc:def:crs:EPSG::4258, 25834, 0",
        "'', 31468, 1",
        "urn:ogc:def:crs:EPSG::4237, 23700, 0"
    })
    void aChangeOfDatumIsStatedWithItsAccuracy(String crs, String code, double least) throws IOException {
        String json = "{\"type\":\"FeatureCollection\","
                + (crs.isEmpty() ? "" : "\"crs\":{\"properties\":{\"name\":\"" + crs + "\"}},")
                + "\"features\":[{\"type\":\"Feature\",\"properties\":{\"id\":\"A\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[15,52]}}]}";
        Path survey = folder.resolve("survey.gpkg");
        Run run = Run.ok(
                "import", Files.writeString(folder.resolve("p.geojson"), json), "--crs", "EPSG:" + code, "-o", survey);
        if (least > 0) {
            assertThat(run.said(DatumTransformed.class).accuracy()).isBetween(least, 30.0);
        } else {
            assertThat(run.warnings()).isEmpty();
        }
        Fixtures.needsPython("pyproj");
        String[] truth = Fixtures.program(
                        Fixtures.PYTHON,
                        "-c",
                        "import pyproj; print(*pyproj.Transformer.from_crs("
                                + (crs.isEmpty() ? "4326" : crs.substring(crs.length() - 4)) + ", " + code
                                + ", always_xy=True).transform(15, 52))")
                .strip()
                .split(" ", -1);
        assertThat(Fixtures.numbers(survey, "SELECT east, north FROM points"))
                .containsExactly(
                        Arrays.stream(truth).mapToDouble(Double::parseDouble).toArray(),
                        within(least > 0 ? run.said(DatumTransformed.class).accuracy() : 1e-3));
    }

    @Test
    void feetAreFeetThroughoutAndResultsImportAgain() throws IOException {
        Path source = Fixtures.TROUBLE.resolve("feet-heights");
        Path survey = folder.resolve("survey.gpkg");
        assertThat(Run.refused("import", source.resolve("points.csv"), "--crs", "EPSG:2232", "-o", survey)
                        .refusal())
                .isEqualTo("length_unit_needed");
        Run.ok(
                "import",
                source.resolve("points.csv"),
                source.resolve("observations.csv"),
                "--crs",
                "EPSG:2232",
                "-o",
                survey);
        Run.ok("adjust", survey);
        // B is only a direction, so its height is no result.
        for (Map<String, String> truth : Fixtures.csv(source.resolve("truth.csv")).stream()
                .filter(row -> !row.get("id").equals("B"))
                .toList()) {
            assertThat(Fixtures.numbers(
                            survey,
                            "SELECT east * 3937 / 1200, north * 3937 / 1200, height FROM adjusted_points WHERE id = '"
                                    + truth.get("id") + "'"))
                    .containsExactly(
                            Stream.of("east", "north", "height")
                                    .mapToDouble(axis -> Double.parseDouble(truth.get(axis)))
                                    .toArray(),
                            within(3e-4));
        }
        Fixtures.needsProgram("ogr2ogr");
        for (String format : List.of("csv", "geojson", "gpkg")) {
            Path exported = folder.resolve("exported." + format);
            Path again = folder.resolve(format + ".gpkg");
            Fixtures.program("ogr2ogr", exported, survey, "adjusted_points");
            Run.ok("import", exported, "--crs", "EPSG:2232", "-o", again);
            assertThat(Fixtures.numbers(again, "SELECT east, north, height FROM points ORDER BY id"))
                    .containsExactly(
                            Fixtures.numbers(survey, "SELECT east, north, height FROM adjusted_points ORDER BY id"),
                            within(1e-6));
        }
        Fixtures.execute(survey, "UPDATE observations SET instrument_height = instrument_height / 0.3048");
        assertThat(Run.ok("adjust", survey).warnings()).contains("heights_in_feet");
    }
}
