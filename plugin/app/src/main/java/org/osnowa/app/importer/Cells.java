package org.osnowa.app.importer;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.importer.ImportCodes.AngleUnitNeeded;
import org.osnowa.app.importer.ImportCodes.ColumnTwice;
import org.osnowa.app.importer.ImportCodes.DmsAmbiguous;
import org.osnowa.app.importer.ImportCodes.LengthUnitUnknown;
import org.osnowa.app.importer.ImportCodes.NotPackedDms;
import org.osnowa.app.importer.ImportCodes.NumberAmbiguous;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.TableCodes.CellEmpty;
import org.osnowa.process.table.TableCodes.NotANumber;
import org.osnowa.process.table.ValueUnit;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;

/** The cells of a sheet, read one line at a time as numbers, lengths and angles. Every complaint names the line. */
final class Cells {
    private static final Set<String> NUMERIC = Set.of(
            "east",
            "north",
            "x",
            "y",
            "height",
            "value",
            "sigma",
            "hz",
            "v",
            "slope",
            "horizontal",
            "distance",
            "dh",
            "d_east",
            "d_north");
    private static final Set<String> NOTHING =
            Set.of("-", "--", "–", "—", "null", "n/a", "na", "#n/a", "nan", "none", "brak");
    private static final Pattern UNIT_AFTER = Pattern.compile("(.*\\d) ?(m|mm|gon|g|deg|°)");

    /** 1,234 and 1.234: a decimal, or a thousand and more. */
    private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Sheet sheet;
    private final ImportOptions options;
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<Character> decimalMarks = new HashSet<>();
    private final Set<Character> groupMarks = new HashSet<>();
    private Sheet.Line line = new Sheet.Line(0, List.of());

    Cells(Sheet sheet, ImportOptions options) {
        this.sheet = sheet;
        this.options = options;
        for (int i = 0; i < sheet.headings().size(); i++) {
            Heading heading = sheet.headings().get(i);
            Integer earlier = heading.column().isEmpty() ? null : places.putIfAbsent(heading.column(), i);
            if (earlier != null && !heading.column().equals("note")) {
                throw new BadInputException(new ColumnTwice(
                        sheet.name(), sheet.headings().get(earlier).written(), heading.written(), heading.column()));
            }
        }
        forEach(() -> places.keySet().stream()
                .filter(NUMERIC::contains)
                .map(this::text)
                .forEach(this::noteMarks));
        read.clear();
    }

    private void noteMarks(String cell) {
        int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        if (last >= 0
                && !TWO_WAYS.matcher(cell).matches()
                && Spelling.number(cell).isPresent()) {
            char mark = cell.charAt(last);
            (cell.indexOf(mark) < last ? groupMarks : decimalMarks).add(mark);
            if (cell.contains(".") && cell.contains(",")) {
                groupMarks.add(mark == '.' ? ',' : '.');
            }
        }
    }

    void forEach(Runnable action) {
        for (Sheet.Line next : sheet.lines()) {
            line = next;
            action.run();
        }
    }

    Entry entry() {
        return Entry.at(sheet.name(), line.number());
    }

    BadInputException error(Statement.BadInput complaint) {
        return new BadInputException(entry().place(), complaint);
    }

    boolean has(String column) {
        return places.containsKey(column);
    }

    /** The headings of the columns that nothing was taken from. */
    List<String> unused() {
        return sheet.headings().stream()
                .filter(heading ->
                        !read.contains(heading.column()) && !heading.written().isEmpty())
                .map(Heading::written)
                .toList();
    }

    String text(String column) {
        read.add(column);
        Integer place = places.get(column);
        return place == null || place >= line.cells().size() ? "" : line.cells().get(place);
    }

    /** Empty also where the cell says that there is nothing, as with a dash. */
    String value(String column) {
        return NOTHING.contains(text(column).toLowerCase(Locale.ROOT)) ? "" : text(column);
    }

    String required(String column) {
        if (text(column).isEmpty()) {
            throw error(new CellEmpty(column, List.of()));
        }
        return text(column);
    }

    <T> Optional<T> choice(String column, Vocabulary<T> vocabulary) {
        return vocabulary.read(column, value(column), this::error);
    }

    /** As a constant's name, or null. */
    <T extends Enum<T>> @Nullable String word(String column, Vocabulary<T> vocabulary) {
        return choice(column, vocabulary).map(Notation::word).orElse(null);
    }

    /** The unit after the value, or else in the heading; empty for none. */
    String unitOf(String column) {
        Matcher suffixed = UNIT_AFTER.matcher(value(column));
        Integer place = places.get(column);
        return suffixed.matches()
                ? suffixed.group(2)
                : place == null ? "" : sheet.headings().get(place).unit();
    }

    /** NaN for none. */
    double number(String column) {
        Matcher suffixed = UNIT_AFTER.matcher(value(column));
        String text = suffixed.matches() ? suffixed.group(1) : value(column);
        if (text.isEmpty()) {
            return Double.NaN;
        }
        if (TWO_WAYS.matcher(text).matches()) {
            char mark = text.charAt(text.length() - 4);
            if (groupMarks.contains(mark) && !decimalMarks.contains(mark)) {
                return Double.parseDouble(text.replace(String.valueOf(mark), ""));
            }
            if (groupMarks.contains(mark) || (!decimalMarks.isEmpty() && !decimalMarks.contains(mark))) {
                throw error(new NumberAmbiguous(column, text));
            }
        }
        return Spelling.number(text).orElseThrow(() -> error(new NotANumber(column, text)));
    }

    /** A length in a wanted unit, which is also what a column without a unit is taken to be in. */
    double length(String column, String wanted) {
        Map<String, Double> metres = Map.of("m", 1.0, "mm", 1e-3, "cm", 1e-2, "km", 1e3, "ft", ValueUnit.FT.toBase(1));
        String unit = unitOf(column);
        if (unit.isEmpty() || unit.equals(wanted) || value(column).isEmpty()) {
            return number(column);
        }
        if (!metres.containsKey(unit)) {
            throw error(new LengthUnitUnknown(column, unit));
        }
        return number(column) * metres.get(unit) / requireNonNull(metres.get(wanted));
    }

    Optional<ValueUnit> unit(String text) {
        boolean degrees =
                Spelling.key(text).equals("grad") && sheet.headings().stream().anyMatch(Heading::isGerman);
        return degrees ? Optional.of(ValueUnit.DEG) : Vocabulary.UNITS.find(text);
    }

    /** An angle, in the unit that its row, its heading, its spelling or the option gives it. */
    Sighting.Reading angle(String column) {
        String text = value(column);
        if (text.isEmpty()) {
            return Sighting.Reading.NONE;
        }
        OptionalDouble sexagesimal = Spelling.sexagesimal(text);
        ValueUnit unit = unit(value("unit"))
                .filter(ValueUnit::isAngular)
                .or(() -> unit(unitOf(column)))
                .or(() -> sexagesimal.isPresent()
                        ? Optional.of(ValueUnit.DMS)
                        : unit(options.need(ImportOptions.Key.ANGLE_UNIT).replace("packed-", "")))
                .filter(ValueUnit::isAngular)
                .orElseThrow(() -> error(new AngleUnitNeeded(text)));
        if (sexagesimal.isPresent() && unit != ValueUnit.GON) {
            return new Sighting.Reading(sexagesimal.getAsDouble(), Unit.DEG);
        }
        double number = number(column);
        boolean packed = unit != ValueUnit.GON
                && options.get(ImportOptions.Key.ANGLE_UNIT).equals("packed-dms");
        if (unit == ValueUnit.DMS && !packed && number != 0) {
            throw error(new DmsAmbiguous(text));
        }
        if (packed) {
            options.need(ImportOptions.Key.ANGLE_UNIT);
            number =
                    Spelling.packedDegrees(BigDecimal.valueOf(number)).orElseThrow(() -> error(new NotPackedDms(text)));
        }
        return new Sighting.Reading(number, unit.base());
    }

    /** An angle's sigma in cc or arc seconds, whichever goes with the angle's unit. */
    double angleSigma(String column, Unit unit) {
        Map<String, Double> radians = Map.of(
                "cc",
                Unit.GON.fineSize(),
                "mgon",
                10 * Unit.GON.fineSize(),
                "gon",
                Unit.GON.size(),
                "arcsec",
                Unit.DEG.fineSize(),
                "\"",
                Unit.DEG.fineSize(),
                "deg",
                Unit.DEG.size());
        return number(column) * radians.getOrDefault(unitOf(column), unit.fineSize()) / unit.fineSize();
    }
}
