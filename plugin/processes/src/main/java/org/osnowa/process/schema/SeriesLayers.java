package org.osnowa.process.schema;

import static org.osnowa.process.schema.Column.*;

import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.network.Position;
import org.osnowa.core.series.Alarm;
import org.osnowa.core.series.Axes;
import org.osnowa.core.series.Movement;
import org.osnowa.core.series.MovementLimits;
import org.osnowa.core.series.Status;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.schema.Layer.Trait;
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

        /** Whether the point gets a line in the summary, and its movement as a label on the map. */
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
            Set<Part> parts = movement.parts();
            var figures = new StringJoiner(" / ");
            if (total.hasPlane() && (parts.isEmpty() || parts.contains(Part.PLANE))) {
                figures.add(Notation.format("%.1f", 1e3 * total.horizontal()));
            }
            if (total.hasHeight() && (parts.isEmpty() || parts.contains(Part.HEIGHT))) {
                figures.add(Notation.format("%+.1f", 1e3 * total.height()));
            }
            return isNotable() ? figures.toString() : "";
        }
    }

    public static final Layer<StateRow> MOVEMENT = new Layer<StateRow>(
                    "movement",
                    "Status of every point",
                    "Each point's state over the whole series: whether it moves, since when, how far, and its alarm")
            .oneRowFor("Point")
            .with(Trait.MARKS, Trait.CODED)
            .point(StateRow::place)
            .text(ID, row -> row.movement.id())
            .word(STATUS, row -> row.movement.status())
            .means("The point, and whether it is [`still`, `moving`, `stepped` or `unknown`](monitoring.md#status)")
            .word(ALARM, StateRow::alarm)
            .means("`none`, `warning` or `alarm`")
            .text("since_epoch", row -> row.movement.since())
            .titled("since")
            .means("The epoch in which it set out, or the first after a step")
            .real(TOTAL_MM, row -> length(row.movement.total()))
            .perAxis(TOTALS_MM, row -> row.movement.total())
            .real("total_horizontal_mm", row -> row.movement.total().horizontal())
            .real(AZIMUTH_DEG, row -> row.movement.total().azimuth())
            .titled("towards")
            .perAxis(SIGMAS_MM, row -> PointLayers.sigmas(row.movement.total(), row.movement.covariance()))
            .means("The movement since its first epoch")
            .perAxis("last_*_mm", row -> row.movement.last())
            .titled("latest height")
            .real("last_horizontal_mm", row -> row.movement.last().horizontal())
            .titled("latest horizontal")
            .means("The change since its previous epoch")
            .real("rate_mm_per_year", row -> length(row.movement.rate()))
            .means("The present rate, in dated epochs; empty once it has come to rest")
            .real("along_mm", row -> row.resolved.along())
            .real("across_mm", row -> row.resolved.across())
            .real(AXIS_AZIMUTH_DEG, row -> row.resolved.azimuth())
            .means("The total, resolved by the nearest axis")
            .real(WARNING_MM, row -> row.limits.warning())
            .titled("warning at")
            .real(ALARM_MM, row -> row.limits.alarm())
            .titled("alarm at")
            .real(ALARM_MM_PER_YEAR, row -> row.limits.rate())
            .titled("alarm at")
            .means("The limits that applied")
            .real(P_VALUE, row -> row.movement.chance())
            .real("detectable_mm", row -> row.movement.detectable())
            .means(
                    "How often a point at rest would show such a history; the movement that would be found four times in five")
            .flag(STABLE, row -> row.movement.stable())
            .word(VERDICT, StateRow::verdict)
            .word(MONITORING, row -> row.movement.monitoring())
            .means("Whether it carries the latest datum; the verdict on its measurements; what it is watched as")
            .text("first_epoch", row -> row.movement.firstEpoch())
            .text(LAST_EPOCH, row -> row.movement.lastEpoch())
            .integer(EPOCHS, row -> row.movement.epochs())
            .means("When it was seen, and how often")
            .plane(StateRow::place)
            .real(HEIGHT, row -> row.movement.position().height())
            .means("Where it was first seen")
            .text(LABEL, StateRow::label)
            .means("Its figures for the map")
            .text(SYMBOL, StateRow::symbol)
            .reported(
                    "id status alarm since_epoch total_east_mm total_north_mm total_height_mm along_mm across_mm detectable_mm epochs stable verdict");

    private SeriesLayers() {}

    private static double length(Position change) {
        return change.hasPlane() || change.hasHeight() ? change.length() : Double.NaN;
    }
}
