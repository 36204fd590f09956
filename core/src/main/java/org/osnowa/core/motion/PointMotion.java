package org.osnowa.core.motion;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * All that the analyses ask about one point's movement, in plane or in height. They know nothing of the statistics
 * behind it. A "chance" is how often measuring error alone would show as much.
 */
public interface PointMotion {
    /** The point was away in one epoch and came back, which is more likely a bad reading than movement. */
    record Slip(int epoch, double length) {}

    /** The position of a new mark less that of the old one, as far as the samples tell. */
    record Offset(int mark, double[] value, DMatrixRMaj covariance) {}

    /** The samples that the answers rest on. */
    PointTrack track();

    /** The motion without the slips that are significant at a level. */
    PointMotion withoutSlips(double level);

    /** The slips that were taken out of the track. */
    List<Slip> slips();

    /** The chance of the movement as a whole. */
    double chance();

    /** The chance of the clearest change of one shape. */
    double chanceOf(Shape shape);

    /** The shape at each sample where it can turn. */
    List<Change> changes(Shape shape);

    Optional<Change> clearest(Shape shape);

    /** The chance of what one constant rate leaves unexplained. */
    double chanceOfUnsteadyRate();

    /** The step in the latest epoch that a test at this level finds four times in five; NaN if there is none. */
    double detectableStep(double level);

    /** The course of the point, if its movement was found significant, or else that of a point at rest. */
    Course course(boolean moved);

    /** What a point did. Of one at rest, only the offsets can be asked. */
    interface Course {
        /** Whether it has not been seen to come to rest. */
        boolean goesOn();

        /** The epoch in which steady movement set out, or the first epoch after a step. */
        int since();

        /** Whether it was at rest until a step. */
        boolean beganWithStep();

        /** The present rate, per unit of the samples' time; empty once it is at rest. */
        Optional<double[]> rate();

        /** The jump at each replacement of the mark, less what the point was moving meanwhile. */
        List<Offset> offsets();
    }
}
