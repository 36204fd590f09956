package org.osnowa.core.approximation;

/** A place in the plane, which doubles as a complex number for turning and scaling. */
record Spot(double east, double north) {
    static final Spot ORIGIN = new Spot(0, 0);

    static Spot polar(double azimuth, double distance) {
        return new Spot(distance * Math.sin(azimuth), distance * Math.cos(azimuth));
    }

    Spot plus(Spot other) {
        return new Spot(east + other.east, north + other.north);
    }

    Spot minus(Spot other) {
        return new Spot(east - other.east, north - other.north);
    }

    Spot times(double factor) {
        return new Spot(east * factor, north * factor);
    }

    /** Turned by the other's azimuth and stretched by its length. */
    Spot times(Spot other) {
        return new Spot(east * other.north + north * other.east, north * other.north - east * other.east);
    }

    Spot mirrored() {
        return new Spot(-east, north);
    }

    double dot(Spot other) {
        return east * other.east + north * other.north;
    }

    double cross(Spot other) {
        return east * other.north - north * other.east;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distance(Spot other) {
        return other.minus(this).length();
    }

    double azimuthTo(Spot other) {
        return Math.atan2(other.east - east, other.north - north);
    }
}
