package org.osnowa.core.verdict;

/** How far a point, a parcel or a run can be relied on, from the best to the worst. */
public enum Verdict {
    PASSED,
    /** Precise enough, but nothing would reveal a blunder. */
    UNCHECKED,
    /** A finding touches it. */
    DOUBTFUL,
    /** Over its tolerance. */
    FAILED;

    public Verdict or(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
