package org.osnowa.process.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers and angles as people write them. */
public final class Spelling {
    /** No coordinate, reading or variance comes near these; beyond them the arithmetic would overflow. */
    static final double LARGEST_NUMBER = 1e12;

    static final double SMALLEST_POSITIVE = 1e-9;

    private static final int LONGEST_NUMBER = 64;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?\\d{1,3})((?:([ ',.])\\d{3})(?:\\3\\d{3})*)(?:([.,])(\\d*))?");
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "([+-]?) ?(\\d{1,3})(?: ?[-:°º˚d] ?| )(\\d{1,2})(?:(?: ?[-:'′’m] ?| )(\\d{1,2}(?:[.,]\\d*)?) ?(?:\"|″|”|''|′′|’’|s)?|([.,]\\d+)? ?['′’m])",
            Pattern.CASE_INSENSITIVE);

    private Spelling() {}

    /** Any value as stripped text. A whole number has no decimals, so that an id stored as 7.0 is 7. */
    public static String text(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof Double || value instanceof Float || value instanceof BigDecimal) {
            return Double.isFinite(((Number) value).doubleValue())
                    ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
                    : "";
        }
        if (value instanceof java.util.Date date && !(value instanceof java.sql.Date)) {
            return date.toInstant().toString();
        }
        return value.toString().replace('\u00a0', ' ').replace('\u202f', ' ').strip();
    }

    /** A number with a decimal point or comma, perhaps with its thousands grouped. A lone comma is a decimal one. */
    public static OptionalDouble number(String text) {
        if (text.length() > LONGEST_NUMBER) {
            return OptionalDouble.empty();
        }
        double simple = simpleDecimal(text);
        if (!Double.isNaN(simple)) {
            return OptionalDouble.of(simple);
        }
        String plain = text.replace('\u2212', '-').replace('\u2019', '\'');
        if (PLAIN.matcher(plain.replace(',', '.')).matches()) {
            double number = Double.parseDouble(plain.replace(',', '.'));
            return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
        }
        Matcher grouped = GROUPED.matcher(plain);
        if (!grouped.matches() || grouped.group(3).equals(grouped.group(4))) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                Double.parseDouble(grouped.group(1) + grouped.group(2).replace(grouped.group(3), "") + "."
                        + Objects.requireNonNullElse(grouped.group(5), "")));
    }

    /** Degrees from text such as 12-34-56.7, 12 34 56,7 or 12°34'56.7". */
    public static OptionalDouble sexagesimal(String text) {
        Matcher parts = SEXAGESIMAL.matcher(text.replace('\u2212', '-').replaceAll(" +", " "));
        if (text.length() > LONGEST_NUMBER || !parts.matches()) {
            return OptionalDouble.empty();
        }
        double minutes = Double.parseDouble(
                parts.group(3) + Objects.requireNonNullElse(parts.group(5), "").replace(',', '.'));
        double seconds =
                parts.group(4) == null ? 0 : Double.parseDouble(parts.group(4).replace(',', '.'));
        if (minutes >= 60 || seconds > 60) {
            return OptionalDouble.empty();
        }
        double degrees = Integer.parseInt(parts.group(2)) + minutes / 60 + seconds / 3600;
        return OptionalDouble.of(parts.group(1).equals("-") ? -degrees : degrees);
    }

    /** Degrees from a number such as 12.34567, which stands for 12°34'56.7"; empty if it cannot. */
    public static OptionalDouble packedDegrees(BigDecimal packed) {
        BigDecimal[] degrees = packed.abs().movePointRight(4).divideAndRemainder(BigDecimal.valueOf(10_000));
        BigDecimal[] minutes = degrees[1].divideAndRemainder(BigDecimal.valueOf(100));
        return minutes[0].doubleValue() >= 60 || minutes[1].doubleValue() >= 60
                ? OptionalDouble.empty()
                : OptionalDouble.of(packed.signum()
                        * (degrees[0].doubleValue() + minutes[0].doubleValue() / 60 + minutes[1].doubleValue() / 3600));
    }

    /** A name without its letter case, accents, spaces and punctuation. */
    public static String key(String name) {
        String lower = name.toLowerCase(Locale.ROOT)
                .replace("ł", "l")
                .replace("ß", "ss")
                .replace("°", "deg")
                .replace("δ", "d");
        var key = new StringBuilder();
        Normalizer.normalize(lower, Normalizer.Form.NFD)
                .chars()
                .filter(Character::isLetterOrDigit)
                .forEach(letter -> key.append((char) letter));
        return key.toString();
    }

    /**
     * Reads a plain decimal quickly, and returns NaN for any other text. Both sides of the division are exact, so the
     * result is correctly rounded.
     */
    private static double simpleDecimal(String text) {
        boolean negative = text.startsWith("-");
        long digits = 0;
        int count = 0;
        double divisor = 0;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '.' && divisor == 0) {
                divisor = 1;
            } else if (next >= '0' && next <= '9' && count < EXACT_DIGITS) {
                digits = 10 * digits + (next - '0');
                divisor *= 10;
                count++;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : (negative ? -1.0 : 1.0) * digits / Math.max(1, divisor);
    }
}
