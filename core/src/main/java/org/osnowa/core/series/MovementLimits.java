package org.osnowa.core.series;

import java.util.stream.DoubleStream;

/**
 * How far and how fast a point may go, in metres and years; NaN where there is no limit. They apply to what was
 * measured, significant or not: an engineer's limit is not relaxed because the survey is coarse.
 */
public record MovementLimits(double warning, double alarm, double rate) {
    /** These limits, with any that are missing taken from others. */
    public MovementLimits or(MovementLimits usual) {
        return new MovementLimits(
                Double.isNaN(warning) ? usual.warning : warning,
                Double.isNaN(alarm) ? usual.alarm : alarm,
                Double.isNaN(rate) ? usual.rate : rate);
    }

    /** The least limit on movement; NaN if there is none. */
    public double least() {
        return DoubleStream.of(warning, alarm).filter(Double::isFinite).min().orElse(Double.NaN);
    }

    public boolean exist() {
        return !Double.isNaN(least()) || !Double.isNaN(rate);
    }

    public Alarm judge(Movement movement) {
        double total = movement.total().length();
        return reaches(total, alarm) || isTooFast(movement)
                ? Alarm.ALARM
                : reaches(total, warning) ? Alarm.WARNING : Alarm.NONE;
    }

    public boolean isTooFast(Movement movement) {
        return reaches(movement.rate().length(), rate);
    }

    /** Coordinates that differ by exactly the limit do so only up to rounding. */
    private static boolean reaches(double value, double limit) {
        return value >= limit - 1e-8;
    }
}
