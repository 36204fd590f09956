package org.osnowa.core.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.motion.PointMotion;
import org.osnowa.core.motion.PointTrack;
import org.osnowa.core.motion.Sample;
import org.osnowa.core.motion.Shape;
import org.osnowa.core.network.Axis;
import org.osnowa.core.statistics.Matrices;

/**
 * Tests whether the stable points keep their size through the epochs. Another instrument, or a missing weather
 * correction, looks exactly like a uniform expansion.
 */
final class ScaleChange {
    /** The test needs this many points, because two always fit a scale. */
    private static final int FEWEST_POINTS = 3;

    /** This test may raise this share of the job's false alarms. */
    private static final double SHARE = 0.2;

    private ScaleChange() {}

    /**
     * Finds the epochs whose scale clearly differs from the first one's, and returns their ratios to it by their labels.
     *
     * @param variance what the covariances may have to be multiplied by
     */
    static Map<String, Double> in(SeriesFrame frame, Series measured, double variance) {
        List<String> ids = frame.datums.stream()
                .flatMap(datum -> datum.plane().stream())
                .distinct()
                .sorted()
                .toList();
        Tracks raw = Tracks.of(measured, measured.epochs, ids);
        List<PointField> placed = frame.tracks.fields().stream()
                .map(field -> field.arranged(ids, i -> true))
                .toList();
        BiFunction<Integer, Integer, List<Integer>> mark = (epoch, i) -> List.of(i, raw.mark(i / 3, epoch));
        IntFunction<int[]> rows = epoch -> IntStream.range(0, 3 * ids.size())
                .filter(i -> Axis.at(i) != Axis.HEIGHT
                        && placed.get(epoch).has(i)
                        && frame.datums.get(epoch).plane().contains(ids.get(i / 3)))
                .toArray();
        Map<List<Integer>, DoubleSummaryStatistics> meanPositions = new HashMap<>();
        for (int epoch = 0; epoch < measured.size(); epoch++) {
            for (int i : rows.apply(epoch)) {
                meanPositions
                        .computeIfAbsent(mark.apply(epoch, i), key -> new DoubleSummaryStatistics())
                        .accept(placed.get(epoch).coordinates()[i]);
            }
        }
        List<Sample> samples = new ArrayList<>();
        for (int epoch = 0; epoch < measured.size(); epoch++) {
            int index = epoch;
            int[] used = rows.apply(epoch);
            if (used.length >= 2 * FEWEST_POINTS && !measured.epochs.get(epoch).hasFreeScale()) {
                PointField field = raw.fields().get(epoch);
                double[] centred = fromCentre(used, field.coordinates().length, i -> field.coordinates()[i]);
                double[] usual = fromCentre(
                        used,
                        centred.length,
                        i -> requireNonNull(meanPositions.get(mark.apply(index, i)))
                                .getAverage());
                double squares = Matrices.dot(centred, centred);
                double[] scale = {Math.sqrt(squares / Matrices.dot(usual, usual)) - 1};
                double scaleVariance =
                        variance * Matrices.dot(centred, field.covariance().times(centred)) / (squares * squares);
                samples.add(new Sample(epoch, 0, epoch, scale, CommonOps_DDRM.diag(scaleVariance)));
            }
        }
        return samples.size() < 2 ? Map.of() : differing(new PointTrack(samples, measured.test(Part.PLANE)), measured);
    }

    private static double[] fromCentre(int[] rows, int length, IntToDoubleFunction coordinate) {
        double[] centre = new double[3];
        double[] centred = new double[length];
        for (int i : rows) {
            centre[i % 3] += coordinate.applyAsDouble(i) / (rows.length / 2.0);
        }
        for (int i : rows) {
            centred[i] = coordinate.applyAsDouble(i) - centre[i % 3];
        }
        return centred;
    }

    private static Map<String, Double> differing(PointTrack scales, Series series) {
        PointMotion motion = series.model.fit(scales);
        if (Math.min(motion.chance(), 2 * motion.chanceOf(Shape.EXCURSION)) >= SHARE * series.level()) {
            return Map.of();
        }
        Sample first = scales.samples().get(0);
        ToDoubleFunction<Sample> change = sample -> sample.value()[0] - first.value()[0];
        ToDoubleFunction<Sample> sigmas = sample -> Math.abs(change.applyAsDouble(sample))
                / Math.sqrt(sample.covariance().get(0) + first.covariance().get(0));
        double clear =
                Math.min(3, scales.samples().stream().mapToDouble(sigmas).max().orElseThrow());
        Map<String, Double> differing = new LinkedHashMap<>();
        scales.samples().stream()
                .filter(sample -> sigmas.applyAsDouble(sample) >= clear)
                .forEach(sample -> differing.put(series.label(sample.epoch()), change.applyAsDouble(sample)));
        return Collections.unmodifiableMap(differing);
    }
}
