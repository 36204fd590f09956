package org.osnowa.process.output;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.osnowa.core.cadastre.TapedDistance;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Position;

/** The layers that hold a result against what took no part in it. */
public final class CheckLayers {
    /**
     * A recorded point.
     *
     * @param difference surveyed less recorded; NaN where either is missing
     * @param heightLimit NaN if the height is only shown
     */
    public record CoordinateRow(
            String id,
            String epoch,
            Position recorded,
            Position difference,
            double limit,
            double heightLimit,
            boolean latest) {
        public boolean passesInPlane() {
            return !(difference.horizontal() > limit);
        }

        public boolean passes() {
            return passesInPlane() && !(Math.abs(difference.height()) > heightLimit);
        }
    }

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
                    "coordinate_checks", "Surveyed less recorded coordinates")
            .geometry(LineString.class, (row, drawing) -> drawing.arrow(row.recorded, row.difference))
            .text("id", CoordinateRow::id)
            .text("epoch", CoordinateRow::epoch)
            .plane(CoordinateRow::recorded)
            .perAxis("d_*_mm", CoordinateRow::difference)
            .millimetres("d_horizontal_mm", row -> row.difference.horizontal())
            .degrees("azimuth_deg", row -> Angles.positive(Math.atan2(row.difference.east(), row.difference.north())))
            .millimetres("limit_mm", row -> row.difference.hasPlane() ? row.limit : row.heightLimit)
            .flag("within_limit", CoordinateRow::passes)
            .column("exaggeration", Double.class, (row, drawing) -> drawing.exaggerationOf(row.difference))
            .text(Layer.SYMBOL, row -> row.passes() ? "agrees" : "differs")
            .flag("latest", CoordinateRow::latest);

    public static final Layer<DistanceRow> DISTANCE_CHECKS = new Layer<DistanceRow>(
                    "distance_checks", "Computed less taped distances")
            .geometry(
                    LineString.class,
                    (row, drawing) -> drawing.grid().line(List.of(row.distance.from(), row.distance.to())))
            .integer("source_row", row -> row.distance.taped().source().row())
            .text("source_layer", row -> row.distance.taped().source().layer())
            .text("epoch", DistanceRow::epoch)
            .text("from_id", row -> row.ends().get(0))
            .text("to_id", row -> row.ends().get(1))
            .real("taped_m", row -> row.distance.taped().value())
            .real("computed_m", row -> row.distance.computed())
            .millimetres("difference_mm", row -> row.distance.difference())
            .millimetres("sigma_mm", row -> row.distance.sigma())
            .millimetres("limit_mm", DistanceRow::limit)
            .flag("within_limit", DistanceRow::passes)
            .text(Layer.SYMBOL, row -> row.passes() ? "agrees" : "differs")
            .flag("latest", DistanceRow::latest);

    private CheckLayers() {}
}
