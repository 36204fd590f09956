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

    /** Returns the samples that the other answers rest on. */
    PointTrack track();

    /** Takes out the slips that are significant at a level, and fits the motion again. */
    PointMotion withoutSlips(double level);

    /** Returns the slips that were taken out of the track. */
    List<Slip> slips();

    /** Returns how often a point at rest would seem to move as clearly, in any way. */
    double chance();

    /** Returns how often a point at rest would show as clear a change of one shape. */
    double chanceOf(Shape shape);

    /** Fits one shape at each sample where it can begin or end. */
    List<Change> changes(Shape shape);

    Optional<Change> clearest(Shape shape);

    /** Returns how often measuring error would leave as much unexplained as one constant rate does. */
    double chanceOfUnsteadyRate();

    /** Returns the size of a step in the latest epoch that a test at this level finds four times in five, or NaN. */
    double detectableStep(double level);

    /** Describes how the point moved. If its movement was not found significant, it is taken to be at rest. */
    Course course(boolean moved);

    /** Tells what a point did. For a point at rest, only the offsets have a meaning. */
    interface Course {
        /** Tells whether the point may still be moving, because it has not been seen to come to rest. */
        boolean goesOn();

        /** Returns the epoch in which steady movement began, or the first epoch after a step. */
        int since();

        /** Tells whether the point was at rest until it made a step. */
        boolean beganWithStep();

        /** Returns the present rate, per unit of the samples' time. It is empty once the point is at rest. */
        Optional<double[]> rate();

        /** Returns the jump at each replacement of the mark, less what the point itself moved meanwhile. */
        List<Offset> offsets();
    }
}
