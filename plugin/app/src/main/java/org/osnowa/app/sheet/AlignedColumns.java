package org.osnowa.app.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osnowa.app.intake.ImportCodes.ColumnsUnaligned;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;

/** Splits lines whose values are separated by spaces. If some cells are empty, the values' places under the header decide. */
final class AlignedColumns {
    private static final Pattern VALUE = Pattern.compile("\"[^\"]*\"(?=\\s|$)|\\S+");

    private AlignedColumns() {}

    /**
     * Returns the lines below the header.
     *
     * @param headings as they are written in the header's line
     */
    static List<Sheet.Line> split(String name, List<String> text, int headerLine, List<String> headings) {
        int width = headings.size();
        Predicate<String> isProse = line -> line.matches("[-=_+\\s]*|\\s*#( .*)?") || Summaries.isCaption(line.strip());
        List<Sheet.Line> lines = new ArrayList<>();
        List<String> rows =
                text.stream().skip(headerLine + 1L).filter(isProse.negate()).toList();
        int[] columnAt = columnAt(text.get(headerLine), headings, rows);
        for (int number = headerLine + 1; number < text.size(); number++) {
            String line = text.get(number);
            if (isProse.test(line)) {
                lines.add(new Sheet.Line(number + 1, List.of(line.strip())));
                continue;
            }
            List<String> cells = VALUE.matcher(line)
                    .results()
                    .map(value -> Sheet.clean(value.group().replaceFirst("^\"(.*)\"$", "$1")))
                    .toList();
            if (columnAt.length > 0) {
                cells = byPlace(line, columnAt, width);
            } else if (cells.size() != width) {
                cells = TextSheet.cells(line, TextSheet.WIDE_SPACES);
            }
            if (cells.size() != width) {
                throw new BadInputException(Place.line(name, number + 1), new ColumnsUnaligned(width));
            }
            lines.add(new Sheet.Line(number + 1, cells));
        }
        return lines;
    }

    /** Returns the column of each character position, or an empty array if the table is not aligned. */
    private static int[] columnAt(String header, List<String> headings, List<String> lines) {
        int[] columnAt = new int[lines.stream().mapToInt(String::length).reduce(header.length(), Math::max)];
        Arrays.fill(columnAt, -1);
        var filled = new BitSet();
        for (int column = 0, from = 0; column < headings.size(); column++) {
            int start = header.indexOf(headings.get(column), from);
            if (start < 0) {
                return new int[0];
            }
            from = start + headings.get(column).length();
            Arrays.fill(columnAt, start, from, column);
            filled.set(start, from);
        }
        lines.forEach(line -> IntStream.range(0, line.length())
                .filter(i -> line.charAt(i) != ' ')
                .forEach(filled::set));
        int previous = -1;
        for (int start = filled.nextSetBit(0); start >= 0; start = filled.nextSetBit(filled.nextClearBit(start))) {
            int end = filled.nextClearBit(start);
            int[] under = Arrays.stream(columnAt, start, end)
                    .filter(index -> index >= 0)
                    .distinct()
                    .toArray();
            // Text under no heading belongs to the column before it only if a single space separates them.
            if (under.length > 1 || (under.length == 0 && (start < 2 || !filled.get(start - 2)))) {
                return new int[0];
            }
            previous = under.length == 0 ? previous : under[0];
            Arrays.fill(columnAt, Math.max(0, start - 1), end, previous);
        }
        return columnAt;
    }

    private static List<String> byPlace(String line, int[] columnAt, int width) {
        StringBuilder[] cells = new StringBuilder[width];
        Arrays.setAll(cells, column -> new StringBuilder());
        IntStream.range(0, line.length())
                .filter(i -> columnAt[i] >= 0)
                .forEach(i -> cells[columnAt[i]].append(line.charAt(i)));
        return Arrays.stream(cells)
                .map(cell -> Sheet.clean(cell.toString()).replaceFirst("^\"(.*)\"$", "$1"))
                .toList();
    }
}
