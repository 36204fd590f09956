package org.osnowa.core.series;

/** What a point's whole history shows. */
public enum Status {
    /** No more than measuring error explains. */
    STILL,
    /** It moved, and has not been seen to come to rest. */
    MOVING,
    /** It moved, and has been at rest since; or it jumped in its latest epoch. */
    STEPPED,
    /** It was not seen twice, or the answer hangs on a question that the survey leaves open. */
    UNKNOWN;

    public boolean moved() {
        return this == MOVING || this == STEPPED;
    }
}
