package org.osnowa.core.verdict;

import java.util.List;
import org.osnowa.core.finding.Location;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;

/** What evidence from outside the adjustment says of its points. */
public interface VerdictCodes {
    record Stray(PointIds point, double gap) implements Statement.Phrase {}

    record FarFromGiven(List<Stray> points, double usual) implements Statement.Mistake {
        @Override
        public double size() {
            return points.get(0).gap();
        }
    }

    record FarFromVertex(PointIds point, double gap, String parcel, Location vertex) implements Statement.Mistake {
        @Override
        public double size() {
            return gap;
        }
    }

    record OrientationUnchecked(PointIds stations) implements Statement.Weakness {}
}
