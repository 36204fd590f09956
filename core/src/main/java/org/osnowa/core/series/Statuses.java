package org.osnowa.core.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.Significance;
import org.osnowa.core.datum.ListedCovariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.motion.MotionModel;
import org.osnowa.core.motion.PointMotion;
import org.osnowa.core.motion.PointMotion.Course;
import org.osnowa.core.motion.PointTrack;
import org.osnowa.core.motion.Scatter;
import org.osnowa.core.reference.Replacements;
import org.osnowa.core.reference.SeriesFrame;
import org.osnowa.core.reference.Tracks;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * Tests every point's history. Holm's rule ("A simple sequentially rejective multiple test procedure") keeps the
 * chance of any false alarm in the whole job at the level; a false discovery rate would let it grow with the movers.
 */
final class Statuses {
    /** A point's own scatter replaces its sigmas only with this many samples, and at this level of significance. */
    private static final int SAMPLES_TO_SHOW_SCATTER = 12;

    private static final double SCATTER_LEVEL = 1e-3;

    /** Once a point has moved in plane or in height, the other of the two is tested at this level. */
    private static final double PART_LEVEL = 0.01;

    /**
     * A point's motion in plane or in height.
     *
     * @param scatter what its variances were multiplied by
     */
    record PartMotion(PointMotion motion, double chance, double scatter) {
        boolean compares() {
            return motion.track().compares();
        }
    }

    /**
     * One point.
     *
     * @param moved the courses of the parts that moved
     */
    record Judged(String id, Map<Part, PartMotion> parts, double chance, Map<Part, Course> moved) {
        Status status() {
            if (parts.values().stream().noneMatch(PartMotion::compares)) {
                return Status.UNKNOWN;
            }
            return moved.isEmpty()
                    ? Status.STILL
                    : moved.values().stream().anyMatch(Course::goesOn) ? Status.MOVING : Status.STEPPED;
        }

        PointMotion motion(Part part) {
            return requireNonNull(parts.get(part)).motion;
        }
    }

    final Map<String, Judged> points = new LinkedHashMap<>();

    private final double level;

    /** @param variances what those of each part are multiplied by, if anything */
    Statuses(SeriesFrame frame, Map<Part, VarianceFactor> variances, boolean sigmasTrusted) {
        Tracks tracks = frame.tracks;
        level = frame.series.level() / tracks.ids().size();
        for (int point = 0; point < tracks.ids().size(); point++) {
            Map<Part, PartMotion> parts = new EnumMap<>(Part.class);
            for (Part part : Part.SEPARATE) {
                tracks.track(point, part)
                        .map(track ->
                                variances.containsKey(part) ? track.scaled(requireNonNull(variances.get(part))) : track)
                        .ifPresent(track -> parts.put(part, tested(track, frame.series.model, sigmasTrusted)));
            }
            double[] chances = parts.values().stream()
                    .filter(PartMotion::compares)
                    .mapToDouble(PartMotion::chance)
                    .toArray();
            double least = Arrays.stream(chances).min().orElse(Double.NaN);
            if (!parts.isEmpty()) {
                String id = tracks.ids().get(point);
                // Plane and height are two tests, so the chance is that either shows as much (Šidák).
                double chance = chances.length > 1 ? least * (2 - least) : least;
                points.put(id, new Judged(id, parts, chance, new EnumMap<>(Part.class)));
            }
        }
        List<Judged> clearestFirst = points.values().stream()
                .filter(judged -> !Double.isNaN(judged.chance))
                .sorted(Comparator.comparingDouble(Judged::chance))
                .toList();
        int untested = clearestFirst.size();
        for (Judged judged : clearestFirst) {
            if (judged.chance >= frame.series.level() / untested) {
                break;
            }
            untested--;
            boolean alwaysInDatum = judged.parts.keySet().stream()
                    .allMatch(part -> frame.datums.stream().allMatch(datum -> datum.holds(judged.id, part.axis())));
            // A point that carried the datum throughout is not called moved on a borderline test.
            if (judged.chance <= Significance.BORDERLINE || !alwaysInDatum) {
                judged.parts.forEach((part, tested) -> {
                    if (tested.chance <= Math.max(PART_LEVEL, judged.chance)) {
                        judged.moved.put(part, tested.motion.course(true));
                    }
                });
            }
        }
    }

    /** Tells whether a point's plane or height was measured on the same mark in two epochs or more. */
    boolean compares(String id, Part part) {
        return Optional.ofNullable(points.get(id))
                .map(judged -> judged.parts.get(part))
                .filter(PartMotion::compares)
                .isPresent();
    }

    private PartMotion tested(PointTrack track, MotionModel model, boolean sigmasTrusted) {
        Optional<VarianceFactor> scatter = sigmasTrusted || track.samples().size() < SAMPLES_TO_SHOW_SCATTER
                ? Optional.empty()
                : Scatter.beyondClaim(List.of(track), 1, track.test(), SCATTER_LEVEL);
        PointMotion motion = model.fit(scatter.map(track::scaled).orElse(track)).withoutSlips(level / 2);
        return new PartMotion(
                motion, motion.chance(), scatter.map(VarianceFactor::value).orElse(1.0));
    }

    /** The step in a point's latest epoch that would be found four times in five, in its worst direction. */
    double detectable(Judged judged) {
        return judged.parts.values().stream()
                .mapToDouble(tested -> tested.motion.detectableStep(level / judged.parts.size()))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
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
            for (Part part : judged.parts.keySet()) {
                int first = part.axis().of(point);
                var sum = new DMatrixRMaj(part.dimensions(), part.dimensions());
                Course course =
                        judged.moved.getOrDefault(part, judged.motion(part).course(false));
                for (PointMotion.Offset offset : course.offsets()) {
                    if (offset.mark() > replacements.mark(id, base)
                            && offset.mark() <= replacements.mark(id, current)) {
                        IntStream.range(0, sum.numRows).forEach(i -> values[first + i] += offset.value()[i]);
                        CommonOps_DDRM.addEquals(sum, offset.covariance());
                    }
                }
                for (int i = 0; i < sum.getNumElements(); i++) {
                    covariance.set(first + i / sum.numRows, first + i % sum.numRows, sum.get(i));
                }
            }
        }
        return ids.isEmpty() ? Optional.empty() : Optional.of(new PointField(ids, values, covariance));
    }
}
