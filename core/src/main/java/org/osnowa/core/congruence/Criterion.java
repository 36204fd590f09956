package org.osnowa.core.congruence;

import java.util.BitSet;

/** A rule for whether a group of reference points kept its shape. */
interface Criterion {
    /** Tells whether two points may be in one group. It says no only if every group with both would fail. */
    boolean compatible(int first, int second);

    /** Judges a group whose pairs are all compatible. */
    Trial examine(BitSet group);

    /** Tells whether every group that holds these points, up to the given size, is sure to fail. */
    boolean rulesOut(BitSet points, int size);

    /**
     * The arithmetic done so far, roughly in multiplications. The search's limit of work is counted in the same unit.
     */
    long work();

    /** One group, as the criterion judges it. */
    interface Trial {
        BitSet group();

        boolean passes();

        /** How far the group is from keeping its shape. Between groups of one size, the smaller value wins. */
        double spread();

        /** For a group that fails, the points of which at least one must be removed, the likeliest first. */
        int[] suspects();

        Trial without(int point);
    }
}
