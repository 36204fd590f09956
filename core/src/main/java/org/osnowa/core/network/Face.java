package org.osnowa.core.network;

/** The telescope's face for a direction. */
public enum Face {
    UNSTATED,
    ONE,
    TWO,
    /**
     * The face is only inferred from the order of the readings, so the adjustment may still turn the direction by half
     * a turn.
     */
    EITHER
}
