package org.osnowa.core.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ellipsoid under a map grid. Of the projection it needs only the inverse. */
public final class Earth {
    /** The mean radius: for refraction, whose coefficient is defined by it, and for derivatives. */
    static final double RADIUS = 6_371_000;

    /**
     * This step, in metres, is long enough for the rounding of an inverse projection not to matter. A central
     * difference over it errs by 1e-9.
     */
    private static final double STEP = 250;

    private static final int MOST_STEPS = 12;

    /** The inverse of a grid's projection. */
    public interface Inverse {
        /** Turns pairs of east and north, in metres, into longitudes from Greenwich and latitudes, in radians or NaN. */
        void unproject(double[] pairs);
    }

    /** A vector along the axes of the Earth. */
    public record Geocentric(double x, double y, double z) {
        public double get(int axis) {
            return axis == 0 ? x : axis == 1 ? y : z;
        }

        public Geocentric plus(double factor, Geocentric other) {
            return new Geocentric(x + factor * other.x, y + factor * other.y, z + factor * other.z);
        }

        double dot(Geocentric other) {
            return x * other.x + y * other.y + z * other.z;
        }

        double length() {
            return Math.sqrt(dot(this));
        }

        Geocentric times(double factor) {
            return new Geocentric(factor * x, factor * y, factor * z);
        }

        Geocentric cross(Geocentric other) {
            return new Geocentric(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }
    }

    /**
     * A place of the grid with its horizon, whose axes are grid east, grid north and the normal.
     *
     * @param foot on the ellipsoid
     * @param scale of the projection
     */
    public record Site(
            double east,
            double north,
            Geocentric foot,
            Geocentric right,
            Geocentric ahead,
            Geocentric up,
            double scale) {
        public Geocentric raised(double height) {
            return foot.plus(height, up);
        }

        /** Metres at a height above the ellipsoid, per metre of the grid. */
        double groundPerGrid(double height) {
            return (1 + height / RADIUS) / scale;
        }
    }

    private final Inverse inverse;
    private final double semiMajor;
    private final double eccentricitySquared;

    public Earth(Inverse inverse, double semiMajor, double eccentricitySquared) {
        this.inverse = inverse;
        this.semiMajor = semiMajor;
        this.eccentricitySquared = eccentricitySquared;
    }

    private static Geocentric normal(double[] pairs, int index) {
        double longitude = pairs[2 * index];
        double latitude = pairs[2 * index + 1];
        double across = Math.cos(latitude);
        return new Geocentric(across * Math.cos(longitude), across * Math.sin(longitude), Math.sin(latitude));
    }

    private Geocentric foot(Geocentric normal) {
        double radius = semiMajor / Math.sqrt(1 - eccentricitySquared * normal.z * normal.z);
        return new Geocentric(radius * normal.x, radius * normal.y, radius * (1 - eccentricitySquared) * normal.z);
    }

    /** The step on the ellipsoid for a metre of the grid, from the first pair to the second. */
    private Geocentric tangent(double[] pairs) {
        return foot(normal(pairs, 1)).plus(-1, foot(normal(pairs, 0))).times(0.5 / STEP);
    }

    /** The site at a place of the grid, or null if the projection does not reach it. */
    public @Nullable Site at(double east, double north) {
        double[] pairs = {east, north - STEP, east, north + STEP, east, north};
        inverse.unproject(pairs);
        Geocentric up = normal(pairs, 2);
        Geocentric step = tangent(pairs);
        Geocentric right = step.cross(up).times(1 / step.length());
        return step.length() > 1e-3 && Double.isFinite(right.x)
                ? new Site(east, north, foot(up), right, up.cross(right), up, 1 / step.length())
                : null;
    }

    /**
     * The area on the ellipsoid of a closed ring of the grid, or NaN if the projection does not reach it. Each triangle
     * takes the scale at the midpoints of its sides, which is exact for a quadratic scale.
     */
    public double area(List<Position> ring) {
        Position apex = ring.get(0);
        double sum = 0;
        for (int i = 1; i + 2 < ring.size(); i++) {
            Position left = ring.get(i);
            Position right = ring.get(i + 1);
            double twice = (left.east() - apex.east()) * (right.north() - apex.north())
                    - (right.east() - apex.east()) * (left.north() - apex.north());
            sum += twice / 6 * (areaRatio(apex, left) + areaRatio(left, right) + areaRatio(right, apex));
        }
        return Math.abs(sum);
    }

    /** The ratio of an area on the ellipsoid to that on the grid, half way between two places. */
    private double areaRatio(Position one, Position other) {
        Site site = at((one.east() + other.east()) / 2, (one.north() + other.north()) / 2);
        return site == null ? Double.NaN : 1 / (site.scale * site.scale);
    }

    /** By how much the projection bends angles at most; zero if it is conformal. */
    public double skew(Site site) {
        double[] pairs = {site.east - STEP, site.north, site.east + STEP, site.north};
        inverse.unproject(pairs);
        return tangent(pairs).times(site.scale).plus(-1, site.right).length();
    }

    /**
     * Finds the grid position and the ellipsoidal height of a geocentric place, by Newton's method. The position is
     * unknown if the projection does not reach it.
     */
    public Position locate(Geocentric place, Position near) {
        Position at = near;
        for (int step = 0; step < MOST_STEPS; step++) {
            Site site = at(at.east(), at.north());
            if (site == null) {
                break;
            }
            Geocentric gap = place.plus(-1, site.foot);
            double height = gap.dot(site.up);
            var next = new Position(
                    at.east() + gap.dot(site.right) / site.groundPerGrid(height),
                    at.north() + gap.dot(site.ahead) / site.groundPerGrid(height),
                    height);
            if (next.planeDistance(at) < 1e-4) {
                return next;
            }
            at = next;
        }
        return Position.UNKNOWN;
    }
}
