package org.osnowa.app.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;
import org.osnowa.app.intake.ImportCodes.ControlUnused;
import org.osnowa.app.intake.ImportCodes.CoordinatesPlaceholder;
import org.osnowa.app.intake.ImportCodes.IdsAlike;
import org.osnowa.app.intake.ImportCodes.Imported;
import org.osnowa.app.intake.ImportCodes.Lookalike;
import org.osnowa.app.intake.ImportCodes.RecordsNotUnderstood;
import org.osnowa.app.intake.ImportCodes.TotalsSkipped;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.finding.PointIds;

/** Files that can be read wrongly without any error. */
class MisreadsTest {
    @TempDir
    Path folder;

    private Imports named(String name, String... rest) throws IOException {
        return Imports.of(
                folder,
                Arrays.stream(rest)
                        .map(word -> word.matches(".*\\.\\w{3}") ? Imports.trouble(name + "/" + word) : word)
                        .toArray());
    }

    @Test
    void sigmasInMetresFailThePoint() throws IOException {
        Imports done = named("sigma-in-metres", "control.csv", "book.csv", "--crs", "EPSG:2177");
        assertThat(done.run().warnings()).contains("unit_inferred");
        assertThat(done.rows("SELECT sigma_north_mm, sigma_east_mm FROM points WHERE id = 'A'"))
                .containsExactly("60 70");
        Run.ok("polar", done.survey());
        assertThat(done.rows("SELECT verdict FROM polar_points")).containsExactly("failed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    id,east,north,sigma_east;A,1.123,2.123,3                    | sigma_east_mm FROM points        | 3     |
    id,east,north,sigma_east;A,1.1234,2.1234,0.3                | sigma_east_mm FROM points        | 0.3   |
    id,east,north,sigma_east;A,1.12,2.12,0.30                   | sigma_east_mm FROM points        | 300   | unit_inferred
    id,east,north,sigma_east [mm];A,1.12,2.12,0.30              | sigma_east_mm FROM points        | 0.3   |
    id,east,north,mp;A,1.123,2.123,0.05                         | sigma_east_mm FROM points        | 35.3553 | unit_inferred
    id,height,sigma_height;A,1.12345,0.05                       | sigma_height_mm FROM points      | 0.05  |
    id,height,alarm;A,1.123,0.015                               | alarm_mm FROM points             | 15    | unit_inferred
    type,from,to,value,sigma;distance,A,B,50.1,0.002            | sigma FROM observations          | 2     | unit_inferred
    type,from,to,value,unit,sigma;direction,A,B,5,gon,0.0006    | sigma FROM observations          | 6     | unit_inferred
    from,to,dh,length;A,B,0.5,350                               | length_km FROM observations      | 0.35  | unit_inferred
    from,to,dh,distance;A,B,0.5,0.35                            | length_km FROM observations      | 0.35  | unit_inferred
    from,to,dh,length;A,B,0.5,0.35                              | length_km FROM observations      | 0.35  |
    from,to,dh,L [m];A,B,0.5,350                                | length_km FROM observations      | 0.35  |
            from,to,dh,length;A,B,0.5,12                                | length_km FROM observations      | 12    | unit_doubtful
    from,to,V [gon],hi;A,B,99,1550                              | instrument_height FROM observations | 1.55 | unit_inferred
    """)
    void aUnitlessNumberIsToldByItsSize(String table, String query, String value, String warning) throws IOException {
        Imports done = Imports.of(folder, table.replace(';', '\n'));
        assertThat(done.rows("SELECT " + query)).containsExactly(value);
        assertThat(done.run().warnings()).isEqualTo(Stream.ofNullable(warning).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,east,north,mx;A,1.123,2.123,0.2",
                "from,to,V [gon],hi;A,B,99,155",
                "from,to,dh;A,B,-250",
                "id,BS,FS;A,142.5,;B,,92.5"
            })
    void anUnclearUnitIsAskedFor(String table) throws IOException {
        assertThat(Imports.attempt(folder, table.replace(';', '\n')).run().refusal())
                .isEqualTo("unit_unclear");
    }

    @Test
    void aGsiIdMeansTheListedOneWithItsZeros() throws IOException {
        Imports done = named("gsi-leading-zeros", "job.gsi", "control.csv");
        assertThat(done.run().codes()).contains("ids_matched");
        done.assertAdjusts("K1", 5060, 6960, 200.4);
    }

    @Test
    void unusedControlIsReportedWithItsNearMatch() throws IOException {
        Run run = Imports.of(
                        folder,
                        "id,height,role\nRp-01,1,fixed\nRp2,2,fixed\nFar,3,fixed\n",
                        "from,to,dh\nRP1,Rp2,1.001\n")
                .run();
        assertThat(run.said(IdsAlike.class).pairs()).containsExactly(new Lookalike("Rp-01", "RP1"));
        assertThat(run.said(ControlUnused.class)).isEqualTo(new ControlUnused(PointIds.of("Far"), false));
        assertThat(Imports.of(folder, "id,height,role\nFar,3,fixed\n", "from,to,dh\nA,B,1.001\n")
                        .run()
                        .warnings())
                .contains("control_unused");
    }

    @Test
    void controlThatComesSecondIsControl() throws IOException {
        Imports done = named("control-imported-second", "job.gsi");
        Path moved = Files.writeString(
                folder.resolve("c.csv"), "id,east,north,height,role\nS1,5000,7000,200,fixed\nS2,5080,7010,201,fixed\n");
        Run.ok("import", moved, "-o", done.survey());
        done.assertAdjusts("K1", 5060, 6960, 200.4);
        Fixtures.assertValid(done.survey());
        assertThat(Run.ok("import", Files.writeString(moved, "id,east,north,role\nS1,1,2,datum\n"), "-o", done.survey())
                        .warnings())
                .contains("roles_kept", "coordinates_kept");
        assertThat(done.rows("SELECT role, east FROM points WHERE id = 'S1'")).containsExactly("fixed 5000");
    }

    @Test
    void aRoleThatComesSecondHoldsOnlyWhatItsListGives() throws IOException {
        Imports done = named("control-imported-second", "job.gsi");
        Run.ok(
                "import",
                Files.writeString(
                        folder.resolve("c.csv"), "id,east,north,height,role\nS1,1000,2000,,fixed\nS2,,,201,fixed\n"),
                "-o",
                done.survey());
        assertThat(done.rows("SELECT role, height_role FROM points WHERE id LIKE 'S_'"))
                .containsExactly("fixed new", "new fixed");
    }

    @ParameterizedTest
    @CsvSource({"points-total.csv, 2, 0", "points-footer.csv, 2, 0", "levelling-sum.csv, 3, 2"})
    void aTotalIsNoPoint(String file, int points, int observations) throws IOException {
        Run run = named("total-row", file).run();
        assertThat(run.said(Imported.class))
                .extracting(Imported::points, Imported::observations)
                .containsExactly(points, observations);
        assertThat(run.said(TotalsSkipped.class).lines())
                .map(LineNumber::number)
                .containsExactly(4L);
    }

    @Test
    void aTotalIsKnownByItsSumsButAPointIsNot() throws IOException {
        assertThat(Imports.of(
                                folder,
                                "id   east   north\nA    1.25   2.5\nB    4.25   1.5\nCelkem 5.5  4.0\nPrinted by: J. Smith\n")
                        .points())
                .hasSize(2);
        assertThat(Imports.of(folder, "id,east,north\nA,0,0\nB,10,0\nC,0,10\nD,10,10\nSum1,3,3\n")
                        .points())
                .hasSize(5);
    }

    @Test
    void aStationThatIsWrittenAgainIsSetUpAgain() throws IOException {
        named("second-setup-same-station", "control.csv", "book.csv").assertAdjusts("102", 1024.749, 2024.749);
    }

    @Test
    void aTurnedCircleBeginsASetupButOneWrongReadingDoesNot() throws IOException {
        String book = "station,target,Hz [gon]\nA,B,0\nA,C,50\nA,B,120\n";
        for (String[] ending : new String[][] {
            {"A,C,170", "1 1 2 2", "circle_shifted"},
            {"A,D,170", "1 1 2 2", "setup_assumed"},
            {"A,C,50", "1 1 1 1", "imported"}
        }) {
            Imports done = Imports.of(folder, book + ending[0] + "\n");
            assertThat(String.join(" ", done.rows("SELECT setup FROM observations")))
                    .isEqualTo(ending[1]);
            assertThat(done.run().codes()).contains(ending[2]);
        }
    }

    @Test
    void aStationOnALineOfItsOwnIsNoCaption() throws IOException {
        assertThat(Imports.of(folder, "station;target;HD\nA;;\n;1;10,5\nNew pillar;;\n;2;20,5\nSumme;;31\n")
                        .rows("SELECT station, target FROM observations"))
                .containsExactly("A 1", "New pillar 2");
    }

    @Test
    void aKeyedPointIsNoStation() throws IOException {
        Imports done = named("gsi-keyed-point-becomes-station", "job.gsi");
        assertThat(done.rows("SELECT DISTINCT station FROM observations")).containsExactly("S1");
        assertThat(done.points()).contains("S3 1030 2070 99.5");
    }

    @Test
    void aResectionIsASetupOfItsStation() throws IOException {
        Imports done = named("sdr-resection-notes", "job.sdr");
        assertThat(done.run().said(Imported.class).observations()).isEqualTo(10);
        done.assertAdjusts("S3", 1030, 2070, 99.5);
    }

    @Test
    void placeholdersAreComputed() throws IOException {
        Imports keyed = named("sdr-placeholder-coordinates", "job.sdr");
        assertThat(keyed.run().said(CoordinatesPlaceholder.class).points().ids())
                .containsExactlyInAnyOrder("S1", "S2", "S3");
        keyed.assertAdjusts("S1", 6501000, 5502000);
        Imports alike = named("gsi-same-station-coordinates", "job.gsi");
        assertThat(alike.run().said(CoordinatesPlaceholder.class).alike()).isTrue();
        alike.assertAdjusts("S2", 580, 510, 51);
    }

    @Test
    void anInstrumentsOwnGridYieldsToTheControls() throws IOException {
        String job = Files.readString(Imports.trouble("gsi-leading-zeros/job.gsi"))
                        .stripTrailing() + " 81..00+01060000 82..00+01960000 83..00+00100400\n";
        Imports done = Imports.of(folder, job, "id,east,north,height\n12,5000,7000,200\n13,5080,7010,201\n");
        done.assertAdjusts("K1", 5060, 6960, 200.4);
    }

    @Test
    void aSecondTableAboveTheHeaderIsNotLostInSilence() throws IOException {
        Run run = Imports.of(folder, "Job 7\nA,100.25,200.50\nstation,target,HD\nA,B,50.1\n")
                .run();
        assertThat(run.said(RecordsNotUnderstood.class).lines())
                .map(LineNumber::number)
                .containsExactly(2L);
    }
}
