package org.osnowa.core.congruence;

import java.util.BitSet;

/** A rule for whether a group of reference points kept its shape. */
interface Criterion {
    /** False only if no passing group holds both points. */
    boolean compatible(int first, int second);

    /** Judges a group whose pairs are all compatible. */
    Trial examine(BitSet group);

    /** True only if no passing group of at most the given size holds all these points. */
    boolean rulesOut(BitSet points, int size);

    /** The arithmetic done so far, in multiplications or their like. The search's patience is counted in it. */
    long work();

    /** One group under judgement. */
    interface Trial {
        BitSet group();

        boolean passes();

        /** Between groups of one size, the smaller wins. */
        double spread();

        /** Of a group that fails: points of which one at least must go, likeliest first. */
        int[] suspects();

        Trial without(int point);
    }
}
