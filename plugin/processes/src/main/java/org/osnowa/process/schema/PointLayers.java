package org.osnowa.process.schema;

import static java.lang.Double.NaN;
import static org.osnowa.process.schema.Column.*;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.core.statistics.Ellipsoid;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.VarianceFactor;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.schema.Layer.Trait;
import org.osnowa.process.words.Notation;

/** The layers that describe points and their accuracy. */
public final class PointLayers {
    /** Ellipses smaller than a micrometre belong to points that the datum holds. */
    private static final double NO_SIZE = 1e-6;

    /** The columns with which a report's table of points begins. */
    static final String REPORTED =
            "id epoch east north height sigma_east_mm sigma_north_mm sigma_height_mm sigma_position_mm sigma_rigorous_mm tolerance_mm";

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
                    point, epoch, computed, covariance, ellipsoid, regions, symbol, verdict, latest, NaN, NaN);
        }

        public PointRow against(double limit, double rigorous) {
            return new PointRow(
                    point, epoch, computed, covariance, ellipsoid, regions, symbol, verdict, latest, limit, rigorous);
        }

        /** Whether the point is within its tolerance; null if it has none. */
        public @Nullable Boolean passes() {
            return Double.isNaN(tolerance) ? null : verdict != Verdict.FAILED;
        }

        /** Given coordinates fill in for those that were not determined, so that a benchmark still shows on the map. */
        public Position position() {
            return computed.or(point.position()).withHeight(computed.height());
        }

        public Position sigmas() {
            return PointLayers.sigmas(computed, covariance);
        }

        public double positionError() {
            return Math.hypot(sigmas().east(), sigmas().north());
        }

        private double ofEllipsoid(int axis, ToDoubleFunction<Ellipsoid.SemiAxis> figure) {
            return ellipsoid == null
                    ? NaN
                    : figure.applyAsDouble(ellipsoid.axes().get(axis));
        }

        public Optional<EllipseRow> ellipse(String ellipseSymbol) {
            List<String> keys = List.of(point.id(), epoch);
            return EllipseRow.of(
                    keys, computed, covariance, regions.confidence, regions.inPlane, ellipseSymbol, latest);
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
        /** Returns nothing if there is nothing to draw. */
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
                    ? Optional.of(new EllipseRow(keys, centre, ellipse, confidence, factor, symbol, latest, NaN, NaN))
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

    /** The columns that every layer of points has. */
    static final Layer<PointRow> POINT = pointColumns();

    /** Every layer of ellipses has these columns, then any further keys, and then {@link #ELLIPSE_AXES}. */
    static final Layer<EllipseRow> ELLIPSE_KEYS = Layer.<EllipseRow>sharedColumns()
            .with(Trait.ELLIPSES)
            .geometry(Polygon.class, (row, drawing) -> drawing.ellipse(row.centre, row.ellipse, row.factor))
            .text(ID, row -> row.keys.get(0))
            .text(EPOCH, row -> row.keys.get(1))
            .means("The point; in `relative_ellipses`, both ids with a hyphen between them");

    static final Layer<EllipseRow> ELLIPSE_AXES = Layer.<EllipseRow>sharedColumns()
            .plane(EllipseRow::centre)
            .means("The centre of the ellipse")
            .real(SEMI_MAJOR_MM, row -> row.ellipse.semiMajor())
            .real(SEMI_MINOR_MM, row -> row.ellipse.semiMinor())
            .real(AZIMUTH_DEG, row -> row.ellipse.azimuth())
            .means("The ellipse at one sigma, and the direction of its long axis")
            .real(CONFIDENCE, EllipseRow::confidence)
            .real(CONFIDENCE_FACTOR, EllipseRow::factor)
            .column(EXAGGERATION, Double.class, (row, drawing) -> drawing.exaggeration())
            .means("The drawn ellipse has those axes times both factors")
            .text(SYMBOL, EllipseRow::symbol)
            .flag(LATEST, EllipseRow::latest);

    public static final Layer<PointRow> ADJUSTED_POINTS = new Layer<PointRow>(
                    "adjusted_points", "Points", "Coordinates with their sigmas")
            .including(POINT)
            .oneRowFor("Point and epoch")
            .with(Trait.IDENTIFIES_SURVEY, Trait.CODED)
            .hiddenBeside(SeriesLayers.MOVEMENT)
            .text(ROLE, row -> row.computed.hasPlane() ? Notation.word(row.point.planeRole()) : InputLayers.UNOBSERVED)
            .text(
                    HEIGHT_ROLE,
                    row -> row.computed.hasHeight() ? Notation.word(row.point.heightRole()) : InputLayers.UNOBSERVED)
            .word(MONITORING, row -> row.point.monitoring())
            .means("The role `unobserved` marks coordinates that the survey did not determine.")
            .reported("Coordinates", REPORTED + " verdict");

    public static final Layer<EllipseRow> ERROR_ELLIPSES = new Layer<EllipseRow>(
                    "error_ellipses", "Error ellipses", "Confidence ellipses of the points")
            .including(ELLIPSE_KEYS)
            .including(ELLIPSE_AXES)
            .oneRowFor("Point and epoch, unless the point is held fixed")
            .with(Trait.GIVES_EXAGGERATION)
            .hiddenBeside(SeriesLayers.MOVEMENT)
            .reported("Standard error ellipses", "id epoch semi_major_mm semi_minor_mm azimuth_deg confidence_factor");

    public static final Layer<EllipseRow> RELATIVE_ELLIPSES = new Layer<EllipseRow>(
                    "relative_ellipses",
                    "Relative accuracy",
                    "Confidence ellipses of one point relative to another, half way between them")
            .oneRowFor("Observed or chosen pair; from `polar` only with `--pairs`")
            .hiddenBeside(ADJUSTED_POINTS)
            .including(ELLIPSE_KEYS)
            .text(FROM_ID, row -> row.keys.get(2))
            .titled("from")
            .text(TO_ID, row -> row.keys.get(3))
            .titled("to")
            .means("The two points; the ellipse is drawn half way between them")
            .including(ELLIPSE_AXES)
            .real("distance_m", EllipseRow::distance)
            .real("sigma_distance_mm", EllipseRow::distanceSigma)
            .means("The distance between them")
            .reported("from_id to_id epoch distance_m sigma_distance_mm semi_major_mm semi_minor_mm azimuth_deg");

    public static final Layer<CovarianceRow> COVARIANCE = new Layer<CovarianceRow>(
                    InputLayers.COVARIANCE.name(), "Covariance", "One triangle of the coordinates' covariance matrix")
            .oneRowFor("Matrix entry, as in the input layer; with `--covariance`, and always from `datum`")
            .text(EPOCH, CovarianceRow::epoch)
            .text(ID_A, CovarianceRow::firstId)
            .word(AXIS_A, row -> row.firstAxis)
            .text(ID_B, CovarianceRow::secondId)
            .word(AXIS_B, row -> row.secondAxis)
            .real(VALUE_MM2, row -> row.value);

    private PointLayers() {}

    /** The sigmas of the coordinates that a position has. */
    static Position sigmas(Position has, DMatrixRMaj covariance) {
        double[] sigmas = new double[3];
        Arrays.setAll(sigmas, i -> Double.isNaN(has.get(Axis.at(i))) ? NaN : Matrices.root(covariance.get(i, i)));
        return Position.of(sigmas, 0);
    }

    private static Layer<PointRow> pointColumns() {
        Layer<PointRow> layer = Layer.<PointRow>sharedColumns()
                .with(Trait.MARKS)
                .point(PointRow::position)
                .text(ID, row -> row.point.id())
                .text(EPOCH, PointRow::epoch)
                .plane(PointRow::position)
                .real(HEIGHT, row -> row.computed.height())
                .decimals(4)
                .means("The computed point")
                .perAxis(SIGMAS_MM, PointRow::sigmas)
                .means("The sigma of each coordinate")
                .real(SIGMA_POSITION_MM, PointRow::positionError)
                .means("The position error, √(σ²east + σ²north)");
        for (int k = 0; k < 3; k++) {
            int axis = k;
            String name = "ellipsoid_" + "abc".charAt(k);
            layer.real(name + "_mm", row -> row.ofEllipsoid(axis, Ellipsoid.SemiAxis::length))
                    .real(name + "_azimuth_deg", row -> row.ofEllipsoid(axis, Ellipsoid.SemiAxis::azimuth))
                    .real(name + "_elevation_deg", row -> row.ofEllipsoid(axis, Ellipsoid.SemiAxis::elevation));
        }
        return layer.means("A semi-axis of a 3D point's error ellipsoid, at one sigma; likewise for `b` and `c`")
                .real("ellipsoid_confidence_factor", row -> row.ellipsoid == null ? NaN : row.regions.inSpace)
                .means("Scales those axes to the confidence level")
                .text(SYMBOL, PointRow::symbol)
                .flag(LATEST, PointRow::latest)
                .word(VERDICT, PointRow::verdict)
                .means(
                        "[`passed`, `unchecked`, `doubtful` or `failed`](mistakes.md#verdicts); empty from `design` and `datum`")
                .real("sigma_rigorous_mm", PointRow::rigorousError)
                .means(
                        "Where [rules](rules.md) take the control as errorless: the position error with the control's own errors; for a benchmark, the height error")
                .real("tolerance_mm", PointRow::tolerance)
                .titled("limit")
                .decimals(0)
                .flag(WITHIN_TOLERANCE, PointRow::passes)
                .means(
                        "The limit, if the point has one, and whether its error keeps to it. A blunder does not show here; see `verdict`.");
    }
}
