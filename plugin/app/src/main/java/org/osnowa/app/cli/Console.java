package org.osnowa.app.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Progress;

/** Where a command speaks: results on standard output; warnings, errors and progress on standard error. */
record Console(PrintWriter out, PrintWriter err) {
    /** A run that is over sooner needs no progress. */
    private static final long QUIET_NANOSECONDS = 2_000_000_000L;

    /** A terminal gets its own encoding; a file or another program gets UTF-8. */
    @SuppressWarnings("SystemConsoleNull")
    static Console ofSystem() {
        Charset charset = System.console() == null
                ? StandardCharsets.UTF_8
                : System.console().charset();
        return new Console(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset));
    }

    /** With {@code json} the results are left for the JSON. */
    void say(List<Finding> findings, boolean json) {
        for (Finding finding : findings) {
            if (finding.level() == Finding.Level.WARNING) {
                err.println("Warning: " + printable(finding.text()));
            } else if (!json) {
                out.println(printable(finding.text()));
            }
        }
    }

    void fail(String message) {
        err.println("Error: " + printable(message));
    }

    /** A user's text must not steer the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cntrl}&&[^\n]]", "?");
    }

    /**
     * A line for every tenth of a long run.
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
                err.println("Progress: " + percent + " %");
            }
        };
    }
}
