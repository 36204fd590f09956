package org.osnowa.core.mistake;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.Subject;
import org.osnowa.core.network.Difference;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.Unit;

/** The mistakes that a diagnosis can name. Each is a phrase for one suspect, and a finding for the suspects of a kind. */
public interface MistakeCodes {

    /** The ends of a sight, in the order in which a network lists them. */
    enum End {
        STATION,
        TARGET,
        BACKSIGHT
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

    /** How sure a cause is. */
    enum Standing {
        CERTAIN,
        LIKELY,
        AMONG_RIVALS,
        RIVAL
    }

    /** What was done about a mistake. */
    enum Remedy {
        NONE,
        LEFT_OUT,
        CONTROL_FREED,
        NEW_SETUP,
        ASSUMED,
        REFUSED
    }

    /** A finding that names a cause. */
    interface Cause extends Statement.Mistake {
        Inquiry found();

        @Override
        default boolean certain() {
            return found().standing() == Standing.CERTAIN;
        }

        @Override
        default double size() {
            return found().sigmas();
        }

        @Override
        default boolean castsDoubt() {
            return found().remedy() != Remedy.LEFT_OUT || found().standing() == Standing.AMONG_RIVALS;
        }
    }

    /** The suspects of one kind of mistake. The likeliest kind also lists its rivals of the other kinds. */
    record Inquiry(Standing standing, List<Statement> suspects, List<Statement> rivals, double sigmas, Remedy remedy)
            implements Statement.Phrase {
        @Override
        public Subject subject() {
            return Subject.of(suspects);
        }
    }

    record WrongReading(
            Reading reading, Difference error, @Nullable SlipKind slip) implements Statement.Phrase {}

    /** The misfits are those of the first reading of each type. */
    record WrongSight(List<Reading> readings, List<Misfit> misfits) implements Statement.Phrase {}

    record OtherPoint(End end, String booked, PointIds fitting, List<Reading> readings) implements Statement.Phrase {}

    record ControlOff(PointIds point, double east, double north, double height, boolean swapped)
            implements Statement.Phrase {}

    record HeightOff(
            boolean instrument, PointIds point, double booked, double error, Reading first, List<Reading> readings)
            implements Statement.Phrase {
        @Override
        public Subject subject() {
            return new Subject(
                    point.ids(), Set.of(), Set.of(), Subject.of(readings).rows());
        }
    }

    record ConstantOff(PointIds stations, PointIds target, double error) implements Statement.Phrase {}

    record ScaleOff(double ratio, boolean reduced) implements Statement.Phrase {}

    /** A turn of the circle before one reading, which may have come earlier, during readings that nothing checks. */
    record CircleTurned(PointIds station, Reading first, Difference turn, List<Reading> unsure)
            implements Statement.Phrase {
        @Override
        public Subject subject() {
            return Subject.of(List.of(first, unsure));
        }
    }

    record Mirrored() implements Statement.Phrase {}

    record UnitOff(Unit marked) implements Statement.Phrase {}

    record Blunder(Inquiry found, boolean removable) implements Cause {}

    record WrongId(Inquiry found) implements Cause {}

    record ControlPoint(Inquiry found) implements Cause {}

    record InstrumentHeight(Inquiry found) implements Cause {}

    record TargetHeight(Inquiry found) implements Cause {}

    record DistanceConstant(Inquiry found) implements Cause {}

    record DistanceScale(Inquiry found) implements Cause {}

    record CircleReset(Inquiry found) implements Cause {}

    record AxesSwapped(Inquiry found) implements Cause {}

    record AngleUnit(Inquiry found) implements Cause {}
}
