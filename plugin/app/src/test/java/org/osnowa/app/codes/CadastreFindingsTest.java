package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;

/** What is said of a polar survey, its checks and its parcel. */
class CadastreFindingsTest {
    private static final Site POLAR = Site.polar();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        UPDATE observations SET sigma = 30 WHERE type = 'distance' AND target = '4' | polar | largest_polar_error | 4 | 30±0.1; 33±1
        | polar --pairs 1:3 | pair_distance | 1 3 | 36.056±0.004
        | polar --pairs 1:9 | pair_unknown | | 1:9
        UPDATE points SET sigma_east_mm = 40 WHERE id = 'B' | polar | control_weak | B | 30 mm
        UPDATE points SET role = 'fixed', sigma_east_mm = NULL, sigma_north_mm = NULL WHERE id = 'B' | polar | control_errorless | B |
        UPDATE points SET height = 100, sigma_height_mm = 80 WHERE id = 'S'; INSERT INTO observations (type, station, target, value, sigma) VALUES ('height_difference', 'S', '1', 2, 1) | polar --rules control_height_mm=50 | control_height_weak | S | 50 mm
        DELETE FROM observations WHERE target <> 'B' | polar | no_detail_point | |
        UPDATE points SET role = 'fixed', sigma_east_mm = NULL, sigma_north_mm = NULL WHERE role = 'weighted' | polar --control-model 2 | control_model_unsupported | | --control-sigma
        | polar --control-model 4 | control_model_unsupported | | covariance
        DELETE FROM observations WHERE type = 'distance' | polar | undetermined | | points 1, 2, 3, 4; add a distance
        """)
    void theControlAndThePointsAreJudged(String change, String command, String code, String points, String details)
            throws Exception {
        POLAR.check(folder, change, command, code, points, details);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        UPDATE points SET role = 'check', east = 1040.03, north = 2010.04 WHERE id = '2' | polar | coordinates_checked | 2 | 1 of 1; 50±3
        UPDATE points SET role = 'check', east = 1040.3, north = 2010.4 WHERE id = '2' | polar | coordinates_checked | 2 | 0 of 1; 500±3
        UPDATE points SET role = 'check' WHERE id = '2' | polar | record_missing | 2 |
        INSERT INTO observations (type, station, target, value) VALUES ('check_distance', '1', '2', 20.02), ('check_distance', '2', '3', 30.4) | polar | distances_checked | | 1 of 2; 400±4; from 2 to 3
        INSERT INTO observations (type, station, target, sigma) VALUES ('distance', '1', '2', 5) | polar | tapes_adjusted | 1 2 | 1 distance
        INSERT INTO observations (type, station, target, value) VALUES ('check_distance', '1', '2', 20.02) | polar --rules check_distance_mm=10 | tape_differs | | -0.02±0.003; 0.010 m
        INSERT INTO points (id, role, east, north) VALUES ('K', 'fixed', 1020, 1990); INSERT INTO observations (type, station, target, value) VALUES ('check_distance', 'K', '1', 20.3) | polar | tape_differs | | -0.3±0.003; from K to 1
        """)
    void checksAreCounted(String change, String command, String code, String points, String details) throws Exception {
        POLAR.check(folder, change, command, code, points, details);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        | polar | areas_judged | | 1 of 1
        UPDATE observations SET sigma = 200, noise = 0 WHERE type = 'distance' | polar --tolerance 500 | areas_judged | | 0 of 1; 7/1
        UPDATE parcels SET recorded_area_m2 = 612 | polar | areas_compared | | -12 m²; 7/1
        UPDATE parcels SET geom = wkt('LINESTRING (1020 2010, 1040 2010)') | polar | parcel_not_polygon | | 7/1; LineString
        UPDATE parcels SET geom = wkt('POLYGON ((1020 2010, 1040 2040, 1040 2010, 1020 2040, 1020 2010))') | polar | parcel_invalid | | 7/1
        """)
    void parcelsAreJudged(String change, String command, String code, String points, String details) throws Exception {
        POLAR.check(folder, change, command, code, points, details);
    }

    /** On the central meridian of PL-2000 the scale is 0.999923, so an area on the ellipsoid is 154 ppm larger. */
    @Test
    void areasAreCorrectedForTheProjection() throws Exception {
        String ontoTheMeridian = "UPDATE points SET east = east + 6499000, north = north + 5600000;"
                + "UPDATE parcels SET geom = wkt('POLYGON ((6500020 5602010, 6500040 5602010, 6500040 5602040, 6500020 5602010))')";

        POLAR.run(folder, ontoTheMeridian, "polar --crs EPSG:2177").says("areas_corrected", null, "154±1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        UPDATE points SET sigma_east_mm = iif(id = 'S', 7, 1), sigma_north_mm = iif(id = 'S', 7, 1) | polar --control-model 2 | 5 | 5
        UPDATE points SET sigma_east_mm = 0 WHERE id = 'S' | polar | 0 | 10
        UPDATE points SET sigma_north_mm = 0 WHERE id = 'S' | polar | 10 | 0
        UPDATE observations SET epoch = 1; CREATE TABLE covariance AS SELECT 'earlier' epoch, 'S' id_a, column1 axis_a, 'S' id_b, column1 axis_b, column2 value_mm2 FROM (VALUES ('east', 9), ('north', 16)) | polar | 3 | 4
        """)
    void aStationHasTheSigmasOfItsControlModel(String change, String command, double east, double north)
            throws Exception {
        Path survey =
                POLAR.survey(folder, "DELETE FROM observations WHERE type = 'distance' AND target = 'B';" + change);
        Outcome.of(command, survey);

        assertThat(Fixtures.numbers(survey, "SELECT sigma_east_mm, sigma_north_mm FROM control_points WHERE id = 'S'"))
                .containsExactly(new double[] {east, north}, within(0.01));
    }

    /** Moving one corner of a regular polygon outward by d adds d r sin(2π / n) to its area; moving it sideways adds nothing. */
    @ParameterizedTest
    @CsvSource({"200", "201"})
    void anAreaHasItsSigmaHoweverManyItsCorners(int corners) throws Exception {
        String round = """
                DELETE FROM points WHERE role = 'new'; DELETE FROM observations WHERE target <> 'B'; DELETE FROM truth WHERE id < 'B';
                WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < CORNERS) INSERT INTO truth (id, east, north)
                    SELECT i, 1000 + 100 * sin(2 * pi() * i / CORNERS), 2000 + 100 * cos(2 * pi() * i / CORNERS) FROM n;
                INSERT INTO points (id) SELECT id FROM truth WHERE id < 'B';
                INSERT INTO observations (type, station, target, unit, sigma)
                    SELECT type, 'S', id, unit, 10 FROM types, truth WHERE id < 'B' AND type <> 'height_difference';
                UPDATE parcels SET geom = (SELECT wkt('POLYGON ((' || group_concat(east || ' ' || north) || '))')
                    FROM (SELECT * FROM truth WHERE id < 'B' UNION ALL SELECT * FROM truth WHERE id = 1))
                """;
        Path survey = POLAR.survey(folder, round.replace("CORNERS", String.valueOf(corners)));
        Outcome.of("polar", survey);

        assertThat(Fixtures.number(survey, "SELECT sigma_m2 FROM parcel_areas"))
                .isCloseTo(0.01 * 100 * Math.sin(2 * Math.PI / corners) * Math.sqrt(corners), within(1e-4));
    }
}
