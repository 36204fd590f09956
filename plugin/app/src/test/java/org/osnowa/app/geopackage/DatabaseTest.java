package org.osnowa.app.geopackage;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class DatabaseTest {
    /** What the driver throws when the heap is too full even for its message. A run meets this only by chance. */
    @Test
    void aFailureWithoutWordsIsNotBlamedOnTheFile() {
        assertThatThrownBy(() -> {
                    throw Database.explain(Path.of("survey.gpkg"), new SQLException((String) null));
                })
                .isInstanceOf(OutOfMemoryError.class);
    }
}
