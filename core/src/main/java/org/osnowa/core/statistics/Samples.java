package org.osnowa.core.statistics;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Order statistics, and a search for duplicates. */
public final class Samples {
    /** Turns the median of absolute normal values into their sigma. */
    public static final double MEDIAN_TO_SIGMA = 1.4826;

    /** An odd multiplier that spreads a key over all bits: 2⁶⁴ over the golden ratio. */
    public static final long SPREAD = 0x9E3779B97F4A7C15L;

    private static final double OUTLIER_RATIO = 8;
    private static final int OUTLIERS_ONE_IN = 5;

    private Samples() {}

    /** The median, or NaN for no values. */
    public static double median(double[] values) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public static double median(Collection<Double> values) {
        return median(values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The indices of some keys in ascending order, at the precision of a float; equal keys keep their order. */
    public static int[] order(int count, IntToDoubleFunction key) {
        long[] keyed = new long[count];
        for (int i = 0; i < count; i++) {
            int bits = Float.floatToIntBits((float) key.applyAsDouble(i));
            long ascending = bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
            keyed[i] = ascending << 32 | i;
        }
        Arrays.sort(keyed);
        int[] order = new int[count];
        Arrays.setAll(order, i -> (int) keyed[i]);
        return order;
    }

    /** Whether any two keys are equal. Every run asks this of all its readings, so they are not boxed into a set. */
    public static boolean hasDuplicates(long[] keys) {
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        return IntStream.range(1, sorted.length).anyMatch(i -> sorted[i] == sorted[i - 1]);
    }

    /**
     * The largest of some sizes, leaving out the few that are many times larger than the rest. Those would make the
     * rest too small to see on a common scale.
     *
     * @param noise sizes below this count as this
     */
    public static double largestUsual(Collection<Double> sizes, double noise) {
        double[] sorted = sizes.stream()
                .mapToDouble(size -> noise > size ? noise : size)
                .sorted()
                .toArray();
        int mostOutliers = Math.max(1, sorted.length / OUTLIERS_ONE_IN);
        for (int i = Math.max(1, sorted.length - mostOutliers); i < sorted.length; i++) {
            if (sorted[i] > OUTLIER_RATIO * sorted[i - 1]) {
                return sorted[i - 1];
            }
        }
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1];
    }

    /** The logarithm of the binomial coefficient. */
    public static double logOfChoices(int among, int chosen) {
        return IntStream.range(0, chosen)
                .mapToDouble(i -> Math.log((among - i) / (i + 1.0)))
                .sum();
    }
}
