package org.osnowa.process.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.finding.Location;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.Subject;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.series.Alarm;
import org.osnowa.core.series.Status;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.rows.RowCodes.NetworkSize;

/** What the analyses say of a whole run. */
public interface AnalysisCodes {

    record Adjusted(NetworkSize network) implements Statement.Result {}

    record DatumUnobserved(String epoch) implements Statement.BadInput {}

    record DatumIdle(PointIds points) implements Statement.Omission {}

    record CovarianceEmpty() implements Statement.BadInput {}

    record DatumChanged(int points, PointIds datum, int parameters) implements Statement.Result {}

    record ParametersAssumed() implements Statement.Weakness {}

    record RestedOnControl() implements Statement.Weakness {}

    record PlanOrTemplate(boolean both) implements Statement.BadInput {}

    record PlanEpoch(String last) implements Statement.Note {}

    record Planned(NetworkSize network) implements Statement.Result {}

    record WeaklyChecked(Reading first, List<Reading> readings) implements Statement.Weakness {}

    record LimitUnreachable(double limit, double error, PointIds weakest) implements Statement.Result {}

    record AnyAngleSigma(double limit, PointIds weakest) implements Statement.Result {}

    record AngleSigmaRequired(double limit, double sigma, double safety, PointIds weakest)
            implements Statement.Result {}

    record DesignRow(String template, int sides, String cells) implements Statement.Phrase {}

    record DesignTable(double limit, String heading, List<DesignRow> rows) implements Statement.Result {}

    record AuxiliaryAndStable(PointIds points) implements Statement.BadInput {}

    record OneEpoch() implements Statement.BadInput {}

    record ObservationsLackEpoch() implements Statement.BadInput {}

    record OutlierMimicsMovement(PointIds points) implements Statement.Consequence {
        /** It is listed first among the consequences, because it misleads most. */
        @Override
        public double size() {
            return Double.MAX_VALUE;
        }
    }

    record CoordinatesAsGiven(int count) implements Statement.Note {}

    record HeldFixed(PointIds points) implements Statement.Weakness {}

    record FreeStations(PointIds stations) implements Statement.Mistake {}

    record OverLimit(PointIds point, double error) implements Statement.Phrase {}

    record LargestPolarError(double error, PointIds point, double control, double measurement)
            implements Statement.Result {}

    record ControlWeak(double limit, PointIds points) implements Statement.Weakness {}

    record PairUnknown(String text) implements Statement.BadInput {}

    record PairDistance(PointIds from, PointIds to, double distance, double sigma) implements Statement.Result {}

    record PairWithoutError(PointIds from, PointIds to) implements Statement.Omission {}

    record AreaOverLimit(String parcel, double share) implements Statement.Phrase {}

    record OpenParcel(String parcel, List<Location> vertices) implements Statement.Phrase {}

    record VerticesUnmatched(double reach, List<OpenParcel> parcels) implements Statement.Omission {}

    record Cancelled() implements Statement.Failure {}

    record EpochLeftOut(Statement reason) implements Statement.Omission {
        @Override
        public boolean castsDoubt() {
            return true;
        }
    }

    record PointsInDoubt(PointIds points) implements Statement.Consequence {
        @Override
        public double size() {
            return Double.MAX_VALUE;
        }
    }

    record Share(int count, Verdict verdict) implements Statement.Phrase {}

    record RunVerdict(
            Verdict verdict,
            List<Share> points,
            List<Share> parcels,
            int epochsLeftOut,
            int pointsLeftOut,
            int readingsLeftOut,
            @Nullable Moved moved,
            boolean warnings)
            implements Statement.Result {
        /** Whether a strict run ends with a status of its own. */
        public boolean objects() {
            return verdict.compareTo(Verdict.DOUBTFUL) >= 0
                    || pointsLeftOut + readingsLeftOut > 0
                    || alarm() == Alarm.ALARM;
        }

        /** The highest that any point has raised. */
        public Alarm alarm() {
            return moved == null
                    ? Alarm.NONE
                    : !moved.alarms.ids().isEmpty()
                            ? Alarm.ALARM
                            : !moved.warnings.ids().isEmpty() ? Alarm.WARNING : Alarm.NONE;
        }
    }

    record PointsJudged(int within, int points, double limit, int model, int doubtful, List<OverLimit> failed)
            implements Statement.Result {}

    record AreasJudged(int within, int parcels, double limit, int doubtful, List<AreaOverLimit> failed)
            implements Statement.Result {}

    record EpochOrder(List<String> epochs, boolean files) implements Statement.Doubt {}

    record EpochsReordered(List<String> order) implements Statement.Weakness {}

    record EpochsReadAs(boolean decimal) implements Statement.Note {}

    record LimitsReversed() implements Statement.BadInput {}

    record RateUnchecked() implements Statement.Doubt {}

    record AxesIdle() implements Statement.Omission {}

    record LimitTooFine(PointIds points, double detectable) implements Statement.Weakness {}

    /** The points of the compass, clockwise, and then the vertical. */
    enum Bearing {
        NORTH,
        NORTH_EAST,
        EAST,
        SOUTH_EAST,
        SOUTH,
        SOUTH_WEST,
        WEST,
        NORTH_WEST,
        UP,
        DOWN
    }

    record Held(Part part, boolean given, PointIds points, PointIds others) implements Statement.Phrase {}

    record Shift(double length, Bearing bearing) implements Statement.Phrase {}

    record Mover(
            PointIds point,
            Alarm alarm,
            Status status,
            boolean series,
            List<Shift> total,
            double along,
            double across,
            String since,
            List<Shift> last,
            double rate,
            boolean tooFast)
            implements Statement.Phrase {}

    record Compared(
            String from,
            String to,
            int epochs,
            int moved,
            int points,
            List<Mover> movers,
            List<Held> groups,
            PointIds quiet,
            double unseen,
            PointIds borderline,
            PointIds unknown,
            PointIds absent)
            implements Statement.Result, Statement.Dated {
        @Override
        public Subject subject() {
            return Subject.of(movers);
        }

        /** For a reader who has them in a table. */
        public Compared withoutMovers() {
            return new Compared(
                    from, to, epochs, moved, points, List.of(), groups, quiet, unseen, borderline, unknown, absent);
        }
    }

    /** The first epoch is empty where the epochs run by their dates, so that their order needs no saying. */
    record Moved(
            int count,
            int points,
            String first,
            String epoch,
            int unknown,
            boolean limited,
            PointIds alarms,
            PointIds warnings)
            implements Statement.Phrase {}

    record ShiftRemoved(double length) implements Statement.Doubt {}
}
