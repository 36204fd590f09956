package org.osnowa.process.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osnowa.core.network.NaturalOrder;

/** How values are written where no language applies: in columns, options and drawings. */
public final class Notation {
    private static final Map<Enum<?>, String> LOWER_CASE = new ConcurrentHashMap<>();

    private Notation() {}

    /** A constant as a column holds it. */
    public static String word(Enum<?> constant) {
        return LOWER_CASE.computeIfAbsent(constant, key -> key.name().toLowerCase(Locale.ROOT));
    }

    /** A constant as an option takes it. */
    public static String choice(Enum<?> constant) {
        return word(constant).replace('_', '-');
    }

    /** Formats with a decimal point, whatever the machine's language. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** A number without an exponent or trailing zeros, to at most six significant digits. */
    public static String plain(double number) {
        return !Double.isFinite(number)
                ? String.valueOf(number)
                : BigDecimal.valueOf(number)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** A number with so many decimals; a half goes to the even digit, as surveyors round. */
    public static String rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** Ids in natural order. */
    public static List<String> sorted(Collection<String> ids) {
        return ids.stream().sorted(NaturalOrder.INSTANCE).toList();
    }
}
