package org.osnowa.app.instrument;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Node;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.files.Xml;
import org.osnowa.app.gama.GamaCodes.XmlDamaged;
import org.osnowa.app.intake.Encodings;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;

/**
 * An instrument's file as text. Its notes may be in any code page, so one that is not known matters only if an id
 * depends on it.
 *
 * @param guess null if the code page is known
 */
record FieldText(String name, String text, Encodings.@Nullable Guess guess) {
    static FieldText of(TextFile file, ImportOptions options) {
        Optional<String> known = Encodings.known(file, options);
        if (known.isPresent()) {
            return new FieldText(file.name(), known.get(), null);
        }
        var guess = Encodings.Guess.of(file);
        return new FieldText(file.name(), guess.text(file), guess);
    }

    /** Returns the lines without the control characters of a serial transfer. */
    List<String> lines() {
        return Encodings.lines(name(), text.replaceAll("[\\x00\\x02\\x1a]|\\x03\\d*", ""));
    }

    boolean endsWithLineEnd() {
        return text.isEmpty() || text.charAt(text.length() - 1) < ' ';
    }

    /** Refuses an id whose letters depend on the guessed code page. */
    void check(String id, Place place) {
        if (guess != null) {
            guess.requireClear(id, place);
        }
    }

    Node xml() {
        try {
            return Node.parse(
                    new StringReader(text.stripLeading()),
                    () -> new BadInputException(Place.line(name(), 1), new XmlDamaged("")),
                    () -> {});
        } catch (XMLStreamException malformed) {
            throw new BadInputException(
                    Place.line(name(), Xml.line(malformed)), new XmlDamaged(Xml.reason(malformed)), malformed);
        }
    }
}
