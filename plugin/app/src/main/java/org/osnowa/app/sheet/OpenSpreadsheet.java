package org.osnowa.app.sheet;

import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osnowa.app.files.Xml;

/**
 * Reads the content.xml of an ods workbook. A formatted sheet repeats empty cells and rows up to its very edge, so
 * those are only counted. A value that is merged down over several records belongs to each, in its own column.
 */
final class OpenSpreadsheet {
    private static final Pattern ZERO_PADDED = Pattern.compile("0++(\\d+)");

    private final Path file;
    private final XMLStreamReader xml;

    /** This holds the value of the last merged range that begins in each column. */
    private final NavigableMap<Integer, String> merged = new TreeMap<>();

    private long cellsMade;

    OpenSpreadsheet(Path file, Reader content) throws XMLStreamException {
        this.file = file;
        xml = Xml.reader(content);
    }

    /** Returns the filled rows, by the title of each sheet. */
    Map<String, List<Sheet.Line>> sheets() throws XMLStreamException {
        Map<String, List<Sheet.Line>> sheets = new LinkedHashMap<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "table" -> sheets.put(attribute("name"), rows());
                    // A link to another program keeps a copy of its data, which is no sheet.
                    case "dde-links" -> skip();
                    default -> {}
                }
            }
        }
        return sheets;
    }

    private List<Sheet.Line> rows() throws XMLStreamException {
        List<Sheet.Line> lines = new ArrayList<>();
        merged.clear();
        int number = 1;
        // Rows may lie within groups, to any depth.
        for (int depth = 0; depth >= 0; ) {
            if (!Xml.nextChild(xml)) {
                depth--;
            } else if (xml.getLocalName().equals("table-row")) {
                int repeats = count("number-rows-repeated");
                List<String> cells = cells();
                reserve((repeats - 1L) * cells.size());
                for (int i = 0; i < repeats && !cells.isEmpty(); i++) {
                    lines.add(new Sheet.Line(number + i, cells));
                }
                number = Math.addExact(number, repeats);
            } else {
                depth++;
            }
        }
        return lines;
    }

    /** Returns no cells if the row only makes the merged cells above it taller. */
    private List<String> cells() throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        boolean hasNewValue = false;
        int column = 0;
        while (Xml.nextChild(xml)) {
            int repeats = count("number-columns-repeated");
            if (xml.getLocalName().equals("covered-table-cell")) {
                skip();
                merged.subMap(column, column + repeats).forEach((first, text) -> append(cells, first, 1, text));
            } else {
                int width = count("number-columns-spanned");
                boolean mergedDown = count("number-rows-spanned") > 1;
                String text = Sheet.clean(value());
                append(cells, column, repeats, text);
                hasNewValue |= !text.isEmpty();
                merged.subMap(column, column + width).clear();
                if (mergedDown && !text.isEmpty()) {
                    merged.put(column, text);
                }
            }
            column = Math.addExact(column, repeats);
        }
        return hasNewValue ? cells : List.of();
    }

    /** The list grows only as far as its last filled cell. */
    private void append(List<String> cells, int column, int repeats, String text) {
        if (!text.isEmpty()) {
            reserve((long) column + repeats - cells.size());
            cells.addAll(Collections.nCopies(column - cells.size(), ""));
            cells.addAll(Collections.nCopies(repeats, text));
        }
    }

    /** What a cell shows may be rounded, so its stored value comes first. An id such as 007 keeps the zeros shown. */
    private String value() throws XMLStreamException {
        Optional<String> stored = storedValue().map(Workbooks::text);
        String unshown = attribute("string-value");
        String shown = shownText();
        if (stored.isEmpty()) {
            return shown.isEmpty() ? unshown : shown;
        }
        Matcher padded = ZERO_PADDED.matcher(shown);
        return padded.matches() && padded.group(1).equals(stored.get()) ? shown : stored.get();
    }

    private Optional<Object> storedValue() {
        String date = attribute("date-value");
        try {
            return Optional.ofNullable(
                    switch (attribute("value-type")) {
                        case "float", "percentage", "currency" -> new BigDecimal(attribute("value"));
                        case "date" -> LocalDateTime.parse(date.contains("T") ? date : date + "T00:00");
                        case "time" -> Duration.parse(attribute("time-value"));
                        case "boolean" -> attribute("boolean-value");
                        default -> null;
                    });
        } catch (NumberFormatException | DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }

    /** Returns the cell's paragraphs, without its comments and drawings. */
    private String shownText() throws XMLStreamException {
        List<String> paragraphs = new ArrayList<>();
        while (Xml.nextChild(xml)) {
            if (xml.getLocalName().equals("p") || xml.getLocalName().equals("h")) {
                paragraphs.add(paragraph());
            } else {
                skip();
            }
        }
        return String.join("\n", paragraphs);
    }

    private String paragraph() throws XMLStreamException {
        var text = new StringBuilder();
        for (int depth = 0; depth >= 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    if (xml.getLocalName().equals("s")) {
                        reserve(count("c"));
                        text.append(" ".repeat(count("c")));
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS -> text.append(xml.getText());
                default -> {}
            }
        }
        return text.toString();
    }

    /** Moves to the end of the element that has just begun. */
    private void skip() throws XMLStreamException {
        for (int depth = 0; depth >= 0; ) {
            depth += Xml.nextChild(xml) ? 1 : -1;
        }
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private int count(String name) {
        return attribute(name).isEmpty() ? 1 : Math.max(1, Integer.parseInt(attribute(name)));
    }

    /** A few bytes can repeat a cell without end, so the limit is checked before any is made. */
    private void reserve(long cells) {
        cellsMade = Workbooks.counted(file, cellsMade + cells);
    }
}
