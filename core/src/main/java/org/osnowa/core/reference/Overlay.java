package org.osnowa.core.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.datum.Alignment;
import org.osnowa.core.datum.DatumBasis;
import org.osnowa.core.datum.ListedCovariance;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.datum.STransformation;
import org.osnowa.core.network.Axis;

/** Fits the plane or the heights of all epochs onto their common mean, by Gower's generalised Procrustes analysis. */
final class Overlay {
    /** Where points are missing in some epochs, each round at least halves the error that this leaves in the means. */
    private static final int ROUNDS = 4;

    private final Tracks tracks;
    private final Part part;
    private final List<BitSet> carrying = new ArrayList<>();
    private final int length;
    private final int anchor;

    /** The mean position of each mark: the coordinates of all first marks, then of all second ones, and so on. */
    private double[] means;

    Overlay(Tracks tracks, Part part, Tracks.Carriers chosen) {
        this.tracks = tracks;
        this.part = part;
        length = 3 * tracks.ids().size();
        means = new double[length * tracks.series().replacements.mostMarks()];
        Arrays.fill(means, Double.NaN);
        int[] uses = new int[means.length];
        for (int epoch = 0; epoch < tracks.fields().size(); epoch++) {
            var inEpoch = new BitSet();
            for (int i = 0; i < length; i++) {
                if (part.has(Axis.at(i)) && tracks.fields().get(epoch).has(i) && chosen.carry(epoch, i)) {
                    inEpoch.set(i);
                    uses[slot(epoch, i)]++;
                }
            }
            carrying.add(inEpoch);
        }
        // A mark that is seen once ties nothing together.
        epochs().forEach(epoch -> Arrays.stream(carrying.get(epoch).stream().toArray())
                .filter(i -> uses[slot(epoch, i)] < 2)
                .forEach(carrying.get(epoch)::clear));
        ToLongFunction<Integer> axes =
                epoch -> carrying.get(epoch).stream().map(i -> i % 3).distinct().count();
        anchor = epochs().boxed()
                .min(Comparator.comparingLong(axes)
                        .reversed()
                        .thenComparingInt(epoch -> freeMotions(epoch).size())
                        .thenComparingInt(epoch -> -carrying.get(epoch).cardinality()))
                .orElseThrow();
    }

    private IntStream epochs() {
        return tracks.series().indices();
    }

    private int slot(int epoch, int coordinate) {
        return length * tracks.mark(coordinate / 3, epoch) + coordinate;
    }

    private Set<Motion> freeMotions(int epoch) {
        return felt(epoch, tracks.series().epochs.get(epoch).motions().stream());
    }

    private Set<Motion> motions(int epoch) {
        return felt(epoch, Stream.concat(freeMotions(epoch).stream(), freeMotions(anchor).stream()));
    }

    private Set<Motion> felt(int epoch, Stream<Motion> motions) {
        List<Part> present = part.separately().stream()
                .filter(each -> tracks.has(epoch, each))
                .toList();
        return motions.filter(motion -> present.stream().anyMatch(each -> each.feels(motion)))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Motion.class)));
    }

    List<PointField> placed() {
        SortedMap<Integer, PointField> placed = tieTogether();
        if (placed.keySet().stream().anyMatch(epoch -> !carrying.get(epoch).equals(carrying.get(anchor)))
                || means.length > length) {
            for (int round = 0; round < ROUNDS && !placed.isEmpty(); round++) {
                average(placed);
                placed.replaceAll((epoch, field) -> aligned(epoch));
            }
        }
        return epochs().mapToObj(epoch -> placed.containsKey(epoch)
                        ? inDatum(epoch, requireNonNull(placed.get(epoch)))
                        : tracks.fields().get(epoch).keeping(i -> !part.has(Axis.at(i))))
                .toList();
    }

    /**
     * Places the epochs from the anchor outwards. Each epoch that is placed gives the first position of its new marks.
     */
    private SortedMap<Integer, PointField> tieTogether() {
        SortedMap<Integer, PointField> placed = new TreeMap<>();
        addNewMarks(anchor, tracks.fields().get(anchor));
        List<Integer> outwards = epochs().filter(epoch -> tracks.has(epoch, part))
                .boxed()
                .sorted(Comparator.comparingInt(epoch -> Math.abs(epoch - anchor)))
                .toList();
        for (int before = -1; placed.size() > before; ) {
            before = placed.size();
            for (int epoch : outwards) {
                if (!placed.containsKey(epoch) && isTied(epoch)) {
                    PointField field = aligned(epoch);
                    placed.put(epoch, field);
                    addNewMarks(epoch, field);
                }
            }
        }
        return placed;
    }

    private IntPredicate carriers(int epoch) {
        return i -> carrying.get(epoch).get(i) && !Double.isNaN(means[slot(epoch, i)]);
    }

    private boolean isTied(int epoch) {
        Set<Motion> motions = motions(epoch);
        return DatumBasis.of(motions, tracks.fields().get(epoch).coordinates()).rankOn(carriers(epoch))
                == motions.size();
    }

    private void addNewMarks(int epoch, PointField field) {
        carrying.get(epoch).stream()
                .filter(i -> Double.isNaN(means[slot(epoch, i)]))
                .forEach(i -> means[slot(epoch, i)] = field.coordinates()[i]);
    }

    private PointField aligned(int epoch) {
        double[] target = new double[length];
        Arrays.setAll(target, i -> means[slot(epoch, i)]);
        return Alignment.of(tracks.fields().get(epoch), target, motions(epoch), carriers(epoch));
    }

    /** Moves each mark to the mean of its positions, and then all of them into the first epoch's grid. */
    private void average(SortedMap<Integer, PointField> placed) {
        int[] counts = new int[means.length];
        placed.forEach((epoch, field) -> carrying.get(epoch).stream().forEach(i -> {
            int slot = slot(epoch, i);
            means[slot] += (field.coordinates()[i] - means[slot]) / ++counts[slot];
        }));
        int first = placed.firstKey();
        double[] target = new double[means.length];
        var chosen = new BitSet();
        carrying.get(first).stream().forEach(i -> {
            target[slot(first, i)] = tracks.fields().get(first).coordinates()[i];
            chosen.set(slot(first, i));
        });
        var marks = new PointField(List.of(), means, new ListedCovariance());
        means = Alignment.of(marks, target, motions(first), chosen::get).coordinates();
    }

    private PointField inDatum(int epoch, PointField field) {
        DatumBasis basis = DatumBasis.of(motions(epoch), field.coordinates());
        return field.with(new STransformation(basis, length, carriers(epoch)).apply(field.covariance()));
    }
}
