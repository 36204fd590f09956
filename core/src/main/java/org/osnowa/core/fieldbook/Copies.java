package org.osnowa.core.fieldbook;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.core.statistics.Samples;

/** Finds readings that were booked twice, and not measured twice. */
public final class Copies {
    /** Repeated measurements often agree to the last digit, but not in this share of cases. */
    private static final double SUSPICIOUS_SHARE = 0.8;

    /** Among this many repeats, a robotic station now and then reads a whole record exactly as before. */
    private static final int MANY_REPEATS = 30;

    private record Line(
            ObservationType type,
            String station,
            String target,
            @Nullable String backsight) {
        static Line of(Observation reading) {
            Sight sight = reading.sight();
            return new Line(reading.type(), sight.station(), sight.target(), sight.backsight());
        }
    }

    private record Value(Line line, double value, double asBooked, double sigma, double heights) {
        static Value of(Observation reading) {
            Sight sight = reading.sight();
            double heights = sight.instrumentHeight() - sight.targetHeight();
            return new Value(Line.of(reading), reading.value(), reading.source().reading(), reading.sigma(), heights);
        }
    }

    private Copies() {}

    /**
     * Returns the indices of the copied readings. A record is a run of readings of one sight, and a copy repeats an
     * earlier record exactly. If nearly all repeated records with the same types of reading are exact, all those are
     * copies. Otherwise only one with a horizontal angle and a further reading is, unless it is an isolated case among
     * many rounds.
     */
    public static BitSet in(Network network) {
        var copies = new BitSet();
        if (!hasRepeats(network)) {
            return copies;
        }
        List<Observation> readings = network.observations();
        Set<List<Line>> sights = new HashSet<>();
        Set<List<Value>> records = new HashSet<>();
        Map<List<ObservationType>, Integer> repeats = new HashMap<>();
        Map<List<ObservationType>, BitSet> exact = new HashMap<>();
        for (int from = 0, to; from < readings.size(); from = to) {
            to = endOfRecord(network, from);
            List<Observation> record = readings.subList(from, to);
            List<ObservationType> kind = record.stream().map(Observation::type).toList();
            if (!sights.add(record.stream().map(Line::of).toList())) {
                repeats.merge(kind, 1, Integer::sum);
            }
            if (!records.add(record.stream().map(Value::of).toList())) {
                exact.computeIfAbsent(kind, unseen -> new BitSet()).set(from, to);
            }
        }
        exact.forEach((kind, rows) -> {
            int repeated = repeats.getOrDefault(kind, 0);
            if (rows.cardinality() >= SUSPICIOUS_SHARE * kind.size() * repeated) {
                copies.or(rows);
            } else if (kind.size() > 1 && kind.stream().anyMatch(ObservationType::isHorizontalAngle)) {
                rows.stream()
                        .filter(row -> repeated < MANY_REPEATS
                                || rows.nextClearBit(row) - rows.previousClearBit(row) - 1 > kind.size())
                        .forEach(copies::set);
            }
        });
        return copies;
    }

    /** A quick test, which spares most large networks the comparison of their records. */
    private static boolean hasRepeats(Network network) {
        return Samples.hasDuplicates(network.rows()
                .mapToLong(row -> ((long) network.station(row) << 32 | network.target(row)) * 31
                        + Double.doubleToLongBits(network.observation(row).value()))
                .toArray());
    }

    private static int endOfRecord(Network network, int from) {
        Set<ObservationType> types = EnumSet.noneOf(ObservationType.class);
        int to = from;
        while (to < network.observations().size()
                && network.station(to) == network.station(from)
                && network.target(to) == network.target(from)
                && types.add(network.type(to))) {
            to++;
        }
        return to;
    }
}
