package org.osnowa.core.datum;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnowa.core.network.Axis;

/** Which motions the datum leaves free, for coordinates that come without their observations. */
public enum DatumParameters {
    /** No motion is free: the coordinates are absolute. */
    NONE,
    SHIFT,
    RIGID,
    SIMILARITY;

    /** The motions, among those that the field's coordinates can make. */
    public Set<Motion> motionsOf(PointField field) {
        Set<Motion> motions = EnumSet.noneOf(Motion.class);
        if (this != NONE && IntStream.range(0, field.size()).anyMatch(point -> field.has(Axis.HEIGHT.of(point)))) {
            motions.add(Motion.SHIFT_HEIGHT);
        }
        if (this != NONE && IntStream.range(0, field.size()).anyMatch(point -> field.has(Axis.EAST.of(point)))) {
            motions.addAll(List.of(Motion.SHIFT_EAST, Motion.SHIFT_NORTH));
            if (this != SHIFT) {
                motions.add(Motion.ROTATION);
            }
            if (this == SIMILARITY) {
                motions.add(Motion.SCALE);
            }
        }
        return motions;
    }
}
