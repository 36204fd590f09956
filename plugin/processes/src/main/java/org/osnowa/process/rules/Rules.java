package org.osnowa.process.rules;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.core.network.Axis;
import org.osnowa.process.rules.RuleCodes.RuleMalformed;
import org.osnowa.process.rules.RuleCodes.RuleTwice;
import org.osnowa.process.rules.RuleCodes.RuleUnknown;
import org.osnowa.process.rules.RuleCodes.RulesApplied;
import org.osnowa.process.rules.RuleCodes.RulesEmpty;
import org.osnowa.process.rules.RuleCodes.RulesUnknown;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Resources;

/** The limits and conventions that a run follows. A rule that is not stated takes its default. */
public final class Rules {
    public static final Rules USUAL = new Rules(Map.of());

    public static final List<String> BUILT_IN = Rule.BASED_ON.choices();

    private static final Vocabulary<Rule> NAMES = new Vocabulary<>();

    static {
        Arrays.stream(Rule.values()).forEach(rule -> NAMES.with(rule, Notation.word(rule)));
    }

    /** The rules of this text alone, without those that it is based on. */
    private final Map<Rule, String> written;

    private final Map<Rule, String> stated = new EnumMap<>(Rule.class);

    private Rules(Map<Rule, String> written) {
        this.written = written;
        if (written.containsKey(Rule.BASED_ON)) {
            stated.putAll(of(written.get(Rule.BASED_ON)).stated);
        }
        stated.putAll(written);
    }

    /**
     * Takes the name of built-in rules, the text of rules, or an empty text for the usual ones. It never reads a file.
     */
    public static Rules of(String given) {
        String name = given.strip().toLowerCase(Locale.ROOT);
        if (name.isEmpty()) {
            return USUAL;
        }
        if (BUILT_IN.contains(name)) {
            return read(Resources.text("process/rules/" + name + ".rules"), name);
        }
        if (!given.contains("=")) {
            throw new BadInputException(new RulesUnknown(given, BUILT_IN, false));
        }
        return read(given, "rules");
    }

    /**
     * Reads lines of "name = value". If the text is a single line, semicolons separate the rules.
     *
     * @param source what an error calls the text
     */
    public static Rules read(String text, String source) {
        String[] lines = text.split(text.strip().lines().count() > 1 ? "\\R" : ";(?=\\s*(\\w+\\s*=|$))", -1);
        Map<Rule, String> written = new EnumMap<>(Rule.class);
        for (int i = 0; i < lines.length; i++) {
            String line = Spelling.text(lines[i]);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Place place = Place.line(source, i + 1);
            String[] parts = line.split("\\s*=\\s*", 2);
            if (parts.length < 2 || parts[1].isEmpty()) {
                throw new BadInputException(place, new RuleMalformed(line));
            }
            Rule rule = NAMES.find(parts[0])
                    .orElseThrow(() -> new BadInputException(place, new RuleUnknown(parts[0], NAMES.names())));
            if (written.put(rule, rule.checked(parts[1], place)) != null) {
                throw new BadInputException(place, new RuleTwice(Notation.word(rule)));
            }
        }
        if (written.isEmpty()) {
            throw new BadInputException(new RulesEmpty(source));
        }
        return new Rules(written);
    }

    /** Whether the rules give a value, and neither leave it to the default nor switch it off. */
    public boolean states(Rule rule) {
        return !stated.getOrDefault(rule, Rule.NONE).equals(Rule.NONE);
    }

    /** A rule's value, which is empty if it has none. */
    public String word(Rule rule) {
        String value = stated.containsKey(rule) ? stated.get(rule) : defaultOf(rule);
        return value.equals(Rule.NONE) ? "" : value;
    }

    /** The limits of Latoś and Preweda. A recorded point may be off by three times the limit of a position error. */
    private String defaultOf(Rule rule) {
        return switch (rule) {
            case GROUP_1_MM -> "50";
            case GROUP_2_MM -> word(Rule.GROUP_1_MM);
            case GROUP_3_MM -> word(Rule.GROUP_2_MM);
            case CONTROL_MM -> "30";
            case AREA_PERCENT -> "0.5";
            case CHECK_MM -> "150";
            case CHECK_HEIGHT_MM -> word(Rule.CHECK_MM);
            case HECTARE_DECIMALS -> "4";
            default -> Rule.NONE;
        };
    }

    /** A rule's number. It is NaN if the rule has none, so that no value exceeds it. */
    public double number(Rule rule) {
        return Spelling.number(word(rule)).orElse(Double.NaN);
    }

    /** A limit that is written in millimetres. */
    public double metres(Rule rule) {
        return number(rule) / 1e3;
    }

    public int decimals(Rule rule, int otherwise) {
        return word(rule).isEmpty() ? otherwise : (int) number(rule);
    }

    /** Rounds a value to a rule's number of decimals, if the rule has one. */
    public double rounded(double value, Rule decimals) {
        return word(decimals).isEmpty() || !Double.isFinite(value)
                ? value
                : Double.parseDouble(Notation.rounded(value, decimals(decimals, 0)));
    }

    /** The plane's axes in the order of a list. */
    public List<Axis> axes() {
        return word(Rule.AXES).equals("north-east") ? List.of(Axis.NORTH, Axis.EAST) : List.of(Axis.EAST, Axis.NORTH);
    }

    /** What lists call an axis: its letter if the rules have an order, and else its name. */
    public String nameOf(Axis axis) {
        return !states(Rule.AXES) ? Notation.word(axis) : axis == Axis.HEIGHT ? "H" : axis == axes().get(0) ? "X" : "Y";
    }

    /** The note that names these rules, which is empty for the usual ones. */
    public Optional<RulesApplied> described() {
        boolean changed = written.containsKey(Rule.BASED_ON) && !written.containsKey(Rule.TITLE) && written.size() > 1;
        return written.isEmpty() ? Optional.empty() : Optional.of(new RulesApplied(word(Rule.TITLE), changed));
    }
}
