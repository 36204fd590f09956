package org.osnowa.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import org.osnowa.app.cli.CommandCodes.CommandUnknown;
import org.osnowa.app.cli.CommandCodes.OwnFault;
import org.osnowa.app.cli.CommandCodes.PrintingFailed;
import org.osnowa.app.cli.CommandCodes.Usage;
import org.osnowa.app.files.Background;
import org.osnowa.app.geopackage.NativeLibrary;
import org.osnowa.app.job.MemoryWatch;
import org.osnowa.app.job.Tool;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.RefusalException;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.option.Options;
import org.osnowa.process.words.Catalogue;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The command line. Exit status: 0 done, 2 bad input or usage, 3 nothing can be computed, 4 a strict run objects, 1 our own fault. */
public final class Main {
    static final int OWN_FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final int UNSOLVABLE = 3;

    private static final String LANGUAGE = "--language";

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Background<Boolean> sqlite = prepare();
        // Windows passes arguments in a legacy code page, so a program can send them as UTF-8 on standard input.
        boolean piped = List.of(arguments).equals(List.of("--arguments-from-input"));
        List<String> words = List.of(
                piped ? new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1) : arguments);
        Console console = Console.ofSystem(words);
        // The server outlives a run that has too little memory, and watches for itself.
        int status = words.indexOf("serve") == 0
                ? run(words, console)
                : new MemoryExit(words, System.err, Console.systemCharset(), "").guard(() -> run(words, console));

        sqlite.close();
        System.exit(status);
    }

    /** Returns the loading of SQLite. An exit before that ends would leave its library in the temporary folder. */
    static Background<Boolean> prepare() {
        // The libraries' log lines are not for users.
        LogManager.getLogManager().reset();
        // The parser's classes are too old for Java's class archive, and slow to load.
        Background.start(() -> new CommandLine(CommandSpec.create()).parseArgs());
        return NativeLibrary.loadMeanwhile();
    }

    /** A shortage of memory is thrown on, for {@link MemoryExit} to report. */
    static int run(List<String> arguments, Console console) {
        boolean json = arguments.contains("--json");
        console.speak(language(arguments));
        try {
            int status = dispatch(arguments, console);
            if (console.hasLostOutput()) {
                throw new BadInputException(new PrintingFailed());
            }
            return status;
        } catch (RuntimeException failure) {
            if (MemoryWatch.isShortage(failure)) {
                throw failure;
            }
            if (failure instanceof RefusalException refusal) {
                console.fail(refusal.finding(), json);
                return refusal instanceof UnsolvableException ? UNSOLVABLE : BAD_INPUT;
            }
            console.fail(Finding.of(new OwnFault()), json);
            failure.printStackTrace(console.err());
            return OWN_FAULT;
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    /** Looked for before the rest is parsed, so that help and errors of usage are in that language too. */
    static String language(List<String> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).startsWith(LANGUAGE + "=")) {
                return arguments.get(i).substring(LANGUAGE.length() + 1);
            }
            if (i > 0 && arguments.get(i - 1).equals(LANGUAGE)) {
                return arguments.get(i);
            }
        }
        return "";
    }

    static List<Command> commands() {
        List<Command> commands =
                new ArrayList<>(Tool.all().stream().map(AnalysisCommand::new).toList());
        commands.addAll(List.of(
                new ImportCommand(),
                new NewCommand(),
                new RedrawCommand(),
                new ServeCommand(),
                new CompareMethodsCommand()));
        return commands;
    }

    private static int dispatch(List<String> arguments, Console console) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        if (first.equals("--version") || first.equals("-V")) {
            console.out().println("osnowa " + OsnowaProcessFactory.version());
            return 0;
        }
        List<Command> commands = commands();
        Optional<Command> chosen = commands.stream()
                .filter(command -> command.name().equals(first))
                .findFirst();
        if (chosen.isPresent()) {
            return run(chosen.get(), arguments.subList(1, arguments.size()), console);
        } else if (first.equals("help") && arguments.size() == 2) {
            return dispatch(List.of(arguments.get(1), "--help"), console);
        } else if (List.of("--help", "-h", "help").contains(first)) {
            console.out().println(overview(commands, console.wording()));
            return 0;
        } else {
            throw new BadInputException(new CommandUnknown(first, overview(commands, console.wording())));
        }
    }

    private static String overview(List<Command> commands, Wording wording) {
        return wording.say(
                "help.overview",
                Map.of(
                        "help",
                        "--help",
                        "version",
                        "--version",
                        "commands",
                        commands.stream()
                                .map(command -> Notation.format(
                                        "  %-17s%s\n", command.name(), wording.translate(command.title())))
                                .collect(Collectors.joining())));
    }

    private static int run(Command command, List<String> arguments, Console console) {
        CommandSpec spec = CommandSpec.create().name("osnowa " + command.name()).interpolateVariables(false);
        spec.usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(32);
        Wording wording = console.wording();
        spec.usageMessage().synopsisHeading(wording.translate("Usage") + ": ");
        command.describe(spec, wording);
        if (command.isTranslated() && spec.findOption(LANGUAGE) == null) {
            spec.addOption(Command.option(
                            LANGUAGE,
                            String.join("|", Catalogue.LANGUAGES),
                            String.class,
                            wording.translate(
                                    Options.LANGUAGE.describe().description.toString()))
                    .build());
        }
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description(wording.translate("Show this help."))
                .build());
        CommandLine parser = new CommandLine(spec).setExpandAtFiles(false);
        ParseResult parsed;
        try {
            parsed = parser.parseArgs(arguments.toArray(String[]::new));
        } catch (CommandLine.ParameterException misuse) {
            throw new BadInputException(
                    new Usage(complaint(misuse, wording), "osnowa " + command.name() + " --help"), misuse);
        }
        if (parsed.isUsageHelpRequested()) {
            parser.usage(console.out(), CommandLine.Help.Ansi.OFF);
            return 0;
        }
        Options.LANGUAGE.read(parsed.matchedOptionValue(LANGUAGE, ""));
        return command.run(parsed, console);
    }

    /** The parser's own complaints are in English, so the usual ones are worded here. */
    private static String complaint(CommandLine.ParameterException misuse, Wording wording) {
        if (misuse instanceof CommandLine.UnmatchedArgumentException unknown) {
            return wording.say("help.unknown", Map.of("words", unknown.getUnmatched()));
        }
        if (misuse instanceof CommandLine.MissingParameterException lacking) {
            return wording.say(
                    "help.missing",
                    Map.of(
                            "words",
                            lacking.getMissing().stream().map(Main::nameOf).toList()));
        }
        return misuse instanceof CommandLine.OverwrittenOptionException twice
                ? wording.say("help.twice", Map.of("word", nameOf(twice.getOverwritten())))
                : String.valueOf(misuse.getMessage());
    }

    private static String nameOf(CommandLine.Model.ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
