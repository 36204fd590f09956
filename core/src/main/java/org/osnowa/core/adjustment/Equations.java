package org.osnowa.core.adjustment;

import java.util.Arrays;
import org.osnowa.core.network.Network;
import org.osnowa.core.sparse.SelectedInverse;
import org.osnowa.core.sparse.SymmetricMatrix;

/** The observation equations, linearised at some state of the parameters: the design matrix A and the misclosures. */
final class Equations {
    /** Observed less computed. */
    final double[] misclosures;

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
            misclosures[i] = network.observations().get(i).minus(computed);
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
    SymmetricMatrix normalMatrix(Weights weights) {
        SymmetricMatrix normal = unknowns.elimination.newMatrix();
        weights.forEachEntry((first, second, weight) -> {
            for (int i = begin(first); i < end(first); i++) {
                for (int j = begin(second); j < end(second); j++) {
                    if (unknowns.involved[i] >= unknowns.involved[j]) {
                        normal.add(
                                unknowns.involved[i], unknowns.involved[j], coefficients[i] * weight * coefficients[j]);
                    }
                }
            }
        });
        return normal;
    }

    /** A x. */
    double[] times(double[] overUnknowns) {
        double[] product = new double[misclosures.length];
        Arrays.setAll(product, i -> rowTimes(i, overUnknowns));
        return product;
    }

    double rowTimes(int observation, double[] overUnknowns) {
        double sum = 0;
        for (int at = begin(observation); at < end(observation); at++) {
            sum += coefficients[at] * overUnknowns[unknowns.involved[at]];
        }
        return sum;
    }

    /** Aᵀ y. */
    double[] transposedTimes(double[] overObservations) {
        double[] product = new double[unknowns.size()];
        for (int i = 0; i < overObservations.length; i++) {
            for (int at = begin(i); at < end(i); at++) {
                product[unknowns.involved[at]] += coefficients[at] * overObservations[i];
            }
        }
        return product;
    }

    /** The entries of Q aᵀ, for one observation's row a, at the unknowns of another. */
    double[] response(int observation, int at, SelectedInverse inverse) {
        double[] response = new double[unknowns.count[at]];
        for (int k = 0; k < response.length; k++) {
            for (int j = begin(observation); j < end(observation); j++) {
                response[k] += inverse.get(unknowns.involved[begin(at) + k], unknowns.involved[j]) * coefficients[j];
            }
        }
        return response;
    }

    /** An observation's row times values at its own unknowns. */
    double ownRowTimes(int observation, double[] own) {
        double sum = 0;
        for (int k = 0; k < own.length; k++) {
            sum += coefficients[begin(observation) + k] * own[k];
        }
        return sum;
    }
}
