package org.osnowa.app.files;

import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML as data alone: no DTD is loaded and no entity is resolved. */
public final class Xml {
    private Xml() {}

    public static XMLStreamReader reader(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Java counts each &amp; against these limits, and their default of 100,000 would refuse a large file.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "50000000");
        return factory.createXMLStreamReader(text);
    }

    /** Moves to the start of the next child, or to the end of the element and returns false. */
    public static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        do {
            xml.next();
        } while (!xml.isStartElement() && !xml.isEndElement());
        return xml.isStartElement();
    }

    /** The parser's complaint on one line, without its position. */
    public static String reason(XMLStreamException failure) {
        String reason = String.valueOf(failure.getMessage())
                .replaceFirst("(?s)^.*?Message: ", "")
                .replaceAll("\\s+|\\p{Cntrl}", " ")
                .strip();
        return reason.length() > 160 ? reason.substring(0, 160) + "..." : reason;
    }

    public static int line(XMLStreamException failure) {
        return failure.getLocation() == null
                ? 1
                : Math.max(1, failure.getLocation().getLineNumber());
    }
}
