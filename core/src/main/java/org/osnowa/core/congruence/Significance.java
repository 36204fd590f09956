package org.osnowa.core.congruence;

/**
 * Whether a point's movement is more than measuring error. A direction is named only if the point as a whole moved.
 *
 * @param chance the probability that measuring error alone gives this much
 */
public record Significance(double chance, boolean overall, boolean plane, boolean height) {
    /** Among a few dozen unmoved points, one with a chance this small is no surprise. */
    public static final double BORDERLINE = 0.005;
}
