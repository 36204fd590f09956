package org.osnowa.core.progress;

/** Hears how far a computation has come, and cancels it by throwing. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /** Called often, with a fraction from 0 to 1. */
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
