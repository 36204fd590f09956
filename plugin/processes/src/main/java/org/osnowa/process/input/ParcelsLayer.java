package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.network.Position;
import org.osnowa.core.polar.Parcel;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Table;

/** The parcels layer: polygons with an id, in any CRS. */
public final class ParcelsLayer {
    private ParcelsLayer() {}

    public static List<Parcel> read(Table table, Grid grid, String crs) {
        Function<Coordinate, Position> position = grid.positionsFrom(table.type(), crs);
        List<Parcel> parcels = new ArrayList<>();
        table.requiring("id").forEach(row -> {
            Geometry geometry = row.geometry();
            List<List<List<Position>>> polygons = new ArrayList<>();
            for (int i = 0; geometry != null && i < geometry.getNumGeometries(); i++) {
                if (!(geometry.getGeometryN(i) instanceof Polygon polygon)) {
                    throw row.error("parcel " + row.text("id") + " is a " + geometry.getGeometryType()
                            + ". Make it a polygon.");
                }
                if (!polygon.isEmpty()) {
                    polygons.add(Features.rings(polygon).stream()
                            .filter(ring -> !ring.isEmpty())
                            .map(ring -> Arrays.stream(ring.getCoordinates())
                                    .map(position)
                                    .toList())
                            .toList());
                }
            }
            if (geometry != null && !geometry.isValid()) {
                throw row.error(
                        "the polygon of parcel " + row.text("id")
                                + " crosses itself or is otherwise invalid, so it has no true area. Repair it; QGIS's Check validity shows where.");
            }
            parcels.add(new Parcel(row.requiredText("id"), polygons));
        });
        return parcels;
    }
}
