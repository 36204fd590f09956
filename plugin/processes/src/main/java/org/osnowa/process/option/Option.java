package org.osnowa.process.option;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.option.OptionCodes.LayerMissing;
import org.osnowa.process.option.OptionCodes.NotALayer;
import org.osnowa.process.option.OptionCodes.OptionMissing;
import org.osnowa.process.option.OptionCodes.OptionNotAChoice;
import org.osnowa.process.option.OptionCodes.OptionOutOfRange;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.CommaList;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.OptionKey;

/**
 * One input of a process or of the import. The command line, QGIS and WPS all take their names, defaults and help from
 * here.
 *
 * @param <T> a type that GeoServer can encode
 */
public final class Option<T> {
    /** These are the keys of a parameter's metadata. */
    public static final String FLAG = "org.osnowa.flag";

    public static final String VALUE_LABEL = "org.osnowa.label";
    public static final String COLUMNS = "org.osnowa.columns";
    public static final String WORDS = "org.osnowa.words";
    public static final String ANGULAR = "org.osnowa.angular";
    public static final String IN_SHORT_HELP = "org.osnowa.short_help";

    /** The arc seconds in each unit. */
    private static final Map<String, Double> FINE_ANGLES =
            Map.of("cc", 0.324, "mgon", 3.24, "arcsec", 1.0, "\"", 1.0, "″", 1.0);

    public final String key;

    private final Class<T> type;
    private final String title;
    private final String description;
    private final Map<String, Object> metadata = new HashMap<>();
    private @Nullable T usual;
    private boolean required;

    private Option(String key, Class<T> type, String title, String description) {
        this.key = key;
        this.type = type;
        this.title = title;
        this.description = description;
    }

    public static Option<SimpleFeatureCollection> layer(String key, String title, String description) {
        return new Option<>(key, SimpleFeatureCollection.class, title, description);
    }

    public static Option<String> text(String key, String label, String title, String description) {
        return new Option<>(key, String.class, title, description).noting(VALUE_LABEL, label);
    }

    public static Option<String> choice(String key, List<String> choices, String title, String description) {
        return text(key, String.join("|", choices), title, description).noting(Parameter.OPTIONS, choices);
    }

    /** Makes a choice among an enum's constants, of which the first is the default. */
    public static Option<String> choice(String key, Enum<?>[] constants, String title, String description) {
        List<String> choices = Arrays.stream(constants).map(Notation::choice).toList();
        return choice(key, choices, title, description).usually(choices.get(0));
    }

    /** Makes a number, whose range {@link #within} must state. */
    public static Option<Double> number(String key, String title, String description) {
        return new Option<>(key, Double.class, title, description);
    }

    /** A length above zero. */
    public static Option<Double> millimetres(String key, double most, String title, String description) {
        return number(key, title, description).within(1e-3, most, "MM");
    }

    public static Option<Integer> whole(String key, String title, String description) {
        return new Option<>(key, Integer.class, title, description);
    }

    public static Option<Boolean> flag(String key, String title, String description) {
        return new Option<>(key, Boolean.class, title, description).usually(false);
    }

    public Option<T> usually(T value) {
        usual = value;
        return this;
    }

    public Option<T> required() {
        required = true;
        return this;
    }

    /** Lists the option in the short help even where a dialog folds it away, because ordinary jobs need it there. */
    public Option<T> inShortHelp() {
        return noting(IN_SHORT_HELP, true);
    }

    public Option<T> columns(String names) {
        return noting(COLUMNS, List.of(names.split(" ", -1)));
    }

    /** Sets what a dialog calls each of the choices. */
    public Option<T> worded(String... words) {
        return noting(WORDS, List.of(words));
    }

    /** Marks a number of arc seconds, which may also be given in another unit, as in "10 cc". */
    Option<T> angular() {
        return noting(ANGULAR, true);
    }

    /** Sets the range of a number, and what the help calls its value. */
    public Option<T> within(double least, double most, String label) {
        return noting(VALUE_LABEL, label).noting(Parameter.MIN, least).noting(Parameter.MAX, most);
    }

    Option<T> noting(String name, Object value) {
        metadata.put(name, value);
        return this;
    }

    /** Returns the flag that an option has on the command line, unless it states another. */
    public static String usualFlag(String key) {
        return "--" + key.replace('_', '-');
    }

    /** Tells whether a type is that of a number or a flag, which a caller may have to convert from text. */
    public static boolean isValue(Class<?> type) {
        return Number.class.isAssignableFrom(type) || type == Boolean.class;
    }

    boolean isUsual(Object value) {
        return value.equals(usual);
    }

    /** Returns the option as the argument of a finding. */
    public OptionKey named() {
        return new OptionKey(key);
    }

    public Parameter<T> describe() {
        return describe(true);
    }

    /** Describes the option to GeoTools. Unless it is plain, it is marked as advanced, and a dialog folds it away. */
    public Parameter<T> describe(boolean plain) {
        Map<String, Object> all = new HashMap<>(metadata);
        if (!plain) {
            all.put(Parameter.LEVEL, "advanced");
        }
        all.putIfAbsent(FLAG, usualFlag(key));
        var name = new SimpleInternationalString(title);
        var help = new SimpleInternationalString(description);
        return new Parameter<>(key, type, name, help, required, required ? 1 : 0, 1, usual, all);
    }

    /** Returns the checked value, or the default. GeoServer enforces no limits, and numbers may arrive as text. */
    public Optional<T> read(@Nullable Object given) {
        if (given == null || (given instanceof String text && text.isBlank())) {
            if (required) {
                throw new BadInputException(
                        type == SimpleFeatureCollection.class ? new LayerMissing(key) : new OptionMissing(named()));
            }
            return Optional.ofNullable(usual);
        }
        return Optional.of(type.cast(convert(given)));
    }

    private Object convert(Object given) {
        if (type == SimpleFeatureCollection.class) {
            if (given instanceof SimpleFeatureCollection) {
                return given;
            }
            throw new BadInputException(new NotALayer(key));
        }
        String text = given instanceof Collection<?> items
                ? CommaList.join(items.stream().map(Spelling::text).toList())
                : Spelling.text(given);
        if (type == Boolean.class) {
            return Vocabulary.BOOLEANS.find(text).orElseThrow(() -> notAChoice(text, List.of(true, false)));
        }
        if (metadata.get(Parameter.MIN) instanceof Double least && metadata.get(Parameter.MAX) instanceof Double most) {
            double number = metadata.containsKey(ANGULAR)
                    ? arcSeconds(text)
                    : Spelling.number(text).orElse(Double.NaN);
            if (!(number >= least && number <= most) || (type == Integer.class && number != Math.rint(number))) {
                throw new BadInputException(new OptionOutOfRange(named(), type == Integer.class, least, most, text));
            }
            return type == Integer.class ? (Object) (int) number : (Object) number;
        }
        if (metadata.get(Parameter.OPTIONS) instanceof List<?> choices) {
            return choices.stream()
                    .filter(choice -> Spelling.key(choice.toString()).equals(Spelling.key(text)))
                    .findFirst()
                    .orElseThrow(() -> notAChoice(text, choices));
        }
        return text;
    }

    private static double arcSeconds(String text) {
        String unit = FINE_ANGLES.keySet().stream()
                .filter(text.toLowerCase(Locale.ROOT)::endsWith)
                .findAny()
                .orElse("");
        return Spelling.number(text.substring(0, text.length() - unit.length()).strip())
                        .orElse(Double.NaN)
                * FINE_ANGLES.getOrDefault(unit, 1.0);
    }

    private BadInputException notAChoice(String text, List<?> choices) {
        return new BadInputException(new OptionNotAChoice(
                named(), choices.stream().map(Object::toString).toList(), text));
    }
}
