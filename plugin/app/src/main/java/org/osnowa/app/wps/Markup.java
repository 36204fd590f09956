package org.osnowa.app.wps;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /** Attributes come as names and values in turn; one with an empty value is left out. */
    void element(String name, List<String> attributes, Content content) throws XMLStreamException {
        xml.writeStartElement(name);
        for (int i = 0; i < attributes.size(); i += 2) {
            if (!attributes.get(i + 1).isEmpty()) {
                xml.writeAttribute(attributes.get(i), legal(attributes.get(i + 1)));
            }
        }
        content.write();
        xml.writeEndElement();
    }

    void element(String name, Content content) throws XMLStreamException {
        element(name, List.of(), content);
    }

    void leaf(String name, String text, String... attributes) throws XMLStreamException {
        element(name, List.of(attributes), () -> text(text));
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
