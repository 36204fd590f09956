package org.osnowa.process.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpellingTest {
    @Test
    void decimalsAreRoundedAsJavaRoundsThem() {
        var random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(18))
                    .toPlainString();
            assertThat(Spelling.number(text)).as(text).hasValue(Double.parseDouble(text));
        }
    }

    @Test
    void signsAndPointsAloneAreNoNumbers() {
        assertThat(List.of("", "-", ".", "-.", "1-2", "1.2.3", "--1"))
                .allMatch(text -> Spelling.number(text).isEmpty());
    }
}
