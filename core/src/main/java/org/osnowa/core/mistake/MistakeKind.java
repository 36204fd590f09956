package org.osnowa.core.mistake;

import org.osnowa.core.mistake.MistakeCodes.AngleUnit;
import org.osnowa.core.mistake.MistakeCodes.AxesSwapped;
import org.osnowa.core.mistake.MistakeCodes.Blunder;
import org.osnowa.core.mistake.MistakeCodes.Cause;
import org.osnowa.core.mistake.MistakeCodes.CircleReset;
import org.osnowa.core.mistake.MistakeCodes.ControlPoint;
import org.osnowa.core.mistake.MistakeCodes.DistanceConstant;
import org.osnowa.core.mistake.MistakeCodes.DistanceScale;
import org.osnowa.core.mistake.MistakeCodes.Inquiry;
import org.osnowa.core.mistake.MistakeCodes.InstrumentHeight;
import org.osnowa.core.mistake.MistakeCodes.TargetHeight;
import org.osnowa.core.mistake.MistakeCodes.WrongId;

/** The kinds of mistake. Between those that a survey cannot tell apart, the one that stands first here is named first. */
public enum MistakeKind {
    AXES(Extent.SURVEY),
    UNIT(Extent.SURVEY),
    ID(Extent.READINGS),
    READING(Extent.READINGS),
    SCALE(Extent.SURVEY),
    CONTROL(Extent.SIGHT_END),
    /** An instrument height is likelier to be wrong than a target's, which would have to be wrong at every station. */
    INSTRUMENT_HEIGHT(Extent.SIGHT_END),
    TARGET_HEIGHT(Extent.SIGHT_END),
    CONSTANT(Extent.SHARED),
    CIRCLE(Extent.SHARED);

    /** What a kind of mistake spoils. That decides what may be done about it. */
    public enum Extent {
        /** Its readings are wrong in themselves, and may be left out. */
        READINGS,
        /** It displaces one end of some sights, which changes all their readings at once. */
        SIGHT_END,
        /** Some good readings share it. */
        SHARED,
        /** It changes the whole survey, so no result may rest on a guess at it. */
        SURVEY
    }

    public final Extent extent;

    MistakeKind(Extent extent) {
        this.extent = extent;
    }

    /** The finding that names suspects of this kind. A removable reading is one that snooping would leave out. */
    public Cause finding(Inquiry found, boolean removable) {
        return switch (this) {
            case AXES -> new AxesSwapped(found);
            case UNIT -> new AngleUnit(found);
            case ID -> new WrongId(found);
            case READING -> new Blunder(found, removable);
            case SCALE -> new DistanceScale(found);
            case CONTROL -> new ControlPoint(found);
            case INSTRUMENT_HEIGHT -> new InstrumentHeight(found);
            case TARGET_HEIGHT -> new TargetHeight(found);
            case CONSTANT -> new DistanceConstant(found);
            case CIRCLE -> new CircleReset(found);
        };
    }
}
