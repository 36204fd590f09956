package org.osnowa.core.congruence;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.osnowa.core.datum.Alignment;
import org.osnowa.core.datum.DatumBasis;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;

/**
 * Two epochs reduced to the coordinates that both have, with matching indices and scaled covariances. Their
 * difference still contains the arbitrary datum of each.
 *
 * @param motions the datum motions that either epoch leaves free
 */
public record ApparentDisplacements(
        PointField before, PointField after, Set<Motion> motions, List<Monitoring> monitoring) {

    public static ApparentDisplacements between(Epoch first, Epoch second, DisplacementSettings settings) {
        Map<String, Monitoring> points = settings.comparedIn(List.of(first, second));
        points.keySet().retainAll(first.cofactors().index().keySet());
        points.keySet().retainAll(second.cofactors().index().keySet());
        List<String> ids = List.copyOf(points.keySet());
        PointField inSecond = second.cofactors().arranged(ids, i -> true);
        PointField before = first.cofactors().arranged(ids, inSecond::has);
        Set<Motion> motions = EnumSet.noneOf(Motion.class);
        motions.addAll(first.motions());
        motions.addAll(second.motions());
        return of(before, second.cofactors().arranged(ids, before::has), motions, List.copyOf(points.values()));
    }

    /** Keeps only the motions that move a coordinate which the points have. */
    private static ApparentDisplacements of(
            PointField before, PointField after, Set<Motion> motions, List<Monitoring> monitoring) {
        Set<Motion> active = EnumSet.noneOf(Motion.class);
        motions.stream()
                .filter(motion -> Part.SEPARATE.stream().anyMatch(part -> part.feels(motion) && part.isIn(before)))
                .forEach(active::add);
        return new ApparentDisplacements(before, after, active, monitoring);
    }

    public String id(int point) {
        return before.ids().get(point);
    }

    /** The points that have any coordinate of a part. */
    public int[] points(Part part) {
        return IntStream.range(0, before.size())
                .filter(point -> part.isIn(before, point))
                .toArray();
    }

    /** Takes the offsets of some points off the second epoch. */
    ApparentDisplacements less(PointField offsets) {
        PointField arranged = offsets.arranged(after.ids(), after::has);
        PointField shifted = after.shifted(i -> arranged.has(i) ? -arranged.coordinates()[i] : 0);
        return new ApparentDisplacements(
                before, shifted.with(after.covariance().plus(arranged.covariance())), motions, monitoring);
    }

    /** Keeps only some points, and of those only the coordinates of one part. */
    ApparentDisplacements select(int[] points, Part part) {
        IntPredicate kept = i -> part.has(Axis.at(i));
        List<Monitoring> marked =
                Arrays.stream(points).mapToObj(monitoring::get).toList();
        return of(before.select(points, kept), after.select(points, kept), motions, marked);
    }

    /** The second epoch laid over the first on the chosen coordinates. */
    ApparentDisplacements alignedOn(IntPredicate chosen) {
        return new ApparentDisplacements(
                before, Alignment.of(after, before.coordinates(), motions, chosen), motions, monitoring);
    }

    /** The later coordinates minus the earlier ones; zero where a coordinate is lacking. */
    double[] differences() {
        double[] differences = new double[before.coordinates().length];
        Arrays.setAll(differences, i -> before.has(i) ? after.coordinates()[i] - before.coordinates()[i] : 0);
        return differences;
    }

    /**
     * The coordinates half way between the epochs. Linear motions about these are exact even for a finite rotation
     * (Cayley).
     */
    double[] midpoints() {
        double[] midpoints = new double[before.coordinates().length];
        Arrays.setAll(midpoints, i -> (before.coordinates()[i] + after.coordinates()[i]) / 2);
        return midpoints;
    }

    DatumBasis basis() {
        return DatumBasis.of(motions, midpoints());
    }
}
