package org.osnowa.process.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Text that ships inside the jar. */
public final class Resources {
    private Resources() {}

    /** The text at a path below org/osnowa. */
    public static String text(String path) {
        return find(path).orElseThrow();
    }

    public static Optional<String> find(String path) {
        try (InputStream stream = Resources.class.getResourceAsStream("/org/osnowa/" + path)) {
            return stream == null
                    ? Optional.empty()
                    : Optional.of(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
