package org.osnowa.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.osnowa.app.cli.CommandCodes.Announced;
import org.osnowa.app.files.Json;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.option.Options;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Naming;
import org.osnowa.process.words.Wording;

/** Prints results on standard output, and warnings, errors and progress on standard error. */
class Console {
    /** A run that ends within this time shows no progress. */
    private static final long QUIET_NANOSECONDS = 2_000_000_000L;

    /** The QGIS plugin sets this property to "dialog", so that options go by their titles there. */
    private static final String NAMES = "osnowa.names";

    private final PrintWriter out;
    private final PrintWriter err;
    private Wording wording;

    Console(PrintWriter out, PrintWriter err, Naming naming) {
        this.out = out;
        this.err = err;
        wording = new Wording(naming);
    }

    /** A terminal gets its own encoding; a file or another program gets UTF-8. */
    @SuppressWarnings("SystemConsoleNull")
    static Charset systemCharset() {
        return System.console() == null
                ? StandardCharsets.UTF_8
                : System.console().charset();
    }

    static Console ofSystem(List<String> arguments) {
        Charset charset = systemCharset();
        return new Console(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                naming(arguments));
    }

    static Naming naming(List<String> arguments) {
        return "dialog".equals(System.getProperty(NAMES))
                ? new DialogNames(arguments.isEmpty() ? "" : arguments.get(0))
                : new FlagNames();
    }

    /** Tells whether output was lost, as on a full disk. A reader that closes a pipe early does not count as a loss. */
    boolean hasLostOutput() {
        if (!out.checkError()) {
            return false;
        }
        try {
            // A pipe has no position. The stream stays open, because it is standard output.
            return new FileOutputStream(FileDescriptor.out).getChannel().position() >= 0;
        } catch (IOException pipe) {
            return false;
        }
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    Wording wording() {
        return wording;
    }

    /** Changes the language, unless the given one is unknown. */
    void speak(String language) {
        wording = Options.inLanguage(wording, language);
    }

    /** Prints messages. With {@code json}, only warnings and errors are printed, and the rest is left for the JSON. */
    void say(List<Message> messages, boolean json) {
        for (Finding.Level level : Finding.Level.values()) {
            boolean alarming = level.compareTo(Finding.Level.WARNING) >= 0;
            if (alarming || !json) {
                wording.readable(messages, level)
                        .forEach(text ->
                                (alarming ? err : out).println(printable(wording.say(new Announced(level, text)))));
            }
        }
    }

    /** Prints a command's one result. */
    void say(Statement statement) {
        say(List.of(wording.message(Finding.of(statement))), false);
    }

    /** Prints why a run failed. */
    void fail(Finding finding, boolean json) {
        List<Message> messages = List.of(wording.message(finding));
        say(messages, json);
        if (json) {
            out.println(Json.of(Json.messages(messages), true));
        }
    }

    /** Replaces control characters, so that text from a user's file cannot control the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cntrl}&&[^\n]]", "?");
    }

    /**
     * Prints a line for every tenth of a long run.
     *
     * @param always a line for every per cent from the start, for another program to read
     */
    Progress progress(boolean always) {
        long start = System.nanoTime();
        var shown = new AtomicInteger();
        return fraction -> {
            int percent = (int) Math.round(100 * fraction);
            if (always
                    ? percent > shown.get()
                    : percent >= shown.get() + 10 && percent < 100 && System.nanoTime() - start > QUIET_NANOSECONDS) {
                shown.set(percent);
                err.println((always ? "Progress" : wording.translate("Progress")) + ": " + percent + " %");
            }
        };
    }
}
