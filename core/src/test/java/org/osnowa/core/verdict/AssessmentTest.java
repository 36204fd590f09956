package org.osnowa.core.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.cadastre.Parcel;
import org.osnowa.core.cadastre.ParcelArea;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.mistake.MistakeCodes.Blunder;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.verdict.Reason.Kind;
import org.osnowa.core.verdict.VerdictCodes.FarFromGiven;
import org.osnowa.core.verdict.VerdictCodes.OrientationUnchecked;
import org.osnowa.core.verdict.VerdictCodes.Stray;

class AssessmentTest {
    /** A checked grid with fixed corners, and a detail point D that is shot once from P5. */
    private static Survey survey() {
        Survey survey = Survey.grid(3, 4, Role.FIXED, false, true);
        Position station = survey.truth.get("P5");
        return survey.unknown("D", station.east() + 20, station.north() + 30).polar("P5", "D");
    }

    private static Kind kind(Assessment assessment, String id) {
        return assessment.reason(id).orElseThrow().kind();
    }

    @Test
    void aSingleShotIsUncheckedUntilSomethingConfirmsIt() {
        Assessment assessment = survey().adjust().assessment();
        assertThat(assessment.reason("P5")).isEmpty();
        assertThat(kind(assessment, "D")).isEqualTo(Kind.UNSEEN_ERROR);
        assertThat(assessment.confirming(List.of("D")).verdict("D")).isEqualTo(Verdict.PASSED);
        assertThat(assessment.verdict("D")).as("it is immutable").isEqualTo(Verdict.UNCHECKED);
    }

    @Test
    void aPointThatAMistakeMovesHasItsFindingAsTheReason() {
        Survey survey = survey();
        AdjustedNetwork adjusted = survey.spoil(survey.find(ObservationType.DISTANCE, "P5", "P6"), 0.05)
                .adjust();
        Assessment assessment = adjusted.assessment();
        assertThat(assessment.reason("P6"))
                .contains(new Reason(Kind.MISTAKE, Survey.only(Blunder.class, Survey.warnings(adjusted))));
        assertThat(assessment.confirming(List.of("D")).verdict("D"))
                .as("a check removes no doubt")
                .isEqualTo(Verdict.DOUBTFUL);
        assertThat(assessment.withoutDoubts().verdict("D")).isEqualTo(Verdict.UNCHECKED);
    }

    @Test
    void aBadFitWithNoCausePutsEveryComputedPointInDoubt() {
        Survey survey = survey();
        survey.observations.replaceAll(reading -> reading.withSigma(reading.sigma() / 5));
        Assessment assessment = survey.adjust().assessment();
        assertThat(kind(assessment, "P9")).isEqualTo(Kind.UNEXPLAINED_MISFIT);
        assertThat(assessment.reason("P0")).as("control").isEmpty();
    }

    @Test
    void theGravestReasonCountsButAParcelFailsOnlyByItsOwnTolerance() {
        var far = new FarFromGiven(List.of(new Stray(PointIds.of("A"), 1)), 0.01);
        Assessment assessment = Assessment.NONE
                .failing(List.of("A", "B"))
                .withWarnings(List.of(Finding.of(far), Finding.of(new OrientationUnchecked(PointIds.of("C")))));
        assertThat(kind(assessment, "A")).isEqualTo(Kind.OVER_TOLERANCE);
        assertThat(assessment.reason("C")).as("a weakness casts no doubt").isEmpty();

        assertThat(assessment.ofParcel(parcel(1, "B", "C"), 0.005)).isEqualTo(Verdict.PASSED);
        assertThat(assessment.ofParcel(parcel(1, "A", "C"), 0.005)).isEqualTo(Verdict.DOUBTFUL);
        assertThat(assessment.ofParcel(parcel(6, "C"), 0.005)).isEqualTo(Verdict.FAILED);
        assertThat(assessment.ofParcel(parcel(Double.NaN, "C"), 0.005)).isEqualTo(Verdict.DOUBTFUL);
    }

    private static ParcelArea parcel(double sigma, String... corners) {
        return new ParcelArea(new Parcel("1", List.of()), 1000, sigma, List.of(), List.of(corners));
    }
}
