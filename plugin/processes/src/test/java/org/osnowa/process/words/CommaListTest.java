package org.osnowa.process.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CommaListTest {
    @Test
    void quotesHoldAnIdTogether() {
        assertThat(CommaList.split(" A , \"B,C\":007,\"1,2:3\",, 5\",6\""))
                .containsExactly("A", "B,C:007", "1,2:3", "5\"", "6\"");
    }

    @Provide
    Arbitrary<List<String>> ids() {
        return Arbitraries.strings()
                .withChars("A1,\":$\\ ")
                .ofMaxLength(6)
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .list();
    }

    @Property(seed = "1")
    void whatIsJoinedSplitsIntoTheSame(@ForAll("ids") List<String> ids) {
        assertThat(CommaList.split(CommaList.join(ids))).isEqualTo(ids);
    }
}
