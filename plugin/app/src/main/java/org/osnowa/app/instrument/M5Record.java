package org.osnowa.app.instrument;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.intake.Lengths;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Reading.AngleFormat;
import org.osnowa.core.network.Position;

/**
 * A line of the M5 format: an address, a block of text, and up to three values, each with its type and its unit.
 *
 * @param kind such as PI1 for a point, or TI for text
 * @param text with its spaces, since its parts are known by their places
 */
record M5Record(String kind, String text, Map<String, Value> values, Lengths lengths) {
    private static final Pattern VALUE = Pattern.compile("(\\S.)\\s*([-+]?[\\d.]+)\\s*(\\S*)\\s*");

    record Value(String digits, String unit) {
        double number() {
            return InstrumentFile.number(digits);
        }

        Reading angle() {
            return switch (unit) {
                case "gon", "grd" -> AngleFormat.GON.of(number());
                case "dms" -> AngleFormat.PACKED_DMS.of(number());
                case "deg" -> AngleFormat.DEG.of(number());
                case "mil" -> AngleFormat.MIL.of(number());
                default -> throw new NumberFormatException(unit);
            };
        }
    }

    static M5Record of(String line, Lengths lengths) {
        List<String> blocks = List.of(line.split("\\|", -1));
        // A letter after the last block marks a record as faulty.
        if (blocks.size() < 6
                || blocks.get(2).length() < 4
                || !InstrumentFile.field(blocks, 6).isEmpty()) {
            throw new NumberFormatException(line);
        }
        Map<String, Value> values = new HashMap<>();
        for (String block : blocks.subList(3, 6)) {
            Matcher value = VALUE.matcher(block);
            if (value.matches()) {
                values.put(
                        value.group(1).strip(),
                        new Value(value.group(2), value.group(3).toLowerCase(Locale.ROOT)));
            } else if (!block.isBlank() && !blocks.get(2).startsWith("T")) {
                throw new NumberFormatException(block);
            }
        }
        return new M5Record(blocks.get(2).substring(0, 3).strip(), blocks.get(2).substring(4), values, lengths);
    }

    boolean isText() {
        return kind.startsWith("T");
    }

    boolean has(String... types) {
        return Arrays.stream(types).anyMatch(values::containsKey);
    }

    private Optional<Value> first(String... types) {
        return Arrays.stream(types).map(values::get).filter(Objects::nonNull).findFirst();
    }

    /** Returns the first of some types that the record has, in metres, or else NaN. */
    double length(String... types) {
        return first(types)
                .map(value -> switch (value.unit) {
                    case "m" -> value.number();
                    case "ft" -> lengths.foot() * value.number();
                    default -> throw new NumberFormatException(value.unit);
                })
                .orElse(Double.NaN);
    }

    Reading angle(String... types) {
        return first(types).map(Value::angle).orElse(Reading.NONE);
    }

    /** V1 is counted from the zenith, V2 and V3 from the horizon, and V4 is a gradient in per cent. */
    Reading zenith() {
        return first("V4")
                .map(gradient -> AngleFormat.RADIAN
                        .of(Math.atan(gradient.number() / 100))
                        .fromZenith())
                .orElseGet(() -> has("V1") ? angle("V1") : angle("V2", "V3").fromZenith());
    }

    /** Y is east, unless the readings show otherwise. */
    Position position() {
        return new Position(length("Y", "y", "e"), length("X", "x", "n"), length("Z", "z"));
    }

    /** Returns the words of the text. For a point, the last is its number and any before are its code. */
    List<String> words() {
        return List.of(text.strip().split("\\s+", -1));
    }
}
