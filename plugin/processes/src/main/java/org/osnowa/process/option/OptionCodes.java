package org.osnowa.process.option;

import java.util.List;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.words.OptionKey;

/** The findings and refusals about the options of a call. */
public interface OptionCodes {

    record LayerMissing(String layer) implements Statement.BadInput {}

    record OptionMissing(OptionKey option) implements Statement.BadInput {}

    record NotALayer(String input) implements Statement.BadInput {}

    record OptionOutOfRange(OptionKey option, boolean whole, double least, double most, String given)
            implements Statement.BadInput {}

    record OptionNotAChoice(OptionKey option, List<String> choices, String given) implements Statement.BadInput {}

    record UnknownInput(String given, List<String> known) implements Statement.BadInput {}

    /** The reasons why an option may have nothing to act on. */
    enum Idle {
        OWN_SIGMAS,
        OWN_LIMITS,
        NO_LENGTHS,
        NO_STATIONS,
        NO_REDUCTION,
        NO_ZENITHS,
        NO_OBSERVATIONS,
        NO_PARCELS,
        NOTHING_DRAWN,
        MOTIONS_FREE,
        NO_DATUM,
        NO_SEARCH,
        TWO_EPOCHS,
        DATUM_NAMED,
        FREE_ALREADY,
        CONTROL_EXACT,
        CONTROL_MODEL,
        NO_LIMIT,
        ANGLE_SOUGHT,
        NO_TEMPLATE,
        NO_PLAN,
        TABLES,
        NO_LINES,
        NOT_IN_FILES,
        NO_REPORT,
        NO_VALUE
    }

    record OptionIdle(OptionKey option, Idle reason) implements Statement.Omission {}
}
