package org.osnowa.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osnowa.app.job.Tool;
import org.osnowa.process.words.Catalogue;
import org.osnowa.process.words.Wording;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
    static Stream<String> commands() {
        return Main.commands().stream().map(Command::name);
    }

    private static List<String> flagsIn(String command, String help) {
        return Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[\\w-]+)")
                .matcher(Run.ok(command, help).out())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void fitsAScreenAndEndsByPointingToTheRest(String command) {
        for (String language : Catalogue.LANGUAGES) {
            List<String> lines = Run.ok(command, "--help", "--language", language)
                    .out()
                    .lines()
                    .toList();

            assertThat(lines).as(language).hasSizeLessThanOrEqualTo(45);
            assertThat(lines).as(language).last().asString().contains("--help-all");
        }
    }

    @Test
    void theFullHelpNamesEveryFlagButThoseThatOnlyQgisSends() {
        for (Command command : Main.commands()) {
            List<String> accepted = new Syntax(command, new Wording(new FlagNames()), true)
                    .spec.options().stream()
                            .map(OptionSpec::longestName)
                            .filter(flag -> !flag.startsWith("--unread-"))
                            .toList();

            assertThat(flagsIn(command.name(), "--help-all"))
                    .isEqualTo(accepted)
                    .containsAll(command.fields().stream().map(Tool::flag).toList());
        }
    }

    @Test
    void linesAreWrappedOnlyBetweenWords() {
        assertThat(Run.ok("polar", "--help-all").out()).contains(" .csv, ", "101:102,102:103");
        assertThat(Run.ok("serve", "--help").out()).contains("https://maps.example.org");
    }

    @Test
    void theShortHelpHasWhatAnOrdinaryCadastreJobNeeds() {
        assertThat(flagsIn("polar", "--help"))
                .contains("--output", "--report", "--coordinates", "--rules", "--crs", "--role", "--axes")
                .doesNotContain("--refraction", "--progress");
        assertThat(flagsIn("displace", "--help")).contains("--coordinate-sigma", "--auxiliary", "--parameters");
    }

    @Test
    void aMistypedFlagLeadsToTheHelpThatHasThemAll() {
        assertThat(Run.refused("adjust", "a.gpkg", "--refractin", "0").err()).contains("osnowa adjust --help-all");
        assertThat(Run.ok("--help-all").out()).contains("displace", "--help-all");
    }
}
