package org.osnowa.app.intake;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.OptionCodes.OptionIdle;
import org.osnowa.process.option.OptionCodes.OptionNotAChoice;
import org.osnowa.process.table.Dates;
import org.osnowa.process.table.TableCodes.DateRemedy;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.OptionKey;

/** What the user says of files that cannot say it themselves, and which of it was needed. */
public final class ImportOptions {
    /** One thing that can be said. Its name is its key. */
    public enum Key {
        CRS,
        EPOCH,
        /** For columns called X and Y. */
        AXES("east-north", "north-east"),
        ANGLE_UNIT("gon", "deg", "dms", "packed-dms"),
        LENGTH_UNIT("m", "ft", "us_ft"),
        DATE_ORDER("day-first", "month-first"),
        ENCODING,
        /** For points that have coordinates but no role. */
        ROLE("fixed", "weighted", "datum", "check"),
        /** The label for observations that are in the output already and have none. */
        EARLIER_EPOCH;

        private final String choices;

        Key(String... choices) {
            this.choices = String.join(" ", choices);
        }

        /** Empty if any text will do. */
        public List<String> choices() {
            return choices.isEmpty() ? List.of() : List.of(choices.split(" ", -1));
        }

        OptionKey named() {
            return new OptionKey(Notation.word(this));
        }
    }

    private final Map<Key, String> given = new EnumMap<>(Key.class);
    private final Set<Key> needed = EnumSet.noneOf(Key.class);

    /** Empty text means that nothing was said. */
    public ImportOptions(Function<Key, String> values) {
        for (Key key : Key.values()) {
            String value = values.apply(key).strip();
            if (!value.isEmpty() && !key.choices().isEmpty() && !key.choices().contains(value)) {
                throw new BadInputException(new OptionNotAChoice(key.named(), key.choices(), value));
            }
            given.put(key, value);
        }
    }

    public String get(Key key) {
        return given.getOrDefault(key, "");
    }

    /** The value, at a place where the files leave the question open. */
    public String need(Key key) {
        needed.add(key);
        return get(key);
    }

    public Map<String, String> dates(Collection<String> labels) {
        if (labels.stream().anyMatch(Dates::dependsOnOrder)) {
            need(Key.DATE_ORDER);
        }
        int order = Key.DATE_ORDER.choices().indexOf(get(Key.DATE_ORDER));
        return Dates.normalise(labels, order < 0 ? null : Dates.Order.values()[order], new DateRemedy(true));
    }

    /** Those that were given, as they stand on a command line; an analysis has the CRS among its own. */
    public List<String> flags() {
        return given.entrySet().stream()
                .filter(own -> !own.getValue().isEmpty() && own.getKey() != Key.CRS)
                .flatMap(own -> Stream.of(Option.usualFlag(Notation.word(own.getKey())), own.getValue()))
                .toList();
    }

    /** A warning for each that was given and never needed. */
    public List<Finding> idle() {
        return Arrays.stream(Key.values())
                .filter(key -> !get(key).isEmpty() && !needed.contains(key))
                .map(key -> Finding.of(new OptionIdle(key.named(), Idle.NOT_IN_FILES)))
                .toList();
    }
}
