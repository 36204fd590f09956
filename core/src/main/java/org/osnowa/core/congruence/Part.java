package org.osnowa.core.congruence;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Axis;

/** The coordinates whose stability is judged together. */
public enum Part {
    PLANE,
    HEIGHT,
    SPATIAL;

    public static final List<Part> SEPARATE = List.of(PLANE, HEIGHT);

    public boolean has(Axis axis) {
        return this == SPATIAL || (axis == Axis.HEIGHT) == (this == HEIGHT);
    }

    public static Part of(Axis axis) {
        return axis == Axis.HEIGHT ? HEIGHT : PLANE;
    }

    public int dimensions() {
        return (int) Axis.ALL.stream().filter(this::has).count();
    }

    /** The rows of a point's covariance that belong to this part. */
    public int[] rows() {
        return Axis.ALL.stream().filter(this::has).mapToInt(Axis::ordinal).toArray();
    }

    /** The first of its axes; a point has all of a plane or a height, or none. */
    public Axis axis() {
        return this == HEIGHT ? Axis.HEIGHT : Axis.EAST;
    }

    public List<Part> separately() {
        return this == SPATIAL ? SEPARATE : List.of(this);
    }

    public boolean feels(Motion motion) {
        return (this != HEIGHT && (motion.moves(Axis.EAST) || motion.moves(Axis.NORTH)))
                || (this != PLANE && motion.moves(Axis.HEIGHT));
    }

    public boolean isIn(PointField field, int point) {
        return (this != HEIGHT && field.has(Axis.EAST.of(point)))
                || (this != PLANE && field.has(Axis.HEIGHT.of(point)));
    }

    public boolean isIn(PointField field) {
        return IntStream.range(0, field.size()).anyMatch(point -> isIn(field, point));
    }

    /** Copies this part's covariance into a point's. */
    public void put(DMatrixRMaj covariance, DMatrixRMaj point) {
        CommonOps_DDRM.insert(covariance, point, axis().ordinal(), axis().ordinal());
    }

    /** Copies this part's values into a point's three. */
    public void put(double[] values, double[] point) {
        System.arraycopy(values, 0, point, axis().ordinal(), values.length);
    }
}
