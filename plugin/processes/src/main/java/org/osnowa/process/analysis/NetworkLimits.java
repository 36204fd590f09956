package org.osnowa.process.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.process.analysis.AnalysisCodes.OverLimit;
import org.osnowa.process.analysis.CadastreCodes.NetworkJudged;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.rules.Rules;
import org.osnowa.process.schema.PointLayers.PointRow;

/** Holds an adjusted network to the limits that its rules state. A point is survey control unless it has an accuracy group. */
final class NetworkLimits {
    private final Tolerances tolerances;
    private final Network network;
    private final PointField field;
    private final @Nullable PointField rigorous;

    /** @param rigorous the points with the control's own errors, if the adjustment left those out */
    NetworkLimits(Tolerances tolerances, AdjustedNetwork adjusted, @Nullable PointField rigorous) {
        this.tolerances = tolerances;
        this.rigorous = rigorous;
        network = adjusted.network();
        field = adjusted.field();
    }

    private boolean isDetail(int point) {
        return tolerances.survey().points.groups.containsKey(network.id(point));
    }

    private double planeLimit(int point) {
        Rules rules = tolerances.request().rules;
        if (!field.has(Axis.EAST.of(point)) || network.isFixed(Axis.EAST.of(point))) {
            return Double.NaN;
        }
        if (isDetail(point) && rules.states(Rule.GROUP_1_MM)) {
            return tolerances.detail(network.id(point));
        }
        return rules.states(Rule.CONTROL_MM) ? tolerances.control() : Double.NaN;
    }

    private double heightLimit(int point) {
        return !field.has(Axis.HEIGHT.of(point)) || network.isFixed(Axis.HEIGHT.of(point)) || isDetail(point)
                ? Double.NaN
                : tolerances.controlHeight();
    }

    boolean isOverTolerance(int point) {
        return !tolerances.request().rules.described().isEmpty()
                && Tolerances.isOver(field.covariance().block(point), planeLimit(point), heightLimit(point));
    }

    PointRow applyTo(PointRow row) {

        int point = network.indexOf(row.point().id());
        return row.against(
                Double.isNaN(planeLimit(point)) ? heightLimit(point) : planeLimit(point),
                rigorous == null ? Double.NaN : Tolerances.errorOf(rigorous, point));
    }

    static void sumUp(List<PointRow> points, Findings findings) {
        int limited = (int) points.stream().filter(row -> row.passes() != null).count();
        if (limited > 0) {
            List<OverLimit> failed = Tolerances.failed(points);
            findings.say(new NetworkJudged(limited - failed.size(), limited, failed));
        }
        Tolerances.reportRigorous(points, findings);
    }
}
