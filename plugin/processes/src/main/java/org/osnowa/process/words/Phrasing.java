package org.osnowa.process.words;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One text of a catalogue, parsed. The syntax is ICU's, without offsets and quoting; ICU4J itself is ten times the
 * size of the GeoServer jar.
 */
record Phrasing(List<Piece> pieces) {
    sealed interface Piece {}

    record Literal(String text) implements Piece {}

    /** The number that the enclosing plural chose by. */
    record Count() implements Piece {}

    /** An argument, as in {name}, {name, format} or {name, format, style}. */
    record Slot(String name, String format, String style) implements Piece {}

    /** A plural or a select, with its texts by case. */
    record Choice(String name, boolean plural, Map<String, Phrasing> cases) implements Piece {}

    static Phrasing parse(String text) {
        return new Parser(text).phrasing(false);
    }

    private static final class Parser {
        private final String text;
        private int at;

        Parser(String text) {
            this.text = text;
        }

        Phrasing phrasing(boolean counted) {
            List<Piece> pieces = new ArrayList<>();
            while (at < text.length() && text.charAt(at) != '}') {
                if (text.charAt(at) == '{') {
                    at++;
                    pieces.add(argument());
                } else if (counted && text.charAt(at) == '#') {
                    at++;
                    pieces.add(new Count());
                } else {
                    pieces.add(new Literal(upTo(counted ? "{}#" : "{}")));
                }
            }
            return new Phrasing(List.copyOf(pieces));
        }

        private Piece argument() {
            String name = upTo(",}").strip();
            String format = take(',') ? upTo(",}").strip() : "";
            boolean more = take(',');
            if (!format.equals("plural") && !format.equals("select")) {
                var slot = new Slot(name, format, more ? upTo("}").strip() : "");
                take('}');
                return slot;
            }
            Map<String, Phrasing> cases = new HashMap<>();
            for (String key = upTo("{}").strip(); take('{'); key = upTo("{}").strip()) {
                cases.put(key, phrasing(format.equals("plural")));
                take('}');
            }
            take('}');
            return new Choice(name, format.equals("plural"), cases);
        }

        private String upTo(String stops) {
            int from = at;
            while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return text.substring(from, at);
        }

        private boolean take(char expected) {
            boolean found = at < text.length() && text.charAt(at) == expected;
            at += found ? 1 : 0;
            return found;
        }
    }
}
