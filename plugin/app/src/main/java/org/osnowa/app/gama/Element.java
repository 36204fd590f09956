package org.osnowa.app.gama;

import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Words;
import org.osnowa.process.table.Spelling;

/** The XML element that the parser stands on. Every complaint names its line. */
final class Element {
    private final String file;
    private final XMLStreamReader xml;

    Element(String file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    String name() {
        return xml.getLocalName();
    }

    int line() {
        return xml.getLocation().getLineNumber();
    }

    BadInputException error(String complaint) {
        return new BadInputException(file + " line " + line() + ": " + complaint);
    }

    /** Moves to the next child of the current element; false at its end. */
    boolean nextChild() throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
    }

    /** Moves to the end of an element that has no children. */
    void finish() throws XMLStreamException {
        if (nextChild()) {
            throw unexpected();
        }
    }

    String content() throws XMLStreamException {
        return xml.getElementText();
    }

    BadInputException unexpected() {
        return error("the element " + Spelling.quoted(name())
                + " does not belong here in Gama's local XML. Correct or remove it.");
    }

    /** A misspelt stdev or to_dh would otherwise change the result in silence. */
    void allow(Set<String> attributes) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (!attributes.contains(xml.getAttributeLocalName(i))) {
                throw error("<" + name() + "> has no attribute " + Spelling.quoted(xml.getAttributeLocalName(i))
                        + ". Use " + Words.ids(attributes) + ".");
            }
        }
    }

    /** Empty where the attribute is missing. */
    String text(String attribute) {
        String value = xml.getAttributeValue(null, attribute);
        return value == null ? "" : value.strip();
    }

    String text(String attribute, String otherwise) {
        String text = text(attribute);
        if (text.isEmpty() && otherwise.isEmpty()) {
            throw error("<" + name() + "> lacks its " + attribute + " attribute. Add it.");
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
        return Spelling.number(text)
                .orElseThrow(
                        () -> error(what + " " + Spelling.quoted(text) + " is not a number. Write it like 123.456."));
    }

    String choice(String attribute, List<String> choices) {
        String text = text(attribute, choices.get(0));
        if (!choices.contains(text)) {
            throw error(
                    attribute + " " + Spelling.quoted(text) + " is not known. Use " + String.join(", ", choices) + ".");
        }
        return text;
    }
}
