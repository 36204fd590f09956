package org.osnowa.core.network;

import java.util.List;

/** What was measured. A GNSS vector is three differences; weighted control is observed coordinates. */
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
    EAST,
    NORTH,
    HEIGHT;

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
        return this == DISTANCE || this == SLOPE_DISTANCE;
    }

    public boolean isCoordinate() {
        return this == EAST || this == NORTH || this == HEIGHT;
    }

    public boolean seesPlane() {
        return this != HEIGHT_DIFFERENCE && this != D_HEIGHT && this != HEIGHT;
    }

    public boolean seesHeight() {
        return !seesPlane() || this == SLOPE_DISTANCE || this == ZENITH;
    }

    public boolean sees(Axis axis) {
        return axis == Axis.HEIGHT ? seesHeight() : seesPlane();
    }
}
