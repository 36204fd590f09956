package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.cadastre.Parcel;
import org.osnowa.core.network.Position;
import org.osnowa.process.input.InputCodes.ParcelInvalid;
import org.osnowa.process.input.InputCodes.ParcelNotPolygon;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;

/** The parcels layer: polygons with an id, in any CRS. */
public final class ParcelsLayer {
    /** A parcel with its recorded area in square metres, or NaN. */
    public record Entry(Parcel parcel, double recordedArea) {}

    private ParcelsLayer() {}

    public static List<Entry> read(Table table, Survey survey, String crs) {
        Function<Coordinate, Position> position = survey.positionsFrom(table, crs);
        List<Entry> parcels = new ArrayList<>();
        table.requiring(InputLayers.PARCELS.required()).forEach(row -> {
            Geometry geometry = row.geometry();
            List<List<List<Position>>> polygons = new ArrayList<>();
            for (int i = 0; geometry != null && i < geometry.getNumGeometries(); i++) {
                if (!(geometry.getGeometryN(i) instanceof Polygon polygon)) {
                    throw row.error(new ParcelNotPolygon(row.text(Column.ID), geometry.getGeometryType()));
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
                throw row.error(new ParcelInvalid(row.text(Column.ID)));
            }
            parcels.add(new Entry(new Parcel(row.requiredText(Column.ID), polygons), recordedArea(row)));
        });
        return parcels;
    }

    /** The Polish cadastre's own column is in hectares. Registers write zero for an area that they lack. */
    private static double recordedArea(Row row) {
        return DoubleStream.of(
                        row.number(Column.RECORDED_AREA_M2),
                        1e4 * row.number(Column.RECORDED_AREA_HA),
                        1e4 * row.number(Column.POLEEWIDENCYJNE))
                .filter(area -> area > 0)
                .findFirst()
                .orElse(Double.NaN);
    }
}
