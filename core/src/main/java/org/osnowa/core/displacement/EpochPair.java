package org.osnowa.core.displacement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.datum.STransformation;
import org.osnowa.core.displacement.DisplacementCodes.ResidualsTooSmall;
import org.osnowa.core.displacement.DisplacementCodes.VariancesDiffer;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Position;

/** Czaja's analysis of two epochs: apparent displacements, the stable group, and the displacements relative to it. */
final class EpochPair {
    final StableDatum datum;

    private final Epoch first;
    private final Epoch second;
    private final double confidence;
    private final List<StableGroup> groups = new ArrayList<>();
    private final ApparentDisplacements aligned;
    private final PointTest test;

    EpochPair(Epoch first, Epoch second, DisplacementSettings settings, Consumer<Finding> findings) {
        this.first = first;
        this.second = second;
        confidence = settings.confidence();
        ApparentDisplacements unscaled = ApparentDisplacements.between(first, second, settings);
        List<Part> present = Stream.of(Part.PLANE, Part.HEIGHT)
                .filter(part -> unscaled.points(part).length > 0)
                .toList();
        boolean spatial = present.size() == 2 && (first.spatial() || second.spatial());
        VariancePool plane = pool(Part.PLANE);
        VariancePool height = pool(Part.HEIGHT);
        for (Part part : spatial ? List.of(Part.SPATIAL) : present) {
            checkVariances(part, part == Part.HEIGHT ? height : plane, findings);
        }
        test = new PointTest(plane.test(), height.test(), spatial, confidence);

        ApparentDisplacements apparent = unscaled.scaled(plane, height);
        for (Part part : spatial && !settings.method().isCzaja() ? List.of(Part.SPATIAL) : present) {
            groups.add(new StablePoints(apparent, part, test.test(part), settings, findings).choose());
        }
        datum = StableDatum.of(apparent.motions(), groups);
        aligned = apparent.alignedOn(datum.carriersIn(apparent.before()));
    }

    private VariancePool pool(Part part) {
        return VariancePool.of(List.of(first, second), part, confidence);
    }

    private void checkVariances(Part part, VariancePool pool, Consumer<Finding> findings) {
        if (!pool.agree()) {
            findings.accept(Finding.of(new VariancesDiffer(
                    part,
                    first.label(),
                    Math.sqrt(first.variance(part).value()),
                    Math.sqrt(second.variance(part).value()))));
        }
        if (Stream.of(first, second)
                .filter(epoch -> epoch.cautious().isEmpty())
                .map(epoch -> epoch.variance(part))
                .anyMatch(own -> own.isEstimated() && !own.isMeasured())) {
            findings.accept(Finding.of(new ResidualsTooSmall(part)));
        }
    }

    /**
     * The result.
     *
     * @param reported which coordinates of which points are wanted from this pair
     * @param withStrain whether to triangulate
     */
    Comparison compare(BiPredicate<String, Part> reported, boolean withStrain) {
        PointField before = aligned.before();
        var change = new STransformation(aligned.basis(), before.coordinates().length, datum.carriersIn(before));
        Covariance covariance =
                change.apply(before.covariance().plus(aligned.after().covariance()));
        double[] differences = aligned.differences();
        Map<String, Integer> inFirst = first.cofactors().index();
        List<Displacement> displacements = new ArrayList<>();
        for (int point = 0; point < before.size(); point++) {
            String id = before.ids().get(point);
            double[] own = new double[3];
            for (Axis axis : Axis.ALL) {
                own[axis.ordinal()] = before.has(axis.of(point)) && reported.test(id, Part.of(axis))
                        ? differences[axis.of(point)]
                        : Double.NaN;
            }
            Position moved = Position.of(own, 0);
            if (moved.hasPlane() || moved.hasHeight()) {
                DMatrixRMaj block = covariance.block(point);
                DMatrixRMaj share = change.ownShare(point);
                displacements.add(new Displacement(
                        id,
                        aligned.monitoring().get(point),
                        first.cofactors().position(requireNonNull(inFirst.get(id))),
                        moved,
                        block,
                        test.of(moved, block),
                        moved.hasPlane() && datum.plane().contains(id),
                        moved.hasHeight() && datum.height().contains(id),
                        test.detectable(moved, block, share, Part.PLANE),
                        test.detectable(moved, block, share, Part.HEIGHT)));
            }
        }
        return new Comparison(
                first.label(),
                second.label(),
                List.copyOf(groups),
                displacements,
                withStrain ? Strain.of(aligned, covariance, test.test(Part.PLANE), confidence) : List.of(),
                test.test(Part.PLANE).confidenceFactor(2, confidence),
                test.test(Part.HEIGHT).confidenceFactor(1, confidence));
    }
}
