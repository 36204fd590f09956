package org.osnowa.core.verdict;

import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Statement;

/**
 * Why a point does not pass.
 *
 * @param finding the warning that tells the user so; null if none is about this reason alone
 */
public record Reason(Kind kind, @Nullable Statement finding) {
    /** The kinds of reason, each with the verdict that it gives. */
    public enum Kind {
        /** An error in a weakly checked reading could move the point unseen. */
        UNSEEN_ERROR(Verdict.UNCHECKED),
        /** No checked reading reaches the point, so nothing checks its given coordinates. */
        NO_CHECKED_READING(Verdict.UNCHECKED),
        /** A mistake that is still in the result names the point or moves it. */
        MISTAKE(Verdict.DOUBTFUL),
        /** The point was shot from a set-up whose orientation rests on a suspect reading or control point. */
        ORIENTATION(Verdict.DOUBTFUL),
        /** Instrument or target heights were ignored, and would move the point. */
        IGNORED_HEIGHTS(Verdict.DOUBTFUL),
        /** One of the point's readings is an outlier, and there were too many of those to diagnose. */
        UNDIAGNOSED_OUTLIER(Verdict.DOUBTFUL),
        /** The whole survey fits badly, for no known cause. */
        UNEXPLAINED_MISFIT(Verdict.DOUBTFUL),
        /** Some other warning is about the point. */
        WARNING(Verdict.DOUBTFUL),
        OVER_TOLERANCE(Verdict.FAILED);

        private final Verdict verdict;

        Kind(Verdict verdict) {
            this.verdict = verdict;
        }
    }

    Reason(Kind kind) {
        this(kind, null);
    }

    public Verdict verdict() {
        return kind.verdict;
    }
}
