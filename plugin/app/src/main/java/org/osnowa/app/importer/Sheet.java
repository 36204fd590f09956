package org.osnowa.app.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osnowa.app.importer.ImportCodes.FormatUnknown;
import org.osnowa.app.importer.ImportCodes.NotText;
import org.osnowa.app.importer.ImportCodes.QuoteUnclosed;
import org.osnowa.app.importer.ImportCodes.TooManyValues;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.process.table.Spelling;

/**
 * A text table, cut into its header and its lines, however it is separated and whatever stands above it.
 *
 * @param guessedHeader whether it has no header, and was taken for a list of id, X, Y and perhaps a height
 */
record Sheet(String name, List<Heading> headings, List<Line> lines, boolean guessedHeader) {
    /** The header must come within this many lines. */
    private static final int HEADER_REACH = 50;

    private static final int LONGEST_LINE = 20_000;
    private static final char SPACES = ' ';
    private static final char WIDE_SPACES = '\0';

    record Line(int number, List<String> cells) {}

    private record Header(int line, char separator, List<Heading> headings) {
        long known() {
            return headings.stream()
                    .map(Heading::column)
                    .filter(column -> !column.isEmpty())
                    .distinct()
                    .count();
        }

        /** Headings that are all known beat as many known ones with scraps between them. */
        double score() {
            return known() + (double) known() / headings.size() / 2;
        }
    }

    static Sheet parse(String name, String text) {
        List<String> lines = text.replace("\u001a", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).length() > LONGEST_LINE || lines.get(i).indexOf('\0') >= 0) {
                throw new BadInputException(Place.line(name, i + 1), new NotText(LONGEST_LINE));
            }
        }
        Optional<Header> header = IntStream.range(0, Math.min(HEADER_REACH, lines.size()))
                .boxed()
                .flatMap(i -> Stream.of('\t', ';', ',', '|', WIDE_SPACES, SPACES)
                        .map(separator -> new Header(
                                i,
                                separator,
                                cells(lines.get(i).replaceFirst("^\\s*#", ""), separator).stream()
                                        .map(Heading::of)
                                        .toList())))
                .filter(candidate -> TableKind.of(candidate.headings).isPresent())
                .max(Comparator.comparingDouble(Header::score));
        if (header.isEmpty()) {
            return withoutHeader(name, lines);
        }
        return new Sheet(name, header.get().headings, body(name, lines, header.get()), false);
    }

    private static Sheet withoutHeader(String name, List<String> lines) {
        List<String> filled = lines.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        for (char separator : new char[] {'\t', ';', SPACES, ','}) {
            int width = filled.isEmpty() ? 0 : cells(filled.get(0), separator).size();
            if ((width == 3 || width == 4)
                    && filled.stream()
                            .map(line -> cells(line, separator))
                            .allMatch(cells -> cells.size() == width
                                    && cells.stream().skip(1).allMatch(cell -> cell.matches("-?\\d+[.,]\\d+")))) {
                List<Heading> headings = Stream.of("id", "x", "y", "height")
                        .limit(width)
                        .map(Heading::of)
                        .toList();
                return new Sheet(name, headings, body(name, lines, new Header(-1, separator, headings)), true);
            }
        }
        throw new BadInputException(new FormatUnknown(name));
    }

    private static List<Line> body(String name, List<String> text, Header header) {
        List<Line> lines = header.separator == SPACES || header.separator == WIDE_SPACES
                ? Columns.split(
                        name,
                        text,
                        header.line,
                        cells(header.line < 0 ? "" : text.get(header.line), header.separator),
                        header.headings.size())
                : records(name, text, header);
        List<String> repeated = header.headings.stream().map(Heading::written).toList();
        lines.removeIf(line -> line.cells.stream().allMatch(String::isEmpty)
                || line.cells.equals(repeated)
                || line.cells.get(0).matches("#( .*)?")
                || line.cells.stream().allMatch(cell -> cell.matches("[-=_+ ]*")));
        for (Line line : lines) {
            if (line.cells.stream().skip(header.headings.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInputException(
                        Place.line(name, line.number), new TooManyValues(line.cells.size(), header.headings.size()));
            }
        }
        return lines;
    }

    private static List<Line> records(String name, List<String> text, Header header) {

        String rest = String.join("\n", text.subList(header.line + 1, text.size()));
        List<Line> lines = new ArrayList<>();
        int next = header.line + 2;
        try (CSVParser parser = CSVParser.parse(rest, format(header.separator))) {
            for (CSVRecord record : parser) {
                lines.add(new Line(next, record.stream().map(Sheet::clean).toList()));
                next = header.line + 2 + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw new BadInputException(Place.line(name, next), new QuoteUnclosed(), unclosed);
        }
        return lines;
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get();
    }

    private static List<String> cells(String line, char separator) {
        if (separator == SPACES || separator == WIDE_SPACES) {
            return Pattern.compile(separator == SPACES ? "\\s+(?![\\[(])" : "\\s{2,}")
                    .splitAsStream(line.strip())
                    .map(Sheet::clean)
                    .toList();
        }
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream()
                    .limit(1)
                    .flatMap(CSVRecord::stream)
                    .map(Sheet::clean)
                    .toList();
        } catch (IOException | UncheckedIOException notARow) {
            return List.of();
        }
    }

    /** Without stray spaces, and without the wrappers that keep a spreadsheet from turning 007 into 7. */
    static String clean(String cell) {
        String text = Spelling.text(cell.replace("\ufeff", "").replace("\u200b", ""));
        if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2) {
            return text.substring(2, text.length() - 1);
        }
        return text.startsWith("'") && text.matches("'[-+\\d.,]+") ? text.substring(1) : text;
    }
}
