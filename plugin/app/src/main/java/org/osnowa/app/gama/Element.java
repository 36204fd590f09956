package org.osnowa.app.gama;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osnowa.app.files.Xml;
import org.osnowa.app.gama.GamaCodes.XmlAttributeMissing;
import org.osnowa.app.gama.GamaCodes.XmlAttributeUnknown;
import org.osnowa.app.gama.GamaCodes.XmlElementUnexpected;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.TableCodes.NotANumber;
import org.osnowa.process.table.TableCodes.UnknownWord;
import org.osnowa.process.words.Notation;

/** The XML element that the parser is at. Every refusal names its line. */
record Element(String file, XMLStreamReader xml) {
    String name() {
        return xml.getLocalName();
    }

    int line() {
        return xml.getLocation().getLineNumber();
    }

    BadInputException error(Statement.BadInput complaint) {
        return new BadInputException(place(line()), complaint);
    }

    Place place(int line) {
        return Place.line(file, line);
    }

    /** Moves to the next child of the current element, and returns false at the element's end. */
    boolean nextChild() throws XMLStreamException {
        return Xml.nextChild(xml);
    }

    /** Moves to the end of an element that has no children. */
    void finish() throws XMLStreamException {
        if (nextChild()) {
            throw unexpected();
        }
    }

    BadInputException unexpected() {
        return error(new XmlElementUnexpected(name()));
    }

    /** Refuses any other attribute, because a misspelt stdev or to_dh would silently change the result. */
    void allow(Set<String> attributes) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (!attributes.contains(xml.getAttributeLocalName(i))) {
                throw error(new XmlAttributeUnknown(name(), xml.getAttributeLocalName(i), Notation.sorted(attributes)));
            }
        }
    }

    /** Returns empty text if the attribute is missing. */
    String text(String attribute) {
        String value = xml.getAttributeValue(null, attribute);
        return value == null ? "" : value.strip();
    }

    String text(String attribute, String otherwise) {
        String text = text(attribute);
        if (text.isEmpty() && otherwise.isEmpty()) {
            throw error(new XmlAttributeMissing(name(), attribute));
        }
        return text.isEmpty() ? otherwise : text;
    }

    double number(String attribute, double otherwise) {
        String text = text(attribute);
        return text.isEmpty() ? otherwise : parse(attribute, text);
    }

    double number(String attribute) {
        return parse(attribute, text(attribute, ""));
    }

    double parse(String what, String text) {
        return Spelling.number(text).orElseThrow(() -> error(new NotANumber(what, text)));
    }

    /** Parses numbers that have spaces between them. */
    double[] parseAll(String what, String text) {
        return Pattern.compile("\\s+")
                .splitAsStream(text.strip())
                .mapToDouble(word -> parse(what, word))
                .toArray();
    }

    String choice(String attribute, List<String> choices) {
        String text = text(attribute, choices.get(0));
        if (!choices.contains(text)) {
            throw error(new UnknownWord(attribute, text, choices));
        }
        return text;
    }
}
