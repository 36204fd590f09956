package org.osnowa.core.fit;

import org.osnowa.core.network.Network;
import org.osnowa.core.sparse.SelectedInverse;
import org.osnowa.core.sparse.SymmetricMatrix;

/** The observation equations, linearised at some state of the parameters: the design matrix A and the misclosures. */
public final class Equations {
    /** Observed less computed. */
    public final double[] misclosures;

    private final Unknowns unknowns;
    private final double[] coefficients;

    Equations(Network network, Unknowns unknowns, double[] state) {
        this.unknowns = unknowns;
        misclosures = new double[network.observations().size()];
        coefficients = new double[unknowns.involved.length];
        double[] gradient = new double[Network.GRADIENT_LENGTH];
        for (int i = 0; i < misclosures.length; i++) {
            double computed = network.predict(i, state, gradient);
            if (network.directionSet(i) >= 0) {
                computed -= state[unknowns.coordinates + network.directionSet(i)];
            }
            misclosures[i] = network.observation(i).minus(computed);
            for (int at = begin(i); at < end(i); at++) {
                coefficients[at] = unknowns.place[at] == Unknowns.ORIENTATION ? -1 : gradient[unknowns.place[at]];
            }
        }
    }

    private static int begin(int observation) {
        return Unknowns.WIDTH * observation;
    }

    private int end(int observation) {
        return begin(observation) + unknowns.count[observation];
    }

    /** Aᵀ P A. */
    public SymmetricMatrix normalMatrix(Weights weights) {
        SymmetricMatrix normal = unknowns.elimination.newMatrix();
        int[] involved = unknowns.involved;
        weights.forEachEntry((first, second, weight) -> {
            for (int i = begin(first), firstEnd = end(first); i < firstEnd; i++) {
                double weighted = coefficients[i] * weight;
                for (int j = begin(second), secondEnd = end(second); j < secondEnd; j++) {
                    if (involved[i] >= involved[j]) {
                        normal.add(involved[i], involved[j], weighted * coefficients[j]);
                    }
                }
            }
        });
        return normal;
    }

    /** A x. */
    public double[] times(double[] overUnknowns) {
        double[] product = new double[misclosures.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = rowTimes(i, overUnknowns);
        }
        return product;
    }

    double rowTimes(int observation, double[] overUnknowns) {
        double sum = 0;
        int[] involved = unknowns.involved;
        for (int at = begin(observation), end = end(observation); at < end; at++) {
            sum += coefficients[at] * overUnknowns[involved[at]];
        }
        return sum;
    }

    /** Aᵀ y. */
    double[] transposedTimes(double[] overObservations) {
        double[] product = new double[unknowns.size()];
        for (int i = 0; i < overObservations.length; i++) {
            double value = overObservations[i];
            for (int at = begin(i), end = end(i); value != 0 && at < end; at++) {
                product[unknowns.involved[at]] += coefficients[at] * value;
            }
        }
        return product;
    }

    /** The entries of Q aᵀ, for one observation's row a, at the unknowns of another. */
    double[] response(int observation, int at, SelectedInverse inverse) {
        double[] response = new double[unknowns.count[at]];
        int[] involved = unknowns.involved;
        for (int k = 0; k < response.length; k++) {
            int unknown = involved[begin(at) + k];
            for (int j = begin(observation), end = end(observation); j < end; j++) {
                response[k] += inverse.get(unknown, involved[j]) * coefficients[j];
            }
        }
        return response;
    }

    /** An observation's row times values at its own unknowns. */
    double rowTimesLocal(int observation, double[] values) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += coefficients[begin(observation) + k] * values[k];
        }
        return sum;
    }
}
