package org.osnowa.process.schema;

import static org.osnowa.process.schema.Column.*;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;
import org.osnowa.core.cadastre.ParcelArea;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.schema.Layer.Trait;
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

        double controlShare() {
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
     */
    public record AreaRow(
            String epoch, ParcelArea parcel, FiledArea filed, double tolerance, Verdict verdict, boolean latest) {

        public String id() {
            return parcel.surveyed().id();
        }

        /** Whether the area is within its tolerance; null if that cannot be judged. */
        public @Nullable Boolean passes() {
            return Double.isNaN(parcel.relativeSigma()) ? null : verdict != Verdict.FAILED;
        }

        String unmatched() {
            return parcel.unmatched().stream()
                    .map(at -> Notation.format("east %.2f, north %.2f", at.east(), at.north()))
                    .collect(Collectors.joining("; "));
        }
    }

    public static final Layer<PolarRow> POLAR_POINTS = new Layer<PolarRow>(
                    "polar_points", "Detail points", "Detail points with their accuracy")
            .including(PointLayers.POINT, PolarRow::point)
            .oneRowFor("Detail point")
            .with(Trait.CODED)
            .text(STATION, PolarRow::stations)
            .means("Where the point was shot from")
            .real("sigma_control_mm", PolarRow::controlError)
            .real("sigma_measurement_mm", PolarRow::measurementError)
            .means("The two parts of the position error; their squares add up")
            .real("control_share_percent", PolarRow::controlShare)
            .means("The control's share of the squared position error")
            .integer(ACCURACY_GROUP, PolarRow::group)
            .means("The group whose limit it has")
            .reported(PointLayers.REPORTED + " sigma_control_mm sigma_measurement_mm verdict");

    public static final Layer<PointLayers.PointRow> CONTROL_POINTS = new Layer<PointLayers.PointRow>(
                    "control_points", "Control points", "The stations and backsights of a polar survey")
            .including(PointLayers.POINT)
            .oneRowFor("Station or backsight")
            .reported(PointLayers.REPORTED + " verdict");

    public static final Layer<AreaRow> PARCEL_AREAS = new Layer<AreaRow>(
                    "parcel_areas", "Parcel areas", "Parcel areas with their sigmas")
            .oneRowFor("Parcel and epoch")
            .geometry(
                    MultiPolygon.class,
                    (row, drawing) ->
                            drawing.grid().polygons(row.parcel.surveyed().polygons()))
            .text(ID, AreaRow::id)
            .titled("parcel")
            .text(EPOCH, AreaRow::epoch)
            .real("area_m2", row -> row.parcel.surveyed().polygons().isEmpty() ? Double.NaN : row.parcel.area())
            .titled("grid area")
            .decimals(1)
            .means("on the grid")
            .real("sigma_m2", row -> row.parcel.surveyed().polygons().isEmpty() ? Double.NaN : row.parcel.sigma())
            .decimals(2)
            .real("sigma_percent", row -> row.parcel.relativeSigma())
            .real("tolerance_percent", row -> row.tolerance)
            .flag(WITHIN_TOLERANCE, AreaRow::passes)
            .text("unmatched_vertices", AreaRow::unmatched)
            .text(SYMBOL, row -> row.passes() == null ? "unmatched" : row.passes() ? "passed" : "failed")
            .flag(LATEST, AreaRow::latest)
            .word(VERDICT, AreaRow::verdict)
            .real("area_ellipsoid_m2", row -> row.filed.onEllipsoid)
            .titled("on the ellipsoid")
            .decimals(1)
            .real(AREA_HA, row -> row.filed.hectares)
            .real(RECORDED_AREA_M2, row -> row.filed.recorded)
            .real("area_difference_m2", row -> row.filed.difference)
            .titled("difference")
            .means("surveyed less recorded")
            .reported(
                    "id epoch area_m2 area_ellipsoid_m2 area_ha sigma_m2 sigma_percent recorded_area_m2 area_difference_m2 verdict");

    private CadastreLayers() {}
}
