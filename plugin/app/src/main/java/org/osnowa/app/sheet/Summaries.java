package org.osnowa.app.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.process.table.Spelling;

/** Finds the lines of a table that are not data: totals, and the words of a footer. */
final class Summaries {
    private static final Pattern TOTAL = Pattern.compile(
            "(?:[σ∑].{0,3}|sums?|sum[ay]|summen?|zwischensumme|(?:sub|grand )?totals?|razem|og[oó][lł]em|[lł][aą]cznie|gesamt\\p{L}*|insgesamt|mean|average|[sś]rednia|mittel(?:wert)?|count|anzahl|liczba|misclosure|odchy[lł]ka|abschlussfehler)(?:[:=.]|\\s+(?!\\d+$)|$).*");
    private static final Pattern LABELLED = Pattern.compile("[^\\d]*\\p{L}\\.? ?[:=](\\s.*)?");

    private final List<Sheet.Line> lines;
    private final int[] naming;
    private final int[] numeric;
    private final int[] marking;
    private final int[] station;

    Summaries(List<Heading> headings, List<Sheet.Line> lines) {
        this.lines = lines;
        naming = places(headings, column -> column.matches("id|station|target"));
        numeric = places(headings, column -> Cells.NUMERIC.contains(column) || column.startsWith(Heading.DATED));
        station = places(headings, "station"::equals);
        marking = places(headings, column -> column.matches("role|monitoring"));
    }

    private static int[] places(List<Heading> headings, Predicate<String> wanted) {
        return IntStream.range(0, headings.size())
                .filter(i -> wanted.test(headings.get(i).column()))
                .toArray();
    }

    /** Tells whether some text begins as a total or a caption does. */
    static boolean isCaption(String text) {
        return !text.isEmpty()
                && !Character.isDigit(text.charAt(0))
                && (isTotal(text) || LABELLED.matcher(text).matches());
    }

    private static boolean isTotal(String text) {
        return TOTAL.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    List<Sheet.Line> find() {
        int last = lines.size() - 1;
        while (last >= 0 && !hasNumber(lines.get(last))) {
            last--;
        }
        int mostWords = lines.stream()
                .filter(this::hasNumber)
                .mapToInt(line -> words(first(line)))
                .max()
                .orElse(Integer.MAX_VALUE);
        List<Sheet.Line> found = new ArrayList<>();
        List<Sheet.Line> data = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Sheet.Line line = lines.get(i);
            boolean footer = last >= 0
                    && i > last
                    && cells(line, numeric).anyMatch(cell -> cell.matches("\\p{L}{3}.*"))
                    && first(line).matches("\\D{4,}");
            boolean prose = !hasNumber(line) && (words(first(line)) > mostWords || footer);
            // A line that names a station is kept whatever the name is, or its readings would go to the station before.
            boolean heads = i < last && cells(line, station).anyMatch(cell -> !cell.isEmpty() && !isTotal(cell));
            boolean summary = !(heads && !hasNumber(line))
                    && cells(line, marking).allMatch(String::isEmpty)
                    && (prose
                            || isCaption(first(line))
                            || cells(line, naming).anyMatch(Summaries::isCaption)
                            || (i == last && addsUp(line, data)));
            (summary ? found : data).add(line);
        }
        return found;
    }

    /** A last line whose numbers are the sums of those above is a total, whatever it is called, unless it has an id. */
    private boolean addsUp(Sheet.Line line, List<Sheet.Line> above) {
        boolean unnamed = cells(line, naming).allMatch(cell -> cell.matches("|\\D{4,}"))
                && (naming.length < 2 || cells(line, naming).anyMatch(String::isEmpty));
        IntPredicate isSum = column -> {
            double sum = above.stream()
                    .mapToDouble(other -> Spelling.number(other.cell(column)).orElse(0))
                    .sum();
            double written = Spelling.number(line.cell(column)).orElse(Double.NaN);
            return line.cell(column).isEmpty() || Math.abs(sum - written) < 1e-6 * (1 + Math.abs(sum) / 1e3);
        };
        return unnamed && above.size() > 1 && Arrays.stream(numeric).allMatch(isSum);
    }

    private boolean hasNumber(Sheet.Line line) {
        return cells(line, numeric).anyMatch(cell -> !cell.isEmpty() && cell.matches("[-+−]?[.,]?\\d.*"));
    }

    private static Stream<String> cells(Sheet.Line line, int[] places) {
        return Arrays.stream(places).mapToObj(line::cell);
    }

    private static String first(Sheet.Line line) {
        return line.filled().findFirst().orElse("");
    }

    private static int words(String text) {
        return 1 + (int) text.chars().filter(letter -> letter == ' ').count();
    }
}
