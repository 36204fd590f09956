package org.osnowa.process.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.Drawing;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;

/**
 * The vectors and ellipses of a result, which a server may have reprojected while the columns east and north stayed.
 */
final class StoredShapes {
    /** No exchange format rounds a vertex by this many metres. */
    private static final double SAME_PLACE = 0.05;

    /** A transformation to another datum and back, with rounded degrees, moves a vertex by fewer metres than this. */
    private static final double SAME_AREA = 500;

    private StoredShapes() {}

    /**
     * The CRS of the shapes; empty if the columns are in the stated one.
     *
     * @param stated the layer's own CRS, or the caller's correction of it
     */
    static Optional<Grid> reprojectedInto(Table table, Grid stated, boolean arrows) {
        Map<Position, Coordinate> anchors = new HashMap<>();
        table.forEach(row -> {
            Geometry shape = row.geometry();
            if (shape != null) {
                anchors.put(new Position(row.number(Column.EAST), row.number(Column.NORTH), 0), anchor(shape, arrows));
            }
        });
        if (agree(anchors, stated::position, SAME_PLACE)) {
            return Optional.empty();
        }
        Grid labelled = Grid.of(table.type(), "");
        if (labelled.isGeographic() && anchors.values().stream().anyMatch(at -> Math.hypot(at.x, at.y) > 400)) {
            // GeoJSON is labelled WGS 84 by default, but these numbers cannot be degrees.
            return Optional.of(stated).filter(grid -> !grid.isGeographic());
        }
        boolean corrected = !labelled.name().equals(stated.name());
        return corrected && agree(anchors, stated.positionsFrom(labelled, Findings.IGNORED), SAME_AREA)
                ? Optional.empty()
                : Optional.of(labelled.isGeographic() ? labelled : stated);
    }

    /** Tells whether most shapes lie where their columns say. Someone may have dragged a few aside. */
    private static boolean agree(
            Map<Position, Coordinate> anchors, Function<Coordinate, Position> placing, double reach) {
        long agreeing = anchors.entrySet().stream()
                .filter(anchor -> anchor.getKey().planeDistance(placing.apply(anchor.getValue())) < reach)
                .count();
        return 2 * agreeing >= anchors.size();
    }

    /** The one place of a shape that no exaggeration moves. */
    private static Coordinate anchor(Geometry shape, boolean arrow) {
        return arrow ? shape.getCoordinate() : shape.getEnvelopeInternal().centre();
    }

    /** The factor at which a row was drawn. */
    static double exaggeration(Row row) {
        row.requiredNumber(Column.EXAGGERATION);
        return row.positive(Column.EXAGGERATION);
    }

    /** The stored shape, enlarged about its anchor. The reprojection has turned and stretched it already. */
    static @Nullable Geometry rescale(Row row, Drawing drawing, boolean arrow) {
        Geometry shape = row.geometry();
        if (shape == null) {
            return null;
        }
        Coordinate anchor = anchor(shape, arrow);
        double ratio = drawing.exaggeration() / exaggeration(row);
        List<Position> vertices = Stream.of(AffineTransformation.scaleInstance(ratio, ratio, anchor.x, anchor.y)
                        .transform(shape)
                        .getCoordinates())
                .map(drawing.grid()::position)
                .toList();
        return arrow ? drawing.grid().line(vertices) : drawing.grid().polygon(List.of(vertices));
    }
}
