package org.osnowa.core.adjustment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustmentCodes.GrossErrors;
import org.osnowa.core.adjustment.AdjustmentCodes.NoConvergence;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.mistake.MistakeCodes.ControlOff;
import org.osnowa.core.mistake.MistakeCodes.DistanceScale;
import org.osnowa.core.mistake.MistakeCodes.End;
import org.osnowa.core.mistake.MistakeCodes.Mirrored;
import org.osnowa.core.mistake.MistakeCodes.OtherPoint;
import org.osnowa.core.mistake.MistakeCodes.ScaleOff;
import org.osnowa.core.mistake.MistakeCodes.SlipKind;
import org.osnowa.core.mistake.MistakeCodes.UnitOff;
import org.osnowa.core.mistake.MistakeCodes.WrongReading;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Source;
import org.osnowa.core.network.Unit;

class DiagnosisTest {
    private static Survey grid(Role corners) {
        return Survey.grid(7, 4, corners, false, true);
    }

    /** The warnings, or the error if there is no result. */
    private static List<Statement> verdict(Survey survey) {
        try {
            return Survey.warnings(survey.adjust());
        } catch (UnsolvableException unsolvable) {
            return unsolvable.finding().statement() instanceof NoConvergence diverged
                    ? Stream.concat(diverged.causes().stream(), Stream.of(new GrossErrors(diverged.worst())))
                            .toList()
                    : List.of(unsolvable.finding().statement());
        }
    }

    private static List<Statement> suspects(Survey survey) {
        return Survey.suspects(verdict(survey));
    }

    @Property(tries = 10, seed = "6")
    void recognisesSwappedAxes(@ForAll long seed, @ForAll boolean given) {
        Survey survey = Survey.grid(seed, 4, Role.FIXED, false, given);
        survey.points.replaceAll(point -> point.at(swapped(point.position())));

        assertThat(suspects(survey)).containsExactly(new Mirrored());
    }

    @Test
    void recognisesOneSwappedControlPoint() {
        Survey survey = grid(Role.FIXED);
        survey.points.set(
                3, survey.points.get(3).at(swapped(survey.points.get(3).position())));

        ControlOff off = Survey.only(ControlOff.class, suspects(survey));
        assertThat(off.point()).isEqualTo(PointIds.of("P3"));
        assertThat(off.swapped()).isTrue();
    }

    private static Position swapped(Position at) {
        return Position.of(new double[] {at.north(), at.east(), at.height()}, 0);
    }

    @Property(tries = 10, seed = "7")
    void recognisesGonTakenForDegrees(@ForAll long seed, @ForAll boolean spatial) {
        Survey survey = Survey.grid(seed, 4, Role.FIXED, spatial, false);
        survey.observations.replaceAll(reading -> reading.type().isAngular()
                ? new Observation(
                        reading.type(),
                        reading.sight(),
                        Math.toRadians(reading.source().reading()),
                        reading.sigma(),
                        reading.face(),
                        new Source(
                                "observations",
                                Place.Kind.ROW,
                                reading.source().row(),
                                Unit.DEG,
                                reading.source().reading()))
                : reading);

        assertThat(suspects(survey)).containsExactly(new UnitOff(Unit.DEG));
    }

    @Property(tries = 10, seed = "8")
    void recognisesAWrongPointId(@ForAll long seed, @ForAll boolean given) {
        Survey survey = Survey.grid(seed, 4, Role.FIXED, false, given);
        survey.observations.replaceAll(reading -> reading.sight().equals(Sight.between("P5", "P6"))
                ? reading.withSight(Sight.between("P5", "P13"))
                : reading);

        assertThat(suspects(survey)).singleElement().isInstanceOfSatisfying(OtherPoint.class, other -> {
            assertThat(other.booked()).isEqualTo("P13");
            assertThat(other.fitting()).isEqualTo(PointIds.of("P6"));
        });
    }

    @Property(tries = 10, seed = "9")
    void recognisesAWholeSetupUnderAnotherStationsId(@ForAll long seed, @ForAll boolean given) {
        Survey survey = Survey.grid(seed, 4, Role.FIXED, false, given);
        survey.observations.replaceAll(reading -> reading.sight().station().equals("P5")
                ? reading.withSight(
                        Sight.between("P15", reading.sight().target()).inSetup("2"))
                : reading);

        assertThat(suspects(survey)).singleElement().isInstanceOfSatisfying(OtherPoint.class, other -> {
            assertThat(other.end()).isEqualTo(End.STATION);
            assertThat(other.fitting()).isEqualTo(PointIds.of("P5"));
        });
    }

    @Property(tries = 10, seed = "10")
    void findsMistakesOfSeveralKindsInOneSurvey(@ForAll long seed) {
        Survey survey = Survey.grid(seed, 5, Role.FIXED, false, true);
        survey.points.set(
                4,
                survey.points
                        .get(4)
                        .at(new Position(
                                survey.truth.get("P4").east() + 0.08,
                                survey.truth.get("P4").north(),
                                0)));
        survey.observations.replaceAll(reading ->
                reading.type().isDistance() && reading.sight().station().equals("P16")
                        ? reading.withValue(reading.value() + 0.03)
                        : reading);
        survey.spoil(survey.find(ObservationType.DIRECTION, "P12", "P7"), 0.5);

        assertThat(suspects(survey))
                .map(Object::getClass)
                .map(Class::getSimpleName)
                .containsExactlyInAnyOrder("WrongReading", "ControlOff", "ConstantOff");
    }

    @Test
    void recognisesAWrongSign() {
        Survey survey = Survey.grid(3, 4, Role.FIXED, true, true).level("P5", "P6");
        int last = survey.observations.size() - 1;
        survey.spoil(last, -2 * survey.observations.get(last).value());

        assertThat(Survey.only(WrongReading.class, suspects(survey)).slip()).isEqualTo(SlipKind.SIGN);
    }

    @Test
    void recognisesAScaleError() {
        Survey survey = grid(Role.FIXED);
        assertThat(verdict(survey)).noneMatch(DistanceScale.class::isInstance);
        survey.observations.replaceAll(
                reading -> reading.type().isDistance() ? reading.withValue(reading.value() * (1 + 77e-6)) : reading);

        assertThat(Survey.only(ScaleOff.class, suspects(survey)).ratio()).isBetween(75e-6, 79.5e-6);
    }

    @Test
    void distancesThatCannotMeetDoNotConverge() {
        Survey survey = new Survey(1)
                .fixed("A", 0, 0)
                .fixed("B", 100, 0)
                .point("P", Role.NEW, true, 40, 20, 0)
                .distances("P", "A", "B")
                .spoil(0, -30);

        assertThat(Survey.refusal(NoConvergence.class, survey::adjust).subject().rows())
                .isNotEmpty();
    }

    @Test
    void wrongApproximateCoordinatesDoNotLeadToAFalseSolution() {
        Survey survey = new Survey(1)
                .fixed("A", 0, 0)
                .fixed("B", 100, 0)
                .fixed("C", 200, 15)
                .point("P", Role.NEW, true, 90, -80, 0)
                .move("P", 0, 160, 0);

        assertThat(survey.largestError(survey.distances("P", "A", "B", "C").adjust()))
                .isLessThan(0.01);
    }

    @Test
    void whatAllRoundsOfASightShareIsNoMistakeWhileItIsSmall() {
        Survey survey = Survey.grid(2, 3, Role.FIXED, false, true);
        List<Sight> sights =
                survey.observations.stream().map(Observation::sight).distinct().toList();
        for (Sight sight : sights) {
            double centring = 0.5 * Survey.LENGTH_SIGMA * survey.random.nextGaussian();
            IntStream.range(0, 16).forEach(round -> survey.add(ObservationType.DISTANCE, sight, centring));
        }

        assertThat(suspects(survey)).isEmpty();
    }
}
