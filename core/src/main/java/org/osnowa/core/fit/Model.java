package org.osnowa.core.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.sparse.Cholesky;
import org.osnowa.core.sparse.SymmetricMatrix;

/** A network made ready for solving: its unknowns, its datum and its full weights. */
public record Model(Network network, Unknowns unknowns, FreeDatum datum, Weights weights) {
    public static Model of(Network network, double[] start) {
        Weights weights = Weights.of(network);
        var unknowns = new Unknowns(network, start, weights.blocks);
        return new Model(network, unknowns, new FreeDatum(network, start), weights);
    }

    /** The given coordinates, followed by the orientation that most of each set's directions agree on. */
    public double[] stateAt(double[] coordinates) {
        return stateAt(coordinates, weights.factors);
    }

    /** Returns the coordinates followed by the orientations that suit them. Directions with a factor of 0 do not count. */
    public double[] stateAt(double[] coordinates, double[] factors) {
        double[] state = Arrays.copyOf(coordinates, unknowns.coordinates + network.directionSets());
        List<DoubleStream.Builder> votes = Stream.generate(DoubleStream::builder)
                .limit(network.directionSets())
                .toList();
        double[] gradient = new double[Network.GRADIENT_LENGTH];
        BitSet eitherFace = new BitSet();
        for (int i = 0; i < network.observations().size(); i++) {
            int set = network.directionSet(i);
            if (set >= 0) {
                Observation direction = network.observation(i);
                double vote = network.predict(i, coordinates, gradient) - direction.value();
                votes.get(set).add(factors[i] == 0 ? Double.NaN : vote);
                eitherFace.set(set, direction.face() == Face.EITHER);
            }
        }
        for (int set = 0; set < network.directionSets(); set++) {
            double[] setVotes = votes.get(set).build().filter(Double::isFinite).toArray();
            if (setVotes.length == 0) {
                continue;
            }
            double orientation = Angles.median(setVotes);
            if (eitherFace.get(set)) {
                double[] doubled = Arrays.stream(setVotes).map(vote -> 2 * vote).toArray();
                double line = Angles.median(doubled) / 2;
                orientation = Math.cos(line - orientation) < 0 ? line + Math.PI : line;
            }
            state[unknowns.coordinates + set] = orientation;
        }
        return state;
    }

    public Equations linearise(double[] state) {
        return new Equations(network, unknowns, state);
    }

    /** A datum motion of the coordinates, over the unknowns: the orientations turn with the network. */
    double[] withOrientations(double[] motion, Equations equations) {
        double[] coordinatesOnly = unknowns.fromParameters(motion);
        double[] full = coordinatesOnly.clone();
        for (int i = 0; i < network.observations().size(); i++) {
            if (network.directionSet(i) >= 0) {
                full[unknowns.ofParameter[unknowns.coordinates + network.directionSet(i)]] =
                        equations.rowTimes(i, coordinatesOnly);
            }
        }
        return full;
    }

    Cholesky factor(Equations equations, Weights used, int[] pins) {
        SymmetricMatrix normal = equations.normalMatrix(used);
        return new Cholesky(unknowns.elimination, normal, hold(normal, pins));
    }

    void refactor(Cholesky spent, Equations equations, Weights used, int[] pins) {
        SymmetricMatrix normal = equations.normalMatrix(used);
        spent.refactor(normal, hold(normal, pins));
    }

    /** Adds the minimal datum, and returns the scales that the matrix had without it. */
    private double[] hold(SymmetricMatrix normal, int[] pins) {
        double[] scales = unknowns.scales(normal);
        for (int pin : pins) {
            int unknown = unknowns.ofParameter[pin];
            normal.add(unknown, unknown, scales[unknown] > 0 ? scales[unknown] : 1);
        }
        return scales;
    }
}
