package org.osnowa.process.words;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The texts of one language, with its plural rules and its decimal mark. */
public final class Catalogue {
    public static final List<String> LANGUAGES = List.of("en", "pl");

    private static final Map<String, Catalogue> READ = new ConcurrentHashMap<>();

    public static final Catalogue ENGLISH = of("en");

    public final String language;

    private final Properties texts = new Properties();
    private final Map<String, Phrasing> parsed = new ConcurrentHashMap<>();
    private final Map<String, String> glossary = new HashMap<>();
    private final Set<String> asked = ConcurrentHashMap.newKeySet();

    private Catalogue(String language) {
        this.language = language;
        try {
            texts.load(new StringReader(Resources.text("process/words/" + language + ".properties")));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        if (!language.equals(LANGUAGES.get(0))) {
            String terms = Resources.text("process/words/" + language + ".glossary");
            terms.lines()
                    .map(line -> line.split(" => ", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> glossary.put(pair[0], pair[1]));
        }
    }

    /** The catalogue of one of the {@link #LANGUAGES}. */
    public static Catalogue of(String language) {
        return READ.computeIfAbsent(language, Catalogue::new);
    }

    /**
     * Translates a fixed text, such as a title or a line of a legend, which the source gives in English. It must never
     * be given a user's text.
     */
    public String translate(String english) {
        if (!glossary.isEmpty() && !english.isEmpty()) {
            asked.add(english);
        }
        return glossary.getOrDefault(english, english);
    }

    /** The fixed texts by their English. */
    public Map<String, String> glossary() {
        return Collections.unmodifiableMap(glossary);
    }

    /** The fixed texts that have been wanted so far, so that a test can tell which are missing. */
    public Set<String> asked() {
        return Set.copyOf(asked);
    }

    /** Replaces a number's decimal point with this language's decimal mark. */
    public String decimal(String number) {
        return number.replace(".", text("language.decimal"));
    }

    boolean has(String key) {
        return texts.containsKey(key);
    }

    String text(String key) {
        return requireNonNull(texts.getProperty(key), key);
    }

    Phrasing phrasing(String key) {
        return parsed.computeIfAbsent(key, unseen -> Phrasing.parse(text(key)));
    }

    /** The plural category of a count, by Unicode's names. */
    String pluralOf(long count) {
        return Stream.of("zero", "one", "two", "few", "many")
                .filter(category -> has("language.plural." + category)
                        && String.valueOf(count).matches(text("language.plural." + category)))
                .findFirst()
                .orElse("other");
    }
}
