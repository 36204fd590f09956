package org.osnowa.process.output;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.core.statistics.Ellipsoid;
import org.osnowa.core.statistics.VarianceFactor;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.words.Notation;

/** The layers that describe points and their accuracy. */
public final class PointLayers {
    /** Ellipses smaller than a micrometre belong to points that the datum holds. */
    private static final double NO_SIZE = 1e-6;

    /** What sigmas are multiplied by to give regions at a confidence level. */
    public record Regions(double confidence, double inPlane, double inSpace) {
        public static Regions of(VarianceFactor variance, double confidence) {
            return new Regions(
                    confidence, variance.confidenceFactor(2, confidence), variance.confidenceFactor(3, confidence));
        }
    }

    /**
     * One point in one epoch.
     *
     * @param computed NaN for coordinates that were not determined
     * @param point as the user gave it, with the roles that it had
     * @param latest whether no later epoch has the point
     * @param tolerance of its position error, or of a benchmark's height error; NaN if it has none
     * @param rigorousError that error with the control's own, where rules leave those out; otherwise NaN
     */
    public record PointRow(
            Point point,
            String epoch,
            Position computed,
            DMatrixRMaj covariance,
            @Nullable Ellipsoid ellipsoid,
            Regions regions,
            String symbol,
            @Nullable Verdict verdict,
            boolean latest,
            double tolerance,
            double rigorousError) {
        public static PointRow of(
                Point point,
                String epoch,
                Position computed,
                DMatrixRMaj covariance,
                Regions regions,
                String symbol,
                @Nullable Verdict verdict,
                boolean latest) {
            Ellipsoid ellipsoid = computed.hasPlane() && computed.hasHeight() ? Ellipsoid.of(covariance) : null;
            return new PointRow(
                    point,
                    epoch,
                    computed,
                    covariance,
                    ellipsoid,
                    regions,
                    symbol,
                    verdict,
                    latest,
                    Double.NaN,
                    Double.NaN);
        }

        public PointRow against(double limit, double rigorous) {
            return new PointRow(
                    point, epoch, computed, covariance, ellipsoid, regions, symbol, verdict, latest, limit, rigorous);
        }

        /** Null without a tolerance. */
        public @Nullable Boolean passes() {
            return Double.isNaN(tolerance) ? null : verdict != Verdict.FAILED;
        }

        /** Given coordinates fill in for those that were not determined, so that a benchmark still shows on the map. */
        public Position position() {
            Position plane = computed.hasPlane() ? computed : point.position();
            return new Position(plane.east(), plane.north(), computed.height());
        }

        public Position sigmas() {
            return Layer.sigmas(computed, covariance);
        }

        public double positionError() {
            return Math.hypot(sigmas().east(), sigmas().north());
        }

        public Optional<EllipseRow> ellipse(String ellipseSymbol) {
            return EllipseRow.of(
                    List.of(point.id(), epoch),
                    computed,
                    covariance,
                    regions.confidence,
                    regions.inPlane,
                    ellipseSymbol,
                    latest);
        }
    }

    /**
     * One ellipse.
     *
     * @param keys the values of the layer's leading text columns
     * @param distance for a pair of points, how far apart they are
     * @param distanceSigma the sigma of that distance
     */
    public record EllipseRow(
            List<String> keys,
            Position centre,
            Ellipse ellipse,
            double confidence,
            double factor,
            String symbol,
            boolean latest,
            double distance,
            double distanceSigma) {
        /** Empty if there is nothing to draw. */
        public static Optional<EllipseRow> of(
                List<String> keys,
                Position centre,
                DMatrixRMaj covariance,
                double confidence,
                double factor,
                String symbol,
                boolean latest) {
            Ellipse ellipse = Ellipse.of(covariance);
            return centre.hasPlane() && hasSize(ellipse)
                    ? Optional.of(new EllipseRow(
                            keys, centre, ellipse, confidence, factor, symbol, latest, Double.NaN, Double.NaN))
                    : Optional.empty();
        }

        public static boolean hasSize(Ellipse ellipse) {
            return ellipse.semiMajor() > NO_SIZE;
        }

        public double drawnSize() {
            return factor * ellipse.semiMajor();
        }
    }

    /** One entry of a covariance matrix. */
    public record CovarianceRow(
            String epoch, String firstId, Axis firstAxis, String secondId, Axis secondAxis, double value) {}

    public static final Layer<PointRow> ADJUSTED_POINTS = points(
                    new Layer<PointRow>("adjusted_points", "Coordinates with their sigmas"), row -> row)
            .text(
                    "role",
                    row -> row.computed.hasPlane() ? Notation.word(row.point.planeRole()) : PointsLayer.UNOBSERVED)
            .text(
                    "height_role",
                    row -> row.computed.hasHeight() ? Notation.word(row.point.heightRole()) : PointsLayer.UNOBSERVED)
            .text("monitoring", row -> Notation.word(row.point.monitoring()));

    public static final Layer<EllipseRow> ERROR_ELLIPSES =
            ellipses("error_ellipses", "Confidence ellipses of the points", "id", "epoch");

    public static final Layer<EllipseRow> RELATIVE_ELLIPSES = ellipses(
                    "relative_ellipses",
                    "Confidence ellipses of one point relative to another, half way between them",
                    "id",
                    "epoch",
                    "from_id",
                    "to_id")
            .real("distance_m", EllipseRow::distance)
            .millimetres("sigma_distance_mm", EllipseRow::distanceSigma);

    public static final Layer<CovarianceRow> COVARIANCE = new Layer<CovarianceRow>(
                    "covariance", "One triangle of the coordinates' covariance matrix")
            .text("epoch", CovarianceRow::epoch)
            .text("id_a", CovarianceRow::firstId)
            .text("axis_a", row -> Notation.word(row.firstAxis))
            .text("id_b", CovarianceRow::secondId)
            .text("axis_b", row -> Notation.word(row.secondAxis))
            .real("value_mm2", row -> 1e6 * row.value);

    private PointLayers() {}

    /** Adds the columns that every layer of points has. */
    static <T> Layer<T> points(Layer<T> layer, Function<T, PointRow> point) {
        layer.point(row -> point.apply(row).position())
                .text("id", row -> point.apply(row).point.id())
                .text("epoch", row -> point.apply(row).epoch)
                .plane(row -> point.apply(row).position())
                .real("height", row -> point.apply(row).computed.height())
                .perAxis("sigma_*_mm", row -> point.apply(row).sigmas())
                .millimetres("sigma_position_mm", row -> point.apply(row).positionError());
        for (int k = 0; k < 3; k++) {
            int index = k;
            Function<ToDoubleFunction<Ellipsoid.SemiAxis>, ToDoubleFunction<T>> ofAxis = value -> row -> {
                Ellipsoid ellipsoid = point.apply(row).ellipsoid;
                return ellipsoid == null
                        ? Double.NaN
                        : value.applyAsDouble(ellipsoid.axes().get(index));
            };
            String axis = "ellipsoid_" + "abc".charAt(k);
            layer.millimetres(axis + "_mm", ofAxis.apply(Ellipsoid.SemiAxis::length))
                    .degrees(axis + "_azimuth_deg", ofAxis.apply(Ellipsoid.SemiAxis::azimuth))
                    .degrees(axis + "_elevation_deg", ofAxis.apply(Ellipsoid.SemiAxis::elevation));
        }
        return layer.real(
                        "ellipsoid_confidence_factor",
                        row -> point.apply(row).ellipsoid == null ? Double.NaN : point.apply(row).regions.inSpace)
                .text(Layer.SYMBOL, row -> point.apply(row).symbol)
                .flag("latest", row -> point.apply(row).latest)
                .verdict(row -> point.apply(row).verdict)
                .millimetres("sigma_rigorous_mm", row -> point.apply(row).rigorousError)
                .millimetres("tolerance_mm", row -> point.apply(row).tolerance)
                .flag("within_tolerance", row -> point.apply(row).passes());
    }

    static Layer<EllipseRow> ellipses(String name, String description, String... keys) {
        Layer<EllipseRow> layer = new Layer<EllipseRow>(name, description)
                .geometry(Polygon.class, (row, drawing) -> drawing.ellipse(row.centre, row.ellipse, row.factor));
        IntStream.range(0, keys.length).forEach(i -> layer.text(keys[i], row -> row.keys.get(i)));
        return layer.plane(EllipseRow::centre)
                .millimetres("semi_major_mm", row -> row.ellipse.semiMajor())
                .millimetres("semi_minor_mm", row -> row.ellipse.semiMinor())
                .degrees("azimuth_deg", row -> row.ellipse.azimuth())
                .real("confidence", EllipseRow::confidence)
                .real("confidence_factor", EllipseRow::factor)
                .exaggeration()
                .text(Layer.SYMBOL, EllipseRow::symbol)
                .flag("latest", EllipseRow::latest);
    }
}
