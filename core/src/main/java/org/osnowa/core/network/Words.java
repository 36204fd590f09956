package org.osnowa.core.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Phrases shared by messages. */
public final class Words {
    private static final int LONGEST_LIST = 12;

    private static final Map<Enum<?>, String> LOWER_CASE = new ConcurrentHashMap<>();

    private Words() {}

    /** A constant's name as users write it. */
    public static String of(Enum<?> constant) {
        return LOWER_CASE.computeIfAbsent(constant, key -> key.name().toLowerCase(Locale.ROOT));
    }

    /** Formats with a decimal point, whatever the machine's language. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** A number without an exponent or trailing zeros, to at most six significant digits. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Point ids in natural order; a long list is cut and says how many more there are. */
    public static String ids(Collection<String> ids) {
        return list(ids.stream().sorted(NaturalOrder.INSTANCE).toList(), ", ");
    }

    public static String list(List<String> items, String separator) {
        if (items.size() <= LONGEST_LIST) {
            return String.join(separator, items);
        }
        return String.join(separator, items.subList(0, LONGEST_LIST)) + " and " + (items.size() - LONGEST_LIST)
                + " more";
    }
}
