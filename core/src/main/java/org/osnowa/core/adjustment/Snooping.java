package org.osnowa.core.adjustment;

import java.util.BitSet;
import org.osnowa.core.progress.Progress;

/** Baarda's data snooping: leaves out the worst observation and adjusts again, until all the rest pass. */
final class Snooping {
    private static final int MOST_ROUNDS = 200;

    /** Beyond this an error bends the linearisation, and the smaller suspects behind it may be its shadows. */
    private static final double NON_LINEAR = 100;

    private Snooping() {}

    static Fit run(Fit start, AdjustmentSettings settings, Progress progress) {
        Fit fit = start;
        BitSet readmitted = new BitSet();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            var reliability = new Reliability(fit);
            var test = new OutlierTest(reliability, settings);
            BitSet leaving = toLeaveOut(new OutlierSearch(fit, reliability, test));
            BitSet returning = leaving.isEmpty() ? toReadmit(fit, reliability, test, readmitted) : new BitSet();
            if (leaving.isEmpty() && returning.isEmpty()) {
                break;
            }
            readmitted.or(returning);
            Fit next = fit.reweighted(fit.weights().with(0, leaving).with(1, returning), progress);
            if (!next.isSolved()) {
                break;
            }
            fit = next;
        }
        return fit;
    }

    /** Where several observations could be the wrong one, all stay: dropping the wrong one would hide the error. */
    private static BitSet toLeaveOut(OutlierSearch search) {
        BitSet leaving = new BitSet();
        for (OutlierSearch.Suspect suspect : search.suspects) {
            if (suspect.observations().size() == 1) {
                leaving.set(suspect.observations().get(0));
                if (Math.abs(suspect.normalised()) > NON_LINEAR) {
                    break;
                }
            }
        }
        return leaving;
    }

    /** Those that fit after all, once the real blunders are gone. */
    private static BitSet toReadmit(Fit fit, Reliability reliability, OutlierTest test, BitSet alreadyTried) {
        BitSet returning = new BitSet();
        double sum = fit.sumOfSquares();
        int freedom = fit.degreesOfFreedom();
        for (int i = 0; i < reliability.normalised.length; i++) {
            if (fit.weights().factors[i] == 0
                    && !alreadyTried.get(i)
                    && !test.rejects(reliability.normalised[i], sum, freedom)) {
                returning.set(i);
            }
        }
        return returning;
    }
}
