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
 * Infers the unit of numbers that come without one from their median. Where the median could be in either unit, the
 * user is asked or warned.
 */
enum Magnitude {
    /** These three are for the sigmas of coordinates that are given to centimetres, to millimetres, and more finely. */
    COARSE_SIGMA("mm", "m 1 mm"),
    POINT_SIGMA("mm", "m 0.1 ask 0.5 mm"),
    FINE_SIGMA("mm", "m 0.02 ask 0.1 mm"),
    /** A sigma too small even for metres was chosen to hold a reading fixed, so it stays in millimetres. */
    LEVELLED_SIGMA("mm", "mm 0.00001 m 0.02 mm"),
    DISTANCE_SIGMA("mm", "mm 0.00001 m 0.05 ask 0.1 mm"),
    /** Small sigmas are in the angle's unit, and the others in cc or arc seconds. */
    ANGLE_SIGMA("fine", "angle 0.02 ask 0.1 fine"),
    LIMIT("mm", "m 0.1 ask 0.3 mm"),
    /** This is for the height of an instrument or a target. */
    ABOVE_MARK("m", "m 30 ask 400 mm"),
    STAFF("m", "m 5 ask 400 mm 5000 ask"),
    /** These two are for the length of a levelled line, under headings that usually mean kilometres and metres. */
    LINE_IN_KM("km", "km 8 doubt 30 m"),
    LINE_IN_M("m", "km 2 doubt 8 m"),
    /** These two are for height differences with two decimals at most, and for distances with none. */
    ROUND_RISE("m", "m 100 ask"),
    WHOLE_DISTANCE("m", "m 10000 ask"),
    /** This is for the variances of a vector's components. */
    VARIANCE("mm2", "m2 0.01 ask 0.05 mm2"),
    /** This is for the change of a height from one date to the next. */
    SETTLEMENT("m", "m 0.03 ask 0.1 mm");

    private final String usual;
    private final String zones;

    /** @param zones the outcomes, each a unit or "ask" or "doubt", alternating with the medians that separate them */
    Magnitude(String usual, String zones) {
        this.usual = usual;
        this.zones = zones;
    }

    /** Settles the unit of some columns together, from the rows that pass a test. */
    void settle(Cells cells, BooleanSupplier counts, String... columns) {
        DoubleStream.Builder values = DoubleStream.builder();
        List<String> present = Arrays.stream(columns).filter(cells::has).toList();
        cells.forEach(() -> present.stream()
                .filter(column -> counts.getAsBoolean() && cells.unitOf(column).isEmpty())
                .forEach(column -> values.add(cells.peek(column))));
        settle(cells, values.build(), columns);
    }

    void settle(Cells cells, String... columns) {
        settle(cells, () -> true, columns);
    }

    void settle(Cells cells, DoubleStream values, String... columns) {
        double size =
                Samples.median(values.map(Math::abs).filter(value -> value > 0).toArray());
        // The limits assume metres, so they say nothing of a survey that may be in feet.
        if (Double.isNaN(size) || (usual.equals("m") && !cells.intake.lengths.isMetric())) {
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
        boolean angular = this == ANGLE_SIGMA;
        if (unit.equals("ask")) {
            throw new BadInputException(new UnitUnclear(cells.name(), headings, near, angular));
        } else if (unit.equals("doubt")) {
            cells.intake.say(new UnitDoubtful(cells.name(), headings, near, usual));
        } else if (!unit.equals(usual)) {
            cells.intake.say(new UnitInferred(cells.name(), headings, near, unit, angular));
        }
        for (String column : columns) {
            cells.assume(angular ? AngleCells.ANGULAR + column : column, unit.equals("doubt") ? usual : unit);
        }
    }
}
