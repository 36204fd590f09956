package org.osnowa.core.network;

import java.util.Arrays;
import org.osnowa.core.statistics.Samples;

/** Arithmetic on the circle, in radians. */
public final class Angles {
    public static final double TURN = 2 * Math.PI;

    private Angles() {}

    /** The same angle between minus and plus half a turn. */
    public static double wrap(double angle) {
        return angle - TURN * Math.rint(angle / TURN);
    }

    /** The same line, whichever way it points: between minus and plus a quarter turn. */
    public static double halfWrap(double angle) {
        return angle - Math.PI * Math.rint(angle / Math.PI);
    }

    /** The same angle between zero and a turn. */
    public static double positive(double angle) {
        return angle - TURN * Math.floor(angle / TURN);
    }

    /** The median of angles that mostly agree, wherever on the circle they lie. */
    public static double median(double[] angles) {
        double sine = 0;
        double cosine = 0;
        for (double angle : angles) {
            sine += Math.sin(angle);
            cosine += Math.cos(angle);
        }
        double mean = Math.atan2(sine, cosine);
        double[] offsets =
                Arrays.stream(angles).map(angle -> wrap(angle - mean)).toArray();
        return mean + Samples.median(offsets);
    }
}
