package org.osnowa.core.adjustment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.Survey;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.determinacy.DeterminacyCodes.AmbiguousPoint;
import org.osnowa.core.determinacy.DeterminacyCodes.CoincidentPoints;
import org.osnowa.core.determinacy.DeterminacyCodes.Disconnected;
import org.osnowa.core.determinacy.DeterminacyCodes.Lack;
import org.osnowa.core.determinacy.DeterminacyCodes.LeftOut;
import org.osnowa.core.determinacy.DeterminacyCodes.Missing;
import org.osnowa.core.determinacy.DeterminacyCodes.SlopesLackHeights;
import org.osnowa.core.determinacy.DeterminacyCodes.Undetermined;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.Tally;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.core.progress.Progress;

/** What cannot be computed is named and left out, and the rest is as if it had never been there. */
class LeftOutTest {
    private static Survey grid(Role corners) {
        return Survey.grid(7, 4, corners, false, true);
    }

    /** The one thing that was left out of a grid, whose own points must be as they are without it. */
    private static <T extends Statement> T leftOut(Class<T> reason, Role corners, Consumer<Survey> extension) {
        Survey survey = grid(corners);
        extension.accept(survey);
        AdjustedNetwork adjusted = survey.adjust();
        PointField plain = grid(corners).adjust().field();
        IntStream.range(0, 16)
                .forEach(point -> assertThat(adjusted.field().position(point).planeDistance(plain.position(point)))
                        .isLessThan(1e-6));
        return Survey.only(
                reason,
                List.of(Survey.only(LeftOut.class, Survey.warnings(adjusted)).reason()));
    }

    @ParameterizedTest
    @CsvSource({"FIXED, true", "FIXED, false", "DATUM, true", "DATUM, false"})
    void aPointThatLacksAnObservation(Role corners, boolean given) {
        assertThat(leftOut(
                                Undetermined.class,
                                corners,
                                survey -> survey.point("X", Role.NEW, given, 900, 900, 0)
                                        .distances("P5", "X"))
                        .lacks())
                .containsExactly(
                        new Lack(PointIds.of("X"), List.of(new Tally(ObservationType.DISTANCE, 1)), Missing.DIRECTION));
        assertThat(leftOut(
                                Undetermined.class,
                                corners,
                                survey -> survey.point("X", Role.NEW, given, 900, 900, 0)
                                        .angle("P5", "P6", "X"))
                        .lacks())
                .containsExactly(
                        new Lack(PointIds.of("X"), List.of(new Tally(ObservationType.ANGLE, 1)), Missing.DISTANCE));
    }

    @Test
    void aBranchThatCanSwing() {
        assertThat(leftOut(
                        Undetermined.class,
                        Role.FIXED,
                        survey -> survey.unknown("X", 500, 100)
                                .unknown("Y", 520, 200)
                                .distances("P7", "X")
                                .polar("X", "P7", "Y")))
                .extracting(Undetermined::points, Undetermined::hinge)
                .containsExactly(PointIds.of("X", "Y"), PointIds.of("P7"));
    }

    @Test
    void islands() {
        assertThat(leftOut(
                        Disconnected.class,
                        Role.DATUM,
                        survey ->
                                survey.unknown("X", 0, 900).unknown("Y", 0, 950).polar("X", "Y")))
                .isEqualTo(new Disconnected(List.of(PointIds.of("X", "Y")), false));
        assertThat(leftOut(
                        Disconnected.class,
                        Role.FIXED,
                        survey -> survey.level("P0", "P1").level("P5", "P6")))
                .isEqualTo(new Disconnected(List.of(PointIds.of("P5", "P6")), true));
    }

    @Test
    void aSightBetweenCoincidentPoints() {
        assertThat(leftOut(
                                CoincidentPoints.class,
                                Role.FIXED,
                                survey -> survey.fixed(
                                                "X",
                                                survey.truth.get("P0").east(),
                                                survey.truth.get("P0").north())
                                        .angle("P0", "P1", "X"))
                        .subject()
                        .marked())
                .containsExactly("P0", "X");
    }

    @Test
    void aPointThatFitsTwoPlaces() {
        assertThat(leftOut(
                                AmbiguousPoint.class,
                                Role.FIXED,
                                survey -> survey.fixed("A", 0, -500)
                                        .fixed("B", 100, -500)
                                        .unknown("P", 40, -430)
                                        .distances("P", "A", "B"))
                        .places())
                .map(place -> Math.round(place.north()))
                .containsExactlyInAnyOrder(-430L, -570L);
    }

    @Property(tries = 20, seed = "13")
    void aResectionOnTheDangerCircleButNotOneBesideIt(@ForAll long seed, @ForAll boolean angles) {
        Function<Double, Consumer<Survey>> resection = radius -> survey -> {
            var random = new Random(seed);
            for (int k = 0; k < 4; k++) {
                double azimuth = 1.5 * k + random.nextDouble();
                double reach = k == 3 ? radius : 100;
                survey.point(
                        "R" + k,
                        k == 3 ? Role.NEW : Role.FIXED,
                        k < 3,
                        700 + reach * Math.sin(azimuth),
                        reach * Math.cos(azimuth),
                        0);
            }
            if (angles) {
                survey.angle("R3", "R0", "R1").angle("R3", "R1", "R2");
            } else {
                survey.directions("R3", "R0", "R1", "R2");
            }
        };
        assertThat(leftOut(Undetermined.class, Role.FIXED, resection.apply(100.0))
                        .lacks())
                .map(Lack::missing)
                .containsExactly(Missing.OFF_THE_CIRCLE);

        Survey beside = grid(Role.FIXED);
        resection.apply(80.0).accept(beside);
        assertThat(beside.largestError(beside.adjust())).isLessThan(0.1);
    }

    @Test
    void slopeDistancesWithoutHeights() {
        assertThat(leftOut(
                                SlopesLackHeights.class,
                                Role.FIXED,
                                survey -> survey.each(ObservationType.SLOPE_DISTANCE, "P5", "P6", "P0"))
                        .readings())
                .hasSize(2);
    }

    @Property(tries = 60, seed = "14")
    void anyMixOfIncompleteShotsLeavesTheCompleteOnes(@ForAll long seed, @ForAll boolean free, @ForAll boolean given) {
        Survey survey = Survey.grid(seed, 3, free ? Role.DATUM : Role.FIXED, true, given);
        Set<String> incomplete = new HashSet<>();
        for (int k = 0; k < 12; k++) {
            String id = "D" + k;
            var sight = new Sight("P" + survey.random.nextInt(9), id, null, "", 1.5, 1.3);
            survey.point(
                    id,
                    Role.NEW,
                    false,
                    survey.random.nextDouble(200),
                    survey.random.nextDouble(200),
                    survey.random.nextDouble(20));
            int taken = 1 + survey.random.nextInt(7);
            if ((taken & 1) > 0) {
                survey.angle(sight.station(), sight.station().equals("P4") ? "P0" : "P4", id);
            }
            if ((taken & 2) > 0) {
                survey.add(ObservationType.ZENITH, sight, 0);
            }
            if ((taken & 4) > 0) {
                survey.add(ObservationType.SLOPE_DISTANCE, sight, 0);
            }
            if (taken < 7) {
                incomplete.add(id);
            }
        }
        AdjustedNetwork adjusted = survey.adjust();

        assertThat(Survey.warnings(adjusted))
                .filteredOn(LeftOut.class::isInstance)
                .flatMap(said -> ((LeftOut) said).points().ids())
                .containsExactlyInAnyOrderElementsOf(incomplete);
        assertThat(adjusted.field().index())
                .hasSize(21 - incomplete.size())
                .allSatisfy((id, point) -> assertThat(
                                adjusted.field().position(point).planeDistance(survey.truth.get(id)))
                        .isLessThan(0.02));
    }

    @Test
    void onlyWhereNothingRemainsIsItARefusal() {
        Survey survey = new Survey(1)
                .fixed("A", 0, 0)
                .fixed("B", 100, 0)
                .unknown("P", 40, 70)
                .directions("A", "B", "P")
                .distances("A", "B");
        assertThat(Survey.refusal(Undetermined.class, survey::adjust).points()).isEqualTo(PointIds.of("P"));
    }

    @Test
    void aPlanIsRefusedWhole() {
        Network plan = grid(Role.FIXED)
                .point("X", Role.NEW, true, 900, 900, 0)
                .distances("P5", "X")
                .network();
        assertThat(Survey.refusal(Undetermined.class, () -> Adjustment.predict(plan, Survey.SETTINGS, Progress.NONE))
                        .points())
                .isEqualTo(PointIds.of("X"));
    }
}
