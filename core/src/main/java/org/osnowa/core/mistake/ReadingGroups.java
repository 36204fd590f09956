package org.osnowa.core.mistake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.statistics.Samples;

/** Groups the readings of a network, each group as its ascending rows. */
public final class ReadingGroups {
    private ReadingGroups() {}

    /** Groups the chosen rows by a key, in the order in which the keys first appear. */
    public static List<int[]> by(Network network, IntPredicate chosen, IntToLongFunction key) {
        Map<Long, IntStream.Builder> groups = new LinkedHashMap<>();
        IntStream.Builder group = null;
        long last = 0;
        for (int row = 0; row < network.observations().size(); row++) {
            if (chosen.test(row)) {
                // The hash of a long folds its halves together, so many pairs of indices would collide.
                long spread = key.applyAsLong(row) * Samples.SPREAD;
                if (group == null || spread != last) {
                    group = groups.computeIfAbsent(spread, unseen -> IntStream.builder());
                    last = spread;
                }
                group.add(row);
            }
        }
        return groups.values().stream().map(rows -> rows.build().toArray()).toList();
    }

    /** Some rows, grouped by any key. The order of the groups is arbitrary. */
    public static List<int[]> split(int[] rows, IntFunction<Object> key) {
        Map<Object, IntStream.Builder> groups = new HashMap<>();
        for (int row : rows) {
            groups.computeIfAbsent(key.apply(row), unseen -> IntStream.builder())
                    .add(row);
        }
        return groups.values().stream().map(group -> group.build().toArray()).toList();
    }

    /** The readings of each pointing, and all those of a sight that was repeated. */
    public static List<int[]> pointings(Network network) {
        List<int[]> pointings = new ArrayList<>();
        IntToLongFunction ends = row -> (long) network.station(row) << 32 | network.target(row);
        for (int[] sight : by(network, row -> !network.type(row).isCoordinate(), ends)) {
            Map<ObservationType, Integer> seen = new EnumMap<>(ObservationType.class);
            List<int[]> rounds = split(sight, row -> seen.merge(network.type(row), 1, Integer::sum));
            pointings.addAll(rounds);
            if (rounds.size() > 1) {
                pointings.add(sight);
            }
        }
        return pointings;
    }

    public static IntPredicate distances(Network network) {
        return row -> network.type(row).isDistance();
    }

    static List<Reading> readings(Network network, int[] rows) {
        return Arrays.stream(rows)
                .mapToObj(row -> network.observation(row).reading())
                .toList();
    }
}
