package org.osnowa.app.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.cli.Run;

/** What a command prints with {@code --json}, as a script would read it. */
record Outcome(List<Message> messages) {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])[-+]?\\d+(\\.\\d+)?");

    record Message(
            String level,
            String code,
            @Nullable String points,
            @Nullable Boolean certain,
            String text) {}

    /** Runs a command, whose options are separated by spaces, with some more arguments. */
    static Outcome of(String command, Object... arguments) {
        List<Object> line = new ArrayList<>(List.of(command.split(" +", -1)));
        line.addAll(List.of(arguments));
        line.add("--json");
        Run run = Run.of(line.toArray());
        assertThat(run.status()).as(run.err()).isIn(0, 2, 3);
        return new Gson().fromJson(run.out(), Outcome.class);
    }

    List<String> codes() {
        return messages.stream().map(Message::code).toList();
    }

    /**
     * Asserts that the run gave a finding, and returns the first with that code.
     *
     * @param points the ids that it must concern, in any order and separated by spaces; null for any
     * @param details what its text must contain, separated by semicolons: a few words, or a number such as 50±2
     */
    Message says(String code, @Nullable String points, @Nullable String details) {
        assertThat(codes()).as("%s", this).contains(code);
        Message message = messages.get(codes().indexOf(code));
        if (points != null) {
            assertThat(Objects.toString(message.points, "").split(",", -1))
                    .as("%s", message)
                    .containsExactlyInAnyOrder(points.split(" ", -1));
        }
        Stream.ofNullable(details)
                .flatMap(all -> Arrays.stream(all.split("; ", -1)))
                .forEach(detail -> assertMentions(message.text, detail));
        return message;
    }

    private static void assertMentions(String text, String detail) {
        if (!detail.contains("±")) {
            assertThat(text).contains(detail);
            return;
        }
        String[] range = detail.split("±", 2);
        assertThat(NUMBER.matcher(text).results().map(number -> Double.parseDouble(number.group())))
                .as(text)
                .anySatisfy(number -> assertThat(number)
                        .isCloseTo(Double.parseDouble(range[0]), within(Double.parseDouble(range[1]))));
    }
}
