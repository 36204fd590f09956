package org.osnowa.app.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.osnowa.app.job.Job;
import org.osnowa.core.network.Axis;
import org.osnowa.core.statistics.VarianceFactor;
import org.osnowa.process.output.Drawing;
import org.osnowa.process.table.Dates;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;
import org.osnowa.process.words.Notation;

/** Displacement against time: a small chart for each of the points that moved most. */
record History(List<Svg> charts, List<Svg> legend, String caption) {
    private static final int MOST_CHARTS = 12;
    private static final int WIDTH = 226;
    private static final int HEIGHT = 132;
    private static final int LEFT = 34;
    private static final int RIGHT = 216;
    private static final int TOP = 20;
    private static final int BOTTOM = 110;

    /** How far one coordinate has come since its first epoch, in millimetres, and the half-width of its band. */
    private record Sample(double change, double band) {}

    /** By axis, and then by epoch in order. */
    private record Track(String id, Map<Axis, Map<String, Sample>> samples) {
        double largest() {
            return samples.values().stream()
                    .flatMap(own -> own.values().stream())
                    .mapToDouble(sample -> Math.abs(sample.change))
                    .max()
                    .orElse(0);
        }
    }

    static Optional<History> of(Job job) {
        return job.table("displacement_vectors").map(vectors -> {
            List<String> epochs = new ArrayList<>();
            var freedom = new AtomicLong();
            job.table("summary").orElseThrow().forEach(row -> {
                epochs.add(row.text("epoch"));
                freedom.addAndGet(
                        row.text("variance").equals("aposteriori") ? (long) row.number("degrees_of_freedom") : 0);
            });
            double confidence = Spelling.number(Spelling.text(job.options()
                            .getOrDefault(
                                    "confidence",
                                    requireNonNull(job.analysis().inputs().get("confidence")).sample)))
                    .orElseThrow();
            double factor = VarianceFactor.estimated(1, freedom.doubleValue()).confidenceFactor(1, confidence);
            Collection<Track> tracks =
                    tracks(vectors, job.table("adjusted_points").orElseThrow(), factor);
            List<Track> shown = tracks.stream()
                    .sorted(Comparator.comparingDouble(track -> -track.largest()))
                    .limit(MOST_CHARTS)
                    .toList();
            DoubleSummaryStatistics range = shown.stream()
                    .flatMap(track -> track.samples.values().stream())
                    .flatMap(own -> own.values().stream())
                    .flatMapToDouble(
                            sample -> DoubleStream.of(sample.change - sample.band, sample.change + sample.band))
                    .summaryStatistics();
            return new History(
                    shown.stream().map(track -> chart(track, epochs, range)).toList(),
                    Axis.ALL.stream()
                            .filter(axis -> shown.stream().anyMatch(track -> track.samples.containsKey(axis)))
                            .map(axis -> Svg.key(Notation.word(axis), "curve " + Notation.word(axis), "M2 7H26"))
                            .toList(),
                    "Millimetres since each point's first epoch, with " + Notation.plain(100 * confidence)
                            + " % confidence bands"
                            + (tracks.size() > shown.size()
                                    ? ", for the " + shown.size() + " of " + tracks.size()
                                            + " points that changed most."
                                    : "."));
        });
    }

    /** Steps from one epoch to the next add up; their errors do not, since each epoch's cancels in the next step. */
    private static Collection<Track> tracks(Table vectors, Table points, double factor) {
        Map<List<String>, Row> adjusted = new HashMap<>();
        points.forEach(row -> adjusted.put(List.of(row.text("id"), row.text("epoch")), row));
        Map<String, Track> tracks = new LinkedHashMap<>();
        vectors.forEach(row -> {
            String id = row.text("id");
            for (Axis axis : Axis.ALL) {
                double change = row.number("d_" + Notation.word(axis) + "_mm");
                String sigmaColumn = "sigma_" + Notation.word(axis) + "_mm";
                if (!Double.isNaN(change)) {
                    Map<String, Sample> samples = tracks.computeIfAbsent(
                                    id, key -> new Track(id, new EnumMap<>(Axis.class)))
                            .samples
                            .computeIfAbsent(axis, key -> new LinkedHashMap<>());
                    Sample from = samples.computeIfAbsent(row.text("from_epoch"), epoch -> new Sample(0, 0));
                    String first = samples.keySet().iterator().next();
                    ToDoubleFunction<String> sigmaIn = epoch ->
                            requireNonNull(adjusted.get(List.of(id, epoch))).number(sigmaColumn);
                    double sigma = first.equals(row.text("from_epoch"))
                            ? row.number(sigmaColumn)
                            : Math.hypot(sigmaIn.applyAsDouble(first), sigmaIn.applyAsDouble(row.text("to_epoch")));
                    samples.put(row.text("to_epoch"), new Sample(from.change + change, factor * sigma));
                }
            }
        });
        return tracks.values();
    }

    private static Svg chart(Track track, List<String> epochs, DoubleSummaryStatistics range) {
        boolean dated = epochs.stream()
                        .map(Dates::years)
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                == epochs.size();
        ToDoubleFunction<String> time = epoch -> dated ? Dates.years(epoch) : epochs.indexOf(epoch);
        List<String> ordered =
                epochs.stream().sorted(Comparator.comparingDouble(time)).toList();
        String last = ordered.get(ordered.size() - 1);
        double start = time.applyAsDouble(ordered.get(0));
        ToDoubleFunction<String> x = epoch ->
                LEFT + (RIGHT - LEFT) * (time.applyAsDouble(epoch) - start) / (time.applyAsDouble(last) - start);
        double span = Math.max(0.01, range.getMax() - range.getMin());
        DoubleUnaryOperator y = value -> BOTTOM - (BOTTOM - TOP) * (value - range.getMin()) / span;

        Svg chart = Svg.of("", WIDTH, HEIGHT, "Displacement of " + track.id + " against time");
        chart.text("title", LEFT, TOP - 7, track.id);
        double step = Drawing.roundDown(span / 2);
        for (long tick = (long) Math.ceil(range.getMin() / step); tick * step <= range.getMax(); tick++) {
            chart.path(
                    tick == 0 ? "axis" : "grid",
                    Svg.line(LEFT, y.applyAsDouble(tick * step), RIGHT, y.applyAsDouble(tick * step)));
            chart.text("end", LEFT - 4, y.applyAsDouble(tick * step) + 3, Notation.plain(tick * step));
        }
        epochs.forEach(
                epoch -> chart.path("grid", Svg.line(x.applyAsDouble(epoch), TOP, x.applyAsDouble(epoch), BOTTOM + 3)));
        chart.text("", LEFT, BOTTOM + 14, ordered.get(0));
        chart.text("end", RIGHT, BOTTOM + 14, last);
        track.samples.forEach((axis, samples) -> {
            List<String> forth = List.copyOf(samples.keySet());
            List<String> back = new ArrayList<>(forth);
            Collections.reverse(back);
            BiFunction<List<String>, Integer, DoubleStream> edge =
                    (order, side) -> order.stream().flatMapToDouble(epoch -> {
                        Sample sample = requireNonNull(samples.get(epoch));
                        return DoubleStream.of(
                                x.applyAsDouble(epoch), y.applyAsDouble(sample.change + side * sample.band));
                    });
            chart.path(
                    "band " + Notation.word(axis),
                    Svg.line(DoubleStream.concat(edge.apply(forth, 1), edge.apply(back, -1))
                                    .toArray()) + "Z");
            chart.path(
                    "curve " + Notation.word(axis),
                    Svg.line(edge.apply(forth, 0).toArray()));
        });
        return chart;
    }
}
