package org.osnowa.process.rows;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.Displacement;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.congruence.Strain;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.series.SeriesAnalysis;
import org.osnowa.core.series.Velocity;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.process.schema.MovementLayers;
import org.osnowa.process.schema.MovementLayers.MovementRow;
import org.osnowa.process.schema.PointLayers;

/** Turns a displacement analysis into the rows of its layers. It marks the latest rows, which the styles draw. */
public final class DisplacementRows {
    private final Results results;
    private final SeriesAnalysis analysis;
    private final Map<String, List<Point>> points;
    private final Map<String, Assessment> assessments;
    private final double confidence;

    /** The given positions. They place the benchmarks, whose east and north the survey does not determine. */
    private final Map<String, Position> given = new HashMap<>();

    /** Each point's movement since its first epoch, by its id and the epoch. */
    private final Map<List<String>, double[]> totals = new HashMap<>();

    public DisplacementRows(
            Results results,
            SeriesAnalysis analysis,
            Map<String, List<Point>> points,
            Map<String, Position> listed,
            Map<String, Assessment> assessments,
            double confidence) {
        this.assessments = assessments;
        this.results = results;
        this.analysis = analysis;
        this.points = points;
        this.confidence = confidence;
        for (Epoch epoch : analysis.epochs()) {
            pointsOf(epoch).stream()
                    .filter(point -> point.position().hasPlane())
                    .forEach(point -> given.putIfAbsent(point.id(), point.position()));
        }
        listed.forEach(given::putIfAbsent);
    }

    public void add() {
        String lastInPlane = lastEpochWith(Position::hasPlane);
        String lastInHeight = lastEpochWith(Position::hasHeight);
        for (Comparison comparison : analysis.comparisons()) {
            String to = comparison.to();
            addComparison(comparison, to.equals(lastInPlane), to.equals(lastInHeight));
        }
        for (Velocity velocity : analysis.velocities()) {
            Position place = place(velocity.id(), velocity.position());
            results.rows(MovementLayers.VELOCITIES).add(new MovementLayers.VelocityRow(velocity, place));
        }
        Map<String, String> lastSeen = new HashMap<>();
        for (Epoch epoch : analysis.epochs()) {
            epoch.cofactors().index().keySet().forEach(id -> lastSeen.put(id, epoch.label()));
        }
        analysis.epochs().forEach(epoch -> addPoints(epoch, id -> epoch.label().equals(lastSeen.get(id))));
    }

    private void addComparison(Comparison comparison, boolean latestInPlane, boolean latestInHeight) {
        for (Displacement moved : comparison.displacements()) {
            Position place = place(moved.id(), moved.position());
            Position total = total(comparison, moved);
            boolean latest = moved.change().hasPlane() ? latestInPlane : latestInHeight;
            var row = new MovementRow(comparison, moved, total, place, latest);
            results.rows(MovementLayers.DISPLACEMENT_VECTORS).add(row);
            row.ellipse(confidence).ifPresent(results.rows(MovementLayers.DISPLACEMENT_ELLIPSES)::add);
            if (moved.change().hasHeight()) {
                results.rows(MovementLayers.VERTICAL_DISPLACEMENTS)
                        .add(new MovementRow(comparison, moved, total, place, latestInHeight));
            }
        }
        for (Strain strain : comparison.strains()) {
            results.rows(MovementLayers.STRAIN).add(new MovementLayers.StrainRow(comparison, strain, latestInPlane));
        }
        for (StableGroup group : comparison.groups()) {
            results.rows(MovementLayers.STABLE_GROUPS).add(new MovementLayers.GroupRow(comparison, group));
        }
    }

    /** Adds a displacement to the point's total in the epoch that it starts from. */
    private Position total(Comparison comparison, Displacement moved) {
        double[] before = totals.getOrDefault(List.of(moved.id(), comparison.from()), new double[3]);
        double[] after = totals.computeIfAbsent(List.of(moved.id(), comparison.to()), key -> new double[3]);
        double[] total = new double[3];
        for (int i = 0; i < total.length; i++) {
            total[i] = before[i] + moved.change().get(Axis.at(i));
            after[i] = Double.isNaN(total[i]) ? after[i] : total[i];
        }
        return Position.of(total, 0);
    }

    private void addPoints(Epoch epoch, Predicate<String> latest) {
        String label = epoch.label();
        boolean first = label.equals(analysis.epochs().get(0).label());
        Map<String, Displacement> state = analysis.comparisons().stream()
                .filter(comparison -> label.equals(first ? comparison.from() : comparison.to()))
                .flatMap(comparison -> comparison.displacements().stream())
                .collect(Collectors.toMap(
                        Displacement::id,
                        moved -> moved,
                        (old, other) -> other.significance().overall() && !first ? other : old));
        List<Point> withRoles = pointsOf(epoch).stream()
                .map(point -> {
                    Displacement moved = state.get(point.id());
                    return point.withRoles(
                            moved != null && moved.stablePlane() ? Role.DATUM : Role.NEW,
                            moved != null && moved.stableHeight() ? Role.DATUM : Role.NEW);
                })
                .toList();
        PointField field = epoch.field();
        var regions = PointLayers.Regions.of(epoch.applied(epoch.planeVariance()), confidence);
        Function<Point, String> symbol = point -> symbol(state.get(point.id()), first);
        var rows = AdjustedRows.points(label, field, withRoles, regions, latest, symbol, assessments.get(label));
        results.addPoints(label, field, rows, "epoch");
    }

    private static String symbol(@Nullable Displacement moved, boolean first) {
        if (moved != null && !first && moved.moved()) {
            return moved.monitoring() == Monitoring.REFERENCE ? "moved_reference" : "moved";
        }
        if (moved != null && moved.stable()) {
            return "stable";
        }
        return moved == null || first ? "not_compared" : "unmoved";
    }

    private List<Point> pointsOf(Epoch epoch) {
        return requireNonNull(points.get(epoch.label()));
    }

    /** Where a point is drawn. */
    public Position place(String id, Position computed) {
        return computed.hasPlane() ? computed : given.getOrDefault(id, computed);
    }

    private String lastEpochWith(Predicate<Position> coordinate) {
        return analysis.comparisons().stream()
                .filter(comparison -> comparison.displacements().stream()
                        .map(Displacement::change)
                        .anyMatch(coordinate))
                .map(Comparison::to)
                .reduce("", (earlier, later) -> later);
    }
}
