package org.osnowa.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import org.osnowa.app.cli.CommandCodes.CommandUnknown;
import org.osnowa.app.cli.CommandCodes.OutOfMemory;
import org.osnowa.app.cli.CommandCodes.OwnFault;
import org.osnowa.app.cli.CommandCodes.Usage;
import org.osnowa.app.geopackage.NativeLibrary;
import org.osnowa.app.job.Tool;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.RefusalException;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.words.Notation;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The command line. Exit status: 0 done, 2 bad input or usage, 3 nothing can be computed, 4 a strict run objects, 1 our own fault. */
public final class Main {
    private static final int OWN_FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final int UNSOLVABLE = 3;

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        // The libraries' log lines are not for users.
        LogManager.getLogManager().reset();
        var sqlite = NativeLibrary.loadMeanwhile();
        // Windows passes arguments in a legacy code page, so a program can send them as UTF-8 on standard input.
        boolean piped = List.of(arguments).equals(List.of("--arguments-from-input"));
        List<String> words = List.of(
                piped ? new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1) : arguments);
        int status = run(words, Console.ofSystem(words.isEmpty() ? "" : words.get(0)));
        // An exit in the middle of unpacking would leave the library in the temporary folder.
        sqlite.close();
        System.exit(status);
    }

    static int run(List<String> arguments, Console console) {
        boolean json = arguments.contains("--json");
        try {
            return dispatch(arguments, console);
        } catch (RefusalException refusal) {
            console.fail(refusal.finding(), json);
            return refusal instanceof UnsolvableException ? UNSOLVABLE : BAD_INPUT;
        } catch (OutOfMemoryError exhausted) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            console.fail(Finding.of(new OutOfMemory(megabytes, Math.max(2, megabytes / 512 + 1))), json);
            return OWN_FAULT;
        } catch (RuntimeException fault) {
            console.fail(Finding.of(new OwnFault()), json);
            fault.printStackTrace(console.err());
            return OWN_FAULT;
        } finally {
            console.out().flush();
            console.err().flush();
        }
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
            console.out().println(overview(commands));
            return 0;
        } else {
            throw new BadInputException(new CommandUnknown(first, overview(commands)));
        }
    }

    private static String overview(List<Command> commands) {
        return "Usage: osnowa COMMAND [OPTIONS]\n\n"
                + commands.stream()
                        .map(command -> Notation.format("  %-17s%s\n", command.name(), command.title()))
                        .collect(Collectors.joining())
                + "\nosnowa COMMAND --help lists a command's options; osnowa --version tells the version.";
    }

    private static int run(Command command, List<String> arguments, Console console) {
        CommandSpec spec = CommandSpec.create().name("osnowa " + command.name()).interpolateVariables(false);
        spec.usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(32);
        command.describe(spec);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        CommandLine parser = new CommandLine(spec).setExpandAtFiles(false);
        ParseResult parsed;
        try {
            parsed = parser.parseArgs(arguments.toArray(String[]::new));
        } catch (CommandLine.ParameterException misuse) {
            throw new BadInputException(
                    new Usage(String.valueOf(misuse.getMessage()), "osnowa " + command.name() + " --help"), misuse);
        }
        if (parsed.isUsageHelpRequested()) {
            parser.usage(console.out(), CommandLine.Help.Ansi.OFF);
            return 0;
        }
        return command.run(parsed, console);
    }
}
