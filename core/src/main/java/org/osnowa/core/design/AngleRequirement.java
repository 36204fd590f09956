package org.osnowa.core.design;

import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.design.DesignCodes.PlanHasNoAngles;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Unit;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.statistics.Matrices;

/**
 * The largest sigma of the horizontal angles and directions that keeps every position error within a limit (Latoś
 * and Preweda).
 *
 * @param sigma in radians; NaN if the distances alone break the limit, and infinite if any sigma will do
 * @param weakest the point with the largest position error at that sigma
 * @param error its position error
 */
public record AngleRequirement(double sigma, String weakest, double error) {
    /** The search runs between these sigmas, which stand for errorless angles and for worthless ones. */
    private static final double FINEST = 0.005 * Unit.DEG.fineSize();

    private static final double COARSEST = Unit.DEG.size();
    private static final double CONVERGED = 1e-7;
    private static final int MOST_STEPS = 60;

    public static AngleRequirement of(Network plan, double limit, AdjustmentSettings settings, Progress progress) {
        if (!plan.has(ObservationType::isHorizontalAngle)) {
            throw new BadInputException(new PlanHasNoAngles());
        }
        AngleRequirement low = at(plan, FINEST, settings);
        if (low.error > limit) {
            return new AngleRequirement(Double.NaN, low.weakest, low.error);
        }
        // The squared error is nearly linear in the squared sigma, so secants first bracket the limit and then converge
        // on it.
        AngleRequirement high = at(plan, 200 * FINEST, settings);
        for (int step = 0; step < MOST_STEPS && Math.abs(high.error / limit - 1) > CONVERGED; step++) {
            progress.reached(step / (step + 4.0));
            if (high.sigma >= COARSEST && high.error < limit) {
                return new AngleRequirement(Double.POSITIVE_INFINITY, high.weakest, high.error);
            }
            double share = (limit * limit - low.error * low.error) / (high.error * high.error - low.error * low.error);
            double secant =
                    Math.sqrt(low.sigma * low.sigma + share * (high.sigma * high.sigma - low.sigma * low.sigma));
            if (high.error < limit) {
                low = high;
                double next = share > 1 ? Math.min(1.01 * secant, 100 * high.sigma) : 100 * high.sigma;
                high = at(plan, Math.min(COARSEST, next), settings);
            } else {
                AngleRequirement middle =
                        at(plan, step % 4 == 3 ? Math.sqrt(low.sigma * high.sigma) : secant, settings);
                if (Math.abs(middle.error / limit - 1) <= CONVERGED) {
                    return middle;
                }
                low = middle.error < limit ? middle : low;
                high = middle.error < limit ? high : middle;
            }
        }
        return high;
    }

    private static AngleRequirement at(Network plan, double sigma, AdjustmentSettings settings) {
        PointField field = predict(plan, sigma, settings, Progress.NONE).cofactors();
        String weakest = "";
        double largest = -1;
        for (int point : field.index().values()) {
            double error = Matrices.positionError(field.covariance().block(point));
            if (error > largest * (1 + 1e-9)) {
                largest = error;
                weakest = field.ids().get(point);
            }
        }
        return new AngleRequirement(sigma, weakest, largest);
    }

    /**
     * The plan's accuracy if all its horizontal angles and directions are read with one sigma. The centring error is
     * added to that sigma.
     */
    public static AdjustedNetwork predict(Network plan, double sigma, AdjustmentSettings settings, Progress progress) {
        Network bare = plan.withObservations(plan.observations().stream()
                .map(planned -> planned.type().isHorizontalAngle() ? planned.withSigma(Double.NaN) : planned)
                .toList());
        return Adjustment.predict(bare, settings.with(settings.instrument().withAngle(sigma)), progress);
    }
}
