package org.osnowa.core.network;

/** Coordinates in metres; NaN where one is not known. */
public record Position(double east, double north, double height) {
    public static final Position UNKNOWN = new Position(Double.NaN, Double.NaN, Double.NaN);

    public static Position of(double[] coordinates, int point) {
        return new Position(coordinates[3 * point], coordinates[3 * point + 1], coordinates[3 * point + 2]);
    }

    public double get(Axis axis) {
        return switch (axis) {
            case EAST -> east;
            case NORTH -> north;
            case HEIGHT -> height;
        };
    }

    public boolean hasPlane() {
        return !Double.isNaN(east);
    }

    public boolean hasHeight() {
        return !Double.isNaN(height);
    }

    public Position withHeight(double other) {
        return new Position(east, north, other);
    }

    /** Takes from another position what this one lacks: the plane coordinates, the height, or both. */
    public Position or(Position other) {
        return (hasPlane() ? this : other).withHeight(hasHeight() ? height : other.height);
    }

    public double planeDistance(Position other) {
        return Math.hypot(other.east - east, other.north - north);
    }

    /** Clockwise from grid north, between -π and π. */
    public double azimuthTo(Position other) {
        return Math.atan2(other.east - east, other.north - north);
    }

    /** The same position with east and north swapped. */
    public Position swapped() {
        return new Position(north, east, height);
    }

    /** The length in plane, if it is a change of position. */
    public double horizontal() {
        return Math.hypot(east, north);
    }

    /** Clockwise from grid north, if it is a change of position. */
    public double azimuth() {
        return Angles.positive(Math.atan2(east, north));
    }

    /** The length in whatever coordinates it has, if it is a change of position. */
    public double length() {
        return Math.hypot(hasPlane() ? horizontal() : 0, hasHeight() ? height : 0);
    }
}
