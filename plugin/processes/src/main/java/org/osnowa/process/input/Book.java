package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.network.Correlation;
import org.osnowa.core.network.Observation;

/** One epoch's observations as they are read. */
public final class Book {
    public final List<Observation> observations = new ArrayList<>();
    public final List<Correlation> correlations = new ArrayList<>();

    /** Adds observations with their covariance, which gives their sigmas. */
    void addCorrelated(List<Observation> members, DMatrixRMaj covariance) {
        int first = observations.size();
        for (int i = 0; i < members.size(); i++) {
            observations.add(members.get(i).withSigma(Math.sqrt(covariance.get(i, i))));
            for (int j = 0; j < i; j++) {
                if (covariance.get(i, j) != 0) {
                    correlations.add(new Correlation(
                            first + j,
                            first + i,
                            covariance.get(i, j) / Math.sqrt(covariance.get(i, i) * covariance.get(j, j))));
                }
            }
        }
    }

    Book copy() {
        var copy = new Book();
        copy.observations.addAll(observations);
        copy.correlations.addAll(correlations);
        return copy;
    }
}
