package org.osnowa.core.network;

/** The telescope's face for a direction. */
public enum Face {
    UNSTATED,
    ONE,
    TWO,
    /** Inferred from the order of the readings, so geometry may still overrule it by half a turn. */
    EITHER
}
