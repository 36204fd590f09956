package org.osnowa.app.report;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.osnowa.app.job.Job;
import org.osnowa.app.report.Listing.Cell;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.NaturalOrder;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.schema.CadastreLayers;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.table.Row;
import org.osnowa.process.words.Notation;

/** The points of a run as a list to file: control first, in the order and the rounding of its rules. */
public final class CoordinateList {
    private static final int DECIMALS = 3;

    /**
     * Matches the texts that every spreadsheet shows as written, and does not turn into a date, a flag or a formula.
     */
    private static final Pattern SAFE = Pattern.compile("[1-9]\\d{0,9}|\\p{L}{1,2}\\d*|");

    private record Field(String heading, boolean number, Function<Row, String> value) {}

    private final Conventions conventions;
    private final boolean csv;

    private CoordinateList(Conventions conventions, boolean csv) {
        this.conventions = conventions;
        this.csv = csv;
    }

    /** Writes CSV for a spreadsheet in the run's language, or aligned text with decimal points for survey programs. */
    public static String of(Job job, boolean csv) {
        List<Row> points = Stream.of(
                        CadastreLayers.CONTROL_POINTS, CadastreLayers.POLAR_POINTS, PointLayers.ADJUSTED_POINTS)
                .flatMap(layer -> job.rows(layer.name()).stream()
                        .sorted(Comparator.comparing(
                                        (Row row) -> !row.text(SYMBOL).matches("fixed|weighted"))
                                .thenComparing(row -> row.text(ID), NaturalOrder.INSTANCE)))
                .toList();
        var list = new CoordinateList(Conventions.of(job), csv);
        List<Field> fields = list.fields(job.rows(FitLayers.SUMMARY.name()).size() > 1).stream()
                .filter(field ->
                        points.stream().anyMatch(row -> !field.value.apply(row).isEmpty()))
                .toList();
        List<List<Cell>> lines = new ArrayList<>();
        lines.add(fields.stream()
                .map(field -> new Cell(field.heading, field.number))
                .toList());
        points.forEach(row ->
                lines.add(fields.stream().map(field -> list.cell(field, row)).toList()));
        return csv ? list.asCsv(lines) : asText(lines);
    }

    private Cell cell(Field field, Row row) {
        String text = field.value.apply(row);
        return new Cell(text.isEmpty() && !csv ? "-" : text, field.number);
    }

    private List<Field> fields(boolean series) {
        List<Field> fields = new ArrayList<>(List.of(usersText(ID, conventions.text("id"))));
        conventions.rules().axes().forEach(axis -> fields.add(coordinate(axis, Rule.COORDINATE_DECIMALS)));
        fields.add(coordinate(Axis.HEIGHT, Rule.HEIGHT_DECIMALS));
        fields.add(new Field(
                "mp [m]",
                true,
                row -> row.number(SIGMA_POSITION_MM) > 0 ? number(row.number(SIGMA_POSITION_MM) / 1e3, DECIMALS) : ""));
        if (series) {
            fields.add(usersText(EPOCH, conventions.text("epoch")));
        }
        fields.add(usersText(CODE, conventions.text("code")));
        fields.add(new Field(
                conventions.text("verdict"), false, row -> conventions.constant("Verdict", row.text(VERDICT))));
        return fields;
    }

    private Field coordinate(Axis axis, Rule rounding) {
        String name = Notation.word(axis);
        int decimals = conventions.rules().decimals(rounding, DECIMALS);
        // A benchmark's east and north only place it on the map.
        return new Field(
                conventions.lettered(name) + " [m]",
                true,
                row -> row.value(along(SIGMAS_MM, axis)) == null ? "" : number(row.number(name), decimals));
    }

    private String number(double value, int decimals) {
        return csv ? conventions.number(value, decimals) : Notation.rounded(value, decimals);
    }

    private Field usersText(String column, String heading) {
        return new Field(heading, false, row -> {
            String text = row.text(column).replaceAll("\\p{Cntrl}", " ");
            return !csv || SAFE.matcher(text).matches() ? text : guarded(text);
        });
    }

    /**
     * Keeps a spreadsheet from turning 007 into 7, or 12/1 into a date. A text that could start a formula gets an
     * apostrophe instead.
     */
    private static String guarded(String text) {
        return text.matches("[-+=@].*") ? "'" + text : "=\"" + text.replace("\"", "\"\"") + '"';
    }

    /**
     * A spreadsheet recognises UTF-8 by the byte-order mark, and needs semicolons where the decimal mark is a comma.
     */
    private String asCsv(List<List<Cell>> lines) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(conventions.plain(0.5).contains(",") ? ';' : ',')
                .get();
        return lines.stream()
                .map(line -> format.format(line.stream().map(Cell::text).toArray()) + "\r\n")
                .collect(Collectors.joining("", "\ufeff", ""));
    }

    private static String asText(List<List<Cell>> lines) {
        return Listing.aligned(lines, Integer.MAX_VALUE, "  ").stream()
                .map(line -> line.stripTrailing() + System.lineSeparator())
                .collect(Collectors.joining());
    }
}
