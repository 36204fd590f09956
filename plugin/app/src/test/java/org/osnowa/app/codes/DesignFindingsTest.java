package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.app.Fixtures;

/** What is said of a plan. */
class DesignFindingsTest {
    private static final Site PLAN = Site.network(1, "type <> 'height_difference'");
    private static final Site TWO_PLANS = Site.network(2, "type = 'distance'");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        DELETE FROM observations WHERE station = 'Q' OR (target = 'Q' AND station <> 'A') | design | weakly_checked | A Q | 2 of the observations
        | design --max-position-error 30 | any_angle_sigma | | 30 mm
        DELETE FROM observations WHERE type = 'direction' | design --max-position-error 30 | plan_has_no_angles | |
        UPDATE points SET east = NULL, north = NULL WHERE id = 'Q' | design | plan_lacks_position | Q |
        UPDATE observations SET unit = NULL WHERE fid = 3 | design | sigma_lacks_unit | | row 3
        INSERT INTO observations (type, geom) VALUES ('angle', wkt('LINESTRING (1000 2000, 1060 2080)')) | design | line_too_short | | row 61; three points
        INSERT INTO observations (sigma, geom) VALUES (2, wkt('LINESTRING (1000 2000, 1060 2080)')) | design | sigma_lacks_type | | row 61
        | design --template U1 | plan_or_template | | not both
        """)
    void aPlanIsJudgedOrRefused(String change, String command, String code, String points, String details)
            throws Exception {
        PLAN.check(folder, change, command, code, points, details);
    }

    @Test
    void theLastEpochIsThePlan() throws Exception {
        TWO_PLANS.run(folder, null, "design").says("plan_epoch", null, "last epoch, 2");
    }

    @Test
    void aPlannedRowStandsForWhatItsTypeSays() throws Exception {
        String more = """
                INSERT INTO observations (type, geom) VALUES ('angle', wkt('LINESTRING (1200 2010, 1000 2000, 1060 2080)')),
                    ('azimuth', wkt('LINESTRING (1000 2000, 1060 2080, 1150 2120)'));
                INSERT INTO observations (station, target) VALUES ('P', 'C')
                """;
        Path survey = PLAN.survey(folder, more);
        Outcome.of("design", survey);

        assertThat(Fixtures.column(
                        survey,
                        "SELECT concat_ws(' ', type, backsight, station, target) FROM residuals WHERE source_row > 60"))
                .containsExactlyInAnyOrder(
                        "angle B A P", "azimuth A P", "azimuth P Q", "direction P C", "direction C P", "distance P C");
    }

    /** The figure is that of the manual, for three sides of 100 m. */
    @Test
    void theTablesArePrinted() {
        Outcome.of("design --tables --max-position-error 30 -o", folder.resolve("tables.gpkg"))
                .says("design_table", null, "30 mm; 82.25");
    }
}
