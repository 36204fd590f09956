package org.osnowa.core.fieldbook;

import java.util.List;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.Subject;
import org.osnowa.core.network.Difference;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.ObservationType;

/** What is said of readings as they were booked. */
public interface FieldBookCodes {

    record FaceTwoReduced(int count) implements Statement.Note {}

    record FaceError(boolean vertical, Difference error) implements Statement.Note {}

    record RoundsSeparated(PointIds stations) implements Statement.Note {}

    record SigmasAssumed(int count, List<InstrumentSigma> sigmas) implements Statement.Note {}

    record InstrumentSigma(Instrument.Part part, double sigma, double ratio) implements Statement.Phrase {}

    record SigmaMissing(ObservationType type) implements Statement.BadInput {}

    record RepeatedRecord(List<Reading> copies, boolean dropped) implements Statement.Weakness {}

    record HeightsIgnored(List<Reading> readings, double correction) implements Statement.Mistake {}

    record SigmaTooSmall(List<Reading> readings) implements Statement.Weakness {}

    record SigmaTooLarge(List<Reading> readings) implements Statement.Weakness {}

    record FaceAssumed(PointIds stations, PointIds points) implements Statement.Doubt {
        @Override
        public Subject subject() {
            return points.subject();
        }
    }
}
