package org.osnowa.process.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.process.table.TableCodes.DateRemedy;

class TimelineTest {
    private static Timeline of(List<String> written) {
        return Timeline.of(
                new LinkedHashSet<>(Dates.oneForEachMoment(Dates.normalise(written, null, new DateRemedy(false)))
                        .values()));
    }

    private static List<String> split(String labels) {
        return List.of(labels.split(" *; *"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nov 2024; Feb 2025; Apr 2025                  | DATES            | 0.413
            listopad 2024; luty 2025; kwiecień 2025       | DATES            | 0.413
            paź 2024; grudnia 2024 r.; sty. 2025          | DATES            | 0.252
            Dez 2024; März 2025; Oktober 2025             | DATES            | 0.832
            Sept2024; 2024 Dec; XII.2025                  | DATES            | 1.248
            11.2024; 02.2025; 4/2025                      | DATES            | 0.413
            202411; 202502                                | DATES            | 0.252
            2024.25; 2024.5; 2024,75; 2025                | DECIMAL_YEARS    | 0.75
            2024.9; 2024.10; 2025.01                      | YEARS_AND_MONTHS | 0.334
            3 XI 2024; 15 Nov 2024 10:30; 2025-01-03      | DATES            | 0.167
            E2; E10; E11                                  | NUMBERS          | NaN
            epoch 9; Epoch 10                             | NUMBERS          | NaN
            dam 2023; dam 2025                            | NUMBERS          | NaN
            S1-run 99; S1-run 100                         | NUMBERS          | NaN
            hala_10.2024; hala_04.2025; hala_10.2025      | NUMBERS          | NaN
            hala 2 listopad 2024; hala luty 2025 (kopia)  | NUMBERS          | NaN
            pomiar_IV_2025; pomiar_X_2025; 202601_pomiar  | NUMBERS          | NaN
            hala_03_04_2024; hala_03_05_2025              | NUMBERS          | NaN
            hala2_15_10_2024; hala2_03_04_2025            | DATES            | 0.465
            run2 20241015; dam-15.01.2025; 2025-04-03 v1  | DATES            | 0.465
            """)
    void labelsSettleTheOrderWhateverTheRows(String labels, Timeline.Basis basis, double span) {
        List<String> inOrder = of(split(labels)).labels();
        assertThat(inOrder)
                .isEqualTo(List.copyOf(Dates.normalise(split(labels), null, new DateRemedy(false))
                        .values()));
        for (int seed = 0; seed < 5; seed++) {
            List<String> shuffled = new ArrayList<>(split(labels));
            Collections.shuffle(shuffled, new Random(seed));
            Timeline timeline = of(shuffled);
            assertThat(timeline.labels()).isEqualTo(inOrder);
            assertThat(timeline.basis()).isEqualTo(basis);
            assertThat(timeline.yearsOf(inOrder.get(inOrder.size() - 1)) - timeline.yearsOf(inOrder.get(0)))
                    .isCloseTo(span, within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            before; after
            baseline; 2025-02-03; 2025-04-21
            Nov 24; Feb 25
            1124; 0225
            11/24; 02/25
            Q4 2024; Q1 2025
            wiosna 2024; jesień 2024
            Marker 2024; Junction 2023
            Nov 2024; 11.2024
            hala_03_04_2025; hala_04_03_2025
            hala_25.04.01; hala_24.10.02
            """)
    void otherLabelsFollowTheRows(String labels) {
        assertThat(of(split(labels))).isEqualTo(new Timeline(split(labels), Map.of(), Timeline.Basis.ROWS));
    }

    @Test
    void datesAmongOtherLabelsKeepTheirOwnOrder() {
        assertThat(of(split("zero; 2025-04-21; 2025-02-03")).labels()).isEqualTo(split("zero; 2025-02-03; 2025-04-21"));
    }

    @Test
    void offsetsFromUtcAreKeptAndCount() {
        Timeline night = of(split("2026-10-25T02:10:00+01:00; 2026-10-25T02:30:00+02:00; 2026-10-25 02:30+0100"));
        assertThat(night.labels())
                .isEqualTo(split("2026-10-25T02:30+02:00; 2026-10-25T02:10+01:00; 2026-10-25T02:30+01:00"));
        assertThat(8766
                        * (night.yearsOf(night.labels().get(2))
                                - night.yearsOf(night.labels().get(0))))
                .isCloseTo(1, within(1e-6));

        Timeline far = of(split("2026-01-15T00:00+01:00; 2026-01-14T23:00:00.000Z; 2026-01-25T00:00-05:00"));
        assertThat(far.labels()).isEqualTo(split("2026-01-15T00:00+01:00; 2026-01-25T00:00-05:00"));
        assertThat(8766
                        * (far.yearsOf(far.labels().get(1))
                                - far.yearsOf(far.labels().get(0))))
                .isCloseTo(246, within(1e-6));
    }

    @Test
    void aDayWithoutAnOffsetGoesByTheClockOfTheEpochs() {
        Timeline summer = of(split("2026-06-15T00:30+02:00; 2026-07-15T00:00+02:00"));

        assertThat(summer.from("2026-06-15")).contains("2026-06-15T00:30+02:00");
        assertThat(summer.from("2026-07-15")).contains("2026-07-15T00:00+02:00");
        assertThat(summer.endsBefore("2026-07-15")).isFalse();
        assertThat(summer.from("2026-06-15T00:15-03:00")).contains("2026-07-15T00:00+02:00");
    }
}
