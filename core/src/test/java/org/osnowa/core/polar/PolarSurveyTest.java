package org.osnowa.core.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.cadastre.Areas;
import org.osnowa.core.cadastre.Parcel;
import org.osnowa.core.cadastre.ParcelArea;
import org.osnowa.core.datum.ListedCovariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.mistake.MistakeCodes.ControlOff;
import org.osnowa.core.mistake.MistakeCodes.WrongReading;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Source;
import org.osnowa.core.network.Unit;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.verdict.Verdict;

class PolarSurveyTest {
    private static final AdjustmentSettings SETTINGS = Survey.SETTINGS.withAPriori();
    private static final double[] SIGMAS = {0.010, 0.014, 0.008, 0.020, 0.006, 0.012};

    /** Station S, backsight B, and a quadrilateral of detail points, from angles or from a direction set. */
    private static Survey survey(long seed, boolean angles) {
        var survey = new Survey(seed)
                .noise(0)
                .point("S", Role.FIXED, true, 0, 0, 50)
                .point("B", Role.FIXED, true, -30, 90, 55);
        double[][] corners = {{20, 10}, {80, 15}, {75, 70}, {25, 60}};
        for (int k = 0; k < 4; k++) {
            survey.point("D" + k, Role.NEW, false, corners[k][0], corners[k][1], survey.random.nextDouble(40, 70));
        }
        survey.directions("S", angles ? new String[0] : new String[] {"B", "D0", "D1", "D2", "D3"});
        for (int k = 0; k < 4; k++) {
            var sight = new Sight("S", "D" + k, null, "", 1.5, 2);
            survey.add(ObservationType.SLOPE_DISTANCE, sight, 0).add(ObservationType.ZENITH, sight, 0);
            if (angles) {
                survey.angle("S", "B", "D" + k);
            }
        }
        return survey;
    }

    private static DMatrixRMaj controlCovariance(ControlModel model) {
        var covariance = new DMatrixRMaj(6, 6);
        for (int i = 0; i < 6; i++) {
            covariance.set(
                    i,
                    i,
                    model == ControlModel.ERRORLESS ? 0 : model == ControlModel.UNIFORM ? 1e-4 : SIGMAS[i] * SIGMAS[i]);
            for (int j = 0; j < 6 && model == ControlModel.FULL; j++) {
                covariance.set(i, j, SIGMAS[i] * SIGMAS[j] * Math.pow(0.7, Math.abs(i - j)));
            }
        }
        return covariance;
    }

    private static PolarSurvey compute(Survey survey, ControlModel model, DMatrixRMaj full) {
        var covariance = new ListedCovariance();
        var listed = new BitSet();
        listed.set(0, full.numRows);
        IntStream.range(0, full.getNumElements())
                .forEach(i -> covariance.set(i / full.numRows, i % full.numRows, full.get(i)));
        double[] sigmas = new double[3 * survey.points.size()];
        Arrays.fill(sigmas, Double.NaN);
        var sources = Collections.nCopies(survey.points.size(), new Source("points", Place.Kind.ROW, 1, Unit.M, 0));
        return PolarSurvey.of(
                survey.network(),
                new ControlAccuracy(
                        sigmas, covariance, listed, model == ControlModel.UNIFORM ? 0.01 : Double.NaN, sources),
                model,
                SETTINGS,
                Progress.NONE);
    }

    /** Preweda's formulas. The values are the six control coordinates and then the readings; the result is the four points. */
    private static double[] polarPoints(Survey survey, double[] values) {
        ToDoubleBiFunction<ObservationType, String> reading =
                (type, target) -> values[6 + survey.find(type, "S", target)];
        boolean angles = survey.observations.stream().anyMatch(any -> any.type() == ObservationType.ANGLE);
        double[] points = new double[12];
        for (int k = 0; k < 4; k++) {
            double azimuth = Math.atan2(values[3] - values[0], values[4] - values[1])
                    + (angles
                            ? reading.applyAsDouble(ObservationType.ANGLE, "D" + k)
                            : reading.applyAsDouble(ObservationType.DIRECTION, "D" + k)
                                    - reading.applyAsDouble(ObservationType.DIRECTION, "B"));
            double slope = reading.applyAsDouble(ObservationType.SLOPE_DISTANCE, "D" + k);
            double zenith = reading.applyAsDouble(ObservationType.ZENITH, "D" + k);
            points[3 * k] = values[0] + slope * Math.sin(zenith) * Math.sin(azimuth);
            points[3 * k + 1] = values[1] + slope * Math.sin(zenith) * Math.cos(azimuth);
            points[3 * k + 2] = values[2] + 1.5 + slope * Math.cos(zenith) - 2;
        }
        return points;
    }

    private static double[] values(Survey survey) {
        return DoubleStream.concat(
                        Arrays.stream(survey.network().givenCoordinates(), 0, 6),
                        survey.observations.stream().mapToDouble(Observation::value))
                .toArray();
    }

    private static DMatrixRMaj numerically(Survey survey, DMatrixRMaj control) {
        double[] values = values(survey);
        var covariance = new DMatrixRMaj(values.length, values.length);
        CommonOps_DDRM.insert(control, covariance, 0, 0);
        var jacobian = new DMatrixRMaj(12, values.length);
        for (int j = 0; j < values.length; j++) {
            double[] ahead = values.clone();
            double[] behind = values.clone();
            ahead[j] += 1e-5;
            behind[j] -= 1e-5;
            for (int i = 0; i < 12; i++) {
                jacobian.set(i, j, (polarPoints(survey, ahead)[i] - polarPoints(survey, behind)[i]) / 2e-5);
            }
            if (j >= 6) {
                covariance.set(j, j, Math.pow(survey.observations.get(j - 6).sigma(), 2));
            }
        }
        return Matrices.propagate(jacobian, covariance);
    }

    private static ParcelArea area(PolarSurvey polar) {
        PointField field = polar.adjusted().field();
        List<Position> ring =
                IntStream.of(2, 3, 4, 5, 2).mapToObj(field::position).toList();
        return new Areas(field, Collections.nCopies(field.size(), Position.UNKNOWN), 0.1)
                .of(new Parcel("1", List.of(List.of(ring))));
    }

    @Property(tries = 16, seed = "16")
    void equalsNumericalPropagationUnderEveryModel(
            @ForAll long seed, @ForAll ControlModel model, @ForAll boolean angles) {
        Survey survey = survey(seed, angles);
        PolarSurvey polar = compute(survey, model, controlCovariance(ControlModel.FULL));

        assertThat(Arrays.copyOfRange(polar.adjusted().field().coordinates(), 6, 18))
                .containsExactly(polarPoints(survey, values(survey)), within(1e-7));
        assertThat(polar.adjusted().field().covariance().block(2, 3, 4, 5).data)
                .containsExactly(numerically(survey, controlCovariance(model)).data, within(1e-10));
        assertThat(polar.measurement().covariance().block(2, 3, 4, 5).data)
                .containsExactly(numerically(survey, new DMatrixRMaj(6, 6)).data, within(1e-10));
    }

    @Test
    void pointsAndAreaScatterAsPredicted() {
        Survey survey = survey(1, false);
        PolarSurvey polar = compute(survey, ControlModel.DIAGONAL, controlCovariance(ControlModel.DIAGONAL));
        int trials = 20_000;
        double pointSquares = 0;
        double areaSquares = 0;
        double[] exact = values(survey);
        for (int trial = 0; trial < trials; trial++) {
            double[] values = exact.clone();
            Arrays.setAll(
                    values,
                    j -> values[j]
                            + survey.random.nextGaussian()
                                    * (j < 6
                                            ? SIGMAS[j]
                                            : survey.observations.get(j - 6).sigma()));
            double[] at = polarPoints(survey, values);
            pointSquares += Math.pow(at[6] - 75, 2);
            areaSquares +=
                    Math.pow(((at[6] - at[0]) * (at[10] - at[4]) - (at[9] - at[3]) * (at[7] - at[1])) / 2 - 2887.5, 2);
        }

        assertThat(Math.sqrt(polar.adjusted().field().covariance().block(4).get(0, 0)))
                .isCloseTo(Math.sqrt(pointSquares / trials), withinPercentage(2));
        assertThat(area(polar).area()).isCloseTo(2887.5, within(1e-6));
        assertThat(area(polar).sigma()).isCloseTo(Math.sqrt(areaSquares / trials), withinPercentage(2));
    }

    @Test
    void aCommonShiftOfTheControlLeavesAnAreasSigmaUnchanged() {
        var shift = new DMatrixRMaj(6, 6);
        IntStream.range(0, 36).filter(i -> i / 6 % 3 == i % 3).forEach(i -> shift.set(i, 0.04));
        PolarSurvey shifted = compute(survey(1, true), ControlModel.FULL, shift);

        assertThat(shifted.adjusted().field().covariance().block(2).get(0, 0)).isGreaterThan(0.04);
        assertThat(area(shifted).sigma())
                .isCloseTo(
                        area(compute(survey(1, true), ControlModel.ERRORLESS, shift))
                                .sigma(),
                        withinPercentage(0.01));
    }

    @Test
    void aControlNetworkInTheFileGivesItsCovariance() {
        Survey survey = Survey.grid(1, 3, Role.FIXED, false, false);
        DMatrixRMaj network = survey.adjust(SETTINGS).field().covariance().block(4, 5);
        survey.unknown("D", 130, 140).angle("P4", "P5", "D").distances("P4", "D");
        var alone = new Survey(1);
        Stream.of("P4", "P5")
                .forEach(id -> alone.fixed(
                        id, survey.truth.get(id).east(), survey.truth.get(id).north()));
        alone.unknown("D", 130, 140).angle("P4", "P5", "D").distances("P4", "D");

        for (ControlModel model : List.of(ControlModel.FULL, ControlModel.DIAGONAL, ControlModel.ERRORLESS)) {
            assertThat(compute(survey, model, new DMatrixRMaj(0, 0))
                            .adjusted()
                            .field()
                            .covariance()
                            .block(9)
                            .data)
                    .containsExactly(
                            compute(alone, model, network)
                                    .adjusted()
                                    .field()
                                    .covariance()
                                    .block(2)
                                    .data,
                            within(1e-9));
        }
    }

    @Test
    void aSecondShotAndASecondBacksightImproveAPoint() {
        DMatrixRMaj control = controlCovariance(ControlModel.DIAGONAL);
        ToDoubleFunction<Survey> error = survey -> Ellipse.of(compute(survey, ControlModel.UNIFORM, control)
                        .adjusted()
                        .field()
                        .covariance()
                        .block(4))
                .semiMajor();
        Survey twoBacksights = survey(1, true).fixed("C", 200, 100).angle("S", "C", "D2");

        assertThat(error.applyAsDouble(survey(1, true).polar("B", "S", "D2")))
                .isLessThan(error.applyAsDouble(survey(1, true)));
        assertThat(error.applyAsDouble(twoBacksights)).isLessThan(0.7 * error.applyAsDouble(survey(1, true)));
    }

    @Test
    void aCheckDistanceExposesTheWrongBacksight() {
        Survey survey = survey(1, true).distances("S", "B");

        AdjustedNetwork adjusted = compute(
                        survey.spoil(survey.observations.size() - 1, 2),
                        ControlModel.DIAGONAL,
                        controlCovariance(ControlModel.FULL))
                .adjusted();

        List<Statement> suspects = Survey.suspects(Survey.warnings(adjusted));
        WrongReading check = Survey.only(WrongReading.class, suspects);
        assertThat(check.subject().points()).containsExactly("S", "B");
        assertThat(check.error().value()).isCloseTo(2, within(1e-3));
        assertThat(suspects)
                .filteredOn(ControlOff.class::isInstance)
                .map(suspect -> ((ControlOff) suspect).point())
                .containsExactlyInAnyOrder(PointIds.of("S"), PointIds.of("B"));
        assertThat(adjusted.assessment().verdict("D2")).isEqualTo(Verdict.DOUBTFUL);
    }

    @Test
    void holesAndPartsCountWhicheverWayTheyRunAndStrayVerticesAreNamed() {
        double[] plane = {0, 0, 10, 0, 10, 10, 0, 10, 2, 2, 4, 2, 4, 4, 20, 0, 26, 0, 20, 3};
        var covariance = new ListedCovariance();
        double[] coordinates = IntStream.range(0, 30)
                .mapToDouble(i -> i % 3 == 2 ? Double.NaN : plane[i - i / 3])
                .toArray();
        IntStream.range(0, 30).filter(i -> i % 3 != 2).forEach(i -> covariance.set(i, i, 1e-4));
        var field =
                new PointField(IntStream.range(0, 10).mapToObj(String::valueOf).toList(), coordinates, covariance);
        Function<IntStream, List<Position>> ring = points -> points.mapToObj(field::position)
                .map(at -> new Position(at.east() + 0.03, at.north(), 0))
                .toList();
        var areas = new Areas(field, Collections.nCopies(10, Position.UNKNOWN), 0.1);

        ParcelArea area = areas.of(new Parcel(
                "1",
                List.of(
                        List.of(ring.apply(IntStream.of(0, 1, 2, 3, 0)), ring.apply(IntStream.of(4, 5, 6, 4))),
                        List.of(ring.apply(IntStream.of(7, 9, 8, 7))))));
        assertThat(area.area()).isCloseTo(100 - 2 + 9, within(1e-9));
        // Each vertex adds a quarter of its neighbours' squared distance.
        assertThat(area.sigma()).isCloseTo(0.01 * Math.sqrt((4 * 200 + 16 + 90) / 4.0), within(1e-9));

        var stray = new Position(5, 20, 0);
        ParcelArea open = areas.of(new Parcel(
                "2", List.of(List.of(List.of(field.position(0), field.position(1), stray, field.position(0))))));
        assertThat(open.unmatched()).containsExactly(stray);
        assertThat(open.sigma()).isNaN();
    }
}
