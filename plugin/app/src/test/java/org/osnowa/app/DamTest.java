package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osnowa.app.Fixtures.DAM;
import static org.osnowa.app.Fixtures.column;
import static org.osnowa.app.Fixtures.number;
import static org.osnowa.app.Fixtures.numbers;
import static org.osnowa.app.Fixtures.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.osnowa.app.cli.Run;
import org.osnowa.core.adjustment.AdjustmentCodes.DistancesReduced;
import org.osnowa.core.congruence.DisplacementCodes.CzajaThreshold;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.mistake.MistakeCodes.ScaleOff;
import org.osnowa.process.analysis.AnalysisCodes.Compared;
import org.osnowa.process.analysis.AnalysisCodes.Held;
import org.osnowa.process.analysis.AnalysisCodes.OutlierMimicsMovement;

/** The main job, on the simulated dam. */
class DamTest {
    private static final String VECTORS =
            "SELECT d_east_mm, d_north_mm, d_height_mm, sigma_east_mm, sigma_height_mm FROM displacement_vectors ORDER BY to_epoch, id";

    @TempDir
    static Path folder;

    private static Path results;
    private static Run run;

    @BeforeAll
    static void displace() {
        results = folder.resolve("dam results.gpkg");
        run = Run.ok("displace", DAM, "-o", results);
    }

    @Test
    void recoversItsTruth() throws IOException {
        List<Double> errors = new ArrayList<>();
        for (Map<String, String> truth : Fixtures.csv(Fixtures.ROOT.resolve("sample-data/dam-truth.csv"))) {
            for (var found : rows(
                    results,
                    "SELECT * FROM displacement_vectors WHERE id = '" + truth.get("id") + "' AND to_epoch = '"
                            + truth.get("epoch") + "'")) {
                for (String axis : List.of("east", "north", "height")) {
                    errors.add((number(found.get("d_" + axis + "_mm")) - number(truth.get("d_" + axis + "_mm")))
                            / number(found.get("sigma_" + axis + "_mm")));
                }
            }
        }
        assertThat(errors).hasSize(2 * 19 * 3).allMatch(error -> Math.abs(error) < 3.5);
        assertThat(Math.sqrt(errors.stream()
                        .mapToDouble(error -> error * error)
                        .average()
                        .orElseThrow()))
                .isCloseTo(1, within(0.25));
        assertThat(column(results, "SELECT stable FROM stable_groups"))
                .hasSize(4)
                .containsOnly("P1,P2,P4,P5,P6,P7");
        assertThat(column(results, "SELECT id FROM displacement_vectors WHERE significant AND latest"))
                .containsExactly("C2", "C3", "C4", "C5", "C6", "C7", "C8", "P3");
        assertThat(number(results, "SELECT v_north_mm_per_year FROM velocities WHERE id = 'C5'"))
                .isCloseTo(-4.5, within(0.9));
        assertThat(run.said(Compared.class).groups())
                .contains(new Held(
                        Part.PLANE, false, PointIds.of("P1", "P2", "P4", "P5", "P6", "P7"), PointIds.of("P3")));
        assertThat(run.said(DistancesReduced.class).reduction().least()).isCloseTo(-105, within(0.5));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void reductionsMakeGroundDistancesFitTheControl() {
        Path adjusted = folder.resolve("adjusted.gpkg");
        Run.ok("adjust", DAM, "-o", adjusted, "--epoch", "2024-04-15");
        assertThat(column(adjusted, "SELECT global_test_passed FROM summary")).containsExactly(1);

        assertThat(Run.ok("adjust", DAM, "-o", adjusted, "--epoch", "2024-04-15", "--distances", "grid")
                        .suspect(ScaleOff.class)
                        .ratio())
                .isBetween(100e-6, 110e-6);
    }

    @Test
    void aVectorLeavesItsEllipseWhenItIsSignificant() throws ParseException {
        for (var row : rows(
                results,
                "SELECT v.geom AS arrow, e.geom AS ellipse, significant_plane, d_horizontal_mm * v.exaggeration / 1000 AS drawn"
                        + " FROM displacement_vectors v JOIN displacement_ellipses e USING (id, to_epoch)")) {
            Function<String, byte[]> wkb =
                    name -> Arrays.copyOfRange((byte[]) row.get(name), 40, ((byte[]) row.get(name)).length);
            Geometry arrow = new WKBReader().read(wkb.apply("arrow"));
            Geometry ellipse = new WKBReader().read(wkb.apply("ellipse"));

            assertThat(arrow.getLength()).isCloseTo(number(row.get("drawn")), within(1e-6));
            assertThat(ellipse.isValid()).isTrue();
            assertThat(row.get("significant_plane").equals(1) && ellipse.contains(arrow))
                    .isFalse();
        }
    }

    @Test
    void adjustedCoordinatesDifferByTheDisplacements() {
        assertThat(
                        numbers(
                                results,
                                "SELECT 1000 * (b.east - a.east) - d_east_mm, 1000 * (b.height - a.height) - d_height_mm FROM displacement_vectors v"
                                        + " JOIN adjusted_points a ON a.id = v.id AND a.epoch = from_epoch JOIN adjusted_points b ON b.id = v.id AND b.epoch = to_epoch"))
                .containsExactly(new double[76], within(1e-4));
    }

    @Test
    void epochsGivenAsCoordinatesGiveWhatTheirObservationsGive() throws IOException {
        Path plane = Fixtures.edited(DAM, folder, "DELETE FROM observations WHERE type = 'height_difference'");
        Path direct = folder.resolve("direct.gpkg");
        Run.ok("displace", plane, "-o", direct);
        List<Object> arguments = new ArrayList<>(List.of("displace", "-o", folder.resolve("indirect.gpkg")));
        for (String epoch : List.of("2026-04-13", "2024-04-15", "2025-04-14")) {
            arguments.add(folder.resolve(epoch + ".gpkg"));
            Run.ok("adjust", plane, "--free", "--covariance", "--epoch", epoch, "-o", folder.resolve(epoch + ".gpkg"));
        }
        Run.ok(arguments.toArray());

        Fixtures.assertSame(folder.resolve("indirect.gpkg"), direct, VECTORS, 1e-3);
        assertThat(column(folder.resolve("indirect.gpkg"), "SELECT stable FROM stable_groups"))
                .containsOnly("P1,P2,P4,P5,P6,P7");
    }

    @Test
    void aChangeOfDatumAgreesWithAdjustingAgain() {
        Path free = folder.resolve("free.gpkg");
        Path again = folder.resolve("again.gpkg");
        Run.ok("adjust", DAM, "--free", "--covariance", "-o", free);
        Run.ok("adjust", DAM, "--datum", "P1,P6,C5", "-o", again);
        Run.ok("datum", free, "--datum", "P1,P6,C5");

        Fixtures.assertSame(
                free,
                again,
                "SELECT sigma_east_mm, sigma_north_mm, sigma_height_mm FROM adjusted_points ORDER BY epoch, id",
                1e-4);
        Fixtures.assertSame(free, again, "SELECT confidence_factor FROM error_ellipses ORDER BY epoch, id", 1e-9);
        assertThat(column(free, "SELECT layers FROM osnowa_run").toString())
                .contains("residuals")
                .doesNotContain("relative_ellipses");
    }

    @Test
    void aBlunderDoesNotPassForMovement() throws IOException {
        Path spoilt = Fixtures.edited(
                DAM,
                folder,
                "UPDATE observations SET value = value + 0.02 WHERE epoch = '2026-04-13' AND type = 'distance' AND station = 'P4' AND target = 'T2'");

        assertThat(Run.ok("displace", spoilt).said(OutlierMimicsMovement.class).points())
                .isEqualTo(PointIds.of("P4", "T2"));
        Run.ok("displace", spoilt, "--outliers", "snoop");
        assertThat(column(spoilt, "SELECT significant FROM displacement_vectors WHERE id = 'T2'"))
                .containsOnly(0);
        assertThat(column(spoilt, "SELECT target FROM residuals WHERE excluded"))
                .containsExactly("T2");
    }

    @Test
    void optionsChooseThePointsTheEpochsAndTheMethod() {
        Path other = folder.resolve("options.gpkg");
        Run run = Run.ok(
                "displace",
                DAM,
                "-o",
                other,
                "--against",
                "previous",
                "--reference",
                "P1,P2,P3,P6,T1",
                "--auxiliary",
                "C1,P4",
                "--method",
                "czaja-pairs",
                "--json");

        assertThat(column(other, "SELECT DISTINCT from_epoch FROM displacement_vectors"))
                .containsExactly("2024-04-15", "2025-04-14");
        assertThat(column(other, "SELECT id FROM displacement_vectors")).doesNotContain("C1", "P4");
        assertThat(column(other, "SELECT candidates FROM stable_groups")).containsOnly("P1,P2,P3,P6,T1");
        assertThat(run.said(CzajaThreshold.class).kappa()).isEqualTo(2);
        assertThat(number(other, "SELECT czaja_kappa FROM stable_groups WHERE part = 'plane'"))
                .isCloseTo(2.65, within(0.005));
    }

    @Test
    void gdalFindsTheFileValidAndItsIndexRight() {
        Fixtures.assertValid(results);
        Fixtures.needsProgram("ogrinfo");
        assertThat(Fixtures.program("ogrinfo", "-spat", 6548000, 5506790, 6548010, 5506800, results, "adjusted_points"))
                .contains("Feature Count: 3", "id (String) = P4", "ID[\"EPSG\",2177]");
    }

    @Test
    void qgisOpensItAsAFinishedMap() throws IOException {
        Fixtures.needsPython("qgis.core");
        Path picture = folder.resolve("map.png");
        String legend = Fixtures.program(
                Fixtures.PYTHON, Fixtures.ROOT.resolve("docs/tools/render_map.py"), results, picture, "Dam");

        assertThat(legend)
                .contains("Significant movement (×5000)", "95 % ellipse, stable (×5000)", "Stable reference point")
                .doesNotContain("Fixed point");
        var image = javax.imageio.ImageIO.read(picture.toFile());
        int[] map = image.getRGB(0, 0, image.getWidth() * 7 / 10, image.getHeight(), null, 0, image.getWidth());
        for (int colour : List.of(0xffd55e00, 0xff0072b2, 0xff7b3294)) {
            assertThat(Arrays.stream(map).filter(pixel -> pixel == colour).count())
                    .as("%x", colour)
                    .isGreaterThan(200);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dam", "cadastre"})
    void theGeneratorMakesTheSampleAgain(String sample) {
        Fixtures.needsPython("osgeo");
        Fixtures.program(Fixtures.PYTHON, Fixtures.ROOT.resolve("sample-data/" + sample + ".py"), folder);

        Fixtures.assertSame(
                folder.resolve(sample + ".gpkg"),
                DAM.resolveSibling(sample + ".gpkg"),
                "SELECT value, sigma FROM observations",
                1.1e-5);
    }

    @Test
    void theTotalsAreTheSameWhicheverEpochIsComparedWith(@TempDir Path scratch) {
        Path first = scratch.resolve("first.gpkg");
        Path previous = scratch.resolve("previous.gpkg");
        Run.ok("displace", Fixtures.DAM, "--stable", "P1,P2,P4,P5,P6,P7", "-o", first);
        Run.ok("displace", Fixtures.DAM, "--stable", "P1,P2,P4,P5,P6,P7", "--against", "previous", "-o", previous);
        assertThat(Fixtures.numbers(previous, "SELECT total_east_mm, total_height_mm FROM displacement_vectors"))
                .containsExactly(
                        Fixtures.numbers(first, "SELECT d_east_mm, d_height_mm FROM displacement_vectors"),
                        within(1e-3));
    }
}
