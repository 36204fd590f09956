package org.osnowa.core.motion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osnowa.core.reference.SeriesCodes.Slip;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.VarianceFactor;

/** The statistics of a series' points: errors are independent, and movement is made of steps and steady rates. */
public final class MotionModel {
    /** The normal quantile of {@link VarianceFactor#POWER}. */
    private static final double POWER_SIGMAS = 0.8416;

    /** Most points of a series need the same few quantiles, and each is slow to compute. */
    private final Map<List<Object>, Double> criticalSigmas = new HashMap<>();

    public PointMotion fit(PointTrack track) {
        return new Fitted(new Excursions(new History(track), List.of(), false));
    }

    private final class Fitted implements PointMotion {
        private final Excursions excursions;
        private final History history;

        Fitted(Excursions excursions) {
            this.excursions = excursions;
            history = excursions.rest();
        }

        @Override
        public PointTrack track() {
            return history.track();
        }

        @Override
        public PointMotion withoutSlips(double level) {
            return new Fitted(Excursions.of(history, level));
        }

        @Override
        public List<Slip> slips() {
            return excursions.slips();
        }

        @Override
        public double chance() {
            return excursions.chance();
        }

        @Override
        public double chanceOf(Shape shape) {
            return history.chanceOf(shape);
        }

        @Override
        public List<Change> changes(Shape shape) {
            return history.fits(shape);
        }

        @Override
        public Optional<Change> clearest(Shape shape) {
            return history.best(shape);
        }

        @Override
        public double chanceOfUnsteadyRate() {
            return history.chanceOfUnsteadyRate();
        }

        @Override
        public double detectableStep(double level) {
            List<Change> steps = history.fits(Shape.STEP);
            if (steps.isEmpty()) {
                return Double.NaN;
            }
            Change last = steps.get(steps.size() - 1);
            VarianceFactor test = track().test();
            double stepLevel = history.levelOfStep(level);
            double critical = criticalSigmas.computeIfAbsent(
                    List.of(test, last.rank(), stepLevel), key -> test.confidenceFactor(last.rank(), 1 - stepLevel));
            double sigma = last.size().length == 1
                    ? Matrices.root(last.covariance().get(0))
                    : Ellipse.of(last.covariance()).semiMajor();
            return sigma * (critical + POWER_SIGMAS);
        }

        @Override
        public Course course(boolean moved) {
            return moved ? Stretches.of(excursions) : Stretches.atRest(history);
        }
    }
}
