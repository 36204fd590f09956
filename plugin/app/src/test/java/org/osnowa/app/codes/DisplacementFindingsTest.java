package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of two epochs, and of a series. */
class DisplacementFindingsTest {
    private static final Site PAIR = Site.network(2, "true");
    private static final Site SERIES = Site.network(12, "type = 'height_difference'");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        UPDATE truth SET height = height - 0.01 WHERE id = 'P' AND epoch = 2 | displace | compared | P | 1 of 6; 10±0.6; down
        UPDATE points SET role = 'new' | displace | no_reference_points | |
        UPDATE points SET role = 'new' WHERE id <> 'A' | displace | too_few_references | A | in plane
        UPDATE observations SET noise = 0 | displace --variance aposteriori | residuals_too_small | |
        DELETE FROM observations WHERE type = 'height_difference' AND (station < 'C' OR target < 'C') | displace --stable A,B | stable_not_observed | | in height
        DELETE FROM observations WHERE type <> 'height_difference'; UPDATE observations SET noise = 0; UPDATE truth SET height = height + 0.00052 * ((id = 'A') - (id = 'B')) WHERE epoch = 2 | displace --reference A,B,C,D,P,Q | rival_alike | A B |
        DELETE FROM observations WHERE type = 'distance' | displace --method czaja-pairs | method_needs_scale | |
        | displace --auxiliary A --stable A,B | auxiliary_and_stable | A |
        | displace --stable A | datum_too_few | A | two points
        INSERT INTO observations (epoch, type, station, target, value) VALUES (1, 'check_distance', 'P', 'Q', 98.5) | displace | tapes_uncompared | P Q | row 181
        DELETE FROM observations WHERE (station < 'D') <> (epoch = 1) OR (target < 'D') <> (epoch = 1) | displace | no_common_points | |
        DELETE FROM observations WHERE epoch = 2; UPDATE observations SET epoch = NULL; UPDATE points SET epoch = 2, sigma_height_mm = 1 WHERE id = 'Q' | displace | observations_lack_epoch | |
        | displace --epochs 2,1 | epochs_reordered | | 2, 1
        UPDATE truth SET epoch = '2024.0' WHERE epoch = 1; UPDATE truth SET epoch = '2024.75' WHERE epoch = 2; UPDATE observations SET epoch = iif(epoch = 1, '2024.0', '2024.75') | displace | epochs_read_as | | decimal years
        """)
    void twoEpochsAreComparedOrRefused(String change, String command, String code, String points, String details)
            throws Exception {
        PAIR.check(folder, change, command, code, points, details);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        UPDATE observations SET noise = 1.5 | displace | variance_pooled | | 1.5±0.15; 300 degrees
        UPDATE observations SET noise = 6 WHERE epoch = 4 | displace | epoch_set_aside | | Epoch 4; 6±1.5
        UPDATE observations SET noise = 1.35 WHERE epoch = 4 | displace | misfit_by_chance | | Epoch 4; 12 epochs
        UPDATE truth SET height = height + 0.001 * gauss() | displace | sigmas_below_scatter | | in height; 7±2
        UPDATE truth SET height = height + 0.001 * gauss() | displace --variance apriori | sigmas_below_scatter | | were kept; 7±2
        UPDATE truth SET height = height + 0.003 * gauss() WHERE id = 'P' | displace | points_scatter | P |
        UPDATE observations SET noise = 0; UPDATE truth SET height = height + 0.0005 * ((id = 'A' AND epoch = 5) - (id = 'A' AND epoch = 1)) | displace | epochs_odd | | epoch 5
        DELETE FROM observations WHERE (station < 'D') <> (epoch <> 4) OR (target < 'D') <> (epoch <> 4) | displace --method iwst | epoch_not_compared | | Epoch 4
        DELETE FROM observations WHERE (epoch = 1 AND 'Q' IN (station, target)) OR (epoch = 2 AND (station IN ('C', 'D') OR target IN ('C', 'D'))) OR (epoch = 3 AND (station < 'C' OR target < 'C')) | displace --method iwst | points_not_compared | Q |
        CREATE TABLE axes AS SELECT wkt('LINESTRING (1000 2000, 1200 2000)') geom | displace | axes_idle | |
        CREATE TABLE axes AS SELECT wkt('POINT (1000 2000)') geom | displace | axis_not_a_line | | axes row 1
        CREATE TABLE events AS SELECT 'P' id, 4 epoch FROM (VALUES (1), (2)) | displace | event_twice | P | events row 2; events row 1
        CREATE TABLE events AS SELECT 'P' id, 4 epoch, 30 d_distance_mm | displace | event_lacks_distances | P |
        """)
    void aSeriesSaysWhatDisturbsIt(String change, String command, String code, String points, String details)
            throws Exception {
        SERIES.check(folder, change, command, code, points, details);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        sigma_height_mm = 1 | displace | coordinates_as_given | | 1 datum parameter
        sigma_height_mm = iif(id < 'D', 0, 1), role = iif(id < 'D', 'fixed', 'new') | displace | held_fixed | A B C |
        sigma_height_mm = iif(id = 'P', NULL, 1) | displace | coordinate_lacks_sigma | P | sigma_height_mm
        height = height + 0.002 * gauss() | displace | sigma_from_scatter | | 2±0.5
        height = height + 0.002 * gauss() | displace --epochs 1,2 | no_accuracy | | --coordinate-sigma
        height = height + 0.002 * epoch * (id = 'P') | displace | scatter_unknown | | in height
        """)
    void aLogOfHeightsNeedsAnAccuracy(String columns, String command, String code, String points, String details)
            throws Exception {
        String log = "DELETE FROM observations; DELETE FROM points;"
                + "INSERT INTO points (epoch, id, height) SELECT epoch, id, height FROM truth; UPDATE points SET ";

        SERIES.run(folder, log + columns, command).says(code, points, details);
    }

    /** Of two benchmarks that part by 11 mm, each is 5.5 mm from their mean. */
    @Test
    void twoReferencePointsThatDriftApartCannotTellWhichHeld() throws Exception {
        SERIES.check(
                folder,
                "UPDATE truth SET height = height - 0.001 * epoch WHERE id = 'B'",
                "displace --reference A,B",
                "references_drift",
                "A B",
                "5.5±0.3");
    }

    @Test
    void aSearchAmongTooManyPointsIsRefused() throws Exception {
        String many = """
                DELETE FROM observations; DELETE FROM points;
                WITH RECURSIVE n(id) AS (SELECT 1 UNION SELECT id + 1 FROM n WHERE id < 1001)
                INSERT INTO points (id, epoch, monitoring, height, sigma_height_mm) SELECT id, column1, 'reference', 100, 1 FROM n, (VALUES (1), (2))
                """;

        PAIR.run(folder, many, "displace").says("too_many_candidates", null, "1001 candidates; 1000");
    }

    /** P moves 10 mm to the east, which is to the right of an axis that runs north. */
    @Test
    void theReportChartsMovementAlongAndAcrossAnAxis() throws Exception {
        Path report = folder.resolve("report.html");
        Path survey = Site.network(3, "type <> 'height_difference'").survey(folder, """
                UPDATE truth SET east = east + 0.005 * (epoch - 1) WHERE id = 'P'; UPDATE observations SET noise = 0;
                CREATE TABLE axes AS SELECT wkt('LINESTRING (1060 2000, 1060 2200)') geom
                """);
        Outcome.of("displace --report", report, survey);

        String text = Files.readString(report).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
        assertThat(text)
                .containsPattern("Change: along [^:]* P 0.0 0.0 ")
                .containsPattern("Change: across [^:]* P 5.0 10.0 ");
    }
}
