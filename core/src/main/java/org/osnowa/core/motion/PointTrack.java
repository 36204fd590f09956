package org.osnowa.core.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * A point's positions in plane or in height. They come in the order of their epochs, and there is one at least.
 *
 * @param test the distribution of tests that rest on their covariances
 */
public record PointTrack(List<Sample> samples, VarianceFactor test) {
    /** Whether any mark was seen twice, so that there is something to compare. */
    public boolean compares() {
        return IntStream.range(1, samples.size())
                .anyMatch(k -> samples.get(k).mark() == samples.get(k - 1).mark());
    }

    /** The same samples, with their variances multiplied by an estimated factor. */
    public PointTrack scaled(VarianceFactor factor) {
        return new PointTrack(
                samples.stream().map(sample -> sample.scaled(factor.value())).toList(),
                new VarianceFactor(1, factor.degreesOfFreedom()));
    }
}
