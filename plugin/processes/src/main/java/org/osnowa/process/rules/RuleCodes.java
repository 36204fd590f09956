package org.osnowa.process.rules;

import java.util.List;
import org.osnowa.core.finding.Statement;

/** What is said of an office's rules. */
public interface RuleCodes {
    record RulesUnknown(String given, List<String> builtIn, boolean files) implements Statement.BadInput {}

    record RulesEmpty(String source) implements Statement.BadInput {}

    record RuleMalformed(String text) implements Statement.BadInput {}

    record RuleUnknown(String name, List<String> known) implements Statement.BadInput {}

    record RuleTwice(String name) implements Statement.BadInput {}

    record RuleOutOfRange(String name, boolean whole, double least, double most, boolean optional, String given)
            implements Statement.BadInput {}

    record RulesApplied(String title, boolean changed) implements Statement.Note {}
}
