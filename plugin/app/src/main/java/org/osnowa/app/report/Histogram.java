package org.osnowa.app.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.osnowa.app.job.Job;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.PlanLayers;
import org.osnowa.process.table.Row;

/** The spread of the normalised residuals, with the worst observations; for a plan, of the redundancy numbers. */
record Histogram(String title, Svg drawing, String caption, Listing worst) {
    private static final int BINS = 20;
    private static final int MOST_LISTED = 10;
    private static final double REACH = 5;
    private static final int LEFT = 40;
    private static final int SPAN = 600;
    private static final int FLOOR = 130;
    private static final int RISE = 110;

    static Optional<Histogram> of(Job job, Conventions conventions) {
        boolean planned = job.outputs().containsKey(PlanLayers.OBSERVATIONS.name());
        String column = planned ? Column.REDUNDANCY : Column.NORMALISED_RESIDUAL;
        double least = planned ? 0 : -REACH;
        double most = planned ? 1 : REACH;
        ToDoubleFunction<Row> badness = row -> planned ? -row.number(column) : Math.abs(row.number(column));
        int[] counts = new int[BINS];
        Queue<Row> worst = new PriorityQueue<>(Comparator.comparingDouble(badness));
        Consumer<Row> count = row -> {
            double value = row.number(column);
            if (!Double.isNaN(value)) {
                counts[(int) Math.max(0, Math.min(BINS - 1, BINS * (value - least) / (most - least)))]++;
                if (worst.add(row) && worst.size() > MOST_LISTED) {
                    worst.remove();
                }
            }
        };
        job.table(FitLayers.RESIDUALS.name()).ifPresent(table -> table.forEach(count));
        if (worst.isEmpty()) {
            return Optional.empty();
        }
        List<Row> rows = worst.stream()
                .sorted(Comparator.comparingDouble(badness).reversed())
                .toList();
        String caption = planned
                ? "Redundancy numbers: the share of an error that would show in the observation's own residual. Above 0.3 is good."
                : "Each residual over its own sigma. If the sigmas are right and there is no blunder, the bars follow the curve. The outer bars hold all beyond them.";
        String listed = conventions.text(planned ? "The least checked observations" : "The worst observations");
        return Optional.of(new Histogram(
                conventions.text(planned ? "How well the observations check each other" : "Residuals"),
                draw(counts, least, most, !planned, conventions),
                conventions.text(caption),
                Listing.of(listed, FitLayers.RESIDUALS.reportTable().columns(), rows::forEach, conventions)));
    }

    private static Svg draw(int[] counts, double least, double most, boolean withNormalCurve, Conventions conventions) {
        Svg chart = Svg.of("", 680, FLOOR + 20, conventions.text("Histogram"));
        double width = (double) SPAN / BINS;
        double peak =
                withNormalCurve ? Arrays.stream(counts).sum() * (most - least) / BINS / Math.sqrt(2 * Math.PI) : 0;
        double unit = RISE / Math.max(peak, Arrays.stream(counts).max().orElseThrow());
        for (int bin = 0; bin < BINS; bin++) {
            double left = LEFT + bin * width;
            double top = FLOOR - unit * counts[bin];
            if (counts[bin] > 0) {
                chart.path("bar", Svg.line(left, FLOOR, left, top, left + width, top, left + width, FLOOR) + "Z");
                chart.text("middle", left + width / 2, top - 3, String.valueOf(counts[bin]));
            }
        }
        chart.path("axis", Svg.line(LEFT, FLOOR, LEFT + SPAN, FLOOR));
        for (int tick = 0; tick <= 10; tick++) {
            String value = conventions.plain(least + (most - least) * tick / 10);
            chart.text("middle", LEFT + SPAN * tick / 10.0, FLOOR + 13, value);
        }
        if (withNormalCurve) {
            DoubleStream.Builder curve = DoubleStream.builder();
            for (int i = 0; i <= 100; i++) {
                double value = least + (most - least) * i / 100;
                curve.add(LEFT + SPAN * i / 100.0).add(FLOOR - unit * peak * Math.exp(-Math.pow(value, 2) / 2));
            }
            chart.path("curve", Svg.line(curve.build().toArray()));
        }
        return chart;
    }
}
