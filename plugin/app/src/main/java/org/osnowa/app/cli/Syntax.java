package org.osnowa.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.osnowa.app.cli.CommandCodes.Usage;
import org.osnowa.app.job.Tool;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.OptionOutOfRange;
import org.osnowa.process.option.Options;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.OptionKey;
import org.osnowa.process.words.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The files and options of one command, its help, and the parsing of its arguments. Descriptions are given in English. */
final class Syntax {
    static final String LANGUAGE = "--language";
    static final String JSON = "--json";
    static final String HELP_ALL = "--help-all";

    /** The parser wraps help after any punctuation, even within ".csv". This unbreakable space stops that, and is not printed. */
    private static final String GLUE = "\u2007";

    final CommandSpec spec;
    private final Wording wording;
    private final boolean shortHelp;
    private final List<OptionSpec.Builder> options = new ArrayList<>();

    Syntax(Command command, Wording wording, boolean shortHelp) {
        this.shortHelp = shortHelp;
        this.wording = wording;
        spec = CommandSpec.create().name("osnowa " + command.name()).interpolateVariables(false);
        spec.usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(32)
                .synopsisHeading(wording.translate("Usage") + ": ")
                .description(escaped(wording.translate(command.description())));
        command.declare(this);
        if (command.isTranslated() && options.stream().noneMatch(option -> LANGUAGE.equals(option.names()[0]))) {
            add(Options.LANGUAGE.describe());
        }
        flag("--help", "Show this help.").names("-h", "--help").usageHelp(true);
        flag(HELP_ALL, "Show the help with every option.").help(true);
        options.forEach(option -> spec.addOption(option.build()));
    }

    /** Parses a command's arguments. If they ask for help, it is printed and nothing is returned. */
    static Optional<ParseResult> parse(Command command, List<String> arguments, Wording wording, PrintWriter out) {
        var syntax = new Syntax(command, wording, !arguments.contains(HELP_ALL));
        CommandLine parser = new CommandLine(syntax.spec).setExpandAtFiles(false);
        ParseResult parsed;
        try {
            parsed = parser.parseArgs(arguments.toArray(String[]::new));
        } catch (CommandLine.ParameterException misuse) {
            throw new BadInputException(
                    new Usage(complaint(misuse, wording), "osnowa " + command.name() + " " + HELP_ALL), misuse);
        }
        if (parsed.isUsageHelpRequested() || parsed.hasMatchedOption(HELP_ALL)) {
            out.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF).replace(GLUE, ""));
            return Optional.empty();
        }
        Options.LANGUAGE.read(parsed.matchedOptionValue(LANGUAGE, ""));
        return Optional.of(parsed);
    }

    /** Declares the files that follow the command. The arity is "1", "0..1" or "1..*". */
    void files(String label, String arity, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(label)
                .arity(arity)
                .index(arity.endsWith("*") ? "0..*" : "0")
                .required(!arity.startsWith("0"))
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .description(escaped(wording.translate(description)))
                .build());
    }

    static List<Path> files(ParseResult arguments) {
        return arguments.matchedPositionalValue(0, List.of());
    }

    OptionSpec.Builder output(String description) {
        return option("-o", "OUT.gpkg", Path.class, description).names("-o", "--output");
    }

    static Path output(ParseResult arguments) {
        return arguments.matchedOption("-o").getValue();
    }

    OptionSpec.Builder flag(String name, String description) {
        return option(name, "", boolean.class, description);
    }

    /** Declares a flag that the short help leaves out. */
    void advancedFlag(String name, String description) {
        flag(name, description).hidden(shortHelp);
    }

    void json() {
        advancedFlag(JSON, "Print the summary as JSON.");
    }

    OptionSpec.Builder option(String name, String label, Class<?> type, String description) {
        var option = OptionSpec.builder(name)
                .paramLabel(label)
                .type(type)
                .description(escaped(wording.translate(description)));
        options.add(option);
        return option;
    }

    /** Declares the flag of an {@link Option}. Its value stays text, because the option checks it. */
    void add(Parameter<?> field) {
        boolean isFlag = field.type == Boolean.class;
        String text = wording.translate(field.description.toString());
        String help =
                wording.say("help.option", Map.of("text", text, "usual", isFlag ? "" : Spelling.text(field.sample)));
        String label = Spelling.text(field.metadata.get(Option.VALUE_LABEL));
        option(Tool.flag(field), label, isFlag ? boolean.class : String.class, "")
                .description(escaped(help))
                .required(field.required)
                .hidden(shortHelp
                        && Tool.isAdvanced(field)
                        && !field.required
                        && !field.metadata.containsKey(Option.IN_SHORT_HELP));
    }

    /** Returns the value of a whole-number option, and refuses one outside its limits. */
    static int number(ParseResult arguments, String key, int usual, int least, int most) {
        int value = arguments.matchedOptionValue(Option.usualFlag(key), usual);
        if (value < least || value > most) {
            throw new BadInputException(
                    new OptionOutOfRange(new OptionKey(key), true, least, most, String.valueOf(value)));
        }
        return value;
    }

    /** The parser takes a description for a format string, and must not wrap it within a word. */
    private static String escaped(String description) {
        return description.replace("%", "%%").replaceAll("[.,:;/](?=\\S)", "$0" + GLUE);
    }

    /** The parser's own complaints are in English, so the usual ones are worded here. */
    private static String complaint(CommandLine.ParameterException misuse, Wording wording) {
        if (misuse instanceof CommandLine.UnmatchedArgumentException unknown) {
            return wording.say("help.unknown", Map.of("words", unknown.getUnmatched()));
        }
        if (misuse instanceof CommandLine.MissingParameterException lacking) {
            List<String> names =
                    lacking.getMissing().stream().map(Syntax::nameOf).toList();
            return wording.say("help.missing", Map.of("words", names));
        }
        return misuse instanceof CommandLine.OverwrittenOptionException twice
                ? wording.say("help.twice", Map.of("word", nameOf(twice.getOverwritten())))
                : String.valueOf(misuse.getMessage());
    }

    private static String nameOf(CommandLine.Model.ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
