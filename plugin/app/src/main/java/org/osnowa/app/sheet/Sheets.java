package org.osnowa.app.sheet;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.intake.ImportCodes.FormatUnknown;
import org.osnowa.app.intake.ImportCodes.HeaderGuessed;
import org.osnowa.app.intake.ImportCodes.IdColumnMissing;
import org.osnowa.app.intake.ImportCodes.PartsUnread;
import org.osnowa.app.intake.ImportCodes.TableEmpty;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Tally;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Notation;

/** Reads tables of any kind into an import. */
public final class Sheets {
    private Sheets() {}

    public static void readText(TextFile file, Intake intake) {
        read(TextSheet.read(file, intake.options), intake);
    }

    /** Reads each sheet that is a table of a known kind, and reports the others. */
    public static void readWorkbook(Map<String, List<Sheet.Line>> sheets, String file, Intake intake) {
        List<String> unread = new ArrayList<>();
        sheets.values().removeIf(rows -> rows.stream().allMatch(Sheet.Line::isBlank));
        sheets.forEach((title, rows) -> Sheet.of(sheets.size() == 1 ? file : file + ", " + title, rows)
                .filter(sheet -> !sheet.lines().isEmpty())
                .ifPresentOrElse(sheet -> read(sheet, intake), () -> unread.add(title)));
        if (unread.size() == sheets.size()) {
            throw new BadInputException(new FormatUnknown(file));
        }
        intake.sayIfAny(unread, parts -> new PartsUnread(file, parts));
    }

    /** Reads points whose coordinates come apart from their attributes, as in a GIS layer. */
    public static void readLayer(
            String name, List<String> attributes, List<Sheet.Line> rows, List<Position> places, Intake intake) {
        List<Heading> headings =
                new ArrayList<>(attributes.stream().map(Heading::of).toList());
        // A layer often has both a running number and a name, and then the name is the point's id.
        List<Heading> ids =
                headings.stream().filter(heading -> heading.is("id")).toList();
        Function<Heading, Stream<String>> values =
                heading -> rows.stream().map(row -> row.cell(headings.indexOf(heading)));
        Heading id = ids.stream()
                .filter(heading -> values.apply(heading).noneMatch(String::isEmpty))
                .min(Comparator.comparing(heading -> heading.written().equalsIgnoreCase("id")
                        && values.apply(heading).allMatch(cell -> cell.matches("[1-9]\\d*|0"))))
                .or(() -> ids.stream().findFirst())
                .orElseThrow(() -> new BadInputException(new IdColumnMissing(name, attributes)));
        headings.replaceAll(heading -> heading.is("id") && !heading.equals(id) ? heading.as("") : heading);
        List<Axis> axes = new ArrayList<>();
        if (places.stream().anyMatch(Position::hasPlane)) {
            headings.replaceAll(
                    heading -> heading.is("east|north|x|y|latitude|longitude") ? heading.as("computed") : heading);
            axes.addAll(List.of(Axis.EAST, Axis.NORTH));
        }
        if (Headings.count(headings, "height") == 0 && places.stream().anyMatch(at -> Math.abs(at.height()) > 0)) {
            axes.add(Axis.HEIGHT);
        }
        axes.forEach(axis -> headings.add(Heading.of(Notation.word(axis) + " [m]")));
        List<Sheet.Line> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Stream<String> given = IntStream.range(0, attributes.size()).mapToObj(rows.get(i)::cell);
            Stream<String> coordinates = axes.stream().map(places.get(i)::get).map(Sheets::exactly);
            lines.add(new Sheet.Line(
                    rows.get(i).number(), Stream.concat(given, coordinates).toList()));
        }
        if (TableKind.of(headings).filter(TableKind.POINTS::equals).isEmpty()) {
            throw new BadInputException(new FormatUnknown(name));
        }
        read(new Sheet(name, headings, lines, false, Map.of()), intake);
    }

    /** Writes a number so that its decimal point cannot be taken for a separator of thousands. */
    public static String exactly(double number) {
        String text = Spelling.text(number);
        return text.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? text + "0" : text;
    }

    private static void read(Sheet sheet, Intake intake) {
        if (sheet.lines().isEmpty()) {
            throw new BadInputException(new TableEmpty(sheet.name()));
        }
        Tally tally = intake.tally(sheet.name());
        sheet.skipped().forEach(tally::count);
        sheet.lines().forEach(line -> tally.count(line.number(), Tally.Use.USED));
        if (sheet.guessedHeader()) {
            intake.say(new HeaderGuessed(
                    sheet.name(),
                    sheet.headings().stream().map(Heading::written).toList()));
        }
        TableKind kind = TableKind.of(sheet.headings()).orElseThrow();
        var cells = new Cells(sheet, intake);
        var measurements = new ObservationsTable(cells);
        switch (kind) {
            case POINTS -> new PointsTable(cells).read();
            case SETTLEMENTS -> DatedColumns.read(sheet, intake);
            case OBSERVATIONS -> measurements.readObservations();
            case FIELD_BOOK -> new SightingsTable(cells).read();
            case LEVEL_BOOK -> new LevelBook(cells).read();
            case VECTORS -> new VectorsTable(cells).read();
            case COVARIANCE -> measurements.readCovariance();
            case EVENTS -> measurements.readEvents();
        }
        if (kind != TableKind.SETTLEMENTS) {
            cells.reportUnused(List.of());
        }
    }
}
