package org.osnowa.process.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.BadInputException;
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

    private static final Pattern WITH_TIME = Pattern.compile(
            "(.{6,30}?)[T ,]+(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:\\.\\d+)?)? ?([AP]M)? ?(?:Z|UTC|GMT)?([+-]\\d{2}(?::?\\d{2})?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-./]) ?(\\d{1,2})\\2 ?(\\d{1,4})\\.?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th)?[-. ]+(\\p{L}{1,12})[-., ]+(\\d{4}|\\d{2})(?: ?r\\.?)?");
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("(\\p{L}{3,12})[. ]+(\\d{1,2})(?:st|nd|rd|th)?[, ]+(\\d{4})");

    static final String YEAR = "((?:19|20)\\d{2})";
    private static final String MONTH = "(\\d{1,2}|\\p{L}{1,12})";
    private static final Pattern YEAR_FIRST = Pattern.compile(YEAR + "(?:[-./_ ]+" + MONTH + "|(\\d{2}))?");
    private static final Pattern MONTH_FIRST =
            Pattern.compile(MONTH + "(?:[-./_, ]+|(?<=\\p{L}{3}))" + YEAR + "(?: ?r\\.?)?");

    /** Each month's Roman numeral, and its names in English, German and Polish. */
    private static final List<List<String>> MONTHS = Stream.of(
                    "i january januar janner jaenner styczen stycznia",
                    "ii february februar luty lutego",
                    "iii march marz maerz mrz marzec marca",
                    "iv april kwiecien kwietnia",
                    "v may mai maj maja",
                    "vi june juni czerwiec czerwca",
                    "vii july juli lipiec lipca",
                    "viii august sierpien sierpnia",
                    "ix september wrzesien wrzesnia",
                    "x october oktober pazdziernik pazdziernika",
                    "xi november listopad listopada",
                    "xii december dezember grudzien grudnia")
            .map(names -> List.of(names.split(" ", -1)))
            .toList();

    private Dates() {}

    /**
     * Each label as an ISO date where it is a date, and as it was otherwise. An offset from UTC is kept.
     *
     * @param order for dates such as 03/04/2025; if null, another of the labels must settle it
     * @param remedy what to tell the user where none does
     */
    public static Map<String, String> normalise(Collection<String> labels, @Nullable Order order, DateRemedy remedy) {
        Set<Order> possible = order == null ? EnumSet.allOf(Order.class) : EnumSet.of(order);
        for (String label : labels) {
            if (Arrays.stream(Order.values())
                    .anyMatch(candidate -> parse(label, candidate).isPresent())) {
                possible.removeIf(candidate -> parse(label, candidate).isEmpty());
                if (possible.isEmpty()) {
                    throw new BadInputException(new DateOrderMixed(label, remedy));
                }
            }
        }
        Map<String, String> normal = new LinkedHashMap<>();
        for (String label : labels) {
            List<OffsetDateTime> readings = possible.stream()
                    .flatMap(candidate -> parse(label, candidate).stream())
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

    /**
     * Gives normalised labels of the same moment, but with different offsets from UTC, the spelling of the first of
     * them.
     */
    public static Map<String, String> oneForEachMoment(Map<String, String> normal) {
        Map<Instant, String> first = new HashMap<>();
        Map<String, String> same = new LinkedHashMap<>(normal);
        same.replaceAll((written, label) -> time(label)
                .map(time -> first.computeIfAbsent(time.toInstant(), moment -> label))
                .orElse(label));
        return same;
    }

    /** A normalised label as the clock showed it, without its offset from UTC. */
    public static String onTheClock(String label) {
        return time(label)
                .map(time -> iso(time.withOffsetSameLocal(ZoneOffset.UTC)))
                .orElse(label);
    }

    /** Whether it matters to a label if the day or the month comes first. */
    public static boolean dependsOnOrder(String label) {
        return !parse(label, Order.DAY_FIRST).equals(parse(label, Order.MONTH_FIRST));
    }

    /** The time of a normalised label that names a day. */
    static Optional<OffsetDateTime> time(String label) {
        return parse(label, Order.DAY_FIRST);
    }

    /** The middle of the year or the month that a label names. */
    static Optional<OffsetDateTime> middleOf(String label) {
        Matcher parts = YEAR_FIRST.matcher(label);
        if (parts.matches()) {
            String month = parts.group(2) == null ? parts.group(3) : parts.group(2);
            return month == null ? time(parts.group(1) + "-07-02") : middleOf(parts.group(1), month);
        }
        return parts.usePattern(MONTH_FIRST).matches() ? middleOf(parts.group(2), parts.group(1)) : Optional.empty();
    }

    private static Optional<OffsetDateTime> middleOf(String year, String month) {
        return time(year + "-" + month(month) + "-15");
    }

    private static String iso(OffsetDateTime time) {
        if (!time.getOffset().equals(ZoneOffset.UTC)) {
            return time.toString();
        }
        return time.toLocalTime().toSecondOfDay() == 0
                ? time.toLocalDate().toString()
                : time.toLocalDateTime().toString();
    }

    /** A time without an offset counts as UTC. */
    static Optional<OffsetDateTime> parse(String label, Order order) {
        try {
            Matcher parts = WITH_TIME.matcher(label);
            if (!parts.matches()) {
                return day(label, order).map(day -> day.atStartOfDay().atOffset(ZoneOffset.UTC));
            }
            int hour = Integer.parseInt(parts.group(2));
            LocalTime time = LocalTime.of(
                    parts.group(5) == null ? hour : hour % 12 + (parts.group(5).equalsIgnoreCase("PM") ? 12 : 0),
                    Integer.parseInt(parts.group(3)),
                    Integer.parseInt(Objects.requireNonNullElse(parts.group(4), "0")));
            ZoneOffset offset = ZoneOffset.of(Objects.requireNonNullElse(parts.group(6), "Z"));
            return day(parts.group(1), order).map(day -> OffsetDateTime.of(day, time, offset));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static Optional<LocalDate> day(String label, Order order) {
        Matcher parts = NUMERIC.matcher(label);
        if (parts.matches()) {
            return numeric(parts, order);
        }
        if (parts.usePattern(COMPACT).matches()) {
            return day(parts.group(1), parts.group(2), parts.group(3));
        }
        // A lone Roman numeral between two short numbers is as likely a code.
        if (parts.usePattern(DAY_AND_NAME).matches()
                && parts.group(2).length() + parts.group(3).length() > 4) {
            return day(parts.group(3), parts.group(2), parts.group(1));
        }
        if (parts.usePattern(NAME_AND_DAY).matches()) {
            return day(parts.group(3), parts.group(1), parts.group(2));
        }
        return Optional.empty();
    }

    /** With full stops the day always comes first. */
    private static Optional<LocalDate> numeric(Matcher parts, Order order) {
        if (parts.group(1).length() == 4) {
            return day(parts.group(1), parts.group(3), parts.group(4));
        }
        if (parts.group(1).length() > 2 || parts.group(4).length() % 2 == 1) {
            return Optional.empty();
        }
        return order == Order.DAY_FIRST || parts.group(2).equals(".")
                ? day(parts.group(4), parts.group(3), parts.group(1))
                : day(parts.group(4), parts.group(1), parts.group(3));
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int fullYear = year.length() == 4 ? number : number + (number < 70 ? 2000 : 1900);
        return Optional.of(LocalDate.of(fullYear, month(month), Integer.parseInt(day)));
    }

    /** A month's number, from its digits, its name, or its first three letters or more; otherwise 0. */
    private static int month(String text) {
        String key = Spelling.key(text);
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).stream().anyMatch(name -> key.length() < 3 ? name.equals(key) : name.startsWith(key))) {
                return i + 1;
            }
        }
        return text.matches("\\d+") ? Integer.parseInt(text) : 0;
    }
}
