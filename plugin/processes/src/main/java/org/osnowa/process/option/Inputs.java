package org.osnowa.process.option;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.option.OptionCodes.UnknownInput;
import org.osnowa.process.table.Table;
import org.osnowa.process.words.CommaList;

/** The checked inputs of one call of a process. */
public class Inputs {
    private final Map<String, Object> values = new HashMap<>();
    private final Set<String> chosen = new HashSet<>();

    /** @param implied the keys of the options that a file gave, and not the user */
    public Inputs(List<Option<?>> options, Map<String, Object> given, Set<String> implied) {
        List<String> keys = options.stream().map(option -> option.key).toList();
        given.forEach((key, value) -> {
            if (value != null && !keys.contains(key)) {
                throw new BadInputException(new UnknownInput(key, keys));
            }
        });
        options.forEach(option -> option.read(given.get(option.key)).ifPresent(value -> {
            values.put(option.key, value);
            if (!option.isUsual(value) && !implied.contains(option.key)) {
                chosen.add(option.key);
            }
        }));
    }

    /** Tells whether the user gave a value other than the default. A dialog sends defaults without being asked to. */
    public boolean isChosen(Option<?> option) {
        return chosen.contains(option.key);
    }

    @SuppressWarnings("unchecked") // Values are stored under the keys of the options that checked them.
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable((T) values.get(option.key));
    }

    /** Returns the value of an option that is required or has a default. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow();
    }

    /** Returns a choice, or another value if the process has no such option. */
    public <E extends Enum<E>> E get(Option<String> option, E otherwise) {
        return find(option).isPresent() ? get(option, otherwise.getDeclaringClass()) : otherwise;
    }

    public <E extends Enum<E>> E get(Option<String> option, Class<E> type) {
        return Enum.valueOf(type, get(option).replace('-', '_').toUpperCase(Locale.ROOT));
    }

    /** Returns an option in millimetres as metres; NaN if it has no value. */
    public double metres(Option<Double> option) {
        return find(option).orElse(Double.NaN) / 1e3;
    }

    /** Tells whether an option has this choice, by default or as given. */
    public boolean is(Option<String> option, String choice) {
        return find(option).filter(choice::equals).isPresent();
    }

    /** Returns the items of a comma-separated list, in order. */
    public Set<String> list(Option<String> option) {
        return new LinkedHashSet<>(CommaList.split(find(option).orElse("")));
    }

    public Optional<Table> table(Option<SimpleFeatureCollection> option) {
        return find(option).map(features -> new Table(option.key, features));
    }
}
