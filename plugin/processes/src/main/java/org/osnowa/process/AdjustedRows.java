package org.osnowa.process;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.FitStatistics;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Words;
import org.osnowa.process.output.FitLayers;
import org.osnowa.process.output.PointLayers;

/** Turns adjusted networks into the rows of their layers. */
final class AdjustedRows {
    private AdjustedRows() {}

    /**
     * A row for each point that has any coordinate.
     *
     * @param points by index of the field
     * @param later the fields of the epochs that follow
     */
    static List<PointLayers.PointRow> points(
            String epoch,
            PointField field,
            List<Point> points,
            PointLayers.Regions regions,
            List<PointField> later,
            Function<Point, String> symbol) {
        Set<String> seenLater =
                later.stream().flatMap(other -> other.index().keySet().stream()).collect(Collectors.toSet());
        return field.index().values().stream()
                .map(index -> {
                    Point point = points.get(index);
                    return PointLayers.PointRow.of(
                            point,
                            epoch,
                            field.position(index),
                            field.covariance().block(index),
                            regions,
                            symbol.apply(point),
                            !seenLater.contains(point.id()));
                })
                .toList();
    }

    /** The points with the roles that they really had. */
    static List<Point> roles(AdjustedNetwork adjusted) {
        Network network = adjusted.network();
        Set<String> datum = Set.copyOf(adjusted.datumPoints());
        IntFunction<Role> role = coordinate -> {
            if (network.isControl(coordinate)) {
                return network.isFixed(coordinate) ? Role.FIXED : Role.WEIGHTED;
            }
            return datum.contains(network.id(coordinate / 3)) ? Role.DATUM : Role.NEW;
        };
        return IntStream.range(0, network.points().size())
                .mapToObj(point -> network.points()
                        .get(point)
                        .withRoles(role.apply(Axis.EAST.of(point)), role.apply(Axis.HEIGHT.of(point))))
                .toList();
    }

    /** The stronger of a point's two roles. */
    static String roleSymbol(Point point) {
        return Words.of(Collections.min(List.of(point.planeRole(), point.heightRole())));
    }

    /** Adds an adjustment's points, ellipses and observations, and returns the points. */
    static List<PointLayers.PointRow> add(
            Results results, String epoch, AdjustedNetwork adjusted, List<PointField> later, boolean planned) {
        PointField field = adjusted.field();
        var regions = PointLayers.Regions.of(
                adjusted.variance(), adjusted.statistics().confidence());
        List<PointLayers.PointRow> points =
                points(epoch, field, roles(adjusted), regions, later, AdjustedRows::roleSymbol);
        results.addPoints(epoch, field, points, "position");
        for (int[] pair : adjusted.observedPairs()) {
            relative(epoch, field, pair[0], pair[1], regions, "observed", later.isEmpty())
                    .ifPresent(results.rows(PointLayers.RELATIVE_ELLIPSES)::add);
        }
        addFit(results, epoch, adjusted, field, planned, later.isEmpty());
        return points;
    }

    /** Adds an adjustment's residuals and summary, and returns the summary. */
    static FitLayers.SummaryRow addFit(
            Results results,
            String epoch,
            AdjustedNetwork adjusted,
            PointField field,
            boolean planned,
            boolean latest) {
        results.rows(FitLayers.RESIDUALS).addAll(FitLayers.residuals(epoch, adjusted, field, planned, latest));
        adjusted.components()
                .forEach(component ->
                        results.rows(FitLayers.VARIANCE_COMPONENTS).add(new FitLayers.ComponentRow(epoch, component)));
        FitLayers.SummaryRow summary = FitLayers.SummaryRow.of(epoch, adjusted);
        results.rows(FitLayers.SUMMARY).add(summary);
        return summary;
    }

    static Optional<PointLayers.EllipseRow> relative(
            String epoch,
            PointField field,
            int from,
            int to,
            PointLayers.Regions regions,
            String symbol,
            boolean latest) {
        Position first = field.position(from);
        Position second = field.position(to);
        String fromId = field.ids().get(from);
        String toId = field.ids().get(to);
        return PointLayers.EllipseRow.of(
                        List.of(fromId + "-" + toId, epoch, fromId, toId),
                        new Position(
                                (first.east() + second.east()) / 2, (first.north() + second.north()) / 2, Double.NaN),
                        field.relativeCovariance(from, to),
                        regions.confidence(),
                        regions.inPlane(),
                        symbol,
                        latest)
                .map(row -> row.between(first, second));
    }

    /** Says how large the network is, and what it rests on. */
    static String size(AdjustedNetwork adjusted) {
        FitStatistics statistics = adjusted.statistics();
        return Words.count(adjusted.cofactors().index().size(), "point") + " from "
                + Words.count(statistics.observations(), "observation") + ", with "
                + Words.count(statistics.degreesOfFreedom(), "degree") + " of freedom"
                + (statistics.defect() == 0
                        ? "."
                        : ", as a free network (defect " + statistics.defect() + ") placed on "
                                + Words.ids(adjusted.datumPoints()) + ".");
    }

    /** Names the weakest point in plane and in height. */
    static List<Finding> weakest(List<PointLayers.PointRow> points) {
        List<Finding> findings = new ArrayList<>();
        BiConsumer<String, ToDoubleFunction<PointLayers.PointRow>> name = (what, error) -> points.stream()
                .filter(point -> error.applyAsDouble(point) > 0)
                // Of points that differ only by rounding, the first is named.
                .reduce((first, next) ->
                        error.applyAsDouble(next) > error.applyAsDouble(first) * (1 + 1e-9) ? next : first)
                .ifPresent(point -> findings.add(Finding.result(Words.format(
                        "Largest %s error: %.1f mm, at %s.",
                        what, 1e3 * error.applyAsDouble(point), point.point().id()))));
        name.accept("position", PointLayers.PointRow::positionError);
        name.accept("height", point -> point.sigmas().height());
        return findings;
    }
}
