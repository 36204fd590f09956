package org.osnowa.app.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.intake.ImportCodes.TooManyValues;
import org.osnowa.app.intake.Tally;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.process.table.Spelling;

/**
 * A table from any source, split into its header and its lines.
 *
 * @param guessedHeader whether it has none, and was taken for a list of points by its numbers
 * @param skipped what became of the filled lines that are not among its own
 */
public record Sheet(
        String name, List<Heading> headings, List<Line> lines, boolean guessedHeader, Map<Integer, Tally.Use> skipped) {
    /** The header must come within this many lines. */
    static final int HEADER_REACH = 50;

    private static final Pattern FIGURE = Pattern.compile("(?<![\\d.])\\d+[.,]\\d{2,}(?![.\\d])");

    /** A row, by its number in the user's file. */
    public record Line(int number, List<String> cells) {
        String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }

        Stream<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty());
        }

        boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }

        /** Tells whether the line is a comment, or a rule across the page. */
        boolean isCommentOrRule() {
            return cell(0).matches("(#|//)( .*)?") || cells.stream().allMatch(cell -> cell.matches("[-=_+ ]*"));
        }

        /** Tells whether the line looks like data, and not like a title. */
        boolean hasFigures() {
            return FIGURE.matcher(String.join(" ", cells)).results().count() > 1;
        }
    }

    /** A row that may be the header. */
    record Header(int index, List<Heading> headings) {
        static Stream<Header> of(int index, List<String> cells, Supplier<List<String>> next) {
            List<Heading> headings = Headings.of(cells, next);
            return TableKind.of(headings).stream().map(kind -> new Header(index, headings));
        }

        /** More known headings score higher. With equal numbers, the row with fewer unknown headings wins. */
        double score() {
            long known = headings.stream()
                    .map(Heading::column)
                    .filter(column -> !column.isEmpty())
                    .distinct()
                    .count();
            return known + (double) known / headings.size() / 2;
        }
    }

    /** Makes a sheet from rows of cells, or returns nothing if they are no table that Osnowa knows. */
    public static Optional<Sheet> of(String name, List<Line> all) {
        List<Line> rows = all.stream().filter(row -> !row.isBlank()).toList();
        return IntStream.range(0, Math.min(HEADER_REACH, rows.size()))
                .boxed()
                .flatMap(i ->
                        Header.of(i, rows.get(i).cells, () -> i + 1 < rows.size() ? rows.get(i + 1).cells : List.of()))
                .max(Comparator.comparingDouble(Header::score))
                .map(header -> under(
                        name,
                        header.headings,
                        rows.subList(0, header.index + 1),
                        rows.subList(header.index + 1, rows.size())))
                .or(() -> PointList.of(name, rows));
    }

    /** @param above the header, and all before it */
    static Sheet under(String name, List<Heading> headings, List<Line> above, List<Line> below) {
        Map<Integer, Tally.Use> skipped = new HashMap<>();
        for (int i = 0; i < above.size(); i++) {
            Line line = above.get(i);
            if (!line.isBlank()) {
                boolean data = i < above.size() - 1 && line.hasFigures() && !line.isCommentOrRule();
                skipped.put(line.number, data ? Tally.Use.LEFT_OUT : Tally.Use.NO_DATA);
            }
        }
        List<String> repeated = headings.stream().map(Heading::written).toList();
        List<Line> lines = new ArrayList<>();
        for (Line line : below) {
            if (line.isBlank()) {
                continue;
            }
            if (line.isCommentOrRule() || line.cells.equals(repeated)) {
                skipped.put(line.number, Tally.Use.NO_DATA);
            } else {
                lines.add(line);
            }
        }
        new Summaries(headings, lines).find().forEach(line -> skipped.put(line.number, Tally.Use.SUMMARY));
        lines.removeIf(line -> skipped.containsKey(line.number));
        for (Line line : lines) {
            if (line.cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInputException(
                        Place.line(name, line.number), new TooManyValues(line.cells.size(), headings.size()));
            }
        }
        return new Sheet(name, headings, lines, false, skipped);
    }

    /** Removes stray spaces, and the quoting that keeps a spreadsheet from turning 007 into 7. */
    public static String clean(String cell) {
        String text = Spelling.text(cell.replace("\ufeff", "").replace("\u200b", ""));
        if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2) {
            return text.substring(2, text.length() - 1).replace("\"\"", "\"");
        }
        return text.startsWith("'") && text.matches("'([\\d.,][-+\\d.,]*|[-+=@].*)") ? text.substring(1) : text;
    }
}
