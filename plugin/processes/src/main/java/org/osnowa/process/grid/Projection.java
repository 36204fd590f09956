package org.osnowa.process.grid;

import java.util.Arrays;
import java.util.function.Consumer;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.ObliqueMercator;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Earth;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.GridCodes.CrsDistorts;
import org.osnowa.process.grid.GridCodes.CrsNotConformal;
import org.osnowa.process.grid.GridCodes.ProjectionUnusable;

/** A grid's map projection, by GeoTools, and the Earth under it. */
public final class Projection {
    private static final double LARGEST_DISTORTION = 0.01;

    /** A projection whose scale differs this much between directions bends angles by 2 arc seconds, and by 20. */
    private static final double NOTABLE_SKEW = 1e-5;

    private static final double LARGEST_SKEW = 1e-4;

    private static final double ROUND_TRIP = 1e-7;

    public final Earth earth;

    private final String name;
    private final ProjectedCRS crs;
    private final MathTransform forward;
    private final MathTransform inverse;
    private final double primeMeridian;
    private final double semiMajor;
    private final double drift;

    public Projection(Grid grid) {
        name = grid.name();
        ProjectedCRS projected = CRS.getProjectedCRS(grid.crs());
        MathTransform projection = projected == null ? null : CRS.getMapProjection(projected);
        if (projected == null || projection == null) {
            throw new BadInputException(new ProjectionUnusable(name));
        }
        crs = projected;
        forward = projection;
        try {
            inverse = projection.inverse();
        } catch (TransformException oneWay) {
            throw new BadInputException(new ProjectionUnusable(name), oneWay);
        }
        var meridian = crs.getDatum().getPrimeMeridian();
        drift = drift(projection, inverse);
        primeMeridian =
                meridian.getAngularUnit().getConverterTo(si.uom.SI.RADIAN).convert(meridian.getGreenwichLongitude())
                        - Math.toRadians(drift);
        var ellipsoid = crs.getDatum().getEllipsoid();
        semiMajor = ellipsoid.getAxisUnit().getConverterTo(si.uom.SI.METRE).convert(ellipsoid.getSemiMajorAxis());
        earth = new Earth(
                this::unproject,
                semiMajor,
                1 - Math.pow(ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis(), 2));
    }

    /**
     * In degrees, how far east of its own centre GeoTools puts a projection's centre. Where the axis of an oblique Mercator
     * runs due east, as in Switzerland and Hungary, rounding makes that 4 cm.
     */
    private static double drift(MathTransform projection, MathTransform inverse) {
        if (!(projection instanceof ObliqueMercator oblique)) {
            return 0;
        }
        try {
            ParameterValueGroup parameters = oblique.getParameterValues();
            double[] centre = {
                parameters.parameter("false_easting").doubleValue(),
                parameters.parameter("false_northing").doubleValue()
            };
            inverse.transform(centre, 0, centre, 0, 1);
            double drift =
                    centre[0] - parameters.parameter("longitude_of_center").doubleValue();
            return Math.abs(drift) < 1e-5 ? drift : 0;
        } catch (TransformException | IllegalArgumentException | AssertionError noCentre) {
            return 0;
        }
    }

    /** Takes that drift out of a position that GeoTools has projected (sign 1), or puts it in before the way back (-1). */
    void mend(double[] at, int sign) throws TransformException {
        if (drift != 0) {
            inverse.transform(at, 0, at, 0, 1);
            at[0] += sign * drift;
            forward.transform(at, 0, at, 0, 1);
        }
    }

    /**
     * Far from its meridian, GeoTools' inverse transverse Mercator errs a hundred times more than the way there: by a metre
     * in northern Norway. So the miss of a round trip is made up for.
     */
    private void unproject(double[] pairs) {
        try {
            int count = pairs.length / 2;
            double[] wanted = pairs.clone();
            double[] reached = new double[pairs.length];
            inverse.transform(wanted, 0, pairs, 0, count);
            forward.transform(pairs, 0, reached, 0, count);
            if (Math.abs(reached[0] - wanted[0]) + Math.abs(reached[1] - wanted[1]) > ROUND_TRIP) {
                Arrays.setAll(wanted, i -> 2 * wanted[i] - reached[i]);
                inverse.transform(wanted, 0, pairs, 0, count);
            }
            for (int i = 0; i < pairs.length; i++) {
                pairs[i] = Math.toRadians(pairs[i]) + (i % 2 == 0 ? primeMeridian : 0);
            }
        } catch (TransformException | AssertionError outside) {
            Arrays.fill(pairs, Double.NaN);
        }
    }

    /** From degrees on the grid's own datum, with the longitude from Greenwich; unknown off the map. */
    public Position project(double longitude, double latitude, double height) {
        double[] at = {longitude - Math.toDegrees(primeMeridian), latitude};
        try {
            forward.transform(at, 0, at, 0, 1);
        } catch (TransformException | AssertionError outside) {
            return Position.UNKNOWN;
        }
        return Math.abs(at[0]) + Math.abs(at[1]) < 1e9 ? new Position(at[0], at[1], height) : Position.UNKNOWN;
    }

    public String datum() {
        return crs.getDatum().getName().getCode().replace('_', ' ');
    }

    /** The datums of the satellite age all use the ellipsoid of GNSS, and their axes are parallel to its own. */
    public boolean isGeocentric() {
        return Math.abs(semiMajor - 6_378_137) < 0.5;
    }

    /** Refuses a place where the projection is no survey grid, which mostly means that the CRS is the wrong one. */
    public Earth.Site check(Position at, Consumer<Finding> findings) {
        Earth.Site site = earth.at(at.east(), at.north());
        if (site == null || !(Math.abs(site.scale() - 1) < LARGEST_DISTORTION)) {
            throw new BadInputException(new CrsDistorts(
                    at.east(), at.north(), name, site == null ? Double.NaN : Math.abs(site.scale() - 1)));
        }
        double skew = earth.skew(site);
        var bending = new CrsNotConformal(at.east(), at.north(), name, skew);
        if (skew > LARGEST_SKEW) {
            throw new BadInputException(bending);
        }
        if (skew > NOTABLE_SKEW) {
            findings.accept(Finding.of(bending).as(Finding.Level.WARNING));
        }
        return site;
    }
}
