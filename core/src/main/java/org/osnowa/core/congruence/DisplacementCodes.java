package org.osnowa.core.congruence;

import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.Subject;

/** What a comparison of epochs says. */
public interface DisplacementCodes {

    record SearchCutShort(Part part) implements Statement.Weakness {}

    record StableGroupFails(Part part, PointIds points, double statistic, double critical, boolean given)
            implements Statement.Consequence {
        @Override
        public double size() {
            return statistic / critical;
        }
    }

    record StableGroupSmall(Part part, PointIds points, int candidates) implements Statement.Weakness {}

    record CzajaThreshold(
            Part part,
            double radius,
            double first,
            double second,
            double kappa,
            double limit,
            double ratio,
            double meanDistance,
            long skipped)
            implements Statement.Note {}

    record RivalAlike(Part part, PointIds instead, PointIds replaced) implements Statement.Note {}

    record RivalGroup(Part part, PointIds rival) implements Statement.Doubt {}

    record BlockMoved(Part part, PointIds points) implements Statement.Weakness {}

    record StableGroupLopsided(Part part, double spread, PointIds farthest, double distance)
            implements Statement.Weakness {
        @Override
        public double size() {
            return distance / spread;
        }
    }

    record NoCommonPoints() implements Statement.Unsolvable {}

    record EpochNotCompared() implements Statement.Omission {}

    record PointsNotCompared(PointIds points, String earlier, Statement reason) implements Statement.Omission {
        @Override
        public Subject subject() {
            return points.subject();
        }
    }

    record ResidualsTooSmall(Part part) implements Statement.Note {}

    record StableNotObserved(Part part) implements Statement.Note {}

    record NoReferencePoints(Part part) implements Statement.Weakness {}

    record TooManyCandidates(int count, int most) implements Statement.BadInput {}

    record TooFewReferences(Part part, PointIds points) implements Statement.Unsolvable {}

    record MethodNeedsScale() implements Statement.BadInput {}

    record NoStableGroup(Part part, PointIds candidates, Method method) implements Statement.Unsolvable {}

    record VariancesDiffer(Part part, double usual, double sigma0) implements Statement.Weakness {
        @Override
        public double size() {
            return sigma0 / usual;
        }
    }
}
