package org.osnowa.core.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.Significance;
import org.osnowa.core.datum.ListedCovariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.motion.Course;
import org.osnowa.core.motion.Excursions;
import org.osnowa.core.motion.History;
import org.osnowa.core.motion.Scatter;
import org.osnowa.core.motion.Shape;
import org.osnowa.core.reference.Replacements;
import org.osnowa.core.reference.SeriesFrame;
import org.osnowa.core.reference.Tracks;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * Tests every point's history. Holm's rule ("A simple sequentially rejective multiple test procedure") keeps the
 * chance of any false alarm in the whole job at the level; a false discovery rate would let it grow with the movers.
 */
final class Statuses {
    /** A point's own scatter takes the place of its sigmas only in a history this long, and at this level. */
    private static final int SAMPLES_TO_SHOW_SCATTER = 12;

    private static final double SCATTER_LEVEL = 1e-3;

    /** The level at which the other part of a point that moved has moved too. */
    private static final double PART_LEVEL = 0.01;

    /** The normal quantile of {@link VarianceFactor#POWER}. */
    private static final double POWER_SIGMAS = 0.8416;

    /**
     * One part of a point.
     *
     * @param scatter what its variances were multiplied by
     */
    record Trace(Excursions cleaned, double chance, double scatter) {}

    /**
     * One point.
     *
     * @param moved the courses of the parts that moved
     */
    record Judged(Map<Part, Trace> traces, double chance, Map<Part, Course> moved) {
        Status status() {
            if (traces.values().stream().noneMatch(trace -> trace.cleaned.rest().compares())) {
                return Status.UNKNOWN;
            }
            return moved.isEmpty()
                    ? Status.STILL
                    : moved.values().stream().anyMatch(Course::goesOn) ? Status.MOVING : Status.STEPPED;
        }

        Course course(Part part) {
            return moved.getOrDefault(
                    part, Course.atRest(requireNonNull(traces.get(part)).cleaned.rest()));
        }
    }

    final Map<String, Judged> points = new LinkedHashMap<>();

    private final double level;
    private final Map<List<Object>, Double> criticalSigmas = new HashMap<>();

    /** @param variances what those of each part are multiplied by, if anything */
    Statuses(SeriesFrame frame, Map<Part, VarianceFactor> variances, boolean sigmasTrusted) {
        Tracks tracks = frame.tracks;
        level = frame.series.level() / tracks.ids().size();
        for (int point = 0; point < tracks.ids().size(); point++) {
            Map<Part, Trace> traces = new EnumMap<>(Part.class);
            for (Part part : Part.SEPARATE) {
                tracks.history(point, part)
                        .map(history -> variances.containsKey(part)
                                ? history.scaled(requireNonNull(variances.get(part)))
                                : history)
                        .ifPresent(history -> traces.put(part, trace(history, sigmasTrusted)));
            }
            double[] chances = traces.values().stream()
                    .filter(trace -> trace.cleaned.rest().compares())
                    .mapToDouble(Trace::chance)
                    .toArray();
            double least = Arrays.stream(chances).min().orElse(Double.NaN);
            if (!traces.isEmpty()) {
                points.put(
                        tracks.ids().get(point),
                        new Judged(
                                traces, chances.length > 1 ? least * (2 - least) : least, new EnumMap<>(Part.class)));
            }
        }
        List<Map.Entry<String, Judged>> clearestFirst = points.entrySet().stream()
                .filter(point -> !Double.isNaN(point.getValue().chance))
                .sorted(Comparator.comparingDouble(point -> point.getValue().chance))
                .toList();
        for (int rank = 0;
                rank < clearestFirst.size()
                        && clearestFirst.get(rank).getValue().chance
                                < frame.series.level() / (clearestFirst.size() - rank);
                rank++) {
            String id = clearestFirst.get(rank).getKey();
            Judged judged = clearestFirst.get(rank).getValue();
            // A borderline test does not outweigh a place in the stable group.
            if (judged.chance <= Significance.BORDERLINE
                    || !judged.traces.keySet().stream()
                            .allMatch(part -> frame.datums.stream().allMatch(datum -> datum.holds(id, part.axis())))) {
                judged.traces.forEach((part, trace) -> {
                    if (trace.chance <= Math.max(PART_LEVEL, judged.chance)) {
                        judged.moved.put(part, Course.of(trace.cleaned));
                    }
                });
            }
        }
    }

    /** False for a part that has no two epochs of the same mark. */
    boolean compares(String id, Part part) {
        return Optional.ofNullable(points.get(id))
                .map(judged -> judged.traces.get(part))
                .filter(trace -> trace.cleaned.rest().compares())
                .isPresent();
    }

    private Trace trace(History history, boolean sigmasTrusted) {
        Optional<VarianceFactor> scatter = sigmasTrusted || history.samples().size() < SAMPLES_TO_SHOW_SCATTER
                ? Optional.empty()
                : Scatter.beyondClaim(List.of(history), 1, history.test(), SCATTER_LEVEL);
        Excursions cleaned = Excursions.of(scatter.map(history::scaled).orElse(history), level / 2);
        return new Trace(
                cleaned, cleaned.chance(), scatter.map(VarianceFactor::value).orElse(1.0));
    }

    /** The step in a point's latest epoch that would be found four times in five, in its worst direction. */
    double detectable(Judged judged) {
        double largest = Double.NaN;
        for (Trace trace : judged.traces.values()) {
            History history = trace.cleaned.rest();
            List<History.Fit> steps = history.fits(Shape.STEP);
            if (!steps.isEmpty()) {
                History.Fit last = steps.get(steps.size() - 1);
                double own = history.levelOfStep(level / judged.traces.size());
                double sigmas = criticalSigmas.computeIfAbsent(
                        List.of(history.test(), last.rank(), own),
                        key -> history.test().confidenceFactor(last.rank(), 1 - own));
                double sigma = last.size().length == 1
                        ? Matrices.root(last.covariance().get(0))
                        : Ellipse.of(last.covariance()).semiMajor();
                largest = DoubleStream.of(largest, sigma * (sigmas + POWER_SIGMAS))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN);
            }
        }
        return largest;
    }

    /** What was added to some points between two epochs by marks of unknown offset; empty if there were none. */
    Optional<PointField> offsets(Replacements replacements, int base, int current) {
        if (replacements.mostMarks() == 1) {
            return Optional.empty();
        }
        List<String> ids = points.keySet().stream()
                .filter(id -> !replacements.keepsMark(id, base, current))
                .toList();
        double[] values = new double[3 * ids.size()];
        var covariance = new ListedCovariance();
        for (int point = 0; point < ids.size(); point++) {
            String id = ids.get(point);
            Judged judged = requireNonNull(points.get(id));
            double[] sum = new double[3];
            var block = new DMatrixRMaj(3, 3);
            for (Part part : judged.traces.keySet()) {
                for (Course.Offset offset : judged.course(part).offsets()) {
                    if (offset.mark() > replacements.mark(id, base)
                            && offset.mark() <= replacements.mark(id, current)) {
                        add(offset, part.rows(), sum, block);
                    }
                }
            }
            System.arraycopy(sum, 0, values, 3 * point, 3);
            for (int i = 0; i < 9; i++) {
                covariance.set(3 * point + i / 3, 3 * point + i % 3, block.get(i));
            }
        }
        return ids.isEmpty() ? Optional.empty() : Optional.of(new PointField(ids, values, covariance));
    }

    private static void add(Course.Offset offset, int[] rows, double[] sum, DMatrixRMaj covariance) {
        for (int i = 0; i < rows.length; i++) {
            sum[rows[i]] += offset.value()[i];
            for (int j = 0; j < rows.length; j++) {
                covariance.add(rows[i], rows[j], offset.covariance().get(i, j));
            }
        }
    }
}
