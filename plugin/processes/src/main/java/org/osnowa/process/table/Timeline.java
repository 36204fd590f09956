package org.osnowa.process.table;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osnowa.core.network.NaturalOrder;

/**
 * Epochs in their order, and what settled that order.
 *
 * @param years since 1970, by label; empty unless every label is a date, or has one within it. A year or a month stands for its middle.
 */
public record Timeline(List<String> labels, Map<String, Double> years, Basis basis) {
    /** What the order follows. */
    public enum Basis {
        DATES,
        /** Labels such as 2024.25, read as fractions of a year. */
        DECIMAL_YEARS,
        /** Labels such as 2024.11, read as a year and a month. */
        YEARS_AND_MONTHS,
        /** The months within the labels, or the one number in labels that are otherwise alike. */
        NUMBERS,
        /** The labels do not settle it. */
        ROWS
    }

    private static final Pattern DECIMAL = Pattern.compile(Dates.YEAR + "(?:[.,](\\d{1,9}))?");
    private static final double SECONDS_PER_YEAR = 365.25 * 86_400;

    /** Orders normalised labels, which come in the order of their first rows. */
    public static Timeline of(Collection<String> inRows) {
        Basis dated = readingOf(inRows);
        Map<String, Double> years = new HashMap<>();
        inRows.forEach(label -> yearsOf(label, dated).ifPresent(time -> years.put(label, time)));
        if (Set.copyOf(years.values()).size() == inRows.size()) {
            return new Timeline(byTime(inRows, years), years, dated);
        }
        if (inRows.size() > 1) {
            DatesInNames named = DatesInNames.of(inRows);
            named.times().forEach((label, time) -> years.putIfAbsent(label, yearsOf(time)));
            if (Set.copyOf(years.values()).size() == inRows.size()) {
                return named.exact()
                        ? new Timeline(byTime(inRows, years), years, Basis.DATES)
                        : new Timeline(byTime(inRows, years), Map.of(), Basis.NUMBERS);
            }
        }
        if (inRows.size() == 1 || areNumbered(inRows)) {
            List<String> sorted = new ArrayList<>(inRows);
            sorted.sort(Comparator.comparing(label -> label.toLowerCase(Locale.ROOT), NaturalOrder.INSTANCE));
            return new Timeline(sorted, Map.of(), Basis.NUMBERS);
        }
        // Any dates among them still keep their own order.
        Iterator<String> dates = byTime(inRows, years).iterator();
        List<String> labels = new ArrayList<>(inRows);
        labels.replaceAll(label -> years.containsKey(label) ? dates.next() : label);
        return new Timeline(labels, Map.of(), Basis.ROWS);
    }

    private static List<String> byTime(Collection<String> labels, Map<String, Double> years) {
        return labels.stream()
                .filter(years::containsKey)
                .sorted(Comparator.comparing(years::get))
                .toList();
    }

    /** An epoch's time in years since 1970, or NaN unless the epochs are dated. */
    public double yearsOf(String label) {
        return years.getOrDefault(label, Double.NaN);
    }

    /** The epoch of that name, or else the first on or after that date. */
    public Optional<String> from(String label) {
        return labels.contains(label)
                ? Optional.of(label)
                : labels.stream()
                        .filter(epoch -> secondsBetween(label, epoch) >= 0)
                        .findFirst();
    }

    /** Whether a label is a date beyond the last epoch. */
    public boolean endsBefore(String label) {
        return secondsBetween(label, labels.get(labels.size() - 1)) < 0;
    }

    /**
     * The seconds from a label to an epoch, or NaN unless both are dated. If only one has an offset from UTC, the other
     * is taken to have the same offset.
     */
    private double secondsBetween(String label, String epoch) {
        double seconds = (yearsOf(epoch) - yearsOf(label, basis).orElse(Double.NaN)) * SECONDS_PER_YEAR;
        boolean oneClock = offsetOf(label) == 0 || offsetOf(epoch) == 0;
        return Math.rint(seconds) + (oneClock ? offsetOf(epoch) - offsetOf(label) : 0);
    }

    private static int offsetOf(String label) {
        return Dates.time(label).map(time -> time.getOffset().getTotalSeconds()).orElse(0);
    }

    /** 2024.11 is November if every such label can be a month, and one of them has two digits. */
    private static Basis readingOf(Collection<String> labels) {
        List<String> fractions = labels.stream()
                .map(DECIMAL::matcher)
                .filter(parts -> parts.matches() && parts.group(2) != null)
                .map(parts -> parts.group(2))
                .toList();
        if (fractions.isEmpty()) {
            return Basis.DATES;
        }
        return fractions.stream().allMatch(fraction -> fraction.matches("0?[1-9]|1[0-2]"))
                        && fractions.stream().anyMatch(fraction -> fraction.length() == 2)
                ? Basis.YEARS_AND_MONTHS
                : Basis.DECIMAL_YEARS;
    }

    private static Optional<Double> yearsOf(String label, Basis basis) {
        if (basis == Basis.DECIMAL_YEARS && DECIMAL.matcher(label).matches()) {
            return Optional.of(Double.parseDouble(label.replace(',', '.')) - 1970);
        }
        return Dates.time(label).or(() -> Dates.middleOf(label)).map(Timeline::yearsOf);
    }

    private static double yearsOf(OffsetDateTime time) {
        return time.toEpochSecond() / SECONDS_PER_YEAR;
    }

    /**
     * Whether the labels differ only in one number that gives their order. A number of three digits or more may be a
     * date, such as 1124 for November 2024, so it is accepted only if the numbers are years or nearly consecutive.
     */
    private static boolean areNumbered(Collection<String> labels) {
        Set<String> patterns = labels.stream()
                .map(label -> Spelling.key(label.replaceFirst("(?<!\\d)\\d{1,5}(?=\\D*$)", "0")))
                .collect(Collectors.toSet());
        if (patterns.size() > 1
                || !labels.stream().allMatch(label -> label.matches("\\D*\\d{1,5}\\D*|.*\\p{L}\\W?\\d{1,3}"))) {
            return false;
        }
        int[] numbers = labels.stream()
                .mapToInt(label -> Integer.parseInt(label.replaceFirst("^.*?(\\d{1,5})\\D*$", "$1")))
                .sorted()
                .toArray();
        return numbers[numbers.length - 1] < 100
                || (numbers[0] >= 1900 && numbers[numbers.length - 1] < 2100)
                || numbers[numbers.length - 1] - numbers[0] < 2 * numbers.length;
    }
}
