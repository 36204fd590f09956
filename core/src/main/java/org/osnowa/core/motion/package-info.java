/**
 * The statistics of one point through time. {@link MotionModel} fits a {@link PointTrack} and gives a {@link PointMotion};
 * {@link Scatter} estimates the noise.
 */
package org.osnowa.core.motion;
