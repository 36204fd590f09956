package org.osnowa.process.rows;

import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.Subject;

/** What is said of the rows of results. */
public interface RowCodes {

    record NetworkSize(int points, int observations, int freedom, int defect, PointIds datum)
            implements Statement.Phrase {
        @Override
        public Subject subject() {
            return Subject.NONE;
        }
    }

    record LargestError(boolean height, double error, PointIds point) implements Statement.Result {}

    record CovarianceTooLarge(int points, int most) implements Statement.BadInput {}
}
