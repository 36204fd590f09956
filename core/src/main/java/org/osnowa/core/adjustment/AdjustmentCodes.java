package org.osnowa.core.adjustment;

import java.util.List;
import java.util.Set;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.Subject;
import org.osnowa.core.network.Difference;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.NetworkCodes.Tally;
import org.osnowa.core.network.ObservationType;

/** What an adjustment says of its network and its fit. */
public interface AdjustmentCodes {

    /** The ends of a sight, in the order in which a network lists them. */
    enum End {
        STATION,
        TARGET,
        BACKSIGHT
    }

    record NoObservations() implements Statement.BadInput {}

    record NoHeightReaches(PointIds points) implements Statement.Note {}

    record StartReplaced(PointIds point) implements Statement.Note {}

    record FoundByTrial(PointIds points) implements Statement.Doubt {}

    record Coordinates(double east, double north, double height) implements Statement.Phrase {}

    record AmbiguousPoint(PointIds point, List<Coordinates> places) implements Statement.Unsolvable {}

    record Disconnected(List<PointIds> groups, boolean height) implements Statement.Unsolvable {}

    record CoincidentPoints(PointIds first, PointIds second, Reading reading) implements Statement.Unsolvable {}

    record Undetermined(PointIds points, List<Lack> lacks, PointIds hinge) implements Statement.Unsolvable {}

    record Downweighted(List<Misfit> readings) implements Statement.Note {}

    record NoRedundancy() implements Statement.Weakness {}

    record FitPassed(double sigma0) implements Statement.Result {}

    record FitTooGood(double sigma0, boolean scaled) implements Statement.Note {}

    record FitFailed(double sigma0, boolean scaled) implements Statement.Consequence {
        @Override
        public double size() {
            return sigma0;
        }
    }

    record SigmaFactor(ObservationType type, double factor) implements Statement.Phrase {}

    record SigmaFactors(List<SigmaFactor> factors) implements Statement.Note {}

    record DistancesUnreduced() implements Statement.Note {}

    record Reduction(double least, double most) implements Statement.Phrase {}

    record DistancesReduced(Reduction reduction) implements Statement.Note {}

    record ReductionLarge(Reduction reduction) implements Statement.SharedMistake {}

    record TiesHeld(PointIds points, double sigma0, boolean scaled) implements Statement.Note {}

    record SigmasKept(int freedom, double sigma0) implements Statement.Note {}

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
            Subject own = Subject.of(readings);
            return points.ids().isEmpty() ? own : new Subject(points.ids(), Set.of(), Set.of(), own.rows());
        }
    }

    /** The usual ways to book a reading wrongly. */
    enum SlipKind {
        GON_AS_DEGREES,
        DEGREES_AS_GON,
        FACE_TWO,
        ENDS_SWAPPED,
        ELEVATION,
        SIGN
    }

    record Misfit(Reading reading, Difference error) implements Statement.Phrase {}

    record NoConvergence(List<Statement> causes, List<Misfit> worst) implements Statement.Unsolvable {}

    record GrossErrors(List<Misfit> worst) implements Statement.Mistake {}

    record Excluded(Misfit misfit, double sigmas) implements Statement.Omission {
        @Override
        public double size() {
            return sigmas;
        }
    }

    record MisfitByChance(double sigma0, int epochs) implements Statement.Note {}
}
