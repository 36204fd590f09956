package org.osnowa.app.instrument;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.AngleUnitNeeded;
import org.osnowa.app.intake.ImportCodes.RecordCut;
import org.osnowa.app.intake.ImportCodes.SettingUnknown;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.LevelRun;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Setups;
import org.osnowa.app.intake.Tally;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.process.table.Spelling;

/** A format with one record to a line. A subclass reads each record, and this class counts what became of the lines. */
abstract class RecordFile {
    final String name;
    final Intake intake;
    final Setups setups;
    final LevelRun level;
    private final FieldText text;

    RecordFile(FieldText text, Intake intake) {
        this.text = text;
        this.intake = intake;
        name = text.name();
        setups = new Setups(intake);
        level = new LevelRun(intake);
    }

    /** @throws NumberFormatException if the record is garbled */
    abstract Tally.Use read(String line, Entry at);

    /** Tells whether a record has a number or a time, so that a repeated measurement differs from a copy of the line. */
    boolean isStamped(String line) {
        return false;
    }

    /** Tells whether a last line that lacks its line end was cut short. */
    boolean isCut(String line, List<String> earlier) {
        // Records of one type have the same number of fields, and the same number of decimals in the last one.
        return line.length() > 2
                && line.matches(".*[\\d.]")
                && !line.contains("--")
                && !line.startsWith("CO,")
                && earlier.stream()
                                .filter(other -> other.startsWith(line.substring(0, 2)))
                                .mapToInt(RecordFile::fullness)
                                .min()
                                .orElse(0)
                        > fullness(line);
    }

    /** Scores a record by the commas before its last decimal point, and then by the digits after it. */
    private static int fullness(String record) {
        int point = Math.max(0, record.lastIndexOf('.'));
        return 100 * record.substring(0, point).replaceAll("[^,]", "").length()
                + record.substring(point).replaceFirst("(?<=.)\\D.*", "").length();
    }

    /** This is called after the last line. */
    void finish() {}

    final void readAll() {
        List<String> lines = text.lines();
        Tally tally = intake.tally(name);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isBlank()) {
                continue;
            }
            if (i == lines.size() - 1 && !text.endsWithLineEnd() && isCut(line, lines.subList(0, i))) {
                throw new BadInputException(Place.line(name, i + 1), new RecordCut());
            }
            try {
                // After a new set-up the numbers may begin anew.
                boolean copy = isStamped(line) && !seen.add(setups.number() + " " + line.strip());
                tally.count(i + 1, Tally.Use.USED);
                Tally.Use use = copy ? Tally.Use.REPEATED : read(line, Entry.at(name, i + 1));
                if (use != Tally.Use.USED) {
                    tally.count(i + 1, use);
                }
            } catch (NumberFormatException garbled) {
                tally.count(i + 1, Tally.Use.LEFT_OUT);
            }
        }
        finish();
        level.finish();
        setups.finish(name);
    }

    static Tally.Use usedIf(boolean understood) {
        return understood ? Tally.Use.USED : Tally.Use.LEFT_OUT;
    }

    /** Returns NaN for a blank field. */
    static double number(String field) {
        double number =
                field.isBlank() ? Double.NaN : Spelling.number(field.strip()).orElseThrow(NumberFormatException::new);
        if (Math.abs(number) > 1e9) {
            throw new NumberFormatException(field);
        }
        return number;
    }

    /** Returns empty text beyond the last field. */
    static String field(List<String> fields, int index) {
        return index < fields.size() ? fields.get(index).strip() : "";
    }

    /** @param notation null where the file does not say what its angles are in, so that the user must */
    Reading angle(String field, Reading.@Nullable AngleFormat notation, Entry at) {
        return field.isEmpty()
                ? Reading.NONE
                : (notation == null ? statedAngles(field, at) : notation).of(number(field));
    }

    private Reading.AngleFormat statedAngles(String value, Entry at) {
        return switch (intake.options.need(ImportOptions.ANGLE_UNIT)) {
            case "gon" -> Reading.AngleFormat.GON;
            case "deg" -> Reading.AngleFormat.DEG;
            case "dms", "packed-dms" -> Reading.AngleFormat.PACKED_DMS;
            default -> throw new BadInputException(at.place(), new AngleUnitNeeded(value));
        };
    }

    BadInputException unknownSetting(String setting, Entry at) {
        return new BadInputException(at.place(), new SettingUnknown(setting));
    }
}
