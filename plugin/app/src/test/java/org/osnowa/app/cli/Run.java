package org.osnowa.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.mistake.MistakeCodes.Cause;
import org.osnowa.process.words.Message;

/** One run of the command line, in this process, with the findings behind its words. */
public record Run(int status, String out, String err, List<Finding> findings) {
    public static Run of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        List<Finding> findings = new ArrayList<>();
        int status = Main.run(
                Arrays.stream(arguments).map(String::valueOf).toList(),
                new Console(new PrintWriter(out), new PrintWriter(err), new FlagNames()) {
                    @Override
                    void say(List<Message> messages, boolean json) {
                        messages.forEach(message -> findings.add(message.finding()));
                        super.say(messages, json);
                    }
                });
        return new Run(status, out.toString(), err.toString().replaceAll("Progress: \\d+ %\\R", ""), findings);
    }

    /** A run that must succeed. */
    public static Run ok(Object... arguments) {
        Run run = of(arguments);
        assertThat(run.status).as(run.err).isZero();
        return run;
    }

    /** A run that must be refused as bad input. */
    public static Run refused(Object... arguments) {
        Run run = of(arguments);
        assertThat(run.status).as(run.out + run.err).isEqualTo(2);
        assertThat(run.err).doesNotContain("Exception", "\tat ");
        return run;
    }

    /** The code of a refusal, with its row or line if it has one, as in "cell_empty 12". */
    public String refusal() {
        assertThat(findings).hasSize(1);
        return findings.get(0).code()
                + findings.get(0).place().map(place -> " " + place.number()).orElse("");
    }

    public List<String> codes() {
        return findings.stream().map(Finding::code).toList();
    }

    /** The codes of the warnings, in order. */
    public List<String> warnings() {
        return findings.stream()
                .filter(finding -> finding.level() == Finding.Level.WARNING)
                .map(Finding::code)
                .toList();
    }

    /** The last statement of a kind, of which there must be one. */
    public <T extends Statement> T said(Class<T> kind) {
        return findings.stream()
                .map(Finding::statement)
                .filter(kind::isInstance)
                .map(kind::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new AssertionError("No " + kind.getSimpleName() + " in\n" + out + err));
    }

    /** What the warnings accuse, of which there must be just one of a kind. */
    public <T extends Statement> T suspect(Class<T> kind) {
        List<T> found = findings.stream()
                .map(Finding::statement)
                .filter(Cause.class::isInstance)
                .flatMap(cause -> ((Cause) cause).found().suspects().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
        assertThat(found).as(out + err).hasSize(1);
        return found.get(0);
    }
}
