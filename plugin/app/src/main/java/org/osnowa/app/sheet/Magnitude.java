package org.osnowa.app.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.osnowa.app.intake.ImportCodes.UnitDoubtful;
import org.osnowa.app.intake.ImportCodes.UnitInferred;
import org.osnowa.app.intake.ImportCodes.UnitUnclear;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.statistics.Samples;
import org.osnowa.process.table.Spelling;

/**
 * Tells the unit of numbers that come without one, from their usual size. Between the sizes that are plain lie those
 * that are not, where the user is asked or warned.
 */
enum Magnitude {
    /** Of coordinates that are given to centimetres, to millimetres, and finer. */
    COARSE_SIGMA("mm", "m 1 mm"),
    POINT_SIGMA("mm", "m 0.1 ask 0.5 mm"),
    FINE_SIGMA("mm", "m 0.02 ask 0.1 mm"),
    /** Below any size that metres would explain, a sigma is a device to hold a reading, and stays as it is. */
    LEVELLED_SIGMA("mm", "mm 0.00001 m 0.02 mm"),
    DISTANCE_SIGMA("mm", "mm 0.00001 m 0.05 ask 0.1 mm"),
    /** The small ones are in the angle's own unit. */
    ANGLE_SIGMA("", "angle 0.02 ask 0.1 fine"),
    LIMIT("mm", "m 0.1 ask 0.3 mm"),
    /** Of an instrument or a target. */
    ABOVE_MARK("m", "m 30 ask 400 mm"),
    STAFF("m", "m 5 ask 400 mm 5000 ask"),
    /** Of a levelled line, under a heading that is usually in kilometres, and under one that is usually in metres. */
    LINE_IN_KM("km", "km 8 doubt 30 m"),
    LINE_IN_M("m", "km 2 doubt 8 m"),
    /** Of numbers with two decimals at most. */
    ROUND_RISE("m", "m 100 ask"),
    WHOLE_DISTANCE("m", "m 10000 ask"),
    /** Of a vector's components. */
    VARIANCE("mm2", "m2 0.01 ask 0.05 mm2"),
    /** From one date to the next. */
    SETTLEMENT("m", "m 0.03 ask 0.1 mm");

    private final String usual;
    private final String zones;

    /** @param zones units, or ask or doubt, with the sizes between them */
    Magnitude(String usual, String zones) {
        this.usual = usual;
        this.zones = zones;
    }

    /** Settles the unit of some columns together, from the rows that count. */
    void settle(Cells cells, BooleanSupplier counts, String... columns) {
        DoubleStream.Builder values = DoubleStream.builder();
        if (Arrays.stream(columns).anyMatch(cells::has)) {
            cells.forEach(() -> Arrays.stream(columns)
                    .filter(column -> cells.has(column)
                            && counts.getAsBoolean()
                            && cells.unitOf(column).isEmpty())
                    .forEach(column -> values.add(cells.peek(column))));
        }
        settle(cells, values.build(), columns);
    }

    void settle(Cells cells, String... columns) {
        settle(cells, () -> true, columns);
    }

    void settle(Cells cells, DoubleStream values, String... columns) {
        double size =
                Samples.median(values.map(Math::abs).filter(value -> value > 0).toArray());
        // The sizes are those of metric work.
        if (Double.isNaN(size) || (usual.equals("m") && !cells.isMetric())) {
            return;
        }
        String[] parts = zones.split(" ", -1);
        int zone = 0;
        while (zone + 1 < parts.length && size >= Double.parseDouble(parts[zone + 1])) {
            zone += 2;
        }
        String unit = parts[zone];
        List<String> headings =
                Arrays.stream(columns).filter(cells::has).map(cells::heading).toList();
        String near = Spelling.text(BigDecimal.valueOf(size).round(new MathContext(2)));
        switch (unit) {
            case "ask" ->
                throw new BadInputException(new UnitUnclear(cells.name(), headings, near, this == ANGLE_SIGMA));
            case "fine" -> {}
            case "doubt" -> cells.say(new UnitDoubtful(cells.name(), headings, near, usual));
            default -> {
                if (!unit.equals(usual)) {
                    cells.say(new UnitInferred(cells.name(), headings, near, unit, this == ANGLE_SIGMA));
                }
            }
        }
        for (String column : columns) {
            cells.assume(
                    this == ANGLE_SIGMA ? AngleCells.ANGULAR + column : column, unit.equals("doubt") ? usual : unit);
        }
    }
}
