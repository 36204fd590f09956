package org.osnowa.process.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.NaturalOrder;
import org.osnowa.process.table.TableCodes.DateAmbiguous;
import org.osnowa.process.table.TableCodes.DateOrderMixed;
import org.osnowa.process.table.TableCodes.DateRemedy;

/** Reads the dates that name epochs. */
public final class Dates {
    /** How to read 03/04/2025. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final String TIME =
            "(?:[T ,]+(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:\\.\\d+)?)? ?([AP]M)?(?:Z|[+-]\\d{2}:?\\d{2})?)?";
    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{1,4})([-./]) ?(\\d{1,2})\\2 ?(\\d{1,4})\\.?" + TIME, Pattern.CASE_INSENSITIVE);
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th)?[-. ]+(\\p{L}{3,12})[-., ]+(\\d{4}|\\d{2})(?: ?r\\.?)?");
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("(\\p{L}{3,12})[. ]+(\\d{1,2})(?:st|nd|rd|th)?[, ]+(\\d{4})");
    private static final Pattern COARSE = Pattern.compile("((?:19|20)\\d{2})(?:-(0[1-9]|1[0-2]))?");
    private static final List<String> MONTHS = List.of(
            "jan sty",
            "feb lut",
            "mar mrz mae",
            "apr kwi",
            "may maj mai",
            "jun cze",
            "jul lip",
            "aug sie",
            "sep wrz",
            "oct paz okt",
            "nov lis",
            "dec gru dez");

    private Dates() {}

    /**
     * Each label as an ISO date where it is a date, and as it was otherwise.
     *
     * @param order for dates such as 03/04/2025; if null, another of the labels must settle it
     * @param remedy what to tell the user where none does
     */
    public static Map<String, String> normalise(Collection<String> labels, @Nullable Order order, DateRemedy remedy) {
        Set<Order> possible = order == null ? EnumSet.allOf(Order.class) : EnumSet.of(order);
        for (String label : labels) {
            if (Arrays.stream(Order.values()).anyMatch(own -> parse(label, own).isPresent())) {
                possible.removeIf(own -> parse(label, own).isEmpty());
                if (possible.isEmpty()) {
                    throw new BadInputException(new DateOrderMixed(label, remedy));
                }
            }
        }
        Map<String, String> normal = new HashMap<>();
        for (String label : labels) {
            List<LocalDateTime> readings = possible.stream()
                    .flatMap(own -> parse(label, own).stream())
                    .distinct()
                    .toList();
            if (readings.size() > 1) {
                throw new BadInputException(
                        new DateAmbiguous(label, iso(readings.get(0)), iso(readings.get(1)), remedy));
            }
            normal.put(label, readings.isEmpty() ? label : iso(readings.get(0)));
        }
        return normal;
    }

    /** The time that a normalised label stands for, in years since 1970; NaN if it is no date. A year or a month stands for its middle. */
    public static double years(String label) {
        Matcher coarse = COARSE.matcher(label);
        Optional<LocalDateTime> time = coarse.matches()
                ? Optional.of(
                        coarse.group(2) == null
                                ? LocalDateTime.of(Integer.parseInt(coarse.group(1)), 7, 2, 0, 0)
                                : YearMonth.parse(label).atDay(15).atStartOfDay())
                : parse(label, Order.DAY_FIRST);
        return time.map(known -> known.toEpochSecond(ZoneOffset.UTC) / (365.25 * 86_400))
                .orElse(Double.NaN);
    }

    /** By date if all are dates, otherwise naturally. */
    public static List<String> sorted(Collection<String> labels) {
        boolean dated = labels.stream().allMatch(label -> Double.isFinite(years(label)));
        return labels.stream()
                .sorted(dated ? Comparator.comparingDouble(Dates::years) : NaturalOrder.INSTANCE)
                .toList();
    }

    private static String iso(LocalDateTime time) {
        return time.toLocalTime().toSecondOfDay() == 0 ? time.toLocalDate().toString() : time.toString();
    }

    private static Optional<LocalDateTime> parse(String label, Order order) {
        try {
            Matcher parts = NUMERIC.matcher(label);
            if (parts.matches()) {
                return numeric(parts, order);
            }
            if (parts.usePattern(COMPACT).matches()) {
                return Optional.of(day(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3)));
            }
            if (parts.usePattern(DAY_AND_NAME).matches()) {
                return Optional.of(day(parts.group(3), month(parts.group(2)), parts.group(1)));
            }
            if (parts.usePattern(NAME_AND_DAY).matches()) {
                return Optional.of(day(parts.group(3), month(parts.group(1)), parts.group(2)));
            }
            return Optional.empty();
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** With full stops the day always comes first. */
    private static Optional<LocalDateTime> numeric(Matcher parts, Order order) {
        LocalDateTime day;
        if (parts.group(1).length() == 4) {
            day = day(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4));
        } else if (parts.group(1).length() > 2 || parts.group(4).length() % 2 == 1) {
            return Optional.empty();
        } else if (order == Order.DAY_FIRST || parts.group(2).equals(".")) {
            day = day(parts.group(4), Integer.parseInt(parts.group(3)), parts.group(1));
        } else {
            day = day(parts.group(4), Integer.parseInt(parts.group(1)), parts.group(3));
        }
        if (parts.group(5) == null) {
            return Optional.of(day);
        }
        int hour = Integer.parseInt(parts.group(5));
        return Optional.of(day.withHour(
                        parts.group(8) == null
                                ? hour
                                : hour % 12 + (parts.group(8).equalsIgnoreCase("PM") ? 12 : 0))
                .withMinute(Integer.parseInt(parts.group(6)))
                .withSecond(Integer.parseInt(Objects.requireNonNullElse(parts.group(7), "0"))));
    }

    private static LocalDateTime day(String year, int month, String day) {
        int number = Integer.parseInt(year);
        return LocalDate.of(
                        year.length() == 4 ? number : number + (number < 70 ? 2000 : 1900),
                        month,
                        Integer.parseInt(day))
                .atStartOfDay();
    }

    private static int month(String name) {
        String key = Spelling.key(name);
        return 1
                + IntStream.range(0, 12)
                        .filter(month -> key.length() >= 3 && MONTHS.get(month).contains(key.substring(0, 3)))
                        .findFirst()
                        .orElse(-1);
    }
}
