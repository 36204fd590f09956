package org.osnowa.core.motion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.motion.PointMotion.Offset;

/**
 * How a point moved: its history cut into stretches of rest and of steady movement. The likeliest shape makes the
 * first cut, and each side is cut again while it shows more.
 */
record Stretches(List<Stretch> stretches) implements PointMotion.Course {
    /** The level of the tests within a history that is known to show movement. */
    private static final double LEVEL = 0.01;

    /** A jump in the last samples gives a large rate, and perhaps an alarm, so it is tested at this stricter level. */
    private static final double JUMP_LEVEL = 1e-4;

    private static final int MOST_CUTS = 12;
    private static final int SAMPLES_BESIDE_A_REPLACEMENT = 5;

    /** The prior probability of each shape. Coming to rest after movement needs the best evidence. */
    private static final Map<Shape, Double> PRIORS =
            Map.of(Shape.TREND, 0.45, Shape.STEP, 0.35, Shape.ONSET, 0.15, Shape.HALT, 0.05);

    /** Consecutive samples. Two stretches share a sample where one runs into the other without a step. */
    record Stretch(History history, boolean moving) {
        int size() {
            return history.samples().size();
        }

        Sample first() {
            return history.samples().get(0);
        }

        Sample last() {
            return history.samples().get(size() - 1);
        }

        /** Empty if the point is at rest. */
        Optional<Change> trend() {
            return moving ? history.best(Shape.TREND) : Optional.empty();
        }

        double[] rate() {
            return trend().map(Change::size).orElse(new double[first().value().length]);
        }
    }

    static Stretches atRest(History history) {
        return new Stretches(List.of(new Stretch(history, false)));
    }

    /** The course of a point whose movement is significant. */
    static Stretches of(Excursions moved) {
        return new Stretches(
                moved.restless() ? List.of(new Stretch(moved.rest(), true)) : cut(moved.rest(), MOST_CUTS));
    }

    private static List<Stretch> cut(History history, int cuts) {
        Shape shape = Stream.of(Shape.TREND, Shape.STEP, Shape.ONSET, Shape.HALT)
                .max(Comparator.comparingDouble(
                        candidate -> history.evidenceFor(candidate) + Math.log(requireNonNull(PRIORS.get(candidate)))))
                .orElseThrow();
        if (shape == Shape.TREND || cuts == 0) {
            return List.of(new Stretch(history, true));
        }
        int turn = history.best(shape).orElseThrow().turn();
        History head = history.range(0, shape == Shape.STEP ? turn : turn + 1);
        History tail = history.range(turn, history.samples().size());
        return Stream.concat(
                        side(head, shape == Shape.HALT, cuts - 1).stream(),
                        side(tail, shape == Shape.ONSET, cuts - 1).stream())
                .toList();
    }

    private static List<Stretch> side(History history, boolean moving, int cuts) {
        Excursions cleaned = Excursions.of(history, LEVEL);
        boolean explained = moving ? cleaned.rest().chanceOfUnsteadyRate() > LEVEL : cleaned.chance() > LEVEL;
        List<Stretch> whole = List.of(new Stretch(cleaned.rest(), moving || cleaned.restless()));
        if (explained || cleaned.restless()) {
            return whole;
        }
        List<Stretch> parts = cut(cleaned.rest(), cuts);
        boolean jumps = parts.size() > 1 && parts.get(parts.size() - 1).size() < 3;
        return jumps && cleaned.rest().chanceOf(Shape.STEP) > JUMP_LEVEL ? whole : parts;
    }

    private Stretch latest() {
        return stretches.get(stretches.size() - 1);
    }

    /**
     * Whether the point may still be moving. After one or two plain steps it is at rest at once. After any other
     * movement it must stay still for longer than it paused before.
     */
    @Override
    public boolean goesOn() {
        int samples = stretches.stream().mapToInt(Stretch::size).sum();
        boolean plainSteps = stretches.size() <= 3 && stretches.stream().noneMatch(Stretch::moving);
        int quiet = latest().size();
        int pause = stretches.stream()
                .limit(stretches.size() - 1L)
                .skip(1)
                .filter(stretch -> !stretch.moving)
                .mapToInt(Stretch::size)
                .max()
                .orElse(0);
        return latest().moving || !(plainSteps || quiet >= Math.max(Math.max(3, 2 * pause), Math.min(12, samples / 4)));
    }

    @Override
    public int since() {
        Stretch start = stretches.get(stretches.get(0).moving || stretches.size() == 1 ? 0 : 1);
        return start.first().epoch();
    }

    @Override
    public boolean beganWithStep() {
        return !stretches.get(0).moving
                && stretches.get(1).first().epoch() > stretches.get(0).last().epoch();
    }

    @Override
    public Optional<double[]> rate() {
        if (latest().moving) {
            return Optional.of(latest().rate());
        }
        if (stretches.size() == 1 || !(goesOn() || latest().size() == 1)) {
            return Optional.empty();
        }
        List<Sample> since = new ArrayList<>(latest().history.samples());
        since.add(0, stretches.get(stretches.size() - 2).last());
        var track = new PointTrack(
                since.stream().distinct().toList(), latest().history.track().test());
        return new History(track).best(Shape.TREND).map(Change::size);
    }

    @Override
    public List<Offset> offsets() {
        List<Sample> all = stretches.stream()
                .flatMap(stretch -> stretch.history.samples().stream())
                .toList();
        List<Offset> offsets = new ArrayList<>();
        for (int k = 1; k < all.size(); k++) {
            if (all.get(k).mark() != all.get(k - 1).mark()) {
                double time = (all.get(k).time() + all.get(k - 1).time()) / 2;
                Offset before = beside(all.get(k - 1), time);
                Offset after = beside(all.get(k), time);
                double[] jump = after.value().clone();
                Arrays.setAll(jump, i -> jump[i] - before.value()[i]);
                offsets.add(new Offset(
                        after.mark(), jump, CommonOps_DDRM.add(before.covariance(), after.covariance(), null)));
            }
        }
        return offsets;
    }

    /** Where a sample's mark was at a time, from its nearest samples and the rate of their stretch. */
    private Offset beside(Sample sample, double time) {
        Stretch stretch = stretches.stream()
                .filter(each -> each.history.samples().contains(sample))
                .findFirst()
                .orElseThrow();
        List<Sample> near = stretch.history.samples().stream()
                .filter(other -> other.mark() == sample.mark())
                .sorted(Comparator.comparingDouble(other -> Math.abs(other.time() - time)))
                .limit(SAMPLES_BESIDE_A_REPLACEMENT)
                .toList();
        double[] rate = stretch.rate();
        double[] mean = new double[rate.length];
        Arrays.setAll(
                mean,
                i -> near.stream()
                        .mapToDouble(other -> other.value()[i] + rate[i] * (time - other.time()))
                        .average()
                        .orElseThrow());
        var covariance = new DMatrixRMaj(rate.length, rate.length);
        near.forEach(
                other -> CommonOps_DDRM.addEquals(covariance, 1.0 / (near.size() * near.size()), other.covariance()));
        double lever = time - near.stream().mapToDouble(Sample::time).average().orElseThrow();
        // Both marks are extrapolated with the same rate, so their errors a and b add up, and 2 (a² + b²) is at least
        // (a + b)².
        stretch.trend().ifPresent(fit -> CommonOps_DDRM.addEquals(covariance, 2 * lever * lever, fit.covariance()));
        return new Offset(sample.mark(), mean, covariance);
    }
}
