package org.osnowa.process.grid;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.api.metadata.Identifier;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.GridCodes.CrsUntransformable;
import org.osnowa.process.grid.GridCodes.DatumTransformed;
import org.osnowa.process.table.Spelling;

/**
 * The transformation from another CRS into a grid. A change of datum is reported with its accuracy, or refused if that
 * is not known.
 */
final class Reprojection {
    /** GeoTools gives this accuracy, in metres, where it has left a change of datum out. */
    private static final double OMITTED = 1000;

    /** Plate motion has moved geocentric datums at most this many metres apart. */
    private static final double GEOCENTRIC = 2;

    private Reprojection() {}

    /** The function takes east and north in metres, or longitude and latitude. */
    static Function<double[], Position> between(Grid other, Grid grid, Findings findings) {
        CoordinateReferenceSystem source = CRS.getHorizontalCRS(other.crs());
        CoordinateReferenceSystem target = CRS.getHorizontalCRS(grid.crs());
        String from = other.name();
        String to = grid.name();
        Function<Exception, BadInputException> refusal =
                cause -> new BadInputException(new CrsUntransformable(from, to), cause);
        CoordinateOperation operation;
        try {
            operation = CRS.getCoordinateOperationFactory(true).createOperation(source, target);
        } catch (FactoryException noWay) {
            throw refusal.apply(noWay);
        }
        if (!datum(source).equals(datum(target))) {
            double accuracy = AbstractCoordinateOperation.getAccuracy(operation);
            boolean geocentric = Stream.of(source, target)
                    .allMatch(crs -> crs instanceof SingleCRS single
                            && single.getDatum() instanceof GeodeticDatum datum
                            && Projection.isGeocentric(datum));
            accuracy = geocentric && !(accuracy < GEOCENTRIC) ? GEOCENTRIC : accuracy;
            if (!(accuracy < OMITTED)) {
                throw refusal.apply(new IllegalArgumentException(to));
            }
            // Datums that the register takes as equal, such as ETRS89 and WGS 84, are so only within about a metre.
            findings.say(new DatumTransformed(from, to, accuracy > 0 ? accuracy : 1));
        }
        Optional<Projection> before =
                Optional.of(other).filter(Grid::isProjected).map(Projection::new);
        var after = new Projection(grid);
        boolean swapIn = Grid.isNorthFirst(source);
        boolean swapOut = Grid.isNorthFirst(target);
        return given -> {
            try {
                if (before.isPresent()) {
                    before.get().correct(given, -1);
                }
                double[] at = {
                    given[swapIn ? 1 : 0] / other.metresPerUnit(), given[swapIn ? 0 : 1] / other.metresPerUnit()
                };
                operation.getMathTransform().transform(at, 0, at, 0, 1);
                double[] result = {
                    grid.metresPerUnit() * at[swapOut ? 1 : 0], grid.metresPerUnit() * at[swapOut ? 0 : 1]
                };
                after.correct(result, 1);
                return new Position(result[0], result[1], Double.NaN);
            } catch (TransformException | AssertionError outside) {
                throw refusal.apply(new IllegalArgumentException(outside));
            }
        };
    }

    /** Identifies a datum by its code if it has one, since programs spell its name in different ways. */
    private static String datum(CoordinateReferenceSystem crs) {
        return crs instanceof SingleCRS single
                ? single.getDatum().getIdentifiers().stream()
                        .map(Identifier::getCode)
                        .findFirst()
                        .orElse(Spelling.key(single.getDatum().getName().getCode()))
                : "";
    }
}
