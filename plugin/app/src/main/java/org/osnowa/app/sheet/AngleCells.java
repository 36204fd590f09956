package org.osnowa.app.sheet;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.intake.ImportCodes.AngleUnitNeeded;
import org.osnowa.app.intake.ImportCodes.DmsAmbiguous;
import org.osnowa.app.intake.ImportCodes.NotPackedDms;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Reading;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.TableCodes.NotANumber;
import org.osnowa.process.table.ValueUnit;
import org.osnowa.process.table.Vocabulary;

/** Reads the angles in the present line of a table. */
record AngleCells(Cells cells, ImportOptions options) {
    /** The unit of a column's angular sigmas is kept under this prefix, apart from that of its sigmas of lengths. */
    static final String ANGULAR = "angular ";

    /** The radians in each unit that a sigma may have. */
    private static final Map<String, Double> SIGMA_UNITS = Map.of(
            "cc", Unit.GON.fineSize(),
            "mgon", 10 * Unit.GON.fineSize(),
            "gon", Unit.GON.size(),
            "arcsec", Unit.DEG.fineSize(),
            "\"", Unit.DEG.fineSize(),
            "deg", Unit.DEG.size());

    private static final Pattern WITH_HEMISPHERE = Pattern.compile("([NSEWO]?)\\s*(.*?)\\s*([NSEWO]?)");

    /** Reads an angle, in the unit that its row, its heading, its spelling or the option gives it. */
    Reading reading(String column) {
        String text = cells.value(column);
        if (text.isEmpty()) {
            return Reading.NONE;
        }
        OptionalDouble sexagesimal = Spelling.sexagesimal(text);
        ValueUnit unit = unit(cells.value("unit"))
                .filter(ValueUnit::isAngular)
                .or(() -> unit(cells.unitOf(column)))
                .or(() -> sexagesimal.isPresent()
                        ? Optional.of(ValueUnit.DMS)
                        : unit(options.need(ImportOptions.ANGLE_UNIT).replace("packed-", "")))
                .filter(ValueUnit::isAngular)
                .orElseThrow(() -> cells.error(new AngleUnitNeeded(text)));
        if (sexagesimal.isPresent() && unit != ValueUnit.GON) {
            return new Reading(sexagesimal.getAsDouble(), Unit.DEG);
        }
        double number = cells.number(column);
        boolean packed =
                unit != ValueUnit.GON && options.get(ImportOptions.ANGLE_UNIT).equals("packed-dms");
        if (unit == ValueUnit.DMS && !packed && number != 0) {
            throw cells.error(new DmsAmbiguous(text));
        }
        if (packed) {
            options.need(ImportOptions.ANGLE_UNIT);
            number = Spelling.packedDegrees(BigDecimal.valueOf(number))
                    .orElseThrow(() -> cells.error(new NotPackedDms(text)));
        }
        return new Reading(number, unit.base());
    }

    /** In German a Grad is a degree. Elsewhere a grad is a gon. */
    private Optional<ValueUnit> unit(String text) {
        return Spelling.key(text).equals("grad") && cells.anyHeading(Heading::isGerman)
                ? Optional.of(ValueUnit.DEG)
                : Vocabulary.UNITS.find(text);
    }

    /** Reads an angle's sigma in cc or arc seconds, whichever goes with the angle's unit. */
    double sigma(String column, Unit unit) {
        boolean inAngleUnit = cells.unitOf(column).isEmpty()
                && cells.assumedUnit(ANGULAR + column).equals("angle");
        return cells.number(column)
                * SIGMA_UNITS.getOrDefault(cells.unitOf(column), inAngleUnit ? unit.size() : unit.fineSize())
                / unit.fineSize();
    }

    /** Reads a latitude or a longitude, decimal or sexagesimal, with a sign or a hemisphere. An empty cell gives NaN. */
    double geographic(String column) {
        String text = cells.value(column);
        Matcher parts = WITH_HEMISPHERE.matcher(text);
        if (text.isEmpty() || !parts.matches()) {
            return Double.NaN;
        }
        String digits = parts.group(2);
        OptionalDouble degrees = Spelling.sexagesimal(digits);
        if (degrees.isEmpty()) {
            degrees = Spelling.number(digits.replaceFirst("°$", ""));
            String unit = cells.unitOf(column);
            boolean packed = unit.matches("dms|ddmmss|dd\\.mmss")
                    || (unit.isEmpty() && options.need(ImportOptions.ANGLE_UNIT).equals("packed-dms"));
            if (packed && degrees.isPresent()) {
                degrees = Spelling.packedDegrees(BigDecimal.valueOf(degrees.getAsDouble()));
            }
        }
        double value = degrees.orElseThrow(() -> cells.error(new NotANumber(column, text)));
        return (parts.group(1) + parts.group(3)).matches("[SW]") ? -Math.abs(value) : value;
    }
}
