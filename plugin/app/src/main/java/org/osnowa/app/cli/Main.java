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
import org.osnowa.app.files.Background;
import org.osnowa.app.geopackage.NativeLibrary;
import org.osnowa.app.job.MemoryWatch;
import org.osnowa.app.job.Tool;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.RefusalException;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The command line. The exit status is 0 when done, 2 for bad input or usage, 3 if nothing can be computed, 4 if a
 * strict run objects, and 1 for a fault in Osnowa.
 */
public final class Main {
    static final int OWN_FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final int UNSOLVABLE = 3;

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Background<Boolean> sqlite = prepare();
        // Windows passes arguments in a legacy code page, so a program can send them as UTF-8 on standard input.
        boolean piped = List.of(arguments).equals(List.of("--arguments-from-input"));
        List<String> words = List.of(
                piped ? new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1) : arguments);
        Console console = Console.ofSystem(words);
        // The server must outlive a run that has too little memory, so it watches memory itself.
        int status = words.indexOf("serve") == 0
                ? run(words, console)
                : new MemoryExit(words, System.err, Console.systemCharset(), "").guard(() -> run(words, console));

        sqlite.close();
        System.exit(status);
    }

    /** Starts to load SQLite and the parser. An exit before SQLite has loaded would leave its library in the temporary folder. */
    static Background<Boolean> prepare() {
        // The libraries' log lines are not for users.
        LogManager.getLogManager().reset();
        // The parser's classes are too old for Java's class archive, and slow to load.
        Background.start(() -> new CommandLine(CommandSpec.create()).parseArgs());
        return NativeLibrary.loadMeanwhile();
    }

    /** Returns the exit status. A shortage of memory is rethrown, for {@link MemoryExit} to report. */
    static int run(List<String> arguments, Console console) {
        boolean json = arguments.contains(Syntax.JSON);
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

    /** Finds the language before the arguments are parsed, so that help and errors of usage are in it too. */
    static String language(List<String> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).startsWith(Syntax.LANGUAGE + "=")) {
                return arguments.get(i).substring(Syntax.LANGUAGE.length() + 1);
            }
            if (i > 0 && arguments.get(i - 1).equals(Syntax.LANGUAGE)) {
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

    static Optional<Command> command(String name) {
        return commands().stream()
                .filter(command -> command.name().equals(name))
                .findFirst();
    }

    private static int dispatch(List<String> arguments, Console console) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        if (first.equals("--version") || first.equals("-V")) {
            console.out().println("osnowa " + OsnowaProcessFactory.version());
            return 0;
        }
        Optional<Command> chosen = command(first);
        if (chosen.isPresent()) {
            return Syntax.parse(chosen.get(), arguments.subList(1, arguments.size()), console.wording(), console.out())
                    .map(parsed -> chosen.get().run(parsed, console))
                    .orElse(0);
        } else if (first.equals("help") && arguments.size() == 2) {
            return dispatch(List.of(arguments.get(1), "--help"), console);
        } else if (List.of("--help", "-h", "help", Syntax.HELP_ALL).contains(first)) {
            console.out().println(overview(console.wording()));
            return 0;
        } else {
            throw new BadInputException(new CommandUnknown(first, overview(console.wording())));
        }
    }

    private static String overview(Wording wording) {
        String commands = commands().stream()
                .map(command -> Notation.format("  %-17s%s\n", command.name(), wording.translate(command.title())))
                .collect(Collectors.joining());
        return wording.say(
                "help.overview",
                Map.of("help", "--help", "all", Syntax.HELP_ALL, "version", "--version", "commands", commands));
    }
}
