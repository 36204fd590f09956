package org.osnowa.core.approximation;

import org.osnowa.core.network.Angles;

/** Where one observation says that a point lies. */
sealed interface Locus {
    /** Approximate coordinates may be off by this many metres, plus a share of the sight's length. */
    double TOLERANCE = 0.02;

    double RELATIVE_TOLERANCE = 1e-3;

    /** How far a spot is from the locus, signed, in units of the tolerance. */
    double misfit(Spot spot);

    /** A known point that the locus is measured from. */
    Spot anchor();

    /** The whole line or circle that the locus is part of. */
    Curve curve();

    static double angularTolerance(double distance) {
        return RELATIVE_TOLERANCE + TOLERANCE / Math.max(distance, 1);
    }

    /** A direction from a known point. */
    record Ray(Spot anchor, double azimuth) implements Locus {
        @Override
        public double misfit(Spot spot) {
            return Angles.wrap(anchor.azimuthTo(spot) - azimuth) / angularTolerance(anchor.distance(spot));
        }

        @Override
        public Curve curve() {
            return new Curve.Line(anchor, Spot.polar(azimuth, 1));
        }
    }

    /** A distance from a known point. */
    record Range(Spot anchor, double distance) implements Locus {
        @Override
        public double misfit(Spot spot) {
            return (anchor.distance(spot) - distance) / (TOLERANCE + RELATIVE_TOLERANCE * distance);
        }

        @Override
        public Curve curve() {
            return new Curve.Circle(anchor, distance);
        }
    }

    /** An angle at the point itself, clockwise from one known point to another. */
    record Arc(Spot anchor, Spot other, double angle) implements Locus {
        @Override
        public double misfit(Spot spot) {
            return Angles.wrap(spot.azimuthTo(other) - spot.azimuthTo(anchor) - angle)
                    / (angularTolerance(spot.distance(anchor)) + angularTolerance(spot.distance(other)));
        }

        @Override
        public Curve curve() {
            Spot half = other.minus(anchor).times(0.5);
            if (Math.abs(Math.sin(angle)) < 1e-5) {
                return new Curve.Line(anchor, half.times(1 / half.length()));
            }
            Spot centre = anchor.plus(half).plus(half.times(new Spot(1 / Math.tan(angle), 0)));
            return new Curve.Circle(centre, centre.distance(anchor));
        }
    }
}
