package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.Fixtures.column;
import static org.osnowa.app.Fixtures.number;
import static org.osnowa.app.Fixtures.numbers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.app.cli.Run;
import org.osnowa.core.finding.Location;
import org.osnowa.core.finding.PointIds;
import org.osnowa.process.analysis.AnalysisCodes.AngleSigmaRequired;
import org.osnowa.process.analysis.AnalysisCodes.OpenParcel;
import org.osnowa.process.analysis.AnalysisCodes.PointsJudged;
import org.osnowa.process.analysis.AnalysisCodes.VerticesUnmatched;
import org.osnowa.process.rows.RowCodes.LargestError;

/** Polar surveys, areas and plans, on the samples. */
class CadastreTest {
    private static final Path CADASTRE = Fixtures.DAM.resolveSibling("cadastre.gpkg");
    private static final Path PLAN = Fixtures.DAM.resolveSibling("plan.gpkg");
    private static final String AREAS = "SELECT area_m2, sigma_m2 FROM parcel_areas ORDER BY id";

    @TempDir
    Path folder;

    @Test
    void theSampleRecoversItsTruthAndFailsItsFarPoints() throws IOException {
        Path file = Fixtures.edited(CADASTRE, folder);
        assertThat(Run.ok("polar", file, "--pairs", "204:205,101-102").said(PointsJudged.class))
                .extracting(PointsJudged::within, PointsJudged::points, PointsJudged::model)
                .containsExactly(13, 16, 3);

        assertThat(column(file, "SELECT id FROM polar_points WHERE NOT within_tolerance"))
                .containsExactly("204", "205", "402");
        for (Map<String, String> truth : Fixtures.csv(CADASTRE.resolveSibling("cadastre-truth.csv"))) {
            for (var found : Fixtures.rows(file, "SELECT * FROM polar_points WHERE id = '" + truth.get("id") + "'")) {
                for (String axis : List.of("east", "north")) {
                    assertThat(number(found.get(axis)))
                            .isCloseTo(
                                    number(truth.get(axis)),
                                    within(3.5e-3 * number(found.get("sigma_" + axis + "_mm"))));
                }
            }
        }
        assertThat(number(file, "SELECT area_m2 FROM parcel_areas WHERE id = '13'"))
                .isCloseTo(2993 - 20, within(3 * number(file, "SELECT sigma_m2 FROM parcel_areas WHERE id = '13'")));
        assertThat(column(file, "SELECT id FROM relative_ellipses")).containsExactly("204-205", "101-102");
        Fixtures.assertValid(file);
    }

    @Test
    void adjustGivesTheSameAreasAndSoDoParcelsInAnotherCrs() throws IOException {
        Path polar = Fixtures.edited(CADASTRE, folder);
        Path adjusted = Fixtures.edited(CADASTRE, folder);
        Run.ok("polar", polar);
        Run.ok("adjust", adjusted, "--variance", "apriori");
        Fixtures.assertSame(adjusted, polar, AREAS, 1e-6);

        Fixtures.needsProgram("ogr2ogr");
        for (String crs : List.of("EPSG:2180", "EPSG:4326")) {
            Fixtures.program(
                    "ogr2ogr", "-overwrite", "-t_srs", crs, "-nlt", "MULTIPOLYGON", adjusted, CADASTRE, "parcels");
            Run.ok("polar", adjusted);
            Fixtures.assertSame(adjusted, polar, AREAS, 1e-6);
        }
    }

    @Test
    void theModelIsTheRichestThatTheDataSupports() throws IOException {
        Path bare = Fixtures.edited(
                CADASTRE,
                folder,
                "UPDATE points SET role = 'fixed', sigma_east_mm = NULL, sigma_north_mm = NULL WHERE role = 'weighted'");
        assertThat(Run.ok("polar", bare).warnings()).contains("control_accuracy_unknown");
        assertThat(numbers(bare, "SELECT control_model, max(sigma_control_mm) FROM summary, polar_points"))
                .containsExactly(new double[] {1, 0}, within(1e-3));
        assertThat(Run.refused("polar", bare, "--control-model", 4).refusal()).isEqualTo("control_model_unsupported");
        assertThat(Run.ok("polar", bare, "--control-sigma", 12)
                        .said(PointsJudged.class)
                        .model())
                .isEqualTo(2);
        assertThat(number(bare, "SELECT sigma_position_mm FROM polar_points WHERE id = '205'"))
                .isCloseTo(69, within(0.5));

        Fixtures.execute(
                bare,
                "CREATE TABLE covariance AS SELECT a.id AS id_a, axis AS axis_a, b.id AS id_b, axis AS axis_b, 140 + 4 * (a.id = b.id) AS value_mm2"
                        + " FROM points a, points b, (SELECT 'east' AS axis UNION SELECT 'north') WHERE a.role = 'fixed' AND b.role = 'fixed' AND a.id <= b.id");
        assertThat(Run.ok("polar", bare).said(PointsJudged.class))
                .extracting(PointsJudged::failed, PointsJudged::model)
                .containsExactly(List.of(), 4);
    }

    @Test
    void aVertexWithoutAPointIsNamed() throws IOException {
        Path file = Fixtures.edited(CADASTRE, folder, "DELETE FROM observations WHERE target = '101'");

        assertThat(Run.ok("polar", file).said(VerticesUnmatched.class).parcels())
                .containsExactly(new OpenParcel("12/1", List.of(new Location(6551000, 5521000))));
        assertThat(column(file, "SELECT code FROM findings")).contains("unobserved", "vertices_unmatched");
        assertThat(column(file, "SELECT id FROM parcel_areas WHERE sigma_m2 IS NULL AND within_tolerance IS NULL"))
                .containsExactly("12/1");
    }

    @Test
    void drawnLinesServeAsThePlan() throws IOException {
        Path file = Fixtures.edited(
                PLAN,
                folder,
                "ALTER TABLE observations RENAME TO sketch",
                "UPDATE gpkg_contents SET table_name = 'sketch' WHERE table_name = 'observations'",
                "UPDATE gpkg_geometry_columns SET table_name = 'sketch' WHERE table_name = 'observations'");
        assertThat(Run.ok("design", file, "--max-position-error", 30)
                        .said(AngleSigmaRequired.class)
                        .weakest())
                .isEqualTo(PointIds.of("10"));
        double sigma = number(file, "SELECT required_angle_sigma_arcsec FROM summary");

        Run.ok("design", file, "--angle-sigma", sigma);
        assertThat(number(file, "SELECT max(sigma_position_mm) FROM adjusted_points"))
                .isCloseTo(30, within(1e-4));
        assertThat(Run.ok("design", file, "--max-position-error", 4).codes()).contains("limit_unreachable");
        assertThat(Run.refused("design", Fixtures.edited(PLAN, folder, "DELETE FROM points WHERE id = '8'"))
                        .refusal())
                .isEqualTo("vertex_off_point 3");
    }

    @Test
    void anAngleSigmaMayBeGivenInOtherUnits() {
        Path file = folder.resolve("out.gpkg");
        for (String sigma : List.of("3.24", "10cc", "10 CC", "1,0 mgon", "3.24\"")) {
            Run.ok("design", PLAN, "--angle-sigma", sigma, "-o", file);
            assertThat(number(file, "SELECT sigma FROM residuals WHERE unit = 'arcsec'"))
                    .isCloseTo(3.24, within(1e-9));
        }
        assertThat(Run.refused("design", PLAN, "--angle-sigma", "10 gon", "-o", file)
                        .refusal())
                .isEqualTo("option_out_of_range");
    }

    @Test
    void aTemplateIsAnEditablePlanWhoseEditsAreSafe() {
        Path file = folder.resolve("template.gpkg");
        Run.ok("design", "--template", "U2", "-o", file);
        Run.ok(
                "design",
                "--template",
                "U1",
                "--sides",
                6,
                "--side-length",
                200,
                "--max-position-error",
                30,
                "--safety-factor",
                2,
                "-o",
                file);
        // Table 2 of Latoś and Preweda prints 8.5.
        assertThat(number(file, "SELECT required_angle_sigma_arcsec FROM summary"))
                .isCloseTo(33.81 / 4, within(0.005));
        double[] before = numbers(file, "SELECT sigma_position_mm FROM adjusted_points");
        Fixtures.assertValid(file);

        Run.ok("design", file);
        assertThat(numbers(file, "SELECT sigma_position_mm FROM adjusted_points"))
                .containsExactly(before, within(1e-6));
        Fixtures.execute(file, "UPDATE observations SET sigma = 2 WHERE type = 'distance'");
        assertThat(Run.refused("design", "--template", "U0", "-o", file).refusal())
                .isEqualTo("plan_edited");
    }

    @Test
    void theTablesFollowTheDistanceSigmaAndTheLimit() {
        Path file = folder.resolve("tables.gpkg");
        Run.ok(
                "design",
                "--tables",
                "--template",
                "U0",
                "--distance-sigma",
                10,
                "--max-position-error",
                60,
                "-o",
                file);

        assertThat(numbers(file, "SELECT required_angle_sigma_arcsec FROM design_tables WHERE side_length_m = 200"))
                .containsExactly(new double[] {82.25, 27.79, 15.38}, within(0.006));
    }

    @Test
    void aDistortingCrsIsNamedEvenWithNothingToReduce() {
        Path out = folder.resolve("out.gpkg");
        assertThat(Run.ok("design", PLAN, "--crs", "EPSG:3857", "-o", out).warnings())
                .contains("crs_distorts");
        assertThat(Run.ok("adjust", Fixtures.DAM, "--distances", "grid", "--crs", "EPSG:3857", "-o", out)
                        .warnings())
                .contains("crs_distorts");
        assertThat(Run.ok("design", PLAN, "-o", out).warnings()).doesNotContain("crs_distorts");
    }

    @Test
    void aSymmetricPlanHasOneWeakestPoint() {
        Run run = Run.ok(
                "design",
                "--template",
                "U1",
                "--sides",
                6,
                "--max-position-error",
                30,
                "-o",
                folder.resolve("out.gpkg"));
        assertThat(List.of(
                        run.said(AngleSigmaRequired.class).weakest(),
                        run.said(LargestError.class).point()))
                .containsOnly(PointIds.of("T1.3"));
    }
}
