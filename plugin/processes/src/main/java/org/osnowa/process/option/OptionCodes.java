package org.osnowa.process.option;

import java.util.List;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.words.OptionKey;

/** What is said of the options of a call. */
public interface OptionCodes {

    record LayerMissing(String layer) implements Statement.BadInput {}

    record OptionMissing(OptionKey option) implements Statement.BadInput {}

    record NotALayer(String input) implements Statement.BadInput {}

    record OptionOutOfRange(OptionKey option, boolean whole, double least, double most, String given)
            implements Statement.BadInput {}

    record OptionNotAChoice(OptionKey option, List<String> choices, String given) implements Statement.BadInput {}

    record UnknownInput(String given, List<String> known) implements Statement.BadInput {}
}
