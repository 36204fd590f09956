package org.osnowa.core.network;

/** How a point's given coordinates enter an adjustment. */
public enum Role {
    /** Taken as exact. */
    FIXED,
    /** Observed, with a sigma. */
    WEIGHTED,
    /** Adjusted, and used to place a free network. */
    DATUM,
    /** Adjusted; given coordinates are only a start. */
    NEW,
    /** Computed as a new point; the given coordinates are the recorded ones, and only compared with the result. */
    CHECK
}
