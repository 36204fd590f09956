package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;
import org.osnowa.app.cli.Run;

/** One quantity in each unit or notation that an import takes. In the tables, " / " ends a line. */
class UnitsAndNotationsTest {
    @TempDir
    Path folder;

    private Path imported(String text, String options) throws IOException {
        Path survey = folder.resolve("survey.gpkg");
        Path file = Files.writeString(folder.resolve("job"), text.replace(" / ", "\n") + "\n");
        Outcome outcome = Outcome.of(options == null ? "import" : "import " + options, file, "-o", survey);
        assertThat(outcome.codes()).as("%s", outcome).contains("imported").doesNotContain("records_not_understood");
        return survey;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        station,target,HD [cm] / A,B,1000 | | 10
        station,target,HD [ft] / A,B,1000 | | 304.8
        station,target,HD [ft] / A,B,1000 | --crs EPSG:2232 | 304.8006096
        station,target,HD [ift] / A,B,1000 | --crs EPSG:2232 | 304.8
        station,target,HD [us_ft] / A,B,1000 | | 304.8006096
        station,target,HD / A,B,1000 | --length-unit ft | 304.8
        station,target,HD / A,B,1000 | --length-unit us_ft | 304.8006096
        station,target,HD / A,B,1000 | --length-unit m --crs EPSG:2232 | 1000
        NIKON Dist Units: Feet / ST,A,,,,0,0,0 / SS,B,0,1000,,,10:00:00, | | 304.8
        NIKON Dist Units: Feet Int / ST,A,,,,0,0,0 / SS,B,0,1000,,,10:00:00, | --crs EPSG:2232 | 304.8
        NIKON Dist Units: Feet US / ST,A,,,,0,0,0 / CP,B,,0,1000,,,10:00:00, | | 304.8006096
        """)
    void aLengthIsStoredInMetres(String text, String options, double metres) throws IOException {
        Path survey = imported(
                text.replace("NIKON ", "CO,Nikon RAW data format V2.00 / CO,Angle Units: Gons / CO,"), options);

        assertThat(Fixtures.numbers(survey, "SELECT value FROM observations WHERE type LIKE '%distance'"))
                .containsExactly(new double[] {metres}, within(1e-7));
    }

    /** In RW5 the backsight lies at an azimuth of 30°, where the circle reads 10°. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        RW5 DR20.3000,HD50 | | 210.5
        RW5 DL20.3000,HD50 | | 169.5
        RW5 AZ100.3000,HD50 | | 80.5
        RW5 BRN60.3000E,HD50 | | 40.5
        RW5 BRS60.3000E,HD50 | | 99.5
        RW5 BRS60.3000W,HD50 | | 220.5
        RW5 BRN60.3000W,HD50 | | 279.5
        JB,NMjob / OC,OPS / SS,OPS,FPP,AR50.5000,HD50 | --angle-unit gon | 45.45
        JB,NMjob / OC,OPS / SS,OPS,FPP,AR50.5000,HD50 | --angle-unit deg | 50.5
        JB,NMjob / OC,OPS / SS,OPS,FPP,AR50.4500,HD50 | --angle-unit packed-dms | 50.75
        NIKON Degrees / ST,S,,,,0,0,0 / SS,P,0,50,40.75,,10:00:00, | | 40.75
        NIKON Mils / ST,S,,,,0,0,0 / SS,P,0,50,800,,10:00:00, | | 45
        """)
    void aDirectionIsStoredAsTheCircleReadIt(String text, String options, double degrees) throws IOException {
        Path survey = imported(
                text.replace("RW5 ", "MO,AD0,UN1,AU0 / OC,OPS / BK,OPS,BPB,BS30.0000,BC10.0000 / SS,OPS,FPP,")
                        .replace("NIKON ", "CO,Nikon RAW data format V2.00 / CO,Dist Units: Metres / CO,Angle Units: "),
                options);

        assertThat(
                        Fixtures.number(
                                survey,
                                "SELECT value * iif(unit = 'gon', 0.9, 1) FROM observations WHERE target = 'P' AND type = 'direction'"))
                .isCloseTo(degrees, within(1e-7));
    }

    /** P lies 40 m from the station and 30 m above it. The instrument is 1.5 m high, and the target 1.3 m. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        SD        49.8803 m   ; V1       53.31365 deg
        SD        49.8803 m   ; V1       947.7982 mil
        SD        49.8803 m   ; V4        74.5000 %
        HD        40.0000 m   ; h         30.0000 m
        """)
    void anM5SightGivesItsRiseInAnyForm(String distance, String slope) throws IOException {
        Path survey = imported(String.format(Locale.ROOT, """
                For M5|Adr 00001|TI  KN STAT                    |                      |                      |                      |
                For M5|Adr 00002|PI1           S               S|Y        1000.000 m   |X        2000.000 m   |Z         100.000 m   |
                For M5|Adr 00003|TI  POLAR                      |                      |                      |                      |
                For M5|Adr 00004|TI  INPUT                      |th          1.300 m   |ih          1.500 m   |                      |
                For M5|Adr 00005|PI1                           P|%-22s|Hz        40.0000 grd |%-22s|
                """, distance, slope), null);
        Run.ok("adjust", survey);

        assertThat(Fixtures.number(survey, "SELECT max(height) - min(height) FROM adjusted_points"))
                .isCloseTo(30, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        A 101.250 0.002 / B 102.500 0.002 | | sigma_height_mm, height FROM points | 2 101.25
        A 10.000 20.000 30.000 0.011 0.012 / B 11.000 21.000 31.000 0.011 0.012 | --axes north-east | sigma_north_mm, sigma_east_mm, height FROM points | 11 12 30
        A 10.000 20.000 30.000 0.011 0.012 0.013 / B 11.000 21.000 31.000 0.011 0.012 0.013 | --axes east-north | sigma_east_mm, sigma_north_mm, sigma_height_mm FROM points | 11 12 13
        station,target,d_east,d_north,d_height,sigma_east [m],sigma_north [m],sigma_height [m],cov_east_north_mm2 / A,B,10,20,3,0.004,0.005,0.006,7 | | d_east, d_north, d_height, sigma_east_mm, sigma_north_mm, sigma_height_mm, cov_east_north_mm2 FROM vectors | 10 20 3 4 5 6 7
        """)
    void sigmasAreStoredInMillimetresWithTheirAxes(String text, String options, String query, String values)
            throws IOException {
        assertThat(Fixtures.numbers(imported(text, options), "SELECT " + query + " LIMIT 1"))
                .containsExactly(
                        Arrays.stream(values.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-9));
    }
}
