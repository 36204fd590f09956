package org.osnowa.core.cadastre;

import org.osnowa.core.network.Position;

/**
 * A surveyed point beside its recorded coordinates, in metres.
 *
 * @param difference surveyed less recorded; NaN for a coordinate that is not compared
 * @param heightLimit NaN if the height is only shown
 */
public record CoordinateComparison(
        String id, Position recorded, Position difference, double planeLimit, double heightLimit) {
    public boolean agreesInPlane() {
        return !(difference.horizontal() > planeLimit);
    }

    public boolean agrees() {
        return agreesInPlane() && !(Math.abs(difference.height()) > heightLimit);
    }

    /** The horizontal difference, or that of a benchmark's height. */
    public double size() {
        return difference.hasPlane() ? difference.horizontal() : Math.abs(difference.height());
    }

    /** The limit that applies to {@link #size}. */
    public double limit() {
        return difference.hasPlane() ? planeLimit : heightLimit;
    }
}
