package org.osnowa.core.adjustment;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import org.osnowa.core.diagnosis.OutlierTest;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.network.Observation;

/** The residuals of an adjustment. Each is put together when it is asked for, from arrays that exist anyway. */
final class Residuals extends AbstractList<Residual> implements RandomAccess {
    private final List<Observation> observations;
    private final double[] sigmas;
    private final double[] factors;
    private final double[] misclosures;
    private final double[] redundancy;
    private final double[] normalised;
    private final double[] checkWeight;
    private final double[] leverage;
    private final double detectableSigmas;
    private final double critical;
    private final BitSet flagged;

    Residuals(Fit fit, Reliability reliability, OutlierTest test, BitSet flagged) {
        observations = fit.network().observations();
        sigmas = fit.weights().sigmas;
        factors = fit.weights().factors;
        misclosures = fit.equations().misclosures;
        redundancy = reliability.redundancy;
        normalised = reliability.normalised;
        checkWeight = reliability.checkWeight;
        leverage = reliability.leverage;
        detectableSigmas = test.detectableSigmas();
        critical = test.critical;
        this.flagged = flagged;
    }

    @Override
    public Residual get(int i) {
        return new Residual(
                i,
                observations.get(i),
                sigmas[i],
                -misclosures[i],
                redundancy[i],
                normalised[i],
                checkWeight[i] > 0 ? detectableSigmas / Math.sqrt(checkWeight[i]) : Double.NaN,
                leverage[i],
                flagged.get(i) || factors[i] == 0 || (factors[i] < 1 && Math.abs(normalised[i]) > critical),
                factors[i]);
    }

    @Override
    public int size() {
        return observations.size();
    }
}
