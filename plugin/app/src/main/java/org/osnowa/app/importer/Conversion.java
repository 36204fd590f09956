package org.osnowa.app.importer;

import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.intake.ImportCodes.PointsConverted;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.Grid;

/** Brings the points of a GIS layer into the grid of an import. */
final class Conversion {
    private Conversion() {}

    /** A layer without a CRS is taken to be in the import's grid. So is every layer, if the user calls that grid local. */
    static Function<Coordinate, Position> from(Srs source, String name, Intake intake) {
        if (source.text().isEmpty()
                || source.isSameAs(intake.srs)
                || intake.options.get(ImportOptions.CRS).equalsIgnoreCase("local")) {
            return intake.grid::position;
        }
        intake.requireGrid(name);
        // Only the EPSG register's definitions give the accuracy of a change of datum.
        Function<Srs, Grid> registered = srs -> Grid.ofText(srs.isEpsg() ? "EPSG:" + srs.code() : srs.text());
        Grid from = registered.apply(source);
        Function<Coordinate, Position> position = registered.apply(intake.srs).positionsFrom(from, intake::report);
        intake.say(new PointsConverted(name, source.name(), intake.srs.name()));
        return vertex -> {
            Position at = Double.isNaN(vertex.x) ? Position.UNKNOWN : position.apply(vertex);
            return new Position(at.east(), at.north(), from.position(vertex).height());
        };
    }
}
