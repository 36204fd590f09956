package org.osnowa.app.wps;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML. Names are ours; text and attribute values are escaped, and lose characters that XML cannot hold. */
final class Markup implements AutoCloseable {
    private static final Pattern ILLEGAL =
            Pattern.compile("[^\\t\\n\\r\\x20-\\ud7ff\\ue000-\\ufffd\\x{10000}-\\x{10ffff}]");

    /** What an element holds. */
    interface Content {
        void write() throws XMLStreamException;
    }

    private final Writer out;
    private final XMLStreamWriter xml;

    Markup(Writer out) throws XMLStreamException {
        this.out = out;
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
        xml.writeStartDocument("UTF-8", "1.0");
    }

    /** The name may be a path, such as a/b, of elements that each hold only the next. */
    void element(String name, Content content) throws XMLStreamException {
        String[] path = name.split("/", 2);
        xml.writeStartElement(path[0]);
        if (path.length == 1) {
            content.write();
        } else {
            element(path[1], content);
        }
        xml.writeEndElement();
    }

    /** Adds to the element that has just begun. An attribute with an empty value is left out. */
    void attribute(String name, String value) throws XMLStreamException {
        if (!value.isEmpty()) {
            xml.writeAttribute(name, legal(value));
        }
    }

    /** Attributes come as names and values in turn. */
    void leaf(String name, String text, String... attributes) throws XMLStreamException {
        element(name, () -> {
            for (int i = 0; i < attributes.length; i += 2) {
                attribute(attributes[i], attributes[i + 1]);
            }
            text(text);
        });
    }

    void text(String text) throws XMLStreamException {
        xml.writeCharacters(legal(text));
    }

    /** Copies in a document that this class wrote, without its declaration. */
    void include(Path document) throws XMLStreamException, IOException {
        text("");
        xml.flush();
        try (Reader text = Files.newBufferedReader(document)) {
            int letter = text.read();
            while (letter >= 0 && letter != '>') {
                letter = text.read();
            }
            text.transferTo(out);
        }
    }

    private static String legal(String text) {
        return ILLEGAL.matcher(text).replaceAll("\ufffd");
    }

    @Override
    public void close() throws XMLStreamException {
        xml.flush();
    }
}
