package org.osnowa.app.intake;

import java.math.BigDecimal;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.Spelling;

/** A value in m, gon or deg. */
public record Reading(double value, Unit unit) {
    public static final Reading NONE = new Reading(Double.NaN, Unit.M);

    /** How an instrument writes angles. */
    public enum AngleFormat {
        GON,
        DEG,
        /** 12.3456 means 12°34'56". */
        PACKED_DMS,
        /** A circle has 6400 mils. */
        MIL,
        RADIAN;

        /** Throws NumberFormatException if the number is no such angle. */
        public Reading of(double number) {
            if (Double.isNaN(number)) {
                return NONE;
            }
            return switch (this) {
                case GON -> new Reading(number, Unit.GON);
                case DEG -> new Reading(number, Unit.DEG);
                case PACKED_DMS ->
                    new Reading(
                            Spelling.packedDegrees(BigDecimal.valueOf(number)).orElseThrow(NumberFormatException::new),
                            Unit.DEG);
                case MIL -> new Reading(number / 16, Unit.GON);
                case RADIAN -> new Reading(number / Unit.GON.size(), Unit.GON);
            };
        }
    }

    public boolean exists() {
        return !Double.isNaN(value);
    }

    public double radians() {
        return value * unit.size();
    }

    private double circle() {
        return unit == Unit.GON ? 400 : 360;
    }

    private Reading inCircle(double other) {
        return exists() ? new Reading(other - circle() * Math.floor(other / circle()), unit) : NONE;
    }

    /** Turns the reading clockwise, and brings it within the circle. */
    public Reading turned(double radians) {
        return inCircle(value + radians / unit.size());
    }

    /** Converts an angle that was counted anticlockwise. */
    public Reading clockwise() {
        return inCircle(-value);
    }

    /** Converts a vertical angle that was counted up from the horizon. */
    public Reading fromZenith() {
        return inCircle(circle() / 4 - value);
    }
}
