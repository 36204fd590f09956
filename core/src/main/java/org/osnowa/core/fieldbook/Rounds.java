package org.osnowa.core.fieldbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osnowa.core.fieldbook.FieldBookCodes.RoundsSeparated;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Unit;

/**
 * Finds where the circle was turned between rounds of one set-up. One reading that differs from an earlier one to
 * its target is a blunder; when the next target differs by as much, a new round has begun.
 */
final class Rounds {
    private static final double USUAL_SIGMA = 10 * Unit.GON.fineSize();

    /** The two faces may differ by this much through collimation alone. */
    private static final double COLLIMATION = 0.02 * Unit.GON.size();

    private Rounds() {}

    static void separate(List<Observation> readings, Findings findings) {
        Set<String> stations = new HashSet<>();
        for (List<Integer> set : FieldBook.group(readings, ObservationType.DIRECTION, FieldBook::setup)
                .values()) {
            List<Integer> starts = starts(readings, set);
            for (int round = 1; round < starts.size(); round++) {
                int end = round + 1 < starts.size() ? starts.get(round + 1) : set.size();
                for (int index : set.subList(starts.get(round), end)) {
                    Sight sight = readings.get(index).sight();
                    readings.set(index, readings.get(index).withSight(sight.inSetup(sight.setup() + '\0' + round)));
                    stations.add(sight.station());
                }
            }
        }
        findings.sayOfPoints(stations, RoundsSeparated::new);
    }

    private static List<Integer> starts(List<Observation> readings, List<Integer> set) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        Map<String, Observation> seen = new HashMap<>();
        for (int at = 0; at < set.size(); at++) {
            Observation reading = readings.get(set.get(at));
            if (beginsRound(readings, set.subList(at, set.size()), seen)) {
                at = returnToStation(readings, set, at, starts.get(starts.size() - 1));
                starts.add(at);
                seen.clear();
                reading = readings.get(set.get(at));
            }
            seen.putIfAbsent(reading.sight().target(), reading);
        }
        return starts;
    }

    private static boolean beginsRound(List<Observation> readings, List<Integer> rest, Map<String, Observation> seen) {
        Observation first = readings.get(rest.get(0));
        double turn = turn(first, seen);
        if (!(Math.abs(turn) > tolerance(first, seen))) {
            return false;
        }
        for (int index : rest) {
            Observation next = readings.get(index);
            if (!next.sight().target().equals(first.sight().target()) && !Double.isNaN(turn(next, seen))) {
                return Math.abs(Angles.halfWrap(turn(next, seen) - turn))
                        < Math.min(Math.abs(turn) / 2, tolerance(next, seen));
            }
        }
        return false;
    }

    /** If rows of other stations came before the first repeat, the new round began with the return to this station. */
    private static int returnToStation(List<Observation> readings, List<Integer> set, int repeat, int roundStart) {
        String station = readings.get(set.get(repeat)).sight().station();
        for (int at = repeat; at > roundStart; at--) {
            if (readings.subList(set.get(at - 1), set.get(at)).stream()
                    .anyMatch(other -> !other.sight().station().equals(station))) {
                return at;
            }
        }
        return repeat;
    }

    private static double turn(Observation reading, Map<String, Observation> seen) {
        Observation earlier = seen.get(reading.sight().target());
        return earlier == null ? Double.NaN : Angles.halfWrap(reading.value() - earlier.value());
    }

    private static double tolerance(Observation reading, Map<String, Observation> seen) {
        Observation earlier = seen.getOrDefault(reading.sight().target(), reading);
        boolean otherFace = Math.cos(reading.value() - earlier.value()) < 0;
        return 10 * (Double.isNaN(reading.sigma()) ? USUAL_SIGMA : reading.sigma())
                + (otherFace ? 10 * COLLIMATION : 0);
    }
}
