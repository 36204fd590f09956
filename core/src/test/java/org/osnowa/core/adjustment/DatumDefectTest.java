package org.osnowa.core.adjustment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Survey;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.datum.DatumCodes.ControlInsufficient;
import org.osnowa.core.datum.DatumCodes.DatumTooFew;
import org.osnowa.core.datum.DatumCodes.SingleControlPoint;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;

class DatumDefectTest {
    private static final String[] IDS = {"A", "B", "C", "D", "E"};

    private static Survey complete(Role first, Role others, ObservationType... types) {
        var survey = new Survey(1);
        for (int i = 0; i < IDS.length; i++) {
            survey.point(
                    IDS[i],
                    i == 0 ? first : others,
                    true,
                    100 * Math.sin(i * 1.3),
                    100 * Math.cos(i * 1.3),
                    i * i * 37 % 60);
        }
        for (String station : IDS) {
            for (ObservationType type : types) {
                survey.each(
                        type,
                        station,
                        Arrays.stream(IDS).filter(id -> !id.equals(station)).toArray(String[]::new));
            }
        }
        return survey;
    }

    @ParameterizedTest
    @CsvSource({
        "HEIGHT_DIFFERENCE, 1, 0",
        "DISTANCE, 3, 1",
        "DIRECTION, 4, 2",
        "DIRECTION DISTANCE, 3, 1",
        "AZIMUTH, 3, 1",
        "AZIMUTH DISTANCE, 2, 0",
        "DIRECTION DISTANCE HEIGHT_DIFFERENCE, 4, 1",
        "DIRECTION ZENITH, 5, 2",
        "DIRECTION ZENITH SLOPE_DISTANCE, 4, 1",
        "SLOPE_DISTANCE, 6, 3",
        "D_EAST D_NORTH D_HEIGHT, 3, 0"
    })
    void defectFollowsFromObservationsAndControl(String types, int free, int withOneFixed) {
        ObservationType[] kinds = Pattern.compile(" ")
                .splitAsStream(types)
                .map(ObservationType::valueOf)
                .toArray(ObservationType[]::new);
        for (Role first : List.of(Role.DATUM, Role.FIXED)) {
            Survey survey = complete(first, Role.DATUM, kinds);
            AdjustedNetwork adjusted = survey.adjust();

            assertThat(adjusted.statistics().defect()).isEqualTo(first == Role.FIXED ? withOneFixed : free);
            assertThat(survey.largestError(adjusted)).isLessThan(0.02);
        }
    }

    @Test
    void oneFixedPointIsNotSilentlyEnough() {
        assertThat(Survey.warnings(
                        complete(Role.FIXED, Role.NEW, ObservationType.DISTANCE).adjust()))
                .contains(new SingleControlPoint(PointIds.of("A"), true));

        Survey hanging = new Survey(1)
                .fixed("A", 0, 0)
                .unknown("P", 50, 50)
                .unknown("Q", 90, 0)
                .polar("A", "P", "Q")
                .polar("P", "A", "Q");
        assertThat(Survey.refusal(ControlInsufficient.class, hanging::adjust).orientation())
                .isTrue();
    }

    @Test
    void oneDatumPointCannotHoldAPlaneNetwork() {
        assertThat(Survey.refusal(DatumTooFew.class, complete(Role.DATUM, Role.NEW, ObservationType.DISTANCE)::adjust))
                .isEqualTo(new DatumTooFew(PointIds.of("A"), 2, false));
    }

    @Test
    void planeAndHeightRolesAreApart() {
        Survey survey = complete(Role.FIXED, Role.NEW, ObservationType.DISTANCE, ObservationType.HEIGHT_DIFFERENCE);
        survey.points.set(0, survey.points.get(0).withRoles(Role.FIXED, Role.NEW));
        survey.points.set(1, survey.points.get(1).withRoles(Role.FIXED, Role.NEW));
        survey.points.set(2, survey.points.get(2).withRoles(Role.NEW, Role.FIXED));
        Covariance covariance = survey.adjust().cofactors().covariance();

        assertThat(covariance.block(0).get(0, 0)).isZero();
        assertThat(covariance.block(0).get(2, 2)).isPositive();
        assertThat(covariance.block(2).get(0, 0)).isPositive();
        assertThat(covariance.block(2).get(2, 2)).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void slopeDistancesWithoutAnyKnownHeightStillGiveThePlane(boolean otherStationHasHeight) {
        var survey = new Survey(2)
                .fixed("A", 0, 0)
                .fixed("B", 300, 0)
                .point("P", Role.NEW, false, 20, 80, 9)
                .point("Q", Role.NEW, false, 280, 60, -7);
        survey.tacheometry("A", "P").observations.remove(0);
        survey.tacheometry("B", "Q").observations.remove(2);
        survey.directions("A", "B", "P").directions("B", "A", "Q");
        survey.points.replaceAll(point -> point.planeRole() == Role.NEW
                        || (otherStationHasHeight && point.id().equals("A"))
                ? point
                : point.at(new Position(point.position().east(), 0, Double.NaN)).withRoles(Role.FIXED, Role.NEW));
        PointField field = survey.adjust().field();

        assertThat(field.position(3).planeDistance(survey.truth.get("Q"))).isLessThan(0.005);
        assertThat(field.position(3).hasHeight()).isFalse();
        assertThat(field.position(2).hasHeight()).isTrue();
    }
}
