package org.osnowa.process.grid;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Angles;
import org.osnowa.process.grid.GridCodes.CrsDistorts;
import org.osnowa.process.grid.GridCodes.CrsNotConformal;
import org.osnowa.process.grid.GridCodes.ProjectionUnusable;

/** The scale of a map projection, by numerical differences on a lattice, between whose nodes it is interpolated. */
public final class ProjectionScale implements DoubleBinaryOperator {
    /** Interpolating over a kilometre errs by 0.003 ppm. */
    private static final double CELL = 1000;

    private static final double STEP = 50;
    private static final double LARGEST_DISTORTION = 0.01;

    /** A projection whose scale differs this much between directions bends angles by 2 arc seconds, and by 20. */
    private static final double NOTABLE_SKEW = 1e-5;

    private static final double LARGEST_SKEW = 1e-4;

    private record Local(double scale, double skew) {}

    private final String name;
    private final MathTransform inverse;
    private final double semiMajor;
    private final double eccentricitySquared;
    private final Map<Long, Double> nodes = new ConcurrentHashMap<>();

    public ProjectionScale(Grid grid) {
        name = grid.name();
        ProjectedCRS crs = CRS.getProjectedCRS(grid.crs());
        MathTransform projection = crs == null ? null : CRS.getMapProjection(crs);
        if (crs == null || projection == null) {
            throw new BadInputException(new ProjectionUnusable(name));
        }
        try {
            inverse = projection.inverse();
        } catch (TransformException oneWay) {
            throw new BadInputException(new ProjectionUnusable(name), oneWay);
        }
        var ellipsoid = crs.getDatum().getEllipsoid();
        semiMajor = ellipsoid.getAxisUnit().getConverterTo(si.uom.SI.METRE).convert(ellipsoid.getSemiMajorAxis());
        eccentricitySquared = 1 - Math.pow(ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis(), 2);
    }

    /** Refuses a place where the projection is no survey grid, which mostly means that the CRS is the wrong one. */
    public void check(double east, double north, Consumer<Finding> findings) {
        Local local = at(east, north);

        if (!(Math.abs(local.scale - 1) < LARGEST_DISTORTION)) {
            throw new BadInputException(new CrsDistorts(east, north, name, Math.abs(local.scale - 1)));
        }
        var bending = new CrsNotConformal(east, north, name, local.skew);
        if (local.skew > LARGEST_SKEW) {
            throw new BadInputException(bending);
        }
        if (local.skew > NOTABLE_SKEW) {
            findings.accept(Finding.of(bending).as(Finding.Level.WARNING));
        }
    }

    @Override
    public double applyAsDouble(double east, double north) {
        int column = (int) Math.floor(east / CELL);
        int row = (int) Math.floor(north / CELL);
        double right = east / CELL - column;
        double up = north / CELL - row;
        return (1 - up) * ((1 - right) * node(column, row) + right * node(column + 1, row))
                + up * ((1 - right) * node(column, row + 1) + right * node(column + 1, row + 1));
    }

    /** An iteration that strays off the map must fail on its own terms, so any scale will do there. */
    private double node(int column, int row) {
        return nodes.computeIfAbsent(column * 1_000_003L + row, key -> {
            double scale = at(column * CELL, row * CELL).scale;
            return scale > 0.5 && scale < 2 ? scale : 1;
        });
    }

    private Local at(double east, double north) {
        double[] at = {east - STEP, north, east + STEP, north, east, north - STEP, east, north + STEP};
        try {
            inverse.transform(at, 0, at, 0, 4);
        } catch (TransformException | AssertionError outside) {
            return new Local(Double.NaN, Double.NaN);
        }
        double latitude = Math.toRadians((at[1] + at[3]) / 2);
        double w = Math.sqrt(1 - eccentricitySquared * Math.pow(Math.sin(latitude), 2));
        double perLongitude = semiMajor / w * Math.cos(latitude) / (2 * STEP);
        double perLatitude = semiMajor * (1 - eccentricitySquared) / (w * w * w) / (2 * STEP);
        // The ground steps east and north for one grid metre east, and for one north.
        double a = Angles.wrap(Math.toRadians(at[2] - at[0])) * perLongitude;
        double b = Math.toRadians(at[3] - at[1]) * perLatitude;
        double c = Angles.wrap(Math.toRadians(at[6] - at[4])) * perLongitude;
        double d = Math.toRadians(at[7] - at[5]) * perLatitude;
        double ground = Math.hypot(a + d, b - c) / 2;
        return new Local(1 / ground, Math.hypot(a - d, b + c) / ground);
    }

    /** Like {@link #check}, but it only warns, and is silent about a projection that it cannot read. */
    public static void warn(Grid grid, double east, double north, Consumer<Finding> findings) {
        ProjectionScale scale;
        try {
            scale = new ProjectionScale(grid);
        } catch (BadInputException unreadable) {
            return;
        }
        try {
            scale.check(east, north, findings);
        } catch (BadInputException unfit) {
            findings.accept(unfit.finding().as(Finding.Level.WARNING));
        }
    }
}
