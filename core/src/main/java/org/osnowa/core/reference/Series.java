package org.osnowa.core.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.congruence.PointTest;
import org.osnowa.core.datum.DatumParameters;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.motion.MotionModel;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * The epochs as they are compared: with their covariances scaled and known offsets taken off. An epoch that is set
 * aside keeps its place, and loses its coordinates.
 */
public final class Series {
    final List<Epoch> epochs;
    public final DisplacementSettings settings;
    public final Replacements replacements;
    public final PointTest pointTest;
    public final MotionModel model = new MotionModel();

    /** The points that are compared, in their natural order. */
    public final Map<String, Monitoring> points;

    Series(
            List<Epoch> epochs,
            DisplacementSettings settings,
            Replacements replacements,
            VarianceFactor plane,
            VarianceFactor height) {
        this.epochs = List.copyOf(epochs);
        this.settings = settings;
        this.replacements = replacements;
        pointTest = new PointTest(plane, height, settings.confidence());
        points = settings.comparedIn(epochs);
    }

    public int size() {
        return epochs.size();
    }

    IntStream indices() {
        return IntStream.range(0, size());
    }

    public String label(int epoch) {
        return epochs.get(epoch).label();
    }

    public boolean isDated() {
        return epochs.stream().allMatch(epoch -> Double.isFinite(epoch.years()));
    }

    VarianceFactor test(Part part) {
        return pointTest.test(part);
    }

    /** The share of jobs that may have a false alarm. */
    public double level() {
        return 1 - settings.confidence();
    }

    /** The parts whose stable points are chosen each by itself. */
    List<Part> parts() {
        List<Part> present = Part.SEPARATE.stream()
                .filter(part -> !pointsSeenTwice(part).isEmpty())
                .toList();
        return present.size() == 2 && epochs.stream().anyMatch(Epoch::spatial) ? List.of(Part.SPATIAL) : present;
    }

    private List<String> pointsSeenTwice(Part part) {
        Map<String, Integer> seen = new HashMap<>();
        for (Epoch epoch : epochs) {
            PointField field = epoch.cofactors();
            IntStream.range(0, field.size())
                    .filter(point -> part.isIn(field, point))
                    .forEach(point -> seen.merge(field.ids().get(point), 1, Integer::sum));
        }
        return points.keySet().stream()
                .filter(id -> seen.getOrDefault(id, 0) > 1)
                .toList();
    }

    /** The points that were named as stable, or else the reference points, or else all. */
    public List<String> candidates(Part part) {
        List<String> all = pointsSeenTwice(part);
        return Stream.<Predicate<String>>of(settings.stable()::contains, id -> points.get(id) == Monitoring.REFERENCE)
                .map(chosen -> all.stream().filter(chosen).toList())
                .filter(ids -> !ids.isEmpty())
                .findFirst()
                .orElse(all);
    }

    /** Whether any epoch leaves a part free to move, so that it needs stable points. */
    boolean needsDatum(Part part) {
        return epochs.stream().flatMap(epoch -> epoch.motions().stream()).anyMatch(part::feels);
    }

    /** Whether the epochs are fitted together, but keep their own scales. */
    boolean holdsScale() {
        Predicate<Epoch> hasScale = epoch -> epoch.has(Part.PLANE) && !epoch.hasFreeScale();
        return needsDatum(Part.PLANE) && epochs.stream().filter(hasScale).count() > 1;
    }

    Series with(List<Epoch> others) {
        return new Series(others, settings, replacements, test(Part.PLANE), test(Part.HEIGHT));
    }

    /** The same series under the rigorous search, with the scale free. */
    Series freeingScale() {
        List<Epoch> freed = epochs.stream()
                .map(epoch -> epoch.freeing(DatumParameters.SIMILARITY))
                .toList();
        return new Series(freed, settings.rigorous(), replacements, test(Part.PLANE), test(Part.HEIGHT));
    }

    /** Returns the series with the variances of one part multiplied by an estimated factor. */
    public Series scaled(Part part, VarianceFactor factor) {
        double plane = part.has(Axis.EAST) ? factor.value() : 1;
        double height = part.has(Axis.HEIGHT) ? factor.value() : 1;
        List<Epoch> scaled = epochs.stream()
                .map(epoch -> epoch.with(epoch.cofactors().scaled(plane, height)))
                .toList();
        Function<Part, VarianceFactor> testOf =
                each -> part.has(each.axis()) ? new VarianceFactor(1, factor.degreesOfFreedom()) : test(each);
        return new Series(scaled, settings, replacements, testOf.apply(Part.PLANE), testOf.apply(Part.HEIGHT));
    }
}
