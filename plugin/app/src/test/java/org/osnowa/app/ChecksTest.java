package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.Fixtures.column;
import static org.osnowa.app.Fixtures.number;
import static org.osnowa.app.Fixtures.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.osnowa.app.cli.Run;
import org.osnowa.app.files.Json;
import org.osnowa.app.geopackage.GeoPackageReader;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.verdict.VerdictCodes.OrientationUnchecked;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.analysis.CadastreCodes.RecordDiffers;
import org.osnowa.process.analysis.CadastreCodes.RecordedAreaFar;
import org.osnowa.process.analysis.CadastreCodes.TapeDiffers;
import org.osnowa.process.analysis.CadastreCodes.TapesUncompared;
import org.osnowa.process.input.InputCodes.RecordedUnobserved;
import org.osnowa.process.table.Rows;
import org.osnowa.process.table.Table;

/** Results against recorded coordinates, taped distances and recorded areas. */
class ChecksTest {
    private static final Path CADASTRE = Fixtures.DAM.resolveSibling("cadastre.gpkg");
    private static final Path BOUNDARY = Fixtures.DAM.resolveSibling("boundary.gpkg");
    private static final String TAPE = "INSERT INTO observations (type, station, target, value, sigma) VALUES ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"polar", "adjust", "adjust --free"})
    void checksChangeNoCoordinate(String command) throws IOException {
        Path checked = Fixtures.edited(BOUNDARY, folder);
        Path bare = Fixtures.edited(
                BOUNDARY,
                folder,
                "UPDATE points SET geom = NULL, role = 'new' WHERE role = 'check'",
                "DELETE FROM observations WHERE type = 'check_distance'");
        for (Path file : List.of(checked, bare)) {
            if (command.contains("free")) {
                Fixtures.execute(file, "DELETE FROM observations WHERE station = 'S2' OR target LIKE 'B%'");
            }
            Run.ok(Stream.concat(Pattern.compile(" ").splitAsStream(command), Stream.of(file))
                    .toArray());
        }
        Fixtures.assertSame(
                checked,
                bare,
                "SELECT east, north, sigma_position_mm FROM "
                        + (command.equals("polar") ? "polar_points" : "adjusted_points"),
                1e-7);
    }

    @Test
    void theWrongRecordIsFoundAndDrawnAndTheOthersPass() throws IOException {
        Path file = Fixtures.edited(BOUNDARY, folder);
        Run run = Run.ok("polar", file, "--rules", "pl-2020", "--exaggeration", 100);
        assertThat(run.warnings()).containsExactly("record_differs");
        // The sample's record is 0.21 m east and 0.15 m south of the truth.
        assertThat(numbers(
                        file, "SELECT d_east_mm, d_north_mm, limit_mm FROM coordinate_checks WHERE NOT within_limit"))
                .containsExactly(new double[] {-210, 150, 150}, within(45.0));
        assertThat(column(file, "SELECT id || ' ' || verdict FROM polar_points WHERE verdict != 'passed'"))
                .containsExactly("203 doubtful");
        Run.ok("redraw", file, "--exaggeration", 40);
        try (var reader = new GeoPackageReader(file).begin()) {
            new Table("arrows", reader.read("coordinate_checks").orElseThrow().features())
                    .forEach(row -> assertThat(row.geometry().getLength())
                            .isCloseTo(0.04 * row.number("d_horizontal_mm"), within(1e-6)));
        }
        Fixtures.assertValid(file);
    }

    @Test
    void aTapeChecksItsEndsAndSaysWhatItCannotSee() throws IOException {
        // True lengths on the grid, which is 89 ppm short of the ground.
        double first = Math.hypot(38, 2) * 1.000089;
        Path file = Fixtures.edited(
                CADASTRE,
                folder,
                TAPE + "('czołówka', '101', '102', " + first + ", NULL), ('check_distance', '201', '202', 39.72, 10),"
                        + " ('check_distance', '204', '402', 33.38, 10), ('check_distance', 'B2', '303', 69.78, 10)");
        Run run = Run.ok("polar", file, "--tolerance", 100);
        assertThat(column(file, "SELECT id FROM polar_points WHERE verdict = 'passed'"))
                .containsExactly("101", "102", "204", "303", "402");
        assertThat(run.said(TapeDiffers.class).suspects()).isEqualTo(PointIds.of("201", "202"));
        assertThat(run.said(TapeDiffers.class).difference()).isCloseTo(Math.hypot(39, 5) - 39.72, within(0.03));
        assertThat(run.said(OrientationUnchecked.class).stations()).isEqualTo(PointIds.of("S2"));
        double grid = number(
                file,
                "SELECT sqrt(pow(a.east - b.east, 2) + pow(a.north - b.north, 2)) FROM polar_points a, polar_points b WHERE a.id = '101' AND b.id = '102'");
        assertThat(number(file, "SELECT computed_m FROM distance_checks WHERE from_id = '101'"))
                .isCloseTo(grid * 1.000089, within(1e-4));

        Fixtures.execute(file, "DELETE FROM observations WHERE type != 'czołówka' AND target = '102'");
        assertThat(Run.ok("polar", file).said(TapesUncompared.class).readings()).hasSize(1);
    }

    @Test
    void aRegistersListIsImportedAsChecks() throws IOException {
        Path file = Fixtures.edited(CADASTRE, folder);
        Path list = Files.writeString(
                folder.resolve("egib.txt"),
                "Nr X Y H grupa\n101 5521000.10 6551000.00 0 I\n900 5521500.00 6551500.00 0 II\n");
        Run.ok("import", list, "--role", "check", "-o", file);
        Run run = Run.ok("polar", file, "--tolerance", 100);
        assertThat(run.warnings()).isEmpty();
        assertThat(run.said(RecordedUnobserved.class).points()).isEqualTo(PointIds.of("900"));
        assertThat(number(file, "SELECT d_north_mm FROM coordinate_checks")).isCloseTo(-100, within(40.0));
    }

    @Test
    void recordedCoordinatesOnlyChooseBetweenTwoPlacesAndABenchmarkIsComparedInHeight() throws IOException {
        Path points = Files.writeString(
                folder.resolve("points.csv"),
                "id,role,east,north,height\nA,fixed,0,0,10\nB,fixed,60,0,\nP,check,30.1,-40,\nR,check,5,5,11.2\n");
        Path book = Files.writeString(
                folder.resolve("book.csv"),
                "type,station,target,value,sigma [mm]\ndistance,A,P,50,5\ndistance,B,P,50,5\ndh,A,R,1,1\n");
        Path out = folder.resolve("out.gpkg");
        assertThat(Run.ok("adjust", points, book, "-o", out)
                        .said(RecordDiffers.class)
                        .height())
                .isTrue();
        assertThat(numbers(
                        out,
                        "SELECT coalesce(d_east_mm, d_height_mm), within_limit FROM coordinate_checks ORDER BY id"))
                .containsExactly(new double[] {-100, 1, -200, 0}, within(1e-4));
    }

    /** Annex 3 of Dz.U. 2021 poz. 1390, for zone 6. */
    private static double byTheAct(double area, double north, double east) {
        double u = (north / 0.999923 - 5_800_000) * 2e-6;
        double v = (east - 6_500_000) / 0.999923 * 2e-6;
        double scale = 1
                + 1e-5 * (-7.7 + 0.999923 * v * v * (306.752873 - 0.312616 * u + 0.006382 * u * u + 0.158591 * v * v));
        return area - area * (scale * scale - 1);
    }

    @ParameterizedTest
    @CsvSource({"6500000, 5800000, 100", "6610000, 5450000, 300", "6400000, 6070000, 50", "6590000, 5600000, 8000"})
    void areasAgreeWithTheActAndWithAGeodesicArea(double east, double north, double side) throws IOException {
        double[] ring = {
            east,
            north,
            east + side,
            north + 0.1 * side,
            east + 0.8 * side,
            north + side,
            east + 0.4 * side,
            north + 0.5 * side,
            east - 0.1 * side,
            north + 0.9 * side
        };
        var shape = new GeometryFactory()
                .createPolygon(IntStream.rangeClosed(0, 5)
                        .mapToObj(i -> new Coordinate(ring[2 * i % 10], ring[(2 * i + 1) % 10]))
                        .toArray(Coordinate[]::new));
        var points = new Rows("points");
        var book = new Rows("observations");
        for (int i = 0; i < 5; i++) {
            points.add(i)
                    .set("id", "P" + i)
                    .set("role", i == 0 ? "fixed" : "new")
                    .set("east", ring[2 * i])
                    .set("north", ring[2 * i + 1]);
            for (int axis = 0; axis < 2 && i > 0; axis++) {
                book.add(2L * i + axis)
                        .set("type", axis == 0 ? "d_east" : "d_north")
                        .set("station", "P0")
                        .set("target", "P" + i)
                        .set("value", ring[2 * i + axis] - ring[axis])
                        .set("sigma", 5.0);
            }
        }
        var parcels =
                new Rows("parcels").add(1).set("geom", shape).set("id", "1").set("recorded_area_ha", 0.5);
        var areas = (SimpleFeatureCollection) new OsnowaProcessFactory()
                .create(new NameImpl("osnowa", "Adjust"))
                .execute(
                        Map.of(
                                "points",
                                points.features(""),
                                "observations",
                                book.features(""),
                                "parcels",
                                parcels.features(""),
                                "crs",
                                "EPSG:2177"),
                        null)
                .get("parcel_areas");
        Map<String, Object> row = Json.rows(areas).get(0);
        double found = number(row.get("area_ellipsoid_m2"));
        assertThat(number(row.get("area_ha"))).isEqualTo(Math.rint(found) / 1e4);
        assertThat(number(row.get("area_difference_m2"))).isCloseTo(found - 5000, within(1e-6));
        if (side < 1000) {
            // The act takes the scale at the mean of the vertices, and drops its square.
            assertThat(found)
                    .isCloseTo(byTheAct(shape.getArea(), north + 0.5 * side, east + 0.42 * side), within(0.02));
        }
        Fixtures.needsPython("pyproj");
        String geodesic = Fixtures.program(
                Fixtures.PYTHON,
                "-c",
                """
                import pyproj, sys
                ring = list(map(float, sys.argv[1].split(',')))
                dense = [[ring[(2 * i + k) % 10] * (1 - t / 200) + ring[(2 * i + 2 + k) % 10] * t / 200 for i in range(5) for t in range(200)] for k in (0, 1)]
                print(abs(pyproj.Geod(ellps='GRS80').polygon_area_perimeter(*pyproj.Proj('EPSG:2177')(*dense, inverse=True))[0]))
                """,
                Arrays.stream(ring).mapToObj(String::valueOf).collect(Collectors.joining(",")));
        assertThat(found).isCloseTo(Double.parseDouble(geodesic), within(0.002 + 1e-8 * found));
    }

    @Test
    void filedAreasAreThoseOfTheListedCoordinates() throws IOException {
        Path file = Fixtures.edited(BOUNDARY, folder, "UPDATE parcels SET recorded_area_ha = 2205 WHERE id = '14/1'");
        Run run = Run.ok("polar", file, "--rules", "pl-2020", "--coordinates", folder.resolve("list.txt"));
        Map<String, Coordinate> listed = Files.readAllLines(folder.resolve("list.txt")).stream()
                .skip(1)
                .map(line -> line.split(" +", -1))
                .collect(Collectors.toMap(
                        cells -> cells[0], cells -> new Coordinate(number(cells[2]), number(cells[1]))));
        double grid = new GeometryFactory()
                .createPolygon(Stream.of("101", "102", "202", "201", "101")
                        .map(listed::get)
                        .toArray(Coordinate[]::new))
                .getArea();
        assertThat(numbers(file, "SELECT area_m2, area_ellipsoid_m2 FROM parcel_areas WHERE id = '12/1'"))
                .containsExactly(new double[] {grid, byTheAct(grid, 5_521_031, 6_551_017)}, within(0.001));
        assertThat(run.said(RecordedAreaFar.class).parcels()).containsExactly("14/1");
        assertThat(Run.ok("polar", file, "--rules", "pl-2020", "--crs", "local").warnings())
                .contains("areas_uncorrected");
    }
}
