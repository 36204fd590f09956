package org.osnowa.core.network;

import java.util.List;

/** The three coordinates of a point, in the order in which arrays hold them. */
public enum Axis {
    EAST,
    NORTH,
    HEIGHT;

    public static final List<Axis> ALL = List.of(values());

    /** Where this coordinate of a point stands in an array of three values per point. */
    public int of(int point) {
        return 3 * point + ordinal();
    }

    public static Axis at(int coordinate) {
        return ALL.get(coordinate % 3);
    }
}
