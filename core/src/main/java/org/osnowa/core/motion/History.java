package org.osnowa.core.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * A point's samples, tested against rest: a constant for each of its marks. Each alternative adds one regressor f,
 * and its statistic is what that takes from the sum of squares (Teunissen, "Testing theory"). Running sums make
 * that a few operations for each, so the work grows only with the length.
 */
final class History {
    /** The trend's share of a point's false alarms. The steps share the rest (Bonferroni). */
    private static final double TREND_SHARE = 0.45;

    /** Sums of W, tW, t²W, We and tWe over the samples so far; e is the residual from rest. */
    private record Sums(Planar w, Planar tw, Planar ttw, Planar we, Planar twe) {
        Sums plus(double factor, Sums other) {
            return new Sums(
                    w.plus(factor, other.w),
                    tw.plus(factor, other.tw),
                    ttw.plus(factor, other.ttw),
                    we.plus(factor, other.we),
                    twe.plus(factor, other.twe));
        }
    }

    /** The samples of one mark, and the inverse of their summed weight. */
    private record MarkPeriod(int from, int to, Planar cofactor) {}

    private final List<Sample> samples;
    private final VarianceFactor test;
    private final double span;
    private final Sums[] sums;
    private final List<MarkPeriod> periods = new ArrayList<>();
    private final Map<Shape, List<Change>> fits = new EnumMap<>(Shape.class);
    private double squares;
    private int freedom;

    History(PointTrack track) {
        samples = List.copyOf(track.samples());
        test = track.test();
        double length = samples.get(samples.size() - 1).time() - samples.get(0).time();
        span = length == 0 ? 1 : length;
        sums = new Sums[samples.size() + 1];
        sums[0] = new Sums(Planar.ZERO, Planar.ZERO, Planar.ZERO, Planar.ZERO, Planar.ZERO);
        int from = 0;
        for (int to = 1; to <= samples.size(); to++) {
            if (to == samples.size()
                    || samples.get(to).mark() != samples.get(from).mark()) {
                addPeriod(from, to);
                from = to;
            }
        }
    }

    private void addPeriod(int from, int to) {
        Planar origin = Planar.column(samples.get(from).value());
        IntFunction<Planar> reduced = k -> Planar.column(samples.get(k).value()).plus(-1, origin);
        Planar[] weights = new Planar[to - from];
        Planar total = Planar.ZERO;
        Planar weighted = Planar.ZERO;
        for (int k = from; k < to; k++) {
            Planar covariance = Planar.of(samples.get(k).covariance());
            weights[k - from] = covariance.inverse(covariance.rankAsCovariance());
            freedom += covariance.rankAsCovariance();
            total = total.plus(1, weights[k - from]);
            weighted = weighted.plus(1, weights[k - from].times(reduced.apply(k)));
        }
        var period = new MarkPeriod(from, to, total.inverse(total.rankAbove(0)));
        periods.add(period);
        freedom -= total.rankAbove(0);
        Planar mean = period.cofactor.times(weighted);
        for (int k = from; k < to; k++) {
            Planar weight = weights[k - from];
            Planar residual = reduced.apply(k).plus(-1, mean);
            Planar rightSide = weight.times(residual);
            double t = time(k);
            squares += weight.form(residual);
            Sums before = sums[k];
            sums[k + 1] = new Sums(
                    before.w.plus(1, weight),
                    before.tw.plus(t, weight),
                    before.ttw.plus(t * t, weight),
                    before.we.plus(1, rightSide),
                    before.twe.plus(t, rightSide));
        }
    }

    /** A sample's time, scaled to run from 0 to 1, so that the sums lose no digits. */
    private double time(int sample) {
        return (samples.get(sample).time() - samples.get(0).time()) / span;
    }

    List<Sample> samples() {
        return samples;
    }

    PointTrack track() {
        return new PointTrack(samples, test);
    }

    /** How often a point at rest would show as clear a trend or step. */
    double chance() {
        double trend = chanceOf(Shape.TREND);
        return samples.size() - periods.size() < 2
                ? trend
                : Math.min(1, Math.min(trend / TREND_SHARE, chanceOf(Shape.STEP) / (1 - TREND_SHARE)));
    }

    /** Returns how often a point at rest would show a shape as clearly, starting at any sample. */
    double chanceOf(Shape shape) {
        return best(shape)
                .map(fit -> Math.min(1, fits(shape).size() * test.chanceOf(fit.statistic(), fit.rank())))
                .orElse(1.0);
    }

    /** How often measuring error would leave as much unexplained as a trend does. */
    double chanceOfUnsteadyRate() {
        return best(Shape.TREND)
                .map(trend ->
                        test.chanceOf(Math.max(0, squares - trend.statistic()), Math.max(0, freedom - trend.rank())))
                .orElse(1.0);
    }

    /** Returns the level at which each single step must be tested, so that the whole history is tested at the given level. */
    double levelOfStep(double level) {
        return samples.size() - periods.size() < 2
                ? level
                : level * (1 - TREND_SHARE) / Math.max(1, fits(Shape.STEP).size());
    }

    Optional<Change> best(Shape shape) {
        return fits(shape).stream().max(Comparator.comparingDouble(Change::statistic));
    }

    /** The logarithm of a shape's likelihood against rest, averaged over its turns. */
    double evidenceFor(Shape shape) {
        double most = best(shape).map(Change::statistic).orElse(Double.NEGATIVE_INFINITY);
        return most / 2
                + Math.log(fits(shape).stream()
                        .mapToDouble(fit -> Math.exp((fit.statistic() - most) / 2))
                        .average()
                        .orElse(1));
    }

    /** Fits a shape at each sample where it can turn, and keeps the fits that the samples determine. */
    List<Change> fits(Shape shape) {
        return fits.computeIfAbsent(
                shape,
                key -> shape.turns(samples.size())
                        .mapToObj(turn -> fit(shape, turn))
                        .filter(fit -> fit.rank() > 0)
                        .toList());
    }

    /** Every regressor is a constant plus a slope times t on one range of samples, and zero elsewhere. */
    private Change fit(Shape shape, int turn) {
        boolean ramp = shape != Shape.STEP && shape != Shape.EXCURSION;
        int from = shape == Shape.HALT ? 0 : turn;
        int to = shape == Shape.HALT ? turn : shape == Shape.EXCURSION ? turn + 1 : samples.size();
        double slope = ramp ? 1 : 0;
        double constant = ramp ? -time(turn) : 1;
        Sums all = sums[to].plus(-1, sums[from]);
        Planar normal = Planar.ZERO
                .plus(constant * constant, all.w)
                .plus(2 * constant * slope, all.tw)
                .plus(slope * slope, all.ttw);
        for (MarkPeriod period : periods) {
            if (period.from < to && period.to > from) {
                Sums inPeriod = sums[Math.min(to, period.to)].plus(-1, sums[Math.max(from, period.from)]);
                Planar shared = Planar.ZERO.plus(constant, inPeriod.w).plus(slope, inPeriod.tw);
                normal = normal.plus(-1, shared.times(period.cofactor).times(shared));
            }
        }
        int rank = normal.rankAbove(1e-12 * sums[samples.size()].w.trace());
        Planar cofactor = normal.inverse(rank);
        Planar rightSide = Planar.ZERO.plus(constant, all.we).plus(slope, all.twe);
        double unit = ramp ? 1 / span : 1;
        int size = samples.get(0).value().length;
        double[] estimate = Planar.ZERO.plus(unit, cofactor.times(rightSide)).vector(size);
        Planar covariance = Planar.ZERO.plus(unit * unit, cofactor);
        return new Change(shape, turn, cofactor.form(rightSide), rank, estimate, covariance.matrix(size));
    }

    History range(int from, int to) {
        return new History(new PointTrack(samples.subList(from, to), test));
    }

    History without(int sample) {
        List<Sample> rest = new ArrayList<>(samples);
        rest.remove(sample);
        return new History(new PointTrack(rest, test));
    }
}
