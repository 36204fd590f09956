package org.osnowa.process.words;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The texts of one language, with its plural rules and its decimal mark. */
public final class Catalogue {
    public static final Catalogue ENGLISH = read("en");

    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Phrasing> parsed = new ConcurrentHashMap<>();

    public Catalogue(Properties texts) {
        texts.stringPropertyNames().forEach(key -> this.texts.put(key, texts.getProperty(key)));
    }

    private static Catalogue read(String language) {
        try (var reader = new InputStreamReader(
                requireNonNull(Catalogue.class.getResourceAsStream(language + ".properties")),
                StandardCharsets.UTF_8)) {
            var texts = new Properties();
            texts.load(reader);
            return new Catalogue(texts);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    boolean has(String key) {
        return texts.containsKey(key);
    }

    String text(String key) {
        return requireNonNull(texts.get(key), key);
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
