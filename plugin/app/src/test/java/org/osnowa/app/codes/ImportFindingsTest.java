package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;

/** What an import says of small files. In the tables, " / " ends a line and " + " ends a file. */
class ImportFindingsTest {
    @TempDir
    Path folder;

    private Path survey() {
        return folder.resolve("survey.gpkg");
    }

    /** Each character is written as one byte, so that a case can hold any encoding. */
    private Outcome imported(String files, String options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("-o", survey()));
        for (String text : files.split(" \\+ ", -1)) {
            arguments.add(Files.writeString(
                    Files.createTempFile(folder, "file", ""),
                    text.replace(" / ", "\n") + "\n",
                    StandardCharsets.ISO_8859_1));
        }
        return Outcome.of(options == null ? "import" : "import " + options, arguments.toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        id,X,Y / A,5521000,6551000 | --crs EPSG:2177 | axes_decided | X was read as north | east FROM points | 6551000
        id,X,Y / A,6551000,5521000 | --crs EPSG:2177 | axes_decided | X was read as east | east FROM points | 6551000
        A 10.00 20.00 30.00 / B 11.00 21.00 31.00 | --axes north-east | header_guessed | | north FROM points | 10
        id,east,north / A,10,20 | | no_control_marked | | count(*) FROM points WHERE role = 'fixed' | 0
        id,east,north,type / A,10,20,fixed / B,11,21,pillar | | type_not_role | | count(*) FROM points WHERE role = 'fixed' | 0
        id,east,north,elev_ortho_x / A,10,20,5 | | columns_unused | elev_ortho_x | count(height) FROM points | 0
        id,east,north,sigma_east,sigma_north / A,10,20,5,5 / B,11,21,6,6 / C,12,22,0.005,0.005 | | sigmas_tiny | | min(sigma_east_mm) FROM points | 0.005
        id,east,north / A1,10,20 + station,target,HD [m] / A1,Z9,5 | | points_unlisted | Z9 | count(*) FROM points | 2
        station,target,dh [m] / A,B,1.5 | | sections_unmeasured | | stations FROM observations | 1
        station,target,dh [m],length [km] / A,B,1.500,1 / B,C,0.500,1 / C,A,-1.993,1 | | levelling_closes | 7.0 mm around; 3.00 km | abs(misclosure_mm) FROM misclosures | 7
        point,backsight,foresight / A,1.5, / 1,1.5,1.0 / B,1.5,1.0 / 1,1.5,1.2 / C,,1.1 | | turning_points | numbers 1 | value FROM observations WHERE station = 'B' AND target = 'C' | 0.7
        id,time,height / A,2025-01-01 08:00,1 / B,2025-01-01 08:01,2 / A,2025-01-01 14:00,1 / B,2025-01-01 14:01,2 | | times_grouped | 4 times; 2 rounds | count(DISTINCT epoch) FROM points | 2
        station,target,dX,dY,dZ,sx [mm],sy [mm],sz [mm] / A,B,10,20,30,3,4,5 | --crs EPSG:2177 | vectors_geocentric | | cov_yy_mm2 FROM vectors | 16
        id,east,north,height / A,3140000,1700000,1000 + station,target,HD [ft] / A,B,100 | --crs EPSG:2232 | lengths_in_feet | height | height FROM points | 304.8006
        id,east,north,height / A,3140000,1700000,1000 + station,target,HD [m] / A,B,100 | --crs EPSG:2232 | lengths_in_metres | height | height FROM points | 1000
        id,east,north,height_role,monitoring / A,957000,518000,, | --crs EPSG:2232 | table_in_metres | | east FROM points | 957000
        {"type":"FeatureCollection","crs":{"properties":{"name":"EPSG:2180"}},"features":[{"type":"Feature","properties":{"id":"A"},"geometry":{"type":"Point","coordinates":[500000,300000]}}]} | --crs EPSG:2177 | points_converted | CS92; CS2000 | round(east / 1000) FROM points | 6571
        """)
    void whatIsAssumedOfATableIsSaidAndDone(
            String files, String options, String code, String details, String query, double value) throws IOException {
        imported(files, options).says(code, null, details);

        assertThat(Fixtures.number(survey(), "SELECT " + query)).isCloseTo(value, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        110001+0000000P 21.322+05000000 32..00+00025000 | station_unnamed | station-1 | count(*) FROM observations WHERE station = 'station-1' | 2
        110001+0000000S 84..10+00100000 85..10+00200000 / 110002+0000000P 21.322+00000000 32..00+00025000 81..00+00100000 82..00+00225000 / 110003+0000000P 21.322+10000000 32..00+00030000 81..00+00130000 82..00+00200000 | ids_reused | P~2 | east FROM points WHERE id = 'P~2' | 130
        JB,NMjob / OC,OPS,N 200,E 100,EL0 / SP,PNK,N 300,E 100,EL0 / SP,PNK,N 305,E 100,EL0 | coordinates_differ | K | north FROM points WHERE id = 'K' | 300
        JB,NMjob / SP,PNK,N 300,E 100,EL0 | metres_assumed | | north FROM points | 300
        MO,AD0,UN1,AU1 / OC,OPS,N 200,E 100,EL0 / SS,OPS,FPP,AR0,ZE100,SD25 / SS,OPS,FPQ,AR100,ZE100,SD30 | oriented_by_circle | S | north FROM points WHERE id = 'P' | 225
        MO,AD0,UN1,AU1 / SP,PNB,N 300,E 100 / OC,OPS,N 200,E 100,EL0 / BK,OPS,BPB,BS0,BC0 / SS,OPS,FPP,AR100,ZE100,SD30 | backsight_held | S B | count(*) FROM points WHERE role = 'fixed' | 2
        110001+0000000S 84..10+00100000 85..10+00200000 / 110002+0000000P 21.322+00000000 32..00+00025000 81..00+00100000 82..00+00225000 / 110003+0000000Q 21.322+10000000 32..00+00030000 81..00+00130000 82..00+00200000 / 110004+0000000R 21.322+20000000 32..00+00020000 81..00+00500000 82..00+00700000 | coordinates_misfit | R | count(east) FROM points WHERE id = 'R' | 0
        110001+0000000S 84..10+00200000 85..10+00100000 / 110002+0000000P 21.322+00000000 32..00+00025000 81..00+00225000 82..00+00100000 / 110003+0000000Q 21.322+10000000 32..00+00030000 81..00+00200000 82..00+00130000 | coordinates_exchanged | | east FROM points WHERE id = 'Q' | 130
        <JOBFile><FieldBook><PointRecord ID="1"><Name>V</Name><ECEFDeltas><DeltaX>1</DeltaX></ECEFDeltas><ComputedGrid><North>2</North><East>1</East></ComputedGrid></PointRecord></FieldBook></JOBFile> | vectors_skipped | | count(*) FROM gpkg_contents WHERE table_name = 'vectors' | 0
        """)
    void whatIsAssumedOfAnInstrumentsFileIsSaidAndDone(
            String files, String code, String points, String query, double value) throws IOException {
        imported(files, null).says(code, points, null);

        assertThat(Fixtures.number(survey(), "SELECT " + query)).isCloseTo(value, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        id,east,easting,north / A,1,1,2 | | column_twice | easting
        id,east / A,1 | | coordinate_column_missing |
        id,east,north | | table_empty |
        id,east,north / A,1, | | half_a_position | line 2
        id,east,north / A,1,2 / "B,3,4 | | quote_unclosed | line 3
        id east north height code / A 1.5 2.5 / BBBBBBBBBBBBBBBBBBBBBB 3.5 4.5 5.5 x y z | | columns_unaligned | line 2; 5 headings
        id,east,north / A,1,2 / B\0,3,4 | | not_text | line 3
        id,east,north / \u00ea,1,2 | --encoding utf-8 | encoding_wrong | utf-8
        id,east,north / \u00ea,1,2 | --encoding runic | encoding_unknown | runic
        \u00ef\u00bb\u00bfid,east,north / \u00ea,1,2 | | unicode_damaged |
        station,target,HD [yd] / A,B,5 | | length_unit_unknown | line 2; yd
        station,target,HD [m] / A,B,-5 | | negative_value | line 2
        station,target,V [gon],SD [m] / A,B,-3,5 | | zenith_out_of_range | line 2
        station,target,Hz / A,B,12.7000 | --angle-unit packed-dms | not_packed_dms | 12.7000
        station,target,V [gon],distance / A,B,90,5 | | distance_kind_unclear |
        station,target,Hz [gon] / A,B,1 / A,C, | | sighting_empty | line 3
        id,epoch,d_height / A,2025-01-01,3 | | offset_unit_needed | d_height
        id,date,height / A,25/03/2025,1 / A,04/25/2025,1 | | date_order_mixed | /2025
        00NMSDR20 V03-05 01-Jan-25 10:00 211111 | | sdr_header | line 1
        <LandXML><Units><Metric linearUnit="furlong"/></Units><CgPoints><CgPoint name="A">1 2</CgPoint></CgPoints></LandXML> | | setting_unknown | furlong
        <JOBFile><FieldBook/></JOBFile> | | nothing_to_import |
        {"type":"FeatureCollection","features":[ | | json_damaged |
        {"type":"FeatureCollection","crs":{"properties":{"name":"EPSG:29738"}},"features":[{"type":"Feature","id":"A","geometry":{"type":"Point","coordinates":[500000,8000000]}}]} | --crs EPSG:2177 | crs_untransformable | Tananarive
        {"type":"FeatureCollection","features":[]} | | points_absent |
        {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"colour":"red"},"geometry":{"type":"Point","coordinates":[500,300]}}]} | | id_column_missing | colour
        PK\3\4 and then nothing | | workbook_damaged |
        \u00d0\u00cf\21\u00e0 of an old workbook | | workbook | xls
        station,target,Hz [gon] / A,A,1 | | point_named_twice | line 2
        station,target,type,value,unit / A,B,distance,5,gon | | unit_mismatch | line 2
        """)
    void aFileThatCannotBeReadIsRefusedAndNothingIsWritten(String files, String options, String code, String details)
            throws IOException {
        imported(files, options).says(code, null, details);

        assertThat(survey()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <point id="B" adj="xyw"/> | gama_role_unknown | xyw
        <height-differences><dh from="A" val="1" stdev="1"/></height-differences> | xml_attribute_missing | <dh>; its to
        <height-differences><dh from="A" to="B" val="1"/><cov-mat dim="1" band="0">1 2</cov-mat></height-differences> | gama_band | 2 numbers; call for 1
        <height-differences><dh from="A" to="B" val="1"/><cov-mat dim="1" band="0">0</cov-mat></height-differences> | gama_variance | variance 1
        """)
    void aFaultInAGamaNetworkIsRefusedWithItsLine(String element, String code, String details) throws IOException {
        imported(gama("", element), null).says(code, null, "line 2; " + details);
    }

    @Test
    void gamasOwnWaysAreNotPassedOverInSilence() throws IOException {
        String levelled = "<height-differences><dh from='A' to='B' val='1' stdev='1'/></height-differences>";

        imported("<gama-local><points-observations/></gama-local>", null).says("gama_network_missing", null, null);
        imported("<gnu-gama-data/>", null).says("not_gama", null, "gnu-gama-data");
        assertThat(imported(gama("", levelled), null).codes())
                .doesNotContain("gama_ellipsoid_ignored", "reductions_mixed");
        Files.delete(survey());
        assertThat(imported(gama("<parameters latitude='50'/>", levelled) + " + station,target,HD [m] / A,B,5", null)
                        .codes())
                .contains("gama_ellipsoid_ignored", "reductions_mixed");
    }

    private static String gama(String parameters, String observations) {
        return "<gama-local><network>" + parameters
                + "<points-observations><point id='A' z='100' fix='z'/><point id='B' adj='z'/> / " + observations
                + "</points-observations></network></gama-local>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        station,target,HD [m] / B,C,7 | --epoch 1 | epoch_extended | Epoch 1
        id,east,north,role / A,10,20,fixed | | points_updated | 1 point
        id,east,north / C,10,20 | --crs EPSG:2177 | import_crs_differs | CS2000
        """)
    void aSecondImportSaysWhatItDoesToTheFirst(String files, String options, String code, String details)
            throws IOException {
        imported("station,target,HD [m] / A,B,5", "--epoch 1");

        imported(files, options).says(code, null, details);
    }

    @Test
    void anImportChangesNoValueAndGoesIntoNoResult() throws IOException {
        imported("id,height,role / 1,100,fixed + station,target,dh [m] / 1,2,5", "--epoch 1");
        Outcome.of("adjust --covariance", survey());
        imported("id_a,axis_a,id_b,axis_b,value_mm2 [mm2] / 1,height,1,height,4", null)
                .says("layer_is_result", null, "covariance");

        Fixtures.execute(
                survey(),
                "ALTER TABLE points DROP COLUMN id",
                "ALTER TABLE points ADD COLUMN id INTEGER",
                "UPDATE points SET id = fid");
        imported("id,height / 007,100", null).says("column_cannot_hold", null, "007; INTEGER");
    }

    @Test
    void theHeightsOfAFileOfVectorsAreSaidToBeEllipsoidal() throws IOException {
        imported(
                        "[General] / Source=Trimble / AngularUnits=degrees / ElevationHeightUnits=meters / [Stations] / Station=2:?:A:50.0N:18.0E:250.0:?:?:?:?",
                        "--crs EPSG:2177")
                .says("heights_ellipsoidal", null, null);

        assertThat(Fixtures.numbers(survey(), "SELECT east, height FROM points"))
                .containsExactly(new double[] {6_500_000, 250}, within(1e-3));
    }
}
