package org.osnowa.core.network;

import java.util.List;

/** What was measured. A GNSS vector is three differences, along the grid's axes or the Earth's; weighted control is observed coordinates. */
public enum ObservationType {
    DIRECTION,
    ANGLE,
    AZIMUTH,
    DISTANCE,
    SLOPE_DISTANCE,
    ZENITH,
    HEIGHT_DIFFERENCE,
    D_EAST,
    D_NORTH,
    D_HEIGHT,
    D_X,
    D_Y,
    D_Z,
    EAST,
    NORTH,
    HEIGHT,
    /** A horizontal distance that is not adjusted, only compared with the result. */
    CHECK_DISTANCE;

    public static final List<ObservationType> ON_THE_GRID = List.of(D_EAST, D_NORTH, D_HEIGHT);

    public boolean isGeocentric() {
        return this == D_X || this == D_Y || this == D_Z;
    }

    /** Whether it gives a network both its scale and its orientation. */
    public boolean isVector() {
        return this == D_EAST || this == D_NORTH || isGeocentric();
    }

    public static ObservationType coordinate(Axis axis) {
        return List.of(EAST, NORTH, HEIGHT).get(axis.ordinal());
    }

    public boolean isAngular() {
        return isHorizontalAngle() || this == ZENITH;
    }

    public boolean isHorizontalAngle() {
        return this == DIRECTION || this == ANGLE || this == AZIMUTH;
    }

    public boolean isDistance() {
        return this == DISTANCE || this == SLOPE_DISTANCE || this == CHECK_DISTANCE;
    }

    public boolean isCoordinate() {
        return this == EAST || this == NORTH || this == HEIGHT;
    }

    public boolean seesPlane() {
        return this != HEIGHT_DIFFERENCE && this != D_HEIGHT && this != HEIGHT;
    }

    public boolean seesHeight() {
        return !seesPlane() || this == SLOPE_DISTANCE || this == ZENITH || isGeocentric();
    }

    public boolean sees(Axis axis) {
        return axis == Axis.HEIGHT ? seesHeight() : seesPlane();
    }
}
