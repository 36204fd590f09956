package org.osnowa.core.verdict;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osnowa.core.fieldbook.FieldBookCodes.FaceAssumed;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.mistake.ReadingGroups;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;

/** Finds the points that would lie opposite their station if a guess at the faces of their directions were wrong. */
public final class FaceProof {
    private FaceProof() {}

    public static void report(Network network, double[] redundancy, Findings findings) {
        if (network.observations().stream().noneMatch(reading -> reading.face() == Face.EITHER)) {
            return;
        }
        IntFunction<List<Integer>> sight = row -> List.of(network.station(row), network.target(row));
        Function<Predicate<Observation>, Set<List<Integer>>> sights = kind -> network.rows()
                .filter(row -> kind.test(network.observation(row)))
                .mapToObj(sight)
                .collect(Collectors.toSet());
        Set<List<Integer>> withDistance = sights.apply(reading -> reading.type().isDistance());
        Set<List<Integer>> stated =
                sights.apply(reading -> reading.type() == ObservationType.DIRECTION && reading.face() != Face.EITHER);
        // Zenith angles tell the faces only at a station where some of them were read in face two.
        Set<Integer> withFaceTwo =
                sights.apply(reading -> reading.type() == ObservationType.ZENITH && reading.face() == Face.TWO).stream()
                        .map(ends -> ends.get(0))
                        .collect(Collectors.toSet());
        sights.apply(reading -> reading.type() == ObservationType.ZENITH).stream()
                .filter(ends -> withFaceTwo.contains(ends.get(0)))
                .forEach(stated::add);

        Set<String> stations = new HashSet<>();
        Set<String> points = new HashSet<>();
        Map<Integer, List<int[]>> bySet = ReadingGroups.by(
                        network,
                        row -> network.directionSet(row) >= 0,
                        row -> (long) network.directionSet(row) << 32 | network.target(row))
                .stream()
                .collect(Collectors.groupingBy(rows -> network.directionSet(rows[0])));
        for (List<int[]> set : bySet.values()) {
            // Repeats of a pointing check only each other. Any redundancy beyond theirs means that other readings
            // confirm the face.
            Predicate<int[]> tied = rows -> network.point(network.target(rows[0]))
                            .position()
                            .hasPlane()
                    || Arrays.stream(rows).mapToDouble(row -> redundancy[row]).sum() > rows.length - 1 + 1e-3;
            Predicate<int[]> proven = rows -> stated.contains(sight.apply(rows[0]));
            boolean oriented =
                    set.stream().anyMatch(tied.and(proven)) || set.stream().noneMatch(tied);
            set.stream()
                    .filter(rows -> !tied.test(rows) && !(oriented && proven.test(rows)))
                    .map(rows -> sight.apply(rows[0]))
                    .filter(ends ->
                            withDistance.contains(ends) || withDistance.contains(List.of(ends.get(1), ends.get(0))))
                    .forEach(ends -> {
                        stations.add(network.id(ends.get(0)));
                        points.add(network.id(ends.get(1)));
                    });
        }
        findings.sayOfPoints(points, ids -> new FaceAssumed(PointIds.of(stations), ids));
    }
}
