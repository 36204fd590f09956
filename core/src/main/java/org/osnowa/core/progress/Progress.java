package org.osnowa.core.progress;

/** Receives the progress of a computation, and may cancel it by throwing. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /** Is called often, with a fraction from 0 to 1. */
    void reached(double fraction);

    /** The progress of a step that takes up the given span of this one. */
    default Progress span(double from, double to) {
        return fraction -> reached(from + fraction * (to - from));
    }

    /** The progress of one of several equal steps. */
    default Progress step(int index, int count) {
        return span((double) index / count, (index + 1.0) / count);
    }
}
