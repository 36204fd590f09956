package org.osnowa.process.output;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.network.Position;
import org.osnowa.core.series.Alarm;
import org.osnowa.core.series.Axes;
import org.osnowa.core.series.Movement;
import org.osnowa.core.series.MovementLimits;
import org.osnowa.core.series.Status;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.words.Notation;

/** The layer that sums a series up. */
public final class SeriesLayers {
    /** One point over all epochs. */
    public record StateRow(
            Movement movement,
            Position place,
            MovementLimits limits,
            Axes.Resolved resolved,
            @Nullable Verdict verdict) {
        public Alarm alarm() {
            return limits.judge(movement);
        }

        /** Whether it deserves a line of the summary, and its figure on the map. */
        public boolean isNotable() {
            return movement.status().moved() || alarm() != Alarm.NONE;
        }

        String symbol() {
            if (alarm() != Alarm.NONE) {
                return Notation.word(alarm());
            }
            return movement.status() == Status.STILL && movement.stable() ? "stable" : Notation.word(movement.status());
        }

        /** The horizontal length, and the height with its sign. */
        String label() {
            Position total = movement.total();
            Predicate<Part> shown = part -> !Double.isNaN(total.get(part.axis()))
                    && (movement.parts().contains(part) || movement.parts().isEmpty());
            return !isNotable()
                    ? ""
                    : Stream.of(Part.PLANE, Part.HEIGHT)
                            .filter(shown)
                            .map(part -> part == Part.PLANE
                                    ? Notation.format("%.1f", 1e3 * total.horizontal())
                                    : Notation.format("%+.1f", 1e3 * total.height()))
                            .collect(Collectors.joining(" / "));
        }
    }

    public static final Layer<StateRow> MOVEMENT = new Layer<StateRow>(
                    "movement",
                    "Each point's state over the whole series: whether it moves, since when, how far, and its alarm")
            .point(StateRow::place)
            .text("id", row -> row.movement.id())
            .text("status", row -> Notation.word(row.movement.status()))
            .text("alarm", row -> Notation.word(row.alarm()))
            .text("since_epoch", row -> row.movement.since())
            .millimetres("total_mm", row -> length(row.movement.total()))
            .perAxis("total_*_mm", row -> row.movement.total())
            .millimetres("total_horizontal_mm", row -> row.movement.total().horizontal())
            .degrees("azimuth_deg", row -> row.movement.total().azimuth())
            .perAxis("sigma_*_mm", row -> Layer.sigmas(row.movement.total(), row.movement.covariance()))
            .perAxis("last_*_mm", row -> row.movement.last())
            .millimetres("last_horizontal_mm", row -> row.movement.last().horizontal())
            .millimetres("rate_mm_per_year", row -> length(row.movement.rate()))
            .millimetres("along_mm", row -> row.resolved.along())
            .millimetres("across_mm", row -> row.resolved.across())
            .degrees("axis_azimuth_deg", row -> row.resolved.azimuth())
            .millimetres("warning_mm", row -> row.limits.warning())
            .millimetres("alarm_mm", row -> row.limits.alarm())
            .millimetres("alarm_mm_per_year", row -> row.limits.rate())
            .real("p_value", row -> row.movement.chance())
            .millimetres("detectable_mm", row -> row.movement.detectable())
            .flag("stable", row -> row.movement.stable())
            .verdict(StateRow::verdict)
            .text("monitoring", row -> Notation.word(row.movement.monitoring()))
            .text("first_epoch", row -> row.movement.firstEpoch())
            .text("last_epoch", row -> row.movement.lastEpoch())
            .integer("epochs", row -> row.movement.epochs())
            .plane(StateRow::place)
            .real("height", row -> row.movement.position().height())
            .text("label", StateRow::label)
            .text(Layer.SYMBOL, StateRow::symbol);

    private SeriesLayers() {}

    private static double length(Position change) {
        return change.hasPlane() || change.hasHeight() ? change.length() : Double.NaN;
    }
}
