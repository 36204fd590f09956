package org.osnowa.app.report;

import static java.util.Objects.requireNonNull;
import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osnowa.app.job.Job;
import org.osnowa.core.network.Axis;
import org.osnowa.core.statistics.VarianceFactor;
import org.osnowa.process.input.InputCodes.MarkReplaced;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Spelling;

/** Displacement against time: a small chart for each of the most urgent points, and for heights alone one of all. */
final class Charts {
    private static final int MOST_CHARTS = 12;
    private static final int FEWEST_CHARTS = 6;
    private static final int MOST_IN_ONE = 24;

    /** A limit is drawn if it is within this many times the chart's own reach. */
    private static final double LIMIT_REACH = 3;

    private static final Map<String, String> LIMITS =
            new TreeMap<>(Map.of(WARNING_MM, "warning limit", ALARM_MM, "alarm limit"));

    private final List<Track> tracks;
    private final List<String> epochs;
    private final List<MarkReplaced> events;
    private final double confidence;
    private final double factor;
    private final double usual;
    private final Map<String, Svg> legend = new LinkedHashMap<>();
    private final Conventions conventions;

    Charts(Job job, List<String> epochs, List<Track> tracks, Conventions conventions) {
        this.conventions = conventions;
        this.tracks = tracks;
        this.epochs = epochs;
        events = job.said(MarkReplaced.class);
        String key = Options.CONFIDENCE.key;
        Object level = job.options()
                .getOrDefault(key, requireNonNull(job.analysis().inputs().get(key)).sample);
        confidence = Spelling.number(Spelling.text(level)).orElseThrow();
        double freedom = job.rows(FitLayers.SUMMARY.name()).stream()
                .filter(row -> row.text(VARIANCE).equals("aposteriori"))
                .mapToDouble(row -> row.number(DEGREES_OF_FREEDOM, 0))
                .sum();
        factor = VarianceFactor.estimated(1, freedom).confidenceFactor(1, confidence);
        usual = Track.largestUsual(tracks);
    }

    Illustration paint() {
        long notable = tracks.stream().filter(Track::isNotable).count();
        List<Track> shown = tracks.stream()
                .limit(Math.max(FEWEST_CHARTS, Math.min(MOST_CHARTS, (notable + 2) / 3 * 3)))
                .toList();
        DoubleSummaryStatistics common =
                range(shown.stream().filter(this::isUsual).toList(), factor);
        List<Svg> charts = new ArrayList<>();
        if (tracks.stream().allMatch(Track::isHeightAlone)) {
            charts.add(together(
                    tracks.stream().filter(this::isUsual).limit(MOST_IN_ONE).toList()));
        }
        shown.forEach(track -> charts.add(
                isUsual(track)
                        ? single(track, "", common)
                        : single(track, " " + conventions.text("(own scale)"), range(List.of(track), factor))));
        int cutTo = tracks.size() > shown.size() ? shown.size() : 0;
        String caption =
                conventions.say("charts", Map.of("level", confidence, "shown", cutTo, "points", tracks.size()));
        return new Illustration(charts, List.copyOf(legend.values()), caption);
    }

    private boolean isUsual(Track track) {
        return track.largest() <= usual;
    }

    private static boolean showsTotal(Track track) {
        return !track.isHeightAlone() && limits(track).findAny().isPresent();
    }

    /**
     * A limit applies to the length of the change. For a height it is drawn on the side to which the point moved.
     */
    private static Stream<Map.Entry<String, Double>> limits(Track track) {
        double side = track.isHeightAlone() && !(track.isNotable() && track.height() > 0) ? -1 : 1;
        return LIMITS.keySet().stream()
                .map(column -> Map.entry(column, side * track.state().number(column)))
                .filter(limit -> !limit.getValue().isNaN());
    }

    private static DoubleSummaryStatistics range(List<Track> tracks, double sigmas) {
        DoubleSummaryStatistics range = tracks.stream()
                .flatMap(track -> Stream.concat(
                        track.curves().values().stream(),
                        showsTotal(track) ? Stream.of(track.total()) : Stream.empty()))
                .flatMap(curve -> curve.values().stream())
                .flatMapToDouble(sample -> DoubleStream.of(
                        sample.change() - sigmas * sample.sigma(), sample.change() + sigmas * sample.sigma()))
                .summaryStatistics();
        double reach = LIMIT_REACH * Math.max(range.getMax(), -range.getMin());
        tracks.stream()
                .flatMap(Charts::limits)
                .map(Map.Entry::getValue)
                .filter(limit -> Math.abs(limit) <= reach)
                .forEach(limit -> range.accept(1.04 * limit));
        return range;
    }

    private Svg single(Track track, String remark, DoubleSummaryStatistics range) {
        String title = track.id() + ": " + conventions.text(track.state().text(STATUS)) + remark;
        var plot = new Plot(title, 226, 132, 10, epochs, range, conventions);
        track.curves().forEach((name, samples) -> {
            plot.band(name, samples, factor);
            plot.curve(name, samples);
            key(name, "curve " + name);
        });
        if (showsTotal(track)) {
            plot.curve("total", track.total());
            key("length of the whole change", "curve total");
        }
        drawLimits(plot, limits(track));
        events.stream()
                .filter(event -> event.point().ids().contains(track.id()))
                .forEach(event -> {
                    plot.moment("event", event.epoch());
                    legend.putIfAbsent("event", Svg.key(conventions.text("mark replaced"), "event", "M14 0V14"));
                });
        return plot.drawing;
    }

    private void drawLimits(Plot plot, Stream<Map.Entry<String, Double>> limits) {
        limits.distinct().forEach(limit -> {
            if (plot.level("limit " + limit.getKey(), limit.getValue())) {
                key(requireNonNull(LIMITS.get(limit.getKey())), "limit " + limit.getKey());
            }
        });
    }

    private void key(String label, String style) {
        legend.putIfAbsent(style, Svg.key(conventions.text(label), style, "M2 7H26"));
    }

    /** Each curve has the colour of its mark on the map, and its name at its end. */
    private Svg together(List<Track> shown) {
        int cutTo = shown.size() < tracks.size() ? shown.size() : 0;
        String title = conventions.say("settlement", Map.of("shown", cutTo, "points", tracks.size()));
        var plot = new Plot(title, 678, 300, 96, epochs, range(shown, 0), conventions);
        // Limits that differ from point to point are in the small charts.
        Predicate<String> isCommon = column -> shown.stream()
                        .map(track -> track.state().number(column))
                        .distinct()
                        .count()
                == 1;
        drawLimits(plot, shown.stream().flatMap(Charts::limits).filter(limit -> isCommon.test(limit.getKey())));
        List<Track> downwards = shown.stream()
                .sorted(Comparator.comparingDouble(track -> -track.height()))
                .toList();
        double[] ends =
                downwards.stream().mapToDouble(Track::height).map(plot::y).toArray();
        double[] places = apart(ends.clone(), plot.drawing.height() - 14);
        for (int i = 0; i < places.length; i++) {
            Row state = downwards.get(i).state();
            String style = "of-" + state.text(SYMBOL);
            plot.curve(style, requireNonNull(downwards.get(i).samples().get(Axis.HEIGHT)));
            plot.drawing.path(
                    "leader", Svg.line(plot.x(state.text(LAST_EPOCH)) + 2, ends[i], plot.right + 14, places[i]));
            String name = state.text(ID) + " " + conventions.decimal(state.text(LABEL));
            plot.drawing.text(style, plot.right + 16, places[i] + 3, name.strip());
        }
        return plot.drawing;
    }

    /** Pushes ascending places at least one line of text apart, without passing the last place that is allowed. */
    private static double[] apart(double[] places, double last) {
        double line = 10.5;
        for (int i = 0; i < places.length; i++) {
            places[i] = Math.max(places[i], i == 0 ? 0 : places[i - 1] + line);
        }
        for (int i = places.length - 1; i >= 0; i--) {
            places[i] = Math.min(places[i], i == places.length - 1 ? last : places[i + 1] - line);
        }
        return places;
    }
}
