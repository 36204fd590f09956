package org.osnowa.core.congruence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.core.datum.Alignment;
import org.osnowa.core.datum.DatumBasis;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.datum.STransformation;
import org.osnowa.core.network.Axis;

/**
 * The datum that some stable points define.
 *
 * @param plane the ids of the points whose east and north carry it
 * @param height the same for heights
 */
public record StableDatum(Set<Motion> motions, Set<String> plane, Set<String> height) {
    public static final StableDatum NONE = new StableDatum(Set.of(), Set.of(), Set.of());

    static StableDatum of(Set<Motion> motions, List<StableGroup> groups) {
        Function<Axis, Set<String>> ids = axis -> groups.stream()
                .filter(group -> group.part().has(axis))
                .flatMap(group -> group.ids().stream())
                .collect(Collectors.toSet());
        return new StableDatum(motions, ids.apply(Axis.EAST), ids.apply(Axis.HEIGHT));
    }

    public boolean holds(String id, Axis axis) {
        return (axis == Axis.HEIGHT ? height : plane).contains(id);
    }

    /** This datum, with the plane or the heights of another where that has them. */
    public StableDatum and(StableDatum other) {
        return new StableDatum(
                Stream.concat(motions.stream(), other.motions.stream()).collect(Collectors.toSet()),
                other.plane.isEmpty() ? plane : other.plane,
                other.height.isEmpty() ? height : other.height);
    }

    IntPredicate carriersIn(PointField field) {
        var carriers = new BitSet();
        for (int i = 0; i < field.coordinates().length; i++) {
            carriers.set(i, field.has(i) && holds(field.ids().get(i / 3), Axis.at(i)));
        }
        return carriers::get;
    }

    /** A field laid over another on the stable points, with its covariance relative to them. */
    public PointField place(PointField field, PointField onto) {
        Map<String, Integer> index = onto.index();
        double[] target = new double[field.coordinates().length];
        Arrays.setAll(target, i -> {
            Integer point = index.get(field.ids().get(i / 3));
            return point == null ? Double.NaN : onto.coordinates()[Axis.at(i).of(point)];
        });
        IntPredicate carriers = carriersIn(field).and(i -> !Double.isNaN(target[i]));
        PointField aligned = Alignment.of(field, target, motions, carriers);
        var change = new STransformation(DatumBasis.of(motions, aligned.coordinates()), target.length, carriers);
        return aligned.with(change.apply(aligned.covariance()));
    }
}
