package org.osnowa.app.sheet;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.ColumnTwice;
import org.osnowa.app.intake.ImportCodes.ColumnsUnused;
import org.osnowa.app.intake.ImportCodes.LengthUnitUnknown;
import org.osnowa.app.intake.ImportCodes.NumberAmbiguous;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.TableCodes.CellEmpty;
import org.osnowa.process.table.TableCodes.NotANumber;
import org.osnowa.process.table.ValueUnit;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;

/** Reads the cells of a sheet, one line at a time, as text, numbers and lengths. Every refusal names the line. */
final class Cells {
    static final Set<String> NUMERIC = Set.of(
            "back fore side back_2 fore_2 latitude longitude east north x y height value sigma hz v slope horizontal distance dh d_x d_east d_north"
                    .split(" ", -1));
    private static final Set<String> NOTHING =
            Set.of("-", "--", "–", "—", "null", "n/a", "na", "#n/a", "nan", "none", "brak");
    private static final Pattern UNIT_AFTER = Pattern.compile("(.*\\d) ?(m|mm|cm|km|ft|gon|g|deg|°)");

    private final Sheet sheet;
    final Intake intake;
    final AngleCells angles;
    private final Map<String, String> assumed = new HashMap<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<String> read = new HashSet<>();
    private final DecimalMarks marks = new DecimalMarks();
    private Sheet.Line line = new Sheet.Line(0, List.of());

    Cells(Sheet sheet, Intake intake) {
        this.sheet = sheet;
        this.intake = intake;
        angles = new AngleCells(this, intake.options);
        for (int i = 0; i < sheet.headings().size(); i++) {
            Heading heading = sheet.headings().get(i);
            Integer earlier = heading.column().isEmpty() ? null : places.putIfAbsent(heading.column(), i);
            if (earlier != null && !heading.is("note|code|computed")) {
                throw new BadInputException(new ColumnTwice(
                        sheet.name(), sheet.headings().get(earlier).written(), heading.written(), heading.column()));
            }
        }
        forEach(() -> places.keySet().stream()
                .filter(NUMERIC::contains)
                .map(this::text)
                .forEach(marks::learnFrom));
        read.clear();
    }

    void forEach(Runnable action) {
        for (Sheet.Line next : sheet.lines()) {
            line = next;
            action.run();
        }
    }

    /** Tests every line, and tells whether any passed. */
    boolean anyLine(BooleanSupplier test) {
        boolean found = false;
        for (Sheet.Line next : sheet.lines()) {
            line = next;
            found |= test.getAsBoolean();
        }
        return found;
    }

    Entry entry() {
        return Entry.at(sheet.name(), line.number());
    }

    BadInputException error(Statement.BadInput complaint) {
        return new BadInputException(entry().place(), complaint);
    }

    boolean anyHeading(Predicate<Heading> test) {
        return sheet.headings().stream().anyMatch(test);
    }

    boolean has(String column) {
        return places.containsKey(column);
    }

    boolean hasAny(String... columns) {
        return Arrays.stream(columns).anyMatch(this::has);
    }

    String name() {
        return sheet.name();
    }

    /** Returns a column's heading as the user wrote it. */
    String heading(String column) {
        return sheet.headings().get(places.getOrDefault(column, 0)).written();
    }

    /** Reports the columns that were never read, together with some other headings. */
    void reportUnused(List<String> others) {
        List<String> unused = sheet.headings().stream()
                .filter(heading -> !read.contains(heading.column()) && !heading.is("computed"))
                .map(Heading::written)
                .filter(written -> !written.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        unused.addAll(others);
        intake.sayIfAny(unused, columns -> new ColumnsUnused(sheet.name(), columns));
    }

    /** Gives a unit to those cells of a column that have none. */
    void assume(String column, String unit) {
        assumed.put(column, unit);
    }

    /** Returns a cell's number, or NaN, without counting the column as used. */
    double peek(String column) {
        return Spelling.number(cell(line, column)).orElse(Double.NaN);
    }

    DoubleStream column(String column) {
        return sheet.lines().stream()
                .map(row -> Spelling.number(cell(row, column)))
                .flatMapToDouble(OptionalDouble::stream);
    }

    /** Returns the largest number of decimals in some columns. */
    int decimals(String... columns) {
        return Arrays.stream(columns)
                .filter(this::has)
                .flatMap(column -> sheet.lines().stream().map(row -> cell(row, column)))
                .mapToInt(cell -> cell.replaceFirst("^[^.,]*$|^.*[.,]", "").length())
                .max()
                .orElse(0);
    }

    private String cell(Sheet.Line row, String column) {
        return row.cell(places.getOrDefault(column, -1));
    }

    static boolean isNothing(String cell) {
        return cell.isEmpty() || NOTHING.contains(cell.toLowerCase(Locale.ROOT));
    }

    String text(String column) {
        read.add(column);
        return cell(line, column);
    }

    /** Returns a cell's text, or empty text if the cell says that there is no value, as with a dash. */
    String value(String column) {
        return isNothing(text(column)) ? "" : text(column);
    }

    String epoch() {
        return value(EPOCH);
    }

    /** Returns the row's note. A table that has no column for notes keeps its codes there. */
    String note() {
        return text(has("note") ? "note" : "code");
    }

    /** Returns null if the row does not say whether it is enabled. */
    @Nullable
    Boolean enabled() {
        return choice("enabled", Vocabulary.BOOLEANS).orElse(null);
    }

    String targetColumn() {
        return has("target") ? "target" : "id";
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

    /** Returns the name of the constant that a cell means, or null for an empty cell. */
    <T extends Enum<T>> @Nullable String word(String column, Vocabulary<T> vocabulary) {
        return choice(column, vocabulary).map(Notation::word).orElse(null);
    }

    /** Returns the unit that follows the value, or else that of the heading, or else empty text. */
    String unitOf(String column) {
        Matcher suffixed = UNIT_AFTER.matcher(cell(line, column));
        Integer place = places.get(column);
        return suffixed.matches()
                ? suffixed.group(2)
                : place == null ? "" : sheet.headings().get(place).unit();
    }

    /** Returns NaN for an empty cell. */
    double number(String column) {
        Matcher suffixed = UNIT_AFTER.matcher(value(column));
        String text = suffixed.matches() ? suffixed.group(1) : value(column);
        if (text.isEmpty()) {
            return Double.NaN;
        }
        return marks.read(text, () -> error(new NumberAmbiguous(column, text)))
                .orElseThrow(() -> error(new NotANumber(column, text)));
    }

    /** Reads a length in the wanted unit. A column without a unit is taken to be in that unit too. */
    double length(String column, String wanted) {
        if (value(column).isEmpty()) {
            return Double.NaN;
        }
        String unit = settledUnit(column);
        boolean guessed = unitOf(column).isEmpty();
        // A number that its size shows not to be in millimetres or kilometres is in metres or in feet.
        if (guessed && (unit.equals("m") || (unit.isEmpty() && wanted.equals("m")))) {
            return number(column) * intake.lengths.unstated(heading(column)) / metresPer(wanted, column);
        }
        if (!guessed && wanted.equals("m") && !column.matches("east|north|x|y")) {
            intake.lengths.stated(metresPer(unit, column));
        }
        return unit.isEmpty() || unit.equals(wanted)
                ? number(column)
                : number(column) * metresPer(unit, column) / metresPer(wanted, column);
    }

    /** Reads a length that is in metres unless it states a unit, whatever the grid's unit is. */
    double metres(String column) {
        return unitOf(column).isEmpty() ? number(column) : number(column) * metresPer(unitOf(column), column);
    }

    /** Returns the unit that is written, or else the one that was assumed, or else empty text. */
    String settledUnit(String column) {
        return unitOf(column).isEmpty() ? assumedUnit(column) : unitOf(column);
    }

    String assumedUnit(String column) {
        return assumed.getOrDefault(column, "");
    }

    private double metresPer(String unit, String column) {
        return switch (Spelling.key(unit)) {
            case "m" -> 1;
            case "mm" -> 1e-3;
            case "cm" -> 1e-2;
            case "km" -> 1e3;
            case "ft", "feet" -> intake.lengths.foot();
            case "ift", "intft" -> ValueUnit.FT.toBase(1);
            case "usft", "ftus", "sft" -> ValueUnit.US_FT.toBase(1);
            default -> throw error(new LengthUnitUnknown(column, unit));
        };
    }
}
