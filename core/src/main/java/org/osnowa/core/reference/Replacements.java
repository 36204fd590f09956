package org.osnowa.core.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;

/** The replacements of a series, by point and by the index of their epoch. */
public final class Replacements {
    private record Dated(int epoch, @Nullable Position offset) {}

    private final Map<String, List<Dated>> byPoint = new HashMap<>();

    Replacements(List<Replacement> all, List<Epoch> epochs) {
        List<String> labels = epochs.stream().map(Epoch::label).toList();
        all.forEach(replacement -> byPoint.computeIfAbsent(replacement.id(), id -> new ArrayList<>())
                .add(new Dated(labels.indexOf(replacement.epoch()), replacement.offset())));
    }

    /**
     * Numbers a point's marks, by counting its replacements of unknown offset up to an epoch. A point ties two epochs
     * together only if it has the same mark in both.
     */
    public int mark(String id, int epoch) {
        int mark = 0;
        for (Dated replacement : byPoint.getOrDefault(id, List.of())) {
            mark += replacement.offset == null && replacement.epoch <= epoch ? 1 : 0;
        }
        return mark;
    }

    public boolean keepsMark(String id, int base, int current) {
        return mark(id, base) == mark(id, current);
    }

    public int mostMarks() {
        return byPoint.keySet().stream()
                .mapToInt(id -> 1 + mark(id, Integer.MAX_VALUE))
                .max()
                .orElse(1);
    }

    /** An epoch's points with their known offsets added, or with a sign of -1 taken off. */
    PointField shift(PointField field, int epoch, int sign) {
        return byPoint.isEmpty()
                ? field
                : field.shifted(i -> sign * offset(field.ids().get(i / 3), Axis.at(i), epoch));
    }

    private double offset(String id, Axis axis, int epoch) {
        return byPoint.getOrDefault(id, List.of()).stream()
                .mapToDouble(dated -> dated.offset == null || dated.epoch > epoch ? 0 : dated.offset.get(axis))
                .sum();
    }
}
