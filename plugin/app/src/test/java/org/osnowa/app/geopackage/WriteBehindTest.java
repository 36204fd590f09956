package org.osnowa.app.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class WriteBehindTest {
    @Test
    void nothingIsWrittenAfterAFailureWhichIsThrownAsItWas() {
        var full = new SQLException("full");
        List<Integer> written = new ArrayList<>();
        assertThatThrownBy(() -> {
                    try (var behind = new WriteBehind()) {
                        for (int step = 0; step < 100; step++) {
                            int number = step;
                            behind.add(() -> {
                                if (number == 3) {
                                    throw full;
                                }
                                written.add(number);
                            });
                        }
                        behind.finish();
                    }
                })
                .isSameAs(full);
        assertThat(written).containsExactly(0, 1, 2);
    }

    @Test
    void aCancelledRunStopsButLeavesTheDatabaseFree() throws SQLException {
        List<String> written = new ArrayList<>();
        try (var behind = new WriteBehind()) {
            behind.add(() -> {
                LockSupport.parkNanos(50_000_000);
                written.add("slow");
            });
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> behind.add(() -> written.add("late"))).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(written).containsExactly("slow");
    }
}
