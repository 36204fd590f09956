package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.app.intake.ImportCodes.FileRead;
import org.osnowa.app.intake.ImportCodes.FilesRead;

/**
 * One made-up job in each format. Station S, at 1000, 2000, 100 with an instrument height of 1.5, sights B to its north
 * and then P, with a target height of 1.3, at an azimuth of 36°52'11.6" and a zenith angle of 84°17'21.9".
 */
class TotalStationsTest {
    static final Map<String, String> JOBS = new TreeMap<>(Map.of(
            "nikon", """
    CO,Nikon RAW data format V2.00
    CO,Dist Units: Metres
    CO,Angle Units: DDDMMSS
    CO,Zero VA: Zenith
    CO,Coord Order: NEZ
    UP,S,,2000.000,1000.000,100.000,
    UP,B,,2100.000,1000.000,,
    ST,S,,B,,1.500,0.0000,0.0000
    F1,B,1.300,,13.1726,90.0000,10:00:00
    SS,P,1.300,50.2494,36.52116,84.17219,10:01:00,WALL
    """,
            "rw5", """
    JB,NMtest,DT01-16-2026,TM04:33:09
    MO,AD0,UN0,SF1.00000000,EC0,EO0.0,AU0
    SP,PNB,N 6889.7638,E 3280.8399,EL0.0
    OC,OPS,N 6561.6798,E 3280.8399,EL328.0840,--NAIL
    LS,HI4.9213,HR4.2651
    BK,OPS,BPB,BS0.0000,BC10.0000
    SS,OPS,FPP,AL313.07484,VA5.42381,SD164.8602,--WALL
    """,
            "gts7", """
    GTS-700 v3.0
    UNITS   M,G
    STN     S,1.500,
    XYZ     1000.000,2000.000,100.000
    BKB     B,0.0000,100.0000
    XYZ     1000.000,2100.000,0.000
    SS      P,1.300,WALL
    HD      137.0900,49.2914,4.0000
    OFFSET  0.6160,3.0428,1.000
    """,
            "m5", """
    For M5|Adr 00001|TI  KN STAT                    |                      |                      |                      |
    For M5|Adr 00002|PI1           A               B|Y        1000.000 m   |X        2100.000 m   |                      |
    For M5|Adr 00003|PI1           A               B|                      |Hz       110.0000 grd |V1        78.4020 grd |
    For M5|Adr 00004|TI                             |                      |Om       290.0000 grd |                      |
    For M5|Adr 00005|PI1           S               S|Y        1000.000 m   |X        2000.000 m   |Z         100.000 m   |
    For M5|Adr 00006|TI  POLAR                      |                      |                      |                      |
    For M5|Adr 00007|TI  INPUT                      |th          1.300 m   |ih          1.500 m   |                      |
    For M5|Adr 00008|PI1        WALL               P|SD        50.2494 m   |Hz       40.96655 grd |V3         6.3451 grd |
    """,
            "jobxml", """
    <JOBFile><FieldBook>
    <PointRecord ID="1"><Name>S</Name><SurveyMethod>KeyedIn</SurveyMethod><Grid><North>2000</North><East>1000</East><Elevation>100</Elevation></Grid></PointRecord>
    <PointRecord ID="2"><Name>B</Name><SurveyMethod>KeyedIn</SurveyMethod><Grid><North>2100</North><East>1000</East><Elevation/></Grid></PointRecord>
    <AtmosphereRecord ID="3"><PPM>100</PPM></AtmosphereRecord>
    <StationRecord ID="4"><StationName>S</StationName><TheodoliteHeight>1.5</TheodoliteHeight><AtmosphereID>3</AtmosphereID></StationRecord>
    <TargetRecord ID="5"><PrismConstant>-0.03</PrismConstant><TargetHeight>1.3</TargetHeight></TargetRecord>
    <PointRecord ID="6"><Name>B</Name><Circle><HorizontalCircle>0</HorizontalCircle></Circle><StationID>4</StationID></PointRecord>
    <PointRecord ID="7"><Name>P</Name><Deleted>true</Deleted><Circle><HorizontalCircle>9</HorizontalCircle></Circle><StationID>4</StationID></PointRecord>
    <PointRecord ID="8"><Name>P</Name><Code>WALL</Code><Circle><HorizontalCircle>36.869898</HorizontalCircle><VerticalCircle>84.289407</VerticalCircle><EDMDistance>50.27437</EDMDistance></Circle><StationID>4</StationID><TargetID>5</TargetID></PointRecord>
    </FieldBook></JOBFile>
    """,
            "landxml", """
    <LandXML><Units><Metric linearUnit="meter"/></Units>
    <CgPoints><CgPoint name="S">2000 1000 100</CgPoint>
    <CgPoint name="B">2100 1000</CgPoint></CgPoints>
    <Survey><InstrumentSetup id="a" stationName="S" instrumentHeight="1.5">
    <Backsight circle="1"><BacksightPoint pntRef="B"/></Backsight>
    <RawObservation horizAngle="1.6435011" zenithAngle="1.4711277" slopeDistance="50.2494" targetHeight="1.3"><TargetPoint name="P" code="WALL"/></RawObservation>
    </InstrumentSetup></Survey></LandXML>
    """));

    @TempDir
    Path folder;

    static Set<String> formats() {
        return JOBS.keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void eachFormatGivesThePointInOneCommand(String format) throws IOException {
        Path job = Files.writeString(folder.resolve("job"), JOBS.get(format));
        for (String[] command : new String[][] {{"adjust", "adjusted_points"}, {"polar", "polar_points"}}) {
            Path results = folder.resolve(command[0] + ".gpkg");
            assertThat(Run.ok(command[0], job, "-o", results).codes())
                    .doesNotContain("records_not_understood", "left_out");
            assertThat(Fixtures.numbers(
                            results, "SELECT east, north FROM " + command[1] + " WHERE id = 'P' AND code = 'WALL'"))
                    .containsExactly(new double[] {1030, 2040}, within(3e-4));
        }
        assertThat(Fixtures.number(folder.resolve("adjust.gpkg"), "SELECT height FROM adjusted_points WHERE id = 'P'"))
                .isCloseTo(105.2, within(5e-4));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void encodingsAreReadOrAskedFor(String format) throws IOException {
        String job = JOBS.get(format).replaceAll("(?<=[ ,>\"]|FP)P(?=[,|<\"])", "ê");
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            assertThat(Imports.of(
                                    folder,
                                    Files.write(
                                            folder.resolve("job"),
                                            job.replace("\n", "\r\n").getBytes(charset)))
                            .rows("SELECT id FROM points"))
                    .contains("ê");
        }
        Path western = Files.write(folder.resolve("job"), job.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(Imports.attempt(folder, western).run().codes()).containsExactly("encoding_ambiguous");
        assertThat(Imports.of(folder, western, "--encoding", "windows-1250").rows("SELECT id FROM points"))
                .contains("ę");
    }

    @Test
    void aFreeStationsSightingsComeBeforeItsRecord() throws IOException {
        String control = "id,east,north,role\nB,1000,2100,fixed\nP,1030,2040,fixed\n";
        Imports.of(
                        folder,
                        control,
                        "MO,AD0,UN1,AU1\nRS,PNB,CR10.0000,ZE100.0000,SD100.000\nRS,PNP,CR50.96655,ZE100.0000,SD50.000\nOC,OPS\n")
                .assertAdjusts("S", 1000, 2000);
        Imports.of(folder, control, """
    For M5|Adr 00001|TI  UN STAT                    |                      |                      |                      |
    For M5|Adr 00002|PI1           A               B|SD        100.000 m   |Hz        10.0000 grd |V1       100.0000 grd |
    For M5|Adr 00003|PI1           B               P|SD         50.000 m   |Hz       50.96655 grd |V1       100.0000 grd |
    For M5|Adr 00004|PI1           S               S|Y        1000.010 m   |X        2000.010 m   |                      |
    """).assertAdjusts("S", 1000, 2000);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            For M5|Adr 00001|PI1                           A|Y     3140000.000 ft  |X     1700000.000 ft  |                      |
            *110001+000000000000000A 81...1+0000003140000000 82...1+0000001700000000
            """)
    void aPlainFootIsThatOfTheGrid(String record) throws IOException {
        Path survey = Imports.of(folder, record + " \n", "--crs", "EPSG:2232").survey();

        assertThat(Fixtures.numbers(survey, "SELECT east * 3937 / 1200, north * 3937 / 1200 FROM points"))
                .containsExactly(new double[] {3_140_000, 1_700_000}, within(1e-3));
    }

    @Test
    void aFileThatEndsInANumberIsRefusedIfThatIsCut() throws IOException {
        for (String[] job : new String[][] {
            {"nikon", "SS,Q,1.300,50.2494,36.52116,84.17219"},
            {"rw5", "SS,OPS,FPQ,AL313.07484,VA5.42381,SD164.8602"},
            {"gts7", "SS      Q,1.300,\nHD      137.0900,49.2914,4.0000"}
        }) {
            String whole = JOBS.get(job[0]) + job[1];
            assertThat(Imports.of(folder, whole).rows("SELECT id FROM points")).contains("Q");
            assertThat(Imports.attempt(folder, whole.substring(0, whole.length() - 3))
                            .run()
                            .codes())
                    .containsExactly("record_cut");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "detail-1.m5, 19, 0",
        "detail-2.m5, 279, 2",
        "detail-nikon.raw, 177, 0",
        "traverse-ruide.sdr, 70, 0",
        "traverse.rw5, 419, 4",
        "detail.gts7, 3, 0",
        "network.jxl, 197, 0",
        "detail-landxml.xml, 3, 0",
        "rounds-gsi16.gsi, 172, 0",
        "free-stations-sdr33.sdr, 72, 0"
    })
    void realFilesAreAccountedForAndAdjust(String name, int distances, int left) throws IOException {
        Path file = Fixtures.publicCase("instruments/" + name);
        Imports done = Imports.of(folder, file);
        FileRead read = done.run().said(FilesRead.class).files().get(0);
        assertThat(read.left()).isEqualTo(left);
        if (!name.matches(".*(xml|jxl)")) {
            assertThat(read.used() + read.idle() + read.left())
                    .isEqualTo((int) Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                            .filter(line -> !line.isBlank())
                            .count());
        }
        assertThat(Fixtures.number(done.survey(), "SELECT count(*) FROM observations WHERE type = 'slope_distance'"))
                .isEqualTo(distances);
        Run.ok("adjust", done.survey());
        if (name.startsWith("rounds")) {
            assertThat(Fixtures.number(done.survey(), "SELECT sigma0 FROM summary"))
                    .isCloseTo(1.29, within(0.005));
        }
    }

    /** Each point's first sighting, worked out here by plain trigonometry, against the coordinates in the file. */
    @ParameterizedTest
    @CsvSource({
        "detail-1.m5, 19, 0.0015, 0.0015",
        "detail-2.m5, 270, 0.0025, 0.0025",
        "detail-landxml.xml, 1, 0.0015, 0.0015",
        "network.jxl, 3, 0.0002, 0.0002",
        "traverse.rw5, 15, 0.003, 0.02"
    })
    void realReadingsAgreeWithTheInstrumentsOwnCoordinates(String name, int least, double plane, double height)
            throws IOException {
        Path survey =
                Imports.of(folder, Fixtures.publicCase("instruments/" + name)).survey();
        // The JobXML job computed its points from the mean that it found for its first station, not from what was
        // typed.
        Fixtures.execute(
                survey,
                "UPDATE points SET east = 500.00065680447, north = 4999.9960975917, height = 9.9914807424617 WHERE id = '4' AND east = 500");
        List<Map<String, Object>> shots = Fixtures.rows(
                survey,
                """
    SELECT d.target, d.value AS slope, z.value * iif(z.unit = 'gon', 0.9, 1) AS zenith, d.instrument_height - d.target_height AS heights,
           t.east - s.east AS east, t.north - s.north AS north, t.height - s.height AS rise
    FROM observations d JOIN observations z ON z.fid = d.fid - 1 JOIN points s ON s.id = d.station JOIN points t ON t.id = d.target
    WHERE d.fid IN (SELECT min(fid) FROM observations WHERE type = 'slope_distance' GROUP BY target) AND t.fid > s.fid AND t.height + s.height IS NOT NULL"""
                        + (name.endsWith("jxl")
                                ? " AND d.setup = '1'"
                                : name.endsWith("xml") ? " AND d.target = '850'" : ""));
        assertThat(shots).hasSizeGreaterThanOrEqualTo(least).allSatisfy(shot -> {
            ToDoubleFunction<String> value = column -> Fixtures.number(shot.get(column));
            double zenith = Math.toRadians(value.applyAsDouble("zenith"));
            assertThat(Math.hypot(value.applyAsDouble("east"), value.applyAsDouble("north")))
                    .as("%s", shot)
                    .isCloseTo(value.applyAsDouble("slope") * Math.abs(Math.sin(zenith)), within(plane));
            assertThat(value.applyAsDouble("rise"))
                    .as("%s", shot)
                    .isCloseTo(
                            value.applyAsDouble("slope") * Math.cos(zenith) + value.applyAsDouble("heights"),
                            within(height));
        });
    }
}
