package org.osnowa.core.approximation;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A similarity transformation of a local frame.
 *
 * @param factor turns and scales about {@code from}, which lands on {@code to}
 */
record Placement(boolean mirrored, Spot from, Spot factor, Spot to) {
    private static final int MOST_PAIRED = 12;

    Spot apply(Spot spot) {
        Spot offset = spot.minus(from);
        return to.plus((mirrored ? offset.mirrored() : offset).times(factor));
    }

    Map<Integer, Spot> apply(Frame frame) {
        Map<Integer, Spot> moved = new LinkedHashMap<>();
        frame.spots.forEach((point, spot) -> moved.put(point, apply(spot)));
        return moved;
    }

    /** Fits on the pair of common points that suits the others best, so that a wrong point is passed over. */
    static Optional<Placement> fit(Frame frame, Map<Integer, Spot> target, boolean mirrored) {
        List<Integer> common = frame.commonWith(target);
        int stride = Math.max(1, common.size() / MOST_PAIRED);
        List<Integer> sample = IntStream.range(0, common.size())
                .filter(i -> i % stride == 0)
                .mapToObj(common::get)
                .toList();
        Placement best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sample.size(); i++) {
            for (int j = 0; j < i; j++) {
                Spot from = frame.spot(sample.get(i));
                Spot to = requireNonNull(target.get(sample.get(i)));
                Spot local = frame.spot(sample.get(j)).minus(from);
                Spot wanted = requireNonNull(target.get(sample.get(j))).minus(to);
                if (local.length() < 1e-6 || wanted.length() < 1e-6) {
                    continue;
                }
                Spot factor = wanted.times(mirrored ? local : local.mirrored()).times(1 / local.dot(local));
                if (frame.kind != Frame.Kind.UNSCALED && Math.abs(factor.length() - 1) > 0.01) {
                    factor = factor.times(1 / factor.length());
                }
                var placement = new Placement(mirrored, from, factor, to);
                double cost = placement.misfits(frame, target, sample).sum();
                if (cost < least) {
                    least = cost;
                    best = placement;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** How far each of some common points lands from its target, on a logarithmic scale. */
    DoubleStream misfits(Frame frame, Map<Integer, Spot> target, List<Integer> points) {
        return points.stream()
                .mapToDouble(point -> Math.log1p(apply(frame.spot(point)).distance(requireNonNull(target.get(point)))));
    }
}
