package org.osnowa.core.adjustment;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import org.osnowa.core.diagnosis.OutlierTest;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.network.Observation;

/** The residuals of an adjustment. Each is put together when it is asked for, from arrays that exist anyway. */
final class Residuals {
    private Residuals() {}

    static List<Residual> of(Fit fit, Reliability reliability, OutlierTest test, BitSet flagged) {
        // The list keeps these, and not the fit with its large factor.
        List<Observation> observations = fit.network().observations();
        double[] sigmas = fit.weights().sigmas;
        double[] factors = fit.weights().factors;
        double[] misclosures = fit.equations().misclosures;
        double[] redundancy = reliability.redundancy;
        double[] normalised = reliability.normalised;
        double[] checkWeight = reliability.checkWeight;
        double[] leverage = reliability.leverage;
        double detectableSigmas = test.detectableSigmas();
        double critical = test.critical;
        return new AbstractList<>() {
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
        };
    }
}
