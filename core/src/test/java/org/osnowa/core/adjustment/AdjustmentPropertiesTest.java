package org.osnowa.core.adjustment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Survey;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Correlation;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.Spectrum;

class AdjustmentPropertiesTest {
    /** Every kind of observation, some correlated, on fixed, weighted, free or mixed control. */
    private static Survey mixed(long seed, boolean spatial, Role corners) {
        Survey survey = Survey.grid(seed, 3, corners == Role.WEIGHTED ? Role.NEW : corners, spatial, true);
        survey.angle("P4", "P0", "P5").level("P0", "P1", "P3").level("P4", "P1", "P3", "P2", "P8", "P6");
        int first = survey.observations.size();
        if (corners == Role.WEIGHTED) {
            for (String id : List.of("P0", "P8")) {
                Axis.ALL.forEach(axis -> survey.each(ObservationType.coordinate(axis), id, id));
            }
        } else if (corners == Role.FIXED) {
            Stream.of(
                            ObservationType.D_EAST,
                            ObservationType.D_NORTH,
                            ObservationType.D_HEIGHT,
                            ObservationType.AZIMUTH)
                    .forEach(type -> survey.each(type, "P1", "P4"));
        } else {
            survey.distances("P0", "P8", "P7", "P5", "P4");
        }
        survey.correlations.addAll(List.of(
                new Correlation(first, first + 1, 0.4),
                new Correlation(first + 3, first + 1, -0.5),
                new Correlation(0, 1, 0.3)));
        return survey;
    }

    private static Role control(int choice) {
        return List.of(Role.FIXED, Role.WEIGHTED, Role.DATUM).get(choice);
    }

    @Property(tries = 30, seed = "3")
    void sparsePathEqualsADenseOne(@ForAll long seed, @ForAll boolean spatial, @ForAll @IntRange(max = 2) int control) {
        AdjustedNetwork adjusted = mixed(seed, spatial, control(control)).adjust();
        double[] at = Arrays.stream(adjusted.cofactors().coordinates())
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        var dense = new DenseAdjustment(adjusted.network(), at, control == 2 ? 4 : 0);

        assertThat(adjusted.statistics().defect()).isEqualTo(control == 2 ? 4 : 0);
        int[] rows = dense.coordinates.stream().mapToInt(Integer::intValue).toArray();
        DMatrixRMaj sparse = Matrices.pick(
                adjusted.cofactors().covariance().block(IntStream.range(0, 9).toArray()), rows);
        assertThat(sparse.data)
                .containsExactly(
                        Matrices.pick(
                                        dense.cofactors,
                                        IntStream.range(0, rows.length).toArray())
                                .data,
                        within(1e-11));

        double[] weighted = Matrices.times(
                dense.weight,
                adjusted.residuals().stream().mapToDouble(Residual::value).toArray());
        double[] furtherStep = Matrices.times(CommonOps_DDRM.multTransB(dense.cofactors, dense.design, null), weighted);
        assertThat(furtherStep).containsExactly(new double[furtherStep.length], within(1e-7));
        DMatrixRMaj redundancy = CommonOps_DDRM.mult(dense.residualCofactors, dense.weight, null);
        DMatrixRMaj check = CommonOps_DDRM.mult(dense.weight, redundancy, null);
        DMatrixRMaj response =
                CommonOps_DDRM.mult(CommonOps_DDRM.multTransB(dense.cofactors, dense.design, null), dense.weight, null);
        for (Residual residual : adjusted.residuals()) {
            int i = residual.index();
            assertThat(residual.redundancy()).isCloseTo(redundancy.get(i, i), within(1e-5));
            if (residual.redundancy() > 0.01) {
                assertThat(residual.normalised()).isCloseTo(weighted[i] / Math.sqrt(check.get(i, i)), within(1e-3));
                assertThat(residual.detectableError() * Math.sqrt(check.get(i, i)))
                        .isBetween(4.13, 4.5);
                double shift = Arrays.stream(adjusted.network().ends(i))
                        .mapToDouble(point -> Math.sqrt(IntStream.range(0, rows.length)
                                .filter(k -> rows[k] / 3 == point
                                        && residual.observation().type().sees(Axis.at(rows[k])))
                                .mapToDouble(k -> Math.pow(response.get(k, i), 2))
                                .sum()))
                        .max()
                        .orElseThrow();
                assertThat(residual.detectableEffect()).isCloseTo(shift * residual.detectableError(), within(1e-6));
            }
        }
    }

    @Property(tries = 30, seed = "4")
    void redundancyNumbersSumToTheDegreesOfFreedom(
            @ForAll long seed, @ForAll boolean spatial, @ForAll @IntRange(max = 2) int control) {
        AdjustedNetwork adjusted = mixed(seed, spatial, control(control)).adjust();

        assertThat(adjusted.residuals().stream()
                        .mapToDouble(Residual::redundancy)
                        .sum())
                .isCloseTo(adjusted.statistics().degreesOfFreedom(), within(1e-4));
    }

    @Property(tries = 30, seed = "5")
    void rowOrderNamesAndTheGridsPlacementDoNotMatter(
            @ForAll long seed, @ForAll boolean spatial, @ForAll boolean free) {
        Survey survey = Survey.grid(seed, 4, free ? Role.DATUM : Role.FIXED, spatial, false);
        double turn = survey.random.nextDouble(Angles.TURN);
        UnaryOperator<Position> place = at -> new Position(
                6_500_000 + at.east() * Math.cos(turn) + at.north() * Math.sin(turn),
                5_500_000 - at.east() * Math.sin(turn) + at.north() * Math.cos(turn),
                at.height() + 300);
        UnaryOperator<String> rename = id -> new StringBuilder(id).reverse().toString();
        List<Point> points = new ArrayList<>(survey.points.stream()
                .map(point -> new Point(
                        rename.apply(point.id()),
                        place.apply(point.position()),
                        point.planeRole(),
                        point.heightRole(),
                        point.monitoring()))
                .toList());
        List<Observation> observations = new ArrayList<>(survey.observations.stream()
                .map(reading -> reading.withSight(new Sight(
                        rename.apply(reading.sight().station()),
                        rename.apply(reading.sight().target()),
                        null,
                        "",
                        reading.sight().instrumentHeight(),
                        reading.sight().targetHeight())))
                .toList());
        Collections.shuffle(points, survey.random);
        Collections.shuffle(observations, survey.random);

        PointField plain = survey.adjust().field();
        PointField other = Adjustment.of(
                        new Network(points, observations, List.of(), Reductions.NONE), Survey.SETTINGS, Progress.NONE)
                .field();

        for (int point = 0; point < plain.size(); point++) {
            int twin = other.ids().indexOf(rename.apply(plain.ids().get(point)));
            assertThat(other.position(twin).planeDistance(place.apply(plain.position(point))))
                    .isLessThan(1e-7);
            assertThat(Ellipse.of(other.covariance().block(twin)).semiMajor())
                    .isCloseTo(Ellipse.of(plain.covariance().block(point)).semiMajor(), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void confidenceEllipsesHoldTheTruthAsOftenAsTheySay(boolean aPriori) {
        int surveys = 2000;
        int inside = 0;
        int globalTestsPassed = 0;
        for (int seed = 0; seed < surveys; seed++) {
            Survey survey = new Survey(seed)
                    .fixed("A", 0, 0)
                    .fixed("B", 200, 0)
                    .unknown("P", 60, 150)
                    .polar("A", "B", "P")
                    .polar("B", "A", "P");
            AdjustedNetwork adjusted = survey.adjust(aPriori ? Survey.SETTINGS.withAPriori() : Survey.SETTINGS);
            Position at = adjusted.field().position(2);
            double form = Spectrum.of(adjusted.field().covariance().block(2))
                    .inverseForm(new double[] {at.east() - 60, at.north() - 150, 0}, 2);
            inside += form <= adjusted.variance().critical(2, 0.95) ? 1 : 0;
            globalTestsPassed += adjusted.statistics().passesGlobalTest() ? 1 : 0;
        }
        // Three binomial sigmas.
        assertThat((double) inside / surveys).isCloseTo(0.95, within(0.015));
        assertThat((double) globalTestsPassed / surveys).isCloseTo(0.95, within(0.015));
    }
}
