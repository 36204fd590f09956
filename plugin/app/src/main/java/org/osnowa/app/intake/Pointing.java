package org.osnowa.app.intake;

import org.osnowa.core.network.Unit;

/**
 * What a total station reads in one pointing; lengths are NaN where there are none.
 *
 * @param rise from mark to mark
 */
public record Pointing(Reading direction, Reading zenith, double slope, double horizontal, double rise) {
    public static Pointing of(Reading direction, Reading zenith, double slope) {
        return new Pointing(direction, zenith, slope, Double.NaN, Double.NaN);
    }

    public static Pointing of(Reading direction) {
        return of(direction, Reading.NONE, Double.NaN);
    }

    /** Makes a pointing from the horizontal and vertical distances that an instrument computed from its axis to the target. */
    public static Pointing reduced(Reading direction, double horizontal, double vertical) {
        if (Double.isNaN(vertical) || !(horizontal > 0)) {
            return new Pointing(direction, Reading.NONE, Double.NaN, horizontal, Double.NaN);
        }
        Unit unit = direction.exists() ? direction.unit() : Unit.GON;
        return of(
                direction,
                new Reading(Math.atan2(horizontal, vertical) / unit.size(), unit),
                Math.hypot(horizontal, vertical));
    }

    /** Returns the pointing to a place beside the target. The offsets are as seen from the instrument, and need a distance. */
    public Pointing offset(double further, double right, double up) {
        double ahead = (slope > 0 ? slope * Math.abs(Math.sin(zenith.radians())) : horizontal) + further;
        if (Double.isNaN(ahead)) {
            return of(Reading.NONE);
        }
        double face = zenith.radians() > Math.PI ? Math.PI : 0;
        return reduced(
                direction.turned(Math.atan2(right, ahead) + face),
                Math.hypot(ahead, right),
                slope * Math.cos(zenith.radians()) + up);
    }
}
