package org.osnowa.core.polar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.determinacy.DeterminacyCodes.LeftOut;
import org.osnowa.core.fieldbook.FieldBook;
import org.osnowa.core.fieldbook.Review;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.network.Network;
import org.osnowa.core.polar.PolarCodes.NoDetailPoint;
import org.osnowa.core.progress.Progress;

/**
 * The accuracy of a polar survey. It is computed as an adjustment with weighted control: for a point shot once that
 * equals propagation through the station, the backsight and the readings, and redundant shots need no other path.
 *
 * @param measurement the same points as they would be with errorless control
 * @param detail the indices of the detail points
 */
public record PolarSurvey(
        ControlModel model, AdjustedNetwork adjusted, PointField measurement, BitSet detail, List<Finding> findings) {

    /**
     * Computes a survey.
     *
     * @param wanted the control model; null for the richest that the data supports
     */
    public static PolarSurvey of(
            Network given,
            ControlAccuracy stated,
            @Nullable ControlModel wanted,
            AdjustmentSettings chosen,
            Progress progress) {
        List<Finding> findings = new ArrayList<>();
        boolean auto = chosen.variance() == AdjustmentSettings.Variance.AUTO;
        // A check or two says little about the sigmas, so they are trusted unless the user says otherwise.
        AdjustmentSettings settings = auto ? chosen.withAPriori() : chosen;
        Network network = FieldBook.reduce(Review.of(given, auto, findings::add), findings::add);
        var layout = new PolarLayout(network);
        if (layout.detail.isEmpty()) {
            throw new BadInputException(new NoDetailPoint());
        }

        var control = new PolarControl(network, layout, stated, wanted, settings);
        Network weighted = control.weighted(findings::add, progress.span(0, 0.2));
        AdjustedNetwork adjusted = Adjustment.ofReduced(weighted, settings, progress.span(0.2, 0.6));
        if (layout.detail.stream().noneMatch(adjusted.network()::isObservedPoint)) {
            throw nothingLeft(adjusted);
        }
        PointField measurement = control.takenAsErrorless(adjusted, progress.span(0.6, 1));
        control.reportErrorless(findings::add);
        adjusted = control.checked(adjusted);
        layout.reportTapes(findings::add);
        double variance = adjusted.variance().value();
        return new PolarSurvey(
                control.model, adjusted, measurement.scaled(variance, variance), layout.detail, findings);
    }

    /** The reason why the detail points were left out. */
    private static UnsolvableException nothingLeft(AdjustedNetwork adjusted) {
        return adjusted.findings().stream()
                .map(Finding::statement)
                .filter(LeftOut.class::isInstance)
                .map(said -> new UnsolvableException((Statement.Unsolvable) ((LeftOut) said).reason()))
                .findFirst()
                .orElseThrow();
    }
}
