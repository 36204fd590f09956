package org.osnowa.core.fieldbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Correlation;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.core.statistics.Samples;

/** Turns readings as they were taken, in two faces and several rounds, into observations of one kind. */
public final class FieldBook {
    private FieldBook() {}

    /** The network with every reading in face one, and one set-up for each position of the circle. */
    public static Network reduce(Network network, Findings findings) {
        List<Observation> readings = new ArrayList<>(network.observations());
        if (!hasRepeatsOrFaceTwo(network)) {
            return network;
        }
        Faces.markFromZeniths(readings);
        Rounds.separate(readings, findings);
        Faces.reduce(readings, findings);
        List<Correlation> correlations = network.correlations().stream()
                .map(pair ->
                        Faces.isMirrored(readings.get(pair.first())) == Faces.isMirrored(readings.get(pair.second()))
                                ? pair
                                : new Correlation(pair.first(), pair.second(), -pair.coefficient()))
                .toList();
        return new Network(network.points(), readings, correlations, network.reductions());
    }

    private static boolean hasRepeatsOrFaceTwo(Network network) {
        if (network.observations().stream()
                .anyMatch(reading -> reading.face() == Face.TWO || Faces.isFaceTwoZenith(reading))) {
            return true;
        }
        return Samples.hasDuplicates(network.rows()
                .filter(row -> network.directionSet(row) >= 0)
                .mapToLong(row -> (long) network.directionSet(row) << 32 | network.target(row))
                .toArray());
    }

    /** The indices of the readings of one type, grouped by a key, all in the order of the book. */
    static <K> Map<K, List<Integer>> group(List<Observation> readings, ObservationType type, Function<Sight, K> key) {
        Map<K, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < readings.size(); i++) {
            if (readings.get(i).type() == type) {
                groups.computeIfAbsent(key.apply(readings.get(i).sight()), k -> new ArrayList<>())
                        .add(i);
            }
        }
        return groups;
    }

    static List<String> setup(Sight sight) {
        return List.of(sight.station(), sight.setup());
    }

    static List<String> pointing(Sight sight) {
        return List.of(sight.station(), sight.setup(), sight.target());
    }
}
