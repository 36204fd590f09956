package org.osnowa.app.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.intake.Encodings;
import org.osnowa.app.intake.ImportCodes.FormatUnknown;
import org.osnowa.app.intake.ImportCodes.QuoteUnclosed;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;

/** Splits a text table into cells, whatever its separator is and whatever stands above it. */
final class TextSheet {
    private static final char SPACES = ' ';
    private static final char WIDE_SPACES = '\0';
    private static final Pattern GAP = Pattern.compile("\\s+(?![\\[(])");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}");
    private static final Set<String> NAMING = Set.of("id", "station", "target", "backsight", "epoch");

    private record Cut(char separator, Sheet.Header header) {}

    private final String name;
    private final List<String> text;

    private TextSheet(String name, String text) {
        this.name = name;
        this.text = Encodings.lines(name, text);
    }

    static Sheet read(TextFile file, ImportOptions options) {
        Optional<String> known = Encodings.known(file, options);
        if (known.isPresent()) {
            return new TextSheet(file.name(), known.get()).parse();
        }
        var guess = Encodings.Guess.of(file);
        var parser = new TextSheet(file.name(), guess.text(file));
        Encodings.requireLatin(file);
        Sheet sheet = parser.parse();
        for (int k = 0; k < sheet.headings().size(); k++) {
            for (Sheet.Line line :
                    NAMING.contains(sheet.headings().get(k).column()) ? sheet.lines() : List.<Sheet.Line>of()) {
                guess.requireClear(line.cell(k), Place.line(file.name(), line.number()));
            }
        }
        return sheet;
    }

    private Sheet parse() {
        return IntStream.range(0, Math.min(Sheet.HEADER_REACH, text.size()))
                .boxed()
                .flatMap(i -> Stream.of('\t', ';', ',', '|', WIDE_SPACES, SPACES)
                        .flatMap(separator -> Sheet.Header.of(
                                i,
                                cells(text.get(i).replaceFirst("^\\s*#", ""), separator),
                                () -> cells(i + 1 < text.size() ? text.get(i + 1) : "", separator))
                                .map(header -> new Cut(separator, header))
                                .stream()))
                .max(Comparator.comparingDouble(cut -> cut.header.score()))
                .map(this::body)
                .or(() -> Stream.of('\t', ';', '|', SPACES, ',')
                        .flatMap(separator -> PointList.of(name, eachLine(text.size(), separator)).stream())
                        .max(Comparator.comparingInt(sheet -> sheet.lines().size())))
                .orElseThrow(() -> new BadInputException(new FormatUnknown(name)));
    }

    private List<Sheet.Line> eachLine(int count, char separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Sheet.Line(i + 1, cells(text.get(i), separator)))
                .filter(line -> !text.get(line.number() - 1).isBlank())
                .map(line -> line.cells().isEmpty()
                        ? new Sheet.Line(line.number(), List.of(text.get(line.number() - 1)))
                        : line)
                .toList();
    }

    private Sheet body(Cut cut) {
        int header = cut.header.index();
        return Sheet.under(
                name,
                cut.header.headings(),
                eachLine(header + 1, cut.separator),
                cut.separator == SPACES || cut.separator == WIDE_SPACES
                        ? AlignedColumns.split(
                                name,
                                text,
                                header,
                                cut.header.headings().stream()
                                        .map(Heading::written)
                                        .toList())
                        : records(header, cut.separator));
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

    private static List<String> cells(String line, char separator) {
        if (separator == SPACES || separator == WIDE_SPACES) {
            return (separator == SPACES ? GAP : WIDE_GAP)
                    .splitAsStream(line.strip())
                    .map(Sheet::clean)
                    .toList();
        }
        if (line.indexOf('"') < 0) {
            return Arrays.stream(line.split(separator == '|' ? "\\|" : String.valueOf(separator), -1))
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
}
