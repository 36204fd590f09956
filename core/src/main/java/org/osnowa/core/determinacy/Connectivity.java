package org.osnowa.core.determinacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.osnowa.core.determinacy.DeterminacyCodes.Disconnected;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Partition;

/** Finds parts of a network that no observation ties to the control or to each other. */
public final class Connectivity {
    private Connectivity() {}

    /** Finds the islands of a plane network. */
    public static void requirePlane(Network network) throws UndeterminedPartException {
        List<int[]> untied = untied(network, Axis.EAST);
        if (!untied.isEmpty()) {
            throw disconnected(network, untied, false);
        }
    }

    /**
     * The groups whose heights are tied to no control, but only served to reduce slope distances. Their plane
     * coordinates are sound. A levelled group that is tied to no control must be left out.
     */
    public static List<int[]> untiedHeights(Network network) throws UndeterminedPartException {
        List<int[]> untied = untied(network, Axis.HEIGHT);
        BitSet levelled = new BitSet();
        network.rows().filter(i -> !network.type(i).seesPlane()).forEach(i -> levelled.set(network.station(i)));
        List<int[]> refused = untied.stream()
                .filter(group -> Arrays.stream(group).anyMatch(levelled::get))
                .toList();
        if (!refused.isEmpty()) {
            throw disconnected(network, refused, true);
        }
        return untied;
    }

    /** The connected groups without control; where none has any, all but the largest. */
    private static List<int[]> untied(Network network, Axis axis) {
        var partition = new Partition(network.points().size());
        for (int i = 0; i < network.observations().size(); i++) {
            if (network.type(i).sees(axis)) {
                for (int end : network.ends(i)) {
                    partition.join(end, network.station(i));
                }
            }
        }
        List<int[]> groups = new ArrayList<>(partition.groups(point -> network.isObserved(axis.of(point))));
        if (!groups.removeIf(group -> Arrays.stream(group).anyMatch(point -> network.isControl(axis.of(point))))
                && !groups.isEmpty()) {
            groups.remove(Collections.max(groups, Comparator.comparingInt(group -> group.length)));
        }
        return groups;
    }

    private static UndeterminedPartException disconnected(Network network, List<int[]> groups, boolean height) {
        var untied = new BitSet();
        groups.stream()
                .flatMapToInt(Arrays::stream)
                .forEach(point -> untied.set((height ? Axis.HEIGHT : Axis.EAST).of(point)));
        return new UndeterminedPartException(
                UndeterminedPartException.readingsOf(network, untied::get),
                new Disconnected(groups.stream().map(network::named).toList(), height));
    }
}
