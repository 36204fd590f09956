package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.Fixtures.DAM;
import static org.osnowa.app.Fixtures.edited;
import static org.osnowa.app.Fixtures.number;
import static org.osnowa.app.Fixtures.numbers;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.cli.Run;

/** The input layers' ways of stating control and accuracy, against values worked out by hand. */
class ControlTest {
    @TempDir
    Path folder;

    private Path survey(String points, String observations, String... more) throws IOException {
        Path file = edited(
                DAM,
                folder,
                "DROP TABLE points",
                "DROP TABLE observations",
                "DELETE FROM gpkg_geometry_columns",
                "CREATE TABLE points (id, role, east, north, height, sigma_east_mm, sigma_north_mm, sigma_height_mm)",
                "INSERT INTO points VALUES " + points,
                "CREATE TABLE observations (type, station, target, value, unit, sigma, length_km, stations)",
                "INSERT INTO observations VALUES " + observations);
        Fixtures.execute(file, more);
        return file;
    }

    @Test
    void weightedControlPassesItsCovarianceOn() throws IOException {
        Path file = survey(
                "('A', 'weighted', NULL, NULL, 10, NULL, NULL, 2), ('B', 'weighted', NULL, NULL, 12, NULL, NULL, 2), ('P', NULL, NULL, NULL, NULL, NULL, NULL, NULL)",
                "('dh', 'A', 'P', 1, 'm', 1, NULL, NULL), ('dh', 'B', 'P', -1.004, 'm', 1, NULL, NULL)");
        String query = "SELECT height, sigma_height_mm FROM adjusted_points WHERE id = 'P'";
        Run.ok("adjust", file, "--variance", "apriori");
        assertThat(numbers(file, query)).containsExactly(new double[] {10.998, Math.sqrt(2.5)}, within(1e-9));

        Fixtures.execute(
                file,
                "CREATE TABLE covariance (id_a, axis_a, id_b, axis_b, value_mm2)",
                "INSERT INTO covariance VALUES ('A', 'height', 'A', 'height', 4), ('B', 'height', 'B', 'height', 4), ('B', 'height', 'A', 'height', 3)");
        Run.ok("adjust", file, "--variance", "apriori");
        assertThat(numbers(file, query)).containsExactly(new double[] {10.998, Math.sqrt(4.0)}, within(1e-9));
    }

    @Test
    void levellingSigmasComeFromLengthOrStations() throws IOException {
        Path file = survey(
                "('A', 'fixed', NULL, NULL, 10, NULL, NULL, NULL), ('P', NULL, NULL, NULL, NULL, NULL, NULL, NULL)",
                "('dh', 'A', 'P', 1, 'm', NULL, 4, 9), ('dh', 'A', 'P', 1, 'm', NULL, NULL, 16)");
        Run.ok("adjust", file, "--levelling-sigma", 1.5);
        assertThat(numbers(file, "SELECT sigma FROM residuals")).containsExactly(new double[] {3, 1.2}, within(1e-9));
        Run.ok("adjust", file, "--levelling-station-sigma", 0.5);
        assertThat(numbers(file, "SELECT sigma FROM residuals")).containsExactly(new double[] {1.5, 2}, within(1e-9));
    }

    @Test
    void aVectorKeepsItsCovarianceAndAnglesTheirUnits() throws IOException {
        Path file = survey(
                "('A', 'fixed', 0, 0, 0, NULL, NULL, NULL), ('P', NULL, NULL, NULL, NULL, NULL, NULL, NULL), ('Q', NULL, NULL, NULL, NULL, NULL, NULL, NULL)",
                "('azimuth', 'A', 'Q', '90°00''00\"', 'dms', 10, NULL, NULL), ('distance', 'A', 'Q', '1 000,0', NULL, NULL, NULL, NULL)",
                "CREATE TABLE vectors (station, target, d_east, d_north, d_height, sigma_east_mm, sigma_north_mm, sigma_height_mm, cov_east_north_mm2)",
                "INSERT INTO vectors VALUES ('A', 'P', 30, 40, 5, 5, 5, 9, 16)");
        Run.ok("adjust", file, "--distance-sigma", 2, "--distance-ppm", 3);

        assertThat(
                        numbers(
                                file,
                                "SELECT east, north, semi_major_mm, semi_minor_mm, azimuth_deg FROM error_ellipses WHERE id = 'P'"))
                .containsExactly(new double[] {30, 40, Math.sqrt(41), 3, 45}, within(1e-6));
        assertThat(numbers(file, "SELECT east, sigma_east_mm, sigma_north_mm FROM adjusted_points WHERE id = 'Q'"))
                .containsExactly(new double[] {1000, 5, 48.4814}, within(1e-4));
        assertThat(number(file, "SELECT semi_major_mm FROM relative_ellipses WHERE to_id = 'Q'"))
                .isCloseTo(48.4814, within(1e-4));
    }

    @Test
    void coordinatesWithSigmasAreEpochsToo() throws IOException {
        Path file = edited(
                DAM,
                folder,
                "DROP TABLE points",
                "DROP TABLE observations",
                "DELETE FROM gpkg_geometry_columns",
                "CREATE TABLE points (id, epoch, monitoring, height, sigma_height_mm)",
                "INSERT INTO points VALUES ('A', 2, 'reference', 10, 1), ('B', 2, 'reference', 20, 1), ('M', 2, NULL, 30, 1),"
                        + " ('A', 10, 'reference', 15, 1), ('B', 10, 'reference', 25.001, 1), ('M', 10, NULL, 34.99, 1)");
        Run.ok("displace", file);

        assertThat(
                        numbers(
                                file,
                                "SELECT from_epoch, d_height_mm, sigma_height_mm, significant FROM vertical_displacements WHERE id = 'M'"))
                .containsExactly(new double[] {2, -10.5, Math.sqrt(3), 1}, within(1e-5));
    }
}
