package org.osnowa.app.report;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.job.Job;
import org.osnowa.core.network.Unit;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.rules.Rules;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Wording;

/** How a report writes things: the words of its language, and the axes, units and rounding of its rules. */
record Conventions(Wording wording, Rules rules) {
    private static final int ANGLE_DECIMALS = 5;

    static Conventions of(Job job) {
        return new Conventions(job.wording(), job.rules());
    }

    /** Translates a fixed English text. */
    String text(String english) {
        return wording.translate(english);
    }

    /** One of the catalogue's texts for the report. */
    String say(String key, Map<String, ?> arguments) {
        return wording.say("report." + key, arguments);
    }

    /** Puts a constant, as a column stores it, into the report's language. */
    String constant(String type, String word) {
        return word.isEmpty() ? "" : wording.say(type + "." + word, Map.of());
    }

    String number(double value, int decimals) {
        return decimal(Notation.rounded(value, decimals));
    }

    String plain(double value) {
        return decimal(Notation.plain(value));
    }

    /** Replaces decimal points with the language's decimal mark. */
    String decimal(String numbers) {
        return wording.catalogue().decimal(numbers);
    }

    /** A heading or a curve's name, with the rules' letters for the axes. */
    String lettered(String english) {
        Matcher axis = Pattern.compile("(|[Δσv] |total )(east|north|height)").matcher(english);
        return axis.matches() && rules.states(Rule.AXES)
                ? (axis.group(1).isEmpty() ? "" : text(axis.group(1).strip()) + " ")
                        + rules.nameOf(Vocabulary.AXES.find(axis.group(2)).orElseThrow())
                : text(english);
    }

    /** An angle is shown in the unit that the rules state, or else in the unit that it was read in. */
    Unit shown(Unit unit) {
        return unit == Unit.M || !rules.states(Rule.ANGLE_UNIT)
                ? unit
                : rules.word(Rule.ANGLE_UNIT).equals("gon") ? Unit.GON : Unit.DEG;
    }

    /** A reading with its unit. */
    String reading(double value, Unit unit) {
        if (unit == Unit.M) {
            return number(value, Math.max(3, rules.decimals(Rule.COORDINATE_DECIMALS, 5))) + " m";
        }
        double angle = value * unit.size() / shown(unit).size();
        if (shown(unit) == Unit.GON) {
            return number(angle, rules.decimals(Rule.ANGLE_DECIMALS, ANGLE_DECIMALS)) + " " + text("gon");
        }
        int decimals = rules.decimals(Rule.ANGLE_DECIMALS, 2);
        long perSecond = Math.round(Math.pow(10, decimals));
        long steps = Math.round(Math.abs(angle) * 3600 * perSecond);
        double seconds = (double) (steps % (60 * perSecond)) / perSecond;
        return Notation.format(
                "%s%d°%02d'%s%s\"",
                angle < 0 ? "-" : "",
                steps / (3600 * perSecond),
                steps / (60 * perSecond) % 60,
                seconds < 10 ? "0" : "",
                number(seconds, decimals));
    }
}
