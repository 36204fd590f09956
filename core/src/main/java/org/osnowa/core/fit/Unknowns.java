package org.osnowa.core.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.sparse.Elimination;
import org.osnowa.core.sparse.Graph;
import org.osnowa.core.sparse.SymmetricMatrix;

/**
 * Which parameters are unknown, and which of them each observation involves. The parameters are three coordinates
 * per point, followed by one orientation per direction set.
 */
public final class Unknowns {
    /** No observation involves more unknowns than this. */
    static final int WIDTH = 6;

    /** The place in a gradient that stands for the orientation. */
    static final int ORIENTATION = Network.GRADIENT_LENGTH;

    public final int coordinates;
    public final Elimination elimination;

    /** By parameter, its unknown or -1. */
    final int[] ofParameter;

    /** By observation, how many unknowns it involves. */
    final int[] count;

    /** At WIDTH times an observation's index: its unknowns, and their places in its gradient. */
    final int[] involved;

    final byte[] place;

    private final Network network;
    private final int[] nodeOf;
    private int nodes;

    Unknowns(Network network, double[] start, List<Weights.Block> correlated) {
        this.network = network;
        coordinates = start.length;
        nodeOf = new int[coordinates + network.directionSets()];
        Arrays.fill(nodeOf, -1);
        int[] pointOfNode = new int[nodeOf.length];
        groupCoordinates(pointOfNode);
        groupOrientations(pointOfNode);

        int observations = network.observations().size();
        count = new int[observations];
        involved = new int[WIDTH * observations];
        place = new byte[WIDTH * observations];
        var graph = new Graph.Builder(nodes);
        for (int i = 0; i < observations; i++) {
            listParameters(i);
            connect(graph, i, i);
        }
        for (Weights.Block block : correlated) {
            int[] group = block.members();
            for (int i = 0; i < group.length; i++) {
                for (int j = 0; j < i; j++) {
                    connect(graph, group[i], group[j]);
                }
            }
        }

        int[] sizes = new int[nodes];
        ofParameter = new int[nodeOf.length];
        Arrays.setAll(ofParameter, parameter -> nodeOf[parameter] < 0 ? -1 : sizes[nodeOf[parameter]]++);
        elimination = new Elimination(
                graph.build(),
                sizes,
                positions(start, pointOfNode, Axis.EAST),
                positions(start, pointOfNode, Axis.NORTH));
        Arrays.setAll(ofParameter, i -> nodeOf[i] < 0 ? -1 : ofParameter[i] + elimination.firstUnknown(nodeOf[i]));
        Arrays.setAll(involved, at -> ofParameter[involved[at]]);
    }

    public int size() {
        return elimination.size();
    }

    /** A vector over the unknowns, spread over the first so many parameters. */
    public double[] toParameters(double[] vector, int length) {
        double[] spread = new double[length];
        Arrays.setAll(spread, parameter -> ofParameter[parameter] < 0 ? 0 : vector[ofParameter[parameter]]);
        return spread;
    }

    public double[] fromParameters(double[] vector) {
        double[] gathered = new double[size()];
        for (int parameter = 0; parameter < vector.length; parameter++) {
            if (ofParameter[parameter] >= 0) {
                gathered[ofParameter[parameter]] = vector[parameter];
            }
        }
        return gathered;
    }

    /** What each pivot is judged against. East and north share a scale, or a missing direction would go unnoticed. */
    public double[] scales(SymmetricMatrix normal) {
        double[] scales = new double[size()];
        Arrays.setAll(scales, normal::diagonal);
        for (int east = 0; east < coordinates; east += 3) {
            if (ofParameter[east] >= 0) {
                double sum = scales[ofParameter[east]] + scales[ofParameter[east + 1]];
                scales[ofParameter[east]] = sum;
                scales[ofParameter[east + 1]] = sum;
            }
        }
        return scales;
    }

    /** A point's coordinates form one node, or two where plane and height were observed apart. */
    private void groupCoordinates(int[] pointOfNode) {
        boolean spatial = network.isSpatial();
        for (int i = 0; i < coordinates; i++) {
            if (network.isObserved(i) && !network.isFixed(i)) {
                boolean joins =
                        Axis.at(i) == Axis.NORTH || (Axis.at(i) == Axis.HEIGHT && spatial && nodeOf[i - 1] >= 0);
                nodeOf[i] = joins ? nodeOf[i - 1] : nodes++;
                pointOfNode[nodeOf[i]] = i / 3;
            }
        }
    }

    /** A station's first orientation has the station's neighbours, so it joins its node. */
    private void groupOrientations(int[] pointOfNode) {
        BitSet hasOne = new BitSet();
        for (int i = 0; i < network.observations().size(); i++) {
            int parameter = coordinates + network.directionSet(i);
            if (parameter >= coordinates && nodeOf[parameter] < 0) {
                int station = network.station(i);
                int node = nodeOf[Axis.EAST.of(station)];
                nodeOf[parameter] = node < 0 || hasOne.get(station) ? nodes++ : node;
                pointOfNode[nodeOf[parameter]] = station;
                hasOne.set(station);
            }
        }
    }

    private void listParameters(int observation) {
        ObservationType type = network.type(observation);
        int[] ends = network.ends(observation);
        for (int k = type.isCoordinate() ? 3 : 0; k < 3 * ends.length; k++) {
            if (type.sees(Axis.at(k))) {
                list(observation, Axis.at(k).of(ends[k / 3]), k);
            }
        }
        if (network.directionSet(observation) >= 0) {
            list(observation, coordinates + network.directionSet(observation), ORIENTATION);
        }
    }

    private void list(int observation, int parameter, int placeInGradient) {
        if (nodeOf[parameter] >= 0) {
            int at = WIDTH * observation + count[observation]++;
            involved[at] = parameter;
            place[at] = (byte) placeInGradient;
        }
    }

    private void connect(Graph.Builder graph, int first, int second) {
        int lastFrom = -1;
        for (int i = WIDTH * first; i < WIDTH * first + count[first]; i++) {
            int from = nodeOf[involved[i]];
            int end = first == second ? i : WIDTH * second + count[second];
            for (int j = WIDTH * second; j < end && from != lastFrom; j++) {
                if (j == WIDTH * second || nodeOf[involved[j]] != nodeOf[involved[j - 1]]) {
                    graph.connect(from, nodeOf[involved[j]]);
                }
            }
            lastFrom = from;
        }
    }

    private double[] positions(double[] start, int[] pointOfNode, Axis axis) {
        double[] positions = new double[nodes];
        Arrays.setAll(positions, node -> start[axis.of(pointOfNode[node])]);
        return positions;
    }
}
