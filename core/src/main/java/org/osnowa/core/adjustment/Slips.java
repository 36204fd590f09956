package org.osnowa.core.adjustment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osnowa.core.adjustment.AdjustmentCodes.End;
import org.osnowa.core.adjustment.AdjustmentCodes.FitsOtherPoint;
import org.osnowa.core.adjustment.AdjustmentCodes.GrossErrors;
import org.osnowa.core.adjustment.AdjustmentCodes.Misfit;
import org.osnowa.core.adjustment.AdjustmentCodes.Slip;
import org.osnowa.core.adjustment.AdjustmentCodes.SlipKind;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Unit;

/** Recognises what went wrong with a single observation, from a solution that it did not bend. */
final class Slips {
    private static final int MOST_LISTED = 50;

    /** A corrected observation must fit to this many sigmas, or to this share of its misclosure. */
    private static final double FITS = 10;

    private static final double SHARE = 2e-4;

    private final Fit robust;
    private final Network network;
    private final BitSet gross;

    Slips(Fit robust) {
        this.robust = robust;
        network = robust.network();
        gross = robust.grossErrors();
    }

    /** The worst observations, with a likely cause where there is one. */
    GrossErrors list(boolean withCauses) {
        List<Integer> worst = IntStream.range(0, network.observations().size())
                .filter(i -> gross.isEmpty() || gross.get(i))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -robust.sigmasOff(i)))
                .toList();
        List<Misfit> misfits = worst.stream()
                .limit(MOST_LISTED)
                .map(i -> Verdicts.misfit(robust, i, withCauses && gross.get(i) ? cause(i).orElse(null) : null))
                .toList();
        return new GrossErrors(misfits, PointIds.of(commonPoint().stream().toList()));
    }

    private Optional<Statement> cause(int index) {
        Observation observation = network.observations().get(index);
        double reading = observation.value();
        Map<SlipKind, Double> corrections = new LinkedHashMap<>();
        if (observation.type().isAngular()) {
            boolean degrees = observation.source().unit() == Unit.DEG;
            corrections.put(
                    degrees ? SlipKind.GON_AS_DEGREES : SlipKind.DEGREES_AS_GON,
                    degrees ? reading * 0.9 : reading / 0.9);
            corrections.put(SlipKind.FACE_TWO, reading + Math.PI);
        }
        if (observation.type() == ObservationType.ANGLE) {
            corrections.put(SlipKind.ENDS_SWAPPED, -reading);
        } else if (observation.type() == ObservationType.ZENITH) {
            corrections.put(SlipKind.ELEVATION, Math.PI / 2 - reading);
        } else if (observation.type() == ObservationType.HEIGHT_DIFFERENCE) {
            corrections.put(SlipKind.SIGN, -reading);
        }
        double computed = reading - robust.equations().misclosures[index];
        return corrections.entrySet().stream()
                .filter(correction ->
                        Math.abs(observation.withValue(correction.getValue()).minus(computed)) < tolerance(index))
                .<Statement>map(correction -> new Slip(correction.getKey()))
                .findFirst()
                .or(() -> wrongId(index));
    }

    private double tolerance(int index) {
        return Math.max(FITS * robust.weights().sigmas[index], SHARE * Math.abs(robust.equations().misclosures[index]));
    }

    /** Looks for another point that every reading of the same sight fits. */
    private Optional<Statement> wrongId(int index) {
        Sight sight = network.observations().get(index).sight();
        int[] companions = gross.stream()
                .filter(i -> network.observations().get(i).sight().equals(sight))
                .toArray();

        for (int end : List.of(1, 2, 0)) {
            if (end >= network.ends(index).length
                    || network.observations().get(index).type().isCoordinate()) {
                continue;
            }
            Optional<Integer> other = IntStream.range(0, network.points().size())
                    .filter(point -> Arrays.stream(companions)
                            .allMatch(i -> Math.abs(misclosureWith(i, end, point)) < tolerance(i)))
                    .boxed()
                    .min(Comparator.comparingDouble(point -> Math.abs(misclosureWith(index, end, point))));
            if (other.isPresent()) {
                return Optional.of(new FitsOtherPoint(End.values()[end], network.id(other.get())));
            }
        }
        return Optional.empty();
    }

    private double misclosureWith(int index, int end, int point) {
        int[] ends = {network.station(index), network.target(index), network.backsight(index)};
        if (Arrays.stream(ends).anyMatch(used -> used == point)) {
            return Double.NaN;
        }
        ends[end] = point;
        Observation observation = network.observations().get(index);
        double computed = network.reductions()
                .predict(observation, robust.state(), ends[0], ends[1], ends[2], new double[Network.GRADIENT_LENGTH]);
        int set = network.directionSet(index);
        return observation.minus(
                computed - (set < 0 ? 0 : robust.state()[robust.model().unknowns().coordinates + set]));
    }

    /** Gross errors on several sights to one control point are more likely the point's than theirs. */
    private Optional<String> commonPoint() {
        if (gross.stream()
                        .mapToObj(i -> network.observations().get(i).sight())
                        .distinct()
                        .count()
                < 2) {
            return Optional.empty();
        }
        return Arrays.stream(network.ends(gross.nextSetBit(0)))
                .filter(point -> network.isControl(Axis.EAST.of(point)) || network.isControl(Axis.HEIGHT.of(point)))
                .filter(point -> gross.stream()
                        .allMatch(i -> Arrays.stream(network.ends(i)).anyMatch(end -> end == point)))
                .mapToObj(network::id)
                .findFirst();
    }
}
