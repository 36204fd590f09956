package org.osnowa.core.datum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Role;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.statistics.Matrices;

class DatumChangeTest {
    /** The example of Gaździcki's section 3, with points 1 and 2 fixed; the order is north, east. */
    private static PointField gazdzicki() {
        double[][] cofactors = {
            {2.367, 0.396, 3.164, -1.463, 3.914, 1.949},
            {0.396, 5.681, 4.923, 6.873, -3.046, 9.832},
            {3.164, 4.923, 14.156, 5.285, -0.146, 14.669},
            {-1.463, 6.873, 5.285, 11.983, -8.663, 11.889},
            {3.914, -3.046, -0.146, -8.663, 14.127, -8.318},
            {1.949, 9.832, 14.669, 11.889, -8.318, 27.879}
        };
        var covariance = new ListedCovariance();
        IntUnaryOperator coordinate = row -> (row % 2 == 0 ? Axis.NORTH : Axis.EAST).of(2 + row / 2);
        for (int i = 0; i < 36; i++) {
            covariance.set(
                    coordinate.applyAsInt(i / 6),
                    coordinate.applyAsInt(i % 6),
                    cofactors[i / 6][i % 6] * 0.02456 * 0.02456);
        }
        double none = Double.NaN;
        return new PointField(
                List.of("1", "2", "3", "4", "5"),
                new double[] {1000, 1800, none, 1100, 1000, none, 2300, 1500, none, 2700, 2600, none, 3400, 800, none},
                covariance);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2, 3, 37.8, 58.5",
        "1, 2, 5, 92.3, 129.7",
        "4, 5, 1, 79.5, 80.4",
        "4, 5, 2, 93.6, 74.8",
        "4, 5, 3, 45.9, 24.2",
        "4, 5, 4, 0, 0",
        "2, 5, 1, 47.5, 28.9",
        "2, 5, 3, 20.4, 51.2",
        "2, 5, 4, 59.0, 81.1"
    })
    void reproducesGazdzickisTable(String first, String second, int point, double north, double east) {
        PointField field = gazdzicki();
        DMatrixRMaj block = DatumChange.onto(field, Set.of(first, second), DatumParameters.SIMILARITY.motionsOf(field))
                .covariance()
                .block(point - 1);

        assertThat(1e3 * Matrices.root(block.get(1, 1))).isCloseTo(north, within(0.06));
        assertThat(1e3 * Matrices.root(block.get(0, 0))).isCloseTo(east, within(0.06));
    }

    @Property(tries = 20, seed = "13")
    void agreesWithAdjustingAgain(@ForAll long seed, @ForAll boolean spatial) {
        Survey survey = Survey.grid(seed, 3, Role.DATUM, spatial, true);
        AdjustedNetwork first = survey.adjust();
        Set<String> datum = Set.of("P1", "P4", "P5");
        int[] all = IntStream.range(0, 9).toArray();

        PointField again = Adjustment.of(
                        survey.network().freedOn(point -> datum.contains(point.id())), Survey.SETTINGS, Progress.NONE)
                .field();

        assertThat(DatumChange.onto(first.field(), datum, first.unseenMotions())
                        .covariance()
                        .block(all)
                        .data)
                .containsExactly(again.covariance().block(all).data, within(1e-10));
    }

    @Test
    void onePointCannotHoldARotation() {
        PointField field = gazdzicki();

        assertThatThrownBy(() -> DatumChange.onto(field, Set.of("3"), DatumParameters.RIGID.motionsOf(field)))
                .hasMessage("datum_too_few");
    }
}
