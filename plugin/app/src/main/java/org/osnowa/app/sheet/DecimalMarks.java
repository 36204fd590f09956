package org.osnowa.app.sheet;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.table.Spelling;

/** Learns from a table's clear numbers whether a point or a comma marks decimals, and reads the unclear ones by that. */
final class DecimalMarks {
    /** A number such as 1,234 or 1.234 may have three decimals, or may be more than a thousand. */
    private static final Pattern UNCLEAR = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Set<Character> decimal = new HashSet<>();
    private final Set<Character> grouping = new HashSet<>();

    void learnFrom(String cell) {
        int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        if (last >= 0
                && !UNCLEAR.matcher(cell).matches()
                && Spelling.number(cell).isPresent()) {
            char mark = cell.charAt(last);
            (cell.indexOf(mark) < last ? grouping : decimal).add(mark);
            if (cell.contains(".") && cell.contains(",")) {
                grouping.add(mark == '.' ? ',' : '.');
            }
        }
    }

    /** Returns nothing for text that is no number, and throws the refusal if the table does not settle an unclear one. */
    OptionalDouble read(String text, Supplier<BadInputException> refusal) {
        if (UNCLEAR.matcher(text).matches()) {
            char mark = text.charAt(text.length() - 4);
            if (grouping.contains(mark) && !decimal.contains(mark)) {
                return OptionalDouble.of(Double.parseDouble(text.replace(String.valueOf(mark), "")));
            }
            if (grouping.contains(mark) || (!decimal.isEmpty() && !decimal.contains(mark))) {
                throw refusal.get();
            }
        }
        return Spelling.number(text);
    }
}
