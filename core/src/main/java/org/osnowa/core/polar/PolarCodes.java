package org.osnowa.core.polar;

import java.util.List;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.NetworkCodes.Reading;

/** What is said of a polar survey's control. */
public interface PolarCodes {

    record NoDetailPoint() implements Statement.BadInput {}

    record ControlAccuracyUnknown() implements Statement.Weakness {}

    record ControlErrorless(PointIds points, PointIds heights) implements Statement.Weakness {}

    record ControlModelUnsupported(int model) implements Statement.BadInput {}

    record TapesAdjusted(List<Reading> readings) implements Statement.Note {}
}
