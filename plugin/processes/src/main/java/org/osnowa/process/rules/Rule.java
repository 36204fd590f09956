package org.osnowa.process.rules;

import java.util.List;
import java.util.Locale;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.process.rules.RuleCodes.RuleOutOfRange;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.TableCodes.UnknownWord;
import org.osnowa.process.words.Notation;

/** One line that a set of rules may have. Its name is its key, and says its unit. */
public enum Rule {
    TITLE,
    BASED_ON("pl-2020"),
    GROUP_1_MM(1, 1e6, false),
    GROUP_2_MM(1, 1e6, false),
    GROUP_3_MM(1, 1e6, false),
    CONTROL_MM(1, 1e6, true),
    CONTROL_HEIGHT_MM(0.1, 1e6, true),
    CONTROL_MODEL("1", "2", "3", "4", Rule.NONE),
    AREA_PERCENT(1e-6, 100, true),
    CHECK_MM(1, 1e6, false),
    CHECK_HEIGHT_MM(0.1, 1e6, false),
    CHECK_DISTANCE_MM(1, 1e6, true),
    COORDINATE_DECIMALS(0, 5, true),
    HEIGHT_DECIMALS(0, 5, true),
    HECTARE_DECIMALS(0, 8, false),
    ANGLE_UNIT("gon", "dms", Rule.NONE),
    ANGLE_DECIMALS(0, 6, true),
    AXES("north-east", "east-north", Rule.NONE);

    /** This value switches a limit or a convention off. */
    static final String NONE = "none";

    private final String choices;
    private final double least;
    private final double most;
    private final boolean optional;

    /** A rule whose value is one of some words. Only the title has none, and takes any text. */
    Rule(String... choices) {
        this.choices = String.join(" ", choices);
        least = Double.NaN;
        most = Double.NaN;
        optional = false;
    }

    Rule(double least, double most, boolean optional) {
        choices = "";
        this.least = least;
        this.most = most;
        this.optional = optional;
    }

    List<String> choices() {
        return choices.isEmpty() ? List.of() : List.of(choices.split(" ", -1));
    }

    /** Returns the value in lower case and without its comment, or refuses it and names its line. */
    String checked(String written, Place place) {
        if (this == TITLE) {
            return written;
        }
        String value = written.replaceFirst("\\s*#.*", "").toLowerCase(Locale.ROOT);
        if (!choices.isEmpty() && !choices().contains(value)) {
            throw new BadInputException(place, new UnknownWord(Notation.word(this), written, choices()));
        }
        double number = Spelling.number(value).orElse(Double.NaN);
        boolean whole = name().endsWith("DECIMALS");
        boolean fits = number >= least && number <= most && (!whole || number == Math.rint(number));
        if (choices.isEmpty() && !fits && !(optional && value.equals(NONE))) {
            throw new BadInputException(
                    place, new RuleOutOfRange(Notation.word(this), whole, least, most, optional, written));
        }
        return value;
    }
}
