package org.osnowa.process.grid;

import java.util.Arrays;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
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

    private final MercatorCorrection correction;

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
            correction = MercatorCorrection.of(projection);
        } catch (TransformException oneWay) {
            throw new BadInputException(new ProjectionUnusable(name), oneWay);
        }
        primeMeridian = primeMeridianOf(crs);
        var ellipsoid = crs.getDatum().getEllipsoid();
        double semiMajor =
                ellipsoid.getAxisUnit().getConverterTo(si.uom.SI.METRE).convert(ellipsoid.getSemiMajorAxis());
        double axisRatio = ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis();
        earth = new Earth(this::unproject, semiMajor, 1 - Math.pow(axisRatio, 2));
    }

    /** The prime meridian's longitude, in radians east of Greenwich. */
    static double primeMeridianOf(ProjectedCRS crs) {
        var meridian = crs.getDatum().getPrimeMeridian();
        return meridian.getAngularUnit().getConverterTo(si.uom.SI.RADIAN).convert(meridian.getGreenwichLongitude());
    }

    /**
     * Corrects a position that GeoTools has projected (sign 1), or undoes the correction before GeoTools unprojects it
     * (sign -1).
     */
    void correct(double[] at, int sign) throws TransformException {
        if (!correction.equals(MercatorCorrection.NONE)) {
            at[0] -= sign < 0 ? correction.east() : 0;
            inverse.transform(at, 0, at, 0, 1);
            at[0] += sign * correction.longitude();
            forward.transform(at, 0, at, 0, 1);
            at[0] += sign > 0 ? correction.east() : 0;
        }
    }

    /**
     * Far from its meridian, GeoTools' inverse transverse Mercator errs a hundred times more than the forward one: by a
     * metre in northern Norway. So the result is projected again, and corrected by the difference.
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

    /**
     * Projects degrees on the grid's datum, with the longitude from Greenwich. The position is unknown if the
     * projection does not reach it.
     */
    public Position project(double longitude, double latitude, double height) {
        double[] at = {longitude - Math.toDegrees(primeMeridian) + correction.longitude(), latitude};
        try {
            forward.transform(at, 0, at, 0, 1);
        } catch (TransformException | AssertionError outside) {
            return Position.UNKNOWN;
        }
        return Math.abs(at[0]) + Math.abs(at[1]) < 1e9
                ? new Position(at[0] + correction.east(), at[1], height)
                : Position.UNKNOWN;
    }

    public String datum() {
        return crs.getDatum().getName().getCode().replace('_', ' ');
    }

    public boolean isGeocentric() {
        return isGeocentric(crs.getDatum());
    }

    /** Whether a datum has the ellipsoid of GNSS, and no known shift of more than a few metres from it. */
    static boolean isGeocentric(GeodeticDatum datum) {
        return Math.abs(datum.getEllipsoid().getSemiMajorAxis() - 6_378_137) < 0.5
                && !(datum instanceof DefaultGeodeticDatum known
                        && Arrays.stream(known.getBursaWolfParameters())
                                .allMatch(shift -> Math.abs(shift.dx) + Math.abs(shift.dy) + Math.abs(shift.dz) > 10)
                        && known.getBursaWolfParameters().length > 0);
    }

    /**
     * Refuses a place where the projection distorts too much for a survey, which mostly means that the CRS is the wrong
     * one.
     */
    public Earth.Site check(Position at, Findings findings) {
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
            findings.add(Finding.of(bending).as(Finding.Level.WARNING));
        }
        return site;
    }
}
