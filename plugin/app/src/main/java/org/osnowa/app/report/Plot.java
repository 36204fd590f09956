package org.osnowa.app.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.osnowa.process.schema.Drawing;
import org.osnowa.process.table.Timeline;

/** The frame of a chart of millimetres against time. */
final class Plot {
    private static final int LEFT = 36;
    private static final int TOP = 20;
    private static final int MOST_EPOCH_LINES = 30;

    /** A chart that spans more than this many years shows dates without the time of day. */
    private static final double FEW_DAYS = 0.02;

    final Svg drawing;
    final int right;

    private final int bottom;
    private final DoubleSummaryStatistics range;
    private final Map<String, Double> places = new HashMap<>();

    /** @param margin the room on the right */
    Plot(
            String title,
            int width,
            int height,
            int margin,
            List<String> epochs,
            DoubleSummaryStatistics range,
            Conventions conventions) {
        drawing = Svg.of(margin > LEFT ? "wide" : "", width, height, title);
        right = width - margin;
        bottom = height - 22;
        this.range = range;
        Timeline timeline = Timeline.of(epochs);
        List<String> ordered = timeline.years().isEmpty() ? epochs : timeline.labels();
        IntToDoubleFunction time = k -> timeline.years().isEmpty() ? k : timeline.yearsOf(ordered.get(k));
        double span = time.applyAsDouble(ordered.size() - 1) - time.applyAsDouble(0);
        for (int k = 0; k < ordered.size(); k++) {
            places.put(ordered.get(k), LEFT + (right - LEFT) * (time.applyAsDouble(k) - time.applyAsDouble(0)) / span);
        }
        drawing.text("title", LEFT, TOP - 7, title);
        double step = Drawing.roundDown(span() / (height / 60.0));
        for (long tick = (long) Math.ceil(range.getMin() / step); tick * step <= range.getMax(); tick++) {
            level(tick == 0 ? "axis" : "grid", tick * step);
            drawing.text("end", LEFT - 4, y(tick * step) + 3, conventions.plain(tick * step));
        }
        if (epochs.size() <= MOST_EPOCH_LINES) {
            epochs.forEach(epoch -> moment("grid", epoch));
        }
        String omitted = span > FEW_DAYS ? "(?<=\\d)T\\d\\d:.*" : "(?<=:\\d\\d)[+-]\\d\\d:\\d\\d$";
        dates(ordered, epoch -> epoch.replaceFirst(omitted, ""));
    }

    /** Labels the first and the last date, and as many between them as have room. */
    private void dates(List<String> ordered, UnaryOperator<String> shortened) {
        String first = shortened.apply(ordered.get(0));
        String last = shortened.apply(ordered.getLast());
        drawing.text("", LEFT, bottom + 14, first);
        drawing.text("end", right, bottom + 14, last);
        double free = LEFT + Svg.widthOf(first);
        for (String epoch : ordered) {
            double half = Svg.widthOf(shortened.apply(epoch)) / 2;
            if (x(epoch) - half > free + 20 && x(epoch) + half < right - Svg.widthOf(last) - 20) {
                drawing.text("middle", x(epoch), bottom + 14, shortened.apply(epoch));
                drawing.path("axis", Svg.line(x(epoch), bottom, x(epoch), bottom + 4));
                free = x(epoch) + half;
            }
        }
    }

    private double span() {
        return Math.max(0.01, range.getMax() - range.getMin());
    }

    double x(String epoch) {
        return requireNonNull(places.get(epoch));
    }

    double y(double millimetres) {
        return bottom - (bottom - TOP) * (millimetres - range.getMin()) / span();
    }

    /** Draws a horizontal line if it lies within the chart, and returns whether it does. */
    boolean level(String style, double millimetres) {
        boolean within = millimetres >= range.getMin() && millimetres <= range.getMax();
        if (within) {
            drawing.path(style, Svg.line(LEFT, y(millimetres), right, y(millimetres)));
        }
        return within;
    }

    void moment(String style, String epoch) {
        if (places.containsKey(epoch)) {
            drawing.path(style, Svg.line(x(epoch), TOP, x(epoch), bottom));
        }
    }

    void curve(String style, Map<String, Track.Sample> samples) {
        drawing.path(
                "curve " + style, Svg.line(edge(samples.keySet(), samples, 0).toArray()));
    }

    /** @param factor the sigmas on each side */
    void band(String style, Map<String, Track.Sample> samples, double factor) {
        List<String> back = new ArrayList<>(samples.keySet());
        Collections.reverse(back);
        DoubleStream outline =
                DoubleStream.concat(edge(samples.keySet(), samples, factor), edge(back, samples, -factor));
        drawing.path("band " + style, Svg.line(outline.toArray()) + "Z");
    }

    private DoubleStream edge(Collection<String> epochs, Map<String, Track.Sample> samples, double sigmas) {
        return epochs.stream().flatMapToDouble(epoch -> {
            Track.Sample sample = requireNonNull(samples.get(epoch));
            return DoubleStream.of(x(epoch), y(sample.change() + sigmas * sample.sigma()));
        });
    }
}
