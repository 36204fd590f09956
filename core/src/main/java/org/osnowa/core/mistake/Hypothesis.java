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

    /** The observations that it spoils. */
    int[] rows();

    /** For each unknown, what a unit of it adds to each of the rows; none for a mistake that has no size. */
    default List<double[]> columns(Fit fit) {
        return List.of();
    }

    /** The network as it would be without this mistake. */
    Amendment undo(Amendment amendment, double[] sizes);

    /** The phrase that names this suspect, with the sizes that were found for it. */
    Statement describe(Fit fit, HypothesisScore score);

    /** Its sizes, read off the fit in which it is undone; empty if they must be estimated instead. */
    default Optional<double[]> sizesIn(Fit undone) {
        return Optional.empty();
    }

    /** Whether a mistake of its kind can have such a size. */
    default boolean admits(double[] sizes) {
        return true;
    }

    /** The penalty for having been picked from many like it: twice the logarithm of their number. */
    default double penalty() {
        return 0;
    }

    /** Tells apart the hypotheses of one kind that spoil the same rows. */
    default int variant() {
        return 0;
    }

    /** Whether the rows are wrong in themselves, and not good readings that share a mistake. */
    default boolean blamesItsRows() {
        return kind().extent == MistakeKind.Extent.READINGS;
    }

    /** The points that it puts in doubt, however little it moves them. */
    default IntStream pointsInDoubt(Network network) {
        return blamesItsRows()
                ? Arrays.stream(rows()).flatMap(network::endsOf).filter(network::isComputed)
                : IntStream.empty();
    }
}
