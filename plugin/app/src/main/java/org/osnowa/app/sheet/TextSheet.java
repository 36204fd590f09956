package org.osnowa.app.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Encodings;
import org.osnowa.app.intake.ImportCodes.FormatUnknown;
import org.osnowa.app.intake.ImportCodes.QuoteUnclosed;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;

/** Splits a text table into cells, whatever its separator is and whatever stands above it. */
final class TextSheet {
    private static final char SPACES = ' ';
    static final char WIDE_SPACES = '\0';
    private static final Pattern GAP = Pattern.compile("\\s+(?![\\[(])");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}");

    private record Cut(char separator, Sheet.Header header) {}

    private final String name;
    private final List<String> text;

    private TextSheet(String name, String text) {
        this.name = name;
        this.text = Encodings.lines(name, text);
    }

    static Sheet read(TextFile file, ImportOptions options) {
        DecodedText decoded = DecodedText.of(file, options);
        var parser = new TextSheet(file.name(), decoded.text());
        if (decoded.guess() == null) {
            return parser.parse();
        }
        Encodings.requireLatin(file);
        Sheet sheet = parser.parse();
        for (int k = 0; k < sheet.headings().size(); k++) {
            if (sheet.headings().get(k).is("id|station|target|backsight|epoch")) {
                for (Sheet.Line line : sheet.lines()) {
                    decoded.check(line.cell(k), Place.line(file.name(), line.number()));
                }
            }
        }
        return sheet;
    }

    private Sheet parse() {
        return IntStream.range(0, Math.min(Sheet.HEADER_REACH, text.size()))
                .boxed()
                .flatMap(i ->
                        Stream.of('\t', ';', ',', '|', WIDE_SPACES, SPACES).flatMap(separator -> cut(i, separator)))
                .max(Comparator.comparingDouble(cut -> cut.header.score()))
                .map(this::body)
                .or(() -> Stream.of('\t', ';', '|', SPACES, ',')
                        .flatMap(separator -> PointList.of(name, eachLine(text.size(), separator)).stream())
                        .max(Comparator.comparingInt(sheet -> sheet.lines().size())))
                .orElseThrow(() -> new BadInputException(new FormatUnknown(name)));
    }

    private Stream<Cut> cut(int line, char separator) {
        List<String> cells = cells(text.get(line).replaceFirst("^\\s*#", ""), separator);
        String next = line + 1 < text.size() ? text.get(line + 1) : "";
        return Sheet.Header.of(line, cells, () -> cells(next, separator)).map(header -> new Cut(separator, header));
    }

    private List<Sheet.Line> eachLine(int count, char separator) {
        return IntStream.range(0, count)
                .filter(i -> !text.get(i).isBlank())
                .mapToObj(i -> {
                    List<String> cells = cells(text.get(i), separator);
                    return new Sheet.Line(i + 1, cells.isEmpty() ? List.of(text.get(i)) : cells);
                })
                .toList();
    }

    private Sheet body(Cut cut) {
        int header = cut.header.index();
        List<String> written =
                cut.header.headings().stream().map(Heading::written).toList();
        List<Sheet.Line> below = cut.separator == SPACES || cut.separator == WIDE_SPACES
                ? AlignedColumns.split(name, text, header, written)
                : records(header, cut.separator);
        return Sheet.under(name, cut.header.headings(), eachLine(header + 1, cut.separator), below);
    }

    private List<Sheet.Line> records(int header, char separator) {
        String rest = String.join("\n", text.subList(header + 1, text.size()));
        List<Sheet.Line> lines = new ArrayList<>();
        int next = header + 2;
        try (CSVParser parser = CSVParser.parse(rest, format(separator))) {
            for (CSVRecord record : parser) {
                lines.add(new Sheet.Line(next, record.stream().map(Sheet::clean).toList()));
                next = header + 2 + (int) parser.getCurrentLineNumber();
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

    static List<String> cells(String line, char separator) {
        return split(line, separator).map(Sheet::clean).toList();
    }

    private static Stream<String> split(String line, char separator) {
        if (separator == SPACES || separator == WIDE_SPACES) {
            return (separator == SPACES ? GAP : WIDE_GAP).splitAsStream(line.strip());
        }
        if (line.indexOf('"') < 0) {
            return Arrays.stream(line.split(separator == '|' ? "\\|" : String.valueOf(separator), -1));
        }
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream().findFirst().stream().flatMap(CSVRecord::stream);
        } catch (IOException | UncheckedIOException notARow) {
            return Stream.empty();
        }
    }
}
