package org.osnowa.core.series;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.Displacement;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.motion.PointMotion.Course;
import org.osnowa.core.motion.Sample;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Position;
import org.osnowa.core.reference.Pairs;
import org.osnowa.core.reference.SeriesFrame;
import org.osnowa.core.statistics.Matrices;

/** Joins each point's status to its figures, which are those of the comparisons. */
final class Movements {
    /**
     * How far a point has moved from its first epoch to another, in plane or in height. It is direct if one comparison
     * spans both.
     */
    private record Reached(double[] change, Displacement row, boolean direct) {}

    private final SeriesFrame frame;
    private final Statuses statuses;
    private final OpenQuestions open;
    private final Map<Pairs.Key, SortedMap<Integer, Reached>> reached = new HashMap<>();

    private Movements(SeriesFrame frame, Statuses statuses, OpenQuestions open) {
        this.frame = frame;
        this.statuses = statuses;
        this.open = open;
    }

    static List<Movement> of(SeriesFrame frame, List<ComparedPair> pairs, Statuses statuses, OpenQuestions open) {
        var movements = new Movements(frame, statuses, open);
        pairs.forEach(compared -> movements.add(compared.pair(), compared.result()));
        List<String> ids = frame.tracks.ids();
        return IntStream.range(0, ids.size())
                .filter(point -> statuses.points.containsKey(ids.get(point)))
                .mapToObj(movements::movement)
                .toList();
    }

    private void add(Pairs.Pair pair, Comparison comparison) {
        for (Displacement row : comparison.displacements()) {
            for (Part part : Part.SEPARATE) {
                if (!Double.isNaN(row.change().get(part.axis()))) {
                    SortedMap<Integer, Reached> byEpoch =
                            reached.computeIfAbsent(new Pairs.Key(row.id(), part), key -> new TreeMap<>());
                    Reached base = byEpoch.computeIfAbsent(pair.base(), first -> new Reached(new double[3], row, true));
                    double[] change = base.change.clone();
                    for (int i : part.rows()) {
                        change[i] += row.change().get(Axis.at(i));
                    }
                    byEpoch.put(pair.current(), new Reached(change, row, pair.base() == byEpoch.firstKey()));
                }
            }
        }
    }

    private Movement movement(int point) {
        String id = frame.tracks.ids().get(point);
        Statuses.Judged judged = requireNonNull(statuses.points.get(id));
        double[] position = unknown();
        double[] total = unknown();
        double[] last = unknown();
        double[] rate = unknown();
        var covariance = new DMatrixRMaj(3, 3);
        SortedSet<Integer> epochs = new TreeSet<>();
        boolean stable = judged.status() != Status.UNKNOWN;
        for (Part part : judged.parts().keySet()) {
            List<Sample> samples = judged.motion(part).track().samples();
            samples.forEach(sample -> epochs.add(sample.epoch()));
            part.put(samples.get(0).value(), position);
            SortedMap<Integer, Reached> byEpoch = reached.get(new Pairs.Key(id, part));
            if (byEpoch == null) {
                continue;
            }
            epochs.addAll(byEpoch.keySet());
            Reached latest = requireNonNull(byEpoch.get(byEpoch.lastKey()));
            // The latest change is not measured from a slip, nor across a replacement of the mark.
            int previous = samples.stream()
                    .mapToInt(Sample::epoch)
                    .filter(epoch -> epoch < byEpoch.lastKey() && byEpoch.containsKey(epoch))
                    .max()
                    .orElse(byEpoch.firstKey());
            boolean sameMark = frame.tracks.mark(point, previous) == frame.tracks.mark(point, byEpoch.lastKey());
            Position first = requireNonNull(byEpoch.get(byEpoch.firstKey())).row.position();
            for (int i : part.rows()) {
                position[i] = first.get(Axis.at(i));
                total[i] = latest.change[i];
                last[i] = sameMark ? latest.change[i] - requireNonNull(byEpoch.get(previous)).change[i] : Double.NaN;
            }
            DMatrixRMaj ofEnds = CommonOps_DDRM.add(
                    samples.get(0).covariance(), samples.get(samples.size() - 1).covariance(), null);
            part.put(latest.direct ? Matrices.pick(latest.row.covariance(), part.rows()) : ofEnds, covariance);
            stable &= frame.datums.get(byEpoch.lastKey()).holds(id, part.axis());
            if (frame.series.isDated() && judged.moved().containsKey(part)) {
                judged.moved().get(part).rate().ifPresent(present -> part.put(present, rate));
            }
        }
        Status status = open.affectStatusOf(id, Position.of(total, 0)) ? Status.UNKNOWN : judged.status();
        OptionalInt since =
                judged.moved().values().stream().mapToInt(Course::since).min();
        return new Movement(
                id,
                frame.series.points.getOrDefault(id, Monitoring.OBJECT),
                Position.of(position, 0),
                status,
                status.moved() ? frame.series.label(since.orElseThrow()) : "",
                frame.series.label(epochs.first()),
                frame.series.label(epochs.last()),
                epochs.size(),
                Position.of(total, 0),
                covariance,
                Position.of(last, 0),
                Position.of(rate, 0),
                judged.chance(),
                status.moved() ? judged.moved().keySet() : Set.of(),
                stable,
                statuses.detectable(judged));
    }

    private static double[] unknown() {
        return new double[] {Double.NaN, Double.NaN, Double.NaN};
    }
}
