package org.osnowa.process.analysis;

import java.util.List;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.process.analysis.AnalysisCodes.OverLimit;

/** What is said of a result beside the law and the register. */
public interface CadastreCodes {
    record CoordinatesChecked(int within, int points, double limit, double largest, PointIds point)
            implements Statement.Result {}

    record RecordDiffers(PointIds point, boolean height, double difference, double limit, boolean sound)
            implements Statement.Mistake {
        @Override
        public double size() {
            return difference;
        }
    }

    record RecordMissing(PointIds points) implements Statement.Omission {}

    record DistancesChecked(int within, int distances, double largest, Reading reading) implements Statement.Result {}

    record TapeDiffers(Reading reading, double difference, double limit, PointIds suspects)
            implements Statement.Mistake {
        @Override
        public double size() {
            return Math.abs(difference);
        }
    }

    record TapesUncompared(List<Reading> readings, boolean comparing) implements Statement.Omission {}

    record RigorousError(double error, PointIds point) implements Statement.Result {}

    record RigorousOverLimit(List<OverLimit> points) implements Statement.Weakness {}

    record NetworkJudged(int within, int points, List<OverLimit> failed) implements Statement.Result {}

    record ControlHeightWeak(double limit, PointIds points) implements Statement.Weakness {}

    record GroupsIdle() implements Statement.Note {}

    record AreasCorrected(double ratio, boolean rounded) implements Statement.Note {}

    record AreasUncorrected() implements Statement.Weakness {}

    record AreasCompared(int parcels, double largest, String parcel) implements Statement.Result {}

    record RecordedAreaFar(List<String> parcels) implements Statement.Weakness {}
}
