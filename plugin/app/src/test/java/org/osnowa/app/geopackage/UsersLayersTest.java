package org.osnowa.app.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.Fixtures.DAM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;

/** Layers as QGIS and GDAL make them give the clean file's result. */
class UsersLayersTest {
    private static final String RESULT =
            "SELECT d_east_mm, d_north_mm, d_height_mm, east, north FROM displacement_vectors";

    @TempDir
    static Path folder;

    private static Path clean;

    @BeforeAll
    static void displace() {
        clean = folder.resolve("clean.gpkg");
        Run.ok("displace", DAM, "-o", clean);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-nlt|MULTIPOINT|-lco|GEOMETRY_NAME=shape|-lco|FID=key",
                "-dim|XYZM|-zfield|height",
                "-dim|XYM|-fieldTypeToString|All",
                "-dsco|VERSION=1.3|-sql|SELECT geom, id AS ID, upper(role) AS Role, monitoring AS MONITORING, height AS Height FROM points",
                "-t_srs|+proj=tmerc +lon_0=18 +k=0.999923 +x_0=6500000 +ellps=GRS80 +units=us-ft"
            })
    void pointsInAnyShape(String options) throws IOException {
        Fixtures.needsProgram("ogr2ogr");
        Path file = Files.createTempDirectory(folder, "gdal").resolve("survey.gpkg");
        Stream<String> words = Arrays.stream(options.split("\\|", -1));
        Fixtures.program(Stream.of(
                        Stream.of("ogr2ogr", "-nln", "Points", file, DAM),
                        options.contains("-sql") ? Stream.of() : Stream.of("points"),
                        words)
                .flatMap(part -> part)
                .toArray());
        Fixtures.program(
                "ogr2ogr",
                "-update",
                "-fieldTypeToString",
                "All",
                "-t_srs",
                "EPSG:4326",
                "-nln",
                "OBSERVATIONS",
                file,
                DAM,
                "observations");
        Run.ok("displace", file);

        Fixtures.assertSame(file, clean, RESULT, 1e-4);
        Fixtures.assertValid(file);
        assertThat(Fixtures.number(file, "SELECT max_x FROM gpkg_contents WHERE table_name = 'velocities'"))
                .isCloseTo(
                        Fixtures.number(file, "SELECT max_x FROM gpkg_contents WHERE table_name = 'Points'"),
                        within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "POINTZ, LINESTRINGZ, XYZ, POINT Z (6551000.125 5521000.25 201.125)",
        "MULTIPOINT, MULTILINESTRING, XY, MULTIPOINT ((6551000.125 5521000.25))",
        "MULTIPOINT, MULTILINESTRING, XYZM, MULTIPOINT ZM ((6551000.125 5521000.25 201.125 nan))"
    })
    void importedRowsGetTheLayersKindOfGeometry(String points, String lines, String dimensions, String expected)
            throws IOException {
        Fixtures.needsProgram("ogr2ogr");
        Path place = Files.createTempDirectory(folder, "gdal");
        Path file = place.resolve("survey.gpkg");
        Fixtures.program("ogr2ogr", "-nlt", points, "-dim", dimensions, file, DAM, "points");
        Fixtures.program("ogr2ogr", "-update", "-nlt", lines, "-dim", dimensions, file, DAM, "observations");
        Fixtures.execute(file, "UPDATE points SET role = 'new' WHERE id = 'C1'");
        Run.ok(
                "import",
                Files.writeString(
                        place.resolve("list.csv"),
                        "id,east,north,height,role\nN1,6551000.125,5521000.25,201.125,fixed\nC1,,,333.5,fixed\n"),
                Files.writeString(
                        place.resolve("book.csv"), "epoch,type,station,target,value\n2027-01-04,distance,N1,P1,10\n"),
                "-o",
                file);

        assertThat(Fixtures.program("ogrinfo", file, "points", "-where", "id = 'N1'"))
                .contains(expected);
        assertThat(Fixtures.program("ogrinfo", "-q", file, "observations", "-where", "station = 'N1'"))
                .contains("LINESTRING", "6551000.125");
        assertThat(Fixtures.program("ogrinfo", "-q", file, "points", "-where", "id = 'C1'"))
                .containsPattern(dimensions.contains("Z") ? "POINT Z.* 333.5" : "height .* 333.5");
        Fixtures.assertValid(file);
    }

    @Test
    void aFileWithTheExtensionForNewerWktTakesResults() {
        Fixtures.needsProgram("ogr2ogr");
        Path office = folder.resolve("office.gpkg");
        Fixtures.program("ogr2ogr", "-nln", "gnss", "-t_srs", "EPSG:4979", office, DAM, "points");
        assertThat(Fixtures.column(office, "SELECT extension_name FROM gpkg_extensions"))
                .contains("gpkg_crs_wkt");
        Run.ok("displace", DAM, "-o", office);

        Fixtures.assertSame(office, clean, RESULT, 0);
        assertThat(Fixtures.program("ogrinfo", "-so", office, "movement")).contains("\"EPSG\",2177");
        Fixtures.assertValid(office);
    }

    @Test
    void aSystemThatOnlyNewerWktDescribesIsNotTakenForALocalGrid() {
        Fixtures.needsProgram("ogr2ogr");
        Path file = folder.resolve("spatial.gpkg");
        String crs = "+proj=tmerc +lon_0=18 +k=0.999923 +x_0=6500000 +ellps=GRS80 +vunits=m +type=crs";
        Fixtures.program("ogr2ogr", "-a_srs", crs, file, DAM, "points", "observations");

        assertThat(Run.refused("displace", file).refusal()).isEqualTo("crs_unreadable");
        Run.ok("displace", file, "--crs", "EPSG:2177");
        Fixtures.assertSame(file, clean, RESULT, 1e-4);
    }

    @Test
    void integerIdsAndEmptyGeometry() throws IOException {
        Path file = Fixtures.edited(
                DAM,
                folder,
                "UPDATE observations SET station = (SELECT fid FROM points WHERE id = station), target = (SELECT fid FROM points WHERE id = target)",
                "UPDATE points SET geom = x'47500011810800000101000000000000000000f87f000000000000f87f' WHERE id = 'C3'",
                "UPDATE points SET geom = NULL WHERE id = 'C4'",
                "ALTER TABLE points DROP COLUMN id",
                "ALTER TABLE points ADD COLUMN id REAL",
                "UPDATE points SET id = fid");
        Run.ok("displace", file);

        Fixtures.assertSame(file, clean, RESULT + " ORDER BY round(east, 1), north", 1e-4);
    }
}
