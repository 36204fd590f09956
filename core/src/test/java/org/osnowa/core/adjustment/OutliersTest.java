package org.osnowa.core.adjustment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustmentCodes.Excluded;
import org.osnowa.core.fit.VarianceComponent;
import org.osnowa.core.mistake.MistakeCodes.Blunder;
import org.osnowa.core.mistake.MistakeCodes.Remedy;
import org.osnowa.core.mistake.MistakeCodes.WrongReading;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Role;

class OutliersTest {
    private static List<Integer> where(AdjustedNetwork adjusted, Predicate<Residual> chosen) {
        return adjusted.residuals().stream().filter(chosen).map(Residual::index).toList();
    }

    @Test
    void aBlunderIsFlaggedAndItsNeighboursAreNot() {
        Survey survey = Survey.grid(1, 4, Role.FIXED, false, true);
        int bad = survey.find(ObservationType.DISTANCE, "P5", "P6");
        AdjustedNetwork adjusted = survey.spoil(bad, 0.1).adjust();

        assertThat(where(adjusted, residual -> Math.abs(residual.normalised()) > 5))
                .hasSizeGreaterThan(3);
        assertThat(where(adjusted, Residual::outlier)).containsExactly(bad);
        assertThat(Survey.only(WrongReading.class, Survey.suspects(Survey.warnings(adjusted)))
                        .reading())
                .isEqualTo(survey.observations.get(bad).reading());
    }

    @Test
    void sigmasThatAreAllTooSmallMakeNoOutliers() {
        Survey survey = Survey.grid(1, 4, Role.FIXED, false, true);
        survey.observations.replaceAll(reading -> reading.withSigma(reading.sigma() / 4));
        AdjustedNetwork adjusted = survey.adjust();

        assertThat(adjusted.statistics().passesGlobalTest()).isFalse();
        assertThat(where(adjusted, Residual::outlier)).isEmpty();
    }

    @Property(tries = 40, seed = "9")
    void snoopingAndTheRobustEstimatorLeaveOutBlundersOfAnySize(
            @ForAll long seed,
            @ForAll boolean robust,
            @ForAll boolean given,
            @ForAll @IntRange(min = 1, max = 5) int digits) {
        Survey survey = Survey.grid(seed, 4, Role.FIXED, false, given);
        int[] bad = survey.random
                .ints(0, survey.observations.size())
                .distinct()
                .limit(3)
                .toArray();
        for (int index : bad) {
            survey.spoil(
                    index,
                    2 * Math.pow(10, digits) * survey.observations.get(index).sigma());
        }
        AdjustedNetwork adjusted = survey.adjust(Survey.settings(
                robust ? AdjustmentSettings.Outliers.ROBUST : AdjustmentSettings.Outliers.SNOOP, false));

        List<Integer> leftOut = where(adjusted, residual -> residual.weightFactor() == 0);
        assertThat(leftOut).containsAll(Arrays.stream(bad).boxed().toList()).hasSizeLessThanOrEqualTo(4);
        assertThat(Survey.warnings(adjusted))
                .filteredOn(said -> said instanceof Excluded
                        || (said instanceof Blunder blunder && blunder.found().remedy() == Remedy.LEFT_OUT))
                .flatMap(said -> said.subject().rows())
                .map(row -> (int) row.number() - 1)
                .containsExactlyInAnyOrderElementsOf(leftOut);
        assertThat(survey.largestError(adjusted)).isLessThan(0.003);
        assertThat(adjusted.statistics().observations()).isEqualTo(survey.observations.size() - leftOut.size());
    }

    @Test
    void snoopingDoesNotGuessBetweenObservationsThatItCannotTellApart() {
        Survey loop = new Survey(1)
                .fixed("A", 0, 0)
                .unknown("B", 1, 0)
                .unknown("C", 2, 0)
                .level("A", "B")
                .level("B", "C")
                .level("C", "A")
                .spoil(1, 0.02);
        AdjustedNetwork adjusted = loop.adjust(Survey.settings(AdjustmentSettings.Outliers.SNOOP, false));

        assertThat(where(adjusted, residual -> residual.outlier() && residual.weightFactor() == 1))
                .containsExactly(0, 1, 2);
        assertThat(Survey.only(Blunder.class, Survey.warnings(adjusted)).certain())
                .isFalse();
    }

    @Test
    void theDetectableErrorIsFoundFourTimesInFive() {
        int found = 0;
        for (int seed = 0; seed < 400; seed++) {
            Survey survey = Survey.grid(seed, 2, Role.DATUM, false, true);
            double detectable = survey.adjust().residuals().get(4).detectableError();
            found += Math.abs(survey.spoil(4, detectable)
                                    .adjust()
                                    .residuals()
                                    .get(4)
                                    .normalised())
                            > 3.2905
                    ? 1
                    : 0;
        }
        assertThat(found / 400.0).isCloseTo(0.8, within(0.06));
    }

    @Test
    void varianceComponentsFindTheRealSigmas() {
        Survey survey = Survey.grid(5, 12, Role.FIXED, false, true);
        survey.observations.replaceAll(
                reading -> reading.withSigma(reading.sigma() * (reading.type().isDistance() ? 3 : 0.5)));
        AdjustedNetwork adjusted = survey.each(ObservationType.AZIMUTH, "P0", "P1")
                .adjust(Survey.settings(AdjustmentSettings.Outliers.FLAG, true));

        assertThat(adjusted.components())
                .extracting(VarianceComponent::estimated)
                .containsExactly(true, false, true);
        assertThat(adjusted.components().get(0).sigmaFactor()).isCloseTo(2, withinPercentage(8));
        assertThat(adjusted.components().get(2).sigmaFactor()).isCloseTo(1 / 3.0, withinPercentage(8));
    }
}
