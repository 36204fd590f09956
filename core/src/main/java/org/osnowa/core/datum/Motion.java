package org.osnowa.core.datum;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;

/** A motion of a whole network that leaves some kinds of observation unchanged. */
public enum Motion {
    SHIFT_EAST,
    SHIFT_NORTH,
    SHIFT_HEIGHT,
    ROTATION,
    TILT_EAST,
    TILT_NORTH,
    SCALE,
    SPATIAL_SCALE;

    /** The motions that leave all of a network's observations unchanged, whatever its control. */
    public static Set<Motion> unseenBy(Network network) {
        Set<Motion> motions = EnumSet.noneOf(Motion.class);
        if (network.has(ObservationType::seesHeight)) {
            motions.add(SHIFT_HEIGHT);
        }
        if (!network.has(ObservationType::seesPlane)) {
            return motions;
        }
        motions.addAll(List.of(SHIFT_EAST, SHIFT_NORTH));
        boolean vectors = network.has(ObservationType::isVector);
        boolean zeniths = network.has(type -> type == ObservationType.ZENITH);
        if (!vectors && !network.has(type -> type == ObservationType.AZIMUTH)) {
            motions.add(ROTATION);
        }
        if (!vectors && !network.has(ObservationType::isDistance)) {
            if (!zeniths) {
                motions.add(SCALE);
            } else if (network.observations().stream().noneMatch(Motion::hasVerticalLength)) {
                motions.add(SPATIAL_SCALE);
            }
        }
        if (network.has(ObservationType::isDistance)
                && !network.has(type -> type != ObservationType.SLOPE_DISTANCE && !type.isCoordinate())) {
            motions.addAll(List.of(TILT_EAST, TILT_NORTH));
        }
        return motions;
    }

    private static boolean hasVerticalLength(Observation observation) {
        return switch (observation.type()) {
            case HEIGHT_DIFFERENCE, D_HEIGHT -> true;
            case ZENITH ->
                observation.sight().instrumentHeight() != observation.sight().targetHeight();
            default -> false;
        };
    }

    public boolean isShift() {
        return this == SHIFT_EAST || this == SHIFT_NORTH || this == SHIFT_HEIGHT;
    }

    /** How far a unit of this motion moves a point along an axis, given the point's offsets from the centre. */
    double displacement(Axis axis, double east, double north, double height) {
        Position change = switch (this) {
            case SHIFT_EAST -> new Position(1, 0, 0);
            case SHIFT_NORTH -> new Position(0, 1, 0);
            case SHIFT_HEIGHT -> new Position(0, 0, 1);
            case ROTATION -> new Position(north, -east, 0);
            case TILT_EAST -> new Position(height, 0, -east);
            case TILT_NORTH -> new Position(0, height, -north);
            case SCALE -> new Position(east, north, 0);
            case SPATIAL_SCALE -> new Position(east, north, height);
        };
        return change.get(axis);
    }

    public boolean moves(Axis axis) {
        return displacement(axis, 1, 1, 1) != 0;
    }
}
