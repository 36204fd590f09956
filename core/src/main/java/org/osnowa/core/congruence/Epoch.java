package org.osnowa.core.congruence;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.datum.DatumParameters;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Point;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * One survey of the points, free of any control.
 *
 * @param years the time of the survey on any scale of years; NaN if it has no date
 * @param cofactors the coordinates with their a priori covariance
 * @param motions the datum defect
 * @param spatial whether plane and height were determined together
 * @param monitoring by point
 * @param cautious if present, an estimated variance is used only where it is well founded, as judged at this confidence
 */
public record Epoch(
        String label,
        double years,
        PointField cofactors,
        Set<Motion> motions,
        boolean spatial,
        VarianceFactor planeVariance,
        VarianceFactor heightVariance,
        List<Monitoring> monitoring,
        OptionalDouble cautious) {

    /** From a free adjustment. Plane and height each have their own variance where they were observed apart. */
    public static Epoch of(String label, double years, AdjustedNetwork adjusted) {
        Network network = adjusted.network();
        AdjustmentSettings settings = adjusted.settings();
        boolean estimated = settings.variance() != AdjustmentSettings.Variance.APRIORI;
        VarianceFactor whole = estimated ? adjusted.statistics().variance() : VarianceFactor.A_PRIORI;
        boolean apart = estimated
                && !network.isSpatial()
                && network.has(ObservationType::seesPlane)
                && network.has(ObservationType::seesHeight);
        VarianceFactor plane = apart ? adjusted.varianceOf(ObservationType::seesPlane) : whole;
        VarianceFactor height = apart ? adjusted.varianceOf(ObservationType::seesHeight) : whole;
        List<Monitoring> marked =
                network.points().stream().map(Point::monitoring).toList();
        boolean auto = settings.variance() == AdjustmentSettings.Variance.AUTO;
        OptionalDouble cautious = auto ? OptionalDouble.of(settings.confidence()) : OptionalDouble.empty();
        PointField field = adjusted.cofactors();
        return new Epoch(
                label, years, field, adjusted.unseenMotions(), network.isSpatial(), plane, height, marked, cautious);
    }

    /** The coordinates with the covariance that is reported. */
    public PointField field() {
        return cofactors.scaled(
                applied(planeVariance).value(), applied(heightVariance).value());
    }

    /** The factor that scales the errors, given an estimate of it. */
    public VarianceFactor applied(VarianceFactor estimate) {
        return cautious.isPresent() ? estimate.ifReliable(cautious.getAsDouble()) : estimate;
    }

    public VarianceFactor variance(Part part) {
        return part == Part.HEIGHT ? heightVariance : planeVariance;
    }

    public Epoch with(PointField other) {
        return placed(other, motions, monitoring);
    }

    public boolean has(Part part) {
        return part.isIn(cofactors);
    }

    public Epoch without(Part part) {
        return with(cofactors.keeping(i -> !part.has(Axis.at(i))));
    }

    public boolean hasFreeScale() {
        return motions.contains(Motion.SCALE) || motions.contains(Motion.SPATIAL_SCALE);
    }

    /** With the motions of some parameters free too. Distances in space scale the heights with the plane. */
    public Epoch freeing(DatumParameters parameters) {
        Set<Motion> free = parameters.motionsOf(cofactors);
        if (free.remove(Motion.SCALE) && !hasFreeScale()) {
            free.add(spatial ? Motion.SPATIAL_SCALE : Motion.SCALE);
        }
        free.addAll(motions);
        return placed(cofactors, free, monitoring);
    }

    /** An epoch like this one, of other points, all of them reference points. */
    public Epoch of(PointField references) {
        return placed(references, motions, Collections.nCopies(references.size(), Monitoring.REFERENCE));
    }

    /** This epoch with other points, which have other motions left free. */
    public Epoch placed(PointField points, Set<Motion> free, List<Monitoring> marked) {
        return new Epoch(label, years, points, free, spatial, planeVariance, heightVariance, marked, cautious);
    }
}
