package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;

/** What an adjustment says of a {@link Site} with one thing changed. */
class AdjustmentFindingsTest {
    private static final Site NETWORK = Site.network(1, "true");
    private static final Site PLANE = Site.network(1, "type <> 'height_difference'");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        UPDATE observations SET error = 0.05 WHERE type = 'distance' AND station = 'A' AND target = 'P' | blunder | A P | 50±3
        UPDATE observations SET error = iif(type = 'distance', 0.05, 0.02) WHERE station = 'A' AND target = 'P' | blunder | A P | 2 readings; 50±3; 200±20
        UPDATE observations SET sighted = 'Q' WHERE station = 'A' AND target = 'P' | wrong_id | | booked as P; point Q
        UPDATE points SET north = north + 0.08 WHERE id = 'C' | control_point | C | 0.08±0.003
        UPDATE observations SET error = 0.03 WHERE type = 'distance' | distance_constant | | 30±1
        UPDATE truth SET east = east * 1.0002, north = north * 1.0002 | distance_scale | | 200±5
        UPDATE observations SET error = 3 WHERE type = 'direction' AND station = 'A' AND target > 'C' | circle_reset | | at A; 3±0.002; from A to D
        UPDATE points SET east = north, north = east | axes_swapped | |
        UPDATE observations SET unit = 'deg' WHERE type = 'direction' | angle_unit | | in gon but
        """)
    void aMistakeIsNamedForCertainWithItsSize(String change, String code, String points, String details)
            throws Exception {
        Outcome outcome = PLANE.check(folder, change, "adjust", code, points, details);

        assertThat(outcome.says(code, null, null).certain()).isTrue();
        outcome.says("run_verdict", null, "doubtful");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        | adjust | fit_passed | | 1±0.15
        | adjust | distances_unreduced | |
        UPDATE observations SET noise = 0.3 | adjust | fit_too_good | | 0.3±0.05; scaled down
        UPDATE observations SET noise = 2 | adjust | fit_failed | | 2±0.3; scaled up
        UPDATE observations SET noise = 4 WHERE type = 'direction' | adjust --variance-components | sigma_factors | | 4±1; 1±0.3
        UPDATE observations SET error = 0.004 WHERE type = 'distance' AND station = 'A' AND target = 'P' | adjust --outliers robust | downweighted | | distance from A to P
        UPDATE observations SET noise = 0, error = iif(fid = 72, 0.0029999, 0) | adjust --outliers robust | excluded | B C | row 72; 3.0 mm
        UPDATE observations SET noise = 100 | adjust | gross_errors | |
        DELETE FROM observations WHERE station <> 'A' OR target NOT IN ('P', 'B') OR (target = 'B' AND type <> 'direction') | adjust | no_redundancy | |
        UPDATE observations SET sigma = NULL WHERE type = 'distance' | adjust --distance-sigma 2 --distance-ppm 4 | sigmas_assumed | | 30 observations; 2 mm; 4 ppm
        UPDATE observations SET sigma = NULL WHERE type = 'height_difference' | adjust --levelling-sigma 2 | sigmas_assumed | | 30 observations; 2 mm per root km
        INSERT INTO observations (type, station, target, unit, sigma, error) SELECT type, station, target, unit, sigma, 50 FROM observations WHERE type = 'direction' AND station = 'P' | adjust | rounds_separated | P |
        UPDATE observations SET unit = 'deg' WHERE type = 'direction' | adjust | angle_beyond_circle | |
        UPDATE points SET sigma_east_mm = 5, sigma_north_mm = 5, role = 'weighted', height_role = 'fixed' WHERE role = 'fixed' | adjust --rules pl-2020 | ties_held | A B C D |
        | adjust --rules pl-2020 | rules_applied | | 1429
        """)
    void theFitAndTheWeightsAreDescribed(String change, String command, String code, String points, String details)
            throws Exception {
        NETWORK.check(folder, change, command, code, points, details);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        DELETE FROM observations WHERE type <> 'distance' OR target <> 'P' OR station > 'C'; UPDATE truth SET east = 1400, north = 2060 WHERE id = 'C'; UPDATE points SET east = 1400, north = 2060 WHERE id = 'C'; UPDATE points SET north = 1920 WHERE id = 'P' | adjust | start_replaced | P |
        UPDATE points SET geom = wkt('POINT (1060.5 2080)') WHERE id = 'P' | adjust | geometry_differs | P |
        UPDATE points SET east = east + 6 WHERE id = 'C' | adjust --free | datum_point_off | C | east; 5±1
        UPDATE points SET height = NULL | adjust | heights_relative | |
        INSERT INTO points (id) VALUES ('X'); DELETE FROM observations WHERE type = 'height_difference' AND 'P' IN (station, target); UPDATE points SET height = NULL WHERE id = 'P'; INSERT INTO observations (type, station, target, value, unit, sigma) VALUES ('direction', 'P', 'X', 5, 'gon', 5), ('zenith', 'P', 'X', 95, 'gon', 5), ('slope_distance', 'P', 'X', 20, 'm', 1) | adjust | no_height_reaches | P X |
        DELETE FROM observations WHERE 'D' IN (station, target) | adjust --datum A,B,D | datum_idle | D |
        DELETE FROM observations WHERE 'D' IN (station, target) | adjust --datum D | datum_unobserved | |
        UPDATE observations SET enabled = 0 | adjust | no_observations | |
        """)
    void whatPlacesTheNetworkIsChecked(String change, String command, String code, String points, String details)
            throws Exception {
        NETWORK.check(folder, change, command, code, points, details);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        UPDATE points SET north = NULL WHERE id = 'P' | adjust | half_a_position | P | row 5
        UPDATE points SET geom = wkt('LINESTRING (0 0, 1 1, 2 0)') WHERE id = 'P' | adjust | not_a_point | P | 3 vertices
        UPDATE points SET geom = wkt('POINT (2e9 0)') WHERE id = 'P' | adjust | point_too_far | P | row 5
        UPDATE points SET height = 1e13 WHERE id = 'P' | adjust | number_too_large | | row 5; height
        UPDATE points SET sigma_north_mm = -1 WHERE id = 'B' | adjust | negative_value | | row 2; sigma_north_mm
        UPDATE points SET east = NULL, north = NULL WHERE id = 'B' | adjust | control_lacks_position | B | row 2; height_role
        UPDATE points SET height = NULL, height_role = 'fixed' WHERE id = 'B' | adjust | control_lacks_height | B | row 2
        UPDATE points SET role = 'weighted', sigma_east_mm = 5 WHERE id = 'B' | adjust | control_lacks_sigma | B | sigma_north_mm is empty
        UPDATE observations SET type = 'zenith', value = -2 WHERE fid = 7 | adjust | zenith_out_of_range | | row 7; -2
        DELETE FROM observations WHERE fid < 61; UPDATE points SET east = NULL, north = NULL; UPDATE observations SET sigma = NULL WHERE fid = 70 | adjust | sigma_missing | | row 70; length_km
        CREATE TABLE vectors AS SELECT 'A' station, 'P' target, 60 d_east, 80 d_north, 5 sigma_east_mm, NULL sigma_north_mm | adjust | vector_lacks_sigma | | sigma_north_mm
        CREATE TABLE vectors AS SELECT 'A' station, 'P' target, 1 d_x, 2 d_y, 3 d_z, 9 cov_xx_mm2, 9 cov_yy_mm2, 9 cov_zz_mm2 | adjust | vectors_need_grid | | --crs
        UPDATE observations SET label = fid; CREATE TABLE correlations AS SELECT 1 label_a, 2 label_b, 1 correlation | adjust | correlation_invalid | | correlations row 1
        UPDATE observations SET label = min(fid, 2); CREATE TABLE correlations AS SELECT 1 label_a, 2 label_b, 0.5 correlation | adjust | label_unclear | | label_b
        UPDATE observations SET label = fid; CREATE TABLE correlations (label_a, label_b, correlation); INSERT INTO correlations VALUES (1, 2, 0.9), (2, 3, 0.9), (1, 3, -0.9) | adjust | covariance_not_positive | A B C D |
        UPDATE points SET role = 'weighted' WHERE id = 'A'; CREATE TABLE covariance AS SELECT 'A' id_a, 'east' axis_a, 'A' id_b, 'east' axis_b, 4 value_mm2, column1 epoch FROM (VALUES (1), (2)) | adjust | covariance_epoch_unclear | |
        UPDATE points SET role = 'weighted' WHERE id = 'A'; CREATE TABLE covariance AS SELECT 'A' id_a, 'east' axis_a, 'A' id_b, 'east' axis_b, -4 value_mm2 | adjust | negative_value | | covariance row 1
        UPDATE observations SET value = '' WHERE fid = 7 | adjust | cell_empty | | row 7; value
        """)
    void aFaultInALayerIsRefusedWithItsRow(String change, String command, String code, String points, String details)
            throws Exception {
        NETWORK.check(folder, change, command, code, points, details);
    }

    /** Each point has two distances to earlier ones, and only the last distance tells on which side each lies. */
    @Test
    void aChainOfDistancesThatNoConstructionReachesIsFoundByTrial() throws Exception {
        String chain = """
                DELETE FROM observations; DELETE FROM points WHERE role = 'new';
                INSERT INTO truth VALUES (1, 'R', 1070, 2170, 0), (1, 'S', 1140, 2230, 0), (1, 'T', 1050, 2260, 0);
                INSERT INTO points (id) SELECT id FROM truth WHERE id > 'D';
                INSERT INTO observations (type, station, target, sigma) SELECT 'distance', s.id, t.id, 1 FROM truth s, truth t
                    WHERE instr('AP BP BQ PQ PR QR QS RS RT ST CT', s.id || t.id)
                """;
        Path survey = PLANE.survey(folder, chain);

        Outcome.of("adjust", survey).says("found_by_trial", null, null);
        assertThat(Fixtures.numbers(survey, "SELECT east, north FROM adjusted_points WHERE id = 'R'"))
                .containsExactly(new double[] {1070, 2170}, within(0.01));
    }

    @Test
    void aNewDatumSaysWhatItAssumes() throws Exception {
        Path free = NETWORK.survey(folder, null);
        Outcome.of("adjust --free --covariance", free);
        Path held = NETWORK.survey(folder, null);
        Outcome.of("adjust --covariance", held);
        Path bare = Fixtures.edited(free, folder, "DROP TABLE summary");
        Path changed = folder.resolve("changed.gpkg");

        Outcome plain = Outcome.of("datum --datum A,C -o", changed, free);
        plain.says("datum_changed", "A C", "6 points; 4 datum parameters");
        assertThat(plain.codes()).doesNotContain("parameters_assumed", "rested_on_control");
        Outcome.of("datum --datum A,C -o", changed, bare).says("parameters_assumed", null, null);
        Outcome.of("datum --datum P,Q -o", changed, held).says("rested_on_control", null, null);
        Outcome.of("datum --datum A,C -o", changed, Fixtures.edited(free, folder, "DELETE FROM covariance"))
                .says("covariance_empty", null, null);
        Outcome.of("datum -o", changed, free, "--datum", " ").says("option_missing", null, "--datum");
    }

    /** Reading an angle in face two turns its error round, and so its correlation with another reading. */
    @Test
    void aCorrelationFollowsAZenithAngleIntoFaceOne() throws Exception {
        String twice = """
                INSERT INTO points (id) VALUES ('X');
                INSERT INTO observations (label, type, station, target, value, unit, sigma) VALUES (1, 'zenith', 'A', 'X', 100, 'gon', 100),
                    (2, 'zenith', 'A', 'X', 300, 'gon', 100), (3, 'direction', 'A', 'X', 5, 'gon', 5), (4, 'distance', 'A', 'X', 100, 'm', 1);
                CREATE TABLE correlations AS SELECT 1 label_a, 2 label_b, 0.5 correlation
                """;
        Path survey = NETWORK.survey(folder, twice);
        Outcome.of("adjust --variance apriori", survey);

        // 100 cc is 15.7 mm at 100 m, and the mean of two readings with a correlation of -0.5 is twice as good.
        assertThat(Fixtures.number(survey, "SELECT sigma_height_mm FROM adjusted_points WHERE id = 'X'"))
                .isCloseTo(15.71 / 2, within(0.01));
    }

    /** The search for causes stops after 200, and goes on once those are left out. */
    @Test
    void hundredsOfBlundersAreAllLeftOut() throws Exception {
        String spurs = """
                DELETE FROM observations; DELETE FROM points WHERE role = 'new';
                WITH RECURSIVE n(id) AS (SELECT 1 UNION SELECT id + 1 FROM n WHERE id < 205) INSERT INTO truth SELECT 1, id, 0, 0, 100 FROM n;
                INSERT INTO points (id) SELECT id FROM truth WHERE id < 'A';
                INSERT INTO observations (type, station, target, sigma, noise, error)
                    SELECT 'height_difference', s.id, t.id, 1, 0.1, iif(s.fid = 1 + t.id % 4, iif(t.id % 3, 0.012, -0.012), 0)
                    FROM points s, points t WHERE s.role = 'fixed' AND t.id < 'A'
                """;
        Path survey = NETWORK.survey(folder, spurs);

        Outcome.of("adjust --outliers snoop --variance apriori", survey).says("run_verdict", null, "205 readings");
        assertThat(Fixtures.number(survey, "SELECT max(abs(height - 100)) FROM adjusted_points WHERE id < 'A'"))
                .isLessThan(0.0005);
    }
}
