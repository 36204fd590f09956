package org.osnowa.app.importer;

import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.intake.ImportCodes.SourceCrsDiffers;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.Position;

/** Brings the points of a GIS layer into the grid of an import. */
final class Conversion {
    private Conversion() {}

    /** A layer without a CRS is taken to be in that grid. */
    static Function<Coordinate, Position> from(Srs source, String name, Intake intake) {
        if (!source.text().isEmpty() && !source.isSameAs(intake.srs)) {
            throw new BadInputException(new SourceCrsDiffers(name, source.name(), intake.srs.name()));
        }
        return intake.grid::position;
    }
}
