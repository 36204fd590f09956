package org.osnowa.core.congruence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.datum.STransformation;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;

/** Czaja's analysis of two epochs: apparent displacements, the stable group, and the displacements relative to it. */
public final class EpochPair {
    public final StableDatum datum;
    public final Epoch second;

    private final Epoch first;

    private final List<StableGroup> groups = new ArrayList<>();
    private final ApparentDisplacements aligned;
    private final PointTest test;
    private final boolean spatial;

    /** @param eligible the points that may carry the datum */
    public EpochPair(
            DisplacementSettings settings,
            PointTest test,
            Epoch first,
            Epoch second,
            Predicate<String> eligible,
            Function<StableGroupChoice, StableGroup> choice,
            Findings findings) {
        this.first = first;
        this.second = second;
        this.test = test;

        ApparentDisplacements apparent = ApparentDisplacements.between(first, second, settings);
        List<Part> present = Part.SEPARATE.stream()
                .filter(part -> apparent.points(part).length > 0)
                .toList();
        spatial = present.size() == 2 && (first.spatial() || second.spatial());

        for (Part part : spatial && !settings.method().isCzaja() ? List.of(Part.SPATIAL) : present) {
            if (apparent.motions().stream().anyMatch(part::feels)) {
                groups.add(choice.apply(
                        new StableGroupChoice(apparent, part, test.test(part), settings, eligible, findings)));
            }
        }
        datum = StableDatum.of(apparent.motions(), groups);
        aligned = apparent.alignedOn(datum.carriersIn(apparent.before()));
    }

    /**
     * The result.
     *
     * @param reported which coordinates of which points are wanted from this pair
     * @param withStrain whether to triangulate
     * @param offsets of the marks that were replaced between the epochs
     */
    public Comparison compare(BiPredicate<String, Part> reported, boolean withStrain, Optional<PointField> offsets) {
        ApparentDisplacements bridged = offsets.map(aligned::less).orElse(aligned);
        PointField before = bridged.before();
        var change = new STransformation(bridged.basis(), before.coordinates().length, datum.carriersIn(before));
        Covariance covariance =
                change.apply(before.covariance().plus(bridged.after().covariance()));
        double[] differences = bridged.differences();
        Map<String, Integer> inFirst = first.cofactors().index();
        List<Displacement> displacements = new ArrayList<>();
        for (int point = 0; point < before.size(); point++) {
            String id = before.ids().get(point);
            double[] components = new double[3];
            for (Axis axis : Axis.ALL) {
                components[axis.ordinal()] = before.has(axis.of(point)) && reported.test(id, Part.of(axis))
                        ? differences[axis.of(point)]
                        : Double.NaN;
            }
            Position moved = Position.of(components, 0);
            if (moved.hasPlane() || moved.hasHeight()) {
                DMatrixRMaj block = covariance.block(point);
                DMatrixRMaj share = change.diagonalBlock(point);
                displacements.add(new Displacement(
                        id,
                        bridged.monitoring().get(point),
                        first.cofactors().position(requireNonNull(inFirst.get(id))),
                        moved,
                        block,
                        test.of(moved, block, spatial),
                        moved.hasPlane() && datum.plane().contains(id),
                        moved.hasHeight() && datum.height().contains(id),
                        test.detectable(moved, block, share, Part.PLANE, spatial),
                        test.detectable(moved, block, share, Part.HEIGHT, spatial)));
            }
        }
        List<Strain> strains = withStrain ? Strain.of(bridged, covariance, test) : List.of();
        double inPlane = test.confidenceFactor(Part.PLANE);
        double inHeight = test.confidenceFactor(Part.HEIGHT);
        return new Comparison(first.label(), second.label(), groups, displacements, strains, inPlane, inHeight);
    }
}
