package org.osnowa.core.determinacy;

import java.util.List;
import java.util.Set;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.Subject;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.NetworkCodes.Tally;

/** Why some points cannot be computed. */
public interface DeterminacyCodes {
    record Coordinates(double east, double north, double height) implements Statement.Phrase {}

    record AmbiguousPoint(PointIds point, List<Coordinates> places) implements Statement.Unsolvable {}

    record Disconnected(List<PointIds> groups, boolean height) implements Statement.Unsolvable {}

    record CoincidentPoints(PointIds first, PointIds second, Reading reading) implements Statement.Unsolvable {}

    /** What a point needs to be determined. */
    enum Missing {
        RISE,
        HEIGHT,
        DISTANCE,
        DIRECTION,
        ORIENTATION,
        OFF_THE_CIRCLE,
        AGREEMENT
    }

    record Lack(PointIds points, List<Tally> has, Missing missing) implements Statement.Phrase {}

    record Undetermined(PointIds points, List<Lack> lacks, PointIds hinge) implements Statement.Unsolvable {}

    record SlopesLackHeights(List<Reading> readings) implements Statement.Unsolvable {}

    record VerticalSight(List<Reading> readings) implements Statement.Unsolvable {}

    /** Points, or else readings, that were set aside so that the rest could be computed. */
    record LeftOut(PointIds points, List<Reading> readings, Statement reason) implements Statement.Omission {
        @Override
        public boolean castsDoubt() {
            return !points.ids().isEmpty();
        }

        @Override
        public Subject subject() {
            Subject ofReadings = Subject.of(readings);
            return points.ids().isEmpty()
                    ? ofReadings
                    : new Subject(points.ids(), Set.of(), Set.of(), ofReadings.rows());
        }
    }
}
