package org.osnowa.app.instrument;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Encodings;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.AngleUnitNeeded;
import org.osnowa.app.intake.ImportCodes.RecordCut;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.LevelRun;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Reading.AngleFormat;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.finding.BadInputException;

/** A format with one record to a line. */
abstract class RecordFile extends InstrumentFile {
    final LevelRun level;
    private final String text;

    /** This is the file's unit of length, in metres. */
    double unit = 1;

    /** This is null while the file has not said what its angles are in. */
    @Nullable
    AngleFormat angles;

    RecordFile(DecodedText text, Intake intake) {
        super(text.name(), intake);
        this.text = text.text();
        level = new LevelRun(intake);
    }

    abstract Use read(String line, Entry at);

    /** Tells whether a record has a number or a time, so that a repeated measurement differs from a copy of the line. */
    boolean isStamped(String line) {
        return false;
    }

    /** Tells whether a last line that lacks its line end was cut short. */
    boolean isCut(String line, List<String> earlier) {
        // Records of one type have the same number of fields, and the same number of decimals in the last one.
        int least = earlier.stream()
                .filter(other -> other.regionMatches(0, line, 0, 2))
                .mapToInt(RecordFile::fullness)
                .min()
                .orElse(0);
        boolean hasNote = line.contains("--") || line.startsWith("CO,");
        return line.length() > 2 && line.matches(".*[\\d.]") && !hasNote && fullness(line) < least;
    }

    /** Scores a record by the commas before its last decimal point, and then by the digits after it. */
    private static int fullness(String record) {
        int point = Math.max(0, record.lastIndexOf('.'));
        return 100 * record.substring(0, point).replaceAll("[^,]", "").length()
                + record.substring(point).replaceFirst("(?<=.)\\D.*", "").length();
    }

    /** This is called after the last line. */
    void finish() {}

    @Override
    final void readAll() {
        // A serial transfer leaves control characters in the text.
        List<String> lines = Encodings.lines(name, text.replaceAll("[\\x00\\x02\\x1a]|\\x03\\d*", ""));
        boolean lacksLineEnd = !text.isEmpty() && text.charAt(text.length() - 1) >= ' ';
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isBlank()) {
                continue;
            }
            Entry at = Entry.at(name, i + 1);
            if (i == lines.size() - 1 && lacksLineEnd && isCut(line, lines.subList(0, i))) {
                throw new BadInputException(at.place(), new RecordCut());
            }
            // After a new set-up the numbers may begin anew.
            boolean copy = isStamped(line) && !seen.add(setups.number() + " " + line.strip());
            count(at.line(), () -> copy ? Use.REPEATED : read(line, at));
        }
        finish();
        level.finish();
        setups.finish(name);
    }

    final double metres(String field) {
        return setups.metres(number(field), unit);
    }

    /** If the file does not say what its angles are in, the user must. */
    final Reading reading(String field, Entry at) {
        return field.isEmpty() ? Reading.NONE : (angles == null ? statedAngles(field, at) : angles).of(number(field));
    }

    private AngleFormat statedAngles(String value, Entry at) {
        return switch (intake.options.need(ImportOptions.ANGLE_UNIT)) {
            case "gon" -> AngleFormat.GON;
            case "deg" -> AngleFormat.DEG;
            case "dms", "packed-dms" -> AngleFormat.PACKED_DMS;
            default -> throw new BadInputException(at.place(), new AngleUnitNeeded(value));
        };
    }
}
