package org.osnowa.core.motion;

import java.util.stream.IntStream;

/** A way to move, as a function of time that has one unknown size. All but the trend turn at some sample. */
public enum Shape {
    /** A steady rate throughout. */
    TREND,
    /** In a new place from the sample on. */
    STEP,
    /** At rest up to the sample, and then at a steady rate. */
    ONSET,
    /** At a steady rate up to the sample, and then at rest. */
    HALT,
    /** Away in that sample alone. */
    EXCURSION;

    /** Returns the samples at which this shape can turn and still differ from the simpler shapes. */
    IntStream turns(int samples) {
        return switch (this) {
            case TREND -> IntStream.of(0);
            case STEP -> IntStream.range(1, samples);
            case ONSET -> IntStream.range(1, samples - 2);
            case HALT -> IntStream.range(2, samples - 2);
            case EXCURSION -> IntStream.range(1, samples - 1);
        };
    }
}
