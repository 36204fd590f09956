package org.osnowa.process.rules;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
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

/** The limits and conventions that a run follows. What they do not state is as in the papers. */
public final class Rules {
    public static final Rules USUAL = new Rules(Map.of());

    public static final List<String> BUILT_IN = Rule.BASED_ON.choices();

    /** The limits of Latoś and Preweda; a recorded point may be off by three times its own. */
    private static final Map<Rule, String> DEFAULTS = Map.of(
            Rule.GROUP_1_MM,
            "50",
            Rule.CONTROL_MM,
            "30",
            Rule.AREA_PERCENT,
            "0.5",
            Rule.CHECK_MM,
            "150",
            Rule.HECTARE_DECIMALS,
            "4");

    private static final Map<Rule, Rule> FALLBACKS = Map.of(
            Rule.GROUP_2_MM, Rule.GROUP_1_MM, Rule.GROUP_3_MM, Rule.GROUP_2_MM, Rule.CHECK_HEIGHT_MM, Rule.CHECK_MM);

    private static final Vocabulary<Rule> NAMES = new Vocabulary<>();

    static {
        Arrays.stream(Rule.values()).forEach(rule -> NAMES.with(rule, Notation.word(rule)));
    }

    private final Map<Rule, String> own;
    private final Map<Rule, String> stated = new EnumMap<>(Rule.class);

    private Rules(Map<Rule, String> own) {
        this.own = own;
        if (own.containsKey(Rule.BASED_ON)) {
            stated.putAll(of(own.get(Rule.BASED_ON)).stated);
        }
        stated.putAll(own);
    }

    /** A built-in name, or the rules themselves; empty for the usual ones. Nothing is ever read as a path. */
    public static Rules of(String given) {
        String name = given.strip().toLowerCase(Locale.ROOT);
        if (name.isEmpty()) {
            return USUAL;
        }
        if (BUILT_IN.contains(name)) {
            try (InputStream text = requireNonNull(Rules.class.getResourceAsStream(name + ".rules"))) {
                return read(new String(text.readAllBytes(), StandardCharsets.UTF_8), name);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        if (!given.contains("=")) {
            throw new BadInputException(new RulesUnknown(given, BUILT_IN, false));
        }
        return read(given, "rules");
    }

    /**
     * Reads lines of "name = value". In a single line, semicolons part them.
     *
     * @param source what an error calls the text
     */
    public static Rules read(String text, String source) {
        String[] lines = text.split(text.strip().lines().count() > 1 ? "\\R" : ";(?=\\s*(\\w+\\s*=|$))", -1);
        Map<Rule, String> own = new EnumMap<>(Rule.class);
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
            if (own.put(rule, rule.checked(parts[1], place)) != null) {
                throw new BadInputException(place, new RuleTwice(Notation.word(rule)));
            }
        }
        if (own.isEmpty()) {
            throw new BadInputException(new RulesEmpty(source));
        }
        return new Rules(own);
    }

    /** Whether the rules themselves have a value, and do not leave it to the default or do without. */
    public boolean states(Rule rule) {
        return !stated.getOrDefault(rule, Rule.NONE).equals(Rule.NONE);
    }

    /** Empty for none. */
    public String word(Rule rule) {
        String value = stated.getOrDefault(rule, DEFAULTS.get(rule));
        if (value == null) {
            return FALLBACKS.containsKey(rule) ? word(FALLBACKS.get(rule)) : "";
        }
        return value.equals(Rule.NONE) ? "" : value;
    }

    /** NaN for none, which no value exceeds. */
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

    /** A value as it is filed, if the rules round it. */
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

    /** Empty for the usual rules. */
    public Optional<RulesApplied> described() {
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(new RulesApplied(
                        word(Rule.TITLE),
                        own.containsKey(Rule.BASED_ON) && !own.containsKey(Rule.TITLE) && own.size() > 1));
    }
}
