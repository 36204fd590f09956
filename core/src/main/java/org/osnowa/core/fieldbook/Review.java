package org.osnowa.core.fieldbook;

import java.util.BitSet;
import org.osnowa.core.fieldbook.FieldBookCodes.HeightsIgnored;
import org.osnowa.core.fieldbook.FieldBookCodes.RepeatedRecord;
import org.osnowa.core.fieldbook.FieldBookCodes.SigmaTooLarge;
import org.osnowa.core.fieldbook.FieldBookCodes.SigmaTooSmall;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Unit;

/** Checks a field book for the faults that show before anything is computed. */
public final class Review {
    /** With smaller sigmas, in metres and radians, the other observations would be lost in rounding errors. */
    private static final double LEAST_LENGTH = 1e-6;

    private static final double LEAST_ANGLE = 1e-3 * Unit.DEG.fineSize();
    private static final double MOST_LENGTH = 10;
    private static final double MOST_ANGLE = Unit.DEG.size();

    private Review() {}

    /** The network with workable sigmas and, if so asked, without copies. */
    public static Network of(Network network, boolean dropCopies, Findings findings) {
        BitSet withHeights = network.where(row -> ignoredHeights(network.observation(row)) != 0);
        if (!withHeights.isEmpty()) {
            double correction = ignoredHeights(network.observation(withHeights.nextSetBit(0)));
            findings.say(new HeightsIgnored(network.readings(withHeights), correction));
        }
        findings.sayIfAny(
                network.readings(network.where(row -> isTooLoose(network.observation(row)))), SigmaTooLarge::new);
        Network workable = network;
        BitSet tight = network.where(row -> isTooTight(network.observation(row)));
        if (!tight.isEmpty()) {
            findings.say(new SigmaTooSmall(network.readings(tight)));
            workable = network.withObservations(network.observations().stream()
                    .map(reading -> isTooTight(reading) ? reading.withSigma(least(reading)) : reading)
                    .toList());
        }
        BitSet copies = Copies.in(network);
        findings.sayIfAny(network.readings(copies), readings -> new RepeatedRecord(readings, dropCopies));
        return dropCopies && !copies.isEmpty() ? workable.keeping(i -> !copies.get(i)) : workable;
    }

    /** What a height difference would grow by if its instrument and target heights were applied; 0 for other readings. */
    public static double ignoredHeights(Observation reading) {
        return reading.type().seesPlane()
                ? 0
                : reading.sight().instrumentHeight() - reading.sight().targetHeight();
    }

    private static double least(Observation reading) {
        return reading.type().isAngular() ? LEAST_ANGLE : LEAST_LENGTH;
    }

    /** A tiny sigma on a coordinate only holds it fixed, which does no harm. */
    private static boolean isTooTight(Observation reading) {
        return reading.sigma() < 0.999 * least(reading) && !reading.type().isCoordinate();
    }

    private static boolean isTooLoose(Observation reading) {
        return reading.sigma() > (reading.type().isAngular() ? MOST_ANGLE : MOST_LENGTH);
    }
}
