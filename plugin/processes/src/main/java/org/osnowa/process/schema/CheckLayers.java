package org.osnowa.process.schema;

import static org.osnowa.process.schema.Column.*;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.osnowa.core.cadastre.CoordinateComparison;
import org.osnowa.core.cadastre.TapedDistance;
import org.osnowa.process.schema.Layer.Trait;

/** The layers that compare a result with records and distances that took no part in it. */
public final class CheckLayers {
    /** A recorded point. */
    public record CoordinateRow(String epoch, CoordinateComparison point, boolean latest) {}

    /** A check distance. */
    public record DistanceRow(String epoch, TapedDistance distance, double limit, boolean latest) {
        public boolean passes() {
            return Math.abs(distance.difference()) <= limit;
        }

        public List<String> ends() {
            return List.of(
                    distance.taped().sight().station(), distance.taped().sight().target());
        }
    }

    public static final Layer<CoordinateRow> COORDINATE_CHECKS = new Layer<CoordinateRow>(
                    "coordinate_checks", "Recorded coordinates", "Surveyed less recorded coordinates")
            .oneRowFor("Recorded point, with an arrow from its recorded place")
            .with(Trait.ARROWS, Trait.GIVES_EXAGGERATION)
            .geometry(LineString.class, (row, drawing) -> drawing.arrow(row.point.recorded(), row.point.difference()))
            .text(ID, row -> row.point.id())
            .text(EPOCH, CoordinateRow::epoch)
            .plane(row -> row.point.recorded())
            .means("recorded")
            .real(D_EAST_MM, row -> row.point.difference().east())
            .decimals(0)
            .real(D_NORTH_MM, row -> row.point.difference().north())
            .decimals(0)
            .real(D_HEIGHT_MM, row -> row.point.difference().height())
            .decimals(0)
            .real(D_HORIZONTAL_MM, row -> row.point.difference().horizontal())
            .decimals(0)
            .means("surveyed less recorded")
            .real(AZIMUTH_DEG, row -> row.point.difference().azimuth())
            .real(LIMIT_MM, row -> row.point.limit())
            .decimals(0)
            .flag(WITHIN_LIMIT, row -> row.point.agrees())
            .column(EXAGGERATION, Double.class, (row, drawing) -> drawing.exaggerationOf(row.point.difference()))
            .text(SYMBOL, row -> row.point.agrees() ? "agrees" : "differs")
            .flag(LATEST, CoordinateRow::latest)
            .reported(
                    "Surveyed less recorded coordinates",
                    "id epoch east north d_east_mm d_north_mm d_height_mm d_horizontal_mm limit_mm within_limit");

    public static final Layer<DistanceRow> DISTANCE_CHECKS = new Layer<DistanceRow>(
                    "distance_checks", "Check distances", "Computed less taped distances")
            .oneRowFor("Check distance")
            .geometry(
                    LineString.class,
                    (row, drawing) -> drawing.grid().line(List.of(row.distance.from(), row.distance.to())))
            .integer(SOURCE_ROW, row -> row.distance.taped().source().row())
            .titled("row")
            .text(SOURCE_LAYER, row -> row.distance.taped().source().layer())
            .text(EPOCH, DistanceRow::epoch)
            .text(FROM_ID, row -> row.ends().get(0))
            .titled("from")
            .text(TO_ID, row -> row.ends().get(1))
            .titled("to")
            .real("taped_m", row -> row.distance.taped().value())
            .real("computed_m", row -> row.distance.computed())
            .means("on the ground")
            .real("difference_mm", row -> row.distance.difference())
            .decimals(0)
            .means("computed less taped")
            .real("sigma_mm", row -> row.distance.sigma())
            .means("of that difference")
            .real(LIMIT_MM, DistanceRow::limit)
            .decimals(0)
            .flag(WITHIN_LIMIT, DistanceRow::passes)
            .text(SYMBOL, row -> row.passes() ? "agrees" : "differs")
            .flag(LATEST, DistanceRow::latest)
            .reported("source_row epoch from_id to_id taped_m computed_m difference_mm limit_mm within_limit");

    private CheckLayers() {}
}
