package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.app.intake.ImportCodes.Foreign;
import org.osnowa.app.intake.ImportCodes.FormatForeign;
import org.osnowa.app.intake.ImportCodes.PartsUnread;

class PointListsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    benchmarks.txt      | Rp2 211.2534
    nr-x-y-h-code.txt   | 1002 6551040.25 5521100.12 211.5 GRP GRP
    nr-x-y-mx-my.txt    | 1002 6551040.25 5521100.12 20 20
    pnezd-header.csv    | 2 6551040.25 5521100.12 101.25 NAIL NAIL
    pnezd.csv           | 2 1040.125 5100.25 101.25 NAIL NAIL
    some-heights.txt    | 1002 6551040.25 5521100.12
    whole-numbers.csv   | 2 1040.125 5100.25 101.25
    """)
    void listsWithoutAHeaderAreRead(String file, String second) throws IOException {
        Imports done = Imports.of(folder, Imports.trouble("headerless-lists/" + file), "--axes", "north-east");
        assertThat(done.rows("SELECT * FROM points"))
                .hasSize(2)
                .last()
                .asString()
                .endsWith(" " + second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Wykaz/1 20,5 10,5 3,25 słup bet./Rp7 211,123/Razem: 2 | 1 10.5 20.5 3.25 słup bet./Rp7 211.123
    1 12 55210.12 65510.25 210.50/2 14 55211.12 65510.25 2.5 | 1 65510.25 55210.12 210.5 12/2 65510.25 55211.12 2.5 14
    1;20,5;10,5;;K1/2;21,5;11,5;3,5;K2                     | 1 10.5 20.5 K1/2 11.5 21.5 3.5 K2
    1,20.5,10.5,3.25,101/2,21.5,11.5,3.5,205               | 1 10.5 20.5 3.25 101/2 11.5 21.5 3.5 205
    1 GRP 20.5 10.5/2 OSP 21.5 11.5                        | 1 10.5 20.5 GRP/2 11.5 21.5 OSP
    """)
    void codesAndGapsFindTheirPlaces(String list, String points) throws IOException {
        assertThat(Imports.of(folder, list.replace('/', '\n'), "--axes", "north-east")
                        .rows("SELECT id, east, north, height, code FROM points"))
                .containsExactly(points.split("/", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "A B 12.34 100.02/A C 55.12 80.11/B C 1.23 44.44, format_unknown",
        "5521000.12 6551000.25 210.50/5521100.12 6551040.25 211.50, format_unknown",
        "1 20.5 10.5 0.03/2 21.5 11.5 0.03, list_unclear 1",
        "1 #REF! 10.5 3.25/2 21.5 11.5 3.25, not_a_number 1",
        "1 20.5 10.5 3O.25/2 21.5 11.5 3.25, not_a_number 1",
        "id 45761 45943/R1 100.0012 100.0003, format_unknown"
    })
    void whatMayBeSomethingElseIsRefused(String list, String refusal) throws IOException {
        assertThat(Imports.attempt(folder, list.replace('/', '\n'), "--axes", "north-east")
                        .run()
                        .refusal())
                .isEqualTo(refusal);
    }

    @Test
    void settlementTablesGiveAnEpochForEachDate() throws IOException {
        for (Object table : List.of(
                Imports.trouble("wide-settlement/heights.csv"),
                Imports.trouble("wide-settlement/with-xy.csv"),
                "Datum;R1;R2\n14.04.2025;100,0012;100,5012\n13.10.2025;100,0003;100,4998\n",
                "Reper;14.04.2025;13.10.2025\nR1;0;-0,9\nR2;0;-1,4\n")) {
            Imports done = Imports.of(folder, table);
            Run.ok("displace", done.survey(), "--coordinate-sigma", 0.2);
            assertThat(
                            done.rows(
                                    "SELECT id, d_height_mm FROM vertical_displacements WHERE from_epoch = '2025-04-14' AND to_epoch = '2025-10-13'"))
                    .containsExactly("R1 -0.9", "R2 -1.4");
        }
        assertThat(Imports.of(folder, "id;2024;2025\nR1;0;0,9\n").run().warnings())
                .contains("changes_upward");
    }

    @Test
    void aRobotsTimesBecomeRounds() throws IOException {
        Imports done = Imports.of(
                folder,
                "id,date,time,height\nA,2025-04-14,10:00:05,1\nB,2025-04-14,10:00:25,2\nC,2025-04-14,10:00:45,3\nA,2025-04-14,11:00:05,1\nC,2025-04-14,11:00:45,3\nB,2025-04-14,12:00:25,2\nC,2025-04-14,12:00:45,3\n");
        assertThat(done.rows("SELECT group_concat(id, '') FROM points GROUP BY epoch ORDER BY epoch"))
                .containsExactly("ABC", "AC", "BC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "ods", "geojson"})
    void workbooksAndGeoJsonGiveTheirPoints(String format) throws IOException {
        Imports done = Imports.of(folder, Imports.trouble("gis-control/control." + format));
        assertThat(done.rows("SELECT id, role, east, north, height FROM points"))
                .containsExactly("007 fixed 6551000.25 5521000.12 210.5", "B fixed 6551040.25 5521100.12 211.5");
        assertThat(done.rows("SELECT srs_id FROM gpkg_geometry_columns"))
                .containsExactly(format.equals("geojson") ? "2177" : "-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "ods"})
    void gdalsWorkbooksKeepTheirDatesAndSheets(String format) throws IOException {
        Fixtures.needsProgram("ogr2ogr");
        Path book = folder.resolve("book." + format);
        Files.writeString(folder.resolve("levels.csvt"), "Date,String,String,Real\n");
        Fixtures.program(
                "ogr2ogr",
                book,
                Files.writeString(folder.resolve("levels.csv"), "date,from,to,dh\n2025-04-03,A,B,1.234\n"));
        Fixtures.program(
                "ogr2ogr", "-update", book, Files.writeString(folder.resolve("costs.csv"), "item,price\npegs,cheap\n"));
        Imports done = Imports.of(folder, book);
        assertThat(done.rows("SELECT epoch, value FROM observations")).containsExactly("2025-04-03 1.234");
        assertThat(done.run().said(PartsUnread.class).parts()).containsExactly("costs");
    }

    @Test
    void anotherGeoPackageGivesItsPointsAndItsCrs() throws IOException {
        Imports done = Imports.of(folder, Fixtures.DAM);
        Fixtures.assertSame(
                done.survey(), Fixtures.DAM, "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = 'points'", 0);
        assertThat(done.points()).hasSize(19);
        assertThat(done.run().said(PartsUnread.class).parts()).contains("observations");
        assertThat(Run.refused("import", done.survey(), "-o", done.survey()).refusal())
                .isEqualTo("import_into_itself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    0/SECTION/2/HEADER                  | DXF
    <?xml version="1.0"?>/<kml></kml>   | GIS_XML
    %PDF-1.4/x                          | PDF
    5=1000/37=498.875/38=490.567/39=1   | GEODIMETER
    00NMSC V10-70       /10NMjob        | TRIMBLE_JOB
    """)
    void aKnownFormatIsNamed(String text, Foreign format) throws IOException {
        assertThat(Imports.attempt(folder, text.replace("/", "\n").replace("<\n", "</"))
                        .run()
                        .said(FormatForeign.class)
                        .format())
                .isEqualTo(format);
        for (String part : List.of("shp", "dbf", "prj")) {
            assertThat(Imports.attempt(folder, Imports.trouble("gis-control/control." + part))
                            .run()
                            .said(FormatForeign.class)
                            .format())
                    .isEqualTo(Foreign.SHAPEFILE);
        }
    }

    @Test
    void aSmallArchiveMayNotUnpackWithoutEnd() throws IOException {
        Path book = folder.resolve("bomb.ods");
        try (var zip = new ZipOutputStream(Files.newOutputStream(book))) {
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.write("application/vnd.oasis.opendocument.spreadsheet".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(
                    "<table><table-row number-rows-repeated='9000'><table-cell value-type='float' value='1' number-columns-repeated='9000'/></table-row></table>"
                            .getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Imports.attempt(folder, book).run().refusal()).isEqualTo("workbook_too_large");
    }
}
