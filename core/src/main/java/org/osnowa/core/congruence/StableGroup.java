package org.osnowa.core.congruence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points that carry the datum of one part, and the evidence for them.
 *
 * @param method null if the user named the points
 * @param statistic the congruence test's quadratic form, whatever the method; NaN if the group has no redundancy
 * @param critical the value that it should stay below
 */
public record StableGroup(
        Part part,
        @Nullable Method method,
        List<String> candidates,
        List<String> ids,
        double statistic,
        double critical,
        Search search) {
    /**
     * What else the search for the group found.
     *
     * @param rivals other groups of the same size that pass too
     * @param block the largest group among the other candidates that kept its shape, and so may have moved as one
     * @param complete false if the search was cut short
     * @param skippedTriples those that Czaja's triangle criterion found too thin
     */
    public record Search(
            List<List<String>> rivals,
            List<String> block,
            boolean complete,
            @Nullable CzajaLimits limits,
            long skippedTriples) {
        static final Search NONE = new Search(List.of(), List.of(), true, null, 0);
    }

    /** Whether it fails the congruence test. */
    public boolean fails() {
        return statistic > critical;
    }
}
