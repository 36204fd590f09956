package org.osnowa.process.output;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;
import org.osnowa.core.cadastre.ParcelArea;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.words.Notation;

/** The layers that judge boundary points and parcels. */
public final class CadastreLayers {
    /**
     * One detail point.
     *
     * @param measurementError its position error if the control were errorless
     */
    public record PolarRow(PointLayers.PointRow point, String stations, double measurementError, int group) {
        private double wholeError() {
            return Double.isNaN(point.rigorousError()) ? point.positionError() : point.rigorousError();
        }

        public double controlError() {
            return Matrices.root(Math.pow(wholeError(), 2) - measurementError * measurementError);
        }

        public double controlShare() {
            return Math.pow(controlError() / wholeError(), 2);
        }
    }

    /**
     * A parcel's area as a register has it, in square metres.
     *
     * @param onEllipsoid NaN on a local grid
     * @param hectares rounded
     * @param recorded NaN if there is none
     */
    public record FiledArea(double onEllipsoid, double hectares, double recorded, double difference) {}

    /**
     * One parcel.
     *
     * @param tolerance for the sigma, as a share of the area; NaN if there is none
     * @param corners the worst verdict on its points, short of their tolerances
     */
    public record AreaRow(
            String epoch, ParcelArea parcel, FiledArea filed, double tolerance, Verdict corners, boolean latest) {
        public Verdict verdict() {
            Boolean within = passes();
            return within == null ? Verdict.DOUBTFUL : within ? corners : Verdict.FAILED;
        }

        public double share() {
            return parcel.sigma() / parcel.area();
        }

        /** Null if it cannot be judged. */
        public @Nullable Boolean passes() {
            return Double.isNaN(share()) ? null : !(share() > tolerance);
        }

        String unmatched() {
            return parcel.unmatched().stream()
                    .map(at -> Notation.format("east %.2f, north %.2f", at.east(), at.north()))
                    .collect(Collectors.joining("; "));
        }
    }

    public static final Layer<PolarRow> POLAR_POINTS = PointLayers.points(
                    new Layer<PolarRow>("polar_points", "Detail points with their accuracy"), PolarRow::point)
            .text("station", PolarRow::stations)
            .millimetres("sigma_control_mm", PolarRow::controlError)
            .millimetres("sigma_measurement_mm", PolarRow::measurementError)
            .real("control_share_percent", row -> 100 * row.controlShare())
            .integer("accuracy_group", PolarRow::group);

    public static final Layer<PointLayers.PointRow> CONTROL_POINTS = PointLayers.points(
            new Layer<PointLayers.PointRow>("control_points", "The stations and backsights of a polar survey"),
            row -> row);

    public static final Layer<AreaRow> PARCEL_AREAS = new Layer<AreaRow>(
                    "parcel_areas", "Parcel areas with their sigmas")
            .geometry(
                    MultiPolygon.class,
                    (row, drawing) ->
                            drawing.grid().polygons(row.parcel.surveyed().polygons()))
            .text("id", row -> row.parcel.surveyed().id())
            .text("epoch", AreaRow::epoch)
            .real("area_m2", row -> row.parcel.surveyed().polygons().isEmpty() ? Double.NaN : row.parcel.area())
            .real("sigma_m2", row -> row.parcel.surveyed().polygons().isEmpty() ? Double.NaN : row.parcel.sigma())
            .real("sigma_percent", row -> 100 * row.share())
            .real("tolerance_percent", row -> 100 * row.tolerance)
            .flag("within_tolerance", AreaRow::passes)
            .text("unmatched_vertices", AreaRow::unmatched)
            .text(Layer.SYMBOL, row -> row.passes() == null ? "unmatched" : row.passes() ? "passed" : "failed")
            .flag("latest", AreaRow::latest)
            .verdict(AreaRow::verdict)
            .real("area_ellipsoid_m2", row -> row.filed.onEllipsoid)
            .real("area_ha", row -> row.filed.hectares)
            .real("recorded_area_m2", row -> row.filed.recorded)
            .real("area_difference_m2", row -> row.filed.difference);

    private CadastreLayers() {}
}
