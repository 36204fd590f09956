package org.osnowa.core.reference;

import java.util.List;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;

/** What is said of a series as a whole. */
public interface SeriesCodes {

    record EpochSetAside(Statement reason) implements Statement.Omission {
        @Override
        public boolean castsDoubt() {
            return true;
        }
    }

    record FitsBadly(Part part, double usual, double sigma0) implements Statement.Phrase {}

    record VariancePooled(Part part, double sigma0, int freedom) implements Statement.Note {}

    record ScatterUnknown(Part part) implements Statement.BadInput {}

    record SigmaFromScatter(Part part, double sigma) implements Statement.Note {}

    record SigmasBelowScatter(Part part, double ratio, boolean raised) implements Statement.Weakness {
        @Override
        public boolean castsDoubt() {
            return !raised;
        }
    }

    record SigmasUntested(Part part, double ratio) implements Statement.Doubt {}

    record EpochScale(double ratio, boolean freed) implements Statement.Doubt {
        @Override
        public double size() {
            return Math.abs(ratio);
        }
    }

    record DatumHandedOn() implements Statement.Weakness {}

    record ReferencesDrift(Part part, PointIds points, String since, double length) implements Statement.Consequence {}

    record Slip(PointIds point, String epoch, double length, Part part) implements Statement.Phrase {}

    record PointsCameBack(List<Slip> slips) implements Statement.Weakness {}

    record PointsScatter(PointIds points, double ratio) implements Statement.Weakness {}

    record EpochsOdd(List<String> epochs) implements Statement.Note {}
}
