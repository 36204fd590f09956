package org.osnowa.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.geotools.api.data.Parameter;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.OptionOutOfRange;
import org.osnowa.process.words.OptionKey;
import org.osnowa.process.words.Wording;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One of the commands of osnowa. */
interface Command {
    String name();

    /** One line for the list of commands. */
    String title();

    /** Adds the description, the parameters and the options. */
    void describe(CommandSpec spec, Wording wording);

    /** Whether it can speak other languages than English. */
    default boolean isTranslated() {
        return false;
    }

    /** The options that its dialog in QGIS has fields for. */
    default List<Parameter<?>> fields() {
        return List.of();
    }

    /** Returns the exit status. */
    int run(ParseResult arguments, Console console);

    static OptionSpec.Builder option(String name, String label, Class<?> type, String description) {
        return OptionSpec.builder(name).paramLabel(label).type(type).description(description.replace("%", "%%"));
    }

    static OptionSpec flag(String name, String description) {
        return option(name, "", boolean.class, description).build();
    }

    static OptionSpec.Builder output(String description) {
        return option("-o", "OUT.gpkg", Path.class, description).names("-o", "--output");
    }

    static PositionalParamSpec files(String label, String arity, String description) {
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .arity(arity)
                .index(arity.endsWith("*") ? "0..*" : "0")
                .required(!arity.startsWith("0"))
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .description(description)
                .build();
    }

    static List<Path> files(ParseResult arguments) {
        return arguments.matchedPositionalValue(0, List.of());
    }

    /** A whole number, which must lie within its limits. */
    static int number(ParseResult arguments, String key, int usual, int least, int most) {
        int value = arguments.matchedOptionValue(Option.usualFlag(key), usual);
        if (value < least || value > most) {
            throw new BadInputException(
                    new OptionOutOfRange(new OptionKey(key), true, least, most, String.valueOf(value)));
        }
        return value;
    }
}
