package org.osnowa.core.fieldbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.osnowa.core.Survey;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.core.statistics.Samples;

class CopiesTest {
    /** Twenty rounds to three targets, each record a direction and a distance. */
    private static Survey rounds() {
        Survey survey = new Survey(1)
                .fixed("S", 0, 0)
                .fixed("A", 100, 0)
                .fixed("B", 0, 100)
                .fixed("C", -70, -70);
        for (int round = 0; round < 20; round++) {
            Stream.of("A", "B", "C")
                    .forEach(target -> survey.add(ObservationType.DIRECTION, Sight.between("S", target), 0)
                            .distances("S", target));
        }
        return survey;
    }

    @Test
    void oneEqualRecordAmongManyRoundsIsChance() {
        Survey survey = rounds();
        survey.observations.addAll(List.copyOf(survey.observations.subList(0, 2)));

        assertThat(Copies.in(survey.network()).stream()).isEmpty();
    }

    @Test
    void aRunOfEqualRecordsIsACopy() {
        Survey survey = rounds();
        survey.observations.addAll(List.copyOf(survey.observations.subList(0, 4)));

        assertThat(Copies.in(survey.network()).stream()).containsExactly(120, 121, 122, 123);
    }

    @Property(tries = 200, seed = "1")
    void duplicatesAreFoundAsASetFindsThem(@ForAll long[] keys) {
        assertThat(Samples.hasDuplicates(keys))
                .isEqualTo(Arrays.stream(keys).distinct().count() < keys.length);
    }
}
