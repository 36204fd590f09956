package org.osnowa.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Unit;
import org.osnowa.core.progress.Progress;

class AngleRequirementTest {
    private static final AdjustmentSettings SETTINGS = Survey.SETTINGS.with(new Instrument(1e-5, 1e-5, 0.005, 0, 0, 0));

    @ParameterizedTest
    @CsvSource({
        "U0, false, 82.25, 27.79, 15.38", "U1, false, 95.06, 33.81, 18.15", "U2, false, 95.07, 33.36, 17.78",
        "U0, true, 111.92, 44.45, 26.41", "U1, true, 113.88, 42.63, 23.71", "U2, true, 113.16, 38.13, 19.63"
    })
    void templatesGiveTheCheckedValues(Template template, boolean oriented, double three, double six, double nine) {
        assertThat(IntStream.of(3, 6, 9)
                        .mapToDouble(sides -> AngleRequirement.of(
                                                template.plan(sides, 100, oriented, "plan"),
                                                0.03,
                                                SETTINGS,
                                                Progress.NONE)
                                        .sigma()
                                / Unit.DEG.fineSize())
                        .toArray())
                .containsExactly(new double[] {three, six, nine}, within(0.006));
    }

    @ParameterizedTest
    @CsvSource({"U0, 5, 2", "U1, 16, 3", "U2, 27, 4", "U3, 43, 6"})
    void templatesHaveThePapersNumbersOfPoints(Template template, int newPoints, int control) {
        List<Point> points = template.plan(6, 100, false, "plan").points();

        assertThat(points)
                .hasSize(newPoints + control)
                .filteredOn(point -> point.planeRole() == Role.FIXED)
                .hasSize(control);
    }

    @Test
    void saysWhenNoSigmaOrAnySigmaWillDo() {
        assertThat(AngleRequirement.of(Template.U0.plan(9, 100, false, "plan"), 0.005, SETTINGS, Progress.NONE)
                        .sigma())
                .isNaN();
        assertThat(AngleRequirement.of(
                                Survey.grid(1, 3, Role.FIXED, false, true).network(), 0.03, SETTINGS, Progress.NONE)
                        .sigma())
                .isInfinite();
    }

    @Property(tries = 10, seed = "17")
    void aPlanPredictsWhatItsSurveyGives(@ForAll long seed, @ForAll boolean spatial) {
        Survey survey = Survey.grid(seed, 3, Role.FIXED, spatial, true);
        AdjustedNetwork measured = survey.adjust(SETTINGS.withAPriori());
        survey.observations.replaceAll(observation -> observation.withValue(Double.NaN));
        AdjustedNetwork planned = Adjustment.predict(survey.network(), SETTINGS, Progress.NONE);

        assertThat(planned.field().covariance().block(1, 4).data)
                .containsExactly(measured.field().covariance().block(1, 4).data, within(1e-10));
        assertThat(planned.residuals().get(7).detectableError())
                .isCloseTo(measured.residuals().get(7).detectableError(), withinPercentage(0.01));
    }
}
