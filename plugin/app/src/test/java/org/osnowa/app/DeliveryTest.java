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
import org.osnowa.core.determinacy.DeterminacyCodes.Lack;
import org.osnowa.core.determinacy.DeterminacyCodes.LeftOut;
import org.osnowa.core.determinacy.DeterminacyCodes.Missing;
import org.osnowa.core.determinacy.DeterminacyCodes.Undetermined;
import org.osnowa.core.determinacy.DeterminacyCodes.VerticalSight;

/** One bad point or epoch does not cost the whole job. */
class DeliveryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"undetermined-point, undetermined, 5", "slope-no-heights, slopes_lack_heights, 4"})
    void theRestIsComputed(String name, String reason, double millimetres) throws IOException {
        var trouble = Trouble.named(name, folder);
        assertThat(trouble.run("adjust").said(LeftOut.class).reason().code()).isEqualTo(reason);
        assertThat(1e3 * trouble.largestError("adjusted_points")).isLessThan(millimetres);
    }

    @Test
    void aPlumbSightIsNamedAndItsPointComesFromTheOtherStations() throws IOException {
        var trouble = Trouble.named("plumb-sight", folder);
        assertThat(trouble.run("adjust").said(LeftOut.class).reason()).isInstanceOf(VerticalSight.class);
        assertThat(trouble.column("SELECT source_rows FROM messages WHERE code = 'left_out'"))
                .containsExactly("38");
        assertThat(Fixtures.numbers(trouble.survey(), "SELECT east, north, height FROM adjusted_points WHERE id = 'U'"))
                .containsExactly(new double[] {1161.0534, 5026.9975, 127.7806}, within(0.005));
    }

    @Test
    void aShotWithoutADistanceCostsOnlyItsPoint() throws IOException {
        var trouble = Trouble.named("angle-only-shot", folder);
        trouble.run("polar");
        assertThat(trouble.column("SELECT points FROM messages WHERE code = 'left_out'"))
                .containsExactly("MAST");
        assertThat(Fixtures.numbers(trouble.survey(), "SELECT east, north FROM polar_points"))
                .containsExactly(new double[] {1060, 1960}, within(1e-3));
    }

    @Test
    void statusThreeIsForWhenNothingCanBeComputed() throws IOException {
        Run run = Run.of("adjust", Trouble.named("danger-circle", folder).survey());
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.said(Undetermined.class).lacks()).map(Lack::missing).containsExactly(Missing.OFF_THE_CIRCLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"adjust", "displace"})
    void aPointThatOneEpochLacksIsLeftOutOfThatEpoch(String command) throws IOException {
        Path file = Fixtures.edited(
                Fixtures.DAM,
                folder,
                "DELETE FROM observations WHERE epoch = '2025-04-14' AND target = 'T1' AND (unit = 'gon' OR station != 'P1' AND type = 'distance')");
        Run.ok(command, file);
        assertThat(Fixtures.column(file, "SELECT points || ' ' || epoch FROM findings WHERE code = 'left_out'"))
                .containsExactly("T1 2025-04-14");
        assertThat(Fixtures.column(file, "SELECT role FROM adjusted_points WHERE id = 'T1' ORDER BY epoch"))
                .containsExactly("new", "unobserved", "new");
    }

    @Test
    void anEpochThatGivesNothingCostsOnlyItself() throws IOException {
        Path file = Fixtures.edited(
                Fixtures.DAM,
                folder,
                "DELETE FROM observations WHERE epoch = '2025-04-14' AND NOT (station = 'P1' AND unit = 'gon')");
        assertThat(Run.ok("adjust", file).warnings()).contains("epoch_left_out");
        assertThat(Fixtures.column(file, "SELECT DISTINCT epoch FROM adjusted_points"))
                .containsExactly("2024-04-15", "2026-04-13");
    }
}
