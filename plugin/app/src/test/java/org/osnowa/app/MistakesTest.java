package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.app.cli.Run;
import org.osnowa.core.fieldbook.FieldBookCodes.FaceAssumed;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.mistake.MistakeCodes.Blunder;
import org.osnowa.core.mistake.MistakeCodes.CircleTurned;
import org.osnowa.core.mistake.MistakeCodes.ConstantOff;
import org.osnowa.core.mistake.MistakeCodes.ControlOff;
import org.osnowa.core.mistake.MistakeCodes.ControlPoint;
import org.osnowa.core.mistake.MistakeCodes.HeightOff;
import org.osnowa.core.mistake.MistakeCodes.InstrumentHeight;
import org.osnowa.core.mistake.MistakeCodes.OtherPoint;
import org.osnowa.core.mistake.MistakeCodes.Standing;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.AnalysisCodes.RunVerdict;

/** Each survey has one usual mistake, which is named for what it is. */
class MistakesTest {
    @TempDir
    Path folder;

    @Test
    void aControlPointIsNotAScale() throws IOException {
        var trouble = Trouble.named("control-10cm", folder);

        Run run = trouble.run("adjust");

        ControlOff off = run.suspect(ControlOff.class);
        assertThat(off.point()).isEqualTo(PointIds.of("C3"));
        assertThat(new double[] {off.east(), off.north()}).containsExactly(new double[] {0.1, 0}, within(0.005));
        assertThat(run.said(ControlPoint.class).certain()).isTrue();
        assertThat(run.warnings()).containsExactly("control_point", "points_in_doubt", "fit_failed");
        assertThat(trouble.column("SELECT verdict FROM adjusted_points WHERE id = 'C3'"))
                .containsExactly("doubtful");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flag", "snoop", "robust"})
    void aPrismConstantIsNamedWithItsStationsAndCostsNoReading(String outliers) throws IOException {
        var trouble = Trouble.named("prism-constant", folder);

        Run run = trouble.run("adjust", "--outliers", outliers);

        ConstantOff off = run.suspect(ConstantOff.class);
        assertThat(off.stations().ids()).containsExactlyInAnyOrder("A2", "B1", "B2");
        assertThat(off.error()).isCloseTo(0.03, within(0.002));
        assertThat(run.warnings()).containsExactly("distance_constant", "points_in_doubt", "fit_failed");
        assertThat(trouble.number("SELECT min(weight_factor) FROM residuals")).isPositive();
    }

    @Test
    void aTraverseThatCannotTellSaysOnlyThat() throws IOException {
        var trouble = Trouble.named("traverse-angle", folder);

        Run run = trouble.run("adjust", "--outliers", "snoop");

        assertThat(run.warnings()).containsExactly("blunder", "points_in_doubt", "fit_failed");
        assertThat(run.said(Blunder.class).found().standing()).isEqualTo(Standing.AMONG_RIVALS);
        assertThat(trouble.column("SELECT DISTINCT verdict FROM adjusted_points WHERE role = 'new'"))
                .containsExactly("doubtful");
    }

    @ParameterizedTest
    @ValueSource(strings = {"snoop", "robust"})
    void neitherSideOfAWrongInstrumentHeightIsRemoved(String outliers) throws IOException {
        var trouble = Trouble.named("instrument-height", folder);

        Run run = trouble.run("adjust", "--outliers", outliers);

        assertThat(run.warnings()).containsExactly("instrument_height", "target_height", "points_in_doubt");
        assertThat(((HeightOff) run.said(InstrumentHeight.class)
                                .found()
                                .suspects()
                                .get(0))
                        .error())
                .isCloseTo(0.1, within(0.003));
        assertThat(trouble.number("SELECT min(weight_factor) FROM residuals")).isPositive();
        assertThat(trouble.number("SELECT height FROM adjusted_points WHERE id = 'B2'"))
                .isCloseTo(113.362, within(0.003));
        assertThat(trouble.column("SELECT id FROM adjusted_points WHERE verdict = 'doubtful'"))
                .containsExactly("B2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"snoop", "robust"})
    void theReadingThatOrientsTheDetailsStays(String outliers) throws IOException {
        var trouble = Trouble.named("reoriented-circle", folder);

        trouble.run("adjust", "--outliers", outliers).suspect(CircleTurned.class);

        assertThat(trouble.largestError("adjusted_points")).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "polar-verdict, polar, polar_points",
        "polar-verdict, adjust, adjusted_points",
        "reoriented-circle, adjust, adjusted_points",
        "face-order, polar, polar_points",
        "face-order, adjust, adjusted_points"
    })
    void nothingPassesThatMayBeMetresOff(String name, String command, String layer) throws IOException {
        var trouble = Trouble.named(name, folder);

        Run run = trouble.run(command);

        assertThat(run.findings().get(0).statement())
                .isInstanceOfSatisfying(
                        RunVerdict.class, said -> assertThat(said.verdict()).isGreaterThanOrEqualTo(Verdict.DOUBTFUL));
        assertThat(trouble.column("SELECT verdict FROM " + layer + " WHERE id IN ('P1', 'P2')"))
                .hasSize(2)
                .isSubsetOf("doubtful", "failed");
    }

    @Test
    void aBacksightUnderAnotherIdIsRecognised() throws IOException {
        OtherPoint other = Trouble.named("polar-verdict", folder).run("polar").suspect(OtherPoint.class);

        assertThat(other.booked()).isEqualTo("K2");
        assertThat(other.fitting()).isEqualTo(PointIds.of("K1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"adjust", "polar"})
    void aFaceThatNothingProvesIsSaidToBeAssumed(String command) throws IOException {
        Run run = Trouble.named("face-order", folder).run(command);

        assertThat(run.said(FaceAssumed.class).points().ids()).contains("P1");
        assertThat(run.codes()).containsOnlyOnce("face_two_reduced");
    }
}
