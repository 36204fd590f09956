package org.osnowa.app.sheet;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.TableCodes.NotANumber;

/** Latitudes and longitudes as people write them: decimal or sexagesimal, with a sign or a hemisphere. */
final class Degrees {
    private static final Pattern WITH_HEMISPHERE = Pattern.compile("([NSEWO]?)\\s*(.*?)\\s*([NSEWO]?)");

    private Degrees() {}

    /** NaN for an empty cell. */
    static double in(Cells cells, String column, ImportOptions options) {
        String text = cells.value(column);
        Matcher parts = WITH_HEMISPHERE.matcher(text);
        if (text.isEmpty() || !parts.matches()) {
            return Double.NaN;
        }
        String digits = parts.group(2);
        OptionalDouble degrees = Spelling.sexagesimal(digits);
        if (degrees.isEmpty()) {
            degrees = Spelling.number(digits.replaceFirst("°$", ""));
            boolean packed = cells.unitOf(column).matches("dms|ddmmss|dd\\.mmss")
                    || (degrees.isPresent()
                            && cells.unitOf(column).isEmpty()
                            && options.need(ImportOptions.ANGLE_UNIT).equals("packed-dms"));
            degrees = packed && degrees.isPresent()
                    ? Spelling.packedDegrees(BigDecimal.valueOf(degrees.getAsDouble()))
                    : degrees;
        }
        double value = degrees.orElseThrow(() -> cells.error(new NotANumber(column, text)));
        return (parts.group(1) + parts.group(3)).matches("[SW]") ? -Math.abs(value) : value;
    }
}
