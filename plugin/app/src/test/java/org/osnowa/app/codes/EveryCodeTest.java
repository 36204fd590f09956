package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osnowa.app.Fixtures;

/** A new finding needs a test that names it, by its code or by its record. */
class EveryCodeTest {
    private static final List<String> EXCEPTIONS = List.of(
            // Other tests cause these, but know them only by their words or their exception.
            "cancelled",
            "platform_unsupported",
            "printing_failed",
            "serving",
            "sqlite_unavailable",
            // Only a bug gives these.
            "own_fault",
            "server_fault",
            // Only a caller in Java can give these. The readers refuse a second point as duplicate_point.
            "not_a_layer",
            "point_listed_twice",
            // This guards against rounding, once datum_too_few has let the points pass.
            "datum_degenerate",
            // This takes seconds of search. GroupSearchTest cuts a search short with a smaller budget.
            "search_cut_short");

    @Test
    void everyCodeInTheManualIsNamedInATest() throws IOException {
        Set<String> words = new HashSet<>();
        for (String module : List.of("core", "plugin/processes", "plugin/app", "plugin/qgis")) {
            try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve(module + "/src/test"))) {
                for (Path file : files.filter(EveryCodeTest::isAnotherTest).toList()) {
                    Pattern.compile("\\W+")
                            .splitAsStream(Files.readString(file).replaceAll("(?m)^\\s*(//|/?\\*|#).*", ""))
                            .forEach(word -> words.add(asCode(word)));
                }
            }
        }
        List<String> codes = Pattern.compile("(?m)^\\| `(\\w+)`")
                .matcher(Files.readString(Fixtures.ROOT.resolve("docs/findings.md")))
                .results()
                .map(row -> row.group(1))
                .toList();

        assertThat(codes).hasSizeGreaterThan(400);
        assertThat(codes.stream().filter(code -> !words.contains(code)))
                .as("the codes that no test names")
                .isSubsetOf(EXCEPTIONS);
    }

    private static boolean isAnotherTest(Path file) {
        return file.toString().matches(".*\\.(java|py)") && !file.endsWith("EveryCodeTest.java");
    }

    private static String asCode(String word) {
        return word.replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }
}
