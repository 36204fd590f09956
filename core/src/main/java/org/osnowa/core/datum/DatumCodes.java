package org.osnowa.core.datum;

import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Axis;

/** What is said of a datum. */
public interface DatumCodes {

    record DatumTooFew(PointIds points, int inPlane, boolean height) implements Statement.BadInput {}

    record DatumDegenerate() implements Statement.Unsolvable {}

    record SingleControlPoint(PointIds control, boolean orientation) implements Statement.Doubt {}

    record ControlInsufficient(PointIds control, boolean orientation) implements Statement.Unsolvable {}

    record HeightsRelative(PointIds held) implements Statement.Weakness {}

    record OwnGrid(boolean mayBeMirrored) implements Statement.Weakness {}

    record DatumPointOff(PointIds point, Axis axis, double gap) implements Statement.Mistake {
        @Override
        public double size() {
            return gap;
        }
    }
}
