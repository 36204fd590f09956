package org.osnowa.core.mistake;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.network.Network;

/**
 * One of the usual mistakes, as extra unknowns with known columns in the observation equations (Baarda, Teunissen).
 * A size is the value of one unknown: what was booked less what is true, in the unit that its column implies.
 */
public interface Hypothesis {
    MistakeKind kind();

    /** Returns the indices of the observations that this mistake spoils. */
    int[] rows();

    /**
     * Returns a column for each unknown, with what a unit of it adds to each of the rows. A mistake without a size has
     * none. One with several must implement {@link #sizesIn}, because a trial refines only the first size.
     */
    default List<double[]> columns(Fit fit) {
        return List.of();
    }

    /** Returns the network as it would be without this mistake. */
    Amendment undo(Amendment amendment, double[] sizes);

    /** Returns the phrase that names this suspect, with the sizes that were found for it. */
    Statement describe(Fit fit, HypothesisScore score);

    /** Reads the mistake's sizes off the fit in which it is undone. It returns nothing if they must be estimated instead. */
    default Optional<double[]> sizesIn(Fit undone) {
        return Optional.empty();
    }

    /** Tells whether a mistake of this kind can have such a size. */
    default boolean admits(double[] sizes) {
        return true;
    }

    /** A hypothesis that was picked from many like it pays a penalty, which is twice the logarithm of their number. */
    default double penalty() {
        return 0;
    }

    /** Tells apart the hypotheses of one kind that spoil the same rows. */
    default int variant() {
        return 0;
    }

    /** Tells whether the rows are wrong in themselves, and not good readings that share a mistake. */
    default boolean blamesItsRows() {
        return kind().extent == MistakeKind.Extent.READINGS;
    }

    /** Returns the points that this mistake puts in doubt, however little it moves them. */
    default IntStream pointsInDoubt(Network network) {
        return blamesItsRows()
                ? Arrays.stream(rows()).flatMap(network::endsOf).filter(network::isComputed)
                : IntStream.empty();
    }
}
