package org.osnowa.process;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Words;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Vocabulary;

/**
 * One input of a process. The command line, QGIS and WPS all take their names, defaults and help from here.
 *
 * @param <T> a type that GeoServer can encode
 */
final class Option<T> {
    final String key;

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

    static Option<SimpleFeatureCollection> layer(String key, String title, String description) {
        return new Option<>(key, SimpleFeatureCollection.class, title, description);
    }

    static Option<String> text(String key, String label, String title, String description) {
        return new Option<>(key, String.class, title, description).noting(OsnowaProcessFactory.VALUE_LABEL, label);
    }

    static Option<String> choice(String key, List<String> choices, String title, String description) {
        return text(key, String.join("|", choices), title, description).noting(Parameter.OPTIONS, choices);
    }

    /** A choice among an enum's constants, the first being the default. */
    static Option<String> choice(String key, Enum<?>[] constants, String title, String description) {
        List<String> choices = Arrays.stream(constants)
                .map(constant -> Words.of(constant).replace('_', '-'))
                .toList();
        return choice(key, choices, title, description).usually(choices.get(0));
    }

    static Option<Double> number(
            String key, String label, double least, double most, String title, String description) {
        return new Option<>(key, Double.class, title, description)
                .noting(OsnowaProcessFactory.VALUE_LABEL, label)
                .noting(Parameter.MIN, least)
                .noting(Parameter.MAX, most);
    }

    static Option<Integer> whole(String key, int least, int most, String title, String description) {
        return new Option<>(key, Integer.class, title, description)
                .noting(OsnowaProcessFactory.VALUE_LABEL, "N")
                .noting(Parameter.MIN, (double) least)
                .noting(Parameter.MAX, (double) most);
    }

    static Option<Boolean> flag(String key, String title, String description) {
        return new Option<>(key, Boolean.class, title, description).usually(false);
    }

    Option<T> usually(T value) {
        usual = value;
        return this;
    }

    Option<T> required() {
        required = true;
        return this;
    }

    Option<T> columns(String names) {
        return noting(OsnowaProcessFactory.COLUMNS, List.of(names.split(" ", -1)));
    }

    Option<T> advanced() {
        return noting(Parameter.LEVEL, "advanced");
    }

    Option<T> noting(String name, Object value) {
        metadata.put(name, value);
        return this;
    }

    String flag() {
        return String.valueOf(metadata.getOrDefault(OsnowaProcessFactory.FLAG, "--" + key.replace('_', '-')));
    }

    Parameter<T> describe() {
        Map<String, Object> all = new HashMap<>(metadata);
        all.put(OsnowaProcessFactory.FLAG, flag());
        return new Parameter<>(
                key,
                type,
                new SimpleInternationalString(title),
                new SimpleInternationalString(description),
                required,
                required ? 1 : 0,
                1,
                usual,
                all);
    }

    /** The checked value, or the default. GeoServer enforces no limits, and numbers may arrive as text. */
    Optional<T> read(@Nullable Object given) {
        if (given == null || (given instanceof String text && text.isBlank())) {
            if (required) {
                throw new BadInputException(
                        type == SimpleFeatureCollection.class
                                ? "There is no layer named " + key + ". " + description + " Add or rename the layer."
                                : flag() + " is needed. " + description);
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
            throw new BadInputException("The input " + key + " must be a layer of simple features.");
        }
        String text = given instanceof Collection<?> items
                ? items.stream().map(Spelling::text).collect(Collectors.joining(","))
                : Spelling.text(given);
        if (type == Boolean.class) {
            return Vocabulary.BOOLEANS.find(text).orElseThrow(() -> refusal(text, "true or false"));
        }
        if (metadata.get(Parameter.MIN) instanceof Double least && metadata.get(Parameter.MAX) instanceof Double most) {
            double number = Spelling.number(text).orElse(Double.NaN);
            if (!(number >= least && number <= most) || (type == Integer.class && number != Math.rint(number))) {
                throw refusal(
                        text,
                        (type == Integer.class ? "a whole number" : "a number") + " from " + Words.plain(least) + " to "
                                + Words.plain(most));
            }
            return type == Integer.class ? (Object) (int) number : (Object) number;
        }
        if (metadata.get(Parameter.OPTIONS) instanceof List<?> choices) {
            return choices.stream()
                    .filter(choice -> Spelling.key(choice.toString()).equals(Spelling.key(text)))
                    .findFirst()
                    .orElseThrow(() -> refusal(
                            text,
                            "one of " + choices.stream().map(Object::toString).collect(Collectors.joining(", "))));
        }
        return text;
    }

    private BadInputException refusal(String text, String wanted) {
        return new BadInputException(flag() + " must be " + wanted + ", not " + Spelling.quoted(text) + ".");
    }
}
