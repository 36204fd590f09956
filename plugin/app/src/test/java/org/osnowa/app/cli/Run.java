package org.osnowa.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
    public static Run of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(
                Arrays.stream(arguments).map(String::valueOf).toList(),
                new Console(new PrintWriter(out), new PrintWriter(err)));
        return new Run(status, out.toString(), err.toString().replaceAll("Progress: \\d+ %\\R", ""));
    }

    /** A run that must succeed. */
    public static Run ok(Object... arguments) {
        Run run = of(arguments);
        assertThat(run.status).as(run.err).isZero();
        return run;
    }

    /** The message of a run that must be refused as bad input. */
    public static String refused(Object... arguments) {
        Run run = of(arguments);
        assertThat(run.status).as(run.out + run.err).isEqualTo(2);
        assertThat(run.err).doesNotContain("Exception", "\tat ");
        return run.err;
    }
}
