package org.osnowa.app.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.intake.ImportCodes.WorkbookDamaged;
import org.osnowa.app.intake.ImportCodes.WorkbookTooLarge;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Notation;

/** Reads the cells of xlsx and ods workbooks as text. Hidden sheets are read too, so that nothing is lost. */
public final class Workbooks {
    /** A small archive can unpack to far more than any table. */
    private static final long MOST_CELLS = 10_000_000;

    /** These are the last three bytes of the tag that closes a cell. */
    private static final int CELL_END = ('/' << 16) | ('c' << 8) | '>';

    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private Workbooks() {}

    /** Returns the rows by the title of each sheet, or nothing if the archive is not a workbook. */
    public static Optional<Map<String, List<Sheet.Line>>> read(Path file) {
        try (var archive = new ZipFile(file.toFile())) {
            boolean excel = archive.getEntry("xl/workbook.xml") != null;
            if (!excel && !isOpenSpreadsheet(archive)) {
                return Optional.empty();
            }
            requireSizeWithinLimit(file, archive);
            return Optional.of(excel ? readExcel(file) : readOpen(file, archive));
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // The libraries throw exceptions of every kind for a damaged file.
            throw new BadInputException(new WorkbookDamaged(String.valueOf(file.getFileName())), damaged);
        }
    }

    private static boolean isOpenSpreadsheet(ZipFile archive) throws IOException {
        ZipEntry type = archive.getEntry("mimetype");
        if (type == null) {
            return false;
        }
        try (InputStream content = archive.getInputStream(type)) {
            return new String(content.readNBytes(100), StandardCharsets.US_ASCII).contains("opendocument.spreadsheet");
        }
    }

    /**
     * The sizes that an archive states may be untrue, so they are counted. So are Excel's filled cells, by the ends of
     * their tags, so that too many are refused before any is parsed.
     */
    private static void requireSizeWithinLimit(Path file, ZipFile archive) throws IOException {
        long bytes = 0;
        long cells = 0;
        int lastThree = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : archive.stream().toList()) {
            boolean sheet = entry.getName().startsWith("xl/worksheets/");
            try (InputStream content = archive.getInputStream(entry)) {
                for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                    for (int i = 0; sheet && i < read; i++) {
                        lastThree = ((lastThree << 8) | (buffer[i] & 0xff)) & 0xffffff;
                        cells += lastThree == CELL_END ? 1 : 0;
                    }
                    counted(file, cells);
                    bytes += read;
                    TextFile.requireSizeWithinLimit(file, bytes);
                }
            }
        }
    }

    static long counted(Path file, long cells) {
        if (cells > MOST_CELLS) {
            throw new BadInputException(new WorkbookTooLarge(String.valueOf(file.getFileName()), MOST_CELLS));
        }
        return cells;
    }

    private static Map<String, List<Sheet.Line>> readExcel(Path file) throws IOException {
        Map<String, List<Sheet.Line>> sheets = new LinkedHashMap<>();
        long cells = 0;
        try (var workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            for (var sheet : workbook.getSheets().toList()) {
                List<Sheet.Line> lines = new ArrayList<>();
                sheets.put(sheet.getName(), lines);
                try (Stream<Row> rows = sheet.openStream()) {
                    for (Row row : (Iterable<Row>) rows::iterator) {
                        cells = counted(file, cells + row.getCellCount());
                        lines.add(line(row));
                    }
                }
            }
        }
        return sheets;
    }

    private static Sheet.Line line(Row row) {
        List<String> texts = new ArrayList<>(
                row.stream().map(cell -> Sheet.clean(text(cell))).toList());
        while (!texts.isEmpty() && texts.getLast().isEmpty()) {
            texts.removeLast();
        }
        return new Sheet.Line(row.getRowNum(), texts);
    }

    /** Only its format shows that a number is a date, a time or an id such as 007. */
    private static String text(@Nullable Cell cell) {
        if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
            return cell == null ? "" : text(cell.getValue());
        }
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String written = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        String format = written.replaceAll("\"[^\"]*\"|\\\\.|\\[(?![hH]+])[^]]*]|(?i:general|standard)", "")
                .toLowerCase(Locale.ROOT);
        if ((builtIn >= 14 && builtIn <= 17) || builtIn == 22 || format.matches(".*[dy].*")) {
            LocalDateTime dayZero = LocalDate.of(1899, 12, 30).atStartOfDay();
            long seconds = Math.round(number.doubleValue() * 86_400);
            return text(cell.getType() == CellType.NUMBER ? cell.asDate() : dayZero.plusSeconds(seconds));
        }
        if ((builtIn >= 18 && builtIn <= 21) || builtIn == 46 || format.contains("h")) {
            return text(Duration.ofMillis(Math.round(number.doubleValue() * 86_400_000)));
        }
        String plain = text(number);
        return format.matches("0{2,20}") && plain.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }

    static String text(@Nullable Object value) {
        if (value instanceof Number number) {
            return Sheets.exactly(
                    new BigDecimal(number.toString()).round(SHOWN_DIGITS).doubleValue());
        }
        if (value instanceof LocalDateTime time) {
            LocalDateTime rounded = time.plusNanos(500_000_000).withNano(0);
            return rounded.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? rounded.toLocalDate().toString()
                    : rounded.toString();
        }
        // Hours, minutes and seconds also serve for degrees.
        if (value instanceof Duration time) {
            return Notation.format("%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart())
                    + (time.toMillisPart() == 0 ? "" : Notation.format(".%03d", time.toMillisPart()));
        }
        return Spelling.text(value);
    }

    private static Map<String, List<Sheet.Line>> readOpen(Path file, ZipFile archive)
            throws IOException, XMLStreamException {
        try (var content = new InputStreamReader(
                archive.getInputStream(archive.getEntry("content.xml")), StandardCharsets.UTF_8)) {
            return new OpenSpreadsheet(file, content).sheets();
        }
    }
}
