package org.osnowa.process.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GatheredRowsTest {
    @Test
    void heldAndLazyRowsKeepTheirOrder() {
        var random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            var rows = new GatheredRows<Integer>();
            int count = 0;
            for (int part = random.nextInt(8); part > 0; part--) {
                int first = count;
                int size = random.nextInt(3);
                if (random.nextBoolean()) {
                    rows.addLazily(size, row -> first + row);
                } else {
                    rows.addAll(IntStream.range(first, first + size).boxed().toList());
                }
                count += size;
            }
            assertThat(rows).isEqualTo(IntStream.range(0, count).boxed().toList());
        }
    }
}
