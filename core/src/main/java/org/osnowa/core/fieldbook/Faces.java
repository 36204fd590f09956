package org.osnowa.core.fieldbook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.osnowa.core.fieldbook.FieldBookCodes.FaceError;
import org.osnowa.core.fieldbook.FieldBookCodes.FaceTwoReduced;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Difference;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Unit;
import org.osnowa.core.statistics.Samples;

/** Brings face-two readings to face one, and takes off the instrument's errors that the two faces reveal. */
final class Faces {
    /** Two directions to one target are opposite faces if they are half a turn apart to within this. */
    private static final double HALF_TURN_TOLERANCE = Unit.GON.size();

    private static final int FEWEST_PAIRS = 3;

    private Faces() {}

    static boolean isFaceTwoZenith(Observation reading) {
        return reading.type() == ObservationType.ZENITH && reading.value() > Math.PI;
    }

    /** Whether the reduction to face one has reversed the sign of a reading's error. */
    static boolean isMirrored(Observation reduced) {
        return reduced.type() == ObservationType.ZENITH && reduced.face() == Face.TWO;
    }

    /**
     * Marks each zenith angle with its face, and brings it to face one. The direction that was read with a zenith angle
     * in face two is marked as probably in face two.
     */
    static void markFromZeniths(List<Observation> readings) {
        var directions = FieldBook.group(readings, ObservationType.DIRECTION, FieldBook::pointing);
        FieldBook.group(readings, ObservationType.ZENITH, FieldBook::pointing).forEach((pointing, zeniths) -> {
            List<Integer> partners = directions.getOrDefault(pointing, List.of());
            for (int k = 0; k < zeniths.size(); k++) {
                Observation zenith = readings.get(zeniths.get(k));
                boolean two = isFaceTwoZenith(zenith);
                double value = two ? Angles.TURN - zenith.value() : zenith.value();
                readings.set(zeniths.get(k), zenith.withValue(value).withFace(two ? Face.TWO : Face.ONE));
                if (two
                        && (k == 0 || partners.size() == zeniths.size())
                        && k < partners.size()
                        && readings.get(partners.get(k)).face() == Face.UNSTATED) {
                    readings.set(partners.get(k), readings.get(partners.get(k)).withFace(Face.EITHER));
                }
            }
        });
    }

    static void reduce(List<Observation> readings, Findings findings) {
        Collection<List<Integer>> pointings = FieldBook.group(readings, ObservationType.DIRECTION, FieldBook::pointing)
                .values();
        Collection<List<Integer>> zeniths = FieldBook.group(readings, ObservationType.ZENITH, sight -> sight)
                .values();
        BitSet faceTwo = new BitSet();
        pointings.forEach(pointing -> findFaceTwo(readings, pointing, faceTwo));
        for (List<Integer> set : FieldBook.group(readings, ObservationType.DIRECTION, FieldBook::setup)
                .values()) {
            boolean bothFaces = set.stream().anyMatch(faceTwo::get);
            for (int index : set) {
                Observation reading = readings.get(index);
                if (reading.face() == Face.UNSTATED || reading.face() == Face.EITHER) {
                    reading = reading.withFace(bothFaces ? Face.EITHER : Face.UNSTATED);
                }
                double value = faceTwo.get(index) ? Angles.positive(reading.value() - Math.PI) : reading.value();
                readings.set(index, reading.withValue(value));
            }
        }
        zeniths.forEach(group ->
                group.forEach(index -> faceTwo.set(index, readings.get(index).face() == Face.TWO)));
        if (!faceTwo.isEmpty()) {
            findings.say(new FaceTwoReduced(faceTwo.cardinality()));
            removeFaceError(readings, pointings, faceTwo, false, findings);
            removeFaceError(readings, zeniths, faceTwo, true, findings);
        }
    }

    /** The first reading is in face one unless it is marked; the others follow from their difference to it. */
    private static void findFaceTwo(List<Observation> readings, List<Integer> pointing, BitSet faceTwo) {
        Observation first = readings.get(pointing.get(0));
        boolean firstIsTwo = first.face() == Face.TWO || first.face() == Face.EITHER;
        for (int index : pointing) {
            Observation reading = readings.get(index);
            boolean opposite = Math.abs(Angles.wrap(reading.value() - first.value() - Math.PI)) < HALF_TURN_TOLERANCE;
            faceTwo.set(index, reading.face() == Face.TWO || (reading.face() != Face.ONE && firstIsTwo != opposite));
        }
    }

    /**
     * Removes the collimation or the index error. It would cancel in the coordinates, but it would enlarge the
     * residuals and hide real blunders.
     */
    private static void removeFaceError(
            List<Observation> readings,
            Collection<List<Integer>> pointings,
            BitSet faceTwo,
            boolean vertical,
            Findings findings) {
        double[] halves = pointings.stream()
                .mapToDouble(pointing -> Angles.wrap(median(readings, pointing, index -> !faceTwo.get(index))
                                - median(readings, pointing, faceTwo::get))
                        / 2)
                .filter(Double::isFinite)
                .toArray();
        double error = Samples.median(halves);
        double[] deviations =
                Arrays.stream(halves).map(half -> Math.abs(half - error)).toArray();
        double spread = Samples.MEDIAN_TO_SIGMA * Samples.median(deviations);
        if (halves.length < FEWEST_PAIRS || Math.abs(error) <= Math.max(1e-9, 4 * spread / Math.sqrt(halves.length))) {
            return;
        }
        Unit unit = Unit.GON;
        for (List<Integer> pointing : pointings) {
            for (int index : pointing) {
                Observation reading = readings.get(index);
                readings.set(index, reading.withValue(reading.value() + (faceTwo.get(index) ? error : -error)));
                unit = reading.source().unit();
            }
        }
        findings.say(new FaceError(vertical, new Difference(error, unit)));
    }

    private static double median(List<Observation> readings, List<Integer> pointing, Predicate<Integer> chosen) {
        return Angles.median(pointing.stream()
                .filter(chosen)
                .mapToDouble(index -> readings.get(index).value())
                .toArray());
    }
}
