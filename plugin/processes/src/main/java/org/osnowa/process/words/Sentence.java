package org.osnowa.process.words;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Difference;
import org.osnowa.core.network.Unit;

/** Fills one text of a catalogue with its arguments. Users' text is put in as it is, and never read as syntax. */
record Sentence(Catalogue catalogue, Naming naming, Map<String, ? extends @Nullable Object> arguments) {
    private static final int LONGEST_LIST = 12;
    private static final int MOST_LINES = 8;
    private static final int LONGEST_QUOTE = 40;
    private static final String INDENT = "\n  ";

    String say(String key) {
        return fill(catalogue.phrasing(key), 0);
    }

    private String say(String key, Map<String, ? extends @Nullable Object> others) {
        return new Sentence(catalogue, naming, others).say(key);
    }

    private String fill(Phrasing phrasing, long count) {
        var text = new StringBuilder();
        for (Phrasing.Piece piece : phrasing.pieces()) {
            if (piece instanceof Phrasing.Literal literal) {
                text.append(literal.text());
            } else if (piece instanceof Phrasing.Slot slot) {
                text.append(fill(slot));
            } else if (piece instanceof Phrasing.Choice choice) {
                text.append(choose(choice));
            } else {
                text.append(count);
            }
        }
        return text.toString();
    }

    private String fill(Phrasing.Slot slot) {
        return switch (slot.format()) {
            case "option" -> naming.option(slot.name(), slot.style());
            case "value" -> naming.option(slot.style(), optionValue(argument(slot.name())));
            case "command" -> naming.command(slot.name());
            default -> write(argument(slot.name()), slot);
        };
    }

    private static String optionValue(@Nullable Object value) {
        return value instanceof Collection<?> items
                ? CommaList.join(items.stream().map(String::valueOf).toList())
                : String.valueOf(value);
    }

    private @Nullable Object argument(String name) {
        if (!arguments.containsKey(name)) {
            throw new IllegalArgumentException("No argument " + name + " among " + arguments.keySet());
        }
        return unwrapped(arguments.get(name));
    }

    private static @Nullable Object unwrapped(@Nullable Object value) {
        return value instanceof PointIds points ? Notation.sorted(points.ids()) : value;
    }

    private String choose(Phrasing.Choice choice) {
        Object value = argument(choice.name());
        long count = value instanceof Collection<?> items
                ? items.size()
                : value instanceof Number number ? number.longValue() : 0;
        List<String> keys = choice.plural()
                ? List.of("=" + count, catalogue.pluralOf(count), "other")
                : List.of(caseOf(value), "other");
        String key =
                keys.stream().filter(choice.cases()::containsKey).findFirst().orElseThrow();
        return fill(requireNonNull(choice.cases().get(key)), count);
    }

    /** Chooses the case of a select. Any missing value has the case "none". */
    private static String caseOf(@Nullable Object value) {
        if (value == null
                || value.equals("")
                || value.equals(Double.NaN)
                || (value instanceof Collection<?> items && items.isEmpty())) {
            return "none";
        }
        return value instanceof Enum<?> constant
                ? Notation.word(constant)
                : value instanceof Boolean ? value.toString() : "other";
    }

    private String write(@Nullable Object value, Phrasing.Slot slot) {
        if (value instanceof Collection<?> items) {
            return list(items, slot);
        }
        if (value instanceof Statement statement) {
            boolean label = slot.format().equals("label") && catalogue.has(statement.code() + ".label");
            return say(statement.code() + (label ? ".label" : ""), statement.arguments());
        }
        if (value instanceof Enum<?> constant) {
            return catalogue.text(constant.getDeclaringClass().getSimpleName() + "." + Notation.word(constant)
                    + (slot.format().equals("form") ? "." + slot.style() : ""));
        }
        if (value instanceof Double number) {
            return number(number / unitOf(slot.format()), slot.style());
        }
        if (value instanceof Difference difference) {
            return amount(difference);
        }
        if (value instanceof OptionKey option) {
            return naming.option(option.key(), "");
        }
        return slot.format().equals("quoted") ? quoted(String.valueOf(value)) : String.valueOf(value);
    }

    private String list(Collection<?> items, Phrasing.Slot slot) {
        boolean lines = slot.format().equals("lines");
        int most = switch (slot.format()) {
            case "lines", "first" -> slot.style().isEmpty() ? MOST_LINES : Integer.parseInt(slot.style());
            case "all", "or" -> items.size();
            default -> LONGEST_LIST;
        };
        var each = new Phrasing.Slot(
                slot.name(), List.of("quoted", "label").contains(slot.format()) ? slot.format() : "", "");
        List<String> shown = items.stream()
                .limit(most)
                .map(item -> write(unwrapped(item), each))
                .toList();
        if (lines) {
            return shown.stream().map(line -> INDENT + line).collect(Collectors.joining())
                    + (items.size() > most ? INDENT + say("list.more", Map.of("count", items.size() - most)) : "");
        }
        if (slot.format().equals("or") && most > 1) {
            return say(
                    "list.or",
                    Map.of("items", String.join(", ", shown.subList(0, most - 1)), "last", shown.get(most - 1)));
        }
        String joined = String.join(slot.format().equals("clauses") ? "; " : ", ", shown);
        return items.size() > most ? say("list.cut", Map.of("items", joined, "count", items.size())) : joined;
    }

    /** The size of a format's unit, in the metres, radians and ratios that arguments are in. */
    private static double unitOf(String format) {
        return switch (format) {
            case "", "number" -> 1;
            case "mm" -> 1e-3;
            case "ppm" -> 1e-6;
            case "percent" -> 1e-2;
            case "arcsec" -> Unit.DEG.fineSize();
            case "cc" -> Unit.GON.fineSize();
            default -> throw new IllegalArgumentException(format);
        };
    }

    /** The style is a sample such as 0.0 or +0; without one, a number has as many digits as it needs. */
    private String number(double value, String style) {
        int decimals = style.contains(".") ? style.length() - style.indexOf('.') - 1 : 0;
        String text = style.isEmpty()
                ? Notation.plain(value)
                : Notation.format((style.startsWith("+") ? "%+." : "%.") + decimals + "f", value);
        return catalogue.decimal(text);
    }

    /** Writes a difference in its fine unit, or in its main unit if it is 1000 fine units or more. */
    private String amount(Difference difference) {
        Unit unit = difference.unit();
        double fine = difference.value() / unit.fineSize();
        return Math.abs(fine) < 1000
                ? number(fine, "0.0") + " " + catalogue.translate(unit.fineName())
                : number(difference.value() / unit.size(), "0.000") + " " + catalogue.translate(Notation.word(unit));
    }

    private static String quoted(String text) {
        String line = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + line.replaceAll("\\p{Cntrl}", "?") + "'";
    }
}
