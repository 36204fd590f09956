package org.osnowa.app.intake;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.TextFile;
import org.osnowa.core.finding.Place;

/**
 * A file as text. Its notes may be in any code page, so one that is not known matters only if an id depends on it.
 *
 * @param guess null if the code page is known
 */
public record DecodedText(String name, String text, Encodings.@Nullable Guess guess) {
    public static DecodedText of(TextFile file, ImportOptions options) {
        Optional<String> known = Encodings.known(file, options);
        if (known.isPresent()) {
            return new DecodedText(file.name(), known.get(), null);
        }
        var guess = Encodings.Guess.of(file);
        return new DecodedText(file.name(), guess.text(file), guess);
    }

    /** Refuses an id whose letters depend on the guessed code page. */
    public void check(String id, Place place) {
        if (guess != null) {
            guess.requireClear(id, place);
        }
    }
}
