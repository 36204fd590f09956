package org.osnowa.core.displacement;

import org.osnowa.core.network.Axis;

/** The coordinates whose stability is judged together. */
public enum Part {
    PLANE,
    HEIGHT,
    SPATIAL;

    boolean has(Axis axis) {
        return this == SPATIAL || (axis == Axis.HEIGHT) == (this == HEIGHT);
    }

    static Part of(Axis axis) {
        return axis == Axis.HEIGHT ? HEIGHT : PLANE;
    }

    int dimensions() {
        return (int) Axis.ALL.stream().filter(this::has).count();
    }

    /** The rows of a point's covariance that belong to this part. */
    int[] rows() {
        return Axis.ALL.stream().filter(this::has).mapToInt(Axis::ordinal).toArray();
    }
}
