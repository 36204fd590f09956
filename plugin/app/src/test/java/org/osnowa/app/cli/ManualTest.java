package org.osnowa.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.osnowa.app.Fixtures;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Resources;

/** Checks that the manual's generated tables are current, and rewrites them on request. */
class ManualTest {
    private static final String REWRITE =
            "mvn package -Dquick -pl plugin/app -am -Dtest=ManualTest -Dsurefire.failIfNoSpecifiedTests=false -Dosnowa.rewrite";

    /** A comment with the kind of a table and its subject, followed by that table. */
    private static final Pattern GENERATED = Pattern.compile("(<!-- generated: (\\w+) ?(.*?) -->\n)(?:\\|.*\n)*");

    /** In en.properties: a code's section, then its meaning and its remedy, and on the next line the code. */
    private static final Pattern EXPLANATION = Pattern.compile("# Manual: (.+?) \\| (.+ \\| .+)\\R(\\w+) =");

    private static final List<String> LEVELS = List.of("warning", "error 3", "error 2", "error 1", "note", "result");

    /** Returns the page's tables. */
    private static String requireCurrent(String name, BiFunction<String, String, String> table) throws IOException {
        Path file = Fixtures.ROOT.resolve("docs").resolve(name);
        String page = Files.readString(file).replace("\r\n", "\n");
        String current = GENERATED
                .matcher(page)
                .replaceAll(found ->
                        Matcher.quoteReplacement(found.group(1) + table.apply(found.group(2), found.group(3))));
        if (System.getProperty("osnowa.rewrite") != null) {
            Files.writeString(file, current);
        } else {
            assertThat(page.lines())
                    .as("docs/%s is out of date. Run: %s", name, REWRITE)
                    .containsExactlyElementsOf(current.lines().toList());
        }
        return GENERATED.matcher(current).results().map(MatchResult::group).collect(Collectors.joining());
    }

    @Test
    void theTablesOfLayersAreCurrentAndHaveEveryLayer() throws IOException {
        var tables = new LayerTables();
        requireCurrent("layers.md", tables::of);
        assertThat(tables.withoutTable())
                .as("Name these layers in a comment of docs/layers.md")
                .isEmpty();
    }

    @Test
    void theTablesOfFindingsAreCurrentAndHaveEveryCode() throws IOException {
        Map<String, String> levels = CatalogueTest.STATEMENTS.stream()
                .map(CatalogueTest::any)
                .filter(statement -> !(statement instanceof Statement.Phrase))
                .collect(Collectors.toMap(Statement::code, ManualTest::level));
        List<MatchResult> explanations = EXPLANATION
                .matcher(Resources.text("process/words/en.properties"))
                .results()
                .toList();
        assertThat(explanations)
                .as("In en.properties, each code needs the comment '# Manual: section | meaning | remedy'")
                .map(found -> found.group(3))
                .containsExactlyInAnyOrderElementsOf(levels.keySet());

        String tables = requireCurrent(
                "findings.md",
                (kind, section) -> explanations.stream()
                        .filter(found -> found.group(1).equals(section))
                        .sorted(Comparator.comparingInt(found -> LEVELS.indexOf(levels.get(found.group(3)))))
                        .map(found ->
                                LayerTables.row("`" + found.group(3) + "`", levels.get(found.group(3)), found.group(2)))
                        .collect(Collectors.joining("", LayerTables.head("Code", "Level", "Meaning", "Remedy"), "")));
        assertThat(levels.keySet())
                .as("Each code's section must exist in docs/findings.md")
                .allMatch(code -> tables.contains("\n| `" + code + "` |"));
    }

    /** An error's level comes with its exit status. */
    private static String level(Statement statement) {
        return Notation.word(Finding.of(statement).level())
                + (statement instanceof Statement.BadInput
                        ? " 2"
                        : statement instanceof Statement.Unsolvable
                                ? " 3"
                                : statement instanceof Statement.Failure ? " 1" : "");
    }
}
