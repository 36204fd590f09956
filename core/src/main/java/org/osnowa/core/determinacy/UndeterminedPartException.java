package org.osnowa.core.determinacy;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.osnowa.core.determinacy.DeterminacyCodes.LeftOut;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;

/** Stops an attempt at an adjustment, and names the readings that the next attempt must do without. */
public final class UndeterminedPartException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Some readings, and why they lead to no result. */
    public record Part(BitSet readings, Statement.Unsolvable reason) {}

    private final transient List<Part> parts;
    private transient Statement.Unsolvable refusal;
    private boolean guess;

    public UndeterminedPartException(List<Part> parts) {
        super(null, null, false, false);
        this.parts = parts;
        refusal = parts.get(0).reason;
    }

    public UndeterminedPartException(BitSet readings, Statement.Unsolvable reason) {
        this(List.of(new Part(readings, reason)));
    }

    /** The readings that depend on any of some coordinates. */
    public static BitSet readingsOf(Network network, IntPredicate coordinates) {
        return network.where(i -> network.endsOf(i)
                .anyMatch(end -> Axis.ALL.stream()
                        .anyMatch(axis -> network.type(i).sees(axis) && coordinates.test(axis.of(end)))));
    }

    /** Marks it as only a guess at why there is no solution. The refusal is what to say if the guess does not help. */
    UndeterminedPartException guessed(Statement.Unsolvable otherwise) {
        refusal = otherwise;
        guess = true;
        return this;
    }

    public boolean isGuess() {
        return guess;
    }

    public UnsolvableException refusal() {
        return new UnsolvableException(refusal);
    }

    /** The network without these readings; empty if that leaves nothing to compute. */
    public Optional<Network> remainder(Network network, Findings findings) {
        Network rest = network.keeping(i -> parts.stream().noneMatch(part -> part.readings.get(i)));
        if (rest == network
                || IntStream.range(0, 3 * rest.points().size())
                        .noneMatch(i -> rest.isObserved(i) && !rest.isControl(i))) {
            return Optional.empty();
        }
        IntPredicate lost = point -> network.isObserved(Axis.EAST.of(point))
                ? !rest.isObserved(Axis.EAST.of(point)) && !network.isControl(Axis.EAST.of(point))
                : !rest.isObservedPoint(point) && !network.isControl(Axis.HEIGHT.of(point));
        for (Part part : parts) {
            int[] points = part.readings.stream()
                    .flatMap(network::endsOf)
                    .filter(lost)
                    .distinct()
                    .toArray();
            findings.say(new LeftOut(network.named(points), network.readings(part.readings), part.reason));
        }
        return Optional.of(rest);
    }
}
