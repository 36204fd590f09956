package org.osnowa.process.table;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The dates within labels such as hala_04.2025, as files are named.
 *
 * @param times the date of each label that has one
 * @param exact whether each is surely that day. Otherwise they only give an order: pomiar_2_2025 may be the year's second.
 */
record DatesInNames(Map<String, OffsetDateTime> times, boolean exact) {
    /** A code such as Q4 is one word. */
    private static final Pattern WORD = Pattern.compile("\\p{L}\\d(?!\\d)|\\d+|\\p{L}+");

    /**
     * A year of two digits could be any number. A year alone is left to {@link Timeline}, which orders it as a number.
     */
    private static final Pattern WITH_YEAR = Pattern.compile("(?s).*" + Dates.YEAR + ".*");

    /** The longest date, such as 2025-04-01T10:30:00+02:00, has this many words. */
    private static final int MOST_WORDS = 9;

    private record Found(OffsetDateTime time, boolean isDay, int length) {}

    /** Finds no dates if the order of the labels depends on whether the day or the month comes first. */
    static DatesInNames of(Collection<String> labels) {
        List<Map<String, Found>> readings = Stream.of(Dates.Order.values())
                .map(order -> find(labels, order))
                .distinct()
                .toList();
        long mostDays = readings.stream().mapToLong(DatesInNames::days).max().orElseThrow();
        List<Map<String, Found>> best =
                readings.stream().filter(found -> days(found) == mostDays).toList();
        Map<String, OffsetDateTime> times = new HashMap<>();
        if (best.stream().map(found -> sorted(labels, found)).distinct().count() == 1) {
            best.get(0).forEach((label, found) -> times.put(label, found.time));
        }
        return new DatesInNames(times, best.size() == 1 && mostDays == labels.size());
    }

    private static long days(Map<String, Found> found) {
        return found.values().stream().filter(Found::isDay).count();
    }

    private static List<String> sorted(Collection<String> labels, Map<String, Found> found) {
        return labels.stream()
                .filter(found::containsKey)
                .sorted(Comparator.comparing(label -> requireNonNull(found.get(label)).time))
                .toList();
    }

    private static Map<String, Found> find(Collection<String> labels, Dates.Order order) {
        Map<String, Found> found = new HashMap<>();
        labels.forEach(label -> find(label.replace('_', '-'), order).ifPresent(date -> found.put(label, date)));
        return found;
    }

    /** Finds the best date in a label. A day is preferred to a month, and then a longer text to a shorter one. */
    private static Optional<Found> find(String label, Dates.Order order) {
        List<MatchResult> words = WORD.matcher(label).results().toList();
        return IntStream.range(0, words.size())
                .boxed()
                .flatMap(first -> words.stream()
                        .skip(first)
                        .limit(MOST_WORDS)
                        .map(last -> label.substring(words.get(first).start(), last.end())))
                .filter(text -> text.length() > 4 && WITH_YEAR.matcher(text).matches())
                .flatMap(text -> Dates.parse(text, order)
                        .map(time -> new Found(time, true, text.length()))
                        .or(() -> Dates.middleOf(text).map(time -> new Found(time, false, text.length())))
                        .stream())
                .max(Comparator.comparing(Found::isDay).thenComparingInt(Found::length));
    }
}
