package org.osnowa.core.approximation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.datum.DatumCodes.OwnGrid;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;

class ApproximationTest {
    private static void assertConstructed(Survey survey, double tolerance) {
        Approximation start = Approximation.completing(survey.network(), 0);

        assertThat(start.guessed()).isEmpty();
        assertThat(survey.largestError(start.coordinates())).isLessThan(tolerance);
    }

    private static Survey control() {
        return new Survey(1)
                .fixed("A", 0, 0)
                .fixed("B", 400, 20)
                .fixed("C", 150, 380)
                .unknown("P", 170, 120)
                .unknown("Q", 260, 170);
    }

    @Test
    void polarPointAndFreeStation() {
        assertConstructed(control().polar("A", "B", "P").polar("Q", "B", "C"), 0.02);
    }

    @Test
    void intersectionAndResection() {
        assertConstructed(control().angle("A", "B", "P").angle("B", "P", "A").directions("Q", "A", "B", "C"), 0.02);
    }

    @Test
    void hansensTwoPointProblem() {
        assertConstructed(control().directions("P", "A", "C", "Q").directions("Q", "A", "C", "P"), 0.05);
    }

    @Test
    void azimuthsAndVectors() {
        assertConstructed(
                control()
                        .each(ObservationType.AZIMUTH, "P", "A", "B")
                        .each(ObservationType.D_EAST, "Q", "P")
                        .each(ObservationType.D_NORTH, "Q", "P"),
                0.02);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void traverseWithOrWithoutOrientation(boolean oriented) {
        var survey = new Survey(2).fixed("T0", 0, 0).fixed("T9", 900, 50).fixed("Tower", -300, 800);
        IntStream.range(1, 9).forEach(i -> survey.unknown("T" + i, 100 * i, 40 * Math.sin(i)));
        IntStream.range(0, 9).forEach(i -> survey.distances("T" + i, "T" + (i + 1)));
        IntStream.range(oriented ? 0 : 1, 9)
                .forEach(i -> survey.angle("T" + i, i == 0 ? "Tower" : "T" + (i - 1), "T" + (i + 1)));

        assertConstructed(survey, 0.05);
    }

    @Test
    void traverseOrientedOnlyFromItsFarEndIsFoundByTrial() {
        Survey survey = control()
                .distances("A", "P")
                .distances("P", "Q")
                .angle("P", "A", "Q")
                .directions("Q", "P", "B", "C");

        assertThat(survey.largestError(survey.adjust())).isLessThan(0.02);
    }

    @Property(tries = 30, seed = "10")
    void gridsOfDistancesAloneOrDirectionsAlone(@ForAll long seed, @ForAll boolean distances) {
        Survey survey = Survey.grid(seed, 6, Role.FIXED, false, false);
        survey.observations.removeIf(observation -> observation.type().isDistance() != distances);

        assertThat(survey.largestError(survey.adjust())).isLessThan(0.02);
    }

    @Test
    void spatialTrilateration() {
        var survey = new Survey(1)
                .fixed("A", 0, 0)
                .fixed("B", 100, 0)
                .fixed("C", 0, 100)
                .point("D", Role.FIXED, true, 90, 90, 50)
                .point("P", Role.NEW, false, 40, 30, 70);

        assertThat(survey.largestError(survey.each(ObservationType.SLOPE_DISTANCE, "P", "A", "B", "C", "D")
                        .adjust()))
                .isLessThan(0.01);
    }

    @Test
    void corridorOfFreeStationsWithControlAtItsEnds() {
        var survey = new Survey(3);
        for (int i = 0; i < 800; i++) {
            int section = i / 2;
            boolean end = i == 0 || i == 799;
            survey.point(
                    "M" + i,
                    end ? Role.FIXED : Role.NEW,
                    end,
                    30.0 * section,
                    200 * Math.sin(section / 40.0) + 8 * (i % 2),
                    i % 3);
        }
        for (int i = 0; i < 398; i++) {
            survey.point("S" + i, Role.NEW, false, 30.0 * i + 20, 200 * Math.sin((i + 0.67) / 40) + 3, 0);
            survey.tacheometry(
                    "S" + i,
                    IntStream.range(2 * i, 2 * i + 6).mapToObj(k -> "M" + k).toArray(String[]::new));
        }
        Collections.shuffle(survey.observations, survey.random);

        assertThat(Approximation.completing(survey.network(), 0).guessed()).isEmpty();
        assertThat(survey.adjust().statistics().sigma0()).isCloseTo(1, within(0.05));
    }

    @Test
    void errorsDoNotPileUpAcrossALargeGrid() {
        assertConstructed(Survey.grid(4, 50, Role.FIXED, false, false), 1);
    }

    @Property(tries = 100, seed = "11")
    void oneBadReadingDoesNotSpoilTheStart(@ForAll long seed) {
        Survey survey = Survey.grid(seed, 5, Role.FIXED, false, false);
        int bad = survey.random.nextInt(survey.observations.size());

        assertConstructed(
                survey.spoil(
                        bad,
                        survey.random.nextDouble(0.3, 3)
                                * (survey.observations.get(bad).type().isDistance() ? 50 : 1)),
                1);
    }

    @Test
    void aNetworkWithNoCoordinatesGetsAGridOfItsOwn() {
        Survey survey = Survey.grid(5, 4, Role.NEW, true, false);
        survey.points.replaceAll(point -> point.at(Position.UNKNOWN));
        AdjustedNetwork adjusted = survey.adjust();

        assertThat(adjusted.field().position(0).planeDistance(adjusted.field().position(15)))
                .isCloseTo(survey.truth.get("P0").planeDistance(survey.truth.get("P15")), within(0.003));
        assertThat(Survey.warnings(adjusted)).contains(new OwnGrid(false));
    }
}
