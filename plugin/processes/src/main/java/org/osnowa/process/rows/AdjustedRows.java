package org.osnowa.process.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.fit.FitStatistics;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.rows.RowCodes.CovarianceTooLarge;
import org.osnowa.process.rows.RowCodes.LargestError;
import org.osnowa.process.rows.RowCodes.NetworkSize;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.schema.PointLayers.CovarianceRow;
import org.osnowa.process.schema.PointLayers.EllipseRow;
import org.osnowa.process.schema.PointLayers.PointRow;
import org.osnowa.process.schema.PointLayers.Regions;
import org.osnowa.process.words.Notation;

/** Turns adjusted networks into the rows of their layers. */
public final class AdjustedRows {
    private static final int MOST_IN_COVARIANCE = 1500;

    /** With fewer pairs than this, threads cost more time than they save. */
    private static final int MANY_PAIRS = 2000;

    private AdjustedRows() {}

    /**
     * A row for each point that has any coordinate.
     *
     * @param points by index of the field
     * @param latest whether no later epoch has a point
     * @param assessment null if the points get no verdict
     */
    public static List<PointRow> points(
            String epoch,
            PointField field,
            List<Point> points,
            Regions regions,
            Predicate<String> latest,
            Function<Point, String> symbol,
            @Nullable Assessment assessment) {
        List<PointRow> rows = new ArrayList<>();
        for (int index : field.index().values()) {
            Point point = points.get(index);
            DMatrixRMaj covariance = field.covariance().block(index);
            Verdict verdict = assessment == null ? null : assessment.verdict(point.id());
            boolean isLatest = latest.test(point.id());
            rows.add(PointRow.of(
                    point, epoch, field.position(index), covariance, regions, symbol.apply(point), verdict, isLatest));
        }
        return rows;
    }

    /** Accepts the ids of the points that are in none of the fields. */
    public static Predicate<String> lackedBy(List<PointField> fields) {
        return Predicate.not(fields.stream()
                .flatMap(other -> other.index().keySet().stream())
                .collect(Collectors.toSet())::contains);
    }

    /** The points with the roles that they really had. */
    public static List<Point> roles(AdjustedNetwork adjusted) {
        Network network = adjusted.network();
        Set<String> datum = Set.copyOf(adjusted.datumPoints());
        IntFunction<Role> role = coordinate -> {
            if (network.isControl(coordinate)) {
                return network.isFixed(coordinate) ? Role.FIXED : Role.WEIGHTED;
            }
            return datum.contains(network.id(coordinate / 3)) ? Role.DATUM : Role.NEW;
        };
        return network.indices()
                .mapToObj(point -> network.point(point)
                        .withRoles(role.apply(Axis.EAST.of(point)), role.apply(Axis.HEIGHT.of(point))))
                .toList();
    }

    /** The stronger of a point's two roles. */
    public static String roleSymbol(Point point) {
        return Notation.word(Collections.min(List.of(point.planeRole(), point.heightRole())));
    }

    /** Adds an adjustment's points, ellipses and observations, and returns the points. A plan has no assessment. */
    public static List<PointRow> add(
            Results results,
            String epoch,
            AdjustedNetwork adjusted,
            List<PointField> later,
            @Nullable Assessment assessment,
            UnaryOperator<PointRow> limited) {
        PointField field = adjusted.field();
        var regions = Regions.of(adjusted.variance(), adjusted.statistics().confidence());
        List<PointRow> points =
                points(epoch, field, roles(adjusted), regions, lackedBy(later), AdjustedRows::roleSymbol, assessment)
                        .stream()
                        .map(limited)
                        .toList();
        results.addPoints(epoch, field, points, "position");
        addObservedPairs(results, epoch, adjusted.observedPairs(), field, regions, later.isEmpty());
        addFit(results, epoch, adjusted, field, assessment == null, later.isEmpty());
        return points;
    }

    /** Adds an adjustment's residuals and summary, and returns the summary. */
    public static FitLayers.SummaryRow addFit(
            Results results,
            String epoch,
            AdjustedNetwork adjusted,
            PointField field,
            boolean planned,
            boolean latest) {
        results.gathered(FitLayers.RESIDUALS)
                .addLazily(adjusted.residuals().size(), FitLayers.residuals(epoch, adjusted, field, planned, latest));
        for (var component : adjusted.components()) {
            results.rows(FitLayers.VARIANCE_COMPONENTS).add(new FitLayers.ComponentRow(epoch, component));
        }
        FitLayers.SummaryRow summary = FitLayers.SummaryRow.of(epoch, adjusted);
        results.rows(FitLayers.SUMMARY).add(summary);
        return summary;
    }

    private static void addObservedPairs(
            Results results, String epoch, List<int[]> pairs, PointField field, Regions regions, boolean latest) {
        Stream<int[]> all = pairs.size() > MANY_PAIRS ? pairs.parallelStream() : pairs.stream();
        List<Pair> drawn =
                all.flatMap(pair -> Pair.of(field, pair[0], pair[1]).stream()).toList();
        // The rows must not refer to the field, which would keep the whole Cholesky factor in memory.
        List<String> ids = field.ids();
        double[] coordinates = field.coordinates();
        results.gathered(PointLayers.RELATIVE_ELLIPSES)
                .addLazily(
                        drawn.size(), row -> drawn.get(row).row(epoch, ids, coordinates, regions, "observed", latest));
    }

    public static Optional<EllipseRow> relative(
            String epoch, PointField field, int from, int to, Regions regions, String symbol, boolean latest) {
        return Pair.of(field, from, to)
                .map(pair -> pair.row(epoch, field.ids(), field.coordinates(), regions, symbol, latest));
    }

    /** Two points with their relative ellipse. */
    private record Pair(int from, int to, Ellipse ellipse) {
        /** Returns nothing if there is nothing to draw. */
        static Optional<Pair> of(PointField field, int from, int to) {
            Ellipse ellipse = Ellipse.of(field.relativeCovariance(from, to));
            boolean placed =
                    field.position(from).hasPlane() && field.position(to).hasPlane();
            return placed && EllipseRow.hasSize(ellipse) ? Optional.of(new Pair(from, to, ellipse)) : Optional.empty();
        }

        EllipseRow row(
                String epoch, List<String> ids, double[] coordinates, Regions regions, String symbol, boolean latest) {
            Position first = Position.of(coordinates, from);
            Position second = Position.of(coordinates, to);
            double turn = first.azimuthTo(second) - ellipse.azimuth();
            return new EllipseRow(
                    List.of(ids.get(from) + "-" + ids.get(to), epoch, ids.get(from), ids.get(to)),
                    new Position((first.east() + second.east()) / 2, (first.north() + second.north()) / 2, Double.NaN),
                    ellipse,
                    regions.confidence(),
                    regions.inPlane(),
                    symbol,
                    latest,
                    first.planeDistance(second),
                    Math.hypot(ellipse.semiMajor() * Math.cos(turn), ellipse.semiMinor() * Math.sin(turn)));
        }
    }

    /** Says how large the network is, and what it rests on. */
    public static NetworkSize size(AdjustedNetwork adjusted) {
        FitStatistics statistics = adjusted.statistics();
        int points = adjusted.cofactors().index().size();
        PointIds datum = PointIds.of(adjusted.datumPoints());
        return new NetworkSize(
                points, statistics.observations(), statistics.degreesOfFreedom(), statistics.defect(), datum);
    }

    /** Names the weakest point in plane and in height. */
    public static void reportWeakest(List<PointRow> points, Findings findings) {
        BiConsumer<Boolean, ToDoubleFunction<PointRow>> name = (height, error) -> points.stream()
                .filter(point -> error.applyAsDouble(point) > 0)
                // Of points that differ only by rounding, the first is named.
                .reduce((first, next) ->
                        error.applyAsDouble(next) > error.applyAsDouble(first) * (1 + 1e-9) ? next : first)
                .ifPresent(point -> findings.say(new LargestError(
                        height,
                        error.applyAsDouble(point),
                        PointIds.of(point.point().id()))));
        name.accept(false, PointRow::positionError);
        name.accept(true, point -> point.sigmas().height());
    }

    /** Lists one triangle of the covariance matrix, without the zeros off its diagonal. */
    public static List<CovarianceRow> covariance(String epoch, PointField field) {
        int[] points =
                field.index().values().stream().mapToInt(Integer::intValue).toArray();
        if (points.length > MOST_IN_COVARIANCE) {
            throw new BadInputException(new CovarianceTooLarge(points.length, MOST_IN_COVARIANCE));
        }
        List<String> ids = List.copyOf(field.index().keySet());
        DMatrixRMaj block = field.covariance().block(points);
        List<CovarianceRow> rows = new ArrayList<>();
        for (int i = 0; i < block.numRows; i++) {
            for (int j = i; j < block.numRows && field.has(Axis.at(i).of(points[i / 3])); j++) {
                if (i == j || block.get(i, j) != 0) {
                    double value = i == j ? Math.max(0, block.get(i, j)) : block.get(i, j);
                    rows.add(new CovarianceRow(epoch, ids.get(i / 3), Axis.at(i), ids.get(j / 3), Axis.at(j), value));
                }
            }
        }
        return rows;
    }
}
