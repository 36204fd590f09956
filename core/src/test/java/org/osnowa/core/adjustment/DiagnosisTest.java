package org.osnowa.core.adjustment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.Survey;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Source;
import org.osnowa.core.network.Unit;
import org.osnowa.core.network.UnsolvableException;

class DiagnosisTest {
    private static Survey grid(Role corners) {
        return Survey.grid(7, 4, corners, false, true);
    }

    /** The warnings, or the error if there is no result. */
    private static String verdict(Survey survey) {
        try {
            return Survey.warnings(survey.adjust());
        } catch (UnsolvableException unsolvable) {
            return unsolvable.getMessage();
        }
    }

    @ParameterizedTest
    @CsvSource({"FIXED, true", "FIXED, false", "DATUM, true", "DATUM, false"})
    void namesThePointThatLacksAnObservation(Role corners, boolean given) {
        Survey ranged = grid(corners).point("X", Role.NEW, given, 900, 900, 0).distances("P5", "X");
        assertThatThrownBy(ranged::adjust)
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContainingAll("point X undetermined", "X has 1 distance: add a direction");

        Survey sighted = grid(corners).point("X", Role.NEW, given, 900, 900, 0).angle("P5", "P6", "X");
        assertThatThrownBy(sighted::adjust)
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContainingAll("point X undetermined", "add a distance");
    }

    @Test
    void namesABranchThatCanSwing() {
        Survey survey = grid(Role.FIXED)
                .unknown("X", 500, 100)
                .unknown("Y", 520, 200)
                .distances("P7", "X")
                .polar("X", "P7", "Y");

        assertThatThrownBy(survey::adjust).hasMessageContainingAll("points X, Y undetermined", "hang on P7");
    }

    @Test
    void namesAResectionOnTheDangerCircle() {
        Survey survey = new Survey(1)
                .noise(0)
                .fixed("A", 100, 0)
                .fixed("B", 0, 100)
                .fixed("C", -100, 0)
                .unknown("P", 0, -100)
                .directions("P", "A", "B", "C");

        assertThatThrownBy(survey::adjust)
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContaining("point P undetermined");
    }

    @Test
    void namesDisconnectedAndCoincidentPoints() {
        assertThatThrownBy(grid(Role.DATUM)
                        .unknown("X", 0, 900)
                        .unknown("Y", 0, 950)
                        .polar("X", "Y")::adjust)
                .hasMessageContaining("X, Y are disconnected");
        assertThatThrownBy(grid(Role.FIXED).level("P0", "P1").level("P5", "P6")::adjust)
                .hasMessageContainingAll("P5, P6 are disconnected", "height difference");

        Survey twins = grid(Role.FIXED);
        twins.fixed("X", twins.truth.get("P0").east(), twins.truth.get("P0").north())
                .angle("P0", "P1", "X");
        assertThatThrownBy(twins::adjust).hasMessageContaining("P0 and X are coincident");
    }

    @Test
    void twoDistancesAloneAreAmbiguous() {
        Survey survey = new Survey(1)
                .noise(0)
                .fixed("A", 0, 0)
                .fixed("B", 100, 0)
                .unknown("P", 40, 70)
                .distances("P", "A", "B");

        assertThatThrownBy(survey::adjust)
                .hasMessageContainingAll("P is ambiguous", "north 70.00", "north -70.00", "approximate coordinates");
    }

    @Property(tries = 10, seed = "6")
    void recognisesSwappedAxes(@ForAll long seed, @ForAll boolean given) {
        Survey survey = Survey.grid(seed, 4, Role.FIXED, false, given);
        survey.points.replaceAll(point -> point.at(swapped(point.position())));

        assertThat(verdict(survey)).contains("East and north are probably swapped");
    }

    @Test
    void recognisesOneSwappedControlPoint() {
        Survey survey = grid(Role.FIXED);
        survey.points.set(
                3, survey.points.get(3).at(swapped(survey.points.get(3).position())));

        assertThat(verdict(survey)).contains("control point P3 are probably swapped");
    }

    private static Position swapped(Position at) {
        return Position.of(new double[] {at.north(), at.east(), at.height()}, 0);
    }

    @Property(tries = 10, seed = "7")
    void recognisesGonTakenForDegrees(@ForAll long seed, @ForAll boolean spatial) {
        Survey survey = Survey.grid(seed, 4, Role.FIXED, spatial, false);
        survey.observations.replaceAll(own -> own.type().isAngular()
                ? new Observation(
                        own.type(),
                        own.sight(),
                        Math.toRadians(own.source().reading()),
                        own.sigma(),
                        own.face(),
                        new Source(
                                "observations",
                                "row",
                                own.source().row(),
                                Unit.DEG,
                                own.source().reading()))
                : own);

        assertThat(verdict(survey)).contains("probably in gon but marked as degrees");
    }

    @Property(tries = 10, seed = "8")
    void recognisesAWrongPointId(@ForAll long seed, @ForAll boolean given) {
        Survey survey = Survey.grid(seed, 4, Role.FIXED, false, given);
        survey.observations.replaceAll(
                own -> own.sight().equals(Sight.between("P5", "P6")) ? own.withSight(Sight.between("P5", "P13")) : own);

        assertThat(verdict(survey)).contains("from P5 to P13", "wrong point id, since it fits target P6");
    }

    @Test
    void recognisesAWrongSign() {
        Survey survey = Survey.grid(3, 4, Role.FIXED, true, true).level("P5", "P6");
        int last = survey.observations.size() - 1;
        survey.spoil(last, -2 * survey.observations.get(last).value());

        assertThat(verdict(survey)).contains("wrong sign");
    }

    @Test
    void recognisesAScaleError() {
        Survey survey = grid(Role.FIXED);
        assertThat(verdict(survey)).doesNotContain("scale");
        survey.observations.replaceAll(own -> own.type().isDistance() ? own.withValue(own.value() * (1 + 77e-6)) : own);

        assertThat(verdict(survey))
                .containsPattern("scale error: the distances are 7[5-9] ppm too long")
                .contains("--distances");
    }

    @Test
    void distancesThatCannotMeetDoNotConverge() {
        Survey survey = new Survey(1)
                .fixed("A", 0, 0)
                .fixed("B", 100, 0)
                .point("P", Role.NEW, true, 40, 20, 0)
                .distances("P", "A", "B")
                .spoil(0, -30);

        assertThatThrownBy(survey::adjust)
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContainingAll("does not converge", "observations row");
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
}
