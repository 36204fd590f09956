package org.osnowa.app.report;

import static java.util.Objects.requireNonNull;
import static org.osnowa.process.schema.Column.*;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.osnowa.app.job.Job;
import org.osnowa.core.network.Axis;
import org.osnowa.core.statistics.Samples;
import org.osnowa.process.schema.MovementLayers;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.schema.SeriesLayers;
import org.osnowa.process.table.Row;
import org.osnowa.process.words.Notation;

/**
 * How far one point has come in each epoch since its first, in millimetres.
 *
 * @param state its row of the movement layer
 * @param samples by axis, and then by epoch in order
 */
record Track(Row state, Map<Axis, Map<String, Sample>> samples) {
    /** A change, and its sigma. */
    record Sample(double change, double sigma) {}

    private static final List<String> ALARMS = List.of("alarm", "warning");

    /** Puts alarms first, then warnings, then the points that moved. Within each, the largest total comes first. */
    static final Comparator<Row> URGENCY = Comparator.<Row>comparingInt(
                    row -> ALARMS.contains(row.text(ALARM)) ? ALARMS.indexOf(row.text(ALARM)) : isNotable(row) ? 2 : 3)
            .thenComparingDouble(row -> -row.number(TOTAL_MM, 0));

    static boolean isNotable(Row state) {
        return !state.text(LABEL).isEmpty();
    }

    boolean isNotable() {
        return isNotable(state);
    }

    /** The points that were compared, the most urgent first. */
    static List<Track> all(Job job) {
        Map<String, Track> tracks = new LinkedHashMap<>();
        job.rows(SeriesLayers.MOVEMENT.name()).stream()
                .sorted(URGENCY)
                .forEach(row -> tracks.put(row.text(ID), new Track(row, new EnumMap<>(Axis.class))));
        if (tracks.isEmpty()) {
            return List.of();
        }
        Map<List<String>, Row> adjusted = new HashMap<>();
        job.rows(PointLayers.ADJUSTED_POINTS.name())
                .forEach(row -> adjusted.put(List.of(row.text(ID), row.text(EPOCH)), row));
        job.rows(MovementLayers.DISPLACEMENT_VECTORS.name())
                .forEach(row -> requireNonNull(tracks.get(row.text(ID)))
                        .add(row, epoch -> requireNonNull(adjusted.get(List.of(row.text(ID), epoch)))));
        return tracks.values().stream()
                .filter(track -> !track.samples.isEmpty())
                .toList();
    }

    /** A total's sigma comes from its first and last epoch alone, since the errors of the epochs between cancel. */
    private void add(Row vector, Function<String, Row> adjustedIn) {
        for (Axis axis : Axis.ALL) {
            double change = vector.number(along(TOTALS_MM, axis));
            String column = along(SIGMAS_MM, axis);
            if (!Double.isNaN(change)) {
                Map<String, Sample> byEpoch = samples.computeIfAbsent(axis, key -> new LinkedHashMap<>());
                byEpoch.putIfAbsent(vector.text(FROM_EPOCH), new Sample(0, 0));
                String first = byEpoch.keySet().iterator().next();
                double sigma = first.equals(vector.text(FROM_EPOCH))
                        ? vector.number(column)
                        : Math.hypot(
                                adjustedIn.apply(first).number(column),
                                adjustedIn.apply(vector.text(TO_EPOCH)).number(column));
                byEpoch.put(vector.text(TO_EPOCH), new Sample(change, sigma));
            }
        }
    }

    String id() {
        return state.text(ID);
    }

    /** The change of height over the whole series. */
    double height() {
        return state.number(TOTAL_HEIGHT_MM);
    }

    /** The curves by their names: height, and either along and across (if the point has an axis) or east and north. */
    Map<String, Map<String, Sample>> curves() {
        Map<String, Map<String, Sample>> curves = new LinkedHashMap<>();
        double azimuth = Math.toRadians(state.number(AXIS_AZIMUTH_DEG));
        if (!Double.isNaN(azimuth)) {
            curves.put("along", turned(Math.sin(azimuth), Math.cos(azimuth)));
            curves.put("across", turned(Math.cos(azimuth), -Math.sin(azimuth)));
        }
        samples.forEach((axis, byEpoch) -> {
            if (axis == Axis.HEIGHT || Double.isNaN(azimuth)) {
                curves.put(Notation.word(axis), byEpoch);
            }
        });
        return curves;
    }

    /** The layers do not say how east and north are correlated, so the sigma is the largest that it can be. */
    private Map<String, Sample> turned(double byEast, double byNorth) {
        Map<String, Sample> turned = new LinkedHashMap<>();
        Map<String, Sample> norths = requireNonNull(samples.get(Axis.NORTH));
        requireNonNull(samples.get(Axis.EAST)).forEach((epoch, east) -> {
            Sample north = requireNonNull(norths.get(epoch));
            double sigma = Math.abs(byEast) * east.sigma + Math.abs(byNorth) * north.sigma;
            turned.put(epoch, new Sample(byEast * east.change + byNorth * north.change, sigma));
        });
        return turned;
    }

    boolean isHeightAlone() {
        return !samples.containsKey(Axis.EAST);
    }

    /** The length of the change, in the epochs that have all its coordinates. */
    Map<String, Sample> total() {
        Map<String, Sample> total = new LinkedHashMap<>();
        for (String epoch : samples.values().iterator().next().keySet()) {
            if (samples.values().stream().allMatch(byEpoch -> byEpoch.containsKey(epoch))) {
                double squares = samples.values().stream()
                        .mapToDouble(byEpoch -> Math.pow(requireNonNull(byEpoch.get(epoch)).change, 2))
                        .sum();
                total.put(epoch, new Sample(Math.sqrt(squares), 0));
            }
        }
        return total;
    }

    private double largest(ToDoubleFunction<Sample> figure) {
        return samples.values().stream()
                .flatMap(byEpoch -> byEpoch.values().stream())
                .mapToDouble(figure)
                .max()
                .orElse(0);
    }

    double largest() {
        return largest(sample -> Math.abs(sample.change));
    }

    /** The largest change, leaving out the few points that moved far more than the rest. */
    static double largestUsual(List<Track> tracks) {
        double sigma = Samples.median(
                tracks.stream().map(track -> track.largest(Sample::sigma)).toList());
        return Samples.largestUsual(tracks.stream().map(Track::largest).toList(), 2 * sigma);
    }
}
