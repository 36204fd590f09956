package org.osnowa.core.verdict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.verdict.VerdictCodes.OrientationUnchecked;

/** The points of one station turn together, so a tape between two of them cannot show a wrong backsight. */
public final class StationOrientations {
    private StationOrientations() {}

    /**
     * Names the stations whose points are checked only by tapes among themselves.
     *
     * @param known the points that something other than a tape vouches for
     * @param tapes the ends of each check distance that agrees
     */
    public static void reportUnchecked(
            Network network, Assessment assessment, Set<String> known, List<List<String>> tapes, Findings findings) {
        if (tapes.isEmpty()) {
            return;
        }
        Map<Integer, Set<Integer>> sighted = new TreeMap<>();
        network.rows()
                .filter(row -> network.directionSet(row) >= 0 || network.backsight(row) >= 0)
                .forEach(row -> network.endsOf(row)
                        .skip(1)
                        .forEach(sighted.computeIfAbsent(network.station(row), station -> new HashSet<>())::add));
        List<String> unchecked = new ArrayList<>();
        sighted.forEach((station, targets) -> {
            Set<String> shots = targets.stream()
                    .filter(point -> assessment.isUnchecked(network.id(point))
                            && !network.isControl(Axis.EAST.of(point))
                            && !sighted.containsKey(point)
                            && !known.contains(network.id(point)))
                    .map(network::id)
                    .collect(Collectors.toSet());
            Set<Long> reaching = tapes.stream()
                    .filter(ends -> !ends.contains(network.id(station)))
                    .map(ends -> ends.stream().filter(shots::contains).count())
                    .collect(Collectors.toSet());
            if (targets.size() - shots.size() < 2 && reaching.contains(2L) && !reaching.contains(1L)) {
                unchecked.add(network.id(station));
            }
        });
        findings.sayOfPoints(unchecked, OrientationUnchecked::new);
    }
}
