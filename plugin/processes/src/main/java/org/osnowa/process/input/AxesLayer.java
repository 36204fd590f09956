package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.network.Position;
import org.osnowa.core.series.Axes;
import org.osnowa.process.input.InputCodes.AxisNotALine;
import org.osnowa.process.table.Table;

/** The axes layer: lines, in any CRS. */
public final class AxesLayer {
    private AxesLayer() {}

    public static Axes read(Table table, Survey survey, String crs) {
        Function<Coordinate, Position> position = survey.positionsFrom(table, crs);
        List<List<Position>> lines = new ArrayList<>();
        table.forEach(row -> {
            Geometry geometry = row.geometry();
            if (geometry == null || geometry.getDimension() != 1 || geometry.getLength() == 0) {
                throw row.error(new AxisNotALine());
            }
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                lines.add(Arrays.stream(CoordinateArrays.removeRepeatedPoints(
                                geometry.getGeometryN(i).getCoordinates()))
                        .map(position)
                        .toList());
            }
        });
        return new Axes(lines);
    }
}
